package org.gpnet.models.spi;

/**
 * A Gaussian prior of a sequence with a tridiagonal precision matrix: x_1 ~ N(0, startSd²), and x_t
 * ~ N(persistence × x_{t−1}, stepSd²). An infinite {@code startSd} leaves the first value free.
 */
public record MarkovPrior(double startSd, double persistence, double stepSd) {
  /** Independent N(0, sd²) values. */
  public static MarkovPrior independent(double sd) {
    return new MarkovPrior(sd, 0, sd);
  }

  /** A random walk. */
  public static MarkovPrior randomWalk(double startSd, double stepSd) {
    return new MarkovPrior(startSd, 1, stepSd);
  }

  /** N(0, sd²) values, each with this correlation to the one before: a stationary AR(1). */
  public static MarkovPrior stationary(double sd, double correlation) {
    return new MarkovPrior(sd, correlation, sd * Math.sqrt(1 - correlation * correlation));
  }
}
