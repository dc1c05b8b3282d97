package org.gpnet.study.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.util.MathArrays;
import org.gpnet.analysis.ShapeMatch;
import org.gpnet.fit.Fit;
import org.gpnet.fit.Positions;
import org.gpnet.mcmc.diagnostics.Summary;
import org.gpnet.network.Network;

/** A quantity that a fit estimates: its posterior, and its true value or NaN. */
public final class Estimand {
  public static final String POSITIONS = "x";

  public final String name;
  public final double truth;
  public final Summary summary;

  private final Supplier<double[][]> draws;

  private Estimand(String name, double truth, Summary summary, Supplier<double[][]> draws) {
    this.name = name;
    this.truth = truth;
    this.summary = summary;
    this.draws = draws;
  }

  private static Estimand ofDraws(String name, double truth, double[][] draws) {
    return new Estimand(name, truth, Summary.of(draws), () -> draws);
  }

  /**
   * Every variable that is not fixed, in groups such as {@code alpha}; the sum of the lags'
   * coefficients; and the latent positions, if the truth has some of as many dimensions.
   */
  public static Map<String, List<Estimand>> byGroup(Fit fit, Map<String, Double> truth) {
    Map<String, List<Estimand>> groups = new LinkedHashMap<>();
    for (String variable : fit.variables()) {
      if (!fit.isFixed(variable) && !variable.equals("log_lik")) {
        int bracket = variable.indexOf('[');
        groups
            .computeIfAbsent(
                bracket < 0 ? variable : variable.substring(0, bracket), group -> new ArrayList<>())
            .add(
                new Estimand(
                    variable,
                    truth.getOrDefault(variable, Double.NaN),
                    fit.summary(variable),
                    () -> fit.draws(variable)));
      }
    }
    List<Estimand> lags = groups.getOrDefault("delta", List.of());
    if (lags.size() > 1) {
      Estimand sum = lags.stream().reduce(Estimand::plus).orElseThrow();
      groups.put(sum.name, List.of(sum));
    }
    Network network = fit.model().network();
    int dimensions = fit.model().spec().dimensions();
    if (truth.containsKey(label(network, 0, 0, dimensions - 1))
        && !truth.containsKey(label(network, 0, 0, dimensions))) {
      fit.positions()
          .ifPresent(positions -> groups.put(POSITIONS, coordinates(fit, positions, truth)));
    }
    return groups;
  }

  private Estimand plus(Estimand other) {
    double[][] left = draws();
    double[][] right = other.draws();
    double[][] sums = new double[left.length][];
    Arrays.setAll(sums, chain -> MathArrays.ebeAdd(left[chain], right[chain]));
    return ofDraws(name + "+" + other.name, truth + other.truth, sums);
  }

  /** By chain. */
  public double[][] draws() {
    return draws.get();
  }

  /** The posterior mean less the truth. */
  public double error() {
    return summary.mean() - truth;
  }

  /** One if the central 95% interval holds the truth, zero if not, and NaN without a truth. */
  public double covered() {
    if (Double.isNaN(truth)) {
      return Double.NaN;
    }
    return summary.lower() <= truth && truth <= summary.upper() ? 1 : 0;
  }

  /** That of the central 95% interval. */
  public double width() {
    return summary.upper() - summary.lower();
  }

  /** The mean of a figure over a group. */
  public static double mean(List<Estimand> group, ToDoubleFunction<Estimand> figure) {
    return group.stream().mapToDouble(figure).average().orElseThrow();
  }

  /** The true positions of each slice are first shifted and turned onto the posterior means. */
  private static List<Estimand> coordinates(
      Fit fit, Positions positions, Map<String, Double> truth) {
    Network network = fit.model().network();
    int dimensions = positions.dimensions();
    double[][][] draws =
        new double[network.sliceCount() * network.nodeCount() * dimensions][fit.options().chains()]
            [fit.drawsPerChain()];
    for (int chain = 0; chain < fit.options().chains(); chain++) {
      for (int draw = 0; draw < fit.drawsPerChain(); draw++) {
        double[] aligned = positions.draw(chain, draw);
        for (int place = 0; place < aligned.length; place++) {
          draws[place][chain][draw] = aligned[place];
        }
      }
    }
    List<Estimand> coordinates = new ArrayList<>();
    for (int slice = 0; slice < network.sliceCount(); slice++) {
      double[][] actual = new double[network.nodeCount()][dimensions];
      double[][] means = new double[network.nodeCount()][dimensions];
      for (int node = 0; node < actual.length; node++) {
        for (int axis = 0; axis < dimensions; axis++) {
          actual[node][axis] = Objects.requireNonNull(truth.get(label(network, slice, node, axis)));
          means[node][axis] = positions.mean(slice, node, axis);
        }
      }
      ShapeMatch match = ShapeMatch.of(actual, means);
      for (int node = 0; node < actual.length; node++) {
        for (int axis = 0; axis < dimensions; axis++) {
          coordinates.add(
              ofDraws(
                  label(network, slice, node, axis),
                  match.moved(node, axis),
                  draws[coordinates.size()]));
        }
      }
    }
    return coordinates;
  }

  private static String label(Network network, int slice, int node, int axis) {
    return "x["
        + network.nodes().get(node)
        + ";"
        + network.slices().get(slice)
        + ";"
        + (axis + 1)
        + "]";
  }
}
