package org.gpnet.mcmc;

import java.util.ArrayList;
import java.util.List;

/**
 * Limited-memory BFGS ascent (Liu and Nocedal 1989), for coordinates of about unit scale. Its line
 * search only backs off, so a region of zero density does it no harm.
 */
public final class Lbfgs {
  private static final int MEMORY = 12;

  private final List<double[]> steps = new ArrayList<>();
  private final List<double[]> changes = new ArrayList<>();
  private final List<Double> products = new ArrayList<>();
  private final InnerProduct product;
  private final SmoothDensity density;
  private double[] position;
  private double[] gradient;
  private double value;

  /** Stands at the start. */
  public Lbfgs(SmoothDensity density, double[] start, InnerProduct product) {
    this.density = density;
    this.product = product;
    this.position = start.clone();
    this.gradient = new double[start.length];
    this.value = density.logDensity(position, gradient);
  }

  /** The highest position so far. */
  public double[] position() {
    return position.clone();
  }

  /** The log density there. */
  public double value() {
    return value;
  }

  /** Takes steps until one gains less than the tolerance, or so many are done. */
  public void climb(int iterations, double tolerance) {
    for (int iteration = 0; iteration < iterations; iteration++) {
      double before = value;
      if (!advance(direction()) || (value - before < tolerance && iteration > 2)) {
        return;
      }
    }
  }

  private boolean advance(double[] direction) {
    double slope = product.dot(direction, gradient);
    double[] trialGradient = new double[position.length];
    for (double length = 1; slope > 0 && length > 1e-14; length /= 3) {
      double[] trial = position.clone();
      Phase.addScaled(trial, length, direction);
      double trialValue = density.logDensity(trial, trialGradient);
      if (trialValue >= value + 0.1 * length * slope) {
        Phase.scale(direction, length);
        Phase.addScaled(gradient, -1, trialGradient);
        remember(direction, gradient);
        position = trial;
        gradient = trialGradient;
        value = trialValue;
        return true;
      }
    }
    return false;
  }

  private void remember(double[] step, double[] change) {
    double curvature = product.dot(step, change);
    if (curvature > 1e-8 * product.dot(change, change)) {
      if (steps.size() == MEMORY) {
        steps.remove(0);
        changes.remove(0);
        products.remove(0);
      }
      steps.add(step);
      changes.add(change);
      products.add(curvature);
    }
  }

  private double[] direction() {
    double[] direction = gradient.clone();
    int last = steps.size() - 1;
    double[] weights = new double[steps.size()];
    for (int k = last; k >= 0; k--) {
      weights[k] = product.dot(steps.get(k), direction) / products.get(k);
      Phase.addScaled(direction, -weights[k], changes.get(k));
    }
    Phase.scale(
        direction,
        last < 0 ? 0.5 : products.get(last) / product.dot(changes.get(last), changes.get(last)));
    for (int k = 0; k <= last; k++) {
      double back = product.dot(changes.get(k), direction) / products.get(k);
      Phase.addScaled(direction, weights[k] - back, steps.get(k));
    }
    return direction;
  }
}
