package org.gpnet.examples;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.gpnet.network.BadInputException;
import org.gpnet.support.page.Page;
import org.gpnet.support.page.Section;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** What the examples share: a seed, threads, and a folder with tables and a report. */
abstract class Example implements Callable<Integer> {
  @SuppressWarnings("NullAway.Init")
  @Spec
  CommandSpec command;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "The folder to write (default: example-NAME).")
  @Nullable Path out;

  @Option(names = "--overwrite", description = "Write to a folder that is not empty.")
  boolean overwrite;

  @Option(names = "--seed", paramLabel = "N", description = "The seed of data and chains.")
  long seed = 1;

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "Threads; results do not depend on them.")
  int threads = Runtime.getRuntime().availableProcessors();

  /** Does the work, and fills the page and the tables. */
  abstract void run(Page page) throws IOException;

  @Override
  public final Integer call() throws IOException {
    atLeast(1, threads, "--threads");
    if (Files.exists(folder())
        && !(Files.isDirectory(folder()) && (overwrite || isEmpty(folder())))) {
      throw new BadInputException(folder() + " is taken; choose another --out, or add --overwrite");
    }
    Files.createDirectories(folder());
    Page page =
        Page.of(
            command.usageMessage().description()[0],
            "gp-examples/run "
                + String.join(" ", command.commandLine().getParseResult().originalArgs()));
    run(page);
    page.write(folder().resolve("report.html"));
    progress("Wrote the tables and report.html to " + folder());
    return 0;
  }

  final Path folder() {
    return out == null ? Path.of("example-" + command.name()) : out;
  }

  /** Prints the table, writes it as CSV, and adds it to the section. */
  final void publish(Sheet sheet, Section section) throws IOException {
    sheet.print(command.commandLine().getOut());
    sheet.writeTo(folder());
    section.table(sheet.table());
  }

  final void progress(String line) {
    command.commandLine().getErr().println(line);
  }

  static void atLeast(int least, int value, String option) {
    if (value < least) {
      throw new BadInputException(option + " must be " + least + " or more, not " + value);
    }
  }

  private static boolean isEmpty(Path folder) throws IOException {
    try (Stream<Path> entries = Files.list(folder)) {
      return entries.findAny().isEmpty();
    }
  }
}
