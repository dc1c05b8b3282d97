package org.gpnet.cli.terminal;

import java.io.PrintWriter;
import java.util.Locale;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BooleanSupplier;
import org.gpnet.mcmc.Monitor;

/** Counts the steps of a run, and shows them from a thread of its own. */
public final class Progress implements Monitor, AutoCloseable {
  /** A run that is over sooner shows nothing, and loads nothing for it. */
  private static final long FIRST_MILLIS = 700;

  private static final long TICK_MILLIS = 200;

  /** One phase of a run, such as the warm-up. */
  static final class Phase {
    final String name;
    final long steps;

    /** The steps of about the same cost that are expected after this phase. */
    final long later;

    final long beganNanos;
    final AtomicLong done = new AtomicLong();

    Phase(String name, long steps, long later, long beganNanos) {
      this.later = later;
      this.name = name;
      this.steps = steps;
      this.beganNanos = beganNanos;
    }

    /** The time that the rest of the phase and so many more steps will take at its pace so far. */
    String timeLeft(long more, long nowNanos) {
      long count = Math.max(1, Math.min(done.get(), steps));
      double seconds = (nowNanos - beganNanos) / 1e9 * (steps - count + more) / count;
      if (seconds < 100) {
        return Math.max(1, Math.round(seconds)) + " s";
      }
      return seconds < 6000
          ? Math.round(seconds / 60) + " min"
          : String.format(Locale.ROOT, "%.1f h", seconds / 3600);
    }
  }

  /** Where progress is shown. */
  interface Display {
    void show(Phase phase, long nowNanos);

    /** Leaves the screen ready for other text. */
    default void clear() {}
  }

  private final BooleanSupplier cancelled;
  private final Display display;
  private final Thread ticker = new Thread(this::tick, "gpnet-progress");
  private volatile Phase phase = new Phase("starting", 0, 0, System.nanoTime());
  private boolean closed;

  private Progress(Display display, BooleanSupplier cancelled) {
    this.display = display;
    this.cancelled = cancelled;
  }

  /** A bar if standard error is a terminal, and otherwise a line now and then. */
  public static Progress on(PrintWriter err, BooleanSupplier cancelled) {
    Display display =
        Terminal.isStandardError() ? new BarDisplay(err) : new LineDisplay(err, System.nanoTime());
    Progress progress = new Progress(display, cancelled);
    progress.ticker.setDaemon(true);
    progress.ticker.start();
    return progress;
  }

  @Override
  public void begin(String name, long steps) {
    begin(name, steps, 0);
  }

  @Override
  public void begin(String name, long steps, long later) {
    phase = new Phase(name, steps, later, System.nanoTime());
  }

  @Override
  public void advance() {
    phase.done.incrementAndGet();
  }

  @Override
  public boolean isCancelled() {
    return cancelled.getAsBoolean();
  }

  @Override
  public synchronized void close() {
    closed = true;
    display.clear();
    notifyAll();
  }

  private synchronized void tick() {
    try {
      for (long pause = FIRST_MILLIS; !closed; pause = TICK_MILLIS) {
        wait(pause);
        if (!closed) {
          display.show(phase, System.nanoTime());
        }
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
