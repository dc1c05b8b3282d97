package org.gpnet.mcmc;

import java.util.List;

/** A density seen through a sequence of {@link Chart}s, the sampler's end first. For one thread. */
public final class ChartedDensity implements SmoothDensity {
  private final SmoothDensity target;
  private final List<Chart> charts;
  private final double[] point;

  /** The density of positions of this dimension, which the charts take to points of the target. */
  public ChartedDensity(SmoothDensity target, List<Chart> charts, int dimension) {
    this.target = target;
    this.charts = List.copyOf(charts);
    this.point = new double[dimension];
  }

  @Override
  public double logDensity(double[] position) {
    double value = forward(position) + target.logDensity(point);
    return Double.isFinite(value) ? value : Double.NEGATIVE_INFINITY;
  }

  @Override
  public double logDensity(double[] position, double[] gradient) {
    double value = forward(position) + target.logDensity(point, gradient);
    return pullBack(value, gradient) ? value : Double.NEGATIVE_INFINITY;
  }

  @Override
  public boolean gradient(double[] position, double[] gradient) {
    double addition = forward(position);
    return target.gradient(point, gradient) && pullBack(addition, gradient);
  }

  /** The target's point at a position. */
  public double[] toPoint(double[] position) {
    forward(position);
    return point.clone();
  }

  /** The inverse of {@link #toPoint}. */
  public double[] toPosition(double[] targetPoint) {
    double[] position = targetPoint.clone();
    for (int k = charts.size() - 1; k >= 0; k--) {
      charts.get(k).inverse(position);
    }
    return position;
  }

  private double forward(double[] position) {
    System.arraycopy(position, 0, point, 0, point.length);
    double addition = 0;
    for (int k = 0; k < charts.size(); k++) {
      addition += charts.get(k).forward(point);
    }
    return addition;
  }

  private boolean pullBack(double value, double[] gradient) {
    for (int k = charts.size() - 1; k >= 0; k--) {
      charts.get(k).pullBack(gradient);
    }
    return Double.isFinite(value);
  }
}
