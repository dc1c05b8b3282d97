package org.gpnet.theory;

import java.util.OptionalDouble;
import org.gpnet.distribution.GeneralizedPoisson;
import org.gpnet.theory.internal.NodeEffects;

/**
 * The strength of a network. S̄ = (1/N) Σ_i Σ_{j≠i} Y_ij is the average strength, γ = exp(σ²_α) and
 * w = exp(σ²_f). For θ &lt; 0 these formulas ignore the truncation, which matters at small means.
 */
public final class Strength {
  private Strength() {}

  /** Proposition 1: the law of Σ_{i&lt;j} Y_ij given α and f. The total strength is twice that. */
  public static GeneralizedPoisson pairTotalLaw(double[] alpha, double level, double theta) {
    Require.that(alpha.length >= 2, "the number of nodes must be 2 or more", alpha.length);
    Require.theta(theta);
    return GeneralizedPoisson.of((1 - theta) * Math.exp(level) * NodeEffects.pairSum(alpha), theta);
  }

  /** Proposition 5: E S̄ = (N − 1) γ e^f √w. */
  public static double expectedAverage(Ensemble networks) {
    return (networks.nodes() - 1) * meanCount(networks);
  }

  /**
   * Proposition 5: D = Var S̄ / E S̄ = 2ρ/N + η [2w(γ − 1)(2N + γ − 3)/N + (N − 1)(w − 1)], η = γ
   * e^f √w.
   */
  public static double dispersionIndex(Ensemble networks) {
    double nodes = networks.nodes();
    double rho = Math.pow(1 - networks.theta(), -2);
    double excess = Math.expm1(networks.alphaVariance());
    double ofEffects =
        2 * Math.exp(networks.levelVariance()) * excess * (2 * nodes + excess - 2) / nodes;
    double ofLevel = (nodes - 1) * Math.expm1(networks.levelVariance());
    return 2 * rho / nodes + meanCount(networks) * (ofEffects + ofLevel);
  }

  /** Proposition A.1: Var Σ_i Σ_{j≠i} exp(α_i + α_j) = 2N(N − 1)γ²(γ − 1)(2N + γ − 3). */
  public static double pairSumVariance(int nodes, double alphaVariance) {
    Require.that(nodes >= 2, "nodes must be 2 or more", nodes);
    Require.variance("alphaVariance", alphaVariance);
    double gamma = Math.exp(alphaVariance);
    return 2.0
        * nodes
        * (nodes - 1)
        * gamma
        * gamma
        * Math.expm1(alphaVariance)
        * (2.0 * nodes + gamma - 3);
  }

  /**
   * E S̄ when the squared distance of independent positions x_i ~ N(m, s² I) is taken off the log
   * mean. Since |x_i − x_j|² is 2s² times a χ² variable of d degrees, it is (1 + 4s²)^(−d/2) times
   * {@link #expectedAverage}.
   *
   * @param positionVariance s²; in slice t of a walk, the start's variance plus (t − 1) σ²_x
   */
  public static double expectedAverageInLatentSpace(
      Ensemble networks, int dimensions, double positionVariance) {
    Require.that(dimensions >= 1, "dimensions must be 1 or more", dimensions);
    Require.variance("positionVariance", positionVariance);
    return expectedAverage(networks) * Math.pow(1 + 4 * positionVariance, -dimensions / 2.0);
  }

  /**
   * The θ, in place of the ensemble's own, that gives this dispersion index; empty if none does.
   */
  public static OptionalDouble thetaAtDispersionIndex(Ensemble networks, double index) {
    double rho = 1 + (index - dispersionIndex(networks.withTheta(0))) * networks.nodes() / 2;
    return valid(1 - 1 / Math.sqrt(rho));
  }

  /**
   * The θ that gives this expected average strength while the rates λ_ij, not the means, stay those
   * of the ensemble; empty if none does. At fixed means the strength does not depend on θ.
   */
  public static OptionalDouble thetaAtExpectedAverage(Ensemble networks, double strength) {
    return valid(1 - (1 - networks.theta()) * expectedAverage(networks) / strength);
  }

  private static OptionalDouble valid(double theta) {
    return Math.abs(theta) < 1 ? OptionalDouble.of(theta) : OptionalDouble.empty();
  }

  private static double meanCount(Ensemble networks) {
    return Math.exp(networks.alphaVariance() + networks.level() + networks.levelVariance() / 2);
  }
}
