package org.gpnet.fit.internal.hmc;

import java.nio.DoubleBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import org.gpnet.fit.internal.crossings.Crossing;
import org.gpnet.fit.internal.jumps.Jumps;
import org.gpnet.mcmc.Hmc;
import org.gpnet.mcmc.Metric;
import org.gpnet.mcmc.SmoothDensity;

/**
 * How a chain moves in a given geometry. A <em>sweep</em> is a trajectory and the moves between
 * modes that follow it.
 *
 * @param stepSize of the leapfrog
 * @param quarterPeriods the mean time of a trajectory, in quarter periods of a unit Gaussian
 * @param jumpEffort of the {@link Jumps} of a sweep; zero for none
 * @param sweeps for each draw
 */
record TrajectorySettings(
    double stepSize,
    double quarterPeriods,
    double jumpEffort,
    int sweeps,
    List<Crossing> crossings) {
  private static final double FEWEST_QUARTER_PERIODS = 0.95;
  private static final int FIRST_NUMBERS = 3;

  /** With one sweep for each draw, and no crossings. */
  TrajectorySettings(double stepSize, double quarterPeriods, double jumpEffort) {
    this(stepSize, quarterPeriods, jumpEffort, 1, List.of());
  }

  static TrajectorySettings restore(double[] saved) {
    DoubleBuffer rest = DoubleBuffer.wrap(saved).position(FIRST_NUMBERS);
    // Results of the first release end here.
    int sweeps = rest.hasRemaining() ? (int) rest.get() : 1;
    List<Crossing> crossings = new ArrayList<>();
    while (rest.hasRemaining()) {
      crossings.add(Crossing.read(rest));
    }
    return new TrajectorySettings(saved[0], saved[1], saved[2], sweeps, crossings);
  }

  double[] save() {
    DoubleStream saved = DoubleStream.of(stepSize, quarterPeriods, jumpEffort, sweeps);
    for (Crossing crossing : crossings) {
      saved = DoubleStream.concat(saved, crossing.numbers());
    }
    return saved.toArray();
  }

  TrajectorySettings withStepSize(double other) {
    return new TrajectorySettings(other, quarterPeriods, jumpEffort, sweeps, crossings);
  }

  TrajectorySettings withQuarterPeriods(double other) {
    return new TrajectorySettings(stepSize, other, jumpEffort, sweeps, crossings);
  }

  TrajectorySettings withJumpEffort(double other) {
    return new TrajectorySettings(stepSize, quarterPeriods, other, sweeps, crossings);
  }

  TrajectorySettings withSweeps(int count, List<Crossing> others) {
    return new TrajectorySettings(stepSize, quarterPeriods, jumpEffort, count, others);
  }

  /** About those of one trajectory. */
  double gradients() {
    return quarterPeriods * Math.PI / 2 / stepSize + 1;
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
