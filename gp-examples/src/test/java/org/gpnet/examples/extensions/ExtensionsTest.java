package org.gpnet.examples.extensions;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.ServiceLoader;
import org.gpnet.fit.Fit;
import org.gpnet.fit.FitOptions;
import org.gpnet.fit.Fitter;
import org.gpnet.mcmc.diagnostics.Summary;
import org.gpnet.models.GpnetModule;
import org.gpnet.models.Model;
import org.gpnet.models.ModelSpec;
import org.gpnet.models.Registry;
import org.gpnet.models.SimulationDesign;
import org.gpnet.theory.check.CheckResult;
import org.gpnet.theory.check.Finding;
import org.gpnet.theory.check.Theory;
import org.gpnet.theory.verify.Verifier;
import org.junit.jupiter.api.Test;

/** The random checks here have a false-alarm rate under 1e-3 together. */
class ExtensionsTest {
  private static final Registry REGISTRY = registry();

  private static Registry registry() {
    List<GpnetModule> modules = new ArrayList<>();
    ServiceLoader.load(GpnetModule.class).forEach(modules::add);
    modules.add(new ExampleModule());
    return Registry.of(modules);
  }

  @Test
  void eachExamplePassesItsChecks() {
    Verifier verifier = Verifier.of(REGISTRY).withTrials(50);
    verifier.distance("gravity").assertPassed();
    verifier.dynamics("mean-reverting").assertPassed();
    verifier.dynamics("node-paths").assertPassed();
    verifier.family("zip").assertPassed();
    verifier.sampler("langevin").assertPassed();
    assertThat(Theory.of(REGISTRY).run("zero-share"))
        .flatMap(CheckResult::findings)
        .singleElement()
        .matches(Finding::isAsExpected);
  }

  @Test
  void theMeanRevertingFactorRecoversItsTruth() {
    ModelSpec spec = ModelSpec.of("mean-reverting", "gp");
    SimulationDesign.Outcome outcome =
        SimulationDesign.of(spec, REGISTRY)
            .withNodes(10)
            .withSlices(80)
            .withValue("level", 4)
            .withValue("persistence", 0.6)
            .withValue("sigma2_f", 0.2)
            .simulate(1);
    Fit fit =
        Fitter.of(Model.of(outcome.network(), spec, REGISTRY), FitOptions.defaults().withDraws(250))
            .run();
    for (String variable : List.of("level", "persistence", "sigma2_f")) {
      Summary summary = fit.summary(variable);
      assertThat(summary.sd()).as(variable).isLessThan(0.4);
      assertThat(summary.mean())
          .as(variable)
          .isCloseTo(outcome.truth().get(variable), within(4 * summary.sd()));
    }
  }

  /**
   * Large counts fix α_i + a_it, and leave α_i to the priors. A metric that misses this gives α an
   * ESS under 10.
   */
  @Test
  void theNodeEffectsMixBesideFreePathsAndPositions() {
    ModelSpec spec = ModelSpec.of("node-paths+positions", "poisson");
    SimulationDesign.Outcome outcome =
        SimulationDesign.of(spec.withPrior("alpha.sd", 0.5).withPrior("x.start-sd", 0.3), REGISTRY)
            .withNodes(30)
            .withSlices(3)
            .withValue("f[1]", 8)
            .withValue("sigma2_path", 0.2)
            .withValue("path_persistence", 0.5)
            .simulate(1);
    FitOptions options = FitOptions.defaults().withChains(1).withDraws(300).withSearches(2);
    Fit fit = Fit.of(Model.of(outcome.network(), spec, REGISTRY), options);
    assertThat(fit.variables())
        .filteredOn(variable -> variable.startsWith("alpha"))
        .hasSize(30)
        .allSatisfy(variable -> assertThat(fit.summary(variable).essBulk()).isGreaterThan(30));
  }
}
