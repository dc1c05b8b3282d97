package org.gpnet.models.internal.gaussians;

import java.util.Arrays;
import org.gpnet.models.internal.math.GaussianLoops;
import org.gpnet.models.internal.math.Loops;

/** The sums pair by pair: each node against a row of others, which are copied side by side. */
final class Pairwise {
  private final Loops loops;
  private final GaussianLoops gaussians;
  private Points row;
  private double[] rates = {};

  Pairwise(int dimensions, Loops loops) {
    this.loops = loops;
    this.gaussians = loops.gaussians();
    this.row = new Points(0, dimensions);
  }

  /** About the nanoseconds for so many rows, and pairs in them. */
  static double cost(double rows, double pairs) {
    return 100 * rows + 2.2 * pairs;
  }

  void addWithin(Group group) {
    load(group);
    for (int place = 1; place < group.size(); place++) {
      addRow(group.points, group.nodes[place], place, -1);
    }
    unload(group);
  }

  /** Quickest if the first group is the smaller. */
  void addBetween(Group one, Group other) {
    load(other);
    for (int node : one.nodes) {
      addRow(one.points, node, other.size(), Arrays.binarySearch(other.nodes, node));
    }
    unload(other);
  }

  /**
   * Pairs the node with the first so many of the row, but for one place unless that is negative.
   */
  private void addRow(Points points, int node, int count, int skipped) {
    int length = Loops.padded(count);
    for (int k = 0; k < row.positions.length; k++) {
      gaussians.subtractSquares(
          k == 0 ? row.logWeights : rates,
          k == 0 ? points.logWeights[node] : 0,
          row.positions[k],
          points.positions[k][node],
          rates,
          length);
    }
    loops.exp(rates, length);
    Arrays.fill(rates, count, length, 0);
    if (skipped >= 0) {
      rates[skipped] = 0;
    }
    points.sums[node] += gaussians.accumulate(rates, row.sums, length);
    for (int k = 0; k < row.positions.length; k++) {
      points.pulls[k][node] +=
          gaussians.pull(rates, row.positions[k], points.positions[k][node], row.pulls[k], length);
    }
  }

  private void load(Group group) {
    int length = Loops.padded(group.size());
    if (rates.length < length) {
      rates = new double[Math.max(length, 2 * rates.length)];
      row = new Points(rates.length, row.positions.length);
    }
    gather(group.points.logWeights, group.nodes, row.logWeights);
    Arrays.fill(row.sums, 0, length, 0);
    for (int k = 0; k < row.positions.length; k++) {
      gather(group.points.positions[k], group.nodes, row.positions[k]);
      Arrays.fill(row.pulls[k], 0, length, 0);
    }
  }

  private void unload(Group group) {
    scatter(row.sums, group.nodes, group.points.sums);
    for (int k = 0; k < row.positions.length; k++) {
      scatter(row.pulls[k], group.nodes, group.points.pulls[k]);
    }
  }

  private static void gather(double[] byNode, int[] nodes, double[] byPlace) {
    for (int place = 0; place < nodes.length; place++) {
      byPlace[place] = byNode[nodes[place]];
    }
  }

  private static void scatter(double[] byPlace, int[] nodes, double[] byNode) {
    for (int place = 0; place < nodes.length; place++) {
      byNode[nodes[place]] += byPlace[place];
    }
  }
}
