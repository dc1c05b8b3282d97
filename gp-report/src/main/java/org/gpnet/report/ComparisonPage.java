package org.gpnet.report;

import java.util.Arrays;
import java.util.List;
import org.gpnet.analysis.Comparison;
import org.gpnet.analysis.ModelScore;
import org.gpnet.support.page.Axis;
import org.gpnet.support.page.Figure;
import org.gpnet.support.page.Numbers;
import org.gpnet.support.page.Page;
import org.gpnet.support.page.Section;
import org.gpnet.support.page.Series;
import org.gpnet.support.page.Series.Colour;
import org.gpnet.support.page.Table;

/** The sections of a comparison. */
final class ComparisonPage {
  private static final int MOST_RIVALS = 5;

  /** A rival is far behind if its shortfall is this many times that of the runner-up. */
  private static final double FAR = 10;

  /** The upper ends of the classes of Pareto k. */
  private static final double[] SHAPE_LIMITS = {0.5, 0.7, 1, Double.POSITIVE_INFINITY};

  private ComparisonPage() {}

  static void add(Page page, Comparison comparison) {
    comparison.verdict().forEach(page::verdict);
    comparison.warnings().forEach(page::warning);
    List<ModelScore> ranking = comparison.ranking();
    Section section = page.section("Ranking").table(table(ranking));
    if (ranking.size() > 1) {
      section.figure(differences(ranking)).figure(bySlice(comparison));
    }
    page.section("Whether LOO can be trusted")
        .text(
            "LOO reweights the draws as if one cell had been left out. Pareto k says how extreme the"
                + " weights of a cell are: above 0.7 its term is unreliable.")
        .table(shapes(ranking));
  }

  private static Table table(List<ModelScore> ranking) {
    Table table =
        Table.of(
            "Greater is better for LOO, and less is better for WAIC and DIC. The standard errors allow for cells that share a pair or a slice",
            "model",
            "LOO",
            "se",
            "difference",
            "its se",
            "slices ahead of the best",
            "effective parameters",
            "WAIC",
            "DIC",
            "converged");
    for (ModelScore score : ranking) {
      table.row(
          score.name(),
          Numbers.fixed(score.elpdLoo(), 1),
          Numbers.fixed(score.seLoo(), 1),
          Numbers.fixed(score.elpdLoo() - ranking.get(0).elpdLoo(), 1),
          Numbers.fixed(score.seOfDifference(ranking.get(0)), 1),
          score.equals(ranking.get(0)) ? "" : score.slicesAheadOf(ranking.get(0)),
          Numbers.fixed(score.pLoo(), 1),
          Numbers.fixed(score.waic(), 1),
          Numbers.fixed(score.dic(), 1),
          score.hasConverged() ? "yes" : "no");
    }
    return table;
  }

  private static Figure differences(List<ModelScore> ranking) {
    ModelScore best = ranking.get(0);
    List<ModelScore> rivals = ranking.subList(1, ranking.size());
    Ranges ranges = new Ranges(0, rivals.size());
    for (int k = 0; k < rivals.size(); k++) {
      double shortfall = best.elpdLoo() - rivals.get(k).elpdLoo();
      double margin = 2 * rivals.get(k).seOfDifference(best);
      ranges.set(k, shortfall, shortfall - margin, shortfall + margin);
    }
    // A wrong family can fall so far behind that an even scale would hide the rest.
    boolean logarithmic =
        ranges.centres[0] > 0 && ranges.centres[rivals.size() - 1] > FAR * ranges.centres[0];
    String axis = "shortfall in LOO log density";
    Figure figure =
        Figure.of(
                "How far each is behind " + best.name(),
                "A model whose interval reaches "
                    + (logarithmic ? "the left edge" : "zero")
                    + " cannot be told from the best.",
                Axis.labels("model", rivals.stream().map(ModelScore::name).toList()),
                logarithmic
                    ? Axis.log(axis)
                        .from(Math.pow(10, Math.floor(Math.log10(ranges.centres[0]) - 1)))
                    : Axis.linear(axis))
            .sideways()
            .height(Math.max(340, 90 + 20 * rivals.size()))
            .add(ranges.whiskers("shortfall ± 2 standard errors"));
    return logarithmic ? figure : figure.add(Series.levelAt("", 0).colour(Colour.GREY));
  }

  private static Figure bySlice(Comparison comparison) {
    List<ModelScore> ranking = comparison.ranking();
    double[] best = ranking.get(0).elpdBySlice();
    double top = ranking.get(0).elpdLoo();
    int count = best.length - comparison.firstSlice();
    int[] shown =
        Arrays.stream(Slices.spread(count, Slices.MOST))
            .map(k -> k + comparison.firstSlice())
            .toArray();
    Figure figure =
        Figure.of(
                "The nearest rivals, slice by slice",
                "Below zero, a rival predicts that slice worse than "
                    + ranking.get(0).name()
                    + " does."
                    + Slices.note(shown.length, count, "slices"),
                Axis.labels("slice", Slices.pick(comparison.network().slices(), shown)),
                Axis.linear("difference in LOO log density"))
            .height(340)
            .add(Series.levelAt("", 0).colour(Colour.GREY));
    for (ModelScore rival : ranking.subList(1, Math.min(MOST_RIVALS + 1, ranking.size()))) {
      if (top - rival.elpdLoo() > FAR * Math.max(10, top - ranking.get(1).elpdLoo())) {
        break;
      }
      double[] own = rival.elpdBySlice();
      double[] gaps = Arrays.stream(shown).mapToDouble(slice -> own[slice] - best[slice]).toArray();
      figure.add(Series.line(rival.name(), Numbers.places(shown.length), gaps).dotted());
    }
    return figure;
  }

  private static Table shapes(List<ModelScore> ranking) {
    Table table =
        Table.of(
            "Cells by Pareto k",
            "model",
            "up to 0.5",
            "to 0.7",
            "to 1",
            "above 1",
            "does not apply",
            "draws");
    for (ModelScore score : ranking) {
      int[] counts = new int[SHAPE_LIMITS.length + 1];
      for (double shape : score.paretoK()) {
        int place = 0;
        while (place < SHAPE_LIMITS.length && !(shape <= SHAPE_LIMITS[place])) {
          place++;
        }
        counts[place]++;
      }
      table.row(score.name(), counts[0], counts[1], counts[2], counts[3], counts[4], score.draws());
    }
    return table;
  }
}
