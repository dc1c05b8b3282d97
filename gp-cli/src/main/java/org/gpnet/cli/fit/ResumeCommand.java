package org.gpnet.cli.fit;

import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.gpnet.cli.options.ReportOptions;
import org.gpnet.cli.run.Invocation;
import org.gpnet.io.results.Results;
import org.gpnet.io.results.ResultsFolder;
import org.gpnet.mcmc.Monitor;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Finishes an interrupted fit, or adds draws to a finished one. */
@Command(
    name = "resume",
    description = "Finish an interrupted fit, or add draws to a finished one.",
    sortOptions = false,
    abbreviateSynopsis = true,
    footerHeading = "%nExamples:%n",
    footer = {"  gpnet resume trips-fit", "  gpnet resume trips-fit --draws 5000"})
public final class ResumeCommand implements Callable<Integer> {
  @SuppressWarnings("NullAway.Init")
  @Spec
  CommandSpec command;

  @SuppressWarnings("NullAway.Init")
  @Parameters(paramLabel = "DIR", description = "The results folder of the fit.")
  Path path;

  @Option(
      names = "--draws",
      order = 1,
      paramLabel = "N",
      description = "Go on until each chain has N draws in all (default: as the fit was asked).")
  @Nullable Integer draws;

  @Mixin ReportOptions report = new ReportOptions();

  @Override
  public Integer call() {
    return FolderWork.run(command, path, report, this::resume);
  }

  private Results resume(Monitor monitor) {
    ResultsFolder folder = Invocation.results(command, path).withMonitor(monitor);
    return draws == null ? folder.resume() : folder.resume(draws);
  }
}
