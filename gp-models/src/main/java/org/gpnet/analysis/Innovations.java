package org.gpnet.analysis;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.statistics.distribution.TDistribution;

/**
 * The steps of a series of sums away from its own recent past. A step is made of the noise of the
 * counts, which the model states, and of a drift in the log rate, whose usual size the steps tell.
 */
final class Innovations {
  private static final int WINDOW = 4;

  /** Added to a sum before its logarithm is taken. */
  private static final double HALF_COUNT = 0.5;

  /** Student's t allows for drift with long tails, and for a scale from few steps. */
  private static final double MOST_FREEDOM = 5;

  /** A scale from a median is worth about so many degrees of freedom for each step. */
  private static final double FREEDOM_OF_A_STEP = 0.4;

  /** Nearer than this many standard errors, a step is not worth a probability. */
  private static final double NEAR = 2.5;

  /** The few steps of one series can show this many times the variance of their noise by chance. */
  private static final double NOISE_OF_FEW_STEPS = 2;

  /** By slice; NaN where there is no past or no exposure. */
  final double[] expected;

  private final double[] logRatios;
  private final double[] noiseVariances;

  Innovations(double[] sums, double[] exposures, double dispersion) {
    expected = new double[sums.length];
    logRatios = new double[sums.length];
    noiseVariances = new double[sums.length];
    Arrays.fill(expected, Double.NaN);
    int[] past = new int[WINDOW];
    int seen = 0;
    for (int slice = 0; slice < sums.length; slice++) {
      if (exposures[slice] > 0) {
        if (seen > 0) {
          int[] window = Arrays.copyOf(past, Math.min(seen, WINDOW));
          add(slice, sums, exposures, window, past[(seen - 1) % WINDOW], dispersion);
        }
        past[seen++ % WINDOW] = slice;
      }
    }
  }

  /**
   * The past is taken at its most forgiving. Its median keeps the return from a burst from being a
   * surprise, and its last slice does that for the second slice of a lasting change.
   */
  private void add(
      int slice, double[] sums, double[] exposures, int[] window, int last, double dispersion) {
    double[] rates = new double[window.length];
    double earlier = 0;
    double exposure = 0;
    for (int k = 0; k < window.length; k++) {
      rates[k] = sums[window[k]] / exposures[window[k]];
      earlier += sums[window[k]];
      exposure += exposures[window[k]];
    }
    if (earlier + sums[slice] == 0) {
      expected[slice] = 0;
      return;
    }
    double now = sums[slice] / exposures[slice];
    double median = Moments.quantile(rates, 0.5);
    double rate =
        Math.abs(median - now) < Math.abs(earlier / exposure - now) ? median : earlier / exposure;
    double lastRate = sums[last] / exposures[last];
    if (2 * Math.abs(logRatio(sums[slice], lastRate * exposures[slice]))
        < Math.abs(logRatio(sums[slice], rate * exposures[slice]))) {
      rate = lastRate;
      exposure = exposures[last];
    }
    expected[slice] = rate * exposures[slice];
    logRatios[slice] = logRatio(sums[slice], expected[slice]);
    if (logRatios[slice] != 0) {
      double distance =
          new RateRatio(
                  sums[slice], exposures[slice], Math.rint(rate * exposure), exposure, dispersion)
              .distance();
      noiseVariances[slice] = Math.pow(logRatios[slice] / distance, 2);
    }
  }

  private static double logRatio(double sum, double expected) {
    return Math.log((sum + HALF_COUNT) / (expected + HALF_COUNT));
  }

  /** The slices that were set against a past. */
  int steps() {
    int steps = 0;
    for (double value : expected) {
      steps += Double.isNaN(value) ? 0 : 1;
    }
    return steps;
  }

  /**
   * The least variance of the drift with which this share of the steps lie where they would if they
   * were normal. Of many series it takes the steps with the greater half of the expected sums,
   * since noise hides the drift in the others. A slice of zeros after zeros is no step.
   */
  static double drift(List<Innovations> all, double share) {
    double least = all.size() < 2 ? 0 : middle(all);
    double allowance = all.size() < 2 ? NOISE_OF_FEW_STEPS : 1;
    double limit = Residuals.exceeded((1 - share) / 2);
    int size = 0;
    double[] needed = new double[all.isEmpty() ? 0 : all.size() * all.get(0).expected.length];
    for (Innovations series : all) {
      for (int slice = 0; slice < series.expected.length; slice++) {
        double step = series.logRatios[slice] / limit;
        if (series.expected[slice] >= least && (series.expected[slice] > 0 || step != 0)) {
          needed[size++] = Math.max(0, step * step - allowance * series.noiseVariances[slice]);
        }
      }
    }
    return size == 0 ? 0 : Moments.quantile(Arrays.copyOf(needed, size), share);
  }

  /**
   * The variance of a random walk whose median step is that of these sums, from one slice to the
   * next.
   */
  static double walk(double[] sums, double[] exposures) {
    double[] steps = new double[sums.length];
    int size = 0;
    for (int slice = 1; slice < sums.length; slice++) {
      if (exposures[slice] > 0 && exposures[slice - 1] > 0) {
        steps[size++] =
            Math.abs(
                logRatio(sums[slice], sums[slice - 1] * exposures[slice] / exposures[slice - 1]));
      }
    }
    return size == 0
        ? 0
        : Math.pow(Moments.quantile(Arrays.copyOf(steps, size), 0.5) / Residuals.exceeded(0.25), 2);
  }

  /** The median of the expected sums that are not zero. */
  private static double middle(List<Innovations> all) {
    double[] positive = new double[all.size() * all.get(0).expected.length];
    int size = 0;
    for (Innovations series : all) {
      for (double value : series.expected) {
        if (value > 0) {
          positive[size++] = value;
        }
      }
    }
    return size == 0 ? 0 : Moments.quantile(Arrays.copyOf(positive, size), 0.5);
  }

  /** Whether any step is worth a probability under this drift, or under a greater one. */
  boolean hasFarStep(double drift) {
    for (int slice = 0; slice < logRatios.length; slice++) {
      if (Math.abs(logRatios[slice]) > NEAR * Math.sqrt(noiseVariances[slice] + drift)) {
        return true;
      }
    }
    return false;
  }

  /**
   * The two-sided probability of a step as large as that of this slice; one if it is unremarkable.
   *
   * @param steps those that the variance of the drift was found from
   */
  double probability(int slice, double drift, int steps) {
    double variance = noiseVariances[slice] + drift;
    double distance = Math.abs(logRatios[slice]) / Math.sqrt(variance);
    if (!(distance > NEAR)) {
      return 1;
    }
    // Satterthwaite's rule: the noise is known, and only the drift is in doubt.
    double freedom =
        Math.min(MOST_FREEDOM, FREEDOM_OF_A_STEP * steps) * Math.pow(variance / drift, 2);
    return 2 * TDistribution.of(Math.min(1e6, freedom)).survivalProbability(distance);
  }
}
