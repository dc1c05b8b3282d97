package org.gpnet.analysis;

import java.util.Arrays;
import org.gpnet.models.internal.math.Vectors;

/**
 * What one cell adds to PSIS-LOO and WAIC (Vehtari, Gelman and Gabry, 2017), with the draws taken
 * as independent.
 *
 * @param elpdLoo the log predictive density of the cell, had it been left out
 * @param paretoK the shape of the tail of the importance ratios: NaN if they do not vary, and
 *     infinite if no tail can be fitted
 * @param logDensity the log of its mean likelihood
 * @param mean the mean of its log-likelihood
 * @param variance the variance of its log-likelihood, which is the penalty of WAIC
 */
record Pointwise(double elpdLoo, double paretoK, double logDensity, double mean, double variance) {
  private static final int SHORTEST_TAIL = 5;

  /** Of the log-likelihood in each draw. It reorders them. */
  static Pointwise of(double[] logLikelihoods) {
    int draws = logLikelihoods.length;
    double mean = Moments.mean(logLikelihoods);
    double variance = draws > 1 ? Moments.variance(logLikelihoods) : 0;
    double logDensity = Moments.logMeanExp(logLikelihoods);
    int length = Math.min(draws - 1, (int) Math.ceil(Math.min(0.2 * draws, 3 * Math.sqrt(draws))));
    sortLeast(logLikelihoods, length + 1);
    // The least likelihood has the greatest ratio, and all ratios are taken relative to that.
    double least = logLikelihoods[0];
    if (least == Double.NEGATIVE_INFINITY) {
      return new Pointwise(least, Double.POSITIVE_INFINITY, logDensity, mean, variance);
    }
    double cutoff = Math.exp(least - logLikelihoods[length]);
    if (cutoff > 1 - 1e-12 && Vectors.max(logLikelihoods) - least < 1e-9) {
      return new Pointwise(logDensity, Double.NaN, logDensity, mean, variance);
    }
    double[] excesses = new double[length];
    for (int k = 0; k < length; k++) {
      excesses[k] = Math.exp(least - logLikelihoods[length - 1 - k]) - cutoff;
    }
    ParetoTail tail =
        length < SHORTEST_TAIL || logLikelihoods[length - 1] == least
            ? new ParetoTail(Double.NaN, Double.NaN)
            : ParetoTail.fit(excesses);
    boolean fitted = Double.isFinite(tail.shape());
    double[] logTerms = new double[draws];
    double weights = 0;
    for (int draw = 0; draw < draws; draw++) {
      if (fitted && draw < length) {
        double weight = Math.min(1, cutoff + tail.quantile((length - draw - 0.5) / length));
        logTerms[draw] = Math.log(weight) + logLikelihoods[draw];
        weights += weight;
      } else {
        logTerms[draw] = least;
        weights += Math.exp(least - logLikelihoods[draw]);
      }
    }
    double elpd = Moments.logMeanExp(logTerms) + Math.log(draws / weights);
    return new Pointwise(
        elpd, fitted ? tail.shape() : Double.POSITIVE_INFINITY, logDensity, mean, variance);
  }

  /**
   * Brings the least so many values to the front, in rising order, and leaves the rest unsorted.
   */
  private static void sortLeast(double[] values, int count) {
    int low = 0;
    int high = values.length - 1;
    while (low < high) {
      double pivot = values[count - 1];
      int up = low;
      int down = high;
      while (up <= down) {
        while (values[up] < pivot) {
          up++;
        }
        while (values[down] > pivot) {
          down--;
        }
        if (up <= down) {
          double swapped = values[up];
          values[up++] = values[down];
          values[down--] = swapped;
        }
      }
      low = down < count - 1 ? up : low;
      high = up > count - 1 ? down : high;
    }
    Arrays.sort(values, 0, count);
  }
}
