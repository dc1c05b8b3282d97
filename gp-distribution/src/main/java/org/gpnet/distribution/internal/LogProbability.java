package org.gpnet.distribution.internal;

/**
 * The Generalized Poisson log-pmf as static functions that neither allocate nor throw.
 *
 * <p>With the rate m = λ + θy, the formula is λ/m times a Poisson(m) probability. Large counts use
 * the saddle-point form of the latter, in which no large terms cancel.
 */
public final class LogProbability {
  private static final double HALF_LOG_TWO_PI = 0.9189385332046728;
  private static final int SADDLE_POINT_FROM = 24;
  private static final double[] LOG_FACTORIALS = logFactorials(1024);

  private LogProbability() {}

  /**
   * The log-probability of y, renormalised when θ is negative. It is −∞ outside the support, and
   * when λ is negative, infinite or NaN or θ is outside [−1, 1]. At λ = 0 all mass is at zero.
   */
  public static double of(int y, double lambda, double theta) {
    if (y < 0 || !(lambda >= 0 && lambda < Double.POSITIVE_INFINITY && Math.abs(theta) <= 1)) {
      return Double.NEGATIVE_INFINITY;
    }
    if (lambda == 0) {
      return y == 0 ? 0 : Double.NEGATIVE_INFINITY;
    }
    double formula = unnormalised(y, lambda, theta);
    return theta < 0 ? formula - logSum(lambda, theta) : formula;
  }

  /**
   * The logarithm of λ(λ + θy)^(y−1) exp(−λ − θy)/y! for valid parameters. From 24 upward y need
   * not be whole.
   */
  public static double unnormalised(double y, double lambda, double theta) {
    if (y == 0) {
      return -lambda;
    }
    if (theta < 0 && !Support.contains(y, lambda, theta)) {
      return Double.NEGATIVE_INFINITY;
    }
    double rate = Math.fma(theta, y, lambda);
    if (y < SADDLE_POINT_FROM) {
      return Math.log(lambda) + (y - 1) * Math.log(rate) - rate - LOG_FACTORIALS[(int) y];
    }
    double share = lambda / (rate * Math.sqrt(y));
    double logShare =
        share >= Double.MIN_NORMAL && share < Double.POSITIVE_INFINITY
            ? Math.log(share)
            : Math.log(lambda) - Math.log(rate) - 0.5 * Math.log(y);
    return logShare
        - HALF_LOG_TWO_PI
        - stirlingRemainder(y)
        - deviance(y, rate, excess(y, lambda, theta));
  }

  /**
   * The logarithm of the formula's sum over the support, term by term. For many λ at one θ, {@link
   * Truncation} is faster.
   */
  public static double logSum(double lambda, double theta) {
    if (theta >= 0
        || lambda > -theta * Truncation.LONGEST_SUPPORT
        || lambda > Truncation.negligibleAbove(theta)) {
      return 0;
    }
    double growth = Math.exp(-theta);
    double coefficient = lambda;
    double sumAboveZero = 0;
    for (int y = 1; Support.contains(y, lambda, theta); y++) {
      coefficient *= growth / y;
      sumAboveZero += coefficient * power(lambda + theta * y, y - 1);
    }
    return Math.log1p(sumAboveZero) - lambda;
  }

  /**
   * As {@link #logSum(double, double)} for a negative θ. Its derivative in log λ is written to
   * {@code gradient[0]} and its derivative in θ to {@code gradient[1]}.
   */
  public static double logSum(double lambda, double theta, double[] gradient) {
    // The sums leave out the factor exp(−λ) of every term.
    double growth = Math.exp(-theta);
    double coefficient = lambda;
    double sumAboveZero = 0;
    double rateSlope = 0;
    double thetaSlope = 0;
    for (int y = 1; Support.contains(y, lambda, theta); y++) {
      coefficient *= growth / y;
      double rate = lambda + theta * y;
      double lower = y == 1 ? 0 : coefficient * power(rate, y - 2);
      double term = y == 1 ? coefficient : lower * rate;
      sumAboveZero += term;
      rateSlope += term + (y - 1) * lower * lambda;
      thetaSlope += y * ((y - 1) * lower - term);
    }
    gradient[0] = rateSlope / (1 + sumAboveZero) - lambda;
    gradient[1] = thetaSlope / (1 + sumAboveZero);
    return Math.log1p(sumAboveZero) - lambda;
  }

  /** The logarithm of n!, for n ≥ 0. */
  public static double logFactorial(int n) {
    return n < LOG_FACTORIALS.length ? LOG_FACTORIALS[n] : stirling(n);
  }

  /** A power with a small exponent that is not negative, by repeated squaring. */
  public static double power(double base, int exponent) {
    double result = 1;
    double square = base;
    for (int bits = exponent; bits > 0; bits >>= 1) {
      if ((bits & 1) != 0) {
        result *= square;
      }
      square *= square;
    }
    return result;
  }

  /** λ + θy − y, with the rounding errors of the product and the sum added back. */
  private static double excess(double y, double lambda, double theta) {
    double product = theta * y;
    double sum = lambda + product;
    double productPart = sum - lambda;
    double sumError = (lambda - (sum - productPart)) + (product - productPart);
    return (sum - y) + (sumError + Math.fma(theta, y, -product));
  }

  /** y log(y/rate) + rate − y, where excess is rate − y. */
  private static double deviance(double y, double rate, double excess) {
    double ratio = excess / (y + rate);
    if (Math.abs(ratio) > 0.1) {
      double quotient = rate / y;
      return excess
          - y * (quotient >= Double.MIN_NORMAL ? Math.log(quotient) : Math.log(rate) - Math.log(y));
    }
    // log(rate/y) = 2 atanh(ratio), whose leading term cancels exactly.
    double square = ratio * ratio;
    double high = 1.0 / 11 + square * (1.0 / 13 + square * (1.0 / 15 + square / 17));
    double series =
        1.0 / 3 + square * (1.0 / 5 + square * (1.0 / 7 + square * (1.0 / 9 + square * high)));
    return ratio * (excess - 2 * y * square * series);
  }

  private static double stirling(double n) {
    return (n + 0.5) * Math.log(n) - n + HALF_LOG_TWO_PI + stirlingRemainder(n);
  }

  private static double stirlingRemainder(double n) {
    double inverse = 1 / n;
    double square = inverse * inverse;
    double high = 1.0 / 1260 - square * (1.0 / 1680 - square * (1.0 / 1188));
    return inverse * (1.0 / 12 - square * (1.0 / 360 - square * high));
  }

  private static double[] logFactorials(int length) {
    double[] table = new double[length];
    double factorial = 1;
    for (int n = 1; n < SADDLE_POINT_FROM; n++) {
      factorial *= n;
      table[n] = Math.log(factorial);
    }
    for (int n = SADDLE_POINT_FROM; n < length; n++) {
      table[n] = stirling(n);
    }
    return table;
  }
}
