package org.gpnet.models.internal.math;

import java.util.Optional;

/**
 * The loops that a fit spends its time in. Unless a method says otherwise its length is a multiple
 * of {@link #LANES}. A <em>band</em> pairs the sites {@code source + k} and {@code target + k} in
 * the cell {@code cell + k}. A negative count marks a cell without a likelihood.
 */
public interface Loops {
  /** Arrays are padded to a multiple of this. */
  int LANES = 8;

  /** The Vector API's loops if its module is there, else the plain ones. */
  static Loops best() {
    return LoopChoice.BEST;
  }

  /** The next multiple of {@link #LANES}. */
  static int padded(int length) {
    return (length + LANES - 1) / LANES * LANES;
  }

  /** cells = left[source] × right[target]. */
  void multiply(
      double[] left, int source, double[] right, int target, double[] cells, int cell, int length);

  /** cells = left[source] + right[target]. */
  void add(
      double[] left, int source, double[] right, int target, double[] cells, int cell, int length);

  /** sum += factor × left[leftAt] × right[rightAt]. */
  void addProducts(
      double factor,
      double[] left,
      int leftAt,
      double[] right,
      int rightAt,
      double[] sum,
      int sumAt,
      int length);

  /**
   * sum += leftᵀ right, for matrices that are kept row by row and have so many columns: a multiple
   * of twice {@link #LANES}. The sum is square, and the others have so many rows.
   */
  void addCrossProduct(double[] left, double[] right, int rows, int columns, double[] sum);

  /** cells −= (x[source] − x[target])². */
  void subtractSquares(double[] x, int source, int target, double[] cells, int cell, int length);

  /** left[source] += cells, and right[target] += cells. */
  void scatter(
      double[] cells, int cell, double[] left, int source, double[] right, int target, int length);

  /** With p = cells × (x[source] − x[target]): left[source] += p, and right[target] += p. */
  void scatterDifferences(
      double[] cells,
      int cell,
      double[] x,
      double[] left,
      int source,
      double[] right,
      int target,
      int length);

  /** Replaces each value by its exponential, or by e^−700 if that is more. */
  void exp(double[] values, int length);

  /**
   * Writes the scores 1 + (y − 1)λ/(λ + θy) − rateWeight × λ.
   *
   * @return Σ (y − 1)y/(λ + θy)
   */
  double scores(
      double[] counts,
      double[] rates,
      double theta,
      double rateWeight,
      double[] scores,
      int length);

  /** Σ (slope × y + offset) log(λ + θy) − rateWeight × λ, where λ + θy is a normal number. */
  double weightedLogs(
      double[] counts,
      double[] rates,
      double theta,
      double slope,
      double offset,
      double rateWeight,
      int length);

  /** The inner product over the length of the left array, which may be any. */
  double dot(double[] left, double[] right);

  /** Replaces each value, a normal positive number, by its logarithm. */
  void log(double[] values, int length);

  /** sum += factor × values. */
  void addScaled(double factor, double[] values, double[] sum, int length);

  /** quotients = left/right. */
  void divide(double[] left, double[] right, double[] quotients, int length);

  /**
   * Writes each value to the cells of its run, which begins where the one before ends. It may write
   * to {@link #LANES} cells past the last.
   */
  void spreadRuns(double[] values, int[] ends, double[] cells);

  /** Writes the sum of each run's cells. The {@link #LANES} cells past the last must be finite. */
  void sumRuns(double[] cells, int[] ends, double[] sums);

  /** The loops of a dispersion that changes with the mean. */
  PowerLoops power();

  /** The loops that do several things in one pass, for one thread. */
  FusedLoops fused();

  /** The loops of sums of Gaussians, for one thread. */
  GaussianLoops gaussians();

  /** The loops in single precision, for one thread. Plain loops would gain nothing by them. */
  default Optional<SingleLoops> single() {
    return Optional.empty();
  }
}
