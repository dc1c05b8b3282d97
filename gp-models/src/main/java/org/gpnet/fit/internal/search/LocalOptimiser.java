package org.gpnet.fit.internal.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.gpnet.fit.internal.blocks.Models;
import org.gpnet.fit.internal.blocks.ParameterBlocks;
import org.gpnet.fit.internal.coordinates.ChartedPosterior;
import org.gpnet.fit.internal.coordinates.Geometry;
import org.gpnet.mcmc.Lbfgs;
import org.gpnet.mcmc.Monitor;
import org.gpnet.models.internal.Layout;
import org.gpnet.models.internal.RandomWalks;
import org.gpnet.models.internal.families.GpDispersion;
import org.gpnet.models.internal.likelihood.Posterior;
import org.gpnet.models.internal.math.Loops;
import org.gpnet.models.spi.Parameter;
import org.gpnet.models.spi.Structure;

/** Climbs to the nearest mode, in rounds that each measure the curvature anew. For one thread. */
final class LocalOptimiser {
  private static final int STEPS_PER_ROUND = 60;
  private static final int POISSON_ROUNDS = 8;

  /** With κ = −1, counts are then overdispersed up to a mean of 500. */
  private static final double CONFINED_ZETA = 6;

  /** A point and the log density there. */
  static final class Mode {
    final double[] point;
    final double height;

    Mode(double[] point, double height) {
      this.point = point;
      this.height = height;
    }
  }

  private final ParameterBlocks parameters;
  private final Posterior posterior;
  private final Monitor monitor;

  LocalOptimiser(ParameterBlocks parameters, Monitor monitor) {
    this.parameters = parameters;
    this.posterior = Models.posterior(parameters.model);
    this.monitor = monitor;
  }

  /**
   * Until a round gains less than the tolerance. It holds the variances of the positions, which the
   * joint density would send to zero.
   */
  Mode climb(double[] start, int rounds, double tolerance) {
    return climb(start, List.of(), rounds, tolerance);
  }

  /**
   * Climbs with Poisson counts first. The long tail of a Generalized Poisson count can pass a busy
   * pair off as a run of outliers, which is a mode of the pair's effect that no trajectory leaves.
   * The Poisson likelihood has no such mode.
   */
  Mode climbThroughPoisson(double[] start, int rounds, double tolerance) {
    List<Layout.Block> dispersion = parameters.layout.blocks(parameters.model.terms().size());
    double[] point = start.clone();
    for (int coordinate : parameters.zeta < 0 ? new int[0] : Layout.coordinates(dispersion)) {
      point[coordinate] = coordinate == parameters.zeta ? GpDispersion.POISSON_ZETA + 1e-9 : 0;
    }
    // Far from the mode the variances would run wild, so they are held as well.
    List<Layout.Block> held = new ArrayList<>();
    for (Layout.Block block : parameters.layout.blocks()) {
      boolean isScalar =
          block.size() == 1
              && block.parameter().constraint() != Parameter.Constraint.NONE
              && !block.sumsToZero();
      if (isScalar || block.component() == parameters.model.terms().size()) {
        held.add(block);
      }
    }
    point = climb(point, held, POISSON_ROUNDS, tolerance).point;
    Mode free = climb(point, rounds, tolerance);
    if (parameters.zeta < 0 || dispersion.size() == 1) {
      return free;
    }
    Mode restrained = climbWithPowerHeld(point, dispersion.get(1), rounds, tolerance);
    return free.height > restrained.height ? free : restrained;
  }

  /**
   * A free climb can overshoot to a low mode of gp-power, in which all small means have a huge
   * dispersion.
   */
  private Mode climbWithPowerHeld(
      double[] start, Layout.Block power, int rounds, double tolerance) {
    Mode mode = climb(start, List.of(power), rounds, tolerance);
    if (!parameters.isNearUnderdispersion(mode.point)) {
      return mode;
    }
    // Underdispersion at small means makes their counts nearly impossible, so this start confines
    // it to the large ones.
    double[] point = mode.point.clone();
    point[power.offset()] = -1;
    point[parameters.zeta] = CONFINED_ZETA;
    return climb(point, List.of(power), rounds, tolerance);
  }

  private Geometry geometry(double[] point, List<Layout.Block> held) {
    int[] own = Layout.coordinates(held);
    int[] starts = parameters.startCoordinates;
    int[] coordinates =
        Arrays.copyOf(own, own.length + starts.length + (parameters.variance < 0 ? 0 : 1));
    System.arraycopy(starts, 0, coordinates, own.length, starts.length);
    Arrays.fill(coordinates, own.length + starts.length, coordinates.length, parameters.variance);
    return Geometry.forClimbing(parameters, point, coordinates, posterior);
  }

  private Mode climb(double[] start, List<Layout.Block> held, int rounds, double tolerance) {
    Mode peak = new Mode(start, Double.NEGATIVE_INFINITY);

    for (int round = 0; round < rounds; round++) {
      monitor.checkCancelled();
      ChartedPosterior density = geometry(peak.point, held).density(posterior);
      Lbfgs ascent = new Lbfgs(density, new double[parameters.dimension], Loops.best()::dot);
      double before = ascent.value();
      ascent.climb(round == 0 ? STEPS_PER_ROUND / 3 : STEPS_PER_ROUND, tolerance / 100);
      peak = new Mode(density.toPoint(ascent.position()), ascent.value());

      if (!(ascent.value() - before > tolerance)) {
        break;
      }
    }
    return peak;
  }

  /**
   * Also moves σ²_x to the mode of its Laplace approximation, by the fixed point of MacKay (1992).
   */
  Mode climbWithVariance(double[] start, int rounds, double tolerance) {
    double[] point = start.clone();
    for (int round = 0; parameters.variance >= 0 && round < rounds; round++) {
      Layout.Block walks = parameters.space().block();
      Structure.StepVariance prior = walks.structure().stepVariance().orElseThrow();
      double[] path = walks.of(parameters.values(point));
      double priorSteps = geometry(point, List.of()).priorSteps();
      double shape = Math.max(RandomWalks.shape(prior, path, walks.width()) - priorSteps / 2, 0.5);
      double change =
          Math.log(RandomWalks.scale(prior, path, walks.width()) / shape)
              - point[parameters.variance];
      point[parameters.variance] += Math.max(-2, Math.min(2, change));
      point = climb(point, 2, tolerance).point;
      if (Math.abs(change) < 0.05) {
        break;
      }
    }
    return climb(point, rounds, tolerance);
  }
}
