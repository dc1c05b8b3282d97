package org.gpnet.mcmc.diagnostics;

import org.apache.commons.math3.special.Erf;

/** Blom's normal scores, Φ⁻¹((rank − 3/8)/(count + 1/4)). */
final class NormalScores {
  /** The variables of a fit all have the same number of draws, so one table is enough. */
  private static volatile double[] latest = new double[0];

  private NormalScores() {}

  /** The scores of the ranks 1 to count. The array is shared and must not be changed. */
  static double[] forCount(int count) {
    double[] scores = latest;
    if (scores.length != count) {
      scores = new double[count];
      for (int index = 0; index < count / 2; index++) {
        scores[index] = ofRank(index + 1, count);
        scores[count - 1 - index] = -scores[index];
      }
      latest = scores;
    }
    return scores;
  }

  static double ofRank(double rank, int count) {
    return Math.sqrt(2) * Erf.erfInv((2 * rank - count - 1) / (count + 0.25));
  }
}
