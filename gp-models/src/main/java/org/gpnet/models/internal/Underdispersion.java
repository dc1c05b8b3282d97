package org.gpnet.models.internal;

/**
 * A family that can be underdispersed. Its support then ends, so a count past the end makes the
 * posterior zero, and samplers must take care.
 */
public interface Underdispersion {
  /** The place of ζ, the logarithm of ρ − 1/4 at small means; −1 if ρ is fixed. */
  int ratioParameter();

  /** Whether ρ is under one at some mean up to the largest, or so near that a move may go there. */
  boolean isNearUnderdispersion(double[][] values, double largestMean);
}
