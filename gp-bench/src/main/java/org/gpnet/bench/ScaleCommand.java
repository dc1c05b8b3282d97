package org.gpnet.bench;

import java.io.PrintWriter;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;
import org.apache.commons.rng.UniformRandomProvider;
import org.gpnet.fit.Chain;
import org.gpnet.mcmc.Streams;
import org.gpnet.models.Model;
import org.gpnet.models.ModelSpec;
import org.gpnet.network.Network;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** The cost of the default sampler at one size and at ten times the cells. */
@Command(
    name = "scale",
    description = "Time a gradient, metric included, and measure the heap as networks grow.")
final class ScaleCommand implements Runnable {
  /** The sizes take turns, so that a machine whose speed drifts leaves their ratios alone. */
  private static final int ROUNDS = 21;

  private static final long TIMED_NANOS = 200_000_000L;

  /** The models and sizes that are compared with each other. */
  enum Series {
    FACTOR,
    PAIRS,
    DENSE,
    SPARSE
  }

  private record Case(
      String dynamics,
      Network network,
      Chain chain,
      double megabytes,
      DescriptiveStatistics microseconds) {}

  @SuppressWarnings("NullAway.Init")
  @Spec
  CommandSpec command;

  @Parameters(
      paramLabel = "SERIES",
      description = "Some of factor, pairs, dense and sparse. Default: all.")
  List<Series> wanted = new ArrayList<>();

  @Override
  public void run() {
    PrintWriter out = command.commandLine().getOut();
    out.printf(
        "%-22s %6s %6s %13s %10s %12s %8s%n",
        "dynamics", "nodes", "slices", "cells", "non-zero", "us/gradient", "heap MB");
    for (Series series : wanted.isEmpty() ? List.of(Series.values()) : wanted) {
      measure(cases(series));
    }
  }

  private static List<Case> cases(Series series) {
    ModelSpec factor = ModelSpec.of("factor", "gp");
    ModelSpec pairs = ModelSpec.of("factor+pairs+activity", "gp-power");
    ModelSpec latent = ModelSpec.of("latent-space", "gp");
    return switch (series) {
      case FACTOR ->
          List.of(
              prepare(factor, () -> Synthetic.sparse(1581, 100, 100_000)),
              prepare(factor, () -> Synthetic.sparse(5000, 100, 100_000)),
              prepare(factor, () -> Synthetic.sparse(5000, 100, 1_000_000)));
      case PAIRS ->
          List.of(
              prepare(pairs, () -> Synthetic.dense(pairs, 100, 12)),
              prepare(pairs, () -> Synthetic.dense(pairs, 316, 12)));
      case DENSE ->
          List.of(
              prepare(latent, () -> Synthetic.dense(latent, 50, 24)),
              prepare(latent, () -> Synthetic.dense(latent, 50, 240)),
              prepare(latent, () -> Synthetic.dense(latent, 158, 24)),
              prepare(latent, () -> Synthetic.dense(latent, 500, 24)));
      case SPARSE ->
          List.of(
              prepare(latent, () -> Synthetic.sparseLatent(1000, 4)),
              prepare(latent, () -> Synthetic.sparseLatent(10_000, 4)),
              prepare(latent, () -> Synthetic.sparseLatent(1000, 40)));
    };
  }

  private void measure(List<Case> cases) {
    UniformRandomProvider random = Streams.of(2).next();
    for (int round = 0; round < ROUNDS; round++) {
      for (Case each : cases) {
        each.microseconds.addValue(microsecondsPerGradient(each.chain, random));
      }
    }
    print(cases);
  }

  private static Case prepare(ModelSpec spec, Supplier<Network> source) {
    long heapBefore = liveHeap();
    Network network = source.get();
    Chain chain = Benchmarks.warmChain(Model.of(network, spec), "hmc", 5);
    double megabytes = (liveHeap() - heapBefore) / 1e6;
    return new Case(spec.dynamics(), network, chain, megabytes, new DescriptiveStatistics());
  }

  private void print(List<Case> cases) {
    PrintWriter out = command.commandLine().getOut();
    for (Case each : cases) {
      int slices = each.network.sliceCount();
      out.printf(
          Locale.ROOT,
          "%-22s %6d %6d %,13d %,10d %12.0f %8.1f%n",
          each.dynamics,
          each.network.nodeCount(),
          slices,
          IntStream.range(0, slices).mapToLong(each.network::cellCount).sum(),
          IntStream.range(0, slices).map(each.network::entryCount).sum(),
          each.microseconds.getPercentile(50),
          each.megabytes);
    }
    out.flush();
  }

  private static double microsecondsPerGradient(Chain chain, UniformRandomProvider random) {
    long start = cpuNanos();
    long gradients = 0;
    while (cpuNanos() - start < TIMED_NANOS) {
      gradients += chain.step(random).gradients();
    }
    return (cpuNanos() - start) / 1e3 / (double) gradients;
  }

  private static long cpuNanos() {
    return ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
  }

  private static long liveHeap() {
    // The serial collector compacts fully only every fourth time.
    for (int pass = 0; pass < 4; pass++) {
      ManagementFactory.getMemoryMXBean().gc();
    }
    return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
  }
}
