package org.gpnet.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.apache.commons.statistics.distribution.DiscreteDistribution;
import org.gpnet.analysis.Surprise.Kind;
import org.gpnet.models.Draw;
import org.gpnet.models.Model;
import org.gpnet.models.spi.CarryoverTerm;
import org.gpnet.models.spi.Term;
import org.gpnet.network.Network;

/**
 * Finds the surprises. A model's levels and paths follow a burst, so the fitted means alone would
 * hide it; and a pair that is always fitted badly is no news. So each value is set against its
 * past.
 */
final class Surprises {
  static final double FALSE_DISCOVERY_RATE = 0.05;

  /** The drift of a log rate is taken as at least 2%, since a lesser change is no news. */
  private static final double LEAST_DRIFT = 0.02 * 0.02;

  /** The share of all nodes' steps that sets their drift. The rest may be surprises. */
  private static final double USUAL_SHARE = 0.9;

  /** A node with so many steps may have a greater drift of its own. */
  private static final int STEPS_OF_AN_OWN_DRIFT = 4;

  /**
   * A step in a latent space changes the log strength of an outlying node with about this many
   * times its variance.
   */
  private static final double DRIFT_OF_A_MOVE = 4;

  private static final int PAST_OF_A_CELL = 5;
  private static final int DRAWS_OF_A_CELL = 16;

  /** A cell whose probability is surely above this is not looked at further. */
  private static final double UNLIKELY = 1e-3;

  /** The series of the network, of a node or of a pair. */
  private static final class Sums {
    final Kind kind;
    final int source;
    final int target;
    final double[] values;
    final Innovations steps;

    Sums(Kind kind, int source, int target, double[] values, Innovations steps) {
      this.kind = kind;
      this.source = source;
      this.target = target;
      this.values = values;
      this.steps = steps;
    }
  }

  private final NodeRates rates;
  private final List<Draw> draws;
  private final Model model;

  private Surprises(NodeRates rates, List<Draw> draws) {
    this.rates = rates;
    this.draws = draws;
    this.model = draws.get(0).model();
  }

  /** Those of slices, then of nodes, then of cells; of each kind the least probable first. */
  static List<Surprise> of(
      NodeRates rates,
      List<Draw> draws,
      Optional<NetOfLevel> overTime,
      Optional<Trajectories> paths) {
    Surprises search = new Surprises(rates, draws);
    List<Surprise> all = new ArrayList<>(search.ofSlices());
    all.addAll(
        search.ofNodes(paths.isPresent() ? DRIFT_OF_A_MOVE * paths.get().stepVariance() : 0));
    all.addAll(
        overTime.isPresent() && overTime.get().isReliable()
            ? search.ofCellsByTheirPast()
            : search.ofCells());
    return List.copyOf(all);
  }

  private List<Surprise> ofSlices() {
    double[] exposures = comparable(rates.totalExposures);
    Innovations steps = new Innovations(rates.totals, exposures, rates.totalDispersion);
    return ofSeries(
        List.of(new Sums(Kind.SLICE, -1, -1, rates.totals, steps)),
        Innovations.walk(rates.totals, exposures));
  }

  private List<Surprise> ofNodes(double leastDrift) {
    List<Sums> all = new ArrayList<>();
    for (int node = 0; node < rates.strengths.length; node++) {
      double[] sums = rates.strengths[node];
      all.add(
          new Sums(
              Kind.NODE,
              node,
              -1,
              sums,
              new Innovations(sums, comparable(rates.exposures[node]), rates.dispersions[node])));
    }
    return ofPeers(all, leastDrift);
  }

  /**
   * For a model whose laws are so wide, through lasting differences, that nothing would surprise
   * it.
   */
  private List<Surprise> ofCellsByTheirPast() {
    List<Sums> all = new ArrayList<>();
    PairSeries.forEach(
        model.network(),
        (source, target, series) -> {
          double[] exposures = new double[series.length];
          for (int slice = 0; slice < series.length; slice++) {
            exposures[slice] = Double.isNaN(series[slice]) ? 0 : rates.levels[slice];
          }
          all.add(
              new Sums(
                  Kind.CELL,
                  source,
                  target,
                  series.clone(),
                  new Innovations(series, exposures, rates.totalDispersion)));
        });
    return ofPeers(all, 0);
  }

  /**
   * Nothing is carried into the first slice of a model with memory, so that is no past to go by.
   */
  private double[] comparable(double[] exposures) {
    double[] later = exposures.clone();
    for (Term term : model.terms()) {
      later[0] = term instanceof CarryoverTerm ? 0 : later[0];
    }
    return later;
  }

  private static List<Surprise> ofPeers(List<Sums> all, double leastDrift) {
    List<Innovations> steps = new ArrayList<>();
    for (Sums series : all) {
      steps.add(series.steps);
    }
    return ofSeries(all, Math.max(leastDrift, Innovations.drift(steps, USUAL_SHARE)));
  }

  private static List<Surprise> ofSeries(List<Sums> all, double usualDrift) {
    int tests = 0;
    for (Sums series : all) {
      tests += series.steps.steps();
    }
    double shared = Math.max(LEAST_DRIFT, usualDrift);
    List<Surprise> candidates = new ArrayList<>();
    for (Sums series : all) {
      Innovations steps = series.steps;
      double own =
          steps.steps() < STEPS_OF_AN_OWN_DRIFT || !steps.hasFarStep(shared)
              ? 0
              : Innovations.drift(List.of(steps), 0.5);
      for (int slice = 0; slice < series.values.length; slice++) {
        double probability = steps.probability(slice, Math.max(shared, own), tests);
        if (probability < 1) {
          candidates.add(
              new Surprise(
                  series.kind,
                  slice,
                  series.source,
                  series.target,
                  series.values[slice],
                  steps.expected[slice],
                  probability,
                  1));
        }
      }
    }
    return discoveries(candidates, tests);
  }

  /** A pair that never has a count never departs from its past, so only the others are walked. */
  private List<Surprise> ofCells() {
    List<Surprise> bounded = new ArrayList<>();
    PairSeries.forEach(
        model.network(), (source, target, series) -> addPair(bounded, source, target, series));
    long tests = Cells.observed(model.network(), Math.max(1, model.firstSlice()));
    // A cell that is not discovered with the lower bound of its probability cannot be with the
    // probability.
    List<Surprise> candidates = new ArrayList<>();
    for (Surprise cell : discoveries(bounded, tests)) {
      candidates.add(withTail(cell));
    }
    return discoveries(candidates, tests);
  }

  private void addPair(List<Surprise> candidates, int source, int target, double[] series) {
    double[] past = new double[PAST_OF_A_CELL];
    int seen = 0;
    for (int slice = 0; slice < series.length; slice++) {
      double level = rates.levels[slice];
      if (Double.isNaN(series[slice]) || level == 0) {
        continue;
      }
      double last = seen == 0 ? 0 : level * past[(seen - 1) % PAST_OF_A_CELL];
      if (seen > 0 && slice >= model.firstSlice() && series[slice] != last) {
        double median =
            level * Moments.quantile(Arrays.copyOf(past, Math.min(seen, PAST_OF_A_CELL)), 0.5);
        if ((series[slice] - last) * (series[slice] - median) > 0) {
          double nearer = series[slice] > last ? Math.max(last, median) : Math.min(last, median);
          addCell(candidates, slice, source, target, (int) series[slice], nearer);
        }
      }
      past[seen++ % PAST_OF_A_CELL] = series[slice] / level;
    }
  }

  /**
   * With the past as what is expected, and the count's own probability in one draw as a lower
   * bound.
   */
  private void addCell(
      List<Surprise> bounded, int slice, int source, int target, int count, double past) {
    Surprise cell = new Surprise(Kind.CELL, slice, source, target, count, past, 0, 1);
    double bound =
        2 * law(draws.get(0), cell).probability(count) / Math.min(DRAWS_OF_A_CELL, draws.size());
    if (bound < UNLIKELY) {
      bounded.add(new Surprise(Kind.CELL, slice, source, target, count, past, bound, 1));
    }
  }

  private Surprise withTail(Surprise cell) {
    int count = (int) cell.observed();
    int used = Math.min(DRAWS_OF_A_CELL, draws.size());
    double tail = 0;
    double expected = 0;
    for (int k = 0; k < used; k++) {
      DiscreteDistribution law = law(draws.get(k * draws.size() / used), cell);
      tail +=
          (count > cell.expected() ? Laws.atLeast(law, count) : law.cumulativeProbability(count))
              / used;
      expected += law.getMean() / used;
    }
    return new Surprise(
        Kind.CELL, cell.slice(), cell.source(), cell.target(), count, expected, 2 * tail, 1);
  }

  /** The draw's law, with the mean of the draw or that of the past, whichever is more forgiving. */
  private static DiscreteDistribution law(Draw draw, Surprise cell) {
    double own = draw.logMean(cell.slice(), cell.source(), cell.target());
    double past = Math.log(cell.expected());
    double logMean = cell.observed() > cell.expected() ? Math.max(own, past) : Math.min(own, past);
    return Laws.withMean(draw, cell.slice(), cell.source(), cell.target(), logMean);
  }

  /** By Benjamini and Hochberg (1995). The tests that are not among the candidates count as one. */
  private static List<Surprise> discoveries(List<Surprise> candidates, long tests) {
    candidates.sort(Comparator.comparingDouble(Surprise::probability));
    List<Surprise> found = new ArrayList<>();
    double rate = 1;
    for (int rank = candidates.size(); rank > 0; rank--) {
      Surprise one = candidates.get(rank - 1);
      rate = Math.min(rate, one.probability() * (double) tests / rank);
      if (rate <= FALSE_DISCOVERY_RATE) {
        found.add(
            new Surprise(
                one.kind(),
                one.slice(),
                one.source(),
                one.target(),
                one.observed(),
                one.expected(),
                one.probability(),
                rate));
      }
    }
    Collections.reverse(found);
    return found;
  }

  /** In a sentence: how many there are, and the least probable of each kind. */
  static String verdict(Network network, List<Surprise> surprises) {
    if (surprises.isEmpty()) {
      return "No cell, node or slice is a surprise, at a false discovery rate of 5%.";
    }
    List<String> examples = new ArrayList<>();
    for (int k = 0; k < surprises.size(); k++) {
      if (k == 0 || surprises.get(k).kind() != surprises.get(k - 1).kind()) {
        examples.add(describe(network, surprises.get(k)));
      }
    }
    return Phrases.whole(surprises.size())
        + (surprises.size() == 1 ? " surprise" : " surprises")
        + " at a false discovery rate of 5%"
        + (surprises.size() > examples.size() ? ", above all: " : ": ")
        + String.join("; ", examples)
        + ".";
  }

  private static String describe(Network network, Surprise surprise) {
    String who =
        switch (surprise.kind()) {
          case SLICE -> "the whole network";
          case NODE -> network.nodes().get(surprise.source());
          case CELL -> Phrases.pair(network, surprise.source(), surprise.target());
        };
    return who
        + " had "
        + Phrases.whole((long) surprise.observed())
        + " in "
        + network.slices().get(surprise.slice())
        + ", where "
        + Phrases.rough(surprise.expected())
        + " was expected";
  }
}
