package org.gpnet.cli.terminal;

import java.io.PrintWriter;
import java.time.Duration;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.jspecify.annotations.Nullable;

/** Progress for a terminal: one line, redrawn, with the time that the phase has taken and needs. */
final class BarDisplay implements Progress.Display {
  private static final int WIDTH = 79;

  private final PrintWriter err;
  private Progress.@Nullable Phase shown;
  private @Nullable ProgressBar bar;

  BarDisplay(PrintWriter err) {
    this.err = err;
  }

  @Override
  public void show(Progress.Phase phase, long nowNanos) {
    long done = Math.min(phase.done.get(), phase.steps);
    if (bar == null || !phase.equals(shown)) {
      clear();
      shown = phase;
      bar =
          new ProgressBarBuilder()
              .setTaskName(phase.name)
              .setInitialMax(Math.max(1, phase.steps))
              .startsFrom(0, Duration.ofNanos(nowNanos - phase.beganNanos))
              .setStyle(ProgressBarStyle.ASCII)
              .setUpdateIntervalMillis(200)
              .continuousUpdate()
              // The library's own consumer would start programs to ask for the terminal's size.
              .setConsumer(new DelegatingProgressBarConsumer(line -> draw(phase, line), WIDTH))
              .build();
    }
    bar.stepTo(done);
    if (phase.later > 0 && done > 0) {
      bar.setExtraMessage("fit: " + phase.timeLeft(phase.later, nowNanos));
    }
  }

  @Override
  public void clear() {
    if (bar != null) {
      bar.close();
      bar = null;
      synchronized (this) {
        shown = null;
        err.print("\r" + " ".repeat(WIDTH) + "\r");
        err.flush();
      }
    }
  }

  private synchronized void draw(Progress.Phase phase, String line) {
    if (phase.equals(shown)) {
      err.print("\r" + line);
      err.flush();
    }
  }
}
