package org.gpnet.cli.run;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import org.gpnet.cli.terminal.Interruption;
import org.gpnet.cli.terminal.Printable;
import org.gpnet.cli.terminal.Progress;
import org.gpnet.cli.terminal.TextTable;
import org.gpnet.mcmc.Monitor;
import org.gpnet.network.BadInputException;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** What the commands that analyse data or fits share: progress, Ctrl-C and their last words. */
public final class Answers {
  private Answers() {}

  /** Does the work with its progress shown; empty if the user interrupted it. */
  public static <T> Optional<T> compute(CommandSpec command, Function<Monitor, T> work) {
    return compute(command, "Interrupted.", work);
  }

  /** As {@link #compute}, for work that the same command takes up where it was interrupted. */
  public static <T> Optional<T> computeResumably(CommandSpec command, Function<Monitor, T> work) {
    return compute(command, "Interrupted. The same command goes on from here.", work);
  }

  private static <T> Optional<T> compute(
      CommandSpec command, String farewell, Function<Monitor, T> work) {
    PrintWriter err = command.commandLine().getErr();
    try (Interruption interruption = Interruption.watch()) {
      try (Progress progress = Progress.on(err, interruption)) {
        return Optional.of(work.apply(progress));
      } catch (CancellationException e) {
        err.println(farewell);
        return Optional.empty();
      }
    }
  }

  /** The words of the command that is running. */
  public static List<String> words(CommandSpec command) {
    List<String> words = new ArrayList<>(List.of("gpnet"));
    words.addAll(command.root().commandLine().getParseResult().originalArgs());
    return words;
  }

  /** Refuses all options but these, for a command that was given results folders. */
  public static void refuseOptionsOfData(CommandSpec command, Set<String> allowed, String reason) {
    for (OptionSpec option : command.commandLine().getParseResult().matchedOptions()) {
      if (!allowed.contains(option.longestName())) {
        throw new BadInputException(option.longestName() + " applies to data; " + reason);
      }
    }
  }

  public static void warn(CommandSpec command, List<String> warnings) {
    for (String warning : warnings) {
      command.commandLine().getErr().println("Warning: " + Printable.oneLine(warning));
    }
  }

  /** Prints a table whose first column is text, the verdict, and where the rest is. */
  public static void conclude(
      CommandSpec command, List<List<String>> rows, List<String> verdict, Path table, Path report) {
    PrintWriter out = command.commandLine().getOut();
    TextTable.lines(rows).forEach(out::println);
    out.println();
    verdict.forEach(sentence -> out.println(Printable.oneLine(sentence)));
    out.println(Printable.oneLine("The table is " + table + ", and the report " + report));
  }
}
