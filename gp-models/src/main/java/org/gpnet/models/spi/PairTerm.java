package org.gpnet.models.spi;

/** A term that can differ from cell to cell. */
public non-sealed interface PairTerm extends Term {
  /** The term in one cell. */
  double value(double[][] values, int slice, int source, int target);

  /** Adds the gradient of {@link #value} times the slope. */
  default void addGradient(
      double[][] values, int slice, int source, int target, double slope, double[][] gradient) {
    FiniteDifferences.addGradient(
        this, moved -> slope * value(moved, slice, source, target), values, gradient);
  }

  /**
   * The term for other counts than the network's own, such as simulated ones. A term that reads the
   * counts before a cell starts from {@link History#of} the network, and gives a copy here.
   */
  default PairTerm given(History history) {
    return this;
  }
}
