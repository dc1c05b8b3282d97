package org.gpnet.analysis;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicLongArray;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.gpnet.fit.Fit;
import org.gpnet.mcmc.Monitor;
import org.gpnet.mcmc.Streams;
import org.gpnet.models.Draw;
import org.gpnet.models.Model;
import org.gpnet.models.spi.CarryoverTerm;
import org.gpnet.models.spi.CellLaw;
import org.gpnet.models.spi.History;
import org.gpnet.models.spi.PairTerm;
import org.gpnet.models.spi.Term;
import org.gpnet.network.Network;
import org.gpnet.network.NetworkBuilder;
import org.jspecify.annotations.Nullable;

/**
 * Simulated futures of a fit. Each has its own parameters and walks, and feeds on its own counts.
 */
final class Futures {
  private static final double CELL_DRAWS = 1e7;

  private final List<Draw> draws;
  private final History[] histories;
  private final Streams streams;
  private final Monitor monitor;
  private final boolean[] capped;
  private final int nodes;
  private final boolean revisesLevel;
  private final double leastMean;
  private final @Nullable Consumer<CellDraws> drawSink;

  /** Whether some term or law reads the counts of single cells, which must then be kept. */
  private final boolean keepsCounts;

  private long cellsLeft;

  /** For so many cells in all steps together, which the future has for the covariates to match. */
  Futures(Fit fit, Supplier<Network> future, AnalysisOptions options, long cells) {
    Model model = fit.model();
    this.draws =
        AnalysisOptions.take(fit, options.draws(model, CELL_DRAWS / (double) cells, 400, 4000));
    if (!model.spec().covariates().isEmpty() || !options.futureValues.isEmpty()) {
      Model ahead = model.ahead(future.get(), options.futureValues);
      draws.replaceAll(draw -> ahead.at(draw.point()));
    }
    this.histories = new History[draws.size()];
    Arrays.fill(histories, model.history());
    this.streams = options.streams(fit.options());
    this.monitor = options.monitor;
    this.capped = new boolean[draws.size()];
    this.nodes = model.network().nodeCount();
    this.drawSink = options.forecastDraws;
    this.leastMean = options.leastMean;
    this.keepsCounts = readsCells(draws.get(0));
    this.revisesLevel = LevelForecast.suits(fit);
    this.cellsLeft = cells;
    monitor.begin("forecasting", cells);
  }

  @SuppressWarnings("ReferenceEquality")
  private static boolean readsCells(Draw draw) {
    boolean reads = draw.law() instanceof CellLaw;
    for (Term term : draw.model().terms()) {
      reads |=
          term instanceof CarryoverTerm
              || (term instanceof PairTerm pairs
                  && pairs.given(draw.history().append(0, 0)) != pairs);
    }
    return reads;
  }

  int size() {
    return draws.size();
  }

  /** The futures in which a mean had to be cut. */
  int cappedCount() {
    return (int) IntStream.range(0, capped.length).filter(path -> capped[path]).count();
  }

  /**
   * Simulates one more slice, with the cells of a slice of the template.
   *
   * @param scored whether the template's counts are the hidden ones, to score the predictions by
   * @return the simulated strengths, by node and future
   */
  double[][] step(Network template, int slice, boolean scored, Consumer<Outcome> sink) {
    int next = histories[0].length();
    UniformRandomProvider random = streams.next();
    for (int path = 0; path < size(); path++) {
      Draw longer = draws.get(path).next(histories[path], random);
      draws.set(path, revisesLevel ? LevelForecast.revise(longer, random) : longer);
    }
    // Sums of whole numbers do not depend on the order in which threads add them.
    AtomicLongArray sums = new AtomicLongArray(Math.multiplyExact(size(), nodes));
    cellsLeft -= template.cellCount(slice);
    NetworkBuilder[] simulated = new NetworkBuilder[keepsCounts && cellsLeft > 0 ? size() : 0];
    Arrays.setAll(simulated, path -> Hiding.shape(template, List.of("next"), only -> slice));
    Predictor predictor =
        new Predictor(
            draws,
            streams,
            monitor,
            sink,
            (path, source, target, count) -> {
              sums.addAndGet(path * nodes + source, count);
              sums.addAndGet(path * nodes + target, count);
              if (simulated.length > 0) {
                synchronized (simulated[path]) {
                  simulated[path].add(0, source, target, count);
                }
              }
            });
    predictor.drawSink = drawSink;
    predictor.leastMean = leastMean;
    template.forEachCell(
        slice,
        (same, source, target, count) ->
            predictor.visit(next, source, target, scored ? count : Network.MISSING));
    predictor.flush();
    double[][] strengths = new double[nodes][size()];
    for (int path = 0; path < size(); path++) {
      double twiceTotal = 0;
      for (int node = 0; node < nodes; node++) {
        strengths[node][path] = (double) sums.get(path * nodes + node);
        twiceTotal += strengths[node][path];
      }
      histories[path] =
          simulated.length > 0
              ? histories[path].append(simulated[path].build(), 0)
              : histories[path].append(twiceTotal / 2, template.cellCount(slice));
      capped[path] |= predictor.wasCapped(path);
    }
    return strengths;
  }
}
