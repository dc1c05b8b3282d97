package org.gpnet.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.function.Consumer;
import org.gpnet.fit.Fit;
import org.gpnet.fit.FitOptions;
import org.gpnet.mcmc.Monitor;
import org.gpnet.mcmc.Streams;
import org.gpnet.models.Covariate;
import org.gpnet.models.Draw;
import org.gpnet.models.Model;
import org.gpnet.network.BadInputException;
import org.jspecify.annotations.Nullable;

/** How much simulation an analysis of a fit spends. Immutable. It uses the fit's threads. */
public final class AnalysisOptions {
  /** The draws that an analysis holds at once have at most so many numbers, 160 MB. */
  private static final double MOST_NUMBERS = 2e7;

  private final OptionalInt draws;
  private final OptionalLong seed;
  final Monitor monitor;
  final List<Covariate> futureValues;
  final @Nullable Consumer<CellDraws> forecastDraws;
  final double leastMean;

  private AnalysisOptions(
      OptionalInt draws,
      OptionalLong seed,
      Monitor monitor,
      List<Covariate> futureValues,
      @Nullable Consumer<CellDraws> forecastDraws,
      double leastMean) {
    this.leastMean = leastMean;
    this.forecastDraws = forecastDraws;
    this.futureValues = futureValues;
    this.draws = draws;
    this.seed = seed;
    this.monitor = monitor;
  }

  /** Silent, with the seed of the fit, and with as many draws as the size of the task affords. */
  public static AnalysisOptions defaults() {
    return new AnalysisOptions(
        OptionalInt.empty(), OptionalLong.empty(), Monitor.SILENT, List.of(), null, 0);
  }

  /** With so many posterior draws, paths or replicates. */
  public AnalysisOptions withDraws(int count) {
    if (count < 2 || count > 100_000) {
      throw new BadInputException(
          "the draws, paths or replicates must number from 2 to 100000, not " + count);
    }
    return new AnalysisOptions(
        OptionalInt.of(count), seed, monitor, futureValues, forecastDraws, leastMean);
  }

  /** With this seed. */
  public AnalysisOptions withSeed(long value) {
    return new AnalysisOptions(
        draws, OptionalLong.of(value), monitor, futureValues, forecastDraws, leastMean);
  }

  /** With this monitor of progress, which can also cancel the analysis. */
  public AnalysisOptions withMonitor(Monitor other) {
    return new AnalysisOptions(draws, seed, other, futureValues, forecastDraws, leastMean);
  }

  /** With values of the fit's covariates for the slices of a forecast, before those that it has. */
  public AnalysisOptions withFutureValues(List<Covariate> values) {
    return new AnalysisOptions(draws, seed, monitor, List.copyOf(values), forecastDraws, leastMean);
  }

  /** With a listener to the draws of each cell of a forecast, in the order of its predictions. */
  public AnalysisOptions withForecastDraws(Consumer<CellDraws> listener) {
    return new AnalysisOptions(draws, seed, monitor, futureValues, listener, leastMean);
  }

  /**
   * With only the cells of a forecast whose mean is at least this handed on. Strengths still count
   * all.
   */
  public AnalysisOptions withLeastMean(double mean) {
    if (!(mean >= 0 && Double.isFinite(mean))) {
      throw new BadInputException("the least mean must be a number of 0 or more, not " + mean);
    }
    return new AnalysisOptions(draws, seed, monitor, futureValues, forecastDraws, mean);
  }

  /** The number that was set, or else the affordable one within the limits and the memory. */
  int draws(Model model, double affordable, int least, int most) {
    double fitting = MOST_NUMBERS / (model.dimension() + 2.0 * model.network().nodeCount());
    return draws.orElse((int) Math.max(least, Math.min(most, Math.min(affordable, fitting))));
  }

  /** Streams that are unrelated to those of the chains, though the seed is the same. */
  Streams streams(FitOptions options) {
    return Streams.of(~seed.orElse(options.seed()));
  }

  /** Exactly so many draws. If the fit has fewer, they are used in turn. */
  static List<Draw> take(Fit fit, int count) {
    List<Draw> draws = new ArrayList<>(fit.someDraws(count));
    for (int k = 0; draws.size() < count; k++) {
      draws.add(draws.get(k));
    }
    return draws;
  }
}
