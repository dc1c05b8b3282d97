package org.gpnet.cli.analysis;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import org.gpnet.analysis.AnalysisOptions;
import org.gpnet.analysis.Comparison;
import org.gpnet.analysis.ModelScore;
import org.gpnet.cli.options.AnswerOptions;
import org.gpnet.cli.options.Candidates;
import org.gpnet.cli.options.DataOptions;
import org.gpnet.cli.options.ReportOptions;
import org.gpnet.cli.options.SamplingOptions;
import org.gpnet.cli.run.Answers;
import org.gpnet.cli.run.Failures;
import org.gpnet.cli.run.Invocation;
import org.gpnet.cli.run.Plugins;
import org.gpnet.cli.terminal.NamedMonitor;
import org.gpnet.cli.terminal.TextTable;
import org.gpnet.fit.Fit;
import org.gpnet.fit.FitOptions;
import org.gpnet.io.Reading;
import org.gpnet.io.results.AnswerFolder;
import org.gpnet.io.results.Results;
import org.gpnet.io.results.ResultsFolder;
import org.gpnet.mcmc.Monitor;
import org.gpnet.models.Model;
import org.gpnet.models.ModelSpec;
import org.gpnet.models.Registry;
import org.gpnet.models.spi.Dynamics;
import org.gpnet.network.BadInputException;
import org.gpnet.network.Network;
import org.gpnet.report.Report;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Ranks models of one network, which it fits or finds in results folders. */
@Command(
    name = "compare",
    description = {
      "Rank models by PSIS-LOO, WAIC and DIC: by default the paper's three with gp and poisson, and factor+pairs+activity and factor+memory with gp-power.",
      "DATA is a network, whose fits go into subfolders; or results folders of one network."
    },
    sortOptions = false,
    abbreviateSynopsis = true,
    footerHeading = "%nExamples:%n",
    footer = {
      "  gpnet compare examples/us-flights-2001.csv --draws 500",
      "  gpnet compare network.csv --dynamics latent-space --family gp --try-dimensions 1,2,3",
      "  gpnet compare first-fit second-fit --out both"
    })
public final class CompareCommand implements Callable<Integer> {
  private static final List<String> RICHER_DYNAMICS =
      List.of("factor+pairs+activity", "factor+memory");
  private static final Set<String> OPTIONS_FOR_FOLDERS =
      Set.of("--out", "--overwrite", "--threads", Plugins.OPTION);

  @SuppressWarnings("NullAway.Init")
  @Spec
  CommandSpec command;

  @Option(
      names = "--dynamics",
      order = 10,
      split = ",",
      paramLabel = "NAME",
      description =
          "The dynamics to fit (default: see above); also ingarch, and terms joined by +.")
  List<String> dynamics = new ArrayList<>();

  @Mixin AnswerOptions output = new AnswerOptions();
  @Mixin Candidates candidates = new Candidates();
  @Mixin SamplingOptions sampling = new SamplingOptions();
  @Mixin DataOptions data = new DataOptions();

  private Report report = Report.create();

  @Override
  public Integer call() {
    Registry registry = Invocation.registry(command);
    FitOptions options = sampling.options(registry);
    Path path = output.claim(command, AnswerFolder.Kind.COMPARISON, data.paths());
    KeptFits kept = new KeptFits(command, path, output.overwrite);
    Optional<Comparison> computed =
        data.paths().stream().anyMatch(AnswerFolder::holdsFit)
            ? ofFolders(registry, options.threads())
            : ofData(registry, options, kept);
    if (computed.isEmpty()) {
      return Failures.OTHER;
    }
    Comparison comparison = computed.get();
    AnswerFolder folder = AnswerFolder.at(path);
    folder.write(comparison);
    report.withCommand(Answers.words(command)).write(comparison, folder.report());
    kept.finish();
    Answers.warn(command, comparison.warnings());
    Answers.conclude(
        command,
        rows(comparison),
        comparison.verdict(),
        path.resolve("comparison.csv"),
        folder.report());
    return 0;
  }

  private Optional<Comparison> ofData(Registry registry, FitOptions options, KeptFits kept) {
    List<ModelSpec> specs =
        new ArrayList<>(
            candidates.specs(
                dynamics.isEmpty() ? registry.names(Dynamics.class) : dynamics, registry));
    if (dynamics.isEmpty() && !candidates.hasFamilies()) {
      specs.addAll(candidates.specs(RICHER_DYNAMICS, List.of("gp-power"), registry));
    }
    Reading reading = data.read(command);
    List<String> leftOut = new ArrayList<>();
    Map<String, Model> models =
        candidates.models(specs, reading.network(), registry, options, leftOut);
    Answers.warn(command, leftOut);
    report = report.withReading(reading).withWarnings(leftOut);
    models.keySet().forEach(name -> kept.folder(name).checkFree(data.paths()));
    ReportOptions reports = new ReportOptions();
    reports.prepare(command, data.paths(), reading.network());
    return Answers.computeResumably(
        command,
        monitor -> {
          Comparison comparison = Comparison.among(List.copyOf(models.values()));
          for (Map.Entry<String, Model> model : models.entrySet()) {
            Monitor named = new NamedMonitor(model.getKey(), monitor);
            ResultsFolder folder = kept.begin(model.getKey(), named);
            try (Results results = folder.fit(reading, model.getValue().spec(), options)) {
              reports.write(command, results, named);
              comparison = add(comparison, model.getKey(), results.fit(), named);
            }
          }
          return comparison;
        });
  }

  private Optional<Comparison> ofFolders(Registry registry, int threads) {
    Answers.refuseOptionsOfData(
        command, OPTIONS_FOR_FOLDERS, "results folders are compared as they are");
    List<Path> paths = data.paths().stream().distinct().toList();
    List<Results> opened = new ArrayList<>();
    try {
      for (Path path : paths) {
        opened.add(ResultsFolder.at(path).withRegistry(registry).withThreads(threads).open());
        requireSameData(opened.get(0), opened.get(opened.size() - 1));
      }
      report = report.withReading(opened.get(0).reading());
      return Answers.compute(command, monitor -> ofResults(opened, monitor));
    } finally {
      opened.forEach(Results::close);
    }
  }

  private static Comparison ofResults(List<Results> all, Monitor monitor) {
    Comparison comparison = Comparison.among(all.stream().map(one -> one.fit().model()).toList());
    List<String> names = all.stream().map(one -> one.fit().model().spec().toString()).toList();
    for (int k = 0; k < all.size(); k++) {
      boolean unique = Collections.frequency(names, names.get(k)) == 1;
      String name = names.get(k) + (unique ? "" : " (" + all.get(k).folder() + ")");
      comparison = add(comparison, name, all.get(k).fit(), new NamedMonitor(name, monitor));
    }
    return comparison;
  }

  private static Comparison add(Comparison comparison, String name, Fit fit, Monitor monitor) {
    return comparison.with(name, fit, AnalysisOptions.defaults().withMonitor(monitor));
  }

  private static void requireSameData(Results first, Results other) {
    Network one = first.reading().network();
    Network two = other.reading().network();
    if (!one.equals(two)) {
      throw new BadInputException(
          "%s and %s were fitted to different data (%s), so their scores cannot be compared"
              .formatted(
                  first.folder(),
                  other.folder(),
                  one.toString().equals(two.toString())
                      ? "the counts or the labels differ"
                      : "the " + one + ", and the " + two));
    }
  }

  private static List<List<String>> rows(Comparison comparison) {
    ModelScore best = comparison.ranking().get(0);
    List<List<String>> rows = new ArrayList<>();
    rows.add(List.of("model", "elpd_loo", "se", "difference", "its se", "WAIC", "DIC", "k>0.7"));
    for (ModelScore score : comparison.ranking()) {
      rows.add(
          List.of(
              score.name(),
              TextTable.decimal(score.elpdLoo(), 1),
              TextTable.decimal(score.seLoo(), 1),
              TextTable.decimal(score.elpdLoo() - best.elpdLoo(), 1),
              TextTable.decimal(score.seOfDifference(best), 1),
              TextTable.decimal(score.waic(), 1),
              TextTable.decimal(score.dic(), 1),
              Integer.toString(score.highParetoCount())));
    }
    return rows;
  }
}
