package org.gpnet.models.internal.likelihood;

import org.gpnet.models.internal.ModelParts;
import org.gpnet.network.Network;

/** The sum of the rates e_t w_it v_jt over all cells, in a time that grows with the nodes. */
final class RateSums {
  private final Network network;
  private final int firstSlice;
  private final int[][] present;

  /** The nodes that are present are by slice; slices with the same ones share an array. */
  RateSums(ModelParts model, int[][] present) {
    this.network = model.network();
    this.firstSlice = model.firstSlice();
    this.present = present;
  }

  /** Takes the gradient of the sum off the slopes. Slices with the same factors go together. */
  double subtract(Effects factors, Effects slopes) {
    double sum = 0;
    int slice = firstSlice;
    while (slice < factors.level.length) {
      int[] nodes = present[slice];
      double[] w = factors.sourceIn[slice];
      double[] v = factors.targetIn[slice];
      double[] wSlopes = slopes.sourceIn[slice];
      double[] vSlopes = slopes.targetIn[slice];
      int end = slice;
      double levels = 0;
      for (; end < present.length && present[end] == nodes && factors.sourceIn[end] == w; end++) {
        levels += factors.level[end];
      }
      double pairs =
          network.isTwoMode()
              ? subtractRectangle(nodes, w, v, levels, wSlopes, vSlopes)
              : subtractTriangle(nodes, w, v, levels, wSlopes, vSlopes);
      if (network.isDirected()) {
        pairs += subtractTriangle(nodes, v, w, levels, vSlopes, wSlopes);
      }
      for (; slice < end; slice++) {
        slopes.level[slice] -= pairs * factors.level[slice];
      }
      sum += pairs * levels;
    }
    return sum;
  }

  /** Σ_{i<j} w_i v_j by running sums, since (Σw)² − Σw² cancels when one node dominates. */
  private static double subtractTriangle(
      int[] nodes, double[] w, double[] v, double levels, double[] wSlopes, double[] vSlopes) {
    double before = 0;
    double after = 0;
    double sum = 0;
    for (int k = 0; k < nodes.length; k++) {
      int rising = nodes[k];
      int falling = nodes[nodes.length - 1 - k];
      sum += before * v[rising];
      vSlopes[rising] -= levels * before * v[rising];
      wSlopes[falling] -= levels * after * w[falling];
      before += w[rising];
      after += v[falling];
    }
    return sum;
  }

  /** Σ w_i over the sources times Σ v_j over the targets. */
  private double subtractRectangle(
      int[] nodes, double[] w, double[] v, double levels, double[] wSlopes, double[] vSlopes) {
    double sources = 0;
    double targets = 0;
    for (int node : nodes) {
      sources += network.isSource(node) ? w[node] : 0;
      targets += network.isSource(node) ? 0 : v[node];
    }
    for (int node : nodes) {
      wSlopes[node] -= network.isSource(node) ? levels * targets * w[node] : 0;
      vSlopes[node] -= network.isSource(node) ? 0 : levels * sources * v[node];
    }
    return sources * targets;
  }
}
