package org.gpnet.bench;

import java.io.IOException;
import java.util.Arrays;
import org.gpnet.network.BadInputException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;

/** The benchmarks' command. */
@Command(
    name = "gp-bench/run",
    subcommands = {RaceCommand.class, ScaleCommand.class, NetworkCommand.class},
    footer = "  jmh      Run the micro-benchmarks; the further arguments are JMH's.")
public final class Bench {
  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      scope = ScopeType.INHERIT,
      description = "Show this help.")
  boolean help;

  private Bench() {}

  /** Runs the command and exits. */
  public static void main(String[] arguments) throws IOException {
    if (arguments.length > 0 && arguments[0].equals("jmh")) {
      org.openjdk.jmh.Main.main(Arrays.copyOfRange(arguments, 1, arguments.length));
    } else {
      System.exit(commandLine().execute(arguments));
    }
  }

  static CommandLine commandLine() {
    return new CommandLine(new Bench())
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setExecutionExceptionHandler(
            (failure, command, parsed) -> {
              command.getErr().println("gp-bench: " + failure.getMessage());
              return failure instanceof BadInputException ? 2 : 1;
            });
  }
}
