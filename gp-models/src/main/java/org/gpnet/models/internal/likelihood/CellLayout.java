package org.gpnet.models.internal.likelihood;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.gpnet.models.internal.ModelParts;
import org.gpnet.models.internal.families.GpDispersion;
import org.gpnet.models.internal.gaussians.GaussianSums;
import org.gpnet.models.internal.math.Loops;
import org.gpnet.models.spi.Structure;
import org.gpnet.network.Network;
import org.jspecify.annotations.Nullable;

/** The data of a model, laid out once for the posteriors of all threads. */
public final class CellLayout {
  /** In nanoseconds: a cell of the dense loop and an entry, without positions and with them. */
  private static final double CELL_COST = 1;

  private static final double ENTRY_COST = 6;
  private static final double LATENT_CELL_COST = 5;
  private static final double LATENT_ENTRY_COST = 10;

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
    return sparseCost(model) < denseCost(model);
  }

  /** The number of cells for which the dense loop would take as long as this model's likelihood. */
  public static double cellsOfSameCost(ModelParts model) {
    return Math.min(sparseCost(model), denseCost(model)) / cellCost(model);
  }

  private static double cellCost(ModelParts model) {
    return model.hasTermsOfPairs() ? LATENT_CELL_COST : CELL_COST;
  }

  /** The dense loop also passes over the cells of absent nodes. */
  private static double denseCost(ModelParts model) {
    Network network = model.network();
    double nodes = network.nodeCount();
    double sources =
        (double) IntStream.range(0, network.nodeCount()).filter(network::isSource).count();
    double pairs =
        network.isTwoMode()
            ? sources * (nodes - sources)
            : nodes * (nodes - 1) / (network.isDirected() ? 1 : 2);
    return cellCost(model) * pairs * (network.sliceCount() - model.firstSlice());
  }

  /** Infinite if the zeros cannot be skipped. */
  private static double sparseCost(ModelParts model) {
    int dimensions =
        LatentRates.positionsOf(model).map(block -> block.structure().dimensions()).orElse(0);
    if (!(model.dispersion() instanceof GpDispersion)
        || (model.hasTermsOfPairs() && dimensions == 0)) {
      return Double.POSITIVE_INFINITY;
    }
    Network network = model.network();
    double points = network.nodeCount() * (network.isDirected() ? 2.0 : 1);
    double cost = 0;
    for (int slice = model.firstSlice(); slice < network.sliceCount(); slice++) {
      cost += (dimensions == 0 ? ENTRY_COST : LATENT_ENTRY_COST) * network.entryCount(slice);
      if (dimensions > 0) {
        cost += GaussianSums.cost(dimensions, points, (double) network.cellCount(slice));
      }
    }
    return cost;
  }

  /** Whether its posteriors visit only the cells that are not zero. */
  public boolean skipsZeros() {
    return entries != null;
  }

  /** A posterior for one more thread. */
  public Posterior newPosterior() {
    if (entries == null) {
      return new Posterior(this, new DenseLikelihood(model, windows, loops));
    }
    return new Posterior(
        this,
        model.hasTermsOfPairs()
            ? new LatentLikelihood(
                model, LatentRates.positionsOf(model).orElseThrow(), entries, loops)
            : new SparseLikelihood(model, entries, loops));
  }

  /** The likelihood, or one whose gradients are quicker and rougher. */
  Likelihood roughened(Likelihood exact) {
    return entries == null && RoughLikelihood.suits(model, loops)
        ? new RoughLikelihood(model, windows, exact, loops)
        : exact;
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
