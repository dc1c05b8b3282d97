package org.gpnet.models.internal.math;

/** Several of the {@link Loops} over a band in one pass, where that pays. */
public interface FusedLoops {
  /**
   * {@link Loops#multiply}, {@link Loops#scores} with a weight of one, and {@link Loops#scatter}.
   */
  double scoreProducts(
      double[] counts,
      int cell,
      double theta,
      double[] left,
      double[] leftSlopes,
      int source,
      double[] right,
      double[] rightSlopes,
      int target,
      int length);
}
