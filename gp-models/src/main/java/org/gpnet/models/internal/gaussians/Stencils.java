package org.gpnet.models.internal.gaussians;

import static org.gpnet.models.internal.math.GaussianLoops.WIDTH;

import java.util.Arrays;
import org.gpnet.models.internal.math.Loops;

/**
 * The values of w exp(−2|x − z|²) at the grid points z around each node of a group, as a product
 * over the axes. Along one axis they are a fixed bell times a geometric series, so a node costs two
 * exponentials an axis (Greengard and Lee 2004, "Accelerating the nonuniform fast Fourier
 * transform").
 */
final class Stencils {
  static final double SPACING = 0.3;

  /** The middle of a stencil, counted from its first point. */
  static final double MIDDLE = (WIDTH - 1) / 2.0;

  private static final double DECAY = 2 * SPACING * SPACING;
  private static final double[] BELL = new double[WIDTH];

  static {
    Arrays.setAll(BELL, k -> StrictMath.exp(-DECAY * (k - MIDDLE) * (k - MIDDLE)));
  }

  /** By axis: the values of the node that was chosen last. The first axis has its weight. */
  final double[][] values;

  /** By axis and place in the group: the node's offset from the middle, in spacings. */
  final double[][] offsets;

  /** By place: the stencil's first point in the grid. */
  int[] corners = {};

  private final Loops loops;
  private final double[][] firsts;
  private final double[][] ratios;

  Stencils(int dimensions, Loops loops) {
    this.loops = loops;
    this.values = new double[dimensions][WIDTH];
    this.offsets = new double[dimensions][0];
    this.firsts = new double[dimensions][0];
    this.ratios = new double[dimensions][0];
  }

  /** On a grid whose first stencil is that of a node at {@code low}. */
  void place(Group group, double[] low, int[] strides) {
    int length = Loops.padded(group.size());
    if (corners.length < length) {
      corners = new int[length + length / 4];
      for (int axis = 0; axis < values.length; axis++) {
        offsets[axis] = new double[corners.length];
        firsts[axis] = new double[corners.length];
        ratios[axis] = new double[corners.length];
      }
    }
    Arrays.fill(corners, 0, length, 0);
    for (int axis = 0; axis < values.length; axis++) {
      placeAlong(axis, group, low[axis], strides[axis]);
      loops.exp(firsts[axis], length);
      loops.exp(ratios[axis], length);
    }
  }

  private void placeAlong(int axis, Group group, double low, int stride) {
    double[] positions = group.points.positions[axis];
    for (int place = 0; place < group.nodes.length; place++) {
      int node = group.nodes[place];
      double steps = (positions[node] - low) * (1 / SPACING);
      int first = (int) steps;
      double offset = steps - first - 0.5;
      corners[place] += first * stride;
      offsets[axis][place] = offset;
      ratios[axis][place] = 2 * DECAY * offset;
      firsts[axis][place] =
          (axis == 0 ? group.points.logWeights[node] : 0) - DECAY * offset * (offset + 2 * MIDDLE);
    }
  }

  /** Writes the {@link #values} of the node at this place. */
  void choose(int place) {
    for (int axis = 0; axis < values.length; axis++) {
      fill(firsts[axis][place], ratios[axis][place], values[axis]);
    }
  }

  /** Four series side by side, since each product must wait for the one before. */
  private static void fill(double first, double ratio, double[] values) {
    double square = ratio * ratio;
    double step = square * square;
    double one = first;
    double two = first * ratio;
    double three = first * square;
    double four = two * square;
    for (int k = 0; k < WIDTH; k += 4) {
      values[k] = one * BELL[k];
      values[k + 1] = two * BELL[k + 1];
      values[k + 2] = three * BELL[k + 2];
      values[k + 3] = four * BELL[k + 3];
      one *= step;
      two *= step;
      three *= step;
      four *= step;
    }
  }
}
