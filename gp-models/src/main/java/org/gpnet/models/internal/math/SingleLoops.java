package org.gpnet.models.internal.math;

/**
 * The {@link Loops} of a latent plane in single precision, where a vector holds twice as many
 * cells. Lengths are multiples of {@link #LANES}. For one thread.
 */
public interface SingleLoops {
  int LANES = 16;

  /** cells = left[source] + right[target] − the squared distance of the two in x and y. */
  void logRates(
      float[] left,
      float[] right,
      float[] x,
      float[] y,
      int source,
      int target,
      float[] cells,
      int cell,
      int length);

  /** Replaces each value, kept within ±60, by its exponential, to six digits. */
  void exp(float[] values, int length);

  /**
   * Replaces each rate by its score 1 + (y − 1)λ/(λ + θy) − λ.
   *
   * @return the slope in θ, Σ (y − 1)y/(λ + θy) − y
   */
  double scores(float[] counts, float theta, float[] cells);

  /** As {@link Loops#scatter}. */
  void scatter(
      float[] cells, int cell, float[] left, int source, float[] right, int target, int length);

  /** As {@link Loops#scatterDifferences}. */
  void scatterDifferences(
      float[] cells,
      int cell,
      float[] x,
      float[] left,
      int source,
      float[] right,
      int target,
      int length);
}
