package org.gpnet.cli.analysis;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.gpnet.analysis.AnalysisOptions;
import org.gpnet.analysis.Holdout;
import org.gpnet.analysis.Scores;
import org.gpnet.analysis.Validation;
import org.gpnet.cli.options.AnswerOptions;
import org.gpnet.cli.options.Candidates;
import org.gpnet.cli.options.DataOptions;
import org.gpnet.cli.options.SamplingOptions;
import org.gpnet.cli.run.Answers;
import org.gpnet.cli.run.Failures;
import org.gpnet.cli.run.Invocation;
import org.gpnet.cli.terminal.TextTable;
import org.gpnet.fit.FitOptions;
import org.gpnet.io.Reading;
import org.gpnet.io.results.AnswerFolder;
import org.gpnet.models.Model;
import org.gpnet.models.ModelSpec;
import org.gpnet.models.Registry;
import org.gpnet.network.BadInputException;
import org.gpnet.report.Report;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Hides counts, refits, and scores the predictions of them. */
@Command(
    name = "validate",
    description = "Hide random cells or the last slices, refit, and score the predictions.",
    sortOptions = false,
    abbreviateSynopsis = true,
    footerHeading = "%nExamples:%n",
    footer = {
      "  gpnet validate examples/us-flights-2001.csv",
      "  gpnet validate examples/us-flights-2001.csv --origins 3 --dynamics factor+memory --family gp-power",
      "  gpnet validate network.csv --cells 3 --within-last 1 --repeats 10",
      "  gpnet validate network.csv --dynamics factor,autoregressive --last-slices 2"
    })
public final class ValidateCommand implements Callable<Integer> {
  private static final int REPEATS = 3;

  @SuppressWarnings("NullAway.Init")
  @Spec
  CommandSpec command;

  @Option(
      names = "--cells",
      order = 3,
      paramLabel = "N",
      description = "The random cells to hide (default: a twentieth, up to 1000).")
  @Nullable Integer cells;

  @Option(
      names = "--repeats",
      order = 4,
      paramLabel = "N",
      description = "How often to hide new cells and refit (default: " + REPEATS + ").")
  @Nullable Integer repeats;

  @Option(
      names = "--within-last",
      order = 5,
      paramLabel = "K",
      description = "Hide cells of the last K slices only.")
  @Nullable Integer withinLast;

  @Option(
      names = "--last-slices",
      order = 6,
      paramLabel = "K",
      description = "Instead hide the whole of the last K slices, and forecast them.")
  @Nullable Integer lastSlices;

  @Option(
      names = "--origins",
      order = 7,
      paramLabel = "K",
      description =
          "Instead forecast each of the last K slices from those before it. With --last-slices H, each forecast is of H slices.")
  @Nullable Integer origins;

  @Option(
      names = "--dynamics",
      order = 10,
      split = ",",
      paramLabel = "NAME",
      description = "The dynamics to fit (default: factor).")
  List<String> dynamics = new ArrayList<>(List.of("factor"));

  @Mixin AnswerOptions output = new AnswerOptions();
  @Mixin Candidates candidates = new Candidates();
  @Mixin SamplingOptions sampling = new SamplingOptions();
  @Mixin DataOptions data = new DataOptions();

  @Override
  public Integer call() {
    Registry registry = Invocation.registry(command);
    FitOptions options = sampling.options(registry);
    Holdout holdout = data.withPresenceRule(holdout());
    List<ModelSpec> specs = candidates.specs(dynamics, registry);
    Path path = output.claim(command, AnswerFolder.Kind.VALIDATION, data.paths());
    Reading reading = data.readForValidation(command);
    List<String> leftOut = new ArrayList<>();
    Map<String, Model> models =
        candidates.models(specs, reading.network(), registry, options, leftOut);
    Answers.warn(command, leftOut);
    KeptFits kept = new KeptFits(command, path, output.overwrite);
    Optional<Validation> computed;
    try (kept) {
      computed =
          Answers.computeResumably(
              command,
              monitor ->
                  Validation.of(
                      models,
                      holdout,
                      options,
                      AnalysisOptions.defaults().withMonitor(monitor),
                      (model, own) -> kept.refit(model, own, monitor)));
    }
    if (computed.isEmpty()) {
      return Failures.OTHER;
    }
    Validation validation = computed.get();
    AnswerFolder folder = AnswerFolder.at(path);
    folder.write(validation);
    Report.create()
        .withReading(reading)
        .withWarnings(leftOut)
        .withCommand(Answers.words(command))
        .write(validation, folder.report());
    kept.finish();
    Answers.warn(command, validation.warnings());
    Answers.conclude(
        command,
        rows(validation),
        validation.verdict(),
        path.resolve("scores.csv"),
        folder.report());
    return 0;
  }

  private Holdout holdout() {
    if (lastSlices != null || origins != null) {
      if (cells != null || repeats != null || withinLast != null) {
        throw new BadInputException(
            (origins == null
                    ? "--last-slices hides whole slices once"
                    : "--origins hides whole slices")
                + "; it does not go with --cells, --repeats or --within-last");
      }
      return Holdout.origins(origins == null ? 1 : origins, lastSlices == null ? 1 : lastSlices);
    }
    int times = repeats == null ? REPEATS : repeats;
    Holdout holdout = cells == null ? Holdout.cells(times) : Holdout.cells(cells, times);
    return withinLast == null ? holdout : holdout.withinLast(withinLast);
  }

  static List<List<String>> rows(Validation validation) {
    List<List<String>> rows = new ArrayList<>();
    rows.add(List.of("model", "MAE", "RMSE", "CRPS", "log score", "coverage", "width", "extreme"));
    for (Scores scores : validation.scores()) {
      rows.add(
          List.of(
              scores.name(),
              TextTable.decimal(scores.mae(), 2),
              TextTable.decimal(scores.rmse(), 2),
              TextTable.decimal(scores.crps(), 2),
              TextTable.decimal(scores.logScore(), 3),
              TextTable.decimal(scores.coverage(), 3),
              TextTable.decimal(scores.width(), 1),
              TextTable.decimal(scores.tailExtreme(), 3)));
    }
    return rows;
  }
}
