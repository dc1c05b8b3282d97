package org.gpnet.bench;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.gpnet.fit.Fit;
import org.gpnet.fit.FitOptions;
import org.gpnet.fit.Sampler;
import org.gpnet.io.NetworkReader;
import org.gpnet.models.Model;
import org.gpnet.models.ModelSpec;
import org.gpnet.models.Registry;
import org.gpnet.network.BadInputException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Runs samplers one after the other on one posterior. */
@Command(
    name = "race",
    showDefaultValues = true,
    description = "Compare samplers by effective draws a second and a gradient.")
@SuppressWarnings("NullAway.Init")
final class RaceCommand implements Callable<Integer> {
  @Spec CommandSpec command;

  @Parameters(paramLabel = "DATA", description = "A network, such as 'gpnet convert' writes.")
  Path data;

  @Option(names = "--dynamics")
  String dynamics = "factor";

  @Option(names = "--family")
  String family = "gp";

  @Option(names = "--distance")
  String distance = "squared-euclidean";

  @Option(names = "--dimensions")
  int dimensions = 2;

  @Option(
      names = "--samplers",
      split = ",",
      paramLabel = "NAME",
      description =
          "Registered samplers, 'numpyro' and 'stan'. Default: hmc, gibbs, and the peers that are installed.")
  @Nullable List<String> samplers;

  @Option(
      names = "--plugin",
      paramLabel = "JAR",
      description = "A jar with samplers or models of your own.")
  List<Path> plugins = new ArrayList<>();

  @Option(
      names = "--draws",
      description = "Of each chain. Default: until converged; a peer takes 1000.")
  @Nullable Integer draws;

  @Option(names = "--seed")
  long seed = 1;

  @Override
  public Integer call() throws IOException, InterruptedException {
    Registry registry = Registry.withPlugins(plugins);
    ModelSpec spec =
        ModelSpec.of(dynamics, family).withDistance(distance).withDimensions(dimensions);
    Model model = Model.of(NetworkReader.network(data), spec, registry);
    List<String> names = new ArrayList<>(samplers == null ? List.of("hmc", "gibbs") : samplers);
    for (String name : names) {
      Optional<Peer> peer = Peer.named(name);
      Optional<String> obstacle = peer.isPresent() ? peer.get().obstacle(model) : Optional.empty();
      if (obstacle.isPresent()) {
        throw new BadInputException(obstacle.get());
      }
      if (peer.isEmpty()) {
        registry.get(Sampler.class, name);
      }
    }
    for (Peer peer : Peer.values()) {
      if (samplers == null && peer.obstacle(model).isEmpty()) {
        names.add(peer.label());
      }
    }
    FitOptions options = FitOptions.defaults().withSeed(seed);
    options = draws == null ? options : options.withDraws(draws);
    List<Lap> laps = new ArrayList<>();
    for (String name : names) {
      command.commandLine().getErr().println("Running " + name + "...");
      Optional<Peer> peer = Peer.named(name);
      laps.add(
          peer.isPresent()
              ? peer.get().race(model)
              : Lap.of(Fit.of(model, options.withSampler(name))));
    }
    PrintWriter out = command.commandLine().getOut();
    out.println(Lap.HEADER);
    laps.forEach(lap -> out.println(lap.row(laps.get(laps.size() - 1))));
    out.flush();
    return 0;
  }
}
