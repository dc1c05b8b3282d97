package org.gpnet.analysis;

import org.apache.commons.statistics.distribution.DiscreteDistribution;
import org.gpnet.models.Draw;

/** What a draw says of the count of one cell. */
final class Laws {
  /** A greater mean is cut to this, so that counts stay inside an int. */
  private static final double LARGEST_LOG_MEAN = Math.log(1e9);

  private Laws() {}

  static DiscreteDistribution of(Draw draw, int slice, int source, int target) {
    return withMean(draw, slice, source, target, draw.logMean(slice, source, target));
  }

  /** The law of the cell, had it this log mean. */
  static DiscreteDistribution withMean(
      Draw draw, int slice, int source, int target, double logMean) {
    return draw.law(slice, source, target)
        .distribution(logMean < LARGEST_LOG_MEAN ? logMean : LARGEST_LOG_MEAN);
  }

  /** P(Y ≥ count). */
  static double atLeast(DiscreteDistribution law, int count) {
    return count == 0 ? 1 : law.survivalProbability(count - 1);
  }
}
