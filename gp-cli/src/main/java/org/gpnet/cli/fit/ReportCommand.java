package org.gpnet.cli.fit;

import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.gpnet.cli.options.ReportOptions;
import org.gpnet.cli.run.Answers;
import org.gpnet.cli.run.Failures;
import org.gpnet.cli.run.Invocation;
import org.gpnet.cli.terminal.Printable;
import org.gpnet.io.results.AnswerFolder;
import org.gpnet.io.results.Results;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Writes the report of a finished fit again. */
@Command(
    name = "report",
    description = "Write the report of a fit again, with maps, true values or closer checks.",
    sortOptions = false,
    abbreviateSynopsis = true,
    footerHeading = "%nExamples:%n",
    footer = {
      "  gpnet report trips-fit --coordinates stations.csv",
      "  gpnet report trips-fit --replicates 400"
    })
public final class ReportCommand implements Callable<Integer> {
  @SuppressWarnings("NullAway.Init")
  @Spec
  CommandSpec command;

  @SuppressWarnings("NullAway.Init")
  @Parameters(paramLabel = "DIR", description = "The results folder of the fit.")
  Path path;

  @Mixin ReportOptions report = new ReportOptions();

  @Override
  public Integer call() {
    try (Results results = Invocation.results(command, path).openLocked()) {
      if (Answers.compute(command, monitor -> report.write(command, results, monitor)).isEmpty()) {
        return Failures.OTHER;
      }
    }
    Path page = AnswerFolder.at(path).report();
    command.commandLine().getOut().println(Printable.oneLine("The report is " + page));
    return 0;
  }
}
