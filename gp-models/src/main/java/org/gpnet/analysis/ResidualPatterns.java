package org.gpnet.analysis;

import org.gpnet.analysis.Criticism.Aspect;

/**
 * Sums of products of residuals that share a pair, neighbour in time, or share a node and a slice.
 * Each has the mean zero if the residuals are independent, and takes its standard error from its
 * own terms, so it needs no replicates.
 */
final class ResidualPatterns {
  /** A residual is cut to this, so that one wild count is not taken for a pattern. */
  private static final double LARGEST = 4;

  /**
   * What a check found.
   *
   * @param value a correlation, or a ratio of variances
   */
  record Estimate(Aspect aspect, double value, double standardError) {}

  /** A ratio of two sums over independent groups. */
  private static final class Quotient {
    double above;
    double below;
    double variance;

    void add(double numerator, double denominator) {
      above += numerator;
      below += denominator;
      variance += numerator * numerator;
    }

    Estimate estimate(Aspect aspect, double offset) {
      return new Estimate(aspect, offset + above / below, Math.sqrt(variance) / below);
    }
  }

  private final Panel panel;
  private final double[] scores;
  private final Quotient lasting = new Quotient();
  private final Quotient runs = new Quotient();

  /** By slice, role and node: the sums of the first, second and fourth powers. */
  private final double[][] powers;

  ResidualPatterns(Panel panel, Residuals residuals) {
    this.panel = panel;
    this.scores = residuals.scores;
    this.powers = new double[3][panel.slices * 2 * panel.nodes.length];
    for (int pair = 0; pair < panel.pairs(); pair++) {
      addPair(pair);
    }
  }

  /** The correlation of two residuals of one pair. */
  Estimate betweenPairs() {
    return lasting.estimate(Aspect.PAIRS, 0);
  }

  /** The correlation of a pair's residuals in neighbouring slices, net of the pair's mean. */
  Estimate withinPairs() {
    return runs.estimate(Aspect.RUNS, 0);
  }

  /**
   * The variance of the sum of a node's residuals in a slice, each net of its pair's mean, over
   * that of a sum of independent ones.
   */
  Estimate betweenNodes() {
    Quotient shared = new Quotient();
    for (int group = 0; group < powers[0].length; group++) {
      double squares = powers[1][group];
      shared.above += powers[0][group] * powers[0][group] - squares;
      shared.below += squares;
      // Taking off the pairs' means ties the slices together.
      shared.variance +=
          2 * (squares * squares - powers[2][group]) * panel.slices / (panel.slices - 1.0);
    }
    return shared.estimate(Aspect.NODES, 1);
  }

  private void addPair(int pair) {
    int first = pair * panel.slices;
    int seen = 0;
    int neighbours = 0;
    double sum = 0;
    double squares = 0;
    double lagged = 0;
    for (int cell = first; cell < first + panel.slices; cell++) {
      if (panel.counts[cell] != Panel.UNSEEN) {
        seen++;
        sum += score(cell);
        squares += score(cell) * score(cell);
        if (cell > first && panel.counts[cell - 1] != Panel.UNSEEN) {
          neighbours++;
          lagged += score(cell) * score(cell - 1);
        }
      }
    }
    if (seen < 2) {
      return;
    }
    double product = (sum * sum - squares) / seen / (seen - 1);
    lasting.add(seen * product, squares);
    if (seen > 2) {
      runs.add(lagged - neighbours * product, neighbours * (squares / seen - product));
    }
    int source = panel.places[panel.sources[pair]];
    int target =
        panel.places[panel.targets[pair]] + (panel.network.isDirected() ? panel.nodes.length : 0);
    for (int step = 0; step < panel.slices; step++) {
      if (panel.counts[first + step] != Panel.UNSEEN) {
        double net = score(first + step) - sum / seen;
        addPowers(2 * step * panel.nodes.length + source, net);
        addPowers(2 * step * panel.nodes.length + target, net);
      }
    }
  }

  private void addPowers(int group, double value) {
    powers[0][group] += value;
    powers[1][group] += value * value;
    powers[2][group] += value * value * value * value;
  }

  private double score(int cell) {
    return Math.max(-LARGEST, Math.min(LARGEST, scores[cell]));
  }
}
