package org.gpnet.fit.internal.hmc;

import org.gpnet.mcmc.Hmc;
import org.gpnet.mcmc.Metric;
import org.gpnet.mcmc.SmoothDensity;

/**
 * How a chain moves in a given geometry.
 *
 * @param stepSize of the leapfrog
 * @param quarterPeriods the mean time of a trajectory, in quarter periods of a unit Gaussian
 * @param reflectionChance the chance that {@link PathReflections} follow a trajectory
 */
record TrajectorySettings(double stepSize, double quarterPeriods, double reflectionChance) {
  private static final double FEWEST_QUARTER_PERIODS = 0.95;

  static TrajectorySettings restore(double[] saved) {
    return new TrajectorySettings(saved[0], saved[1], saved[2]);
  }

  double[] save() {
    return new double[] {stepSize, quarterPeriods, reflectionChance};
  }

  TrajectorySettings withStepSize(double other) {
    return new TrajectorySettings(other, quarterPeriods, reflectionChance);
  }

  TrajectorySettings withQuarterPeriods(double other) {
    return new TrajectorySettings(stepSize, other, reflectionChance);
  }

  Hmc kernel(SmoothDensity density, Metric metric) {

    double shortest = quarterPeriods > 1 ? FEWEST_QUARTER_PERIODS : quarterPeriods / 10;
    return new Hmc(
        density,
        metric,
        stepSize,
        shortest * Math.PI / 2,
        (2 * quarterPeriods - shortest) * Math.PI / 2);
  }
}
