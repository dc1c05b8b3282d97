package org.gpnet.cli.terminal;

import org.gpnet.mcmc.Monitor;

/** Says which of several models a phase belongs to. */
public record NamedMonitor(String name, Monitor monitor) implements Monitor {
  @Override
  public void begin(String phase, long steps) {
    begin(phase, steps, 0);
  }

  @Override
  public void begin(String phase, long steps, long later) {
    monitor.begin(Printable.oneLine(name) + ": " + phase, steps, later);
  }

  @Override
  public void advance() {
    monitor.advance();
  }

  @Override
  public boolean isCancelled() {
    return monitor.isCancelled();
  }
}
