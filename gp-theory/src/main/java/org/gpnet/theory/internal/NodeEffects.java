package org.gpnet.theory.internal;

/** The effects α of the nodes of a network in the propositions. */
public final class NodeEffects {
  private NodeEffects() {}

  /** Σ_{i&lt;j} exp(α_i + α_j). */
  public static double pairSum(double[] alpha) {
    double sum = 0;
    double earlier = 0;
    for (double effect : alpha) {
      double weight = Math.exp(effect);
      sum += earlier * weight;
      earlier += weight;
    }
    return sum;
  }
}
