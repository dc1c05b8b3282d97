package org.gpnet.models.internal.gaussians;

import java.util.Arrays;
import java.util.function.IntPredicate;

/** Some of the {@link Points}, with the box around them. */
final class Group {
  final Points points;

  /** Rising. */
  final int[] nodes;

  final double[] low;
  final double[] high;

  /** The least and the greatest log weight. */
  final double lightest;

  final double heaviest;

  /** Whether all numbers are small enough for the sums, and none is NaN. */
  final boolean isFinite;

  Group(Points points, int[] nodes) {
    this.points = points;
    this.nodes = nodes;
    this.low = new double[points.positions.length];
    this.high = new double[low.length];
    double[] range = new double[2];
    boolean finite = true;
    for (int k = 0; k < low.length; k++) {
      finite &= measure(points.positions[k], range);
      low[k] = range[0];
      high[k] = range[1];
    }
    this.isFinite = measure(points.logWeights, range) && finite;
    this.lightest = range[0];
    this.heaviest = range[1];
  }

  private boolean measure(double[] values, double[] range) {
    double least = Double.POSITIVE_INFINITY;
    double most = Double.NEGATIVE_INFINITY;
    boolean finite = true;
    for (int node : nodes) {
      double value = values[node];
      least = value < least ? value : least;
      most = value > most ? value : most;
      finite &= Math.abs(value) < 1e12;
    }
    range[0] = least;
    range[1] = most;
    return finite;
  }

  int size() {
    return nodes.length;
  }

  /** The longest side of the box. */
  double width() {
    return high[widestAxis()] - low[widestAxis()];
  }

  /** The nodes on either side of a cut through the middle of the longest side. */
  Group[] halves() {
    int axis = widestAxis();
    double[] along = points.positions[axis];
    double middle = (low[axis] + high[axis]) / 2;
    int median = nodes[nodes.length / 2];
    // Nodes in one place are cut by their numbers.
    return split(middle < high[axis] ? node -> along[node] <= middle : node -> node < median);
  }

  /** The nodes up to this log weight, and those above. */
  Group[] byWeight(double limit) {
    return split(node -> points.logWeights[node] <= limit);
  }

  /** The nodes whose log rate with some node of the others may pass the floor. */
  Group near(Group others, double floor) {
    return where(
        node -> points.logWeights[node] + others.heaviest - others.gap(points, node) > floor);
  }

  /** The squared distance of a point from the box. */
  private double gap(Points others, int node) {
    double sum = 0;
    for (int k = 0; k < low.length; k++) {
      double x = others.positions[k][node];
      double beyond = x < low[k] ? low[k] - x : x > high[k] ? x - high[k] : 0;
      sum += beyond * beyond;
    }
    return sum;
  }

  private Group[] split(IntPredicate isFirst) {
    return new Group[] {where(isFirst), where(isFirst.negate())};
  }

  private Group where(IntPredicate wanted) {
    int[] kept = new int[nodes.length];
    int size = 0;
    for (int node : nodes) {
      if (wanted.test(node)) {
        kept[size++] = node;
      }
    }
    return size == nodes.length ? this : new Group(points, Arrays.copyOf(kept, size));
  }

  private int widestAxis() {
    int widest = 0;
    for (int k = 1; k < low.length; k++) {
      widest = high[k] - low[k] > high[widest] - low[widest] ? k : widest;
    }
    return widest;
  }
}
