package org.gpnet.models.internal.families;

import org.apache.commons.statistics.distribution.DiscreteDistribution;
import org.gpnet.distribution.GeneralizedPoisson;
import org.gpnet.distribution.internal.LogProbability;
import org.gpnet.distribution.internal.Truncation;
import org.gpnet.models.spi.CountLaw;
import org.jspecify.annotations.Nullable;

/** Generalized Poisson counts of one dispersion ratio ρ: λ = μ/√ρ and θ = 1 − 1/√ρ. */
public final class GpLaw implements CountLaw {
  private final double rho;
  private final double theta;
  private final double logRateShift;
  private final @Nullable Truncation truncation;

  public GpLaw(double rho) {
    this.rho = rho;
    this.theta = 1 - 1 / Math.sqrt(rho);
    this.logRateShift = -Math.log(rho) / 2;
    this.truncation = theta < 0 && theta > -1 ? Truncation.of(theta) : null;
  }

  public double rho() {
    return rho;
  }

  public double theta() {
    return theta;
  }

  /** Whether rounding has left θ inside (−1, 1). */
  public boolean isValid() {
    return Math.abs(theta) < 1;
  }

  /** log λ − log μ. */
  public double logRateShift() {
    return logRateShift;
  }

  /** The correction for a support that ends; null unless θ is negative. */
  public @Nullable Truncation truncation() {
    return truncation;
  }

  @Override
  public double logProbability(int count, double logMean) {
    return isValid()
        ? LogProbability.of(count, Math.exp(logMean + logRateShift), theta)
        : Double.NEGATIVE_INFINITY;
  }

  /** log p + log y!, by the quick formula: good for ratios, though it cancels for large counts. */
  public double logKernel(int count, double logMean) {
    double logRate = logMean + logRateShift;
    double rate = Math.exp(logRate);
    double base = rate + theta * count;
    if (!isValid() || (count > 0 && !(base > 0))) {
      return Double.NEGATIVE_INFINITY;
    }
    double value = count == 0 ? -rate : logRate + (count - 1) * Math.log(base) - base;
    return truncation != null && rate < truncation.negligibleAbove()
        ? value - truncation.logSum(rate)
        : value;
  }

  /** s = 1 + (y − 1)λ/(λ + θy) − λ, less the slope of the log of the truncated sum. */
  @Override
  public double score(int count, double logMean) {
    double rate = Math.exp(logMean + logRateShift);
    double score = count == 0 ? -rate : 1 + (count - 1) * rate / (rate + theta * count) - rate;
    if (truncation != null && rate < truncation.negligibleAbove()) {
      double[] gradient = new double[2];
      truncation.logSum(rate, gradient);
      score -= gradient[0];
    }
    return score;
  }

  /** −∂s/∂η = λ − (y − 1)λθy/(λ + θy)², without the truncation. */
  public double curvature(int count, double rate) {
    double base = rate + theta * count;
    return count == 0 ? rate : rate - (count - 1) * rate * theta * count / (base * base);
  }

  @Override
  public DiscreteDistribution distribution(double logMean) {
    double rate = Math.max(Math.exp(logMean + logRateShift), Double.MIN_NORMAL);
    return GeneralizedPoisson.of(rate, theta);
  }
}
