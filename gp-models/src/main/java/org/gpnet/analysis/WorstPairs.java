package org.gpnet.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.statistics.distribution.DiscreteDistribution;
import org.gpnet.analysis.Criticism.WorstPair;
import org.gpnet.models.Draw;
import org.gpnet.network.Network;

/** Finds the pairs whose residuals lean furthest to one side, and simulates their bands. */
final class WorstPairs {
  private static final int WORST_PAIRS = 6;
  private static final int SLICES_OF_A_BAND = 120;
  private static final int COUNTS_OF_A_BAND = 400;

  private WorstPairs() {}

  static List<WorstPair> find(
      Panel panel, Residuals residuals, List<Draw> draws, UniformRandomProvider random) {
    double[] scores = new double[panel.pairs()];
    for (int pair = 0; pair < scores.length; pair++) {
      int seen = 0;
      for (int cell = pair * panel.slices; cell < (pair + 1) * panel.slices; cell++) {
        seen += panel.counts[cell] == Panel.UNSEEN ? 0 : 1;
        scores[pair] += residuals.scores[cell];
      }
      scores[pair] /= Math.sqrt(Math.max(1, seen));
    }
    List<WorstPair> worst = new ArrayList<>();
    while (worst.size() < Math.min(WORST_PAIRS, scores.length)) {
      int next = 0;
      for (int pair = 0; pair < scores.length; pair++) {
        next = Math.abs(scores[pair]) > Math.abs(scores[next]) ? pair : next;
      }
      if (scores[next] == 0) {
        break;
      }
      int end = panel.firstSlice + panel.slices;
      int first = Math.max(panel.firstSlice, end - SLICES_OF_A_BAND);
      List<Interval> predicted = new ArrayList<>();
      for (int slice = first; slice < end; slice++) {
        predicted.add(predict(panel, next, slice, draws, random));
      }
      worst.add(
          new WorstPair(panel.sources[next], panel.targets[next], scores[next], first, predicted));
      scores[next] = 0;
    }
    return List.copyOf(worst);
  }

  private static Interval predict(
      Panel panel, int pair, int slice, List<Draw> draws, UniformRandomProvider random) {
    if (panel.counts[panel.cell(pair, slice)] == Panel.UNSEEN) {
      return Interval.UNKNOWN;
    }
    int each = (COUNTS_OF_A_BAND + draws.size() - 1) / draws.size();
    double[] counts = new double[each * draws.size()];
    double mean = 0;
    for (int k = 0; k < draws.size(); k++) {
      DiscreteDistribution law =
          Laws.of(draws.get(k), slice, panel.sources[pair], panel.targets[pair]);
      DiscreteDistribution.Sampler sampler = law.createSampler(random);
      mean += law.getMean() / draws.size();
      for (int repeat = 0; repeat < each; repeat++) {
        counts[k * each + repeat] = sampler.sample();
      }
    }
    Arrays.sort(counts);
    return Interval.ofSorted(mean, counts);
  }

  /**
   * Whether its counts are on one side of their means in three slices of four, unlike those of a
   * burst.
   */
  static boolean keepsItsSide(Network network, WorstPair pair) {
    int lead = 0;
    for (int step = 0; step < pair.predicted().size(); step++) {
      double gap =
          network.count(pair.firstSlice() + step, pair.source(), pair.target())
              - pair.predicted().get(step).mean();
      lead += Double.isNaN(gap) ? 0 : gap * pair.score() > 0 ? 1 : -3;
    }
    return lead >= 0;
  }

  static String describe(Network network, WorstPair pair) {
    double[] counts = {Double.POSITIVE_INFINITY, 0};
    double[] means = counts.clone();
    for (int step = 0; step < pair.predicted().size(); step++) {
      double mean = pair.predicted().get(step).mean();
      if (!Double.isNaN(mean)) {
        widen(counts, network.count(pair.firstSlice() + step, pair.source(), pair.target()));
        widen(means, mean);
      }
    }
    String name = "The worst pair is " + Phrases.pair(network, pair.source(), pair.target());
    return counts[0] > counts[1]
        ? name
        : name
            + ", with counts of "
            + Phrases.span(Phrases.whole((long) counts[0]), Phrases.whole((long) counts[1]))
            + " where the model has means of "
            + Phrases.span(Phrases.rough(means[0]), Phrases.rough(means[1]));
  }

  private static void widen(double[] range, double value) {
    range[0] = Math.min(range[0], value);
    range[1] = Math.max(range[1], value);
  }
}
