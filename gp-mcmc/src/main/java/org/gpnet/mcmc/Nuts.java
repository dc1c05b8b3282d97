package org.gpnet.mcmc;

import java.util.Arrays;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * The No-U-Turn sampler of Hoffman and Gelman (2014), with multinomial choice along the trajectory.
 * It doubles a trajectory until the summed momentum points against the velocity at either end.
 */
public final class Nuts implements Kernel {
  private static final int MAX_DEPTH = 10;

  private final SmoothDensity density;
  private final Metric metric;
  private final double stepSize;

  private Phase forward = new Phase(0);
  private Phase backward = new Phase(0);
  private Stretch whole = new Stretch(0);
  private Stretch extension = new Stretch(0);
  private Stretch[] secondHalves = {};

  private double startEnergy;
  private double acceptanceSum;
  private int gradients;
  private boolean divergent;

  /** A kernel for the density. */
  public Nuts(SmoothDensity density, Metric metric, double stepSize) {
    if (!(stepSize > 0)) {
      throw new IllegalArgumentException("the step size must be positive");
    }
    this.density = density;
    this.metric = metric;
    this.stepSize = stepSize;
  }

  @Override
  public void init(double[] position) {
    int dimension = position.length;
    if (forward.position.length != dimension) {
      forward = new Phase(dimension);
      backward = new Phase(dimension);
      whole = new Stretch(dimension);
      extension = new Stretch(dimension);
      secondHalves = new Stretch[MAX_DEPTH];
      Arrays.setAll(secondHalves, depth -> new Stretch(dimension));
    }
    whole.chosen.moveTo(Phase.at(position, density));
  }

  @Override
  public Transition step(double[] position, UniformRandomProvider random) {
    forward.moveTo(whole.chosen);
    backward.moveTo(whole.chosen);
    metric.drawMomentum(random, forward.momentum);
    System.arraycopy(forward.momentum, 0, backward.momentum, 0, position.length);
    startEnergy = forward.energy(metric);
    whole.set(forward, 0);
    acceptanceSum = 0;
    gradients = 0;
    divergent = false;

    boolean facingForward = true;
    for (int depth = 0; depth < MAX_DEPTH; depth++) {
      if (random.nextBoolean()) {
        facingForward = !facingForward;
        whole.turnAround();
      }
      Phase end = facingForward ? forward : backward;
      if (!grow(extension, end, facingForward ? stepSize : -stepSize, depth, random)) {
        break;
      }
      // Favouring the new half moves further and is still reversible.
      if (random.nextDouble() < Math.exp(extension.logWeight - whole.logWeight)) {
        whole.chosen.moveTo(extension.chosen);
      }
      if (!whole.append(extension)) {
        break;
      }
    }
    System.arraycopy(whole.chosen.position, 0, position, 0, position.length);
    return new Transition(acceptanceSum / gradients, divergent, gradients);
  }

  /** Fills the stretch with 2^depth further steps; false if it diverged or turned. */
  private boolean grow(
      Stretch stretch, Phase end, double step, int depth, UniformRandomProvider random) {
    if (depth == 0) {
      gradients += end.leapfrog(density, metric, step, step, 1);
      double error = end.energy(metric) - startEnergy;
      acceptanceSum += MetropolisHastings.acceptance(-error);
      divergent = !(error <= Phase.DIVERGENCE);
      stretch.set(end, -error);
      return !divergent;
    }
    Stretch second = secondHalves[depth];
    if (!grow(stretch, end, step, depth - 1, random)
        || !grow(second, end, step, depth - 1, random)) {
      return false;
    }
    boolean straight = stretch.append(second);
    if (random.nextDouble() < Math.exp(second.logWeight - stretch.logWeight)) {
      stretch.chosen.moveTo(second.chosen);
    }
    return straight;
  }
}
