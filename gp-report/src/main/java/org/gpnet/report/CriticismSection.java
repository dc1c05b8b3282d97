package org.gpnet.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import org.gpnet.analysis.Criticism;
import org.gpnet.analysis.Expectations;
import org.gpnet.analysis.Expectations.Expected;
import org.gpnet.analysis.Findings;
import org.gpnet.models.Model;
import org.gpnet.network.Network;
import org.gpnet.support.page.Axis;
import org.gpnet.support.page.Figure;
import org.gpnet.support.page.Numbers;
import org.gpnet.support.page.Section;
import org.gpnet.support.page.Series;
import org.gpnet.support.page.Series.Colour;
import org.gpnet.support.page.Table;

/**
 * Where the model is wrong: its checks, observed against fitted, calibration, and the worst pairs.
 */
final class CriticismSection {
  /**
   * Of the points of the scatter, so many are the cells furthest out, and the rest evenly spread.
   */
  private static final int FAR_POINTS = 200;

  private static final int MOST_POINTS = 1500;
  private static final double[] NOMINAL = {
    0, 0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9, 0.95, 0.99
  };

  private record Point(int slice, int source, int target, Expected cell, double distance) {}

  private final Network network;
  private final Criticism criticism;
  private final Expectations expectations;

  private CriticismSection(Findings findings) {
    this.network = findings.fit().model().network();
    this.criticism = findings.criticism();
    this.expectations = findings.expectations();
  }

  static void add(Section section, Findings findings) {
    CriticismSection parts = new CriticismSection(findings);
    section
        .table(parts.checks(coverage(findings)))
        .figure(parts.observedAgainstFitted())
        .figure(parts.calibration());
    if (!parts.criticism.worstPairs().isEmpty()) {
      section.subheading("The worst pairs");
      for (Criticism.WorstPair pair : parts.criticism.worstPairs()) {
        section.figure(parts.series(pair));
      }
    }
  }

  /** A sentence for a caption if only some cells were examined, and else nothing. */
  static String coverage(Findings findings) {
    Model model = findings.fit().model();
    int slices = model.network().sliceCount();
    return Slices.note(
            findings.expectations().nodes().length,
            model.network().nodeCount(),
            "nodes, the strongest")
        + Slices.note(
            slices - findings.expectations().firstSlice(),
            slices - model.firstSlice(),
            "modelled slices, the last");
  }

  private Table checks(String coverage) {
    Table table =
        Table.of(
            "Patterns in the quantile residuals." + coverage,
            "pattern",
            "measure",
            "found",
            "if the model is right",
            "standard error",
            "verdict");
    for (Criticism.Check check : criticism.checks()) {
      List<String> words =
          switch (check.aspect()) {
            case PAIRS -> List.of("between pairs", "correlation of a pair's residuals");
            case RUNS -> List.of("over time within a pair", "their lag-1 autocorrelation");
            case NODES ->
                List.of("between nodes over time", "variance of a node's sum, over that of chance");
            case DISPERSION ->
                List.of("dispersion against the mean", "variance in the worst class of means");
          };
      String verdict =
          Double.isNaN(check.value())
              ? "too few cells"
              : !check.failed()
                  ? "no pattern that matters"
                  : check.remedy().isEmpty() ? "unexplained" : "unexplained: try " + check.remedy();
      table.row(
          words.get(0),
          words.get(1),
          Numbers.fixed(check.value(), 2),
          check.expected(),
          Numbers.fixed(check.standardError(), 3),
          verdict);
    }
    return table;
  }

  private Figure observedAgainstFitted() {
    int[] nodes = expectations.nodes();
    long cells = 0;
    for (int slice = expectations.firstSlice(); slice < network.sliceCount(); slice++) {
      cells += network.cellCount(slice);
    }
    double all =
        Math.min(
            (double) cells,
            (network.isDirected() ? 1 : 0.5)
                * nodes.length
                * nodes.length
                * (network.sliceCount() - expectations.firstSlice()));
    int stride = (int) (all / (MOST_POINTS - FAR_POINTS)) | 1;
    List<Point> points = new ArrayList<>();
    PriorityQueue<Point> far = new PriorityQueue<>(Comparator.comparingDouble(Point::distance));
    int seen = 0;
    for (int slice = expectations.firstSlice(); slice < network.sliceCount(); slice++) {
      for (int source : nodes) {
        for (int target : nodes) {
          if (network.isPair(source, target) && (network.isDirected() || source < target)) {
            Expected cell = expectations.cell(slice, source, target);
            double distance = Math.abs(cell.observed() - cell.mean()) / Math.sqrt(cell.variance());
            if (distance >= 0 && seen++ % stride == 0) {
              points.add(new Point(slice, source, target, cell, distance));
            } else if (distance > (far.size() < FAR_POINTS ? 0 : far.element().distance())) {
              far.add(new Point(slice, source, target, cell, distance));
              if (far.size() > FAR_POINTS) {
                far.remove();
              }
            }
          }
        }
      }
    }
    double[] ends = {1, 2};
    for (Point point : points) {
      ends[1] = Math.max(ends[1], point.cell().mean() + 1);
    }
    for (Point point : far) {
      ends[1] = Math.max(ends[1], point.cell().mean() + 1);
    }
    Figure figure =
        Figure.of(
                "Observed against fitted",
                "Each point is a cell; hover for its name. They should scatter about the dashed line."
                    + Slices.note(points.size() + far.size(), seen, "cells"),
                Axis.log("fitted mean + 1"),
                Axis.log("observed count + 1"))
            .height(380)
            .add(scatter(far.isEmpty() ? "" : "an even sample", points).colour(Colour.BLUE));
    if (!far.isEmpty()) {
      figure.add(
          scatter("the furthest out of the rest", List.copyOf(far)).small().colour(Colour.ORANGE));
    }
    return figure.add(Series.line("", ends, ends).dashed().colour(Colour.BLACK));
  }

  private Series scatter(String name, List<Point> points) {
    double[] means = new double[points.size()];
    double[] counts = new double[points.size()];
    List<String> labels = new ArrayList<>();
    for (Point point : points) {
      means[labels.size()] = point.cell().mean() + 1;
      counts[labels.size()] = point.cell().observed() + 1;
      labels.add(
          ForecastPage.pairName(network, point.source(), point.target())
              + ", "
              + network.slices().get(point.slice()));
    }
    return Series.points(name, means, counts).labels(labels);
  }

  private Figure calibration() {
    double[] limits = new double[2 * NOMINAL.length];
    for (int k = 0; k < NOMINAL.length; k++) {
      limits[2 * k] = (1 - NOMINAL[k]) / 2;
      limits[2 * k + 1] = (1 + NOMINAL[k]) / 2;
    }
    double[] below = criticism.sharesBelow(limits);
    double[] held = new double[NOMINAL.length];
    for (int k = 0; k < held.length; k++) {
      held[k] = below[2 * k + 1] - below[2 * k];
    }
    double[] ends = {0, 1};
    return Figure.of(
            "Calibration of the intervals",
            "Below the dashed line the intervals are too narrow; above it, too wide. The 95% intervals hold "
                + Numbers.percent(held[held.length - 2])
                + " of the counts, with those on a limit split.",
            Axis.linear("probability of a central interval").from(0).to(1),
            Axis.linear("share of the counts inside it").from(0).to(1))
        .height(380)
        .add(Series.line("calibrated", ends, ends).dashed().colour(Colour.BLACK))
        .add(Series.line("observed", NOMINAL, held).dotted().colour(Colour.BLUE));
  }

  private Figure series(Criticism.WorstPair pair) {
    Ranges ranges = Ranges.of(pair.predicted(), 0);
    double[] counts = new double[ranges.places.length];
    for (int step = 0; step < counts.length; step++) {
      ranges.centres[step] = pair.predicted().get(step).mean();
      counts[step] =
          Double.isNaN(ranges.centres[step])
              ? Double.NaN
              : network.count(pair.firstSlice() + step, pair.source(), pair.target());
    }
    return Figure.of(
            ForecastPage.pairName(network, pair.source(), pair.target()),
            "Its counts are "
                + Numbers.fixed(Math.abs(pair.score()), 1)
                + " standard errors too "
                + (pair.score() > 0 ? "high" : "low")
                + " in all.",
            Axis.labels("slice", network.slices().subList(pair.firstSlice(), network.sliceCount())),
            Axis.linear("count").from(0))
        .small()
        .add(ranges.band("95% interval"))
        .add(ranges.line("fitted"))
        .add(Series.line("observed", ranges.places, counts).dotted().colour(Colour.BLACK));
  }
}
