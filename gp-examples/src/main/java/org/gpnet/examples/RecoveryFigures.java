package org.gpnet.examples;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.gpnet.study.internal.Estimand;
import org.gpnet.support.page.Axis;
import org.gpnet.support.page.Figure;
import org.gpnet.support.page.Numbers;
import org.gpnet.support.page.Series;

/** Posteriors beside the truth. */
final class RecoveryFigures {
  private static final int BINS = 24;
  private static final int TRACED = 500;

  private RecoveryFigures() {}

  /** As errors, since each fit turns the true positions its own way. */
  static Figure posteriors(Estimand one, String name, Estimand other, String otherName) {
    return Figure.of(
            one.name + ": " + name + " and " + otherName,
            "A sound posterior has the truth within its bulk.",
            Axis.linear(one.name + " less its true value"),
            Axis.linear("density"))
        .add(density(name, one))
        .add(density(otherName, other))
        .add(Series.markAt("truth", 0));
  }

  static Figure traces(Estimand hmc, Estimand gibbs) {
    int length = Math.min(TRACED, hmc.draws()[0].length);
    return Figure.of(
            "Traces of " + hmc.name,
            "The first draws after warm-up.",
            Axis.linear("draw"),
            Axis.linear(hmc.name))
        .add(
            Series.line("hmc", Numbers.places(length), Arrays.copyOf(hmc.draws()[0], length))
                .thin())
        .add(
            Series.line("gibbs", Numbers.places(length), Arrays.copyOf(gibbs.draws()[0], length))
                .thin())
        .add(Series.levelAt("truth", hmc.truth));
  }

  static Figure againstTruth(String group, List<Estimand> gp, List<Estimand> poisson) {
    return Figure.of(
            "Errors of " + group,
            "95% intervals less the truth: about one in twenty should miss zero.",
            Axis.linear("true " + group),
            Axis.linear("error"))
        .add(errors("GP", gp))
        .add(errors("Poisson", poisson))
        .add(Series.levelAt("", 0));
  }

  private static Series errors(String name, List<Estimand> group) {
    return Series.intervals(
        name,
        values(group, each -> each.truth),
        values(group, Estimand::error),
        values(group, each -> each.summary.lower() - each.truth),
        values(group, each -> each.summary.upper() - each.truth));
  }

  private static double[] values(List<Estimand> group, ToDoubleFunction<Estimand> figure) {
    return group.stream().mapToDouble(figure).toArray();
  }

  private static Series density(String name, Estimand estimand) {
    double[] draws = estimand.draws()[0];
    double least = StatUtils.min(draws);
    double width = (StatUtils.max(draws) - least) / BINS;
    // An empty bin at each end brings the outline down to zero.
    double[] heights = new double[BINS + 2];
    for (double draw : draws) {
      heights[1 + Math.min(BINS - 1, (int) ((draw - least) / width))] += 1 / (draws.length * width);
    }
    return Series.line(
        name,
        IntStream.range(0, heights.length)
            .mapToDouble(bin -> least + (bin - 0.5) * width - estimand.truth)
            .toArray(),
        heights);
  }
}
