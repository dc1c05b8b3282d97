package org.gpnet.cli.data;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.gpnet.cli.options.Assignments;
import org.gpnet.cli.options.ModelChoice;
import org.gpnet.cli.options.SpellingOptions;
import org.gpnet.cli.run.Invocation;
import org.gpnet.cli.terminal.Printable;
import org.gpnet.io.NetworkWriter;
import org.gpnet.io.Presence;
import org.gpnet.io.Reading;
import org.gpnet.io.results.TruthWriter;
import org.gpnet.models.Registry;
import org.gpnet.models.SimulationDesign;
import org.gpnet.network.BadInputException;
import org.gpnet.network.Network;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Draws a network from a model, and writes it with its true values. */
@Command(
    name = "simulate",
    description = "Draw a network from a model; the defaults are the paper's designs.",
    sortOptions = false,
    abbreviateSynopsis = true,
    footerHeading = "%nExamples:%n",
    footer = {
      "  gpnet simulate --dynamics latent-space --out sim.csv",
      "  gpnet simulate --nodes 100 --slices 12 --set rho=0.5 --set 'f[1]=2' --out under.csv",
      "  gpnet simulate --dynamics autoregressive --lags 1 --set 'delta[1]=0.9' --out ar.csv"
    })
public final class SimulateCommand implements Callable<Integer> {
  /** Below this mean count, there is too little to learn from. */
  private static final double SPARSE_MEAN = 0.1;

  @SuppressWarnings("NullAway.Init")
  @Spec
  CommandSpec command;

  @Option(
      names = "--out",
      order = 1,
      paramLabel = "FILE",
      description =
          "The edge list to write, with the true values in NAME-truth.csv beside it (default: the edge list alone, to standard output).")
  @Nullable Path out;

  @Option(names = "--nodes", order = 2, paramLabel = "N", description = "The nodes (default: 40).")
  @Nullable Integer nodes;

  @Option(
      names = "--slices",
      order = 3,
      paramLabel = "T",
      description = "The slices (default: 8, and 80 for autoregressive).")
  @Nullable Integer slices;

  @Option(
      names = "--set",
      order = 4,
      paramLabel = "NAME=VALUE",
      description =
          "Set a true value, such as rho, theta, zeta, f[1], sigma2_f, sigma2_x, delta[1], phi or beta[NAME]; may be repeated.")
  List<String> values = new ArrayList<>();

  @Option(
      names = "--seed",
      order = 5,
      paramLabel = "N",
      description = "The seed of the random numbers (default: 1).")
  long seed = 1;

  @Option(names = "--directed", order = 6, description = "Draw the two directions of a pair apart.")
  boolean directed;

  @Option(
      names = "--presence",
      order = 7,
      paramLabel = "FILE",
      description = "When nodes exist: a CSV with node,from,to. Absent cells are written as NA.")
  @Nullable Path presence;

  @Option(
      names = "--targets",
      order = 8,
      paramLabel = "N",
      description = "Draw a two-mode network, whose last N nodes are the targets.")
  @Nullable Integer targets;

  @Mixin ModelChoice model = new ModelChoice();
  @Mixin SpellingOptions spelling = new SpellingOptions();

  @Override
  public Integer call() {
    Registry registry = Invocation.registry(command);
    SimulationDesign design = SimulationDesign.of(model.spec(registry), registry);
    design = nodes == null ? design : design.withNodes(nodes);
    design = slices == null ? design : design.withSlices(slices);
    for (Map.Entry<String, Double> value : Assignments.parse("--set", values).entrySet()) {
      design = design.withValue(value.getKey(), value.getValue());
    }
    Reading shape =
        new Reading(withKinds(design.withDirected(directed).blank()), List.of(), List.of());
    shape = presence == null ? shape : Presence.fromFile(shape, presence, spelling.reader());
    shape.notes().forEach(note -> command.commandLine().getErr().println(Printable.oneLine(note)));
    SimulationDesign.Outcome outcome = design.simulate(shape.network(), seed);
    model.warnOfIdleSettings(command);
    String files = write(outcome);
    describe(outcome.network(), files, command.commandLine().getErr());
    return 0;
  }

  private Network withKinds(Network blank) {
    if (targets == null) {
      return blank;
    }
    if (directed) {
      throw new BadInputException(
          "a two-mode network has one cell for each pair, so leave out --directed");
    }
    List<String> labels = blank.nodes();
    if (targets < 1 || targets >= labels.size()) {
      throw new BadInputException(
          "--targets must be between 1 and " + (labels.size() - 1) + ", not " + targets);
    }
    int sources = labels.size() - targets;
    return Network.twoMode(
            labels.subList(0, sources), labels.subList(sources, labels.size()), blank.slices())
        .build();
  }

  private String write(SimulationDesign.Outcome outcome) {
    if (out == null || out.toString().equals("-")) {
      NetworkWriter.write(outcome.network(), command.commandLine().getOut());
      return "";
    }
    Path truth = TruthWriter.beside(out);
    if (Files.isDirectory(truth)) {
      throw new BadInputException(truth + " is a folder, so the true values cannot go there");
    }
    refuseToReplaceInput(out);
    refuseToReplaceInput(truth);
    NetworkWriter.write(outcome.network(), out);
    if (!Files.isRegularFile(out) || out.toAbsolutePath().startsWith("/dev")) {
      return "";
    }
    TruthWriter.write(outcome.truth(), truth);
    return " Wrote " + out + ", and the true values to " + truth + ".";
  }

  private void refuseToReplaceInput(Path file) {
    List<Path> inputs = model.settings.covariates.paths();
    if (presence != null) {
      inputs.add(presence);
    }
    try {
      for (Path input : inputs) {
        if (Files.exists(file) && Files.isSameFile(file, input)) {
          throw new BadInputException(file + " is part of the input; choose another --out");
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException("cannot write " + file + ": " + e.getMessage(), e);
    }
  }

  private static void describe(Network network, String files, PrintWriter err) {
    long total = 0;
    long cells = 0;
    for (int slice = 0; slice < network.sliceCount(); slice++) {
      total += network.total(slice);
      cells += network.cellCount(slice);
    }
    err.println(
        (network.isDirected() || network.isTwoMode() ? "Simulated a " : "Simulated an ")
            + network
            + ", with a total of "
            + total
            + "."
            + files);
    // A large network may be sparse, and yet have counts enough for every node.
    if (total < SPARSE_MEAN * (double) cells
        && total < (long) network.nodeCount() * network.sliceCount()) {
      err.println(
          "Warning: nearly all counts are zero. Try another --seed, or raise the level: for factor,"
              + " with --set 'f[1]=2'.");
    }
  }
}
