package org.gpnet.cli.fit;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import org.gpnet.analysis.Findings;
import org.gpnet.cli.options.ReportOptions;
import org.gpnet.cli.run.Failures;
import org.gpnet.cli.terminal.Interruption;
import org.gpnet.cli.terminal.Progress;
import org.gpnet.io.results.Results;
import org.gpnet.mcmc.Monitor;
import picocli.CommandLine.Model.CommandSpec;

/** What {@code fit} and {@code resume} share: progress, Ctrl-C, and all that follows the draws. */
final class FolderWork {
  private FolderWork() {}

  /** Does the work, and gives the exit code. */
  static int run(
      CommandSpec command, Path folder, ReportOptions report, Function<Monitor, Results> work) {
    PrintWriter err = command.commandLine().getErr();
    try (Interruption interruption = Interruption.watch()) {
      try (Results results = withProgress(err, interruption, work)) {
        Closing.print(results, command.commandLine().getOut(), err);
        Findings findings =
            withProgress(err, interruption, monitor -> report.write(command, results, monitor));
        Closing.print(findings, results.folder(), command.commandLine().getOut());
        return 0;
      } catch (CancellationException e) {
        err.println("Interrupted. 'gpnet resume " + folder + "' goes on from here.");
        return Failures.OTHER;
      }
    }
  }

  private static <T> T withProgress(
      PrintWriter err, Interruption interruption, Function<Monitor, T> work) {
    try (Progress progress = Progress.on(err, interruption)) {
      return work.apply(progress);
    }
  }
}
