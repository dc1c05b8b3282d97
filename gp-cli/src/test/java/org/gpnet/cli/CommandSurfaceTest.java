package org.gpnet.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** Users' scripts rely on every command and flag, so none comes or goes unnoticed. */
class CommandSurfaceTest {
  private static final Path PROMISED = Path.of("src/test/command-surface.txt");
  private static final Path PRESENT = Path.of("target/command-surface.txt");

  @Test
  void theCommandsAndFlagsAreThePromisedOnes() throws IOException {
    SortedSet<String> present = new TreeSet<>();
    describe(Main.allCommands(), present);
    Files.write(PRESENT, present);
    List<String> promised = Files.readAllLines(PROMISED);
    assertThat(
            promised.stream()
                .filter(line -> !present.contains(line) && !present.contains(widened(line))))
        .as("Promised in gp-cli/%s, but gone", PROMISED)
        .isEmpty();
    assertThat(present.stream().filter(line -> !promised.contains(line)))
        .as("New. To promise them, copy gp-cli/%s to gp-cli/%s", PRESENT, PROMISED)
        .isEmpty();
  }

  private static void describe(CommandLine commandLine, SortedSet<String> lines) {
    CommandSpec command = commandLine.getCommandSpec();
    String name = command.qualifiedName();
    lines.add(name);
    command.positionalParameters().forEach(argument -> lines.add(name + values(argument)));
    for (OptionSpec option : command.options()) {
      for (String flag : option.names()) {
        lines.add(name + " " + flag + values(option));
      }
    }
    commandLine.getSubcommands().values().forEach(subcommand -> describe(subcommand, lines));
  }

  /** A script that gives one value still works once several are taken. */
  private static String widened(String line) {
    return line.replaceFirst(" VALUE(?!\\.)", " VALUE...");
  }

  /** What a script must know of an argument: whether it takes a value, several, or needs one. */
  private static String values(ArgSpec argument) {
    return (argument.arity().max() == 0 ? "" : argument.isMultiValue() ? " VALUE..." : " VALUE")
        + (argument.required() ? " (required)" : "");
  }
}
