package org.gpnet.cli.run;

import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import org.gpnet.models.Registry;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;

/** What one run of gpnet holds for its command. The root of the command line is one. */
public abstract class Invocation {
  private final InputStream standardInput;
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

  /** Adds the parts of these plug-ins to the built-in ones. */
  protected final void load(List<Path> plugins) {
    registry = Registry.withPlugins(plugins);
  }

  private static Invocation of(CommandSpec command) {
    return (Invocation) command.root().userObject();
  }
}
