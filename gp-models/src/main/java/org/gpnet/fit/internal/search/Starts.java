package org.gpnet.fit.internal.search;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.gpnet.fit.internal.blocks.Models;
import org.gpnet.fit.internal.blocks.ParameterBlocks;
import org.gpnet.fit.internal.coordinates.ChartedPosterior;
import org.gpnet.fit.internal.coordinates.Geometry;
import org.gpnet.mcmc.Monitor;
import org.gpnet.mcmc.Streams;
import org.gpnet.models.Model;
import org.gpnet.models.internal.likelihood.Posterior;
import org.gpnet.models.internal.math.Vectors;
import org.gpnet.network.BadInputException;

/** The highest mode that was found, and a point near it for each chain. */
public final class Starts {
  private final double[] mode;
  private final Geometry geometry;
  private final List<double[]> points = new ArrayList<>();
  private final List<String> notes = new ArrayList<>();
  private final List<String> warnings = new ArrayList<>();

  /** With so many random starts for latent positions; zero leaves that to the size. */
  public Starts(Model model, int chains, int searches, Streams streams, Monitor monitor) {
    ParameterBlocks parameters = new ParameterBlocks(model);
    Posterior posterior = Models.posterior(parameters.model);
    double[] guess = InitialPoint.of(parameters);
    if (!Double.isFinite(posterior.logDensity(guess))) {
      throw new BadInputException(
          "the model "
              + parameters.model.spec()
              + " gives these data probability zero at its starting values");
    }
    if (parameters.hasPositions()) {
      ModeSearch search = new ModeSearch(parameters, searches, streams, monitor, guess);
      mode = search.best();
      notes.add(search.note());
      warnings.addAll(search.warnings());
    } else {
      LocalOptimiser optimiser = new LocalOptimiser(parameters, monitor);
      mode =
          (parameters.hasLocalEffects()
                  ? optimiser.climbThroughPoisson(guess, 30, 0.5)
                  : optimiser.climb(guess, 30, 0.5))
              .point;
    }
    geometry = Geometry.forSampling(parameters, List.of(mode), posterior);
    ChartedPosterior density = geometry.density(posterior);
    for (UniformRandomProvider random : streams.next(chains)) {
      points.add(scatter(density, random));
    }
  }

  public double[] mode() {
    return mode;
  }

  public Geometry geometry() {
    return geometry;
  }

  public List<double[]> points() {
    return points;
  }

  public List<String> notes() {
    return notes;
  }

  public List<String> warnings() {
    return warnings;
  }

  /** As wide as the curvature says, or narrower where the density falls off faster than that. */
  private double[] scatter(ChartedPosterior density, UniformRandomProvider random) {
    double[] position = new double[geometry.parameters.dimension];
    double lowest = density.logDensity(position) - 10 - 2.0 * mode.length;
    Streams.fillGaussian(random, position);
    for (int halvings = 0; halvings < 60; halvings++) {
      if (density.logDensity(position) > lowest) {
        return density.toPoint(position);
      }
      Vectors.scale(position, 0.5);
    }
    return mode.clone();
  }
}
