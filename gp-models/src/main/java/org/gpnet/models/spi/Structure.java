package org.gpnet.models.spi;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.gpnet.network.BadInputException;
import org.gpnet.network.Network;
import org.jspecify.annotations.Nullable;

/**
 * What a {@link Component} declares of one parameter: what its values are indexed by, the precision
 * of their prior, and what the likelihood cannot see. Samplers build their blocks from it, so that
 * thousands of values cost no dense matrix. Immutable.
 *
 * <p>The values are <em>effects</em>, each added as it is to the log means of the cells with its
 * index, unless they are {@link #asPositions positions}. They form independent sequences with one
 * {@link MarkovPrior}, and are stored step by step: first the first value of every sequence.
 */
public final class Structure {
  /** What the values are indexed by. */
  public enum Index {
    /** A sequence of one value for each node. */
    NODE,
    /** A sequence for each pair: one value, or in a directed network one for each direction. */
    PAIR,
    /** One sequence, with a value for each slice. */
    SLICE,
    /** A sequence for each node, with a value for each slice. */
    NODE_AND_SLICE,
    /** No part of the network: the values are positive shares that sum to one. */
    SHARE
  }

  /** The cells of a node that its effect is added to. */
  public enum Role {
    /** All of them. */
    BOTH,
    /** Those that it is the source of. */
    SOURCE,
    /** Those that it is the target of. */
    TARGET;

    /** One role in an undirected network of one kind of node, and else two. */
    public static List<Role> of(Network network) {
      return network.isDirected() || network.isTwoMode() ? List.of(SOURCE, TARGET) : List.of(BOTH);
    }
  }

  /** The step variance is the parameter at this place, and has an inverse gamma prior. */
  public record StepVariance(int parameter, double shape, double scale) {}

  private final Index index;
  private final int sequences;
  private final int length;
  private final Function<double[][], MarkovPrior> prior;
  private Role role = Role.BOTH;
  private int nodes;
  private int firstNode;
  private int firstTarget;
  private int firstSlice;
  private boolean centred;
  private int dimensions = 1;
  private @Nullable Distance distance;
  private @Nullable StepVariance stepVariance;

  private Structure(
      Index index, long sequences, int length, Function<double[][], MarkovPrior> prior) {
    if (sequences * length > Integer.MAX_VALUE / 4) {
      throw new BadInputException(
          "a term would have %s effects, which are too many; keep fewer nodes with --top"
              .formatted(sequences * length));
    }
    this.index = index;
    this.sequences = (int) sequences;
    this.length = length;
    this.prior = prior;
  }

  /**
   * An effect of each node that can have the role.
   *
   * @param prior as a function of the component's values, of which it reads only the scalars
   */
  public static Structure ofNodes(
      Network network, Role role, Function<double[][], MarkovPrior> prior) {
    return byNode(Index.NODE, network, role, 1, prior);
  }

  /** An effect of each node that can have the role, in each slice. */
  public static Structure ofNodesAndSlices(
      Network network, Role role, Function<double[][], MarkovPrior> prior) {
    return byNode(Index.NODE_AND_SLICE, network, role, network.sliceCount(), prior);
  }

  /** An effect of each pair, and in a directed network of each of its two directions. */
  public static Structure ofPairs(Network network, Function<double[][], MarkovPrior> prior) {
    long nodes = network.nodeCount();
    int firstTarget = firstTarget(network);
    long pairs = firstTarget > 0 ? firstTarget * (nodes - firstTarget) : nodes * (nodes - 1) / 2;
    Structure structure = new Structure(Index.PAIR, pairs, network.isDirected() ? 2 : 1, prior);
    structure.nodes = network.nodeCount();
    structure.firstTarget = firstTarget;
    return structure;
  }

  /** An effect of each slice from {@code firstSlice} on. */
  public static Structure ofSlices(
      Network network, int firstSlice, Function<double[][], MarkovPrior> prior) {
    Structure structure = new Structure(Index.SLICE, 1, network.sliceCount() - firstSlice, prior);
    structure.firstSlice = firstSlice;
    return structure;
  }

  /** So many positive values that sum to one. Their prior is the component's own business. */
  public static Structure ofShares(int count) {
    return new Structure(Index.SHARE, count, 1, values -> MarkovPrior.independent(1));
  }

  /**
   * Effects of nodes and slices that sum to zero over the slices of each node and over the nodes of
   * each slice, since the likelihood cannot tell those sums from other terms. Their prior must be a
   * random walk with a free start.
   */
  public Structure centred() {
    Structure copy = copyOfPaths();
    copy.centred = true;
    return copy;
  }

  /**
   * With a point in the place of each effect of a node and slice. The distance between two points
   * is taken off the log mean, so the likelihood cannot see the motions that keep it. Each
   * coordinate must be a random walk. A distance that declares a false symmetry is refused.
   */
  public Structure asPositions(Distance between, int dimensionCount) {
    Symmetry.declaredBy(between, dimensionCount);
    Structure copy = copyOfPaths();
    copy.distance = between;
    copy.dimensions = dimensionCount;
    return copy;
  }

  /** With a step variance that samplers can draw exactly, given the values. */
  public Structure with(StepVariance variance) {
    Structure copy = copy();
    copy.stepVariance = variance;
    return copy;
  }

  /** What the values are indexed by. */
  public Index index() {
    return index;
  }

  /** The cells of a node that its effect is added to. */
  public Role role() {
    return role;
  }

  /** The number of sequences. */
  public int sequences() {
    return sequences;
  }

  /** The number of steps of each sequence. */
  public int length() {
    return length;
  }

  /** The coordinates of a position; one for an effect. */
  public int dimensions() {
    return dimensions;
  }

  /** The number of values. */
  public int size() {
    return sequences * length * dimensions;
  }

  /** The node of the first sequence. It is zero but for the targets of a two-mode network. */
  public int firstNode() {
    return firstNode;
  }

  /** The slice of the first step. */
  public int firstSlice() {
    return firstSlice;
  }

  /** Whether the effects sum to zero over nodes and over slices. */
  public boolean isCentred() {
    return centred;
  }

  /** The distance, if the values are positions. */
  public Optional<Distance> distance() {
    return Optional.ofNullable(distance);
  }

  /** The step variance, if it can be drawn exactly. */
  public Optional<StepVariance> stepVariance() {
    return Optional.ofNullable(stepVariance);
  }

  /** The prior of each sequence at these values of the component. */
  public MarkovPrior prior(double[][] values) {
    return prior.apply(values);
  }

  /** Whether the node has a sequence. In a two-mode network each role has its own nodes. */
  public boolean hasNode(int node) {
    return node >= firstNode && node < firstNode + sequences;
  }

  /** The place of the value of a node in a slice, or of the first coordinate of its position. */
  public int placeOfNode(int slice, int node) {
    return (slice * sequences + node - firstNode) * dimensions;
  }

  /** The place of the value of a pair. */
  public int placeOfPair(int source, int target) {
    int low = Math.min(source, target);
    int high = Math.max(source, target);
    int pair =
        firstTarget > 0
            ? low * (nodes - firstTarget) + high - firstTarget
            : (int) (low * (2L * nodes - low - 1) / 2) + high - low - 1;
    return source > target && length > 1 ? sequences + pair : pair;
  }

  private static Structure byNode(
      Index index,
      Network network,
      Role role,
      int length,
      Function<double[][], MarkovPrior> prior) {
    int firstTarget = firstTarget(network);
    int first = role == Role.TARGET ? firstTarget : 0;
    int end = role == Role.SOURCE && firstTarget > 0 ? firstTarget : network.nodeCount();
    Structure structure = new Structure(index, end - first, length, prior);
    structure.role = role;
    structure.firstNode = first;
    return structure;
  }

  /** Zero unless the network has two kinds of node. */
  private static int firstTarget(Network network) {
    int node = 0;
    while (network.isTwoMode() && network.isSource(node)) {
      node++;
    }
    return node;
  }

  private Structure copyOfPaths() {
    if (index != Index.NODE_AND_SLICE) {
      throw new IllegalStateException("this needs values for each node and slice, not " + index);
    }
    return copy();
  }

  private Structure copy() {
    Structure copy = new Structure(index, sequences, length, prior);
    copy.role = role;
    copy.nodes = nodes;
    copy.firstNode = firstNode;
    copy.firstTarget = firstTarget;
    copy.firstSlice = firstSlice;
    copy.centred = centred;
    copy.dimensions = dimensions;
    copy.distance = distance;
    copy.stepVariance = stepVariance;
    return copy;
  }
}
