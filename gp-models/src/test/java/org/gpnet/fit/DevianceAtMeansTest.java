package org.gpnet.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.gpnet.fit.internal.blocks.Models;
import org.gpnet.models.Model;
import org.gpnet.models.ModelSpec;
import org.gpnet.models.SimulationDesign;
import org.gpnet.network.Network;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DevianceAtMeansTest {
  /** The fits are seeded, and the error of skipping is about a third of what is allowed. */
  @ParameterizedTest
  @CsvSource({"latent-space, alpha.mean, -0.3", "factor+activity, f.start-mean, -2.5"})
  void skippingTheZerosHardlyChangesTheEffectiveParameters(
      String dynamics, String prior, double level) {
    ModelSpec spec = ModelSpec.of(dynamics, "gp");
    ModelSpec sparse = spec.withPrior(prior, level);
    SimulationDesign design =
        SimulationDesign.of(level < -1 ? sparse.withPrior("f.start-sd", 0.1) : sparse);
    Network network = design.withNodes(200).withSlices(3).withValue("rho", 3).simulate(1).network();
    Model model = Model.of(network, spec);
    assertThat(Models.posterior(model).cells().skipsZeros()).isTrue();
    Fit fit =
        Fit.of(
            model,
            FitOptions.defaults().withChains(1).withSearches(1).withWarmup(80).withDraws(100));
    DevianceAtMeans deviance = new DevianceAtMeans(fit, new Columns(model), 100);
    double half = deviance.overEveryCell() - fit.summary("log_lik").mean();
    assertThat(deviance.skippingZeros(fit.positions().orElse(null)))
        .isCloseTo(deviance.overEveryCell(), within(0.03 * half));
  }

  /** The limit is for a deadlock between the threads of the fit, not for speed. */
  @Test
  @Timeout(value = 600, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
  void aFitOfMillionsOfCellsHasADic() {
    ModelSpec spec = ModelSpec.of("latent-space", "poisson").withDimensions(1);
    Network network =
        SimulationDesign.of(spec.withPrior("alpha.mean", -2.5))
            .withNodes(1500)
            .withSlices(2)
            .simulate(1)
            .network();
    FitOptions options = FitOptions.defaults().withChains(1).withSearches(1).withWarmup(10);
    assertThat(Fit.of(Model.of(network, spec), options.withDraws(10)).dic())
        .isPositive()
        .isFinite();
  }
}
