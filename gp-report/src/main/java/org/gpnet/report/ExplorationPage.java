package org.gpnet.report;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import org.gpnet.analysis.Exploration;
import org.gpnet.analysis.Exploration.SubPeriod;
import org.gpnet.analysis.PairMoments;
import org.gpnet.analysis.Strengths;
import org.gpnet.network.Network;
import org.gpnet.support.page.Axis;
import org.gpnet.support.page.Figure;
import org.gpnet.support.page.Numbers;
import org.gpnet.support.page.Page;
import org.gpnet.support.page.Section;
import org.gpnet.support.page.Series;
import org.gpnet.support.page.Series.Colour;
import org.gpnet.support.page.Table;

/** The sections of an exploration. */
final class ExplorationPage {
  private static final int MOST_POINTS = 3600;
  private static final int MOST_DRAWN_PARTS = 6;
  private static final int MOST_ROWS = 1000;
  private static final int LEADING_NODES = 5;

  private final Network network;
  private final List<SubPeriod> parts;

  private ExplorationPage(Exploration exploration) {
    this.network = exploration.network();
    List<SubPeriod> all = exploration.subPeriods();
    this.parts = Slices.pick(all, Slices.spread(all.size(), MOST_DRAWN_PARTS));
  }

  static void add(Page page, Exploration exploration) {
    exploration.verdict().forEach(page::verdict);
    ExplorationPage figures = new ExplorationPage(exploration);
    Section pairs = page.section("Dispersion and persistence");
    if (exploration.subPeriods().stream().anyMatch(part -> !part.pairs().isEmpty())) {
      String note = figures.note(exploration);
      pairs.figure(figures.varianceAgainstMean(note)).figure(figures.persistence(note));
      pairs.table(figures.byPart(exploration));
    }
    Strengths strengths = Strengths.of(exploration.network());
    page.section("Strength")
        .figure(figures.averageStrength(strengths))
        .figure(figures.leadingStrengths(strengths))
        .table(figures.strengthTable(strengths));
  }

  private String note(Exploration exploration) {
    int all = exploration.subPeriods().stream().mapToInt(part -> part.pairs().size()).sum();
    return Slices.note(parts.stream().mapToInt(part -> sample(part).size()).sum(), all, "points");
  }

  private Figure varianceAgainstMean(String note) {
    Figure figure =
        Figure.of(
                "Variance against mean",
                "Each point is a pair in one sub-period. Poisson counts scatter about the dashed line;"
                    + " points above it are overdispersed."
                    + note,
                Axis.log("mean of the pair's counts"),
                Axis.log("variance of the pair's counts"))
            .height(400);
    parts.forEach(part -> figure.add(points(part, PairMoments::mean, PairMoments::variance)));
    var means =
        parts.stream()
            .flatMap(part -> sample(part).stream())
            .mapToDouble(PairMoments::mean)
            .summaryStatistics();
    double[] ends = {means.getMin(), means.getMax()};
    return figure.add(Series.line("Poisson", ends, ends).dashed().colour(Colour.BLACK));
  }

  private Figure persistence(String note) {
    Figure figure =
        Figure.of(
                "Dispersion against persistence",
                "Pairs at the upper right vary much and move slowly. In n slices, independent counts"
                    + " have an autocorrelation of about −1/n."
                    + note,
                Axis.linear("lag-1 autocorrelation").from(-1).to(1),
                Axis.log("dispersion (variance / mean)"))
            .height(400);
    parts.forEach(
        part -> figure.add(points(part, PairMoments::autocorrelation, PairMoments::dispersion)));
    return figure.add(Series.levelAt("Poisson", 1));
  }

  private Series points(
      SubPeriod part, ToDoubleFunction<PairMoments> x, ToDoubleFunction<PairMoments> y) {
    List<PairMoments> pairs = sample(part);
    return Series.points(
            name(part),
            pairs.stream().mapToDouble(x).toArray(),
            pairs.stream().mapToDouble(y).toArray())
        .labels(
            pairs.stream()
                .map(pair -> ForecastPage.pairName(network, pair.source(), pair.target()))
                .toList());
  }

  private List<PairMoments> sample(SubPeriod part) {
    return Slices.pick(
        part.pairs(), Slices.spread(part.pairs().size(), MOST_POINTS / parts.size()));
  }

  private String name(SubPeriod part) {
    return Slices.span(network.slices(), part.from(), part.to());
  }

  private Table byPart(Exploration exploration) {
    Table table =
        Table.of(
            "Medians of the raw counts of single pairs. The verdict's dispersion is another figure: it pools all pairs and slices, net of each slice's level",
            "sub-period",
            "pairs",
            "median mean",
            "median raw dispersion",
            "above Poisson",
            "median autocorrelation");
    for (SubPeriod part : exploration.subPeriods()) {
      table.row(
          name(part),
          part.pairs().size(),
          part.median(PairMoments::mean),
          part.median(PairMoments::dispersion),
          Numbers.percent(part.shareAbovePoisson()),
          Numbers.fixed(part.median(PairMoments::autocorrelation), 2));
    }
    return table;
  }

  private Figure averageStrength(Strengths strengths) {
    return overTime(
            "Average strength over time",
            "A node's strength, or weighted degree, is the sum of its counts in a slice.",
            "average strength")
        .add(line("", strengths::average).dotted());
  }

  private Figure leadingStrengths(Strengths strengths) {
    Figure figure =
        overTime(
            "The strongest nodes over time",
            "Lines that move together point to a level that all pairs share.",
            "strength");
    for (int node : strengths.ranking().stream().limit(LEADING_NODES).toList()) {
      figure.add(line(network.nodes().get(node), slice -> strengths.strength(slice, node)));
    }
    return figure;
  }

  private Figure overTime(String title, String howToRead, String axis) {
    int[] shown = Slices.spread(network.sliceCount(), Slices.MOST);
    return Figure.of(
        title,
        howToRead + Slices.note(shown.length, network.sliceCount(), "slices"),
        Axis.labels("slice", Slices.pick(network.slices(), shown)),
        Axis.linear(axis).from(0));
  }

  private Series line(String name, IntToDoubleFunction bySlice) {
    int[] shown = Slices.spread(network.sliceCount(), Slices.MOST);
    return Series.line(
        name, Numbers.places(shown.length), Arrays.stream(shown).mapToDouble(bySlice).toArray());
  }

  private Table strengthTable(Strengths strengths) {
    List<Integer> nodes = strengths.ranking().stream().limit(MOST_ROWS).toList();
    Table table =
        Table.of(
            "Strengths, or weighted degrees."
                + Slices.note(nodes.size(), network.nodeCount(), "nodes"),
            "node",
            "total",
            "mean a slice",
            "sd",
            "least",
            "greatest");
    for (int node : nodes) {
      Strengths.Spread spread = strengths.spread(node);
      table.row(
          network.nodes().get(node),
          strengths.total(node),
          Numbers.fixed(spread.mean(), 1),
          Numbers.fixed(spread.sd(), 1),
          spread.least(),
          spread.greatest());
    }
    return table;
  }
}
