package org.gpnet.fit.internal.hmc;

import org.gpnet.mcmc.Hmc;
import org.gpnet.mcmc.Metric;
import org.gpnet.mcmc.SmoothDensity;

/**
 * How a chain moves in a given geometry.
 *
 * @param stepSize of the leapfrog
 * @param quarterPeriods the mean time of a trajectory, in quarter periods of a unit Gaussian
 * @param jumpEffort of the {@link Jumps} that follow a trajectory; zero for none
 */
record TrajectorySettings(double stepSize, double quarterPeriods, double jumpEffort) {
  private static final double FEWEST_QUARTER_PERIODS = 0.95;

  static TrajectorySettings restore(double[] saved) {
    return new TrajectorySettings(saved[0], saved[1], saved[2]);
  }

  double[] save() {
    return new double[] {stepSize, quarterPeriods, jumpEffort};
  }

  TrajectorySettings withStepSize(double other) {
    return new TrajectorySettings(other, quarterPeriods, jumpEffort);
  }

  TrajectorySettings withQuarterPeriods(double other) {
    return new TrajectorySettings(stepSize, other, jumpEffort);
  }

  Hmc kernel(SmoothDensity density, Metric metric) {
    double shortest = quarterPeriods > 1 ? FEWEST_QUARTER_PERIODS : quarterPeriods / 10;
    return Hmc.fitted(
        density,
        metric,
        stepSize,
        shortest * Math.PI / 2,
        (2 * quarterPeriods - shortest) * Math.PI / 2);
  }
}
