package org.gpnet.mcmc;

/** Chains that warm up together, and what they learn between the windows of {@link Warmup}. */
public interface Adaptation {
  /** One chain in one window. */
  @FunctionalInterface
  interface Step {
    /** Takes one step of this size, and returns the acceptance probability to tune the size by. */
    double take(double stepSize);
  }

  /** Begins a window of so many iterations for one chain. Chains begin and step in parallel. */
  Step begin(int chain, int iterations, double stepSize);

  /** Learns from the window that has ended, in which the chains found this step size. */
  default void learn(double stepSize, boolean last) {}
}
