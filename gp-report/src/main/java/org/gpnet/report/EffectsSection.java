package org.gpnet.report;

import java.util.ArrayList;
import java.util.List;
import org.gpnet.fit.EffectTable;
import org.gpnet.models.spi.Structure;
import org.gpnet.network.Network;
import org.gpnet.support.page.Axis;
import org.gpnet.support.page.Figure;
import org.gpnet.support.page.Section;
import org.gpnet.support.page.Series;
import org.gpnet.support.page.Series.Colour;

/** The effects that are too many for the summary: those of pairs, and those of nodes over time. */
final class EffectsSection {
  private static final int EXTREMES = 15;
  private static final int BINS = 40;

  private EffectsSection() {}

  static void add(Section section, Network network, EffectTable table) {
    List<EffectTable.Effect> effects = table.effects();
    if (table.structure().index() == Structure.Index.NODE_AND_SLICE) {
      TimePaths paths = new TimePaths(table.parameter(), network);
      for (EffectTable.Effect effect : effects) {
        paths.put(network.nodes().get(effect.node()), effect.slice(), effect.summary());
      }
      section.figure(paths.figure());
    } else if (table.structure().index() == Structure.Index.PAIR) {
      double[] means = new double[effects.size()];
      for (int k = 0; k < means.length; k++) {
        means[k] = effects.get(k).summary().mean();
      }
      section.figure(extremes(network, table, Order.falling(means)));
      section.figure(
          Figure.of(
                  "All effects of pairs",
                  "Their posterior means, which are in pair-effects.csv. A pair with few counts is drawn towards zero.",
                  Axis.linear(table.parameter() + " effect"),
                  Axis.linear("density"))
              .add(Series.histogram("", means, BINS).colour(Colour.BLUE)));
    }
  }

  private static Figure extremes(Network network, EffectTable table, int[] ranking) {
    int count = Math.min(ranking.length, 2 * EXTREMES);
    Ranges ranges = new Ranges(0, count);
    List<String> labels = new ArrayList<>();
    for (int k = 0; k < count; k++) {
      EffectTable.Effect effect =
          table.effects().get(ranking[k < EXTREMES ? k : ranking.length - count + k]);
      ranges.set(k, effect.summary().mean(), effect.summary().lower(), effect.summary().upper());
      labels.add(ForecastPage.pairName(network, effect.node(), effect.target()));
    }
    return Figure.of(
            "The pairs with the greatest and least effects",
            "One unit more multiplies a pair's counts by e, beyond what its nodes and the other terms explain."
                + Slices.note(count, ranking.length, "pairs"),
            Axis.labels("pair", labels),
            Axis.linear(table.parameter() + " effect"))
        .sideways()
        .add(ranges.whiskers("mean and 95% interval"))
        .add(Series.levelAt("", 0).colour(Colour.GREY));
  }
}
