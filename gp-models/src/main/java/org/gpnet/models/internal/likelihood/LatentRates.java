package org.gpnet.models.internal.likelihood;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.gpnet.models.internal.Layout;
import org.gpnet.models.internal.ModelParts;
import org.gpnet.models.internal.StandardDistance;
import org.gpnet.models.internal.gaussians.GaussianSums;
import org.gpnet.models.internal.gaussians.PairProcess;
import org.gpnet.models.internal.gaussians.Points;
import org.gpnet.models.internal.math.Loops;
import org.gpnet.models.internal.math.Vectors;
import org.gpnet.models.internal.terms.LatentSpace;
import org.gpnet.models.spi.CarryoverTerm;
import org.gpnet.models.spi.NodeSliceTerm;
import org.gpnet.models.spi.PairTerm;
import org.gpnet.models.spi.Term;
import org.gpnet.network.Network;

/**
 * The rates λ_ij = exp(a_i + b_j − |x_i − x_j|²) of one slice at a time, and their sums over all
 * cells in a time that grows with the nodes. For one thread.
 */
public final class LatentRates {
  /**
   * The grid errs by 1e-12 of the rate that two nodes would have in one place. It takes nodes up to
   * this rate, or up to a tenth of it for each count of a mean node if that is more.
   */
  private static final double HEAVY_RATE = 1000;

  public final Points sources;

  /** The very sources, in an undirected network of one kind of node. */
  public final Points targets;

  private final Network network;
  private final GaussianSums sums;
  private final int[][] sourceNodes;
  private final int[][] targetNodes;
  private final double[] heavyRates;
  private int slice;

  /** For the slices from {@code from} up to {@code to}. */
  public LatentRates(Network network, int dimensions, int from, int to, Loops loops) {
    int nodes = network.nodeCount();
    this.network = network;
    this.sums = new GaussianSums(dimensions, loops);
    this.sources = new Points(nodes, dimensions);
    this.targets = hasRoles(network) ? new Points(nodes, dimensions) : sources;
    this.sourceNodes = new int[to][];
    this.targetNodes = new int[to][];
    this.heavyRates = new double[to];
    for (int own = from; own < to; own++) {
      int at = own;
      int[] present = IntStream.range(0, nodes).filter(n -> network.isPresent(at, n)).toArray();
      int firstTarget = (int) Arrays.stream(present).filter(network::isSource).count();
      boolean twoMode = network.isTwoMode();
      sourceNodes[own] = twoMode ? Arrays.copyOf(present, firstTarget) : present;
      targetNodes[own] =
          twoMode ? Arrays.copyOfRange(present, firstTarget, present.length) : present;
      heavyRates[own] = HEAVY_RATE * Math.max(1, network.total(own) / (10.0 * nodes));
    }
  }

  /** The positions, if the model's rates have this form and the sums can be taken. */
  public static Optional<Layout.Block> positionsOf(ModelParts model) {
    int pairTerms = 0;
    for (Term term : model.terms()) {
      pairTerms += term instanceof PairTerm && !(term instanceof NodeSliceTerm) ? 1 : 0;
    }
    if (pairTerms != 1
        || model.indexOf(LatentSpace.class) < 0
        || model.indexOf(CarryoverTerm.class) >= 0) {
      return Optional.empty();
    }
    return model
        .layout()
        .positions()
        .filter(
            block ->
                block.structure().distance().orElseThrow() == StandardDistance.SQUARED_EUCLIDEAN
                    && block.structure().dimensions() <= GaussianSums.MOST_DIMENSIONS);
  }

  static boolean hasRoles(Network network) {
    return network.isDirected() || network.isTwoMode();
  }

  /** Turns to a slice, with a shift of its log means and all slices' positions. Clears the sums. */
  public void load(int wanted, Effects effects, double shift, double[] paths) {
    slice = wanted;
    int nodes = network.nodeCount();
    int dimensions = sources.positions.length;
    for (int k = 0; k < dimensions; k++) {
      double[] along = sources.positions[k];
      for (int node = 0, at = slice * nodes * dimensions + k; node < nodes; at += dimensions) {
        along[node++] = paths[at];
      }
    }
    double[] asSource = effects.sourceIn[slice];
    double[] asTarget = effects.targetIn[slice];
    double half = (effects.level[slice] + shift) / 2;
    sources.clearSums();
    if (targets == sources) {
      for (int node = 0; node < nodes; node++) {
        sources.logWeights[node] = (asSource[node] + asTarget[node]) / 2 + half;
      }
      return;
    }
    double balance = (mean(asSource, sourceNodes[slice]) - mean(asTarget, targetNodes[slice])) / 2;
    for (int node = 0; node < nodes; node++) {
      sources.logWeights[node] = asSource[node] + (half - balance);
      targets.logWeights[node] = asTarget[node] + (half + balance);
    }
    for (int k = 0; k < dimensions; k++) {
      Vectors.copy(sources.positions[k], targets.positions[k]);
    }
    targets.clearSums();
  }

  private static double mean(double[] values, int[] nodes) {
    double sum = 0;
    for (int node : nodes) {
      sum += values[node];
    }
    return sum / Math.max(1, nodes.length);
  }

  /** The rate of one cell. */
  public double rate(int source, int target) {
    return Math.exp(sources.logRate(source, targets, target));
  }

  /** Adds the rates of all cells to the cleared sums, and returns their total or else NaN. */
  public double addAll() {
    if (targets == sources) {
      return sums.addWithin(sources, sourceNodes[slice], heavyRates[slice])
          ? Vectors.sum(sources.sums) / 2
          : Double.NaN;
    }
    return addBetween(sources, targets) ? Vectors.sum(sources.sums) : Double.NaN;
  }

  /** Draws events at the rates of all cells; in an undirected network, at each in both orders. */
  public void drawEvents(PairProcess process) {
    process.draw(sources, sourceNodes[slice], targets, targetNodes[slice]);
  }

  /** As {@link #addAll}, with other points in the two roles. */
  boolean addBetween(Points asSources, Points asTargets) {
    return sums.addBetween(
        asSources, sourceNodes[slice], asTargets, targetNodes[slice], heavyRates[slice]);
  }
}
