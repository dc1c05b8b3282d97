package org.gpnet.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.gpnet.cli.run.Plugins;
import org.gpnet.models.Registry;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** Writes the scripts that complete commands in bash and zsh. The archive's build runs it. */
final class Completion {
  private Completion() {}

  /** Writes them into the folder that the one argument names. */
  public static void main(String[] arguments) throws IOException {
    CommandLine gpnet = Main.allCommands();
    Registry registry = Registry.load();
    for (CommandLine command : gpnet.getSubcommands().values()) {
      offerNames(command.getCommandSpec(), registry);
    }
    Path folder = Files.createDirectories(Path.of(arguments[0]));
    Files.writeString(folder.resolve("gpnet.bash"), AutoComplete.bash("gpnet", gpnet));
    Files.writeString(folder.resolve("_gpnet"), ZshCompletion.script(gpnet.getCommandSpec()));
  }

  /** Lets an option such as {@code --family} complete to the built-in names. */
  private static void offerNames(CommandSpec command, Registry registry) {
    Plugins.names(registry)
        .forEach(
            (kind, names) -> {
              OptionSpec option = command.findOption("--" + kind);
              if (option != null) {
                // The bash script keeps one list for each label, so each needs a label of its own.
                OptionSpec.Builder offer = option.toBuilder().paramLabel(kind);
                command.remove(option).add(offer.completionCandidates(names).build());
              }
            });
  }
}
