package org.gpnet.mcmc;

/** One change of coordinates, in place, on the way from a sampler to its target. For one thread. */
public interface Chart {
  /**
   * Moves the point towards the target's coordinates, and returns what that adds to the log
   * density: the log Jacobian.
   */
  double forward(double[] point);

  /** Turns a gradient after the last {@link #forward} into one before it, its addition included. */
  void pullBack(double[] gradient);

  /** Undoes {@link #forward}. */
  void inverse(double[] point);
}
