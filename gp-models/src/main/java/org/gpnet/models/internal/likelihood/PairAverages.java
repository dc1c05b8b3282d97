package org.gpnet.models.internal.likelihood;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import org.gpnet.models.internal.ModelParts;
import org.gpnet.models.internal.math.Loops;

/**
 * For each pair a weighted sum over its cells of all terms but one, and the gradient of such sums.
 * It tells how far the other terms have moved a pair, which its own effect can make up for. For one
 * thread.
 */
public final class PairAverages {
  private final ModelParts model;
  private final double[][] weights;
  private final Loops loops;
  private final List<Tiles> windows;
  private final List<TileMeans> terms = new ArrayList<>();
  private final Effects effects;
  private final Effects slopes;
  private final double[] cells = new double[PairRuns.ROOM];
  private final double[] ofRuns = new double[Tiles.CAPACITY];

  /** Whether a term's gradient needs the work space that {@link TileMeans#fill} leaves. */
  private final boolean refills;

  /** The weights are by tile and cell. Of the pair terms it has those that are wanted. */
  PairAverages(
      ModelParts model, List<Tiles> windows, IntPredicate wanted, double[][] weights, Loops loops) {
    this.model = model;
    this.weights = weights;
    this.loops = loops;
    this.windows = windows;
    this.effects = new Effects(model);
    this.slopes = new Effects(model);
    int pairLoops = 0;
    for (Tiles window : windows) {
      PairLoop[] pairs = PairLoop.of(model, wanted, window, loops);
      terms.add(new TileMeans(window, pairs, loops));
      pairLoops += pairs.length;
    }
    this.refills = pairLoops > 0;
  }

  /** Adds the sums at these values times the factor, each at the place of its pair. */
  public void addSums(double[][][] values, double factor, double[] sums) {
    effects.set(model, values, 0);
    int index = 0;
    for (int window = 0; window < windows.size(); window++) {
      terms.get(window).startSums(effects, 0, values);
      for (Tiles.Tile tile : windows.get(window).all()) {
        terms.get(window).fill(tile, cells);
        loops.multiply(cells, 0, weights[index++], 0, cells, 0, tile.counts.length);
        tile.pairRuns().sum(cells, ofRuns, loops);
        tile.pairRuns().scatter(factor, ofRuns, sums);
      }
    }
  }

  /** Adds the gradient of Σ sumSlopes × sums, at the values of the last {@link #addSums}. */
  public void pullBack(double[][][] values, double[] sumSlopes, double[][][] gradient) {
    slopes.clear();
    int index = 0;
    for (int window = 0; window < windows.size(); window++) {
      for (Tiles.Tile tile : windows.get(window).all()) {
        if (refills) {
          terms.get(window).fill(tile, cells);
        }
        tile.pairRuns().gather(sumSlopes, ofRuns);
        tile.pairRuns().spread(ofRuns, cells, loops);
        loops.multiply(cells, 0, weights[index++], 0, cells, 0, tile.counts.length);
        terms.get(window).pullBack(tile, cells);
      }
      terms.get(window).collect(slopes, gradient);
    }
    slopes.pullBack(model, values, gradient);
  }
}
