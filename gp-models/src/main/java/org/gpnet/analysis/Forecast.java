package org.gpnet.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.gpnet.fit.Fit;
import org.gpnet.mcmc.Parallel;
import org.gpnet.network.BadInputException;
import org.gpnet.network.Network;

/**
 * The next slices of a network, from simulated futures that carry the uncertainty of the
 * parameters, of the walks and of any feedback. The nodes are those present in the last slice.
 * Steps count from zero. Immutable.
 */
public final class Forecast {
  private static final int LONGEST_HORIZON = 1000;
  private static final int KEPT_PAIRS = 6;
  private static final double TOLERATED_EXPLOSIVE_SHARE = 0.05;

  private final Fit fit;
  private final List<String> slices;
  private final int paths;
  private final List<Interval> averages = new ArrayList<>();
  private final List<List<Interval>> strengths = new ArrayList<>();
  private final List<String> warnings = new ArrayList<>();
  private final Map<Long, List<Prediction>> busiest = new LinkedHashMap<>();

  private Forecast(Fit fit, int horizon, AnalysisOptions options, Consumer<Prediction> pairs) {
    Network network = fit.model().network();
    int last = network.sliceCount() - 1;
    this.fit = fit;
    this.slices = slicesAfter(network, horizon);
    Futures futures =
        new Futures(
            fit,
            () -> Hiding.shape(network, slices, step -> last).build(),
            options,
            horizon * network.cellCount(last));
    this.paths = futures.size();
    chooseBusiest(network);
    int present = Strengths.presentNodes(network, last);
    for (int step = 0; step < horizon; step++) {
      double[] average = new double[paths];
      List<Interval> byNode = new ArrayList<>();
      for (double[] node :
          futures.step(
              network, last, false, next -> handOn(next.prediction(), options.leastMean, pairs))) {
        Arrays.setAll(average, path -> average[path] + node[path] / present);
        byNode.add(Interval.of(node));
      }
      averages.add(Interval.of(average));
      strengths.add(byNode);
    }
    warn(Feedback.explosiveShare(fit), futures.cappedCount());
  }

  /** Forecasts with the default options. */
  public static Forecast of(Fit fit, int horizon, Consumer<Prediction> pairs) {
    return of(fit, horizon, AnalysisOptions.defaults(), pairs);
  }

  /**
   * Forecasts so many slices.
   *
   * @param pairs takes each pair's prediction, by slice, source and target; they are not kept
   */
  public static Forecast of(
      Fit fit, int horizon, AnalysisOptions options, Consumer<Prediction> pairs) {
    return Parallel.withThreads(
        fit.options().threads(), () -> new Forecast(fit, horizon, options, pairs));
  }

  /**
   * The labels of the next slices. They go on from evenly spaced numbers, dates and times, and are
   * otherwise the last label with +1, +2, ….
   */
  public static List<String> slicesAfter(Network network, int horizon) {
    if (horizon < 1 || horizon > LONGEST_HORIZON) {
      throw new BadInputException(
          "the horizon must be from 1 to " + LONGEST_HORIZON + " slices, not " + horizon);
    }
    return NextLabels.after(network.slices(), horizon);
  }

  /** The fit that the forecast comes from. */
  public Fit fit() {
    return fit;
  }

  /** The labels of the forecast slices. */
  public List<String> slices() {
    return slices;
  }

  /** The number of simulated futures. */
  public int paths() {
    return paths;
  }

  /** The sum of all counts that a node takes part in. */
  public Interval strength(int step, int node) {
    return strengths.get(step).get(node);
  }

  /** The mean of the nodes' strengths. */
  public Interval averageStrength(int step) {
    return averages.get(step);
  }

  /** For each of the six pairs with the greatest last counts, its prediction in each step. */
  public List<List<Prediction>> busiestPairs() {
    return busiest.values().stream().map(List::copyOf).toList();
  }

  /** In plain words: the average strength in the first and in the last forecast slice. */
  public List<String> verdict() {
    Network network = fit.model().network();
    int last = network.sliceCount() - 1;
    double seen = Strengths.of(network).average(last);
    String first =
        (Double.isNaN(seen)
                ? "The average strength is"
                : "The average strength was %s in %s. It is"
                    .formatted(Phrases.number(seen), network.slices().get(last)))
            + " forecast at "
            + describe(0);
    return List.of(
        first + (slices.size() > 1 ? ", and at " + describe(slices.size() - 1) : "") + ".");
  }

  /** Whether the fit has not converged, or its feedback is explosive. */
  public List<String> warnings() {
    return List.copyOf(warnings);
  }

  private void chooseBusiest(Network network) {
    Cells last = new Cells();
    network.forEachEntry(
        (slice, source, target, count) -> {
          if (slice == network.sliceCount() - 1) {
            last.visit(slice, source, target, count);
          }
        });
    IntStream.range(0, last.size())
        .boxed()
        .sorted(Comparator.comparingInt(cell -> -last.count(cell)))
        .limit(KEPT_PAIRS)
        .forEach(cell -> busiest.put(key(last.source(cell), last.target(cell)), new ArrayList<>()));
  }

  private void handOn(Prediction prediction, double leastMean, Consumer<Prediction> pairs) {
    List<Prediction> kept = busiest.get(key(prediction.source(), prediction.target()));
    if (kept != null) {
      kept.add(prediction);
    }
    if (prediction.count().mean() >= leastMean) {
      pairs.accept(prediction);
    }
  }

  private static long key(int source, int target) {
    return (long) source * Network.MAX_NODES + target;
  }

  private String describe(int step) {
    Interval average = averages.get(step);
    return "%s for %s (median; 95%% interval %s to %s)"
        .formatted(
            Phrases.number(average.median()),
            slices.get(step),
            Phrases.number(average.lower()),
            Phrases.number(average.upper()));
  }

  private void warn(double explosive, int capped) {
    if (!fit.hasConverged()) {
      warnings.add("The chains of the fit have not converged, so the forecast may be off.");
    }
    if (explosive > TOLERATED_EXPLOSIVE_SHARE) {
      warnings.add(
          "The autoregression is explosive in "
              + Phrases.percent(explosive)
              + " of the posterior draws: a shock then grows from slice to slice. Trust only the"
              + " first steps, and medians before means.");
    }
    if (capped > 0) {
      warnings.add(
          ("In %s of the %s simulated futures a mean count passed 1e9 and was held there, so the"
                  + " later means and upper limits are too low. Use a shorter horizon.")
              .formatted(Phrases.whole(capped), Phrases.whole(paths)));
    }
  }
}
