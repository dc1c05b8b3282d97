package org.gpnet.mcmc;

import org.apache.commons.rng.UniformRandomProvider;

/**
 * Hamiltonian Monte Carlo (Duane et al. 1987; Neal 2011). The time of each trajectory is drawn from
 * a range, so that no direction resonates. One in twenty takes shorter steps, and one in a hundred
 * only crawls, so that a stiff region does not hold the chain.
 */
public final class Hmc implements Kernel {
  private static final int MAX_STEPS = 1024;

  private static final double SHORT_STEP_SHARE = 0.05;
  private static final double CRAWL_SHARE = 0.01;

  private final SmoothDensity density;
  private final Metric metric;
  private final double shortest;
  private final double longest;
  private final boolean isFitted;
  private double stepSize;
  private Phase current = new Phase(0);
  private Phase proposed = new Phase(0);

  /**
   * A kernel for the density.
   *
   * @param shortest the least time of a trajectory; π/2 gives independent draws of a Gaussian whose
   *     precision is the metric
   * @param longest the greatest time of a trajectory
   */
  public Hmc(
      SmoothDensity density, Metric metric, double stepSize, double shortest, double longest) {
    this(density, metric, stepSize, shortest, longest, false);
  }

  private Hmc(
      SmoothDensity density,
      Metric metric,
      double stepSize,
      double shortest,
      double longest,
      boolean isFitted) {
    if (!(stepSize > 0 && shortest > 0 && longest >= shortest)) {
      throw new IllegalArgumentException("the step size and the range of times must be positive");
    }
    this.density = density;
    this.metric = metric;
    this.stepSize = stepSize;
    this.shortest = shortest;
    this.longest = longest;
    this.isFitted = isFitted;
  }

  /**
   * A kernel for a density whose precision is close to the metric. A step of length h moves the
   * position for a time of sin h and the momentum for 2 tan(h/2), which follows a Gaussian of that
   * precision without error. Only the density's departure from it costs acceptance, so steps can be
   * two or three times as long as those of the plain leapfrog. They are at most π/2.
   */
  public static Hmc fitted(
      SmoothDensity density, Metric metric, double stepSize, double shortest, double longest) {
    return new Hmc(density, metric, stepSize, shortest, longest, true);
  }

  /** Changes the longest leapfrog step. For warm-up only: tuning breaks the invariance. */
  public void setStepSize(double stepSize) {
    this.stepSize = stepSize;
  }

  /** The log density at the current position. */
  public double logDensity() {
    return current.logDensity;
  }

  @Override
  public void init(double[] position) {
    current = Phase.at(position, density);
    proposed = new Phase(position.length);
  }

  @Override
  public Transition step(double[] position, UniformRandomProvider random) {
    double time = shortest + (longest - shortest) * random.nextDouble();
    double lot = random.nextDouble();
    double usual = isFitted ? Math.min(Math.PI / 2, stepSize) : stepSize;
    double step = lot < SHORT_STEP_SHARE ? usual / 3 : usual;
    int steps = (int) Math.min(MAX_STEPS, Math.ceil(time / step));

    double shrink = lot < CRAWL_SHARE ? Math.pow(1e-2, random.nextDouble()) : 1;

    proposed.moveTo(current);
    metric.drawMomentum(random, proposed.momentum);
    double energy = proposed.energy(metric);
    double length = shrink * Math.min(step, time / steps);
    int taken =
        isFitted
            ? proposed.leapfrog(density, metric, 2 * Math.tan(length / 2), Math.sin(length), steps)
            : proposed.leapfrog(density, metric, length, length, steps);
    double error = proposed.energy(metric) - energy;

    double acceptance = MetropolisHastings.acceptance(-error);
    if (random.nextDouble() < acceptance) {
      current.moveTo(proposed);
      System.arraycopy(current.position, 0, position, 0, position.length);
    }
    return new Transition(acceptance, error > Phase.DIVERGENCE, taken);
  }
}
