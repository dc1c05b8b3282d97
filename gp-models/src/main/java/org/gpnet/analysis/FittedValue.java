package org.gpnet.analysis;

/**
 * An observed count beside its posterior predictive distribution. Slices and nodes count from zero.
 *
 * @param slice the slice of the cell
 * @param source its source
 * @param target its target
 * @param count the observed count
 * @param predicted the posterior mean of the cell, and the quantiles of a new count of it
 * @param tail the predictive probability of a count at least as far out on the same side: the
 *     lesser of P(Y ≤ count) and P(Y ≥ count)
 */
public record FittedValue(
    int slice, int source, int target, int count, Interval predicted, double tail) {}
