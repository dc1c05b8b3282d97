package org.gpnet.cli.fit;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.gpnet.cli.options.DataOptions;
import org.gpnet.cli.options.FolderName;
import org.gpnet.cli.options.ModelChoice;
import org.gpnet.cli.options.ReportOptions;
import org.gpnet.cli.options.SamplingOptions;
import org.gpnet.cli.run.Answers;
import org.gpnet.cli.run.Invocation;
import org.gpnet.fit.FitOptions;
import org.gpnet.io.Reading;
import org.gpnet.io.results.ResultsFolder;
import org.gpnet.models.ModelSpec;
import org.gpnet.models.Registry;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Fits a model into a results folder. */
@Command(
    name = "fit",
    description = "Fit a model to a network, and write its posterior to a folder.",
    sortOptions = false,
    abbreviateSynopsis = true,
    footerHeading = "%nExamples:%n",
    footer = {
      "  gpnet fit examples/us-flights-2001.csv",
      "  gpnet fit trips-2019*.zip --period month --top 50 --dynamics latent-space --out trips",
      "  gpnet fit network.csv --dynamics autoregressive --lags 3 --prior delta.sd=0.5",
      "  gpnet fit trips.csv --directed --dynamics ingarch+seasonal --covariates km.csv",
      "  gpnet fit network.csv --sampler gibbs --warmup 2000 --draws 600 --thin 5"
    })
public final class FitCommand implements Callable<Integer> {
  @SuppressWarnings("NullAway.Init")
  @Spec
  CommandSpec command;

  @Option(
      names = "--out",
      order = 1,
      paramLabel = "DIR",
      description = "The results folder (default: NAME-fit, after the data).")
  @Nullable Path out;

  @Option(
      names = "--overwrite",
      order = 2,
      description = "Replace the results in that folder, once the new ones are whole.")
  boolean overwrite;

  @Mixin ModelChoice model = new ModelChoice();
  @Mixin SamplingOptions sampling = new SamplingOptions();
  @Mixin ReportOptions report = new ReportOptions();
  @Mixin DataOptions data = new DataOptions();

  @Override
  public Integer call() {
    Registry registry = Invocation.registry(command);
    ModelSpec spec = model.spec(registry);
    FitOptions options = sampling.options(registry);
    Path path = out == null ? FolderName.after(data.paths(), "fit") : out;
    ResultsFolder folder =
        ResultsFolder.at(path)
            .withRegistry(registry)
            .withCommand(Answers.words(command))
            .withOverwrite(overwrite);
    List<Path> inputs = new ArrayList<>(data.paths());
    inputs.addAll(model.settings.covariates.paths());
    folder.checkFree(inputs);
    Reading reading = data.read(command);
    model.warnOfIdleSettings(command);
    report.prepare(command, data.paths(), reading.network());
    return FolderWork.run(
        command, path, report, monitor -> folder.withMonitor(monitor).fit(reading, spec, options));
  }
}
