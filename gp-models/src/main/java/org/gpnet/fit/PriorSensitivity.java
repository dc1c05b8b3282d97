package org.gpnet.fit;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.gpnet.fit.internal.blocks.Models;
import org.gpnet.fit.internal.blocks.PositionPaths;
import org.gpnet.models.Model;
import org.gpnet.models.internal.Layout;
import org.gpnet.models.internal.math.Vectors;
import org.gpnet.models.spi.Component;

/**
 * How far the summary would move if a prior were raised to a power, from the draws alone: the
 * power-scaling of Kallioinen, Paananen, Bürkner and Vehtari (2023), "Detecting and diagnosing
 * prior and likelihood sensitivity with power-scaling". To first order, squaring a prior p moves
 * the posterior mean of any function by its covariance with log p.
 */
final class PriorSensitivity {
  private static final int DRAWS = 1000;
  private static final double MOST_NUMBERS = 2e7;
  private static final int FEWEST_DRAWS = 200;
  private static final double NUDGE = 1e-4;

  /** A mean that moves by this many posterior sds is worth a warning. */
  private static final double NOTABLE_SHIFT = 0.5;

  /**
   * So is a variance that falls by this share, which is the share of the precision that comes from
   * the prior.
   */
  private static final double NOTABLE_SHARE = 0.7;

  /**
   * Of an estimate from the draws. With so many, chance alone raises no alarm among thousands of
   * variables.
   */
  private static final double STANDARD_ERRORS = 4;

  private static final String START_SD = "x.start-sd";

  /**
   * First positions are on another scale than their prior if they have under this share of its
   * variance.
   */
  private static final double SMALL_SCALE = 0.25;

  private final Fit fit;
  private final Layout layout;
  private final List<double[][][]> draws = new ArrayList<>();

  /** By variable and draw, standardised. */
  private final double[][] variables;

  private PriorSensitivity(Fit fit, int count) {
    this.fit = fit;
    this.layout = Models.layout(fit.model());
    this.variables = new double[fit.variables().size()][count];
    long total = (long) fit.options().chains() * fit.drawsPerChain();
    for (int k = 0; k < count; k++) {
      int chain = (int) (k * total / count / fit.drawsPerChain());
      int draw = (int) (k * total / count % fit.drawsPerChain());
      draws.add(fit.values(chain, draw));
      double[] row = fit.row(chain, draw);
      for (int variable = 0; variable < row.length; variable++) {
        variables[variable][k] = row[variable];
      }
    }
    for (double[] variable : variables) {
      Vectors.scale(variable, 1 / centre(variable));
    }
  }

  /** One for each setting that some variable of the summary depends on. */
  static List<String> warnings(Fit fit) {
    double total = (double) fit.options().chains() * fit.drawsPerChain();
    int count =
        (int)
            Math.min(
                Math.min(DRAWS, total),
                Math.max(FEWEST_DRAWS, MOST_NUMBERS / fit.model().dimension()));
    List<String> warnings = new ArrayList<>();
    if (count >= FEWEST_DRAWS) {
      PriorSensitivity sensitivity = new PriorSensitivity(fit, count);
      for (Map.Entry<String, Double> setting : fit.model().priorScales().entrySet()) {
        sensitivity.check(setting.getKey(), setting.getValue()).ifPresent(warnings::add);
      }
    }
    return warnings;
  }

  private Optional<String> check(String setting, double value) {
    // A shape goes with its scale, and a step sd is no prior but a value that the user has fixed.
    if (setting.endsWith(".shape") || setting.endsWith(".step-sd")) {
      return Optional.empty();
    }
    double[] logPriors = logPriors(setting, value);
    double startSd = setting.equals(START_SD) ? startSd() : value;
    double share = Math.pow(startSd / value, 2);
    // A wide prior looks flat where the positions lie, so it is raised to the power that makes it
    // as narrow as they are.
    double step = share < SMALL_SCALE ? 1 / share - 1 : 1;
    List<String> moved = new ArrayList<>();
    double largest = 0;
    for (int variable = 0; variable < variables.length; variable++) {
      String name = fit.variables().get(variable);
      double dependence =
          fit.isFixed(name) || name.equals(Columns.LOG_LIKELIHOOD)
              ? 0
              : dependence(variable, logPriors, step);
      if (dependence > 1) {
        moved.add(dependence > largest ? 0 : moved.size(), name);
        largest = Math.max(largest, dependence);
      }
    }
    if (moved.isEmpty()) {
      return Optional.empty();
    }
    String who =
        moved.size() == 1
            ? moved.get(0) + " depends"
            : moved.get(0) + " and " + (moved.size() - 1) + " more of the summary depend";
    String prior =
        who
            + " on the prior "
            + setting
            + "="
            + BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
    return Optional.of(
        step > 1
            ? String.format(
                Locale.ROOT,
                "%s, since the first positions have an sd of only %.2g. Let the fit learn it, with --prior %s.scale=1.",
                prior,
                startSd,
                START_SD)
            : prior
                + ", and not on the data alone. If that value is not what you believe, set another with --prior "
                + setting
                + "=VALUE.");
  }

  /**
   * The part of each draw's log prior that the setting governs, less its mean: the derivative in
   * the log of a rate or precision.
   */
  private double[] logPriors(String setting, double value) {
    Model model = fit.model();
    Model nudged =
        Model.of(
            model.network(),
            model.spec().withPrior(setting, value * (1 + NUDGE)),
            model.registry());
    List<Component> others = Models.layout(nudged).components();
    double[] changes = new double[draws.size()];
    for (int k = 0; k < changes.length; k++) {
      for (int component = 0; component < others.size(); component++) {
        double[][] values = draws.get(k)[component];
        changes[k] +=
            others.get(component).logPrior(values)
                - layout.components().get(component).logPrior(values);
      }
    }
    centre(changes);
    Vectors.scale(changes, (setting.endsWith("sd") ? 0.5 : 1) / NUDGE);
    return changes;
  }

  /**
   * The greater of the changes in mean and variance, less their Monte Carlo error, as a multiple of
   * what is notable.
   */
  private double dependence(int variable, double[] logPriors, double step) {
    double[] z = variables[variable];
    double ess = Math.min(z.length, fit.summary(fit.variables().get(variable)).essBulk());
    double[] products = new double[z.length];
    Arrays.setAll(products, k -> z[k] * logPriors[k]);
    double shift = step * surelyAbove(products, ess) / NOTABLE_SHIFT;
    // The variance of a skewed variable moves with its mean, so the spread is measured by the
    // absolute deviation.
    double deviation = 0;
    for (double value : z) {
      deviation += Math.abs(value) / z.length;
    }
    for (int k = 0; k < z.length; k++) {
      products[k] = 2 * (Math.abs(z[k]) / deviation - 1) * logPriors[k];
    }
    return Math.max(shift, surelyAbove(products, ess) / NOTABLE_SHARE);
  }

  private static double surelyAbove(double[] values, double ess) {
    double mean = Vectors.sum(values) / values.length;
    return Math.abs(mean) - STANDARD_ERRORS * centre(values) / Math.sqrt(ess);
  }

  /** The root mean square of the first positions. */
  private double startSd() {
    double squares = 0;
    Optional<Layout.Block> positions = layout.positions();
    if (positions.isEmpty()) {
      return Double.NaN;
    }
    PositionPaths space = new PositionPaths(positions.get());
    for (double[][][] draw : draws) {
      double[] first = Arrays.copyOf(space.block().of(draw), space.index(1, 0));
      // A shift that the likelihood cannot see is not in the draws.
      double[] centroid = new double[space.dimensions()];
      for (int k = 0; space.symmetry().translation() && k < first.length; k++) {
        centroid[k % centroid.length] += first[k] / space.nodes();
      }
      squares +=
          Vectors.dot(first, first) / first.length
              - Vectors.dot(centroid, centroid) / centroid.length;
    }
    return Math.sqrt(squares / draws.size());
  }

  /** Takes the mean off, and returns the sd. */
  private static double centre(double[] values) {
    double mean = Vectors.sum(values) / values.length;
    for (int k = 0; k < values.length; k++) {
      values[k] -= mean;
    }
    return Math.sqrt(Vectors.dot(values, values) / values.length);
  }
}
