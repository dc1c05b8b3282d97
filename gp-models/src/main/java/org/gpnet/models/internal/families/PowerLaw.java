package org.gpnet.models.internal.families;

import org.apache.commons.statistics.distribution.DiscreteDistribution;
import org.gpnet.distribution.GeneralizedPoisson;
import org.gpnet.distribution.internal.LogProbability;
import org.gpnet.models.spi.CountLaw;

/** Generalized Poisson counts with ρ = 1/4 + exp(ζ) (1 + μ)^κ. */
public record PowerLaw(double zeta, double kappa) implements CountLaw {
  /** A draw's θ is kept this far inside (−1, 1), where rounding would take it to an end. */
  private static final double MARGIN = 1e-12;

  /** 1/√ρ, which is 1 − θ and λ/μ. */
  private double inverseRoot(double mean) {
    return 1 / Math.sqrt(0.25 + Math.exp(zeta + kappa * Math.log1p(mean)));
  }

  @Override
  public double logProbability(int count, double logMean) {
    double mean = Math.exp(logMean);
    double inverseRoot = inverseRoot(mean);
    return inverseRoot > 0
        ? LogProbability.of(count, mean * inverseRoot, 1 - inverseRoot)
        : Double.NEGATIVE_INFINITY;
  }

  @Override
  public DiscreteDistribution distribution(double logMean) {
    double mean = Math.exp(logMean);
    double inverseRoot = Math.max(MARGIN, Math.min(2 - MARGIN, inverseRoot(mean)));
    return GeneralizedPoisson.of(Math.max(mean * inverseRoot, Double.MIN_NORMAL), 1 - inverseRoot);
  }
}
