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
}
