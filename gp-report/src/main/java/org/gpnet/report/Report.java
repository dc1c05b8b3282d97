package org.gpnet.report;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.gpnet.analysis.AnalysisOptions;
import org.gpnet.analysis.Comparison;
import org.gpnet.analysis.Exploration;
import org.gpnet.analysis.Findings;
import org.gpnet.analysis.Forecast;
import org.gpnet.analysis.Validation;
import org.gpnet.fit.Fit;
import org.gpnet.io.Reading;
import org.gpnet.io.results.Annotations;
import org.gpnet.models.Model;
import org.gpnet.network.BadInputException;
import org.gpnet.network.Network;
import org.gpnet.support.page.Numbers;
import org.gpnet.support.page.Page;
import org.gpnet.support.page.Section;
import org.jspecify.annotations.Nullable;

/**
 * Writes reports, each one HTML file that works offline. Immutable.
 *
 * <pre>{@code
 * Report.create().withReading(reading).write(fit, Path.of("report.html"));
 * }</pre>
 */
public final class Report {
  private List<String> notes = List.of();
  private List<String> warnings = List.of();
  private List<List<String>> commands = List.of();
  private Annotations annotations = Annotations.none();
  private AnalysisOptions checks = AnalysisOptions.defaults();

  private Report() {}

  /** A writer of reports that know nothing of where the data came from. */
  public static Report create() {
    return new Report();
  }

  /** With the notes and warnings on how the data were read. */
  public Report withReading(Reading reading) {
    Report copy = copy();
    copy.notes = reading.notes();
    return copy.withWarnings(reading.warnings());
  }

  /** With these warnings too. */
  public Report withWarnings(List<String> more) {
    Report copy = copy();
    copy.warnings = new ArrayList<>(warnings);
    copy.warnings.addAll(more);
    return copy;
  }

  /** With the unquoted words of one more command that repeats the run. */
  public Report withCommand(List<String> words) {
    Report copy = copy();
    copy.commands = new ArrayList<>(commands);
    copy.commands.add(List.copyOf(words));
    return copy;
  }

  /** With true values or coordinates, for the report of a fit or forecast. */
  public Report withAnnotations(Annotations other) {
    Report copy = copy();
    copy.annotations = other;
    return copy;
  }

  /** With these options for the predictive checks of a fit, whose draws are the replicates. */
  public Report withChecks(AnalysisOptions options) {
    Report copy = copy();
    copy.checks = options;
    return copy;
  }

  /** Writes the report of a fit. */
  public void write(Fit fit, Path file) {
    write(Findings.of(fit, checks), file);
  }

  /** Writes the report of a fit whose findings are at hand. */
  public void write(Findings findings, Path file) {
    Page page =
        Page.of("Fit of " + FitPage.title(findings), size(findings.fit().model().network()));
    FitPage.add(page, findings, annotations, checks);
    finish(page, file);
  }

  /** Writes the report of a forecast, followed by that of its fit. */
  public void write(Forecast forecast, Path file) {
    write(forecast, null, file);
  }

  /** The same, with the backtest by which its model was chosen. */
  public void write(Forecast forecast, @Nullable Validation backtest, Path file) {
    Model model = forecast.fit().model();
    Page page = Page.of("Forecast from " + model.spec(), size(model.network()));
    ForecastPage.add(page, forecast);
    if (backtest != null) {
      ValidationPage.addBacktest(page, backtest);
    }
    FitPage.add(page, Findings.of(forecast.fit(), checks), annotations, checks);
    finish(page, file);
  }

  /** Writes the report of an exploration. */
  public void write(Exploration exploration, Path file) {
    Page page = Page.of("The data before any model", size(exploration.network()));
    ExplorationPage.add(page, exploration);
    finish(page, file);
  }

  /** Writes the report of a comparison. */
  public void write(Comparison comparison, Path file) {
    Page page = Page.of("Which model fits best", size(comparison.network()));
    ComparisonPage.add(page, comparison);
    finish(page, file);
  }

  /** Writes the report of a validation. */
  public void write(Validation validation, Path file) {
    Page page = Page.of("Validation on hidden counts", size(validation.network()));
    ValidationPage.add(page, validation);
    finish(page, file);
  }

  private void finish(Page page, Path file) {
    for (String warning : warnings) {
      page.warning(warning);
    }
    page.section("How the data were read").list(notes);
    Section repeat = page.section("To repeat this run");
    for (List<String> words : commands) {
      if (!words.isEmpty()) {
        repeat.code(ShellWords.join(words));
      }
    }
    try {
      page.write(file);
    } catch (IOException e) {
      throw cannotWrite(file, e);
    }
  }

  static RuntimeException cannotWrite(Path path, IOException cause) {
    return cause instanceof AccessDeniedException
        ? new BadInputException("cannot write " + path + ": permission denied", cause)
        : new UncheckedIOException("cannot write " + path + ": " + cause.getMessage(), cause);
  }

  private static String size(Network network) {
    List<String> slices = network.slices();
    return (network.isTwoMode()
            ? "A two-mode network of "
            : network.isDirected() ? "A directed network of " : "An undirected network of ")
        + Numbers.text(network.nodeCount())
        + " nodes in "
        + (slices.size() == 1 ? "one slice, " : Numbers.text(slices.size()) + " slices, ")
        + Slices.span(slices, 0, slices.size());
  }

  private Report copy() {
    Report copy = new Report();
    copy.notes = notes;
    copy.warnings = warnings;
    copy.commands = commands;
    copy.annotations = annotations;
    copy.checks = checks;
    return copy;
  }
}
