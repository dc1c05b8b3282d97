package org.gpnet.examples;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.gpnet.fit.Fit;
import org.gpnet.fit.FitOptions;
import org.gpnet.mcmc.diagnostics.Geweke;
import org.gpnet.models.SimulationDesign;
import org.gpnet.study.internal.Estimand;
import org.gpnet.support.page.Numbers;
import org.gpnet.support.page.Page;
import org.gpnet.support.page.Section;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** One data set of each design, fitted by both samplers and by both families. */
@Command(name = "simulation", description = "The paper's simulation study")
final class SimulationStudy extends Example {
  /** A group with a smaller mean effective sample size cannot carry an interval. */
  private static final int LEAST_ESS = 25;

  /** The quantities on which the paper shows what a Poisson fit gets wrong. */
  private static final Map<String, String> SHOWN =
      Map.of("factor", "f", "autoregressive", "delta[1]+delta[2]", "latent-space", "x");

  @Option(
      names = "--dynamics",
      split = ",",
      paramLabel = "NAME",
      defaultValue = Scenario.ALL_DYNAMICS,
      description = "The models.")
  List<String> dynamics = new ArrayList<>();

  @Option(
      names = "--dispersion",
      split = ",",
      paramLabel = "SIDE",
      defaultValue = "over,under",
      description = "over is rho = 20.3, and under is rho = 0.5.")
  List<Scenario.Dispersed> dispersions = new ArrayList<>();

  @Option(names = "--nodes", paramLabel = "N", description = "The nodes of each network.")
  int nodes = 40;

  @Option(
      names = "--draws",
      paramLabel = "N",
      description =
          "The draws of the one hmc chain. gibbs takes three times as many, after twice as many of warm-up.")
  int draws = 1000;

  private final Sheet recovery =
      new Sheet(
          "recovery",
          "Recovery of the truth, averaged over each group",
          "dynamics",
          "dispersion",
          "family",
          "sampler",
          "group",
          "truth",
          "estimate",
          "rmse",
          "coverage",
          "width",
          "ess");
  private final Sheet mixing =
      new Sheet(
          "mixing",
          "Effective share of the draws, and share of Geweke scores within ±1.96",
          "dynamics",
          "dispersion",
          "group",
          "paper_ess",
          "gibbs_ess",
          "hmc_ess",
          "gibbs_geweke",
          "hmc_geweke");
  private final Sheet criteria =
      new Sheet(
          "dic",
          "DIC; less is better. The paper's are of other random data",
          "dynamics",
          "dispersion",
          "gp",
          "poisson",
          "paper_gp",
          "paper_poisson");

  private final List<String> warnings = new ArrayList<>();

  @Override
  void run(Page page) throws IOException {
    atLeast(20, draws, "--draws");
    page.verdict(
        "Each design gives one data set. The GP model is fitted by the default sampler (hmc) and by the paper's (gibbs), and the Poisson model by the default one.");
    Section tables = page.section("Tables");
    for (Scenario scenario : Scenario.all(dynamics, dispersions, nodes)) {

      study(scenario, page.section(scenario.toString()));
    }
    publish(recovery, tables);
    publish(mixing, tables);
    publish(criteria, tables);
    warnings.forEach(page::warning);
    warnings.forEach(this::progress);
  }

  private void study(Scenario scenario, Section section) {
    SimulationDesign.Outcome data = scenario.simulate(seed);
    FitOptions hmc =
        FitOptions.defaults().withChains(1).withDraws(draws).withSeed(seed).withThreads(threads);
    Fit gp = scenario.fit(data, "gp", hmc);
    Fit poisson = scenario.fit(data, "poisson", hmc);
    Fit gibbs =
        scenario.fit(
            data, "gp", hmc.withSampler("gibbs").withWarmup(2 * draws).withDraws(3 * draws));
    Map<String, List<Estimand>> byHmc = recover(scenario, gp, data);
    Map<String, List<Estimand>> byGibbs = recover(scenario, gibbs, data);
    Map<String, List<Estimand>> byPoisson = recover(scenario, poisson, data);
    byHmc.forEach(
        (group, ofHmc) -> {
          List<Estimand> ofGibbs = Objects.requireNonNull(byGibbs.get(group));
          mixing.row(
              scenario.dynamics(),
              scenario.dispersion(),
              group,
              Paper.essShare(scenario, group),
              essShare(ofGibbs),
              essShare(ofHmc),
              gewekeShare(ofGibbs),
              gewekeShare(ofHmc));
        });
    criteria.row(
        scenario.dynamics(),
        scenario.dispersion(),
        gp.dic(),
        poisson.dic(),
        Paper.dic(scenario, "gp"),
        Paper.dic(scenario, "poisson"));
    String shown = SHOWN.getOrDefault(scenario.dynamics(), "rho");
    section
        .figure(
            RecoveryFigures.posteriors(first(byHmc, "rho"), "hmc", first(byGibbs, "rho"), "gibbs"))
        .figure(RecoveryFigures.traces(first(byHmc, "rho"), first(byGibbs, "rho")));
    if (byPoisson.containsKey(shown)) {
      section.figure(
          RecoveryFigures.posteriors(
              first(byHmc, shown), "GP", first(byPoisson, shown), "Poisson"));
    }
    section.figure(
        RecoveryFigures.againstTruth(
            "alpha",
            byHmc.getOrDefault("alpha", List.of()),
            byPoisson.getOrDefault("alpha", List.of())));
  }

  private Map<String, List<Estimand>> recover(
      Scenario scenario, Fit fit, SimulationDesign.Outcome data) {
    Map<String, List<Estimand>> groups = Estimand.byGroup(fit, data.truth());
    groups.remove("zeta");
    groups.forEach(
        (name, group) ->
            recovery.row(
                scenario.dynamics(),
                scenario.dispersion(),
                fit.model().spec().family(),
                fit.options().sampler(),
                name,
                group.size() == 1 ? group.get(0).truth : Double.NaN,
                group.size() == 1 ? group.get(0).summary.mean() : Double.NaN,
                Math.sqrt(Estimand.mean(group, each -> each.error() * each.error())),
                Estimand.mean(group, Estimand::covered),
                Estimand.mean(group, Estimand::width),
                Estimand.mean(group, each -> each.summary.essBulk())));
    String label = scenario + ", " + fit.model().spec().family() + " by " + fit.options().sampler();
    progress(label + ": " + Numbers.fixed(fit.samplingSeconds(), 1) + " s");
    if (groups.values().stream()
        .anyMatch(group -> !(Estimand.mean(group, each -> each.summary.essBulk()) >= LEAST_ESS))) {
      warnings.add(label + ": the chain has not mixed, so its rows cannot be trusted.");
    }
    return groups;
  }

  private static Estimand first(Map<String, List<Estimand>> groups, String group) {
    return Objects.requireNonNull(groups.get(group)).get(0);
  }

  private static double essShare(List<Estimand> group) {
    return Estimand.mean(group, each -> each.summary.essBulk() / each.draws()[0].length);
  }

  private static double gewekeShare(List<Estimand> group) {
    return Estimand.mean(group, each -> Math.abs(Geweke.zScore(each.draws()[0])) < 1.96 ? 1 : 0);
  }
}
