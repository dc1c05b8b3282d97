package org.gpnet.fit.internal.search;

import java.util.OptionalInt;
import org.gpnet.models.Draw;
import org.gpnet.network.Network;

/**
 * What tells one mode of the positions from another: the means that it gives to pairs, be their
 * cells observed or missing.
 */
final class Shape {
  private static final int MOST_CELLS = 20_000;
  private static final int MOST_SLICES = 3;

  /**
   * Two means differ if one is this many times the other, and if a Poisson count would tell them
   * apart.
   */
  private static final double LEAST_RATIO = 1.65;

  private static final double LEAST_SDS = 3;

  private final int nodes;
  private final int[] sources = new int[MOST_CELLS];
  private final int[] targets = new int[MOST_CELLS];
  private final double[] roots = new double[MOST_CELLS];
  private int size;

  /**
   * In the last slice and up to two more; of a large network, from the pairs whose numbers differ
   * by some fixed amounts.
   */
  Shape(Draw draw) {
    Network network = draw.model().network();
    this.nodes = network.nodeCount();
    int slices = network.sliceCount() - draw.model().firstSlice();
    int taken = Math.min(MOST_SLICES, slices);
    for (int gap = 1; gap < nodes; gap++) {
      for (int k = 0; k < taken; k++) {
        int slice = network.sliceCount() - 1 - k * slices / taken;
        for (int low = 0, high = gap; high < nodes && size < MOST_CELLS; low++, high++) {
          if (network.isPair(low, high)
              && network.isPresent(slice, low)
              && network.isPresent(slice, high)) {
            sources[size] = low;
            targets[size] = high;
            roots[size++] = Math.exp(draw.logMean(slice, low, high) / 2);
          }
        }
      }
    }
  }

  /**
   * The node whose means differ most from those in the other mode; empty if no mean really differs.
   */
  OptionalInt mostChanged(Shape other) {
    double[] changes = new double[nodes];
    for (int cell = 0; cell < size; cell++) {
      double low = Math.min(roots[cell], other.roots[cell]);
      double high = Math.max(roots[cell], other.roots[cell]);
      // The root of a Poisson count has an sd of one half.
      if (high * high > LEAST_RATIO * low * low && 2 * (high - low) > LEAST_SDS) {
        changes[sources[cell]] += high - low;
        changes[targets[cell]] += high - low;
      }
    }
    int most = 0;
    for (int node = 1; node < nodes; node++) {
      most = changes[node] > changes[most] ? node : most;
    }
    return changes[most] > 0 ? OptionalInt.of(most) : OptionalInt.empty();
  }
}
