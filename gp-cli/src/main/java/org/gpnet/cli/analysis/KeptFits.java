package org.gpnet.cli.analysis;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.gpnet.cli.run.Answers;
import org.gpnet.cli.run.Invocation;
import org.gpnet.fit.Fit;
import org.gpnet.fit.FitOptions;
import org.gpnet.io.Reading;
import org.gpnet.io.results.Results;
import org.gpnet.io.results.ResultsFolder;
import org.gpnet.mcmc.Monitor;
import org.gpnet.models.Model;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;

/**
 * The fits of a comparison or a validation, kept on disk so that the same command goes on after an
 * interruption. A hidden subfolder holds what is needed only until the command has ended.
 */
final class KeptFits implements AutoCloseable {
  private final CommandSpec command;
  private final Path folder;
  private final Path progress;
  private final boolean overwrite;
  private int refits;
  private @Nullable Results latest;

  /** In a folder that the command has locked. */
  KeptFits(CommandSpec command, Path folder, boolean overwrite) {
    this.command = command;
    this.folder = folder;
    this.progress = folder.resolve(".unfinished-" + command.name());
    this.overwrite = overwrite;
    if (Files.isDirectory(progress)) {
      command.commandLine().getErr().println("Going on with the run that was interrupted.");
    }
  }

  /**
   * The results folder of a model. With --overwrite, only a fit that this run began is taken up.
   */
  ResultsFolder folder(String model) {
    return Invocation.results(command, folder.resolve(fileName(model)))
        .withCommand(Answers.words(command))
        .withOverwrite(overwrite)
        .withReuse(!overwrite || Files.exists(progress.resolve(fileName(model))));
  }

  /** As {@link #folder}, for a fit that is about to begin. */
  ResultsFolder begin(String model, Monitor monitor) {
    ResultsFolder results = folder(model).withMonitor(monitor);
    try {
      Files.write(Files.createDirectories(progress).resolve(fileName(model)), new byte[0]);
    } catch (IOException e) {
      throw new UncheckedIOException("cannot write to " + progress + ": " + e.getMessage(), e);
    }
    return results;
  }

  /** A fit that is not to outlast the command. It can be read until the next one is asked for. */
  Fit refit(Model model, FitOptions options, Monitor monitor) {
    close();
    latest =
        Invocation.results(command, progress.resolve("fit-" + ++refits))
            .withMonitor(monitor)
            .withOverwrite(true)
            .withReuse(true)
            .fit(new Reading(model.network(), List.of(), List.of()), model.spec(), options);
    return latest.fit();
  }

  /** Removes what only an interrupted run needs. */
  void finish() {
    close();
    try (Stream<Path> files = Files.exists(progress) ? Files.walk(progress) : Stream.empty()) {
      for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
        Files.delete(file);
      }
    } catch (IOException e) {
      throw new UncheckedIOException("cannot remove " + progress + ": " + e.getMessage(), e);
    }
  }

  private static String fileName(String model) {
    return model.replaceAll("[^\\p{L}\\p{N}]+", "-");
  }

  @Override
  public void close() {
    if (latest != null) {
      latest.close();
      latest = null;
    }
  }
}
