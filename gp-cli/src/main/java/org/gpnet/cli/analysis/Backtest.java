package org.gpnet.cli.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.gpnet.analysis.AnalysisOptions;
import org.gpnet.analysis.Holdout;
import org.gpnet.analysis.Validation;
import org.gpnet.cli.options.Candidates;
import org.gpnet.cli.run.Answers;
import org.gpnet.cli.run.Invocation;
import org.gpnet.cli.terminal.NamedMonitor;
import org.gpnet.fit.FitOptions;
import org.gpnet.models.Model;
import org.gpnet.models.ModelSpec;
import org.gpnet.models.Registry;
import org.gpnet.network.BadInputException;
import org.gpnet.network.Network;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;

/** The models that {@code forecast} tries on the last slices of the data: a mixin. */
final class Backtest {
  private static final List<String> USUAL = List.of("factor+memory", "factor+memory+turnover");
  private static final int ORIGINS = 3;
  private static final int CHAINS = 2;
  private static final int DRAWS = 200;

  /** Past so many cells only {@code gp} is tried, since it alone skips the pairs without counts. */
  private static final double MOST_CELLS = 2e6;

  @Option(
      names = "--origins",
      order = 7,
      paramLabel = "K",
      description =
          "The forecasts in the backtest (default: " + ORIGINS + ", or as many as the data allow).")
  @Nullable Integer origins;

  @Option(
      names = "--dynamics",
      order = 10,
      split = ",",
      paramLabel = "NAME",
      description =
          "The dynamics to try (default: factor+memory, with and without turnover), each with gp-power and gp unless --family is given.")
  List<String> dynamics = new ArrayList<>();

  @Mixin Candidates candidates = new Candidates();

  /** Refuses unknown names, before any data are read. */
  void check(Registry registry) {
    specs(true, registry);
  }

  /** The scores of short fits; empty if the user interrupted them. */
  Optional<Validation> run(
      CommandSpec command,
      Network network,
      int horizon,
      FitOptions sampling,
      UnaryOperator<Holdout> presence) {
    if (network.sliceCount() < 3) {
      throw new BadInputException(
          "a backtest needs 3 slices or more, and the data have %s; run gpnet fit, and forecast from its folder"
              .formatted(network.sliceCount()));
    }
    Registry registry = Invocation.registry(command);
    double cells = IntStream.range(0, network.sliceCount()).mapToLong(network::cellCount).sum();
    List<String> leftOut = new ArrayList<>();
    Map<String, Model> models =
        candidates.models(
            specs(cells <= MOST_CELLS, registry), network, registry, sampling, leftOut);
    Answers.warn(command, leftOut);
    // At least half of the slices stay for the first fit.
    int conditioned = models.values().stream().mapToInt(Model::firstSlice).max().orElseThrow();
    int hidden = Math.max(1, (network.sliceCount() - conditioned) / 2);
    int count = origins == null ? Math.min(ORIGINS, hidden) : origins;
    Holdout holdout =
        presence.apply(Holdout.origins(count, Math.max(1, Math.min(horizon, hidden - count + 1))));
    FitOptions brief = sampling.withChains(CHAINS).withDraws(DRAWS);
    return Answers.compute(
        command,
        monitor ->
            Validation.of(
                models,
                holdout,
                brief,
                AnalysisOptions.defaults()
                    .withDraws(CHAINS * DRAWS)
                    .withMonitor(new NamedMonitor("backtest", monitor))));
  }

  private List<ModelSpec> specs(boolean small, Registry registry) {
    List<String> families = small ? List.of("gp-power", "gp") : List.of("gp");
    return candidates.specs(dynamics.isEmpty() ? USUAL : dynamics, families, registry);
  }
}
