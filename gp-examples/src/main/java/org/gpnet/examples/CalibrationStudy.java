package org.gpnet.examples;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.gpnet.mcmc.Parallel;
import org.gpnet.models.Model;
import org.gpnet.models.ModelSpec;
import org.gpnet.network.Network;
import org.gpnet.network.NetworkBuilder;
import org.gpnet.support.page.Axis;
import org.gpnet.support.page.Figure;
import org.gpnet.support.page.Numbers;
import org.gpnet.support.page.Page;
import org.gpnet.support.page.Section;
import org.gpnet.support.page.Series;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Tests the whole default fit, with its search and warm-up, on small networks from the prior. */
@Command(name = "calibration", description = "Simulation-based calibration of the default sampler")
final class CalibrationStudy extends Example {
  private static final int SLICES = 5;

  /** The default priors would give counts in the billions. These give ρ on both sides of one. */
  private static final Map<String, Double> PRIORS =
      Map.ofEntries(
          Map.entry("alpha.mean", 1.5),
          Map.entry("alpha.sd", 0.4),
          Map.entry("f.start-mean", 2.0),
          Map.entry("f.start-sd", 0.5),
          Map.entry("sigma2_f.shape", 4.0),
          Map.entry("sigma2_f.scale", 0.15),
          Map.entry("sigma2_x.shape", 4.0),
          Map.entry("sigma2_x.scale", 0.1),
          Map.entry("x.start-sd", 0.5),
          Map.entry("delta.mean", 0.4),
          Map.entry("delta.sd", 0.12),
          Map.entry("zeta.mean", 1.0),
          Map.entry("zeta.sd", 1.0));

  @Option(
      names = "--dynamics",
      split = ",",
      paramLabel = "NAME",
      defaultValue = Scenario.ALL_DYNAMICS,
      description = "The models.")
  List<String> dynamics = new ArrayList<>();

  @Option(names = "--replications", paramLabel = "N", description = "The networks of each model.")
  int replications = 200;

  @Option(names = "--nodes", paramLabel = "N", description = "The nodes of each network.")
  int nodes = 8;

  @Option(names = "--thin", paramLabel = "N", description = "Iterations for each of the 49 draws.")
  int thin = 8;

  @Override
  void run(Page page) throws IOException {
    atLeast(5 * Ranks.BINS, replications, "--replications");
    atLeast(3, nodes, "--nodes");
    Sheet sheet =
        new Sheet(
            "calibration",
            "χ² tests that the rank of the truth is uniform",
            "dynamics",
            "quantity",
            "replications",
            "p_value");
    Section table = page.section("Tests");
    List<Double> pValues = new ArrayList<>();
    for (Model design : dynamics.stream().map(name -> design(name, nodes)).toList()) {
      String name = design.spec().dynamics();
      progress("Fitting " + replications + " networks: " + name);
      Section section = page.section(name);
      Ranks ranks =
          Parallel.withThreads(
              threads, () -> new Ranks(design, design.spec(), replications, thin, seed));
      ranks
          .counts()
          .forEach(
              (quantity, bins) -> {
                pValues.add(Ranks.pValue(bins));
                sheet.row(name, quantity, replications, Ranks.pValue(bins));
                section.figure(figure(quantity, bins));
              });
    }
    double corrected = Math.min(1, Collections.min(pValues) * pValues.size());
    String verdict =
        "%s The least of %s p-values, times their number, is %s."
            .formatted(
                corrected < 0.01
                    ? "The ranks are not uniform."
                    : "The ranks show no fault in the sampler.",
                pValues.size(),
                Numbers.text(corrected));
    page.verdict(verdict);
    publish(sheet, table);
    command.commandLine().getOut().println(verdict);
  }

  /** The model under the narrow priors. Its counts matter only to an autoregression's start. */
  static Model design(String dynamics, int nodes) {
    NetworkBuilder start = Network.undirected(labels(nodes), labels(SLICES));
    for (int source = 0; source < nodes; source++) {
      for (int target = source + 1; target < nodes; target++) {
        start.add(0, source, target, 5).add(1, source, target, 20);
      }
    }
    Network network = start.build();
    ModelSpec spec = ModelSpec.of(dynamics, "gp");
    for (String prior : Model.of(network, spec).priorNames()) {
      Double value = PRIORS.get(prior);
      spec = value == null ? spec : spec.withPrior(prior, value);
    }
    return Model.of(network, spec);
  }

  private Figure figure(String quantity, long[] bins) {
    return Figure.of(
            quantity,
            "Flat if calibrated; p = " + Numbers.text(Ranks.pValue(bins)) + ".",
            Axis.labels("tenth of the ranks", labels(Ranks.BINS)),
            Axis.linear("replications").from(0))
        .add(
            Series.bars(
                "", Numbers.places(Ranks.BINS), Arrays.stream(bins).asDoubleStream().toArray()))
        .add(Series.levelAt("", (double) replications / Ranks.BINS))
        .small();
  }

  private static List<String> labels(int count) {
    return IntStream.rangeClosed(1, count).mapToObj(Integer::toString).toList();
  }
}
