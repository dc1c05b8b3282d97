package org.gpnet.models.spi;

import java.util.Arrays;
import java.util.Objects;
import org.gpnet.network.Network;
import org.jspecify.annotations.Nullable;

/**
 * What terms and laws may know of the counts of earlier slices: each cell's, and ỹ, the mean of the
 * observed cells. In a simulation or a forecast it holds the simulated counts. Immutable.
 */
public final class History {
  private final double[] logMeanCounts;
  private final Slice[] slices;

  private History(double[] logMeanCounts, Slice[] slices) {
    this.logMeanCounts = logMeanCounts;
    this.slices = slices;
  }

  /** The history of all slices of the network. */
  public static History of(Network network) {
    History history = new History(new double[0], new Slice[0]);
    for (int slice = 0; slice < network.sliceCount(); slice++) {
      history = history.append(network, slice);
    }
    return history;
  }

  /** The number of slices. */
  public int length() {
    return logMeanCounts.length;
  }

  /**
   * log ỹ. A slice of zeros counts as a total of one half. A slice with no observed cell repeats
   * the one before, and is zero if it is the first.
   */
  public double logMeanCount(int slice) {
    return logMeanCounts[slice];
  }

  /** ỹ, the exponential of {@link #logMeanCount}. */
  public double meanCount(int slice) {
    return slices[slice].meanCount;
  }

  /**
   * The count of a cell. It is {@link Network#MISSING} if it was not observed, if one of the nodes
   * was absent, or if the slice was appended by its total alone.
   */
  public int count(int slice, int source, int target) {
    return slices[slice].count(source, target);
  }

  /**
   * The mean count of a node's observed cells, sent and received. It is NaN if the node has none.
   */
  public double meanCount(int slice, int node) {
    return slices[slice].nodeMean(node);
  }

  /** The first so many slices. */
  public History first(int count) {
    Objects.checkIndex(count, length() + 1);
    return new History(Arrays.copyOf(logMeanCounts, count), Arrays.copyOf(slices, count));
  }

  /** This history and one more slice, with this total over so many observed cells. */
  public History append(double total, long observedCells) {
    return append(total, observedCells, null, 0);
  }

  /** This history and one slice of a network with the same nodes. */
  public History append(Network network, int slice) {
    long observed = network.cellCount(slice) - network.missingCount(slice);
    return append((double) network.total(slice), observed, network, slice);
  }

  private History append(double total, long observedCells, @Nullable Network network, int slice) {
    double[] longer = Arrays.copyOf(logMeanCounts, length() + 1);
    if (observedCells > 0) {
      longer[length()] = Math.log(Math.max(total, 0.5) / (double) observedCells);
    } else if (length() > 0) {
      longer[length()] = longer[length() - 1];
    }
    Slice[] more = Arrays.copyOf(slices, length() + 1);
    more[length()] = new Slice(network, slice, Math.exp(longer[length()]));
    return new History(longer, more);
  }

  /** The counts of one slice. Those of a dense one are put in a table when first asked for. */
  private static final class Slice {
    /** A table is made if it takes at most so many places for each cell that is not zero. */
    private static final int PLACES_PER_ENTRY = 32;

    private final @Nullable Network network;
    private final int slice;
    private final double meanCount;
    private final int nodes;
    private final boolean dense;
    private volatile int @Nullable [] table;
    private volatile double @Nullable [] nodeMeans;

    Slice(@Nullable Network network, int slice, double meanCount) {
      this.network = network;
      this.slice = slice;
      this.meanCount = meanCount;
      this.nodes = network == null ? 0 : network.nodeCount();
      this.dense = network != null && nodes * nodes / PLACES_PER_ENTRY < network.entryCount(slice);
    }

    int count(int source, int target) {
      if (!dense) {
        return lookUp(source, target);
      }
      int[] counts = table;
      if (counts == null) {
        counts = new int[nodes * nodes];
        Arrays.setAll(counts, place -> lookUp(place / nodes, place % nodes));
        table = counts;
      }
      return counts[source * nodes + target];
    }

    double nodeMean(int node) {
      if (network == null) {
        return Double.NaN;
      }
      double[] means = nodeMeans;
      if (means == null) {
        means = nodeMeans(network);
        nodeMeans = means;
      }
      return means[node];
    }

    private double[] nodeMeans(Network own) {
      int sources = 0;
      int targets = 0;
      for (int node = 0; node < nodes; node++) {
        if (own.isPresent(slice, node)) {
          sources += own.isSource(node) ? 1 : 0;
          targets += own.isTwoMode() && own.isSource(node) ? 0 : 1;
        }
      }
      double[] sums = new double[nodes];
      int[] missing = new int[nodes];
      own.forEachEntry(
          slice,
          (same, source, target, count) -> {
            for (int node : new int[] {source, target}) {
              sums[node] += Math.max(count, 0);
              missing[node] += count == Network.MISSING ? 1 : 0;
            }
          });
      for (int node = 0; node < nodes; node++) {
        int cells =
            own.isTwoMode()
                ? (own.isSource(node) ? targets : sources)
                : (targets - 1) * (own.isDirected() ? 2 : 1);
        sums[node] = own.isPresent(slice, node) ? sums[node] / (cells - missing[node]) : Double.NaN;
      }
      return sums;
    }

    private int lookUp(int source, int target) {
      return network != null && network.isPresent(slice, source) && network.isPresent(slice, target)
          ? network.count(slice, source, target)
          : Network.MISSING;
    }
  }
}
