package org.gpnet.fit;

import org.gpnet.mcmc.Monitor;

/** Tells the monitor of a new fit how many iterations are expected after each phase of them. */
final class Foresight implements Monitor {
  private final Monitor monitor;
  private long later;

  Foresight(Monitor monitor, FitOptions options) {
    this.monitor = monitor;
    this.later =
        (long) options.chains() * options.thin() * options.draws().orElse(FitOptions.FIRST_DRAWS);
  }

  @Override
  public void begin(String phase, long steps) {
    boolean samples = phase.startsWith("sampling");
    later = samples ? Math.max(0, later - steps) : later;
    monitor.begin(phase, steps, samples || phase.equals("warm-up") ? later : 0);
  }

  @Override
  public void advance() {
    monitor.advance();
  }

  @Override
  public boolean isCancelled() {
    return monitor.isCancelled();
  }

  @Override
  public void checkCancelled() {
    monitor.checkCancelled();
  }
}
