package org.gpnet.cli.terminal;

import java.io.PrintWriter;

/** Progress for a log: a line after two seconds, and then after pauses that double. */
final class LineDisplay implements Progress.Display {
  private static final long SECOND = 1_000_000_000L;
  private static final long LONGEST_PAUSE = 600 * SECOND;

  private final PrintWriter err;
  private long pause = 2 * SECOND;
  private long lastNanos;

  LineDisplay(PrintWriter err, long nowNanos) {
    this.err = err;
    this.lastNanos = nowNanos;
  }

  @Override
  public void show(Progress.Phase phase, long nowNanos) {
    if (nowNanos - lastNanos < pause) {
      return;
    }
    lastNanos = nowNanos;
    pause = Math.min(LONGEST_PAUSE, 2 * pause);
    long done = Math.min(phase.done.get(), phase.steps);
    StringBuilder line = new StringBuilder(phase.name);
    if (done > 0 && done < phase.steps) {
      line.append(": ").append(100 * done / phase.steps).append("%, about ");
      line.append(phase.timeLeft(0, nowNanos)).append(" left");
      if (phase.later > 0) {
        line.append(", and ").append(phase.timeLeft(phase.later, nowNanos));
        line.append(" for the whole fit unless it needs more draws");
      }
    } else {
      line.append("...");
    }
    err.println(line);
  }
}
