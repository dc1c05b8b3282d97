package org.gpnet.models.internal.families;

import org.apache.commons.statistics.distribution.DiscreteDistribution;
import org.gpnet.distribution.internal.LogProbability;
import org.gpnet.models.internal.math.RisingFactorial;
import org.gpnet.models.spi.CountLaw;

/** p(y) = Γ(y + φ)/(Γ(φ) y!) r^y/(1 + r)^(y + φ), with r = μ/φ. */
public record NegativeBinomialLaw(double phi) implements CountLaw {
  /** Whether φ is in the range in which 1 + r keeps enough digits. */
  public boolean isValid() {
    return phi > 1e-100 && phi < 1e12;
  }

  @Override
  public double logProbability(int count, double logMean) {
    double logRatio = logMean - Math.log(phi);
    double value = -(count + phi) * Math.log1p(Math.exp(logRatio));
    if (count > 0) {
      value +=
          RisingFactorial.log(phi, count) - LogProbability.logFactorial(count) + count * logRatio;
    }
    return isValid() && !Double.isNaN(value) ? value : Double.NEGATIVE_INFINITY;
  }

  @Override
  public double score(int count, double logMean) {
    double mean = Math.exp(logMean);
    return (count - mean) / (1 + mean / phi);
  }

  @Override
  public DiscreteDistribution distribution(double logMean) {
    return new NegativeBinomial(this, logMean);
  }
}
