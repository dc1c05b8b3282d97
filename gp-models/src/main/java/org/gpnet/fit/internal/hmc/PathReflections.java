package org.gpnet.fit.internal.hmc;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.gpnet.fit.internal.blocks.ParameterBlocks;
import org.gpnet.fit.internal.blocks.PositionPaths;
import org.gpnet.fit.internal.gibbs.Cells;
import org.gpnet.mcmc.MetropolisHastings;
import org.gpnet.mcmc.Streams;
import org.gpnet.models.internal.math.Vectors;

/**
 * Metropolis moves that mirror a stretch of one node's path in a plane through the positions at its
 * ends, which leaves the length of every step as it is. A node that falls silent must wander off,
 * and each way round the others is a mode of its own that no trajectory would leave.
 */
final class PathReflections {
  private final ParameterBlocks parameters;
  private final PositionPaths space;
  private final Cells cells;

  /** Node, first slice and last slice of each stretch. */
  private final List<int[]> stretches;

  PathReflections(ParameterBlocks parameters) {
    this.parameters = parameters;
    this.space = parameters.space();
    this.cells = new Cells(parameters.model);
    this.stretches = stretches(parameters);
  }

  /** Each run of slices in which a node has no count. */
  static List<int[]> stretches(ParameterBlocks parameters) {
    boolean[][] active = new boolean[parameters.nodes][parameters.slices];
    parameters
        .model
        .network()
        .forEachEntry(
            (slice, source, target, count) -> {
              active[source][slice] |= count > 0;
              active[target][slice] |= count > 0;
            });
    List<int[]> stretches = new ArrayList<>();
    for (int node = 0; node < parameters.nodes; node++) {
      int first = 0;
      for (int slice = 0; slice <= parameters.slices; slice++) {
        if (slice == parameters.slices || active[node][slice]) {
          if (first < slice) {
            stretches.add(new int[] {node, first, slice - 1});
          }
          first = slice + 1;
        }
      }
    }
    return stretches;
  }

  /** The share of the sites that lie in such runs. */
  static double silentShare(ParameterBlocks parameters) {
    double sites = 0;
    for (int[] stretch : stretches(parameters)) {
      sites += stretch[2] - stretch[1] + 1;
    }
    return sites / parameters.nodes / parameters.slices;
  }

  /** Tries flips until they have cost about as much as so many passes over all cells. */
  double[] apply(double[] point, double passes, UniformRandomProvider random) {
    parameters.layout.toValues(point, cells.values);
    if (space.symmetry().translation()) {
      redrawCentroids(random);
    }
    cells.reset();
    double sites = passes * parameters.nodes * parameters.slices / 2;
    while (sites > 0) {
      int[] stretch = stretches.get(random.nextInt(stretches.size()));
      // The way out may begin a little before the silence, or inside it.
      int first = stretch[1] == 0 ? 0 : Math.max(0, stretch[1] + random.nextInt(-2, 2));
      int end = parameters.slices - 1;
      int last = stretch[2] == end ? end : Math.min(end, stretch[2] + random.nextInt(-1, 3));
      if (first <= last) {
        flip(stretch[0], first, last, random);
      }
      sites -= Math.max(1, last - first + 1);
    }
    return parameters.layout.toPoint(cells.values);
  }

  /** Undoes the gauge of the translations: the flips need the model's own prior. */
  private void redrawCentroids(UniformRandomProvider random) {
    double[][][] values = cells.values;
    double[] path = space.block().of(values);
    for (int k = 0; k < parameters.dimensions; k++) {
      double wanted = 0;
      for (int slice = 0; slice < parameters.slices; slice++) {
        double sd =
            slice == 0
                ? space.block().prior(values).startSd()
                : space.block().prior(values).stepSd();
        wanted += sd / Math.sqrt(parameters.nodes) * Streams.gaussian(random);
        double centroid = 0;
        for (int node = 0; node < parameters.nodes; node++) {
          centroid += path[space.index(slice, node) + k] / parameters.nodes;
        }
        for (int node = 0; node < parameters.nodes; node++) {
          path[space.index(slice, node) + k] += wanted - centroid;
        }
      }
    }
  }

  private void flip(int node, int first, int last, UniformRandomProvider random) {
    double[][][] values = cells.values;
    boolean hasBefore = first > 0;
    boolean hasAfter = last + 1 < parameters.slices;
    double[] anchor =
        hasBefore || hasAfter
            ? space.position(values, hasBefore ? first - 1 : last + 1, node)
            : new double[parameters.dimensions];
    double[] normal = new double[parameters.dimensions];
    Streams.fillGaussian(random, normal);
    if (hasBefore && hasAfter) {
      if (parameters.dimensions == 1) {
        return;
      }
      double[] chord = space.position(values, last + 1, node);
      Vectors.addScaled(chord, -1, anchor);
      Vectors.addScaled(normal, -Vectors.dot(normal, chord) / Vectors.dot(chord, chord), chord);
    }

    double[] path = space.block().of(values);
    List<double[]> kept = new ArrayList<>();
    double priorChange = -startDensity(values, node);
    for (int slice = first; slice <= last; slice++) {
      double[] x = space.position(values, slice, node);
      kept.add(x.clone());
      double height =
          (Vectors.dot(x, normal) - Vectors.dot(anchor, normal)) / Vectors.dot(normal, normal);
      Vectors.addScaled(x, -2 * height, normal);
      System.arraycopy(x, 0, path, space.index(slice, node), x.length);
      cells.touchSite(slice, node, -1, true);
    }
    priorChange += startDensity(values, node);
    if (random.nextDouble() < MetropolisHastings.acceptance(cells.change() + priorChange)) {
      cells.accept();
    } else {
      cells.reject();
      for (int slice = first; slice <= last; slice++) {
        System.arraycopy(
            kept.get(slice - first), 0, path, space.index(slice, node), parameters.dimensions);
      }
    }
  }

  private double startDensity(double[][][] values, int node) {
    double[] start = space.position(values, 0, node);
    return -parameters.startPrecision * Vectors.dot(start, start) / 2;
  }
}
