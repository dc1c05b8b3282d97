package org.gpnet.cli.run;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.gpnet.cli.terminal.Printable;
import org.gpnet.models.Registry;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.UsageMessageSpec;
import picocli.CommandLine.ParseResult;

/** The jars that a command line names, and the parts that a registry has. */
public final class Plugins {
  public static final String OPTION = "--plugin";

  private static final String HELP_SECTION = "parts";

  private Plugins() {}

  /** The place of the command's name, which comes after any plug-ins. */
  public static int commandIndex(String[] arguments) {
    int index = 0;
    while (index < arguments.length && arguments[index].startsWith(OPTION)) {
      index += arguments[index].equals(OPTION) ? 2 : 1;
    }
    return index;
  }

  /** The jars before the command's name, and then those after it. */
  public static List<Path> jars(ParseResult parsed) {
    List<Path> jars = new ArrayList<>();
    for (ParseResult level = parsed; level != null; level = level.subcommand()) {
      if (level.hasMatchedOption(OPTION)) {
        for (String name : level.matchedOption(OPTION).stringValues()) {
          jars.add(Path.of(name));
        }
      }
    }
    return jars;
  }

  /** The names of each kind of part, those of a plug-in followed by its jar. */
  public static Map<String, List<String>> names(Registry registry) {
    Map<String, List<String>> kinds = new LinkedHashMap<>();
    for (Class<?> kind : registry.kinds()) {
      List<String> names = new ArrayList<>();
      for (String name : registry.names(kind)) {
        Optional<String> jar = registry.plugin(kind, name);
        names.add(Printable.oneLine(jar.isPresent() ? name + " (" + jar.get() + ")" : name));
      }
      String label = kind.getSimpleName().replaceAll("(?<=[a-z])(?=[A-Z])", " ");
      kinds.put(label.toLowerCase(Locale.ROOT), names);
    }
    return kinds;
  }

  /** Adds to a help page the names that its options take; the first page has them all. */
  public static void addNamesToHelp(CommandSpec command, Registry registry) {
    Map<String, String> rows = new LinkedHashMap<>();
    names(registry)
        .forEach(
            (kind, names) -> {
              if (command.parent() == null
                  || command.findOption("--" + kind) != null
                  || kind.startsWith(command.name() + " ")) {
                rows.put(kind, String.join(", ", names).replace("%", "%%"));
              }
            });
    if (!rows.isEmpty()) {
      UsageMessageSpec usage = command.usageMessage();
      List<String> sections = new ArrayList<>(usage.sectionKeys());
      sections.add(sections.indexOf(UsageMessageSpec.SECTION_KEY_FOOTER_HEADING), HELP_SECTION);
      usage.sectionKeys(sections);
      usage
          .sectionMap()
          .put(HELP_SECTION, help -> help.createHeading("%nNames:%n") + help.createTextTable(rows));
    }
  }

  /** The plug-in in whose code a failure arose, with the place, if it arose in one. */
  static Optional<String> culprit(Throwable failure) {
    for (StackTraceElement frame : failure.getStackTrace()) {
      String loader = frame.getClassLoaderName();
      if (loader != null && loader.startsWith("plug-in ")) {
        return Optional.of(
            "the %s failed in %s.%s, line %s"
                .formatted(
                    loader, frame.getClassName(), frame.getMethodName(), frame.getLineNumber()));
      }
    }
    return Optional.empty();
  }
}
