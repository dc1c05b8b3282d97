package org.gpnet.cli.options;

import java.nio.file.Path;
import java.util.List;
import org.gpnet.cli.run.Invocation;
import org.gpnet.io.results.AnswerFolder;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;

/** Where an analysis of data writes: a mixin. */
public final class AnswerOptions {
  @Option(
      names = "--out",
      order = 1,
      paramLabel = "DIR",
      description = "The folder to write to (default: NAME-${COMMAND-NAME}, after the data).")
  @Nullable Path out;

  @Option(names = "--overwrite", order = 2, description = "Replace earlier results in that folder.")
  public boolean overwrite;

  /**
   * The folder, locked until the command ends. One that is not free is refused here, before any
   * data are read.
   */
  public Path claim(CommandSpec command, AnswerFolder.Kind kind, List<Path> data) {
    Path path = out == null ? FolderName.after(data, command.name()) : out;
    Invocation.claim(command, path, kind, overwrite, data);
    return path;
  }
}
