package org.gpnet.analysis;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.gpnet.fit.Fit;
import org.gpnet.mcmc.Parallel;
import org.gpnet.models.Draw;
import org.gpnet.models.Model;
import org.gpnet.network.Network;

/**
 * The data beside replicates of them from the posterior. A replicate of a slice is given the
 * observed slices before it. Of a large network, only the strongest nodes in evenly spread slices
 * are replicated. Immutable.
 */
public final class PredictiveChecks {
  private static final int MOST_CELLS = 250_000;
  private static final int MOST_SLICES_OF_A_PART = 24;
  private static final int FEWEST_REPLICATES = 100;
  private static final int FEW_REPLICATES = 4;

  /** The simulated counts follow the size of the fit, so that they add little to its time. */
  private static final double COUNTS_PER_PARAMETER = 700;

  private static final double MOST_COUNTS = 1e6;

  /** With fewer replicates than these, a 2.5% quantile would be hardly more than the extreme. */
  private static final int ENOUGH_FOR_QUANTILES = 79;

  /** What is computed from each slice. */
  public enum Statistic {
    /** The mean over the nodes of the sum of their counts. */
    AVERAGE_STRENGTH,
    /** The share of the cells that are zero. */
    ZERO_SHARE,
    /** The greatest eigenvalue of the matrix of counts. */
    SPECTRAL_RADIUS
  }

  /**
   * The cells whose count is in one class.
   *
   * @param least the least count of the class
   * @param greatest its greatest count
   * @param observed the cells of the data
   * @param expected the cells of a replicate, on average
   */
  public record CountClass(int least, int greatest, double observed, double expected) {}

  private final List<Integer> slices = new ArrayList<>();
  private final int nodes;
  private final int replicates;
  private final List<SliceCheck> checks;

  private PredictiveChecks(Fit fit, AnalysisOptions options, int mostCells, int fewest) {
    Model model = fit.model();
    Network network = model.network();
    int modelled = network.sliceCount() - model.firstSlice();
    long pairs = Panel.pairsAmong(network, Panel.strongest(network, Long.MAX_VALUE, 0));
    int count =
        pairs * modelled <= mostCells
            ? modelled
            : (int) Math.min(modelled, Math.max(MOST_SLICES_OF_A_PART, mostCells / pairs));
    for (int k = 0; k < count; k++) {
      slices.add(model.firstSlice() + (int) (k * (modelled - 1L) / Math.max(1, count - 1)));
    }
    int[] chosen = Panel.strongest(network, mostCells / count, 2);
    this.nodes = chosen.length;
    double counts = Math.min(MOST_COUNTS, COUNTS_PER_PARAMETER * model.dimension());
    double affordable =
        Math.max(5e4, counts) / (double) Math.max(1, Panel.pairsAmong(network, chosen) * count);
    this.replicates = options.draws(model, affordable, fewest, 200);
    List<Draw> draws = AnalysisOptions.take(fit, replicates);
    List<UniformRandomProvider> randoms = options.streams(fit.options()).next(count);
    options.monitor.begin("checking", count);
    this.checks =
        Parallel.map(
            count,
            k -> {
              options.monitor.checkCancelled();
              var check = new SliceCheck(network, slices.get(k), chosen, draws, randoms.get(k));
              options.monitor.advance();
              return check;
            });
  }

  /** Checks with from 100 to 200 replicates. */
  public static PredictiveChecks of(Fit fit) {
    return of(fit, AnalysisOptions.defaults());
  }

  /** Checks with as many replicates as the options have draws. */
  public static PredictiveChecks of(Fit fit, AnalysisOptions options) {
    return of(fit, options, MOST_CELLS);
  }

  /**
   * As few as 4 replicates, unless the options say how many. So few show a spread, but give no
   * band.
   */
  public static PredictiveChecks quick(Fit fit, AnalysisOptions options) {
    return Parallel.withThreads(
        fit.options().threads(),
        () -> new PredictiveChecks(fit, options, MOST_CELLS, FEW_REPLICATES));
  }

  static PredictiveChecks of(Fit fit, AnalysisOptions options, int mostCells) {
    return Parallel.withThreads(
        fit.options().threads(),
        () -> new PredictiveChecks(fit, options, mostCells, FEWEST_REPLICATES));
  }

  /** The slices that were replicated. The other methods take a place in this list. */
  public List<Integer> slices() {
    return Collections.unmodifiableList(slices);
  }

  /** How many nodes were replicated. */
  public int nodeCount() {
    return nodes;
  }

  /** The number of replicates. */
  public int replicates() {
    return replicates;
  }

  /** The statistic of the data; NaN in a slice without an observed cell. */
  public double observed(Statistic statistic, int place) {
    return checks.get(place).observed[index(statistic)];
  }

  /** Whether the replicates are enough for 95% limits that are their own quantiles. */
  public boolean hasQuantiles() {
    return replicates >= ENOUGH_FOR_QUANTILES;
  }

  /** The statistic of one replicate. */
  public double replicated(Statistic statistic, int place, int replicate) {
    return checks.get(place).replicated[index(statistic)][replicate];
  }

  /** The statistic of the replicates. Of fewer than 79, the limits are Student's for a new one. */
  public Interval replicated(Statistic statistic, int place) {
    double[] values = checks.get(place).replicated[index(statistic)].clone();
    Interval interval = Interval.of(values);
    if (hasQuantiles()) {
      return interval;
    }
    double margin =
        student(replicates - 1) * Math.sqrt(Moments.variance(values) * (1 + 1.0 / replicates));
    double most = statistic == Statistic.ZERO_SHARE ? 1 : Double.POSITIVE_INFINITY;
    return new Interval(
        interval.mean(),
        Math.max(0, interval.mean() - margin),
        interval.median(),
        Math.min(most, interval.mean() + margin));
  }

  /** The figures of a rootogram, up to the last class in which a cell was seen or replicated. */
  public List<CountClass> countClasses() {
    int[] starts = SliceCheck.CLASS_STARTS;
    List<CountClass> classes = new ArrayList<>();
    int used = 1;
    for (int k = 0; k < starts.length; k++) {
      double observed = 0;
      double replicated = 0;
      for (SliceCheck check : checks) {
        observed += check.observedClasses[k];
        replicated += check.replicatedClasses[k];
      }
      int greatest = k + 1 < starts.length ? starts[k + 1] - 1 : Integer.MAX_VALUE;
      classes.add(new CountClass(starts[k], greatest, observed, replicated / replicates));
      used = observed + replicated > 0 ? k + 1 : used;
    }
    return List.copyOf(classes.subList(0, used));
  }

  /** The share of the cells in each tenth of the randomised probability integral transform. */
  public double[] pitHistogram() {
    double[] shares = new double[SliceCheck.RANK_BINS];
    for (SliceCheck check : checks) {
      for (int bin = 0; bin < shares.length; bin++) {
        shares[bin] += check.ranks[bin];
      }
    }
    double cells = Moments.mean(shares) * shares.length;
    for (int bin = 0; bin < shares.length; bin++) {
      shares[bin] /= cells;
    }
    return shares;
  }

  private static int index(Statistic statistic) {
    return statistic == Statistic.AVERAGE_STRENGTH ? 0 : statistic == Statistic.ZERO_SHARE ? 1 : 2;
  }

  /** The 97.5% quantile of Student's t, by its series in 1/n, which loads no library. */
  static double student(int freedom) {
    double inverse = 1.0 / freedom;
    return freedom <= 2
        ? (freedom == 1 ? 12.7062 : 4.30265)
        : 1.959964
            + inverse * (2.37227 + inverse * (2.8225 + inverse * (2.55585 + inverse * 1.5895)));
  }
}
