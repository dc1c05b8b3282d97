package org.gpnet.models.spi;

/**
 * A term a_it + b_jt: an effect of the source and one of the target, which change from slice to
 * slice. It costs a fit one call for each node and slice, not one for each cell.
 */
public interface NodeSliceTerm extends PairTerm {
  /** A node's effect in a slice. In an undirected network it must be the same in both roles. */
  double effect(double[][] values, int slice, int node, boolean asSource);

  /** Adds the gradient of {@link #effect} times the slope. */
  default void addEffectGradient(
      double[][] values, int slice, int node, boolean asSource, double slope, double[][] gradient) {
    FiniteDifferences.addGradient(
        this, moved -> slope * effect(moved, slice, node, asSource), values, gradient);
  }

  @Override
  default double value(double[][] values, int slice, int source, int target) {
    return effect(values, slice, source, true) + effect(values, slice, target, false);
  }

  @Override
  default void addGradient(
      double[][] values, int slice, int source, int target, double slope, double[][] gradient) {
    addEffectGradient(values, slice, source, true, slope, gradient);
    addEffectGradient(values, slice, target, false, slope, gradient);
  }
}
