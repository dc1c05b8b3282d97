package org.gpnet.theory;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.Arrays;
import org.apache.commons.math3.util.MathArrays;
import org.apache.commons.rng.UniformRandomProvider;
import org.gpnet.mcmc.Streams;
import org.gpnet.theory.internal.NodeEffects;

/** Cumulants of a count and of the average strength S̄, without the truncation at θ &lt; 0. */
public final class Cumulants {
  private Cumulants() {}

  /**
   * κ_j = λ Σ_{ℓ=1..j} S(j, ℓ) (−θ)^(ℓ−1) p_ℓ(−θ) / (1 − θ)^(2ℓ−1), with the Stirling numbers of
   * the second kind, p₁ = 1 and p_{ℓ+1}(x) = (1 + x) p_ℓ′(x) − (ℓx + 3ℓ − 1) p_ℓ(x).
   */
  public static double ofCount(int order, double lambda, double theta) {
    Require.that(order >= 1, "order must be 1 or more", order);
    Require.that(
        lambda > 0 && Double.isFinite(lambda), "lambda must be positive and finite", lambda);
    Require.theta(theta);
    // The terms alternate when θ is negative, and cancel to many digits.
    MathContext precision = new MathContext(40 + 2 * order);
    BigDecimal x = new BigDecimal(-theta);
    BigInteger[] stirling = stirlingNumbers(order);
    BigInteger[] polynomial = {BigInteger.ONE};
    BigDecimal sum = BigDecimal.ZERO;
    for (int term = 1; term <= order; term++) {
      BigDecimal value = BigDecimal.ZERO;
      for (int power = polynomial.length - 1; power >= 0; power--) {
        value = value.multiply(x).add(new BigDecimal(polynomial[power]), precision);
      }
      value = value.multiply(new BigDecimal(stirling[term])).multiply(x.pow(term - 1, precision));
      sum =
          sum.add(
              value.divide(BigDecimal.ONE.add(x).pow(2 * term - 1, precision), precision),
              precision);
      polynomial = nextPolynomial(polynomial, term);
    }
    return lambda * sum.doubleValue();
  }

  /** Proposition 4: given α and f, κ_j(S̄) = (2/N)^j κ_j(1, θ) Σ_{i&lt;j} λ_ij. */
  public static double ofAverageStrength(int order, double[] alpha, double level, double theta) {
    double lambda = Strength.pairTotalLaw(alpha, level, theta).getLambda();
    return Math.pow(2.0 / alpha.length, order) * ofCount(order, lambda, theta);
  }

  /** The mean of {@link #ofAverageStrength} over α and f. */
  public static double mean(int order, Ensemble networks) {
    return factor(order, networks) * Strength.expectedAverage(networks) * networks.nodes() / 2;
  }

  /** The mean of the square of {@link #ofAverageStrength} over α and f. */
  public static double secondMoment(int order, Ensemble networks) {
    double nodes = networks.nodes();
    double meanSum = nodes * (nodes - 1) / 2 * Math.exp(networks.alphaVariance());
    double sumVariance = Strength.pairSumVariance(networks.nodes(), networks.alphaVariance()) / 4;
    return Math.pow(factor(order, networks), 2)
        * Math.exp(2 * networks.level() + 2 * networks.levelVariance())
        * (sumVariance + meanSum * meanSum);
  }

  /** The mean of any power of {@link #ofAverageStrength} over so many draws of α and f. */
  public static Estimate simulatedMoment(
      int order, int power, Ensemble networks, int draws, UniformRandomProvider random) {
    Require.that(power >= 1, "power must be 1 or more", power);
    Require.that(draws >= 2, "draws must be 2 or more", draws);
    double factor = factor(order, networks);
    double[] alpha = new double[networks.nodes()];
    double[] powers = new double[draws];
    for (int draw = 0; draw < draws; draw++) {
      Streams.fillGaussian(random, alpha);
      MathArrays.scaleInPlace(Math.sqrt(networks.alphaVariance()), alpha);
      double level =
          networks.level() + Math.sqrt(networks.levelVariance()) * Streams.gaussian(random);
      double sumOfMeans = NodeEffects.pairSum(alpha) * Math.exp(level);
      powers[draw] = Math.pow(factor * sumOfMeans, power);
    }
    return Estimate.ofMean(powers);
  }

  /** κ_j(S̄) over the sum of the pairs' means. */
  private static double factor(int order, Ensemble networks) {
    return Math.pow(2.0 / networks.nodes(), order)
        * ofCount(order, 1 - networks.theta(), networks.theta());
  }

  private static BigInteger[] stirlingNumbers(int order) {
    BigInteger[] row = new BigInteger[order + 1];
    Arrays.fill(row, BigInteger.ZERO);
    row[1] = BigInteger.ONE;
    for (int size = 2; size <= order; size++) {
      for (int blocks = size; blocks >= 1; blocks--) {
        row[blocks] = row[blocks].multiply(BigInteger.valueOf(blocks)).add(row[blocks - 1]);
      }
    }
    return row;
  }

  private static BigInteger[] nextPolynomial(BigInteger[] coefficients, long index) {
    BigInteger[] next = new BigInteger[coefficients.length + 1];
    Arrays.fill(next, BigInteger.ZERO);
    for (int power = 0; power < coefficients.length; power++) {
      BigInteger coefficient = coefficients[power];
      if (power > 0) {
        next[power - 1] = next[power - 1].add(coefficient.multiply(BigInteger.valueOf(power)));
      }
      next[power] =
          next[power].add(coefficient.multiply(BigInteger.valueOf(power - 3 * index + 1)));
      next[power + 1] = next[power + 1].subtract(coefficient.multiply(BigInteger.valueOf(index)));
    }
    return next;
  }
}
