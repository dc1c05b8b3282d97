package org.gpnet.mcmc;

import java.util.concurrent.CancellationException;

/** Hears of a run's progress, and can stop it. It is called from several threads at once. */
public interface Monitor {
  /** Hears nothing and never stops a run. */
  Monitor SILENT = new Monitor() {};

  /** A phase such as "warm-up" begins, of so many steps over all chains. */
  default void begin(String phase, long steps) {}

  /** As {@link #begin(String, long)}, with so many steps of about that cost expected after it. */
  default void begin(String phase, long steps, long later) {
    begin(phase, steps);
  }

  /** One step of the current phase is done. */
  default void advance() {}

  /** Whether the run should end, with a {@link CancellationException}, after its current step. */
  default boolean isCancelled() {
    return false;
  }

  /** Ends the run if it is cancelled. Samplers call this between steps. */
  default void checkCancelled() {
    if (isCancelled()) {
      throw new CancellationException("the run was cancelled");
    }
  }
}
