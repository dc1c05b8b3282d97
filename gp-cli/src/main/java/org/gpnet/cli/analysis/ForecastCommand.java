package org.gpnet.cli.analysis;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import org.gpnet.analysis.AnalysisOptions;
import org.gpnet.analysis.Forecast;
import org.gpnet.analysis.Interval;
import org.gpnet.analysis.Validation;
import org.gpnet.cli.options.DataOptions;
import org.gpnet.cli.options.FolderName;
import org.gpnet.cli.options.ReportOptions;
import org.gpnet.cli.options.SamplingOptions;
import org.gpnet.cli.run.Answers;
import org.gpnet.cli.run.Failures;
import org.gpnet.cli.run.Invocation;
import org.gpnet.cli.run.Plugins;
import org.gpnet.cli.terminal.NamedMonitor;
import org.gpnet.cli.terminal.Printable;
import org.gpnet.cli.terminal.TextTable;
import org.gpnet.fit.FitOptions;
import org.gpnet.io.Reading;
import org.gpnet.io.results.AnswerFolder;
import org.gpnet.io.results.CellFiles;
import org.gpnet.io.results.Results;
import org.gpnet.io.results.ResultsFolder;
import org.gpnet.mcmc.Monitor;
import org.gpnet.models.Registry;
import org.gpnet.network.BadInputException;
import org.gpnet.report.Report;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Forecasts from a results folder. */
@Command(
    name = "forecast",
    description = {
      "Give the predictive distributions of the next slices.",
      "DATA is the results folder of a fit; or a network, for which a model is chosen by a backtest and fitted."
    },
    sortOptions = false,
    abbreviateSynopsis = true,
    footerHeading = "%nExamples:%n",
    footer = {
      "  gpnet forecast examples/us-flights-2001.csv --horizon 2 --out next-weeks",
      "  gpnet forecast messages.csv --directed --min-mean 0.05",
      "  gpnet forecast trips-fit --horizon 3",
      "  gpnet forecast trips-fit --horizon 12 --paths 4000 --out next-year",
      "  gpnet forecast trips-fit --horizon 2 --covariates weather-forecast.csv"
    })
public final class ForecastCommand implements Callable<Integer> {
  private static final int MOST_ROWS = 24;
  private static final Set<String> OPTIONS_FOR_FOLDERS =
      Set.of(
          "--horizon",
          "--out",
          "--overwrite",
          "--paths",
          "--min-mean",
          "--save",
          "--seed",
          "--covariates",
          "--features",
          "--date-order",
          "--decimal-mark",
          "--encoding",
          "--missing",
          "--coordinates",
          "--truth",
          "--replicates",
          Invocation.THREADS,
          Plugins.OPTION);

  @SuppressWarnings("NullAway.Init")
  @Spec
  CommandSpec command;

  @Option(
      names = "--horizon",
      order = 1,
      paramLabel = "H",
      description = "The slices to forecast (default: 1).")
  int horizon = 1;

  @Option(
      names = "--out",
      order = 2,
      paramLabel = "DIR",
      description =
          "The folder to write to (default: that of the fit, where it replaces an earlier forecast; or NAME-forecast, after the data).")
  @Nullable Path out;

  @Option(names = "--overwrite", order = 3, description = "Replace earlier results in DIR.")
  boolean overwrite;

  @Option(
      names = "--paths",
      order = 4,
      paramLabel = "N",
      description = "The futures to simulate (default: 400 to 4000, by size).")
  @Nullable Integer paths;

  @Option(
      names = "--min-mean",
      order = 5,
      paramLabel = "X",
      description = "Write only the cells whose forecast has a mean of X or more.")
  double minMean;

  @Option(
      names = "--save",
      order = 6,
      split = ",",
      paramLabel = "WHAT",
      description = "Also write the draws of mean or count, as forecast-WHAT.npy.")
  List<String> save = new ArrayList<>();

  @Mixin Backtest backtest = new Backtest();
  @Mixin SamplingOptions sampling = new SamplingOptions();
  @Mixin ReportOptions report = new ReportOptions();
  @Mixin DataOptions data = new DataOptions();

  @Override
  public Integer call() throws IOException {
    Path first = data.paths().get(0);
    return data.paths().size() == 1 && AnswerFolder.holdsFit(first) ? ofFolder(first) : ofData();
  }

  private int ofFolder(Path path) throws IOException {
    Answers.refuseOptionsOfData(
        command, OPTIONS_FOR_FOLDERS, "a results folder is forecast from its own fit");
    ResultsFolder source = Invocation.results(command, path);
    boolean inPlace = out == null || (Files.exists(out) && Files.isSameFile(out, path));
    Path target = out == null || inPlace ? path : out;
    AnalysisOptions options =
        options().withFutureValues(backtest.candidates.settings.covariates.covariates());
    CellFiles files = files(target);
    try (Results results = inPlace ? source.openLocked() : source.open()) {
      Path table = target.resolve("forecast.csv");
      if (!inPlace) {
        Invocation.claim(command, target, AnswerFolder.Kind.FORECAST, overwrite, List.of());
      }
      boolean replaces = Files.exists(table) && !overwrite;
      Optional<Forecast> computed =
          Answers.compute(
              command, monitor -> write(results, null, files, target, options, monitor));
      if (computed.isPresent() && replaces) {
        command
            .commandLine()
            .getErr()
            .println(Printable.oneLine("Replaced the earlier " + table + "."));
      }
      return conclude(computed, List.of(), target);
    }
  }

  private int ofData() {
    Registry registry = Invocation.registry(command);
    FitOptions sampled = sampling.options(registry);
    AnalysisOptions options = options();
    backtest.check(registry);
    Path target = out == null ? FolderName.after(data.paths(), "forecast") : out;
    CellFiles files = files(target);
    ResultsFolder folder =
        Invocation.results(command, target)
            .withCommand(Answers.words(command))
            .withOverwrite(overwrite);
    List<Path> inputs = new ArrayList<>(data.paths());
    inputs.addAll(backtest.candidates.settings.covariates.paths());
    folder.checkFree(inputs);
    Reading visible = data.readForValidation(command);
    Reading reading = data.withPresenceRule(visible);
    report.prepare(command, data.paths(), reading.network());
    Forecast.slicesAfter(reading.network(), horizon);
    Optional<Validation> tried =
        backtest.run(command, visible.network(), horizon, sampled, data::withPresenceRule);
    if (tried.isEmpty()) {
      return Failures.OTHER;
    }
    Validation scores = tried.get();
    Optional<Forecast> computed =
        Answers.compute(
            command,
            monitor -> {
              Monitor named = new NamedMonitor(scores.best().name(), monitor);
              try (Results results =
                  folder
                      .withMonitor(named)
                      .fit(reading, scores.best().spec().orElseThrow(), sampled)) {
                AnswerFolder.at(target).writeBacktest(scores);
                AnswerFolder.at(target).impute(results.fit(), options.withMonitor(monitor));
                report.keepAnnotations(command, results);
                return write(results, scores, files, target, options, monitor);
              }
            });
    if (computed.isPresent()) {
      PrintWriter writer = command.commandLine().getOut();
      TextTable.lines(ValidateCommand.rows(scores)).forEach(writer::println);
      writer.println();
    }
    return conclude(computed, scores.choice(), target);
  }

  private Forecast write(
      Results results,
      @Nullable Validation scores,
      CellFiles files,
      Path target,
      AnalysisOptions options,
      Monitor monitor) {
    Report writer = report.report(results, report.annotations(command, results), monitor);
    Forecast forecast = files.forecast(results.fit(), horizon, options.withMonitor(monitor));
    (scores == null ? writer.withCommand(Answers.words(command)) : writer)
        .write(forecast, scores, AnswerFolder.at(target).report());
    return forecast;
  }

  private int conclude(Optional<Forecast> computed, List<String> choice, Path target) {
    if (computed.isEmpty()) {
      return Failures.OTHER;
    }
    Forecast forecast = computed.get();
    List<String> verdict = new ArrayList<>(choice);
    verdict.addAll(forecast.verdict());
    Answers.warn(command, forecast.warnings());
    Answers.conclude(
        command,
        rows(forecast),
        verdict,
        target.resolve("forecast.csv"),
        AnswerFolder.at(target).report());
    return 0;
  }

  private CellFiles files(Path target) {
    List<CellFiles.Quantity> saved = save.stream().map(CellFiles.Quantity::labelled).toList();
    if (saved.contains(CellFiles.Quantity.LOG_LIK)) {
      throw new BadInputException("a forecast has no log-lik to save; choose from mean, count");
    }
    return CellFiles.at(target).saving(saved);
  }

  private AnalysisOptions options() {
    AnalysisOptions options = AnalysisOptions.defaults().withLeastMean(minMean);
    Long seed = command.commandLine().getParseResult().matchedOptionValue("--seed", null);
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
