package org.gpnet.models.spi;

/**
 * A part of the mean that is carried over from earlier counts, and is added to what is new:
 *
 * <pre>μ_ijt = exp(terms of the slice) × (Σ_k weight_k × amount_ijtk + exp(all other terms))</pre>
 *
 * <p>Its effects as a {@link NodeTerm} belong to the other terms. A model has one at most.
 */
public interface CarryoverTerm extends NodeTerm {
  /** The place among the parameters of the weights, which are positive. */
  int weightParameter();

  /**
   * Writes one amount for each weight, from the counts before the slice. None is negative, and all
   * are zero for a pair that has had no count in either direction.
   */
  void amounts(History history, int slice, int source, int target, double[] amounts);
}
