package org.gpnet.study.internal.run;

import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BooleanSupplier;
import org.gpnet.fit.FitOptions;
import org.gpnet.study.internal.work.Job;
import org.gpnet.study.internal.work.Worker;
import org.jspecify.annotations.Nullable;

/** Threads of this JVM, each with a fit of its own. */
public final class LocalWorkers implements Workers {
  private final int threads;

  /** With so many threads in all. */
  public LocalWorkers(int threads) {
    this.threads = FitOptions.defaults().withThreads(threads).threads();
  }

  @Override
  public void run(Batch batch) {
    Worker worker = new Worker(batch.plan.recipes(), batch.plan.registry);
    Queue<Job> waiting = new ConcurrentLinkedQueue<>(batch.pending);
    Queue<Job> crowdedOut = new ConcurrentLinkedQueue<>();
    // By the share and not by what is left of it, so that a restart does not change the timings.
    int threadsOfFit = (threads + batch.share - 1) / batch.share;
    AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();
    BooleanSupplier stopped = () -> failure.get() != null || batch.isCancelled();
    Runnable lane =
        () -> {
          for (Job job = waiting.poll();
              job != null && !stopped.getAsBoolean();
              job = waiting.poll()) {
            try {
              batch.save(worker.attempt(job, threadsOfFit, stopped));
            } catch (OutOfMemoryError e) {
              crowdedOut.add(job);
            }
          }
        };
    runAll(Math.min(threads, batch.pending.size()), lane, failure);
    // These may only have lacked the memory that their neighbours held.
    for (Job job : crowdedOut) {
      batch.save(worker.runOrFail(job, threadsOfFit, stopped));
    }
  }

  /** Plain threads, since one of a fork-join pool would take on another lane while it waits. */
  private static void runAll(
      int count, Runnable lane, AtomicReference<@Nullable Throwable> failure) {
    List<Thread> lanes = new ArrayList<>();
    while (lanes.size() < count) {
      Thread thread = new Thread(lane, "gpnet-study-" + lanes.size());
      thread.setUncaughtExceptionHandler((ended, thrown) -> failure.compareAndSet(null, thrown));
      thread.start();
      lanes.add(thread);
    }
    try {
      for (Thread thread : lanes) {
        thread.join();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      failure.compareAndSet(null, new CancellationException("the study was interrupted"));
    }
    Throwable thrown = failure.get();
    if (thrown != null) {
      throw thrown instanceof RuntimeException unchecked
          ? unchecked
          : new IllegalStateException(thrown);
    }
  }
}
