package org.gpnet.distribution.internal;

/**
 * The sum S(λ) of the Generalized Poisson formula over its support, at one negative θ = −a.
 *
 * <p>Let U(λ) = Σ (λ − ay)^y exp(ay − λ)/y!, over y ≤ λ/a. It solves the delay equation U′(λ) = U(λ
 * − a) − U(λ), so from its values at the knots 0, a, 2a, … follows
 *
 * <pre>U(ma + t) = exp(−t) Σ_j U((m − j)a) t^j/j!,   0 ≤ t ≤ a.</pre>
 *
 * <p>Then S = U(λ) + aU(λ − a) and ∂S/∂θ = λ(U(λ − 2a) − U(λ − a)). One short loop of positive
 * terms and one logarithm give the value and both derivatives.
 */
public final class Truncation {
  /** For every θ, the sum is one to double precision once λ/−θ exceeds this. */
  public static final int LONGEST_SUPPORT = 26;

  /** Zeros in front of the knots, since U vanishes at negative arguments. */
  private static final int PADDING = 2;

  private static final double[] RECIPROCALS = reciprocals();

  private final double spacing;
  private final double negligibleAbove;
  private final double[] knots;

  private Truncation(double theta) {
    spacing = -theta;
    negligibleAbove = negligibleAbove(theta);
    knots = new double[PADDING + (int) (negligibleAbove / spacing) + 1];
    double[] weights = new double[knots.length];
    weights[0] = Math.exp(theta);
    knots[PADDING] = 1;
    for (int next = 1; PADDING + next < knots.length; next++) {
      weights[next] = weights[next - 1] * spacing * RECIPROCALS[next];
      double sum = 0;
      for (int j = next - 1; j >= 0; j--) {
        sum += weights[j] * knots[PADDING + next - 1 - j];
      }
      knots[PADDING + next] = sum;
    }
  }

  /**
   * Prepares the sums at one θ in [−1, 0). The limit −1 is allowed because a sampler's θ can round
   * to it.
   */
  public static Truncation of(double theta) {
    if (!(theta >= -1 && theta < 0)) {
      throw new IllegalArgumentException("theta must be in [-1, 0), but is " + theta);
    }
    return new Truncation(theta);
  }

  /** A λ above which the sum is within 2^−53 of one. There {@code logSum} gives zeros. */
  public double negligibleAbove() {
    return negligibleAbove;
  }

  /**
   * The poles of the Laplace transform of S give |S − 1| ≤ 2 Σ_{k≥1} (a/|W_k|)^(λ/a), with W_k the
   * complex branches of Lambert's function at a·exp(a). Here |W_1| is bounded from below, and the
   * other branches by a factor.
   */
  static double negligibleAbove(double theta) {
    double logSpacing = Math.log(-theta);
    double realPart = 1.526 + theta - logSpacing;
    double logModulus = 0.5 * Math.log(Math.max(4.6 * 4.6, realPart * realPart + 9.8));
    double logPrecision = 37.43 + Math.log(1 + realPart / 4);
    return -theta * Math.max(2, logPrecision / (logModulus - logSpacing));
  }

  /** The logarithm of the sum, for λ ≥ 0. */
  public double logSum(double lambda) {
    if (!(lambda <= negligibleAbove)) {
      return 0;
    }
    int end = supportEnd(lambda);
    double offset = lambda - end * spacing;
    double weight = 1;
    double here = 0;
    double oneBack = 0;
    for (int j = 0; j <= end; j++) {
      int knot = PADDING + end - j;
      here += weight * knots[knot];
      oneBack += weight * knots[knot - 1];
      weight *= offset * RECIPROCALS[j + 1];
    }
    return Math.log(here + spacing * oneBack) - offset;
  }

  /**
   * The logarithm of the sum, for λ ≥ 0. Its derivative in log λ is written to {@code gradient[0]}
   * and its derivative in θ to {@code gradient[1]}.
   */
  public double logSum(double lambda, double[] gradient) {
    if (!(lambda <= negligibleAbove)) {
      gradient[0] = 0;
      gradient[1] = 0;
      return 0;
    }
    int end = supportEnd(lambda);
    double offset = lambda - end * spacing;
    double weight = 1;
    double here = 0;
    double oneBack = 0;
    double twoBack = 0;
    for (int j = 0; j <= end; j++) {
      int knot = PADDING + end - j;
      here += weight * knots[knot];
      oneBack += weight * knots[knot - 1];
      twoBack += weight * knots[knot - 2];
      weight *= offset * RECIPROCALS[j + 1];
    }
    double sum = here + spacing * oneBack;
    double scale = lambda / sum;
    gradient[0] = scale * (oneBack - here + spacing * (twoBack - oneBack));
    gradient[1] = scale * (twoBack - oneBack);
    return Math.log(sum) - offset;
  }

  private int supportEnd(double lambda) {
    int end = (int) (lambda / spacing);
    return end == 0 || Support.contains(end, lambda, -spacing) ? end : end - 1;
  }

  private static double[] reciprocals() {
    double[] table = new double[LONGEST_SUPPORT + 2];
    for (int n = 1; n < table.length; n++) {
      table[n] = 1.0 / n;
    }
    return table;
  }
}
