package org.gpnet.fit.internal.search;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalInt;
import org.apache.commons.rng.UniformRandomProvider;
import org.gpnet.fit.internal.blocks.ParameterBlocks;
import org.gpnet.fit.internal.blocks.Work;
import org.gpnet.mcmc.Monitor;
import org.gpnet.mcmc.Parallel;
import org.gpnet.mcmc.Streams;
import org.gpnet.models.internal.math.Vectors;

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

  /** Peaks of the same shape whose heights differ by less are taken for one. */
  private static final double SAME_HEIGHT = 0.5;

  /** A peak's height says little of its mass, so rivals count from this far below. */
  private static final double RIVAL_GAP = 10;

  /**
   * Chains also start in the rivals within this gap, so that the diagnostics see whether they mix.
   */
  private static final double CLOSE_GAP = 3;

  private final ParameterBlocks parameters;
  private final int searches;
  private final Monitor monitor;
  private final List<LocalOptimiser.Mode> still = new ArrayList<>();
  private final List<LocalOptimiser.Mode> finalists;
  private final Map<LocalOptimiser.Mode, Shape> shapes = new HashMap<>();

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

  /** The highest mode, and those that are nearly as high. */
  List<double[]> closeModes() {
    List<double[]> modes = new ArrayList<>();
    for (int k = 0; k < finalists.size() && gap(k) < CLOSE_GAP; k++) {
      modes.add(finalists.get(k).point);
    }
    return modes;
  }

  boolean hasRivals() {
    return finalists.size() > 1 && gap(1) < RIVAL_GAP;
  }

  String note(int chains) {
    if (still.size() == 1) {
      return "Every chain began in one mode of the positions, so R-hat cannot show that there is no other.";
    }
    String search = "A search for the positions from " + still.size() + " random starts ";
    if (finalists.size() == 1) {
      return search
          + "always ended in the same arrangement. Every chain began there, so R-hat cannot show that there is no other.";
    }
    int begun = Math.min(chains, closeModes().size());
    return String.format(
        Locale.ROOT,
        "%sfound %d arrangements; the log density of the second best is %.1f below that of the best. %s",
        search,
        distinct(still).size(),
        gap(1),
        begun > 1
            ? "The chains began in the best "
                + begun
                + ", so they converge only if they move between those."
            : "Every chain began in the best, so R-hat cannot show whether another matters.");
  }

  List<String> warnings(int chains) {
    List<String> warnings = new ArrayList<>();
    int unvisited = Math.min(chains, closeModes().size());
    if (finalists.size() > unvisited && gap(unvisited) < RIVAL_GAP) {
      warnings.add(
          String.format(
              Locale.ROOT,
              "The positions have a rival mode only %.1f log units below the highest, and no chain began"
                  + " in it. The two differ most in the place of %s, and the intervals may not cover it.",
              gap(unvisited),
              mostMoved(finalists.get(unvisited))));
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
    double cells = Work.ofGradient(parameters.model);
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

  /** One peak for each height and shape, the highest first. */
  private List<LocalOptimiser.Mode> distinct(List<LocalOptimiser.Mode> peaks) {
    List<LocalOptimiser.Mode> sorted = new ArrayList<>(peaks);
    sorted.sort(Comparator.comparingDouble(peak -> -peak.height));
    List<LocalOptimiser.Mode> kept = new ArrayList<>();
    for (LocalOptimiser.Mode peak : sorted) {
      boolean isNew = true;
      for (LocalOptimiser.Mode other : kept) {
        isNew &=
            peak.height < other.height - SAME_HEIGHT
                || shape(peak).mostChanged(shape(other)).isPresent();
      }
      if (isNew) {
        kept.add(peak);
      }
    }
    return kept;
  }

  private Shape shape(LocalOptimiser.Mode peak) {
    Shape shape = shapes.get(peak);
    if (shape == null) {
      shape = new Shape(parameters.model.at(peak.point));
      shapes.put(peak, shape);
    }
    return shape;
  }

  private String mostMoved(LocalOptimiser.Mode rival) {
    OptionalInt node = shape(rival).mostChanged(shape(finalists.get(0)));
    return node.isPresent()
        ? "'" + parameters.model.network().nodes().get(node.getAsInt()) + "'"
        : "nodes with few counts";
  }
}
