package org.gpnet.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.commons.rng.UniformRandomProvider;
import org.gpnet.models.Draw;
import org.gpnet.models.Model;
import org.gpnet.models.internal.math.Vectors;
import org.gpnet.network.Network;

/**
 * What a model leaves unexplained, and which term or family would take it up. It looks for patterns
 * in the quantile residuals of the cells that {@link Expectations} covers. Immutable.
 */
public final class Criticism {
  /** A pattern is this many standard errors from none, which chance gives under once in 200. */
  private static final double CLEAR = 3;

  /** Each class of means is a test of its own, and on both sides. */
  private static final double CLEAR_IN_A_CLASS = 3.4;

  private static final double CHANCE_OF_A_BAD_PAIR = 0.005;

  /** With many cells, patterns too small to matter are clear as well. */
  private static final double LEAST_CORRELATION = 0.05;

  private static final double LEAST_RATIO = 1.25;

  private static final int FEWEST_OF_A_CLASS = 20;

  /** Two classes of means to a power of ten, from 0.01 up. */
  private static final int CLASSES = 22;

  /** Where a pattern is looked for. */
  public enum Aspect {
    /** Between pairs: the correlation of two residuals of one pair. */
    PAIRS,
    /** Over time within a pair: the lag-1 autocorrelation, net of the pair's mean residual. */
    RUNS,
    /** Between nodes over time: the variance of a node's sum in a slice, over that by chance. */
    NODES,
    /** Dispersion against the mean: the residuals' variance in the worst class of means. */
    DISPERSION
  }

  /**
   * One check. Its figures are NaN if the data are too few for it.
   *
   * @param aspect what it looks for
   * @param value what it found
   * @param expected the value if the model is right
   * @param standardError that of the value if the model is right
   * @param failed whether the difference is both clear and large enough to matter
   * @param remedy the term or family that would take it up; empty if the model has that already
   */
  public record Check(
      Aspect aspect,
      double value,
      double expected,
      double standardError,
      boolean failed,
      String remedy) {}

  /**
   * The cells whose means are alike.
   *
   * @param mean their average mean
   * @param cells their number
   * @param observed the mean square of their counts about their means, over the average mean
   * @param modelled what the model makes of that ratio
   * @param residualVariance the mean square of their residuals, which is one if the model is right
   */
  public record MeanClass(
      double mean, int cells, double observed, double modelled, double residualVariance) {}

  /**
   * A pair that the model fits badly.
   *
   * @param source its source
   * @param target its target
   * @param score the sum of its residuals in standard errors, positive if its counts are too high
   * @param firstSlice the slice of the first interval
   * @param predicted its predictive distribution up to the last slice; NaN where it was not seen
   */
  public record WorstPair(
      int source, int target, double score, int firstSlice, List<Interval> predicted) {
    /** Copies the list. */
    public WorstPair {
      predicted = List.copyOf(predicted);
    }
  }

  private final Model model;
  private final Panel panel;
  private final Residuals residuals;
  private final List<MeanClass> classes;
  private final List<WorstPair> worstPairs;
  private final List<Check> checks = new ArrayList<>();
  private final boolean hasBadPair;
  private final Optional<NetOfLevel> overTime;

  Criticism(Panel panel, List<Draw> draws, UniformRandomProvider random) {
    this.model = draws.get(0).model();
    this.panel = panel;
    this.residuals = new Residuals(panel, draws.get(draws.size() - 1));
    this.classes = classify(panel, residuals);
    this.worstPairs = WorstPairs.find(panel, residuals, draws, random);
    this.hasBadPair =
        !worstPairs.isEmpty()
            && Math.abs(worstPairs.get(0).score())
                > Residuals.exceeded(CHANCE_OF_A_BAD_PAIR / 2 / panel.pairs());
    ResidualPatterns patterns = new ResidualPatterns(panel, residuals);
    checks.add(check(patterns.betweenPairs(), 0, LEAST_CORRELATION, "pairs"));
    checks.add(check(patterns.withinPairs(), 0, LEAST_CORRELATION, "memory"));
    checks.add(check(patterns.betweenNodes(), 1, LEAST_RATIO, "activity"));
    checks.add(checkDispersion());
    this.overTime =
        checks.get(0).failed() ? lesserDispersion(panel.network, residuals) : Optional.empty();
  }

  /** One check of each aspect, in their order. */
  public List<Check> checks() {
    return List.copyOf(checks);
  }

  /** The classes of means that hold 20 cells or more, in rising order. */
  public List<MeanClass> meanClasses() {
    return classes;
  }

  /** The six pairs whose counts are furthest above or below their means, the worst first. */
  public List<WorstPair> worstPairs() {
    return worstPairs;
  }

  /**
   * For each probability, the share of the counts that lie below that quantile of their own laws. A
   * count on the quantile is split, so that share and probability are equal if the model is right.
   */
  public double[] sharesBelow(double[] probabilities) {
    double[] shares = new double[probabilities.length];
    int cells = 0;
    for (int cell = 0; cell < panel.counts.length; cell++) {
      if (panel.counts[cell] != Panel.UNSEEN) {
        double mass = Math.max(1e-12, residuals.equal[cell]);
        for (int k = 0; k < shares.length; k++) {
          double inside = probabilities[k] - residuals.below[cell];
          shares[k] += inside >= mass ? 1 : inside > 0 ? inside / mass : 0;
        }
        cells++;
      }
    }
    Vectors.scale(shares, 1.0 / cells);
    return shares;
  }

  /** Whether no check has failed, and no pair is further off than chance allows. */
  public boolean isQuiet() {
    boolean quiet = !hasBadPair;
    for (Check check : checks) {
      quiet &= !check.failed();
    }
    return quiet;
  }

  /** In plain words: what is left unexplained and what would take it up; then the worst pair. */
  public List<String> verdict() {
    if (isQuiet()) {
      return List.of(
          Double.isNaN(checks.get(0).value())
              ? "There are too few cells to look for patterns between pairs or over time."
              : "The residuals show no pattern between pairs, over time, between nodes or against"
                  + " the mean.");
    }
    List<String> patterns = new ArrayList<>();
    for (Check check : checks) {
      if (check.failed()) {
        patterns.add(describe(check));
      }
    }
    List<String> sentences = new ArrayList<>();
    if (!patterns.isEmpty()) {
      sentences.add("The model leaves unexplained: " + String.join("; ", patterns) + ".");
    }
    if (overTime.isPresent() && overTime.get().isReliable()) {
      sentences.add(
          "The fitted dispersion takes in those differences, so it does not say how a pair varies over time. About its own level, a pair's variance is "
              + Phrases.number(overTime.get().dispersion())
              + " times its mean, not "
              + Phrases.number(residuals.dispersion())
              + ".");
    }
    if (!worstPairs.isEmpty()) {
      WorstPair worst = worstPairs.get(0);
      Check lasting = checks.get(0);
      if (hasBadPair || lasting.failed()) {
        boolean alone =
            !lasting.failed()
                && !lasting.remedy().isEmpty()
                && WorstPairs.keepsItsSide(panel.network, worst);
        sentences.add(
            WorstPairs.describe(panel.network, worst)
                + (alone ? ", which the term " + lasting.remedy() + " would take up." : "."));
      } else {
        sentences.add(
            "The worst pair, "
                + Phrases.pair(panel.network, worst.source(), worst.target())
                + ", is no further off than chance allows.");
      }
    }
    return sentences;
  }

  private String describe(Check check) {
    String figure = Phrases.number(check.value());
    String pattern =
        switch (check.aspect()) {
          case PAIRS -> "lasting differences between pairs (residual correlation " + figure;
          case RUNS -> "runs over time within a pair (autocorrelation " + figure;
          case NODES -> "nodes that rise and fall (" + figure + " times the variance of chance";
          case DISPERSION ->
              "a spread that is too "
                  + (check.value() > 1 ? "narrow" : "wide")
                  + " for means near "
                  + Phrases.rough(worstClass().orElseThrow().mean())
                  + " (residual variance "
                  + figure;
        };
    String part = check.aspect() == Aspect.DISPERSION ? "; try --family " : "; add the term ";
    return pattern + (check.remedy().isEmpty() ? "" : part + check.remedy()) + ")";
  }

  /** The dispersion of the pairs about their own levels, where the fitted one overstates it. */
  Optional<NetOfLevel> overTime() {
    return overTime;
  }

  private static Optional<NetOfLevel> lesserDispersion(Network network, Residuals residuals) {
    NetOfLevel own = new NetOfLevel(network);
    PairSeries.forEach(network, own);
    return residuals.dispersion() > LEAST_RATIO * own.dispersion()
        ? Optional.of(own)
        : Optional.empty();
  }

  private Check check(ResidualPatterns.Estimate found, double expected, double least, String term) {
    boolean failed =
        found.value() - expected > CLEAR * found.standardError() && found.value() > least;
    boolean has = ("+" + model.spec().dynamics() + "+").contains("+" + term + "+");
    return new Check(
        found.aspect(), found.value(), expected, found.standardError(), failed, has ? "" : term);
  }

  private Check checkDispersion() {
    String family = model.spec().family();
    String remedy = family.equals("poisson") ? "gp" : family.equals("gp-power") ? "" : "gp-power";
    Optional<MeanClass> worst = worstClass();
    return new Check(
        Aspect.DISPERSION,
        worst.isPresent() ? worst.get().residualVariance() : Double.NaN,
        1,
        worst.isPresent() ? Math.sqrt(2.0 / worst.get().cells()) : Double.NaN,
        worst.isPresent() && isOff(worst.get()),
        remedy);
  }

  /** Of the classes that fail, or else of all, the one that is most clearly off. */
  private Optional<MeanClass> worstClass() {
    MeanClass worst = null;
    for (MeanClass other : classes) {
      if (worst == null
          || (isOff(other) == isOff(worst) ? clearness(other) > clearness(worst) : isOff(other))) {
        worst = other;
      }
    }
    return Optional.ofNullable(worst);
  }

  private static boolean isOff(MeanClass cells) {
    return clearness(cells) > CLEAR_IN_A_CLASS
        && Math.abs(Math.log(cells.residualVariance())) > Math.log(LEAST_RATIO);
  }

  /** In standard errors, by Wilson and Hilferty's cube root of a chi-squared variable. */
  private static double clearness(MeanClass cells) {
    double variance = 2 / (9.0 * cells.cells());
    return Math.abs(Math.cbrt(cells.residualVariance()) - 1 + variance) / Math.sqrt(variance);
  }

  private static List<MeanClass> classify(Panel panel, Residuals residuals) {
    double[][] sums = new double[CLASSES][5];
    for (int cell = 0; cell < panel.counts.length; cell++) {
      double mean = residuals.means[cell];
      if (panel.counts[cell] != Panel.UNSEEN) {
        double[] own = sums[(int) Math.max(0, Math.min(CLASSES - 1, 2 * Math.log10(mean) + 4))];
        own[0]++;
        own[1] += mean;
        own[2] += (panel.counts[cell] - mean) * (panel.counts[cell] - mean);
        own[3] += residuals.variances[cell];
        own[4] += residuals.squares[cell];
      }
    }
    List<MeanClass> classes = new ArrayList<>();
    for (double[] own : sums) {
      if (own[0] >= FEWEST_OF_A_CLASS) {
        classes.add(
            new MeanClass(
                own[1] / own[0], (int) own[0], own[2] / own[1], own[3] / own[1], own[4] / own[0]));
      }
    }
    return List.copyOf(classes);
  }
}
