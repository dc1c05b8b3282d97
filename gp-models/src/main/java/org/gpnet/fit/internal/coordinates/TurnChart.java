package org.gpnet.fit.internal.coordinates;

import java.util.ArrayList;
import java.util.List;
import org.gpnet.fit.internal.blocks.ParameterBlocks;
import org.gpnet.fit.internal.metric.NodePrecision;
import org.gpnet.mcmc.Chart;
import org.gpnet.models.internal.math.Procrustes;
import org.gpnet.models.internal.math.Vectors;

/**
 * Polar coordinates for the turning of one slice in one plane. Only the walk's prior resists such a
 * turn, so with large counts the posterior is a thin arc, which a straight trajectory leaves.
 *
 * <p>With the centre's positions c and their quarter turn Jc, the angle a is the weighted share of
 * Jc in z, and x is z − a Jc turned by a. The Jacobian is the weighted share r of c in z.
 */
final class TurnChart implements Chart {
  /** The chart is used where the arc's ends stand this many sds off its tangent. */
  private static final double SAG = 0.25;

  private final int first;
  private final int second;
  private final int stride;

  /** By axis: the pivot; and by axis and node: c, c times its share of the moment, and x. */
  private final double[] pivot = new double[2];

  private final double[][] arms;
  private final double[][] weights;
  private final double[][] turned;
  private final double moment;
  private double cosine;
  private double sine;
  private double radius;

  private TurnChart(
      ParameterBlocks parameters,
      double[] centre,
      NodePrecision precision,
      int slice,
      int one,
      int other) {
    this.first = parameters.position(slice, 0) + one;
    this.second = parameters.position(slice, 0) + other;
    this.stride = parameters.dimensions;
    this.arms = new double[2][parameters.nodes];
    this.weights = Vectors.zerosLike(arms);
    this.turned = Vectors.zerosLike(arms);
    double sum = 0;
    for (int axis = 0; axis < 2; axis++) {
      pivot[axis] = precision.pivot(centre, slice, axis == 0 ? one : other);
      for (int node = 0; node < parameters.nodes; node++) {
        arms[axis][node] = centre[(axis == 0 ? first : second) + node * stride] - pivot[axis];
        weights[axis][node] = precision.stiffness(slice, node) * arms[axis][node];
        sum += weights[axis][node] * arms[axis][node];
      }
    }
    this.moment = sum;
    Vectors.scale(weights[0], 1 / moment);
    Vectors.scale(weights[1], 1 / moment);
  }

  /** One for each slice and plane whose arc is too bent for a straight line. */
  static List<TurnChart> whereNeeded(
      ParameterBlocks parameters, double[] centre, NodePrecision precision) {
    List<TurnChart> charts = new ArrayList<>();
    double stepVariance = 1 / parameters.stepPrecision(centre);
    for (int slice = 0; parameters.slices > 1 && slice < parameters.slices; slice++) {
      for (int one = 0; one < parameters.dimensions; one++) {
        for (int other = one + 1; other < parameters.dimensions; other++) {
          TurnChart chart = new TurnChart(parameters, centre, precision, slice, one, other);
          double squares =
              Vectors.dot(chart.arms[0], chart.arms[0]) + Vectors.dot(chart.arms[1], chart.arms[1]);
          double angleVariance = stepVariance / squares * parameters.slices / 3;
          // The chart ends at r = 0 and a = ±π, which the posterior should not come near.
          boolean isSafe = chart.moment > 400 && angleVariance < 0.25;
          if (isSafe && Math.sqrt(chart.moment) * angleVariance > SAG) {
            charts.add(chart);
          }
        }
      }
    }
    return charts;
  }

  @Override
  public double forward(double[] point) {
    double angle = load(point);
    cosine = Math.cos(angle);
    sine = Math.sin(angle);
    Vectors.addScaled(turned[0], angle, arms[1]);
    Vectors.addScaled(turned[1], -angle, arms[0]);
    Procrustes.turn(turned[0], turned[1], cosine, sine);
    store(point);
    return radius > 0 && Math.abs(angle) <= Math.PI ? Math.log(radius) : Double.NEGATIVE_INFINITY;
  }

  @Override
  public void pullBack(double[] gradient) {
    double angleSlope = 0;
    for (int node = 0; node < arms[0].length; node++) {
      double one = gradient[first + node * stride];
      double other = gradient[second + node * stride];
      double backOne = cosine * one + sine * other;
      double backOther = cosine * other - sine * one;
      angleSlope += other * turned[0][node] - one * turned[1][node];
      angleSlope += backOne * arms[1][node] - backOther * arms[0][node];
      gradient[first + node * stride] = backOne;
      gradient[second + node * stride] = backOther;
    }
    for (int node = 0; node < arms[0].length; node++) {
      gradient[first + node * stride] += weights[0][node] / radius - angleSlope * weights[1][node];
      gradient[second + node * stride] += weights[1][node] / radius + angleSlope * weights[0][node];
    }
  }

  @Override
  public void inverse(double[] point) {
    double across = load(point);
    double angle = Math.atan2(across, radius);
    Procrustes.turn(turned[0], turned[1], Math.cos(angle), -Math.sin(angle));
    Vectors.addScaled(turned[0], -angle, arms[1]);
    Vectors.addScaled(turned[1], angle, arms[0]);
    store(point);
  }

  /** Takes the positions about the pivot, sets the share of c, and returns that of Jc. */
  private double load(double[] point) {
    double across = 0;
    radius = 0;
    for (int node = 0; node < arms[0].length; node++) {
      turned[0][node] = point[first + node * stride] - pivot[0];
      turned[1][node] = point[second + node * stride] - pivot[1];
      radius += weights[0][node] * turned[0][node] + weights[1][node] * turned[1][node];
      across += weights[0][node] * turned[1][node] - weights[1][node] * turned[0][node];
    }
    return across;
  }

  private void store(double[] point) {
    for (int node = 0; node < arms[0].length; node++) {
      point[first + node * stride] = turned[0][node] + pivot[0];
      point[second + node * stride] = turned[1][node] + pivot[1];
    }
  }
}
