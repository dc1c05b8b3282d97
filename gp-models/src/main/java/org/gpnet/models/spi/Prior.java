package org.gpnet.models.spi;

import org.apache.commons.rng.UniformRandomProvider;
import org.gpnet.network.BadInputException;

/** The law of one number, for {@link DeclaredPriors}. */
public interface Prior {
  /** N(mean, sd²). */
  static Prior normal(double mean, double sd) {
    return new PriorLaws.Normal(mean, sd);
  }

  /** A positive number whose logarithm is N(logMean, logSd²). */
  static Prior logNormal(double logMean, double logSd) {
    return new PriorLaws.LogNormal(new PriorLaws.Normal(logMean, logSd));
  }

  /** A positive number whose density is proportional to x^(−shape−1) exp(−scale/x). */
  static Prior inverseGamma(double shape, double scale) {
    if (!(shape > 0)) {
      throw new BadInputException("an inverse gamma prior needs a shape above zero, not " + shape);
    }
    return new PriorLaws.InverseGamma(shape, scale);
  }

  /** A variance whose root is half-normal, with this mean: the square of the normal's sd. */
  static Prior halfNormalVariance(double mean) {
    return new PriorLaws.HalfNormalVariance(mean);
  }

  /** A number x between −1 and 1 for which (1 + x)/2 is Beta(a, b); uniform if both are one. */
  static Prior correlation(double a, double b) {
    if (!(a > 0 && b > 0)) {
      throw new BadInputException("a beta prior needs shapes above zero, not " + a + " and " + b);
    }
    return new PriorLaws.Correlation(a, b);
  }

  /** Where the number lives. */
  Parameter.Constraint constraint();

  /** The log density, constants included, since they may depend on other parameters. */
  double logDensity(double value);

  /** The derivative of {@link #logDensity}. */
  double slope(double value);

  /** One draw. */
  double draw(UniformRandomProvider random);
}
