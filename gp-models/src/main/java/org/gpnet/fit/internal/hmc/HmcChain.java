package org.gpnet.fit.internal.hmc;

import java.util.OptionalDouble;
import org.apache.commons.rng.UniformRandomProvider;
import org.gpnet.fit.Chain;
import org.gpnet.fit.internal.coordinates.ChartedPosterior;
import org.gpnet.fit.internal.coordinates.Geometry;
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

  private final Geometry geometry;
  private final ChartedPosterior density;
  private final Hmc kernel;
  private final double jumpEffort;
  private final @Nullable Jumps jumps;
  private final double[] position;
  private double logLikelihood;

  HmcChain(
      Geometry geometry,
      Posterior posterior,
      Metric metric,
      TrajectorySettings trajectory,
      @Nullable Groups groups) {
    this.geometry = geometry;
    this.density = geometry.density(posterior);
    this.kernel = trajectory.kernel(density, metric);
    this.jumpEffort = trajectory.jumpEffort();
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

  @Override
  public Transition step(UniformRandomProvider random) {
    double before = kernel.logDensity();
    Transition transition = kernel.step(position, random);
    if (kernel.logDensity() != before) {
      logLikelihood = density.logLikelihood();
    }
    if (jumps != null) {
      moveTo(jumps.apply(point(), jumpEffort, random), random);
    }
    return transition;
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
