package org.gpnet.cli.checks;

import java.io.PrintWriter;
import java.util.concurrent.Callable;
import org.gpnet.cli.run.Invocation;
import org.gpnet.cli.run.Plugins;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** Prints the registered names. */
@Command(
    name = "list",
    description = "List the dynamics, distances, families, samplers and theory checks.",
    footerHeading = "%nExamples:%n",
    footer = {"  gpnet list", "  gpnet --plugin my.jar list"})
public final class ListCommand implements Callable<Integer> {
  @SuppressWarnings("NullAway.Init")
  @Spec
  CommandSpec command;

  @Override
  public Integer call() {
    PrintWriter out = command.commandLine().getOut();
    Plugins.names(Invocation.registry(command))
        .forEach(
            (kind, names) -> {
              out.println(kind + ":");
              names.forEach(name -> out.println("  " + name));
            });
    out.println("term, for --dynamics alone or joined by +:");
    Invocation.registry(command).terms().forEach(name -> out.println("  " + name));
    return 0;
  }
}
