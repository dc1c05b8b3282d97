package org.gpnet.study.internal.summary;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.gpnet.study.internal.plan.Code;
import org.gpnet.study.internal.plan.Plan;
import org.gpnet.study.internal.records.StudyFolder;
import org.gpnet.support.page.Axis;
import org.gpnet.support.page.Figure;
import org.gpnet.support.page.Numbers;
import org.gpnet.support.page.Page;
import org.gpnet.support.page.Series;
import org.gpnet.support.page.Table;
import org.gpnet.support.text.Words;

/** The report of a study. */
public final class StudyPage {
  /** The figures of more designs than these are folded away. */
  private static final int MOST_OPEN = 8;

  /** A page stays quick up to so many rows in a table. */
  private static final int MOST_ROWS = 3000;

  private final List<ArmResult> results;
  private final Collection<List<ArmResult>> designs;

  private StudyPage(List<ArmResult> results) {
    this.results = results;
    this.designs =
        results.stream()
            .collect(
                Collectors.groupingBy(
                    result -> result.arm.design(), LinkedHashMap::new, Collectors.toList()))
            .values();
  }

  public static Page of(Plan plan, List<ArmResult> results, Findings findings) {
    Page page = Page.of("Study: " + plan.name, "gpnet " + Code.versions());
    findings.verdict().forEach(page::verdict);
    page.verdict(
        "Every figure is a mean over replications. A whisker is two Monte Carlo standard errors, and one follows ±.");
    findings.warnings().forEach(page::warning);
    StudyPage parts = new StudyPage(results);
    parts.coverage(page);
    parts.errors(page);
    page.section("Criteria")
        .text(
            "All models of a design are scored on the same cells. The difference from the best model is taken within each replication.")
        .table(parts.criteria());
    parts.speed(page);
    page.section("All figures").table(parts.variables());
    parts.failures(page);
    page.section("The plan").code(plan.text);
    return page;
  }

  private void coverage(Page page) {
    figures(
        page,
        "Coverage",
        "The share of 95% intervals that hold the truth. Left of the line they are too narrow, or off centre.",
        () -> Axis.linear("coverage").from(0).to(1),
        VariableResult::coverage,
        new Range(0, 1, 0.95));
  }

  private void errors(Page page) {
    figures(
        page,
        "Bias",
        "Bias as a share of the RMSE, so that all variables fit one scale. At ±1 the whole error is bias.",
        () -> Axis.linear("bias / RMSE").from(-1).to(1),
        each ->
            new Mean(
                each.bias().value() / each.rmse().value(),
                each.bias().mcse() / each.rmse().value()),
        new Range(-1, 1, 0));
    figures(
        page,
        "RMSE",
        "The root mean squared error of the posterior means.",
        () -> Axis.log("RMSE"),
        VariableResult::rmse,
        Range.POSITIVE);
  }

  private void speed(Page page) {
    figures(
        page,
        "Speed",
        "Bulk ESS for each second of warm-up and sampling; for a group of variables, the smallest.",
        () -> Axis.log("ESS per second"),
        VariableResult::essPerSecond,
        Range.POSITIVE);
  }

  /** Where whiskers are cut, and the value of a sound model or NaN. */
  private record Range(double least, double most, double ideal) {
    static final Range POSITIVE = new Range(Double.NaN, Double.POSITIVE_INFINITY, Double.NaN);

    double whisker(Mean mean, int errors) {
      double end = mean.value() + (Double.isNaN(mean.mcse()) ? 0 : errors * mean.mcse());
      // A logarithmic axis has no zero to end at.
      return Math.min(most, Math.max(Double.isNaN(least) ? mean.value() / 10 : least, end));
    }
  }

  /** A section with a figure for each design that has the measure. */
  private void figures(
      Page page,
      String heading,
      String howToRead,
      Supplier<Axis> axis,
      Function<VariableResult, Mean> measure,
      Range range) {
    List<Figure> figures = new ArrayList<>();
    for (List<ArmResult> design : designs) {
      List<String> names =
          design.stream()
              .flatMap(result -> result.variables.stream())
              .filter(each -> measure.apply(each).isDefined())
              .map(VariableResult::variable)
              .distinct()
              .toList();
      if (names.isEmpty()) {
        continue;
      }
      Figure figure =
          Figure.of(
              design.get(0).arm.design().name(),
              howToRead,
              Axis.labels("variable", names),
              axis.get());
      boolean oneSampler =
          design.stream().map(result -> result.arm.sampler()).distinct().count() == 1;
      for (ArmResult result : design) {
        String name =
            result.arm.model().name() + (oneSampler ? "" : " / " + result.arm.sampler().name());
        Map<String, Mean> means =
            result.variables.stream().collect(Collectors.toMap(VariableResult::variable, measure));
        List<Mean> row =
            names.stream()
                .map(each -> means.getOrDefault(each, new Mean(Double.NaN, Double.NaN)))
                .toList();
        figure.add(
            Series.intervals(
                name,
                Numbers.places(names.size()),
                row.stream().mapToDouble(Mean::value).toArray(),
                row.stream().mapToDouble(mean -> range.whisker(mean, -2)).toArray(),
                row.stream().mapToDouble(mean -> range.whisker(mean, 2)).toArray()));
      }
      if (!Double.isNaN(range.ideal())) {
        figure.add(Series.levelAt("", range.ideal()));
      }
      figures.add(figure.sideways().height(110 + names.size() * (12 + 7 * design.size())));
    }
    if (figures.size() > MOST_OPEN) {
      page.section(heading).folded(Words.count(figures.size(), "design"), false, figures);
    } else {
      figures.forEach(page.section(heading)::figure);
    }
  }

  private Table criteria() {
    Table table =
        Table.of(
            "Models by LOO, WAIC and DIC",
            "design",
            "model",
            "sampler",
            "fits",
            "converged",
            "LOO",
            "from the best",
            "±",
            "best in",
            "WAIC",
            "DIC");
    for (ArmResult each : results.subList(0, Math.min(MOST_ROWS, results.size()))) {
      table.row(
          each.arm.design().name(),
          each.arm.model().name(),
          each.arm.sampler().name(),
          each.finished.size(),
          each.converged(),
          each.elpdLoo.value(),
          each.elpdDiff.value(),
          each.elpdDiff.mcse(),
          Numbers.percent(each.bestShare.value()),
          each.waic.value(),
          each.dic.value());
    }
    return table;
  }

  private Table variables() {
    long rows = results.stream().mapToLong(result -> result.variables.size()).sum();
    Table table =
        Table.of(
            rows > MOST_ROWS
                ? "The first " + Words.count(MOST_ROWS, "row") + " of " + StudyFolder.TABLE
                : "By variable",
            "design",
            "model",
            "sampler",
            "variable",
            "truth",
            "mean",
            "bias",
            "±",
            "RMSE",
            "coverage",
            "±",
            "ESS/s");
    int left = MOST_ROWS;
    for (ArmResult result : results) {
      for (VariableResult each : result.variables) {
        if (left-- > 0) {
          table.row(
              result.arm.design().name(),
              result.arm.model().name(),
              result.arm.sampler().name(),
              each.variable(),
              withoutRounding(each.truth(), each),
              withoutRounding(each.mean(), each),
              each.bias().value(),
              each.bias().mcse(),
              each.rmse().value(),
              Numbers.percent(each.coverage().value()),
              Numbers.percent(each.coverage().mcse()),
              each.essPerSecond().value());
        }
      }
    }
    return table;
  }

  /** The mean of a centred pool is zero but for rounding. */
  private static double withoutRounding(double mean, VariableResult variable) {
    return Math.abs(mean) < 1e-9 * variable.width().value() ? 0 : mean;
  }

  private void failures(Page page) {
    Table table = Table.of("Fits that failed", "design", "model", "sampler", "fits", "cause");
    int left = MOST_ROWS;
    for (ArmResult result : results) {
      for (Map.Entry<String, Integer> cause : result.causes().entrySet()) {
        if (left-- > 0) {
          table.row(
              result.arm.design().name(),
              result.arm.model().name(),
              result.arm.sampler().name(),
              cause.getValue(),
              cause.getKey());
        }
      }
    }
    if (left < MOST_ROWS) {
      page.section("Failures").table(table);
    }
  }
}
