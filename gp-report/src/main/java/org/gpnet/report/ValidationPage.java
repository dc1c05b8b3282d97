package org.gpnet.report;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.gpnet.analysis.Scores;
import org.gpnet.analysis.Validation;
import org.gpnet.support.page.Axis;
import org.gpnet.support.page.Figure;
import org.gpnet.support.page.Numbers;
import org.gpnet.support.page.Page;
import org.gpnet.support.page.Section;
import org.gpnet.support.page.Series;
import org.gpnet.support.page.Table;

/** The sections of a validation. */
final class ValidationPage {
  private ValidationPage() {}

  static void add(Page page, Validation validation) {
    validation.verdict().forEach(page::verdict);
    validation.warnings().forEach(page::warning);
    List<Scores> all = validation.scores();
    List<Scores> models = all.stream().filter(scores -> scores.spec().isPresent()).toList();
    page.section("Accuracy").table(accuracy(all)).figure(errors(all)).figure(coverage(models));
    Section calibration = page.section("Calibration").table(calibration(models));
    for (Scores scores : models) {
      calibration.figure(
          ChecksSection.uniformity(
              "Tail probabilities of " + scores.name(),
              "Flat if the model is right. A U means that its intervals are too narrow; a slope, that"
                  + " it is biased.",
              "randomised probability of a greater count",
              scores.tailHistogram()));
    }
  }

  /** The section of a forecast that shows why its model was chosen. */
  static void addBacktest(Page page, Validation backtest) {
    backtest.choice().forEach(page::verdict);
    page.section("Backtest")
        .text(backtest.design())
        .table(accuracy(backtest.scores()))
        .figure(errors(backtest.scores()));
  }

  private static Table accuracy(List<Scores> all) {
    Table table =
        Table.of(
            "Less is better, but for the log score. The naive guess is the pair's last value",
            "model",
            "cells",
            "MAE",
            "MSE",
            "RMSE",
            "CRPS",
            "log score",
            "impossible counts");
    for (Scores own : all) {
      table.row(
          own.name(),
          own.cells(),
          own.mae(),
          own.mse(),
          own.rmse(),
          own.crps(),
          own.logScore(),
          own.spec().isEmpty() ? Double.NaN : (double) own.impossible());
    }
    return table;
  }

  private static Table calibration(List<Scores> models) {
    Table table =
        Table.of(
            "The 95% intervals, and the randomised tail probabilities",
            "model", "coverage", "mean width", "tail mean", "tail variance", "extreme tails");
    for (Scores own : models) {
      table.row(
          own.name(),
          Numbers.percent(own.coverage()),
          own.width(),
          Numbers.fixed(own.tailMean(), 3),
          Numbers.fixed(own.tailVariance(), 3),
          Numbers.percent(own.tailExtreme()));
    }
    return table.row("if calibrated", "95.0%", Double.NaN, "0.500", "0.083", "5.0%");
  }

  private static Figure errors(List<Scores> all) {
    return byModel(
            all,
            "Errors on the hidden counts",
            "Shorter is better. CRPS judges the whole distribution, the others only its mean.",
            Axis.linear("error, in counts"))
        .add(bars("CRPS", all, Scores::crps))
        .add(bars("MAE", all, Scores::mae))
        .add(bars("RMSE", all, Scores::rmse));
  }

  private static Figure coverage(List<Scores> models) {
    return byModel(
            models,
            "Coverage of the 95% intervals",
            "Whole counts often tie with a limit, which inflates plain coverage. With ties split at"
                + " random, a calibrated model is on the line.",
            Axis.linear("hidden counts inside (%)").from(0).to(100))
        .add(bars("plain", models, own -> 100 * own.coverage()))
        .add(bars("ties split", models, own -> 100 * (1 - own.tailExtreme())))
        .add(Series.levelAt("95%", 95));
  }

  private static Figure byModel(List<Scores> all, String title, String howToRead, Axis values) {
    Axis names = Axis.labels("model", all.stream().map(Scores::name).toList());
    return Figure.of(title, howToRead, names, values)
        .sideways()
        .height(Math.max(260, 90 + 36 * all.size()));
  }

  private static Series bars(String name, List<Scores> all, ToDoubleFunction<Scores> score) {
    return Series.bars(name, Numbers.places(all.size()), all.stream().mapToDouble(score).toArray());
  }
}
