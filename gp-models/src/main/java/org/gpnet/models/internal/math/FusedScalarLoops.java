package org.gpnet.models.internal.math;

/** The fused loops in plain Java. */
final class FusedScalarLoops implements FusedLoops {
  @Override
  public double scoreProducts(
      double[] counts,
      int cell,
      double theta,
      double[] left,
      double[] leftSlopes,
      int source,
      double[] right,
      double[] rightSlopes,
      int target,
      int length) {
    double sum = 0;
    for (int k = 0; k < length; k++) {
      double count = counts[cell + k];
      if (count >= 0) {
        double rate = left[source + k] * right[target + k];
        double ratio = (count - 1) / (rate + theta * count);
        double score = 1 + (ratio - 1) * rate;
        leftSlopes[source + k] += score;
        rightSlopes[target + k] += score;
        sum += ratio * count;
      }
    }
    return sum;
  }
}
