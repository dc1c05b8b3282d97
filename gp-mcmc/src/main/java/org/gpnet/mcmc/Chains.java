package org.gpnet.mcmc;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.BiFunction;
import java.util.function.BooleanSupplier;
import java.util.function.IntFunction;
import org.apache.commons.rng.UniformRandomProvider;

/** Runs chains in parallel, and holds the draws of those on a density of your own. */
public final class Chains {
  /** The longest that a chain keeps its thread while others wait for one. */
  private static final long TURN_NANOS = 1_000_000_000L;

  private final double[][][] draws;
  private final int divergences;

  private Chains(double[][][] draws, int divergences) {
    this.draws = draws;
    this.divergences = divergences;
  }

  /**
   * Runs one chain from each start, in parallel. The draws depend on the seed, not on the threads.
   *
   * @param warmUp tunes a chain's kernel while it moves the chain's position; see {@link Warmup}
   * @throws java.util.concurrent.CancellationException if the monitor cancels the run
   */
  public static Chains run(
      double[][] starts,
      BiFunction<double[], UniformRandomProvider, Kernel> warmUp,
      int drawsPerChain,
      long seed,
      int threads,
      Monitor monitor) {
    List<UniformRandomProvider> streams = Streams.of(seed).next(starts.length);
    double[][][] draws = new double[starts[0].length][starts.length][drawsPerChain];
    int[] divergences = new int[starts.length];
    IntFunction<BooleanSupplier> start =
        chain -> {
          double[] position = starts[chain].clone();
          Kernel kernel = warmUp.apply(position, streams.get(chain));
          kernel.init(position);
          int[] done = {0};
          return () -> {
            if (done[0] == drawsPerChain) {
              return false;
            }
            divergences[chain] += kernel.step(position, streams.get(chain)).divergent() ? 1 : 0;
            for (int k = 0; k < position.length; k++) {
              draws[k][chain][done[0]] = position[k];
            }
            done[0]++;
            monitor.advance();
            return true;
          };
        };
    monitor.begin("sampling", (long) starts.length * drawsPerChain);
    return Parallel.withThreads(
        threads,
        () -> {
          inTurns(Parallel.map(starts.length, start), monitor, () -> {});
          return new Chains(draws, Arrays.stream(divergences).sum());
        });
  }

  /**
   * Runs chains to their ends, in parallel inside {@link Parallel#withThreads}. They take turns of
   * about a second, so that all advance together however few the threads.
   *
   * @param chains each takes and keeps one more draw, or returns false if it has them all
   * @param pause is run between turns and after the last, while no chain runs: the time for a
   *     checkpoint
   * @throws java.util.concurrent.CancellationException after a pause, if the monitor cancels the
   *     run
   */
  public static void inTurns(
      List<? extends BooleanSupplier> chains, Monitor monitor, Runnable pause) {
    for (boolean unfinished = true; unfinished; ) {
      unfinished =
          Parallel.map(chains.size(), chain -> turn(chains.get(chain), monitor)).contains(true);
      boolean cancelled = monitor.isCancelled();
      pause.run();
      if (cancelled) {
        throw new CancellationException("the run was cancelled");
      }
    }
  }

  /** Whether the chain may have more draws to take. */
  private static boolean turn(BooleanSupplier chain, Monitor monitor) {
    long began = System.nanoTime();
    while (System.nanoTime() - began < TURN_NANOS && !monitor.isCancelled()) {
      if (!chain.getAsBoolean()) {
        return false;
      }
    }
    return true;
  }

  /** The draws of one coordinate, by chain and then by iteration, as the diagnostics take them. */
  public double[][] draws(int coordinate) {
    return Arrays.stream(draws[coordinate]).map(double[]::clone).toArray(double[][]::new);
  }

  /** The number of divergent steps after warm-up. */
  public int divergences() {
    return divergences;
  }
}
