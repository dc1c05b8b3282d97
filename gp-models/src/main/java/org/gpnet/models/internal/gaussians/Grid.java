package org.gpnet.models.internal.gaussians;

import static org.gpnet.models.internal.gaussians.Stencils.MIDDLE;
import static org.gpnet.models.internal.gaussians.Stencils.SPACING;
import static org.gpnet.models.internal.math.GaussianLoops.WIDTH;

import java.util.Arrays;
import org.gpnet.models.internal.math.GaussianLoops;
import org.gpnet.models.internal.math.Loops;

/**
 * The sums through a grid. A Gaussian is the integral of a product of two narrower ones, and the
 * trapezoidal rule gives that to a relative 2d exp(−π²/4h²), for the spacing h in d dimensions:
 *
 * <pre>exp(−|x − y|²) = (4h²/π)^(d/2) Σ_z exp(−2|x − z|²) exp(−2|y − z|²)</pre>
 *
 * <p>So each node spreads its half on the points z around it, and gathers its sum from the same
 * points. The product is centred between x and y, which gives the pulls. What lies past the
 * stencils is under 1e-12 of the product of the two weights.
 */
final class Grid {
  /** Of 8 bytes each. */
  private static final int MOST_POINTS = 1 << 20;

  private final int dimensions;
  private final GaussianLoops gaussians;
  private final double scale;
  private final Stencils[] stencils;
  private final double[] low;
  private final int[] strides;

  /** The weights along an axis that the space does not have. */
  private final double[] single = {1};

  private final double[] work = new double[GaussianLoops.GATHERED];
  private final double[] ofPlane = new double[3];
  private final double[] moments = new double[4];
  private double[] points = {};
  private int size;

  Grid(int dimensions, Loops loops) {
    this.dimensions = dimensions;
    this.gaussians = loops.gaussians();
    this.scale = StrictMath.pow(4 * SPACING * SPACING / Math.PI, dimensions / 2.0);
    this.stencils =
        new Stencils[] {new Stencils(dimensions, loops), new Stencils(dimensions, loops)};
    this.low = new double[dimensions];
    this.strides = new int[GaussianSums.MOST_DIMENSIONS];
  }

  /** About the nanoseconds to spread a node and to gather its sums. */
  static double nodeCost(int dimensions) {
    return dimensions == 1 ? 100 : dimensions == 2 ? 260 : 6700;
  }

  /** Whether a grid over both groups fits, and clearing it costs less than so many nodes. */
  boolean isSmallFor(Group one, Group other, double nodes) {
    double count = 1;
    for (int axis = 0; axis < dimensions; axis++) {
      count *= length(one, other, axis);
    }
    return count <= Math.min(MOST_POINTS, nodes * nodeCost(dimensions));
  }

  private static double length(Group one, Group other, int axis) {
    double span =
        Math.max(one.high[axis], other.high[axis]) - Math.min(one.low[axis], other.low[axis]);
    return Math.floor(span * (1 / SPACING)) + WIDTH;
  }

  void addWithin(Group group) {
    cover(group, group);
    stencils[0].place(group, low, strides);
    spread(stencils[0], group.size());
    gather(stencils[0], group);
    for (int node : group.nodes) {
      group.points.sums[node] -= Math.exp(2 * group.points.logWeights[node]);
    }
  }

  void addBetween(Group one, Group other) {
    cover(one, other);
    stencils[0].place(one, low, strides);
    stencils[1].place(other, low, strides);
    spread(stencils[1], other.size());
    gather(stencils[0], one);
    spread(stencils[0], one.size());
    gather(stencils[1], other);
    int place = 0;
    for (int node : one.nodes) {
      while (place < other.size() - 1 && other.nodes[place] < node) {
        place++;
      }
      if (other.nodes[place] == node) {
        double own = Math.exp(one.points.logRate(node, other.points, node));
        one.points.addPair(node, other.points, node, -own);
      }
    }
  }

  private void cover(Group one, Group other) {
    size = 1;
    for (int axis = 0; axis < dimensions; axis++) {
      low[axis] = Math.min(one.low[axis], other.low[axis]);
      strides[axis] = size;
      // An odd length keeps the rows of a stencil from falling on the same lines of the cache.
      size *= (int) length(one, other, axis) | 1;
    }
    if (points.length < size) {
      points = new double[size + size / 4];
    }
  }

  private void spread(Stencils of, int count) {
    Arrays.fill(points, 0, size, 0);
    double[] ofRows = dimensions == 1 ? single : of.values[1];
    double[] ofPlanes = dimensions < 3 ? single : of.values[2];
    for (int place = 0; place < count; place++) {
      of.choose(place);
      for (int plane = 0; plane < ofPlanes.length; plane++) {
        int corner = of.corners[place] + plane * strides[2];
        gaussians.spread(ofPlanes[plane], of.values[0], ofRows, points, corner, strides[1]);
      }
    }
  }

  private void gather(Stencils of, Group group) {
    for (int place = 0; place < group.size(); place++) {
      of.choose(place);
      measure(of, place);
      int node = group.nodes[place];
      group.points.sums[node] += scale * moments[0];
      for (int axis = 0; axis < dimensions; axis++) {
        double steps = moments[1 + axis] - (MIDDLE + of.offsets[axis][place]) * moments[0];
        group.points.pulls[axis][node] += 2 * SPACING * scale * steps;
      }
    }
  }

  /** The stencil's product with the grid, alone and times the index along each axis. */
  private void measure(Stencils of, int place) {
    double[] ofRows = dimensions == 1 ? single : of.values[1];
    if (dimensions < 3) {
      gaussians.gather(of.values[0], ofRows, points, of.corners[place], strides[1], work, moments);
      return;
    }
    Arrays.fill(moments, 0);
    for (int plane = 0; plane < WIDTH; plane++) {
      int corner = of.corners[place] + plane * strides[2];
      gaussians.gather(of.values[0], ofRows, points, corner, strides[1], work, ofPlane);
      double weight = of.values[2][plane];
      moments[0] += weight * ofPlane[0];
      moments[1] += weight * ofPlane[1];
      moments[2] += weight * ofPlane[2];
      moments[3] += weight * ofPlane[0] * plane;
    }
  }
}
