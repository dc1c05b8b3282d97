package org.gpnet.models.internal.likelihood;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import org.gpnet.models.internal.ModelParts;
import org.gpnet.models.internal.families.GpDispersion;
import org.gpnet.models.internal.math.Loops;
import org.gpnet.models.spi.Structure;
import org.jspecify.annotations.Nullable;

/** The data of a model, laid out once for the posteriors of all threads. */
public final class CellLayout {
  /** An entry costs about as much as this many cells of the dense loop. */
  private static final int CELLS_PER_ENTRY = 6;

  final ModelParts model;
  final double constant;
  private final Loops loops;
  private final @Nullable Entries entries;
  private final List<Tiles> windows;

  public CellLayout(ModelParts model) {
    this(model, Loops.best(), isSparse(model));
  }

  /** With the given loops, and over the entries alone if {@code sparse}. */
  public CellLayout(ModelParts model, Loops loops, boolean sparse) {
    this.model = model;
    this.loops = loops;
    this.constant = CountLoop.constant(model);
    this.entries = sparse ? new Entries(model) : null;
    this.windows = sparse ? List.of() : Tiles.inWindows(model);
  }

  /** Whether the model's likelihood can skip the zeros, and gains by it. */
  public static boolean isSparse(ModelParts model) {
    long surplus = 0;
    for (int slice = model.firstSlice(); slice < model.network().sliceCount(); slice++) {
      surplus += model.network().cellCount(slice);
      surplus -= (long) CELLS_PER_ENTRY * model.network().entryCount(slice);
    }
    return model.dispersion() instanceof GpDispersion && !model.hasTermsOfPairs() && surplus > 0;
  }

  /** A posterior for one more thread. */
  public Posterior newPosterior() {
    return new Posterior(
        this,
        entries == null
            ? new DenseLikelihood(model, windows, loops)
            : new SparseLikelihood(model, entries, loops));
  }

  /** A zero for each cell, by tile. A model that skips its zeros has no tiles. */
  public double[][] newCellValues() {
    List<double[]> values = new ArrayList<>();
    for (Tiles window : windows) {
      window.all().forEach(tile -> values.add(new double[tile.counts.length]));
    }
    return values.toArray(new double[0][]);
  }

  /** The sum of the cells' values for each pair. */
  public double[] sumByPair(double[][] cellValues, Structure pairs) {
    double[] sums = new double[pairs.size()];
    double[] ofRuns = new double[Tiles.CAPACITY];
    int index = 0;
    for (Tiles window : windows) {
      for (Tiles.Tile tile : window.all()) {
        tile.pairRuns().sum(Arrays.copyOf(cellValues[index++], PairRuns.ROOM), ofRuns, loops);
        tile.pairRuns().scatter(1, ofRuns, sums);
      }
    }
    return sums;
  }

  /** Weighted sums by pair, of the terms of nodes and slices and the pair terms that are wanted. */
  public PairAverages pairAverages(IntPredicate wanted, double[][] cellWeights) {
    return new PairAverages(model, windows, wanted, cellWeights, loops);
  }
}
