package org.gpnet.models.internal.likelihood;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import org.gpnet.models.internal.Layout;
import org.gpnet.models.internal.ModelParts;
import org.gpnet.models.internal.StandardDistance;
import org.gpnet.models.internal.math.Loops;
import org.gpnet.models.internal.terms.LatentSpace;
import org.gpnet.models.internal.terms.Regression;
import org.gpnet.models.spi.LastingPairTerm;
import org.gpnet.models.spi.NodeSliceTerm;
import org.gpnet.models.spi.PairTerm;
import org.gpnet.models.spi.Term;

/** A pair term's part of the cell loop. */
interface PairLoop {
  /** The fastest loop for each pair term whose place is wanted. {@link Effects} has the others. */
  static PairLoop[] of(ModelParts model, IntPredicate wanted, Tiles tiles, Loops loops) {
    List<PairLoop> pairs = new ArrayList<>();
    for (int component = 0; component < model.terms().size(); component++) {
      Term term = model.terms().get(component);
      if (!wanted.test(component) || term instanceof NodeSliceTerm) {
        continue;
      }
      if (term instanceof LatentSpace) {
        List<Layout.Block> blocks = model.layout().blocks(component);
        Layout.Block positions = blocks.get(blocks.size() - 1);
        pairs.add(
            positions.structure().distance().orElseThrow() instanceof StandardDistance distance
                ? new StandardDistanceLoop(positions, distance, tiles, loops)
                : new AnyDistanceLoop(positions, tiles, loops));
      } else if (term instanceof Regression.OfPairs regression) {
        pairs.add(new RegressionLoop(regression.regressors().size(), component, loops));
      } else if (term instanceof LastingPairTerm lasting) {
        pairs.add(new LastingPairLoop(lasting, component, tiles, loops));
      } else if (term instanceof PairTerm pair) {
        pairs.add(new AnyPairLoop(pair, component, tiles));
      }
    }
    return pairs.toArray(new PairLoop[0]);
  }

  /** Starts an evaluation at the values of all components. */
  void start(double[][][] values);

  /** Adds the term to the log means of the tile. */
  void add(Tiles.Tile tile, double[] logMeans);

  /** Takes the scores of the tile that was added last. */
  void pullBack(Tiles.Tile tile, double[] scores);

  /** Adds the gradient over the tiles since {@link #start}. */
  void addGradient(double[][][] gradient);
}
