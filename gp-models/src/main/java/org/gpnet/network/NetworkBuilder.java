package org.gpnet.network;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/** Collects the cells of a {@link Network}, in any order. */
public final class NetworkBuilder {
  private final List<String> nodes;
  private final List<String> slices;
  private final boolean directed;
  private final int firstTarget;
  private final BitSet absent = new BitSet();
  private final long[][] entries;
  private final int[] sizes;

  NetworkBuilder(List<String> nodes, List<String> slices, boolean directed, int firstTarget) {
    if (nodes.size() > Network.MAX_NODES) {
      throw new BadInputException(
          "the network has " + nodes.size() + " nodes, and the limit is " + Network.MAX_NODES);
    }
    if ((long) nodes.size() * (slices.size() + 1) > Integer.MAX_VALUE) {
      throw new BadInputException(
          nodes.size() + " nodes times " + slices.size() + " slices is past the limit of 2^31");
    }
    this.nodes = distinct(nodes, "node");
    this.slices = distinct(slices, "slice");
    this.directed = directed;
    this.firstTarget = firstTarget;
    this.entries = new long[slices.size()][0];
    this.sizes = new int[slices.size()];
  }

  /**
   * Adds to the count of a cell. A cell that is once given as {@link Network#MISSING} stays
   * missing, since its sum is not known.
   */
  public NetworkBuilder add(int slice, int source, int target, int count) {
    Objects.checkIndex(slice, slices.size());
    Objects.checkIndex(source, nodes.size());
    Objects.checkIndex(target, nodes.size());
    if (!Network.isPair(source, target, firstTarget)) {
      throw new BadInputException(
          place(slice, source, target)
              + (source == target ? " is a self-loop" : " joins two nodes of one kind"));
    }
    if (count < Network.MISSING) {
      throw new BadInputException(place(slice, source, target) + " has the count " + count);
    }
    if (count != 0) {
      if (sizes[slice] == entries[slice].length) {
        entries[slice] = Arrays.copyOf(entries[slice], 16 + sizes[slice] * 3 / 2);
      }
      int pair = Network.pairIndex(source, target, nodes.size(), directed);
      entries[slice][sizes[slice]++] = Network.entry(pair, count);
    }
    return this;
  }

  /** States that the node does not exist in the slice. It can have no positive count there. */
  public NetworkBuilder absent(int slice, int node) {
    absent.set(site(slice, node));
    return this;
  }

  /** The network of the cells so far. */
  public Network build() {
    long[][] merged = new long[slices.size()][];
    Arrays.setAll(merged, this::merge);
    return new Network(nodes, slices, directed, firstTarget, (BitSet) absent.clone(), merged);
  }

  private long[] merge(int slice) {
    long[] row = Arrays.copyOf(entries[slice], sizes[slice]);
    Arrays.sort(row);
    int size = 0;
    int next = 0;
    while (next < row.length) {
      int pair = Network.pairOf(row[next]);
      long sum = 0;
      boolean missing = false;
      for (; next < row.length && Network.pairOf(row[next]) == pair; next++) {
        missing |= (int) row[next] == Network.MISSING;
        sum += Math.max(0, (int) row[next]);
      }
      int source = pair / nodes.size();
      int target = pair % nodes.size();
      boolean exists = !absent.get(site(slice, source)) && !absent.get(site(slice, target));
      if (sum > Integer.MAX_VALUE || (sum > 0 && !exists)) {
        throw new BadInputException(
            place(slice, source, target)
                + " has the count "
                + sum
                + (exists ? ", past the limit of 2147483647" : ", but one of the two is absent"));
      }
      if (exists) {
        row[size++] = Network.entry(pair, missing ? Network.MISSING : (int) sum);
      }
    }
    return Arrays.copyOf(row, size);
  }

  private int site(int slice, int node) {
    return Objects.checkIndex(slice, slices.size()) * nodes.size()
        + Objects.checkIndex(node, nodes.size());
  }

  private String place(int slice, int source, int target) {
    return "the pair '%s', '%s' in slice '%s'"
        .formatted(nodes.get(source), nodes.get(target), slices.get(slice));
  }

  private static List<String> distinct(List<String> labels, String kind) {
    Set<String> seen = new HashSet<>();
    for (String label : labels) {
      if (!seen.add(label)) {
        throw new BadInputException("two " + kind + "s have the label '" + label + "'");
      }
    }
    return List.copyOf(labels);
  }
}
