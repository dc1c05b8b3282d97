package org.gpnet.report;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.gpnet.fit.Fit;
import org.gpnet.mcmc.diagnostics.Summary;
import org.gpnet.support.page.Axis;
import org.gpnet.support.page.Figure;
import org.gpnet.support.page.Numbers;
import org.gpnet.support.page.Page;
import org.gpnet.support.page.Series;
import org.gpnet.support.page.Series.Colour;
import org.gpnet.support.page.Table;

/** Figures and tables of posterior means and intervals, with the true values if they are known. */
final class Estimates {

  private static final int MOST_WHISKERS = 600;
  private static final String INTERVAL = "mean and 95% interval";

  private final Fit fit;
  private final Map<String, Double> truth;

  Estimates(Fit fit, Map<String, Double> truth) {
    this.fit = fit;
    this.truth = truth;
  }

  /** The nodes at these places of the block, by name. */
  Figure ranking(Block block, int[] named) {
    return sideways(
        block,
        named,
        "Nodes ranked by " + block.symbol(),
        "One unit more multiplies a node's expected counts by e, all else being equal."
            + Slices.note(named.length, block.labels().size(), "nodes"),
        "node",
        "node effect " + block.symbol());
  }

  Figure allRanks(Block block, int[] ranking) {
    int[] ranks = Slices.spread(ranking.length, MOST_WHISKERS);
    int[] shown = new int[ranks.length];
    for (int k = 0; k < ranks.length; k++) {
      shown[k] = ranking[ranks[k]];
    }
    List<String> variables = Slices.pick(block.variables(), shown);
    Ranges ranges = Ranges.of(fit, variables, 0);
    for (int k = 0; k < ranks.length; k++) {
      ranges.places[k] = ranks[k] + 1;
    }
    Figure figure =
        Figure.of(
                "All nodes by " + block.symbol(),
                "Where intervals overlap, the order is uncertain. Hover for a node's name."
                    + Slices.note(shown.length, ranking.length, "nodes"),
                Axis.linear("rank").from(0),
                Axis.linear("node effect " + block.symbol()))
            .wide()
            .add(ranges.whiskers(INTERVAL).labels(Slices.pick(block.labels(), shown)));
    return withTruth(figure, ranges, variables);
  }

  Figure path(Block block) {
    int[] shown = Slices.spread(block.labels().size(), Slices.MOST);
    List<String> variables = Slices.pick(block.variables(), shown);
    Ranges ranges = Ranges.of(fit, variables, 0);
    Figure figure =
        Figure.of(
                block.symbol() + " over time",
                "A part of the log mean of every pair: a rise of 0.1 is about 10% more counts."
                    + Slices.note(shown.length, block.labels().size(), "slices"),
                Axis.labels("slice", Slices.pick(block.labels(), shown)),
                Axis.linear("level " + block.symbol()))
            .add(ranges.band("95% interval"))
            .add(ranges.line("posterior mean").dotted());
    return withTruth(figure, ranges, variables);
  }

  Figure coefficients(Block block) {
    int[] shown = Slices.spread(block.labels().size(), 60);
    boolean areLags = block.name().equals("delta");
    boolean isMemory = block.name().equals("memory");
    String howToRead =
        areLags
            ? "How the level follows the log mean count of earlier slices. A sum near one means that shocks last."
            : isMemory
                ? "The shares of what a pair carries over. 0 stands for its last count alone; 0.5 and 0.9 for averages in which a count keeps that part of its weight with each slice."
                : "An interval that leaves out zero is evidence of an effect.";
    return sideways(
            block,
            shown,
            isMemory ? "The weights of memory" : "The coefficients " + block.symbol(),
            howToRead + Slices.note(shown.length, block.labels().size(), "values"),
            areLags ? "lag" : isMemory ? "kind of memory" : "coefficient",
            isMemory ? "weight" : block.symbol())
        .add(Series.levelAt("", 0).colour(Colour.GREY));
  }

  Table scalars(List<Block> blocks) {
    Table table = table("Parameters of the whole network");
    for (Block block : blocks) {
      // Covariates have units of their own, so one axis cannot show them all.
      if (block.labels().isEmpty() || block.name().equals("beta")) {
        block.variables().forEach(variable -> addRow(table, variable));
      }
    }
    return table;
  }

  Table table(String caption) {
    return truth.isEmpty()
        ? Table.of(caption, "variable", "mean", "sd", "2.5%", "97.5%", "bulk ESS", "R-hat")
        : Table.of(caption, "variable", "mean", "sd", "2.5%", "97.5%", "bulk ESS", "R-hat", "true");
  }

  void addRow(Table table, String variable) {
    Summary summary = fit.summary(variable);
    List<Object> cells = new ArrayList<>();
    if (fit.isFixed(variable)) {
      Collections.addAll(cells, variable + " (fixed)", summary.median(), "", "", "", "", "");
    } else {
      Collections.addAll(cells, variable, precise(summary.mean(), summary), summary.sd());
      Collections.addAll(
          cells, precise(summary.lower(), summary), precise(summary.upper(), summary));
      Collections.addAll(
          cells, Numbers.fixed(summary.essBulk(), 0), Numbers.fixed(summary.rhat(), 3));
    }
    if (!truth.isEmpty()) {
      cells.add(precise(truthOf(variable), summary));
    }
    table.row(cells.toArray());
  }

  /** NaN if it is not known. */
  double truthOf(String variable) {
    return truth.getOrDefault(variable, Double.NaN);
  }

  /** Marks the true value on a figure whose x is the variable. */
  Figure markTruth(Figure figure, String variable) {
    return truth.containsKey(variable)
        ? figure.add(Series.markAt("true value", truthOf(variable)).colour(Colour.ORANGE))
        : figure;
  }

  /** Says in the verdict how many true values lie in their intervals. */
  void addRecovery(Page page) {
    int known = 0;
    int inside = 0;
    for (String variable : fit.variables()) {
      if (truth.containsKey(variable) && !fit.isFixed(variable)) {
        Summary summary = fit.summary(variable);
        known++;
        inside +=
            summary.lower() <= truthOf(variable) && truthOf(variable) <= summary.upper() ? 1 : 0;
      }
    }
    if (known > 0) {
      page.verdict(inside + " of the " + known + " true values lie in their 95% intervals.");
    } else if (!truth.isEmpty()) {
      page.warning("None of the given true values is a variable of this fit.");
    }
  }

  /** With the decimals that give the standard deviation two digits. */
  private static String precise(double value, Summary summary) {
    double decimals = 1 - Math.floor(Math.log10(summary.sd()));
    return decimals <= 6 ? Numbers.fixed(value, (int) Math.max(0, decimals)) : Numbers.text(value);
  }

  private Figure sideways(
      Block block, int[] shown, String title, String howToRead, String side, String bottom) {
    List<String> variables = Slices.pick(block.variables(), shown);
    Ranges ranges = Ranges.of(fit, variables, 0);
    Axis labels = Axis.labels(side, Slices.pick(block.labels(), shown));
    Figure figure = Figure.of(title, howToRead, labels, Axis.linear(bottom)).sideways();
    return withTruth(figure.add(ranges.whiskers(INTERVAL)), ranges, variables);
  }

  private Figure withTruth(Figure figure, Ranges ranges, List<String> variables) {
    double[] values = new double[variables.size()];
    boolean any = false;
    for (int k = 0; k < values.length; k++) {
      values[k] = truthOf(variables.get(k));
      any |= !Double.isNaN(values[k]);
    }
    return any
        ? figure.add(
            Series.points("true value", ranges.places, values).crosses().colour(Colour.ORANGE))
        : figure;
  }
}
