package org.gpnet.cli.data;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.gpnet.cli.options.DataOptions;
import org.gpnet.io.NetworkWriter;
import org.gpnet.network.BadInputException;
import org.gpnet.network.Network;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Writes the network exactly as it was read. */
@Command(
    name = "convert",
    description = "Write the network as it was read: time,source,target,count.",
    sortOptions = false,
    abbreviateSynopsis = true,
    footerHeading = "%nExamples:%n",
    footer = {
      "  gpnet convert trips-2019*.zip --period month --top 50 --out network.csv",
      "  gpnet convert ridership/*.xlsx --sheet 'Total Trips' --out network.csv",
      "  gpnet convert contacts.dat.gz --time 1 --source 2 --target 3 --period 4h"
    })
public final class ConvertCommand implements Callable<Integer> {
  @SuppressWarnings("NullAway.Init")
  @Spec
  CommandSpec command;

  @Option(
      names = "--out",
      order = 1,
      paramLabel = "FILE",
      description = "The file to write (default: standard output).")
  @Nullable Path out;

  @Mixin DataOptions data = new DataOptions();

  @Override
  public Integer call() throws IOException {
    Path file = out == null || out.toString().equals("-") ? null : out;
    if (file != null && Files.isRegularFile(file)) {
      refuseToReplaceInput(file);
    }
    Network network = data.read(command).network();
    if (file == null) {
      NetworkWriter.write(network, command.commandLine().getOut());
    } else {
      NetworkWriter.write(network, file);
    }
    return 0;
  }

  private void refuseToReplaceInput(Path file) throws IOException {
    Path real = file.toRealPath();
    boolean isSideTable =
        (data.groups != null && holds(data.groups, real))
            || (data.presence != null && holds(data.presence, real));
    for (Path path : data.paths()) {
      if (isSideTable || holds(path, real)) {
        throw new BadInputException(
            "--out " + file + " is part of the input; write to another place");
      }
    }
  }

  private static boolean holds(Path input, Path real) throws IOException {
    return (Files.isRegularFile(input) || Files.isDirectory(input))
        && real.startsWith(input.toRealPath());
  }
}
