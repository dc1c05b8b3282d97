package org.gpnet.fit.internal.hmc;

import java.util.List;
import java.util.OptionalDouble;
import org.apache.commons.rng.UniformRandomProvider;
import org.gpnet.fit.Chain;
import org.gpnet.fit.internal.blocks.Work;
import org.gpnet.fit.internal.coordinates.ChartedPosterior;
import org.gpnet.fit.internal.coordinates.Geometry;
import org.gpnet.fit.internal.crossings.Bridge;
import org.gpnet.fit.internal.crossings.Crossing;
import org.gpnet.fit.internal.jumps.Groups;
import org.gpnet.fit.internal.jumps.Jumps;
import org.gpnet.mcmc.Hmc;
import org.gpnet.mcmc.Metric;
import org.gpnet.mcmc.Transition;
import org.gpnet.models.internal.likelihood.Posterior;
import org.gpnet.models.internal.math.Vectors;
import org.jspecify.annotations.Nullable;

/** A chain of the default sampler. Its state is its position in whitened coordinates. */
final class HmcChain implements Chain {
  private static final double BRIDGE_QUARTER_PERIODS = 1.05;

  /** A fit of fewer cells would lose more by compiling the quicker loops than it gains by them. */
  private static final double FEW_CELLS = 2e4;

  private final Geometry geometry;
  private final ChartedPosterior density;
  private final Hmc kernel;
  private final Metric metric;
  private final TrajectorySettings trajectory;
  private final @Nullable Jumps jumps;
  private final double[] position;
  private double logLikelihood;
  private @Nullable Bridge bridge;

  HmcChain(
      Geometry geometry,
      Posterior posterior,
      Metric metric,
      TrajectorySettings trajectory,
      @Nullable Groups groups) {
    this.geometry = geometry;
    boolean isLong = groups != null || Work.ofGradient(geometry.parameters.model) > FEW_CELLS;
    this.density = geometry.density(isLong ? posterior.forTrajectories() : posterior);
    this.kernel = trajectory.kernel(density, metric);
    this.metric = metric;
    this.trajectory = trajectory;
    this.jumps = groups == null ? null : new Jumps(geometry.parameters, groups);
    this.position = new double[geometry.parameters.dimension];
  }

  /** Puts the chain at a position in its own coordinates. */
  void restore(double[] state) {
    Vectors.copy(state, position);
    kernel.init(position);
    logLikelihood = density.logLikelihood();
  }

  /** For warm-up, where a start need not be an exact draw. */
  void startAt(double[] point) {
    restore(density.toPosition(point));
  }

  boolean isNearUnderdispersion() {
    return geometry.parameters.isNearUnderdispersion(point());
  }

  /** For warm-up. */
  void setStepSize(double stepSize) {
    kernel.setStepSize(stepSize);
  }

  Bridge bridge() {
    if (bridge == null) {
      TrajectorySettings brief =
          trajectory.withQuarterPeriods(
              Math.min(BRIDGE_QUARTER_PERIODS, trajectory.quarterPeriods()));
      bridge = new Bridge(density, position.length, blend -> brief.kernel(blend, metric));
    }
    return bridge;
  }

  @Override
  public Transition step(UniformRandomProvider random) {
    double acceptance = 0;
    boolean divergent = false;
    int gradients = 0;
    for (int sweep = 0; sweep < trajectory.sweeps(); sweep++) {
      Transition transition = sweep(trajectory.crossings(), random);
      acceptance += transition.acceptance() / trajectory.sweeps();
      divergent |= transition.divergent();
      gradients += transition.gradients();
    }
    return new Transition(acceptance, divergent, gradients);
  }

  /** A trajectory, these crossings, and the jumps. Only chains with jumps have crossings. */
  Transition sweep(List<Crossing> crossings, UniformRandomProvider random) {
    double before = kernel.logDensity();
    Transition transition = kernel.step(position, random);
    if (kernel.logDensity() != before) {
      logLikelihood = density.logLikelihood();
    }
    if (jumps == null) {
      return transition;
    }
    int gradients = transition.gradients();
    for (Crossing crossing : crossings) {
      gradients += bridge().cross(crossing, position, random);
    }
    moveTo(jumps.apply(point(), trajectory.jumpEffort(), random), random);
    return new Transition(transition.acceptance(), transition.divergent(), gradients);
  }

  @Override
  public double[] point() {
    return density.toPoint(position);
  }

  @Override
  public void moveTo(double[] point, UniformRandomProvider random) {
    restore(density.drawPosition(point, random));
  }

  @Override
  public double[] state() {
    return position.clone();
  }

  @Override
  public OptionalDouble logLikelihood() {
    return OptionalDouble.of(logLikelihood);
  }
}
