package org.gpnet.report;

import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.gpnet.support.page.Axis;
import org.gpnet.support.page.Figure;
import org.gpnet.support.page.Numbers;
import org.gpnet.support.page.Page;
import org.gpnet.support.page.Section;
import org.gpnet.support.page.Series;
import org.gpnet.support.page.Table;
import org.gpnet.theory.check.CheckResult;
import org.gpnet.theory.check.Finding;
import org.gpnet.theory.check.Plot;

/** The page of theory checks: a table and the plots of each. */
final class TheoryPage {
  private TheoryPage() {}

  static Page of(List<CheckResult> results, long seed, List<String> verdict) {
    Page page = Page.of("Checks of the propositions", "Seed " + seed);
    page.verdict(verdict.get(0));
    page.verdict(
        "A stated claim is the paper's, and a derived one is gpnet's. Where the paper is wrong, both the printed and the corrected form are tested.");
    verdict.stream().skip(1).forEach(page::warning);
    Map<String, Section> sections = new HashMap<>();
    Set<Plot> drawn = new HashSet<>();
    for (CheckResult result : results) {
      Section section =
          sections.computeIfAbsent(
              result.check(), check -> page.section(check).text(result.description() + "."));
      Table table =
          Table.of(
              result.settingsText(),
              "form",
              "verdict",
              "claim",
              "predicted",
              "observed",
              "error",
              "method");
      for (Finding finding : result.findings()) {
        table.row(
            finding.form(),
            finding.verdict(),
            finding.claim(),
            precise(finding.predicted()),
            precise(finding.observed()),
            finding.error(),
            finding.method());
      }
      section.table(table).list(result.notes());
      // A sweep repeats the plots that do not depend on what is swept.
      result.plots().stream().filter(drawn::add).forEach(plot -> section.figure(figure(plot)));
    }
    return page;
  }

  /** Six significant digits, since many claims differ from their evidence in the fourth. */
  private static String precise(double value) {
    double size = Math.abs(value);
    return size >= 1e-4 && size < 1e5 && value != Math.rint(value)
        ? Numbers.fixed(value, 5 - (int) Math.floor(Math.log10(size)))
        : Numbers.text(value);
  }

  private static Figure figure(Plot plot) {
    DoubleSummaryStatistics range =
        plot.series().stream()
            .flatMap(series -> series.points().stream())
            .mapToDouble(Plot.Point::x)
            .summaryStatistics();
    Axis horizontal = axis(plot.horizontal());
    if (plot.horizontal().logarithmic() && range.getMin() > 0) {
      // It would otherwise run on to the next power of ten.
      horizontal.from(range.getMin()).to(range.getMax());
    }
    Figure figure = Figure.of(plot.title(), plot.caption(), horizontal, axis(plot.vertical()));
    for (Plot.Series series : plot.series()) {
      double[] x = series.points().stream().mapToDouble(Plot.Point::x).toArray();
      double[] y = series.points().stream().mapToDouble(Plot.Point::y).toArray();
      figure.add(
          switch (series.style()) {
            case LINE -> Series.line(series.name(), x, y);
            case DASHED -> Series.line(series.name(), x, y).dashed();
            case POINTS -> Series.points(series.name(), x, y);
          });
    }
    return figure;
  }

  private static Axis axis(Plot.Axis axis) {
    return axis.logarithmic() ? Axis.log(axis.label()) : Axis.linear(axis.label());
  }
}
