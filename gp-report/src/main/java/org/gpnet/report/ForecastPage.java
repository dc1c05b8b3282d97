package org.gpnet.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.gpnet.analysis.Forecast;
import org.gpnet.analysis.Interval;
import org.gpnet.analysis.Prediction;
import org.gpnet.analysis.Strengths;
import org.gpnet.network.Network;
import org.gpnet.support.page.Axis;
import org.gpnet.support.page.Figure;
import org.gpnet.support.page.Numbers;
import org.gpnet.support.page.Page;
import org.gpnet.support.page.Section;
import org.gpnet.support.page.Series;
import org.gpnet.support.page.Series.Colour;

/** The section of a forecast. */
final class ForecastPage {
  private static final int MOST_PAST_SLICES = 60;
  private static final int NAMED_NODES = 15;

  private final Forecast forecast;
  private final Network network;
  private final Strengths strengths;

  private ForecastPage(Forecast forecast) {
    this.forecast = forecast;
    this.network = forecast.fit().model().network();
    this.strengths = Strengths.of(network);
  }

  static void add(Page page, Forecast forecast) {
    forecast.verdict().forEach(page::verdict);
    forecast.warnings().forEach(page::warning);
    ForecastPage figures = new ForecastPage(forecast);
    Section section =
        page.section("Forecast")
            .text(
                "From "
                    + Numbers.text(forecast.paths())
                    + " simulated futures, each with its own parameters and its own course of the"
                    + " dynamics.")
            .figure(figures.averageStrength())
            .figure(figures.leadingNodes());
    if (!forecast.busiestPairs().isEmpty()) {
      section.subheading("The busiest pairs of the last slice");
      forecast.busiestPairs().forEach(steps -> section.figure(figures.pair(steps)));
    }
  }

  static String pairName(Network network, int source, int target) {
    return network.nodes().get(source)
        + (network.isDirected() ? " → " : " – ")
        + network.nodes().get(target);
  }

  private Figure averageStrength() {
    return fan(
            "Average strength",
            "The sum of a node's counts, averaged over the nodes. The band holds 95% of the futures.",
            "average strength",
            strengths::average,
            IntStream.range(0, forecast.slices().size())
                .mapToObj(forecast::averageStrength)
                .toList())
        .height(400);
  }

  private Figure pair(List<Prediction> steps) {
    int source = steps.get(0).source();
    int target = steps.get(0).target();
    IntToDoubleFunction past =
        slice -> {
          int count = network.count(slice, source, target);
          boolean exists = network.isPresent(slice, source) && network.isPresent(slice, target);
          return exists && count != Network.MISSING ? count : Double.NaN;
        };
    return fan(
            pairName(network, source, target),
            "A jump at the start means that the model does not describe this pair well.",
            "count",
            past,
            steps.stream().map(Prediction::count).toList())
        .small();
  }

  private Figure fan(
      String title,
      String howToRead,
      String axis,
      IntToDoubleFunction past,
      List<Interval> future) {
    int first = Math.max(0, network.sliceCount() - MOST_PAST_SLICES);
    List<String> labels = new ArrayList<>(network.slices().subList(first, network.sliceCount()));
    double[] seen = IntStream.range(first, network.sliceCount()).mapToDouble(past).toArray();
    Ranges ranges = Ranges.of(future, labels.size());
    labels.addAll(forecast.slices());
    // An explosive future would flatten the past on an even scale.
    double scale = Arrays.stream(seen).filter(Double::isFinite).max().orElse(1);
    boolean explodes = Arrays.stream(ranges.upper).anyMatch(upper -> upper > 30 * (scale + 1));
    return Figure.of(
            title,
            howToRead,
            Axis.labels("slice", labels),
            explodes ? Axis.log(axis) : Axis.linear(axis).from(0))
        .add(
            Series.line("observed", Numbers.places(seen.length), seen)
                .dotted()
                .colour(Colour.BLACK))
        .add(ranges.line("median").dotted())
        .add(ranges.band("95%"));
  }

  private Figure leadingNodes() {
    int last = network.sliceCount() - 1;
    List<Integer> nodes =
        IntStream.range(0, network.nodeCount())
            .filter(node -> network.isPresent(last, node))
            .boxed()
            .sorted(Comparator.comparingDouble(node -> -forecast.strength(0, node).median()))
            .limit(NAMED_NODES)
            .toList();
    Ranges ranges = Ranges.of(nodes.stream().map(node -> forecast.strength(0, node)).toList(), 0);
    double[] seen = nodes.stream().mapToDouble(node -> strengths.strength(last, node)).toArray();
    return Figure.of(
            "The strongest nodes in " + forecast.slices().get(0),
            "Each node's forecast strength, beside the last that was observed."
                + Slices.note(nodes.size(), network.nodeCount(), "nodes"),
            Axis.labels("node", nodes.stream().map(network.nodes()::get).toList()),
            Axis.linear("strength"))
        .sideways()
        .height(400)
        .add(ranges.whiskers("median and 95% interval"))
        .add(
            Series.points(network.slices().get(last), ranges.places, seen)
                .crosses()
                .colour(Colour.BLACK));
  }
}
