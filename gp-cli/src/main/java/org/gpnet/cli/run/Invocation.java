package org.gpnet.cli.run;

import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.gpnet.fit.FitOptions;
import org.gpnet.io.results.AnswerFolder;
import org.gpnet.io.results.ResultsFolder;
import org.gpnet.models.Registry;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;

/** What one run of gpnet holds for its command. The root of the command line is one. */
public abstract class Invocation {
  /** The option that every command takes. */
  public static final String THREADS = "--threads";

  private final InputStream standardInput;
  private final List<AnswerFolder.Lock> locks = new ArrayList<>();
  private @Nullable Registry registry;

  protected Invocation(InputStream standardInput) {
    this.standardInput = standardInput;
  }

  /** The standard input of the run that this command belongs to. */
  public static InputStream standardInput(CommandSpec command) {
    return of(command).standardInput;
  }

  /** The parts that this command can ask for by name: the built-in ones and the plug-ins'. */
  public static Registry registry(CommandSpec command) {
    Invocation invocation = of(command);
    if (invocation.registry == null) {
      invocation.registry = Registry.load();
    }
    return invocation.registry;
  }

  /** The most threads that this command may use. */
  public static int threads(CommandSpec command) {
    Integer given = command.commandLine().getParseResult().matchedOptionValue(THREADS, null);
    FitOptions defaults = FitOptions.defaults();
    return (given == null ? defaults : defaults.withThreads(given)).threads();
  }

  /** A results folder, with the plug-ins and the threads of this command. */
  public static ResultsFolder results(CommandSpec command, Path folder) {
    return ResultsFolder.at(folder).withRegistry(registry(command)).withThreads(threads(command));
  }

  /** Keeps other runs out of the folder until this command has ended. */
  public static void lock(CommandSpec command, Path folder) {
    of(command).locks.add(AnswerFolder.at(folder).lock());
  }

  /** Locks the folder of an analysis, unless that would replace what it may not. */
  public static void claim(
      CommandSpec command,
      Path folder,
      AnswerFolder.Kind kind,
      boolean overwrite,
      List<Path> inputs) {
    AnswerFolder.at(folder).checkFree(kind, overwrite, inputs);
    lock(command, folder);
    // Another run may have ended in between.
    AnswerFolder.at(folder).checkFree(kind, overwrite, inputs);
  }

  /** Frees the folders that the command has locked. */
  protected final void unlock() {
    locks.forEach(AnswerFolder.Lock::close);
  }

  /** Adds the parts of these plug-ins to the built-in ones. */
  protected final void load(List<Path> plugins) {
    registry = Registry.withPlugins(plugins);
  }

  private static Invocation of(CommandSpec command) {
    return (Invocation) command.root().userObject();
  }
}
