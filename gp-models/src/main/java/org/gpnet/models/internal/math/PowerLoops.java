package org.gpnet.models.internal.math;

/** The {@link Loops} of {@code gp-power}, where ρ = 1/4 + E and log E = ζ + κ log(1 + μ). */
public interface PowerLoops {
  /** Writes log(1 + μ) and E. */
  void excesses(
      double zeta, double kappa, double[] means, double[] logs, double[] excesses, int length);

  /** From μ and E, writes 1 − θ = ρ^(−1/2), the rate λ = μ (1 − θ), and λ + θy. */
  void rates(
      double[] counts,
      double[] means,
      double[] excesses,
      double[] inverseRoots,
      double[] rates,
      double[] bases,
      int length);

  /** From those, writes the derivatives of log p in log μ at a fixed E, and in log E. */
  void scores(
      double[] counts,
      double[] excesses,
      double[] inverseRoots,
      double[] rates,
      double[] bases,
      double[] scores,
      double[] slopes,
      int length);

  /** Whether λ + θ max(y, count) ≤ 0 in some cell. */
  boolean endsBefore(int count, double[] inverseRoots, double[] rates, double[] bases, int length);

  /**
   * Adds to the scores what comes through E, whose logarithm has the derivative κμ/(1 + μ) in log
   * μ, and adds the derivatives in ζ and in κ to the two sums.
   */
  void chain(
      double kappa,
      double[] means,
      double[] logs,
      double[] slopes,
      double[] scores,
      double[] sums,
      int length);
}
