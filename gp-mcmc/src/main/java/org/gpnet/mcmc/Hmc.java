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
    if (!(stepSize > 0 && shortest > 0 && longest >= shortest)) {
      throw new IllegalArgumentException("the step size and the range of times must be positive");
    }
    this.density = density;
    this.metric = metric;
    this.stepSize = stepSize;
    this.shortest = shortest;
    this.longest = longest;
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
    double step = lot < SHORT_STEP_SHARE ? stepSize / 3 : stepSize;
    int steps = (int) Math.min(MAX_STEPS, Math.ceil(time / step));

    double shrink = lot < CRAWL_SHARE ? Math.pow(1e-2, random.nextDouble()) : 1;

    proposed.moveTo(current);
    metric.drawMomentum(random, proposed.momentum);
    double energy = proposed.energy(metric);
    int taken = proposed.leapfrog(density, metric, shrink * Math.min(step, time / steps), steps);
    double error = proposed.energy(metric) - energy;

    double acceptance = MetropolisHastings.acceptance(-error);
    if (random.nextDouble() < acceptance) {
      current.moveTo(proposed);
      System.arraycopy(current.position, 0, position, 0, position.length);
    }
    return new Transition(acceptance, error > Phase.DIVERGENCE, taken);
  }
}
