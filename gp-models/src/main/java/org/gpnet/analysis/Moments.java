package org.gpnet.analysis;

import java.util.Arrays;
import org.gpnet.models.internal.math.Vectors;

/** Sums over plain arrays. */
final class Moments {
  private Moments() {}

  static double mean(double[] values) {
    return Vectors.sum(values) / values.length;
  }

  /** With the divisor n − 1. */
  static double variance(double[] values) {
    double mean = mean(values);
    double sum = 0;
    for (double value : values) {
      sum += (value - mean) * (value - mean);
    }
    return sum / (values.length - 1);
  }

  /** Between the two values nearest in rank, as R's default. It leaves the values as they are. */
  static double quantile(double[] values, double share) {
    double[] sorted = values.clone();
    Arrays.sort(sorted);
    double rank = share * (sorted.length - 1);
    double lower = sorted[(int) rank];
    return lower + (rank - Math.floor(rank)) * (sorted[(int) Math.ceil(rank)] - lower);
  }

  /** The logarithm of the mean of the exponentials, without underflow. */
  static double logMeanExp(double[] logs) {
    double most = Vectors.max(logs);
    if (Double.isInfinite(most)) {
      return most;
    }
    double sum = 0;
    for (double log : logs) {
      sum += Math.exp(log - most);
    }
    return most + Math.log(sum / logs.length);
  }
}
