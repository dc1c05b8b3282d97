package org.gpnet.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.gpnet.fit.Fit;
import org.gpnet.mcmc.diagnostics.Autocorrelation;
import org.gpnet.mcmc.diagnostics.Summary;
import org.gpnet.support.page.Axis;
import org.gpnet.support.page.Figure;
import org.gpnet.support.page.Numbers;
import org.gpnet.support.page.Section;
import org.gpnet.support.page.Series;
import org.gpnet.support.page.Series.Colour;
import org.gpnet.support.page.Table;

/** Traces, autocorrelations and densities, of the worst variables first. */
final class ChainsSection {
  private static final int WORST = 6;
  private static final int UNFOLDED = 2;
  private static final int MOST_CHAINS = 8;
  private static final int TRACE_POINTS = 200;
  private static final int LAGS = 20;
  private static final int MOST_ROWS = 1000;
  private static final Colour[] COLOURS = {
    Colour.BLUE, Colour.YELLOW, Colour.GREEN, Colour.PURPLE, Colour.SKY, Colour.GREY, Colour.BLACK
  };

  private ChainsSection() {}

  static void add(Section section, Fit fit, Estimates estimates) {
    List<String> variables = worstFirst(fit);
    int chains = fit.options().chains();
    section.text(
        "The sampler "
            + fit.options().sampler()
            + (chains == 1 ? " ran one chain" : " ran " + chains + " chains")
            + " from seed "
            + fit.options().seed()
            + "; draws kept of each: "
            + Numbers.text(fit.drawsPerChain())
            + ". The worst variables come first, and each chain has its own colour."
            + Slices.note(Math.min(chains, MOST_CHAINS), chains, "chains"));
    Set<String> drawn =
        new LinkedHashSet<>(variables.subList(0, Math.min(WORST, variables.size())));
    for (String always : List.of("rho", "log_lik")) {
      if (variables.contains(always)) {
        drawn.add(always);
      }
    }
    int place = 0;
    for (String variable : drawn) {
      Summary summary = fit.summary(variable);
      String label =
          variable
              + ": bulk ESS "
              + Numbers.fixed(summary.essBulk(), 0)
              + ", R-hat "
              + Numbers.fixed(summary.rhat(), 3)
              + (summary.undefinedReason().isEmpty()
                  ? ""
                  : " (" + summary.undefinedReason().get() + ")");
      double[][] draws = Arrays.copyOf(fit.draws(variable), Math.min(chains, MOST_CHAINS));
      section.folded(
          label,
          place++ < UNFOLDED,
          List.of(
              trace(variable, draws, estimates.truthOf(variable)),
              autocorrelation(variable, draws),
              estimates.markTruth(density(variable, draws), variable)));
    }
    int rows = Math.min(MOST_ROWS, variables.size());
    Table table =
        estimates.table(
            "Variables, the worst first." + Slices.note(rows, variables.size(), "rows"));
    for (String variable : variables.subList(0, rows)) {
      estimates.addRow(table, variable);
    }
    section.table(table);
  }

  /** By how far each is from an ESS of 400 or an R-hat of 1.01. Fixed ones are left out. */
  private static List<String> worstFirst(Fit fit) {
    List<String> free = new ArrayList<>();
    for (String variable : fit.variables()) {
      if (!fit.isFixed(variable)) {
        free.add(variable);
      }
    }
    double[] shortfalls = new double[free.size()];
    for (int k = 0; k < shortfalls.length; k++) {
      Summary summary = fit.summary(free.get(k));
      shortfalls[k] = Math.max(400 / summary.essBulk(), (summary.rhat() - 1) / 0.01);
    }
    return Slices.pick(free, Order.falling(shortfalls));
  }

  private static Figure trace(String variable, double[][] draws, double truth) {
    int[] shown = Slices.spread(draws[0].length, TRACE_POINTS);
    Figure figure =
        Figure.of(
                "Trace of " + variable,
                "Chains should overlap, without drift."
                    + Slices.note(shown.length, draws[0].length, "draws"),
                Axis.linear("draw").from(0).to(draws[0].length),
                Axis.linear(variable))
            .small();
    for (int chain = 0; chain < draws.length; chain++) {
      double[] places = new double[shown.length];
      double[] values = new double[shown.length];
      for (int k = 0; k < shown.length; k++) {
        places[k] = shown[k] + 1;
        values[k] = draws[chain][shown[k]];
      }
      figure.add(ofChain(chain, places, values).thin());
    }
    return Double.isNaN(truth)
        ? figure
        : figure.add(Series.levelAt("true value", truth).colour(Colour.ORANGE));
  }

  private static Figure autocorrelation(String variable, double[][] draws) {
    Figure figure =
        Figure.of(
                "Autocorrelation of " + variable,
                "The sooner it nears zero, the more each draw is worth.",
                Axis.linear("lag"),
                Axis.linear("autocorrelation").to(1))
            .small()
            .add(Series.levelAt("", 0).colour(Colour.GREY));
    for (int chain = 0; chain < draws.length; chain++) {
      double[] correlations = Autocorrelation.of(draws[chain], LAGS);
      figure.add(ofChain(chain, Numbers.places(correlations.length), correlations));
    }
    return figure;
  }

  private static Figure density(String variable, double[][] draws) {
    Density density = new Density(draws);
    Figure figure =
        Figure.of(
                "Density of " + variable,
                "All chains should give the same curve.",
                Axis.linear(variable),
                Axis.linear("posterior density").from(0))
            .small();
    for (int chain = 0; chain < draws.length; chain++) {
      figure.add(ofChain(chain, density.grid, density.ofChain(chain)));
    }
    return figure;
  }

  private static Series ofChain(int chain, double[] x, double[] y) {
    return Series.line("", x, y).colour(COLOURS[chain % COLOURS.length]);
  }
}
