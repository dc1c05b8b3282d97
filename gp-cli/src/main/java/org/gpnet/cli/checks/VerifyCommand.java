package org.gpnet.cli.checks;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import org.gpnet.cli.options.ModelOptions;
import org.gpnet.cli.run.Failures;
import org.gpnet.cli.run.Invocation;
import org.gpnet.mcmc.Parallel;
import org.gpnet.network.BadInputException;
import org.gpnet.theory.verify.Networks;
import org.gpnet.theory.verify.Verification;
import org.gpnet.theory.verify.Verifier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Checks extensions, and exits with 1 if one is wrong. */
@Command(
    name = "verify",
    description = "Check a distance, dynamics, family or sampler, and say which part is wrong.",
    sortOptions = false,
    abbreviateSynopsis = true,
    footerHeading = "%nExamples:%n",
    footer = {
      "  gpnet --plugin my.jar verify --distance mine --dimensions 3",
      "  gpnet verify --dynamics factor+pairs --directed",
      "  gpnet verify --sampler gibbs --trials 2000"
    })
public final class VerifyCommand implements Callable<Integer> {
  @SuppressWarnings("NullAway.Init")
  @Spec
  CommandSpec command;

  @Option(
      names = "--dynamics",
      order = 1,
      paramLabel = "NAME",
      description = "Check this dynamics.")
  @Nullable String dynamics;

  @Option(names = "--family", order = 2, paramLabel = "NAME", description = "Check this family.")
  @Nullable String family;

  @Option(names = "--sampler", order = 3, paramLabel = "NAME", description = "Check this sampler.")
  @Nullable String sampler;

  @Option(names = "--directed", order = 4, description = "Check on directed networks.")
  boolean directed;

  @Option(
      names = "--two-mode",
      order = 5,
      description = "Check on networks with two kinds of node.")
  boolean twoMode;

  @Option(
      names = "--trials",
      order = 40,
      paramLabel = "N",
      description =
          "The trials of each test of invariance (default: " + Verifier.DEFAULT_TRIALS + ").")
  int trials = Verifier.DEFAULT_TRIALS;

  @Option(
      names = "--seed",
      order = 41,
      paramLabel = "N",
      description = "The seed of the random numbers (default: 1).")
  long seed = 1;

  @Mixin ModelOptions settings = new ModelOptions();

  @Override
  public Integer call() {
    PrintWriter out = command.commandLine().getOut();
    int exitCode = 0;
    for (Supplier<Verification> task : tasks()) {
      Verification verification = Parallel.withThreads(Invocation.threads(command), task);
      verification.toString().lines().forEach(out::println);
      exitCode = verification.failures().isEmpty() ? exitCode : Failures.OTHER;
    }
    return exitCode;
  }

  private Networks networks() {
    if (directed && twoMode) {
      throw new BadInputException("give --directed or --two-mode, not both");
    }
    if (twoMode) {
      return Networks.TWO_MODE;
    }
    return directed ? Networks.DIRECTED : Networks.UNDIRECTED;
  }

  private List<Supplier<Verification>> tasks() {
    Verifier verifier =
        Verifier.of(Invocation.registry(command))
            .withSettings(spec -> settings.spec(spec.dynamics(), spec.family()))
            .withNetworks(networks())
            .withTrials(trials)
            .withSeed(seed);
    List<Supplier<Verification>> tasks = new ArrayList<>();
    if (command.commandLine().getParseResult().hasMatchedOption("--distance")) {
      tasks.add(() -> verifier.distance(settings.distance));
    }
    if (dynamics != null) {
      String name = dynamics;
      tasks.add(() -> verifier.dynamics(name));
    }
    if (family != null) {
      String name = family;
      tasks.add(() -> verifier.family(name));
    }
    if (sampler != null) {
      String name = sampler;
      tasks.add(() -> verifier.sampler(name));
    }
    if (tasks.isEmpty()) {
      throw new BadInputException(
          "name what to verify with --distance, --dynamics, --family or --sampler; 'gpnet list' has the names");
    }
    return tasks;
  }
}
