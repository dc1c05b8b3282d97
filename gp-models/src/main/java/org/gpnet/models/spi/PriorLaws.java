package org.gpnet.models.spi;

import org.apache.commons.math3.special.Beta;
import org.apache.commons.math3.special.Gamma;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.AhrensDieterMarsagliaTsangGammaSampler;
import org.apache.commons.rng.sampling.distribution.ChengBetaSampler;
import org.gpnet.mcmc.Streams;
import org.gpnet.models.spi.Parameter.Constraint;

/**
 * The laws behind {@link Prior}'s factories. A scale may be a sampled value that has underflowed,
 * so a bad one gives a density of NaN, which samplers reject, and no exception.
 */
final class PriorLaws {
  private static final double LOG_ROOT_TWO_PI = Math.log(2 * Math.PI) / 2;

  private PriorLaws() {}

  record Normal(double mean, double sd) implements Prior {
    @Override
    public Constraint constraint() {
      return Constraint.NONE;
    }

    @Override
    public double logDensity(double value) {
      double score = (value - mean) / sd;
      return -score * score / 2 - Math.log(sd) - LOG_ROOT_TWO_PI;
    }

    @Override
    public double slope(double value) {
      return (mean - value) / (sd * sd);
    }

    @Override
    public double draw(UniformRandomProvider random) {
      return mean + sd * Streams.gaussian(random);
    }
  }

  record LogNormal(Normal ofLog) implements Prior {
    @Override
    public Constraint constraint() {
      return Constraint.POSITIVE;
    }

    @Override
    public double logDensity(double value) {
      return ofLog.logDensity(Math.log(value)) - Math.log(value);
    }

    @Override
    public double slope(double value) {
      return (ofLog.slope(Math.log(value)) - 1) / value;
    }

    @Override
    public double draw(UniformRandomProvider random) {
      return Math.exp(ofLog.draw(random));
    }
  }

  record InverseGamma(double shape, double scale) implements Prior {
    @Override
    public Constraint constraint() {
      return Constraint.POSITIVE;
    }

    @Override
    public double logDensity(double value) {
      return shape * Math.log(scale / value)
          - Math.log(value)
          - scale / value
          - Gamma.logGamma(shape);
    }

    @Override
    public double slope(double value) {
      return (scale / value - shape - 1) / value;
    }

    @Override
    public double draw(UniformRandomProvider random) {
      return scale / AhrensDieterMarsagliaTsangGammaSampler.of(random, shape, 1).sample();
    }
  }

  record HalfNormalVariance(double mean) implements Prior {
    @Override
    public Constraint constraint() {
      return Constraint.POSITIVE;
    }

    @Override
    public double logDensity(double value) {
      return -value / (2 * mean) - Math.log(value * mean) / 2 - LOG_ROOT_TWO_PI;
    }

    @Override
    public double slope(double value) {
      return -(1 / mean + 1 / value) / 2;
    }

    @Override
    public double draw(UniformRandomProvider random) {
      return mean * Math.pow(Streams.gaussian(random), 2);
    }
  }

  record Correlation(double a, double b) implements Prior {
    @Override
    public Constraint constraint() {
      return Constraint.CORRELATION;
    }

    @Override
    public double logDensity(double value) {
      return (a - 1) * Math.log1p(value)
          + (b - 1) * Math.log1p(-value)
          - (a + b - 1) * Math.log(2)
          - Beta.logBeta(a, b);
    }

    @Override
    public double slope(double value) {
      return (a - 1) / (1 + value) - (b - 1) / (1 - value);
    }

    @Override
    public double draw(UniformRandomProvider random) {
      return 2 * ChengBetaSampler.of(random, a, b).sample() - 1;
    }
  }
}
