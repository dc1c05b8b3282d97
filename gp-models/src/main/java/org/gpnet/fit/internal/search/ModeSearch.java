package org.gpnet.fit.internal.search;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import org.apache.commons.rng.UniformRandomProvider;
import org.gpnet.fit.internal.blocks.Models;
import org.gpnet.fit.internal.blocks.ParameterBlocks;
import org.gpnet.mcmc.Monitor;
import org.gpnet.mcmc.Parallel;
import org.gpnet.mcmc.Streams;
import org.gpnet.models.Draw;
import org.gpnet.models.internal.likelihood.CellLayout;
import org.gpnet.models.internal.math.Vectors;
import org.gpnet.network.CellVisitor;
import org.gpnet.network.Network;

/**
 * Looks for the highest mode of a latent-space posterior. It climbs from random starts with the
 * nodes held nearly still, and goes on for as long as new modes turn up. The highest few are then
 * let loose in time, and compared at one σ²_x.
 */
final class ModeSearch {
  private static final double STILL_VARIANCE = 1e-4;
  private static final double START_SD = 0.5;
  private static final int BATCH = 4;

  /** With so many starts for each mode seen, an unseen one is unlikely to have a wide basin. */
  private static final int STARTS_PER_MODE = 12;

  private static final int MOST_STARTS = 120;

  /** Starts times cells: what a search may cost unless the user sets the number. */
  private static final double BUDGET = 6e6;

  private static final int FINALISTS = 4;

  /** The tolerance of their climbs: one that stopped on a flat ridge would pass for a rival. */
  private static final double FINE = 0.005;

  /** Peaks that differ by less are taken for one. */
  private static final double SAME_HEIGHT = 0.5;

  /** A peak's height says little of its mass, so rivals count from this far below. */
  private static final double RIVAL_GAP = 10;

  private final ParameterBlocks parameters;
  private final int searches;
  private final Monitor monitor;
  private final List<LocalOptimiser.Mode> still = new ArrayList<>();
  private final List<LocalOptimiser.Mode> finalists;

  ModeSearch(
      ParameterBlocks parameters, int searches, Streams source, Monitor monitor, double[] guess) {
    this.parameters = parameters;
    this.searches = searches;
    this.monitor = monitor;
    for (int wanted = wantedStarts(); still.size() < wanted; wanted = wantedStarts()) {
      List<UniformRandomProvider> streams = source.next(wanted - still.size());
      monitor.begin("search", streams.size());
      still.addAll(Parallel.map(streams.size(), k -> climbFromRandom(guess, streams.get(k))));
    }
    List<LocalOptimiser.Mode> modes = distinct(still);
    monitor.begin("search", Math.min(FINALISTS, modes.size()));
    LocalOptimiser.Mode first = optimiser().climbWithVariance(modes.get(0).point, 60, FINE);
    this.finalists =
        distinct(
            Parallel.map(
                Math.min(FINALISTS, modes.size()),
                k -> {
                  LocalOptimiser.Mode peak = k == 0 ? first : release(modes.get(k), first);
                  monitor.advance();
                  return peak;
                }));
  }

  double[] best() {
    return finalists.get(0).point;
  }

  String note() {
    if (still.size() == 1) {
      return "Every chain began in one mode of the positions, so R-hat cannot show that there is no other.";
    }
    int modes = distinct(still).size();
    String found =
        finalists.size() == 1
            ? "found no rival to one mode"
            : String.format(
                Locale.ROOT,
                "found %d modes, the second %.1f log units below the first",
                modes,
                gap(1));
    return ("A search for the positions from %s starts %s. Every chain began in the highest, so R-hat cannot"
            + " show that there is no other.")
        .formatted(still.size(), found);
  }

  List<String> warnings() {
    List<String> warnings = new ArrayList<>();
    if (finalists.size() > 1 && gap(1) < RIVAL_GAP) {
      warnings.add(
          String.format(
              Locale.ROOT,
              "The positions have a rival mode only %.1f log units below the one that the chains began"
                  + " in. The two differ most in the place of %s, and the intervals may not cover it.",
              gap(1),
              mostMoved(best(), finalists.get(1).point)));
    }
    double top = distinct(still).get(0).height;
    if (still.size() == 1) {
      warnings.add(
          "The search had a single start, so a higher mode may exist. Try more --searches.");
    } else if (still.stream().filter(peak -> peak.height > top - SAME_HEIGHT).count() == 1) {
      warnings.add(
          "Only one of %s starts reached the highest mode of the positions, so a higher one may exist. Try more --searches."
              .formatted(still.size()));
    }
    return warnings;
  }

  private int wantedStarts() {
    if (searches > 0) {
      return searches;
    }
    double cells = CellLayout.cellsOfSameCost(Models.parts(parameters.model));
    int most = BATCH * (int) Math.max(1, Math.min(MOST_STARTS, BUDGET / cells) / BATCH);
    return Math.min(most, STARTS_PER_MODE * Math.max(1, distinct(still).size()));
  }

  private LocalOptimiser.Mode climbFromRandom(double[] guess, UniformRandomProvider random) {
    double[] point = guess.clone();
    double[] positions = new double[parameters.nodes * parameters.dimensions];
    Streams.fillGaussian(random, positions);
    Vectors.scale(positions, START_SD);
    for (int slice = 0; slice < parameters.slices; slice++) {
      System.arraycopy(positions, 0, point, parameters.position(slice, 0), positions.length);
    }
    if (parameters.variance >= 0) {
      point[parameters.variance] = Math.log(STILL_VARIANCE);
    }
    LocalOptimiser.Mode peak = optimiser().climb(point, 15, SAME_HEIGHT);
    monitor.advance();
    return peak;
  }

  private LocalOptimiser.Mode release(LocalOptimiser.Mode peak, LocalOptimiser.Mode first) {
    double[] point = peak.point.clone();
    if (parameters.variance >= 0) {
      point[parameters.variance] = first.point[parameters.variance];
    }
    return optimiser().climb(point, 60, FINE);
  }

  private LocalOptimiser optimiser() {
    return new LocalOptimiser(parameters, monitor);
  }

  private double gap(int rival) {
    return finalists.get(0).height - finalists.get(rival).height;
  }

  /** One peak for each height, the highest first. */
  private static List<LocalOptimiser.Mode> distinct(List<LocalOptimiser.Mode> peaks) {
    List<LocalOptimiser.Mode> sorted = new ArrayList<>(peaks);
    sorted.sort(Comparator.comparingDouble(peak -> -peak.height));
    List<LocalOptimiser.Mode> kept = new ArrayList<>();
    for (LocalOptimiser.Mode peak : sorted) {
      if (kept.isEmpty() || peak.height < kept.get(kept.size() - 1).height - SAME_HEIGHT) {
        kept.add(peak);
      }
    }
    return kept;
  }

  /** The node whose log means differ most between two points. */
  private String mostMoved(double[] one, double[] other) {
    Network network = parameters.model.network();
    Draw first = parameters.model.at(one);
    Draw second = parameters.model.at(other);
    double[] changes = new double[parameters.nodes];
    CellVisitor compare =
        (slice, source, target, count) -> {
          double change =
              first.logMean(slice, source, target) - second.logMean(slice, source, target);
          changes[source] += change * change;
          changes[target] += change * change;
        };
    boolean skipsZeros = Models.posterior(parameters.model).cells().skipsZeros();
    for (int slice = parameters.model.firstSlice(); slice < parameters.slices; slice++) {
      if (skipsZeros) {
        network.forEachEntry(slice, compare);
      } else {
        network.forEachCell(slice, compare);
      }
    }
    int most = 0;
    for (int node = 1; node < changes.length; node++) {
      most = changes[node] > changes[most] ? node : most;
    }
    return "'" + network.nodes().get(most) + "'";
  }
}
