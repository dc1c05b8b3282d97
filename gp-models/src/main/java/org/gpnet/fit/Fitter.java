package org.gpnet.fit;

import org.gpnet.mcmc.Monitor;
import org.gpnet.mcmc.Parallel;
import org.gpnet.models.Model;
import org.gpnet.network.BadInputException;
import org.jspecify.annotations.Nullable;

/** Runs a fit with a monitor or a store of your own, or resumes one. Immutable. */
public final class Fitter {
  final Model model;
  final FitOptions options;
  final @Nullable DrawStore store;
  final Monitor monitor;

  private Fitter(Model model, FitOptions options, @Nullable DrawStore store, Monitor monitor) {
    this.model = model;
    this.options = options;
    this.store = store;
    this.monitor = monitor;
  }

  /** A silent fitter that keeps the draws in memory. */
  public static Fitter of(Model model, FitOptions options) {
    return new Fitter(model, options, null, Monitor.SILENT);
  }

  /** With the draws and checkpoints in this store. */
  public Fitter withStore(DrawStore other) {
    return new Fitter(model, options, other, monitor);
  }

  /** With this monitor of progress, which can also cancel the fit. */
  public Fitter withMonitor(Monitor other) {
    return new Fitter(model, options, store, other);
  }

  /**
   * Refuses, with a {@link BadInputException}, an unknown sampler, data that cannot identify the
   * model, and a fit that would not fit in the heap. {@link #run} does this first.
   */
  public void check() {
    model.registry().get(Sampler.class, options.sampler());
    DataChecks.refuseUnusable(model);
    MemoryNeed.refuseTooLarge(model, options, store == null, Runtime.getRuntime().maxMemory());
  }

  /**
   * Finds a start, warms up and samples.
   *
   * @throws java.util.concurrent.CancellationException if the monitor cancels the fit
   */
  public Fit run() {
    check();
    Fitter foreseen = withMonitor(new Foresight(monitor, options));
    return Parallel.withThreads(options.threads(), () -> Run.start(foreseen).finish());
  }

  /**
   * Goes on from a checkpoint, in the store that it was saved to. With the options of the first run
   * it finishes that run; with more draws it adds them. A state that this release's sampler cannot
   * take up is refused.
   */
  public Fit resume(Checkpoint checkpoint) {
    if (store == null) {
      throw new IllegalStateException("resuming needs the store of the draws");
    }
    check();
    ResumeCheck.refuseForeignState(model, options, store, checkpoint);
    return Parallel.withThreads(options.threads(), () -> new Run(this, checkpoint).finish());
  }

  /** The draws that the store holds up to a checkpoint. It never samples, and needs no sampler. */
  public Fit open(Checkpoint checkpoint) {
    DrawStore draws = store;
    if (draws == null) {
      throw new IllegalStateException("opening needs the store of the draws");
    }
    return Parallel.withThreads(
        options.threads(), () -> new Fit(model, options, new Columns(model), draws, checkpoint));
  }
}
