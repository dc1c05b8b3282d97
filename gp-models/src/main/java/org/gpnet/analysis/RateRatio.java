package org.gpnet.analysis;

/**
 * The likelihood ratio test of whether two sums of counts have the same rate. A sum of Generalized
 * Poisson counts is one too, and its long tail matters here, so no normal law stands in for it.
 *
 * @param dispersion the variance of a sum over its mean; under one it is taken as one
 */
record RateRatio(
    double count, double exposure, double earlier, double earlierExposure, double dispersion) {
  /** The root of the 95% quantile of chi-squared with one degree of freedom. */
  private static final double LIMIT = 1.959964;

  private static final double FURTHEST_LOG = 20;
  private static final int HALVINGS = 24;

  /** The rate over the earlier rate. */
  double ratio() {
    return count / exposure / (earlier / earlierExposure);
  }

  /** How many standard errors the two rates are apart. */
  double distance() {
    return distance(1);
  }

  /** A limit of the ratio's 95% profile likelihood interval: the lower for −1, the upper for 1. */
  double limit(int side) {
    if ((side < 0 ? count : earlier) == 0) {
      return side < 0 ? 0 : Double.POSITIVE_INFINITY;
    }
    double inside = Math.max(-FURTHEST_LOG, Math.min(FURTHEST_LOG, Math.log(ratio())));
    double outside = side * FURTHEST_LOG;
    for (int step = 0; step < HALVINGS; step++) {
      double middle = (inside + outside) / 2;
      if (distance(Math.exp(middle)) < LIMIT) {
        inside = middle;
      } else {
        outside = middle;
      }
    }
    return Math.exp(inside);
  }

  private double distance(double ratio) {
    double theta = 1 - 1 / Math.sqrt(Math.max(1, dispersion));
    double share = ratio * exposure / (ratio * exposure + earlierExposure);
    // The score in the log of the summed λ is concave, so Newton's steps from above cannot
    // overshoot.
    double sum = count + earlier;
    for (double step = sum; step > 1e-9 * sum; sum -= step) {
      double score =
          pull(count, share * sum, theta) + pull(earlier, (1 - share) * sum, theta) - sum;
      double slope =
          share * slopeOfPull(count, share * sum, theta)
              + (1 - share) * slopeOfPull(earlier, (1 - share) * sum, theta);
      step = score / (slope - 1);
    }
    double loss = loss(count, share * sum, theta) + loss(earlier, (1 - share) * sum, theta);
    return Math.sqrt(2 * Math.max(0, loss));
  }

  /** The score in log λ, plus λ. */
  private static double pull(double count, double lambda, double theta) {
    return count == 0 ? 0 : 1 + (count - 1) * lambda / (lambda + theta * count);
  }

  private static double slopeOfPull(double count, double lambda, double theta) {
    double base = lambda + theta * count;
    return count == 0 ? 0 : (count - 1) * theta * count / (base * base);
  }

  /** The log-likelihood at the count's own best λ, less that at this one. */
  private static double loss(double count, double lambda, double theta) {
    if (count == 0) {
      return lambda;
    }
    double half = count * (1 - theta) / 2;
    double best = half + Math.sqrt(half * half + theta * count);
    return Math.log(best / lambda)
        + (count - 1) * Math.log1p((best - lambda) / (lambda + theta * count))
        - (best - lambda);
  }
}
