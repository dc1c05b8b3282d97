package org.gpnet.cli.analysis;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.gpnet.analysis.AnalysisOptions;
import org.gpnet.analysis.Forecast;
import org.gpnet.analysis.Interval;
import org.gpnet.cli.options.CovariateOptions;
import org.gpnet.cli.options.ReportOptions;
import org.gpnet.cli.run.Answers;
import org.gpnet.cli.run.Failures;
import org.gpnet.cli.run.Invocation;
import org.gpnet.cli.terminal.Printable;
import org.gpnet.cli.terminal.TextTable;
import org.gpnet.io.results.Annotations;
import org.gpnet.io.results.AnswerFolder;
import org.gpnet.io.results.Results;
import org.gpnet.io.results.ResultsFolder;
import org.gpnet.report.Report;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Forecasts from a results folder. */
@Command(
    name = "forecast",
    description = "Give the predictive distributions of the next slices of a fit.",
    sortOptions = false,
    abbreviateSynopsis = true,
    footerHeading = "%nExamples:%n",
    footer = {
      "  gpnet forecast trips-fit --horizon 3",
      "  gpnet forecast trips-fit --horizon 12 --paths 4000 --out next-year",
      "  gpnet forecast trips-fit --horizon 2 --covariates weather-forecast.csv"
    })
public final class ForecastCommand implements Callable<Integer> {
  private static final int MOST_ROWS = 24;

  @SuppressWarnings("NullAway.Init")
  @Spec
  CommandSpec command;

  @SuppressWarnings("NullAway.Init")
  @Parameters(paramLabel = "DIR", description = "The results folder of the fit.")
  Path path;

  @Option(
      names = "--horizon",
      order = 1,
      paramLabel = "H",
      description = "The slices to forecast (default: 1).")
  int horizon = 1;

  @Option(
      names = "--out",
      order = 2,
      paramLabel = "DIR2",
      description = "The folder to write to (default: DIR, where it replaces an earlier forecast).")
  @Nullable Path out;

  @Option(names = "--overwrite", order = 3, description = "Replace earlier results in DIR2.")
  boolean overwrite;

  @Option(
      names = "--paths",
      order = 4,
      paramLabel = "N",
      description = "The futures to simulate (default: 400 to 4000, by size).")
  @Nullable Integer paths;

  @Option(
      names = "--seed",
      order = 5,
      paramLabel = "N",
      description = "The seed of the futures (default: the fit's).")
  @Nullable Long seed;

  @Mixin CovariateOptions future = new CovariateOptions();
  @Mixin ReportOptions report = new ReportOptions();

  @Override
  public Integer call() throws IOException {
    ResultsFolder source = Invocation.results(command, path);
    boolean inPlace =
        out == null || (Files.exists(out) && Files.exists(path) && Files.isSameFile(out, path));
    Path target = out == null || inPlace ? path : out;
    try (Results results = inPlace ? source.openLocked() : source.open()) {
      AnswerFolder folder = AnswerFolder.at(target);
      Path table = target.resolve("forecast.csv");
      if (!inPlace) {
        Invocation.claim(command, target, AnswerFolder.Kind.FORECAST, overwrite, List.of());
      }
      boolean replaces = Files.exists(table) && !overwrite;
      Annotations annotations = report.annotations(command, results);
      Optional<Forecast> computed =
          Answers.compute(
              command,
              monitor -> {
                Report writer = report.report(results, annotations, monitor);
                Forecast forecast =
                    folder.forecast(results.fit(), horizon, options().withMonitor(monitor));
                writer.withCommand(Answers.words(command)).write(forecast, folder.report());
                return forecast;
              });
      if (computed.isEmpty()) {
        return Failures.OTHER;
      }
      if (replaces) {
        command
            .commandLine()
            .getErr()
            .println(Printable.oneLine("Replaced the earlier " + table + "."));
      }
      Forecast forecast = computed.get();
      Answers.warn(command, forecast.warnings());
      Answers.conclude(command, rows(forecast), forecast.verdict(), table, folder.report());
      return 0;
    }
  }

  private AnalysisOptions options() {
    AnalysisOptions options = AnalysisOptions.defaults().withFutureValues(future.covariates());
    options = paths == null ? options : options.withDraws(paths);
    return seed == null ? options : options.withSeed(seed);
  }

  private static List<List<String>> rows(Forecast forecast) {
    List<List<String>> rows = new ArrayList<>();
    rows.add(List.of("average strength", "mean", "2.5%", "50%", "97.5%"));
    for (int step = 0; step < Math.min(MOST_ROWS, forecast.slices().size()); step++) {
      Interval average = forecast.averageStrength(step);
      rows.add(
          List.of(
              forecast.slices().get(step),
              TextTable.decimal(average.mean(), 1),
              TextTable.decimal(average.lower(), 1),
              TextTable.decimal(average.median(), 1),
              TextTable.decimal(average.upper(), 1)));
    }
    return rows;
  }
}
