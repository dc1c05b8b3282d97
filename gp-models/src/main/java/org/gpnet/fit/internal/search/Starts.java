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
import org.gpnet.models.internal.math.Procrustes;
import org.gpnet.models.internal.math.Vectors;
import org.gpnet.network.BadInputException;

/** The highest mode that was found, and for each chain a point near it or near a close rival. */
public final class Starts {
  private final double[] mode;
  private final Geometry geometry;
  private boolean hasRivals;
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
    List<double[]> modes = new ArrayList<>();
    if (parameters.hasPositions()) {
      ModeSearch search = new ModeSearch(parameters, searches, streams, monitor, guess);
      modes.addAll(search.closeModes());
      if (parameters.hasLocalEffects()) {
        modes.set(0, pastOutliers(new LocalOptimiser(parameters, monitor), modes.get(0)));
      }
      mode = modes.get(0);
      hasRivals = search.hasRivals();
      notes.add(search.note(chains));
      warnings.addAll(search.warnings(chains));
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
      int rival = modes.isEmpty() ? 0 : points.size() % modes.size();
      points.add(
          rival == 0 ? scatter(density, random) : turnedOntoMode(parameters, modes.get(rival)));
    }
  }

  /** Whether the positions have another mode of about the same height. */
  public boolean hasRivals() {
    return hasRivals;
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

  /**
   * A rival with its positions turned and shifted onto those of the mode, around which the geometry
   * is built.
   */
  private double[] turnedOntoMode(ParameterBlocks parameters, double[] rival) {
    int size = parameters.dimensions;
    double[] point = rival.clone();
    double[] middle = middle(parameters, mode);
    double[] own = middle(parameters, point);
    double[][] cross = new double[size][size];
    for (int at = parameters.positions; at < parameters.positionsEnd(); at += size) {
      for (int k = 0; k < size * size; k++) {
        cross[k / size][k % size] +=
            (mode[at + k / size] - middle[k / size]) * (point[at + k % size] - own[k % size]);
      }
    }
    if (parameters.space().symmetry().rotation()) {
      double[][] rotation = new double[size][size];
      new Procrustes(size, false).solve(cross, rotation);
      Procrustes.apply(rotation, point, parameters.positions, parameters.positionsEnd());
    }
    own = middle(parameters, point);
    for (int at = parameters.positions; at < parameters.positionsEnd(); at++) {
      int k = (at - parameters.positions) % size;
      point[at] += middle[k] - own[k];
    }
    return point;
  }

  /** The centroid of all positions, or the origin if the distance can tell shifts. */
  private static double[] middle(ParameterBlocks parameters, double[] point) {
    double[] middle = new double[parameters.dimensions];
    for (int at = parameters.positions;
        parameters.space().symmetry().translation() && at < parameters.positionsEnd();
        at++) {
      middle[(at - parameters.positions) % middle.length] +=
          point[at] / parameters.nodes / parameters.slices;
    }
    return middle;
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

  /**
   * The mode, or a higher one in which the effects account for pairs that it takes for outliers.
   */
  private static double[] pastOutliers(LocalOptimiser optimiser, double[] mode) {
    LocalOptimiser.Mode other = optimiser.climbThroughPoisson(mode, 30, 0.5);
    return other.height > optimiser.climb(mode, 1, 0.5).height ? other.point : mode;
  }
}
