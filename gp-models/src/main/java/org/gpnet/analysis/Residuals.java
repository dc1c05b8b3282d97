package org.gpnet.analysis;

import org.apache.commons.statistics.distribution.DiscreteDistribution;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.gpnet.mcmc.Parallel;
import org.gpnet.models.Draw;

/**
 * The quantile residuals (Dunn and Smyth, 1996) of a panel's cells under one posterior draw. If the
 * model is right, the draw and the data are a draw from their joint law, so the residuals are
 * independent standard normals however flexible the model is (Yuan and Johnson, 2012).
 *
 * <p>A count only says between which two quantiles its residual lies. Rather than draw one, this
 * takes the expectations over that range, which have the same means and less noise.
 */
final class Residuals {
  private static final NormalDistribution NORMAL = NormalDistribution.of(0, 1);
  private static final double LEAST_TAIL = 1e-300;

  /** Below this, one minus a sum of probabilities has too few digits. */
  private static final double ROUNDED_TAIL = 1e-8;

  private static final int PAIRS_OF_A_TASK = 256;

  /** By the cells of the panel: the expected residual, and its expected square. */
  final double[] scores;

  final double[] squares;

  /** P(Y < count) and P(Y = count). */
  final double[] below;

  final double[] equal;

  final double[] means;
  final double[] variances;

  Residuals(Panel panel, Draw draw) {
    int size = panel.counts.length;
    scores = new double[size];
    squares = new double[size];
    below = new double[size];
    equal = new double[size];
    means = new double[size];
    variances = new double[size];
    Parallel.forEach(
        (panel.pairs() + PAIRS_OF_A_TASK - 1) / PAIRS_OF_A_TASK,
        task -> {
          int end = Math.min(panel.pairs(), (task + 1) * PAIRS_OF_A_TASK);
          for (int pair = task * PAIRS_OF_A_TASK; pair < end; pair++) {
            addPair(panel, pair, draw);
          }
        });
  }

  /** The variance over the mean that the draw gives all cells together. */
  double dispersion() {
    return Moments.mean(variances) / Moments.mean(means);
  }

  private void addPair(Panel panel, int pair, Draw draw) {
    for (int slice = panel.firstSlice; slice < panel.firstSlice + panel.slices; slice++) {
      int cell = panel.cell(pair, slice);
      if (panel.counts[cell] != Panel.UNSEEN) {
        add(
            cell,
            panel.counts[cell],
            Laws.of(draw, slice, panel.sources[pair], panel.targets[pair]));
      }
    }
  }

  private void add(int cell, int count, DiscreteDistribution law) {
    double less = count == 0 ? 0 : law.cumulativeProbability(count - 1);
    double mass = law.probability(count);
    double more = Math.max(0, 1 - less - mass);
    if (more < ROUNDED_TAIL && count > 0) {
      more = Math.max(0, law.survivalProbability(count));
    }
    below[cell] = less;
    equal[cell] = mass;
    means[cell] = law.getMean();
    variances[cell] = law.getVariance();
    if (!(mass > 0.01 * Math.min(less, more) + LEAST_TAIL)) {
      scores[cell] = quantile(less + mass / 2, more + mass / 2);
      squares[cell] = scores[cell] * scores[cell];
      return;
    }
    // The moments of a standard normal between two limits.
    double from = quantile(less, more + mass);
    double to = quantile(less + mass, more);
    double atFrom = less > 0 ? NORMAL.density(from) : 0;
    double atTo = more > 0 ? NORMAL.density(to) : 0;
    scores[cell] = (atFrom - atTo) / mass;
    squares[cell] = 1 + (from * atFrom - to * atTo) / mass;
  }

  /** The point with these probabilities on its two sides, from the one that keeps its digits. */
  private static double quantile(double lower, double upper) {
    double point =
        NORMAL.inverseCumulativeProbability(Math.max(LEAST_TAIL, Math.min(lower, upper)));
    return lower < upper ? point : -point;
  }

  /** The point that a standard normal exceeds with this probability. */
  static double exceeded(double probability) {
    return NORMAL.inverseSurvivalProbability(probability);
  }
}
