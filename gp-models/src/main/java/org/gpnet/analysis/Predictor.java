package org.gpnet.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.statistics.distribution.DiscreteDistribution;
import org.gpnet.mcmc.Monitor;
import org.gpnet.mcmc.Parallel;
import org.gpnet.mcmc.Streams;
import org.gpnet.models.Draw;
import org.gpnet.network.CellVisitor;
import org.gpnet.network.Network;
import org.jspecify.annotations.Nullable;

/**
 * Predicts the cells that it visits, by one simulated count for each draw, and hands on the results
 * in the same order. A cell's count is used only to score the finished prediction.
 */
final class Predictor implements CellVisitor {
  /** A greater mean is cut to this, so that counts stay inside an int. */
  static final double LARGEST_LOG_MEAN = Math.log(1e9);

  private static final int BLOCK = 32;
  private static final int BATCH = 128 * BLOCK;

  /** Hears of each positive simulated count, from several threads at once. */
  interface Listener {
    void simulated(int path, int source, int target, int count);
  }

  private final List<Draw> draws;
  private final Streams streams;
  private final Monitor monitor;
  private final Consumer<Outcome> sink;
  private final Listener listener;
  private final Cells waiting = new Cells();
  private final boolean[] capped;

  /** Takes the means and the simulated counts of each cell, if they are wanted. */
  @Nullable Consumer<CellDraws> drawSink;

  /** The draws of a cell with a smaller mean are not wanted. */
  double leastMean;

  Predictor(
      List<Draw> draws,
      Streams streams,
      Monitor monitor,
      Consumer<Outcome> sink,
      Listener listener) {
    this.draws = draws;
    this.streams = streams;
    this.monitor = monitor;
    this.sink = sink;
    this.listener = listener;
    this.capped = new boolean[draws.size()];
  }

  Predictor(List<Draw> draws, Streams streams, Monitor monitor, Consumer<Outcome> sink) {
    this(draws, streams, monitor, sink, (path, source, target, count) -> {});
  }

  @Override
  public void visit(int slice, int source, int target, int count) {
    waiting.visit(slice, source, target, count);
    if (waiting.size() == BATCH) {
      flush();
    }
  }

  /** Predicts the cells that still wait. */
  void flush() {
    List<UniformRandomProvider> randoms = streams.next((waiting.size() + BLOCK - 1) / BLOCK);
    CellDraws[] kept = new CellDraws[drawSink == null ? 0 : waiting.size()];
    Arrays.setAll(
        kept,
        cell ->
            new CellDraws(
                waiting.slice(cell),
                waiting.source(cell),
                waiting.target(cell),
                1,
                draws.size(),
                false));
    int cell = 0;
    for (List<Outcome> outcomes :
        Parallel.map(randoms.size(), block -> predict(block * BLOCK, kept, randoms.get(block)))) {
      for (Outcome outcome : outcomes) {
        sink.accept(outcome);
        if (drawSink != null && outcome.prediction().count().mean() >= leastMean) {
          drawSink.accept(kept[cell]);
        }
        cell++;
      }
    }
    waiting.clear();
  }

  /** Whether a mean of this draw had to be cut. */
  boolean wasCapped(int path) {
    return capped[path];
  }

  private List<Outcome> predict(int first, CellDraws[] kept, UniformRandomProvider random) {
    monitor.checkCancelled();
    int size = Math.min(BLOCK, waiting.size() - first);
    double[][] counts = new double[size][draws.size()];
    double[][] logs = new double[size][draws.size()];
    double[] means = new double[size];
    double[] zeros = new double[size];
    for (int path = 0; path < draws.size(); path++) {
      Draw draw = draws.get(path);
      for (int k = 0; k < size; k++) {
        int cell = first + k;
        double logMean = waiting.logMean(cell, draw);
        if (!(logMean < LARGEST_LOG_MEAN)) {
          logMean = LARGEST_LOG_MEAN;
          capped[path] = true;
        }
        DiscreteDistribution law =
            draw.law(waiting.slice(cell), waiting.source(cell), waiting.target(cell))
                .distribution(logMean);
        int count = law.createSampler(random).sample();
        counts[k][path] = count;
        means[k] += law.getMean();
        zeros[k] += law.probability(0);
        if (kept.length > 0) {
          kept[cell].means()[path] = law.getMean();
          kept[cell].counts()[path] = count;
        }
        if (count > 0) {
          listener.simulated(path, waiting.source(cell), waiting.target(cell), count);
        }
        if (waiting.count(cell) != Network.MISSING) {
          logs[k][path] = law.logProbability(waiting.count(cell));
        }
      }
    }
    List<Outcome> outcomes = new ArrayList<>();
    for (int k = 0; k < size; k++) {
      int cell = first + k;
      Arrays.sort(counts[k]);
      Prediction prediction =
          new Prediction(
              waiting.slice(cell),
              waiting.source(cell),
              waiting.target(cell),
              Interval.ofSorted(means[k] / draws.size(), counts[k]),
              zeros[k] / draws.size());
      outcomes.add(
          waiting.count(cell) == Network.MISSING
              ? Outcome.unscored(prediction)
              : Outcome.scored(
                  prediction, waiting.count(cell), counts[k], logs[k], random.nextDouble()));
      monitor.advance();
    }
    return outcomes;
  }
}
