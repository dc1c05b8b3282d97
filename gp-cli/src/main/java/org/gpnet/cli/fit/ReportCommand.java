package org.gpnet.cli.fit;

import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.gpnet.analysis.Findings;
import org.gpnet.cli.options.ReportOptions;
import org.gpnet.cli.run.Answers;
import org.gpnet.cli.run.Failures;
import org.gpnet.cli.run.Invocation;
import org.gpnet.io.results.Results;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Writes the report of a finished fit again. */
@Command(
    name = "report",
    description =
        "Write the findings and report of a fit again, with maps, colours, true values or closer checks.",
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
      Optional<Findings> findings =
          Answers.compute(command, monitor -> report.write(command, results, monitor));
      findings.ifPresent(found -> Closing.print(found, path, command.commandLine().getOut()));
      return findings.isPresent() ? 0 : Failures.OTHER;
    }
  }
}
