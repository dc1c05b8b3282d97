package org.gpnet.models.internal.families;

import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.AhrensDieterMarsagliaTsangGammaSampler;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.apache.commons.statistics.distribution.BetaDistribution;
import org.apache.commons.statistics.distribution.DiscreteDistribution;
import org.gpnet.distribution.GeneralizedPoisson;

/** The negative binomial distribution of any real size, where Commons has only whole ones. */
final class NegativeBinomial implements DiscreteDistribution {
  /** A greater Poisson mean is cut to this, so that a draw stays inside an int. */
  private static final double LARGEST_RATE = 2e9;

  private final NegativeBinomialLaw law;
  private final double logMean;
  private final double mean;
  private final double phi;

  NegativeBinomial(NegativeBinomialLaw law, double logMean) {
    this.law = law;
    this.logMean = logMean;
    this.mean = Math.max(Math.exp(logMean), Double.MIN_NORMAL);
    this.phi = law.phi();
  }

  @Override
  public double probability(int count) {
    return Math.exp(logProbability(count));
  }

  @Override
  public double logProbability(int count) {
    return count < 0 ? Double.NEGATIVE_INFINITY : law.logProbability(count, logMean);
  }

  @Override
  public double cumulativeProbability(int count) {
    return count < 0 ? 0 : tail(count, true);
  }

  @Override
  public double survivalProbability(int count) {
    return count < 0 ? 1 : tail(count, false);
  }

  /** P(Y ≤ y) = I_p(φ, y + 1), by the smaller of p and 1 − p, which keeps its digits. */
  private double tail(int count, boolean lower) {
    boolean mirrored = mean < phi;
    BetaDistribution beta =
        mirrored ? BetaDistribution.of(count + 1.0, phi) : BetaDistribution.of(phi, count + 1.0);
    double share = Math.min(mean, phi) / (mean + phi);
    return lower == mirrored ? beta.survivalProbability(share) : beta.cumulativeProbability(share);
  }

  @Override
  public int inverseCumulativeProbability(double probability) {
    if (!(probability >= 0 && probability <= 1)) {
      throw new IllegalArgumentException("not a probability: " + probability);
    }
    int low = probability == 1 ? Integer.MAX_VALUE : 0;
    int high = Integer.MAX_VALUE;
    while (low < high) {
      // Doubling first, since most quantiles are small.
      int middle = (int) Math.min(2L * low + 1, (low + high) >>> 1);
      if (cumulativeProbability(middle) < probability) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  @Override
  public double getMean() {
    return mean;
  }

  @Override
  public double getVariance() {
    return mean + mean * mean / phi;
  }

  @Override
  public int getSupportLowerBound() {
    return 0;
  }

  @Override
  public int getSupportUpperBound() {
    return Integer.MAX_VALUE;
  }

  @Override
  public Sampler createSampler(UniformRandomProvider random) {
    ContinuousSampler gamma = AhrensDieterMarsagliaTsangGammaSampler.of(random, phi, 1);
    return () -> {
      double rate = Math.min(gamma.sample() * mean / phi, LARGEST_RATE);
      return rate > Double.MIN_NORMAL
          ? GeneralizedPoisson.of(rate, 0).createSampler(random).sample()
          : 0;
    };
  }
}
