package org.gpnet.mcmc;

/** The inner product of two arrays of one length. A program with vector loops can bring its own. */
@FunctionalInterface
public interface InnerProduct {
  /** A plain loop. */
  InnerProduct PLAIN = Phase::dot;

  /** Σ left_k right_k. */
  double dot(double[] left, double[] right);
}
