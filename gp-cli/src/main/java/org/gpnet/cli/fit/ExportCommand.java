package org.gpnet.cli.fit;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.gpnet.cli.options.FolderName;
import org.gpnet.cli.run.Invocation;
import org.gpnet.io.results.Results;
import org.gpnet.network.BadInputException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Writes the draws of a fit in the format of another program. */
@Command(
    name = "export",
    description = "Write the draws of a fit as CmdStan files, for ArviZ and cmdstanr.",
    sortOptions = false,
    abbreviateSynopsis = true,
    footerHeading = "%nExamples:%n",
    footer = "  gpnet export trips-fit --format cmdstan --out trips-stan")
public final class ExportCommand implements Callable<Integer> {
  private static final String CMDSTAN = "cmdstan";

  @SuppressWarnings("NullAway.Init")
  @Spec
  CommandSpec command;

  @SuppressWarnings("NullAway.Init")
  @Parameters(paramLabel = "DIR", description = "The results folder of the fit.")
  Path path;

  @Option(names = "--format", order = 1, paramLabel = "NAME", description = "cmdstan (default).")
  String format = CMDSTAN;

  @Option(
      names = "--out",
      order = 2,
      paramLabel = "DIR2",
      description = "The folder to write (default: NAME-cmdstan, after the fit).")
  @Nullable Path out;

  @Option(names = "--overwrite", order = 3, description = "Replace an export in that folder.")
  boolean overwrite;

  @Override
  public Integer call() {
    if (!format.equals(CMDSTAN)) {
      throw new BadInputException("unknown format '" + format + "'; choose from " + CMDSTAN);
    }
    Path target = out == null ? FolderName.after(List.of(path), CMDSTAN) : out;
    try (Results results = Invocation.results(command, path).open()) {
      Invocation.lock(command, target);
      results.exportCmdStan(target, overwrite);
    }
    command.commandLine().getOut().println("Wrote chain-*.csv and labels.csv to " + target);
    command
        .commandLine()
        .getErr()
        .println(
            "Their log_lik is the total over all cells, which LOO and WAIC cannot use. 'gpnet fitted --save log-lik' writes each cell's.");
    return 0;
  }
}
