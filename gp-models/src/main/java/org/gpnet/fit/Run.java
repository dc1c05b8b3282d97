package org.gpnet.fit;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.BooleanSupplier;
import org.apache.commons.rng.UniformRandomProvider;
import org.gpnet.fit.internal.blocks.Models;
import org.gpnet.mcmc.Chains;
import org.gpnet.mcmc.Monitor;
import org.gpnet.mcmc.Parallel;
import org.gpnet.mcmc.Streams;
import org.gpnet.mcmc.Transition;
import org.gpnet.models.Model;
import org.gpnet.models.internal.likelihood.Posterior;
import org.jspecify.annotations.Nullable;

/** The sampling phase of one fit: chains in parallel, checkpoints, and the rule for stopping. */
final class Run {
  private static final long CHECKPOINT_NANOS = 5_000_000_000L;

  private final Model model;
  private final FitOptions options;
  private final Monitor monitor;
  private final DrawStore store;
  private final Columns columns;
  private Checkpoint checkpoint;
  private long savedAt;

  Run(Fitter fitter, Checkpoint checkpoint) {
    this.model = fitter.model;
    this.options = fitter.options;
    this.monitor = fitter.monitor;
    this.store = fitter.store == null ? new MemoryStore(options.chains()) : fitter.store;
    this.columns = new Columns(model);
    this.checkpoint = checkpoint;
  }

  /** Warms up. */
  static Run start(Fitter fitter) {
    long began = System.nanoTime();
    FitOptions options = fitter.options;
    Sampler sampler = fitter.model.registry().get(Sampler.class, options.sampler());
    Streams streams = Streams.of(options.seed());
    List<byte[]> states = new ArrayList<>();
    for (UniformRandomProvider stream : streams.next(options.chains())) {
      states.add(Streams.save(stream));
    }
    int warmup = options.warmup().orElse(sampler.defaultWarmup(fitter.model));
    WarmupPlan plan =
        new WarmupPlan(
            options.chains(), warmup, options.searches().orElse(0), streams, fitter.monitor);
    Tuning tuning = sampler.warmUp(fitter.model, plan);
    List<Checkpoint.Progress> none =
        Collections.nCopies(options.chains(), new Checkpoint.Progress(0, 0, 0));
    int target = options.draws().orElse(StoppingRule.firstTarget(fitter.model));
    Run run =
        new Run(
            fitter,
            new Checkpoint(
                Checkpoint.FORMAT, tuning, states, none, warmup, target, secondsSince(began)));
    run.store.save(run.checkpoint);
    return run;
  }

  Fit finish() {
    int target = options.draws().orElse(checkpoint.target);
    for (Checkpoint.Progress chain : checkpoint.progress) {
      target = Math.max(target, chain.draws());
    }
    long began = System.nanoTime();
    while (true) {
      if (checkpoint.drawsPerChain() < target) {
        sample(target, began);
      }
      began = System.nanoTime();
      long gradients = 0;
      for (Checkpoint.Progress chain : checkpoint.progress) {
        gradients += chain.gradients();
      }
      if (options.draws().isEmpty() && StoppingRule.goesOnUnseen(model, target, gradients)) {
        target = FitOptions.FIRST_DRAWS;
        continue;
      }
      Fit fit = new Fit(model, options, columns, store, checkpoint);
      int next =
          options.draws().isPresent() ? target : StoppingRule.nextTarget(fit, bytesPerDraw());
      if (next == target) {
        return fit;
      }
      target = next;
    }
  }

  private double bytesPerDraw() {
    double variables = 8.0 * columns.names.size();
    return variables + (store instanceof MemoryStore ? variables + 4.0 * columns.latentSize : 0);
  }

  private void sample(int target, long began) {
    Checkpoint from = checkpoint;
    Sampler sampler = model.registry().get(Sampler.class, options.sampler());
    List<Walker> walkers =
        Parallel.map(options.chains(), index -> new Walker(sampler, index, target));
    // A fit that goes on by itself says how far, or its progress would seem to start over.
    boolean goesOn = options.draws().isEmpty() && target > StoppingRule.firstTarget(model);
    monitor.begin(
        goesOn ? "sampling to " + target : "sampling", left(walkers, target) * options.thin());
    savedAt = System.nanoTime();
    Chains.inTurns(
        walkers,
        monitor,
        () -> {
          boolean ends = monitor.isCancelled() || left(walkers, target) == 0;
          if (ends || System.nanoTime() - savedAt > CHECKPOINT_NANOS) {
            checkpoint = snapshot(walkers, target, from.seconds + secondsSince(began));
            store.save(checkpoint);
            savedAt = System.nanoTime();
          }
        });
  }

  private Checkpoint snapshot(List<Walker> walkers, int target, double seconds) {
    List<double[]> states = new ArrayList<>();
    List<byte[]> streams = new ArrayList<>();
    List<Checkpoint.Progress> progress = new ArrayList<>();
    for (Walker walker : walkers) {
      states.add(walker.chain.state());
      streams.add(Streams.save(walker.random));
      progress.add(new Checkpoint.Progress(walker.draws, walker.divergences, walker.gradients));
    }
    Tuning tuning = checkpoint.tuning.with(checkpoint.tuning.settings(), states);
    return new Checkpoint(
        checkpoint.format, tuning, streams, progress, checkpoint.warmup, target, seconds);
  }

  private static long left(List<Walker> walkers, int target) {
    long left = 0;
    for (Walker walker : walkers) {
      left += target - walker.draws;
    }
    return left;
  }

  private static double secondsSince(long nanos) {
    return (System.nanoTime() - nanos) / 1e9;
  }

  /** One chain, and the keeping of its draws. */
  private final class Walker implements BooleanSupplier {
    private final int index;
    private final int target;
    private final Chain chain;
    private final UniformRandomProvider random;
    private @Nullable Posterior posterior;
    private int draws;
    private long divergences;
    private long gradients;

    Walker(Sampler sampler, int index, int target) {
      this.target = target;
      Tuning tuning = checkpoint.tuning;
      this.index = index;
      this.chain = sampler.chain(model, tuning.settings(), tuning.states().get(index).clone());
      this.random = Streams.restore(checkpoint.streams.get(index));
      this.draws = checkpoint.progress.get(index).draws();
      this.divergences = checkpoint.progress.get(index).divergences();
      this.gradients = checkpoint.progress.get(index).gradients();
    }

    /** Takes and keeps one more draw, unless it has them all. */
    @Override
    public boolean getAsBoolean() {
      if (draws >= target) {
        return false;
      }
      for (int step = 0; step < options.thin(); step++) {
        Transition transition = chain.step(random);
        divergences += transition.divergent() ? 1 : 0;
        gradients += transition.gradients();
        monitor.advance();
      }
      double[] point = chain.point();
      double[] variables = new double[columns.names.size()];
      float[] latent = new float[columns.latentSize];
      columns.pack(point, logLikelihood(point), variables, latent);
      store.write(index, draws++, variables, latent);
      return true;
    }

    private double logLikelihood(double[] point) {
      OptionalDouble known = chain.logLikelihood();
      if (known.isPresent()) {
        return known.getAsDouble();
      }
      posterior = posterior == null ? Models.posterior(model) : posterior;
      posterior.logDensity(point);
      return posterior.logLikelihood();
    }
  }
}
