package org.gpnet.network;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Counts between labelled nodes in a sequence of labelled time slices. Immutable.
 *
 * <p>A <em>cell</em> is a pair of distinct nodes in a slice in which both are present. In an
 * undirected network a pair has one cell, with {@code source < target}. A cell holds a count or is
 * {@link #MISSING}. Only the <em>entries</em>, the cells that are not zero, take memory.
 *
 * <p>A <em>two-mode</em> network has two kinds of node, such as plants and pollinators, and only
 * pairs across the kinds have cells. It is undirected, and its sources are numbered before its
 * targets.
 */
public final class Network {
  /** The count of a cell that was not observed. It is not a zero. */
  public static final int MISSING = -1;

  /** The most nodes of a network: a pair must have an {@code int} index. */
  public static final int MAX_NODES = 46_340;

  private final List<String> nodes;
  private final List<String> slices;
  private final boolean directed;

  /** The number of sources of a two-mode network, and otherwise zero. */
  private final int firstTarget;

  private final BitSet absent;

  /** For each slice its entries in rising order, as pair index (high half) and count (low half). */
  private final long[][] entries;

  Network(
      List<String> nodes,
      List<String> slices,
      boolean directed,
      int firstTarget,
      BitSet absent,
      long[][] entries) {
    this.nodes = nodes;
    this.slices = slices;
    this.directed = directed;
    this.firstTarget = firstTarget;
    this.absent = absent;
    this.entries = entries;
  }

  /** Starts an undirected network of zeros. The slices are in time order. */
  public static NetworkBuilder undirected(List<String> nodes, List<String> slices) {
    return new NetworkBuilder(nodes, slices, false, 0);
  }

  /** Starts a directed network of zeros. The slices are in time order. */
  public static NetworkBuilder directed(List<String> nodes, List<String> slices) {
    return new NetworkBuilder(nodes, slices, true, 0);
  }

  /**
   * Starts a two-mode network of zeros. Its nodes are the sources and then the targets, and no two
   * of them have the same label. The slices are in time order.
   */
  public static NetworkBuilder twoMode(
      List<String> sources, List<String> targets, List<String> slices) {
    if (sources.isEmpty() || targets.isEmpty()) {
      throw new BadInputException("a two-mode network needs nodes of both kinds");
    }
    List<String> nodes = new ArrayList<>(sources);
    nodes.addAll(targets);
    return new NetworkBuilder(nodes, slices, false, sources.size());
  }

  /** Starts a network of zeros with the nodes, slices, pairs and absences of this one. */
  public NetworkBuilder blank() {
    NetworkBuilder builder = blank(slices);
    absent.stream().forEach(site -> builder.absent(site / nodeCount(), site % nodeCount()));
    return builder;
  }

  /**
   * Starts a network of zeros with the nodes and pairs of this one, in slices that none is absent
   * from.
   */
  public NetworkBuilder blank(List<String> otherSlices) {
    return new NetworkBuilder(nodes, otherSlices, directed, firstTarget);
  }

  /** The labels of the nodes. */
  public List<String> nodes() {
    return nodes;
  }

  /** The labels of the slices, in time order. */
  public List<String> slices() {
    return slices;
  }

  /** The number of nodes, N. */
  public int nodeCount() {
    return nodes.size();
  }

  /** The number of slices, T. */
  public int sliceCount() {
    return slices.size();
  }

  /** Whether the two directions of a pair are separate cells. */
  public boolean isDirected() {
    return directed;
  }

  /** Whether there are two kinds of node, sources and targets, with cells only across the kinds. */
  public boolean isTwoMode() {
    return firstTarget > 0;
  }

  /** Whether the node is of the first kind. In a network of one kind, every node is. */
  public boolean isSource(int node) {
    return node < firstTarget || !isTwoMode();
  }

  /**
   * Whether two nodes, in either order, have a cell whenever both are present. A self-loop has
   * none, nor have two nodes of one kind in a two-mode network.
   */
  public boolean isPair(int source, int target) {
    return isPair(source, target, firstTarget);
  }

  /** Whether the node exists in the slice. An absent node has no cells there. */
  public boolean isPresent(int slice, int node) {
    return !absent.get(slice * nodeCount() + node);
  }

  /** The count of a cell, or {@link #MISSING}. Where there is no cell, it is zero. */
  public int count(int slice, int source, int target) {
    Objects.checkIndex(source, nodeCount());
    Objects.checkIndex(target, nodeCount());
    int pair = pairIndex(source, target, nodeCount(), directed);
    long[] row = entries[slice];
    // No entry has the count zero, so the search ends just before the pair's place.
    int place = -Arrays.binarySearch(row, entry(pair, 0)) - 1;
    return place < row.length && pairOf(row[place]) == pair ? (int) row[place] : 0;
  }

  /** The number of cells in the slice, missing ones included. */
  public long cellCount(int slice) {
    long targets = presentCount(slice, firstTarget, nodeCount());
    return isTwoMode()
        ? presentCount(slice, 0, firstTarget) * targets
        : targets * (targets - 1) / (directed ? 1 : 2);
  }

  private int presentCount(int slice, int from, int to) {
    return to
        - from
        - absent.get(slice * nodeCount() + from, slice * nodeCount() + to).cardinality();
  }

  /** The number of cells in the slice that are missing. */
  public int missingCount(int slice) {
    int missing = 0;
    for (long entry : entries[slice]) {
      missing += (int) entry == MISSING ? 1 : 0;
    }
    return missing;
  }

  /** The number of cells in the slice that are positive or missing. */
  public int entryCount(int slice) {
    return entries[slice].length;
  }

  /** The sum of the observed counts in the slice. */
  public long total(int slice) {
    long total = 0;
    for (long entry : entries[slice]) {
      total += Math.max(0, (int) entry);
    }
    return total;
  }

  /** Visits the cells that are positive or missing, by slice, then source, then target. */
  public void forEachEntry(CellVisitor visitor) {
    for (int slice = 0; slice < entries.length; slice++) {
      forEachEntry(slice, visitor);
    }
  }

  /** Visits the cells of one slice that are positive or missing, by source, then target. */
  public void forEachEntry(int slice, CellVisitor visitor) {
    for (long entry : entries[slice]) {
      int pair = pairOf(entry);
      visitor.visit(slice, pair / nodeCount(), pair % nodeCount(), (int) entry);
    }
  }

  /** Visits every cell, zeros included, by slice, then source, then target. */
  public void forEachCell(CellVisitor visitor) {
    for (int slice = 0; slice < entries.length; slice++) {
      forEachCell(slice, visitor);
    }
  }

  /** Visits every cell of one slice, zeros included, by source, then target. */
  public void forEachCell(int slice, CellVisitor visitor) {
    int nodeCount = nodeCount();
    long[] row = entries[slice];
    int next = 0;
    for (int source = 0; source < nodeCount && isSource(source); source++) {
      if (!isPresent(slice, source)) {
        continue;
      }
      for (int target = directed ? 0 : Math.max(source + 1, firstTarget);
          target < nodeCount;
          target++) {
        if (target != source && isPresent(slice, target)) {
          boolean stored = next < row.length && pairOf(row[next]) == source * nodeCount + target;
          visitor.visit(slice, source, target, stored ? (int) row[next++] : 0);
        }
      }
    }
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Network that
        && directed == that.directed
        && firstTarget == that.firstTarget
        && nodes.equals(that.nodes)
        && slices.equals(that.slices)
        && absent.equals(that.absent)
        && Arrays.deepEquals(entries, that.entries);
  }

  @Override
  public int hashCode() {
    return Objects.hash(directed, firstTarget, nodes, slices, absent, Arrays.deepHashCode(entries));
  }

  @Override
  public String toString() {
    return (isTwoMode() ? "two-mode" : directed ? "directed" : "undirected")
        + " network of "
        + nodeCount()
        + " nodes and "
        + sliceCount()
        + " slices";
  }

  static boolean isPair(int source, int target, int firstTarget) {
    return firstTarget == 0 ? source != target : (source < firstTarget) != (target < firstTarget);
  }

  static int pairIndex(int source, int target, int nodeCount, boolean directed) {
    return directed || source < target ? source * nodeCount + target : target * nodeCount + source;
  }

  static long entry(int pair, int count) {
    return ((long) pair << 32) | Integer.toUnsignedLong(count);
  }

  static int pairOf(long entry) {
    return (int) (entry >>> 32);
  }
}
