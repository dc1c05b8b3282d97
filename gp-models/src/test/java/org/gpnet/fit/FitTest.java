package org.gpnet.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import org.gpnet.mcmc.Streams;
import org.gpnet.mcmc.diagnostics.Summary;
import org.gpnet.models.Designs;
import org.gpnet.models.Draw;
import org.gpnet.models.Model;
import org.gpnet.models.ModelSpec;
import org.gpnet.models.SimulationDesign;
import org.gpnet.network.BadInputException;
import org.gpnet.network.Network;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FitTest {
  private static final FitOptions SHORT =
      FitOptions.defaults().withDraws(60).withWarmup(40).withSearches(2);

  private static Draw truth(ModelSpec spec, int nodes, int slices, Map<String, Double> given) {
    return Model.of(Designs.blank(nodes, slices).build(), spec)
        .drawPrior(given, Streams.of(1).next());
  }

  private static Network simulated(Draw truth) {
    return truth.simulate(Streams.of(2).next());
  }

  /**
   * Within 4.5 posterior sds for each of 30 variables: a false alarm has a chance of about 2e-4.
   */
  @Test
  void recoversUnderdispersionAtMeansNearOne() {
    Draw truth =
        truth(
            ModelSpec.of("factor", "gp").withPrior("alpha.sd", 0.1),
            20,
            5,
            Map.of(
                "zeta",
                Math.log(0.25),
                "sigma2_f",
                0.01,
                "f[1]",
                0.0,
                "f[2]",
                0.1,
                "f[3]",
                -0.1,
                "f[4]",
                0.0,
                "f[5]",
                0.2));
    Fit fit = Fit.of(Model.of(simulated(truth), ModelSpec.of("factor", "gp")));
    truth
        .variables()
        .forEach(
            (name, value) -> {
              Summary summary = fit.summary(name);
              assertThat(summary.mean()).as(name).isCloseTo(value, within(4.5 * summary.sd()));
            });
    assertThat(fit.summary("rho").sd()).isLessThan(0.04);
    assertThat(fit.hasConverged()).isTrue();
    assertThat(fit.verdict().get(0)).startsWith("The chains have converged");
    assertThat(fit.verdict().get(1)).contains("underdispersed");
  }

  /**
   * With a flat prior the Poisson level of three cells with total 60 is log-gamma: 3 exp(f) ~
   * Gamma(60, 1). So its mean is ψ(60) − log 3, and p_D is 2 × 60 × (log 60 − ψ(60)) = 1.003.
   */
  @ParameterizedTest
  @ValueSource(strings = {"hmc", "gibbs"})
  void matchesAClosedFormAndLeavesFixedVariablesOutOfTheVerdict(String sampler) {
    ModelSpec spec =
        ModelSpec.of("factor", "poisson").withPrior("alpha.sd", 1e-6).withPrior("f.start-sd", 1e4);
    Fit fit =
        Fit.of(
            Model.of(Designs.constant(3, 1, 20).build(), spec),
            FitOptions.defaults().withSampler(sampler).withDraws(5000));
    Summary level = fit.summary("f[1]");
    assertThat(level.mean()).isCloseTo(4.0859880813835 - Math.log(3), within(5 * level.mcseMean()));
    double error = 2 * fit.summary("log_lik").mcseMean();
    assertThat(fit.effectiveParameters()).isCloseTo(1.003, within(5 * error));
    assertThat(fit.dic()).isCloseTo(-2 * fit.summary("log_lik").mean() + 1.003, within(5 * error));
    assertThat(fit.isFixed("rho")).isTrue();
    assertThat(fit.hasConverged()).isTrue();
  }

  @Test
  void alignedPositionsRecoverTheTrueDistancesAndAgreeAcrossChains() {
    ModelSpec design =
        Designs.tame("squared-euclidean", "over")
            .withPrior("alpha.mean", 3)
            .withPrior("x.start-sd", 0.7);
    Draw truth = truth(design, 15, 3, Map.of());
    Fit fit =
        Fit.of(
            Model.of(simulated(truth), ModelSpec.of("latent-space", "gp")),
            FitOptions.defaults().withDraws(300));
    Positions positions = fit.positions().orElseThrow();
    double[] x = truth.values("x");
    double squares = 0;
    double centroid = 0;
    for (int node = 0; node < 15; node++) {
      int other = (node + 1) % 15;
      double found =
          Math.hypot(
              positions.mean(0, node, 0) - positions.mean(0, other, 0),
              positions.mean(0, node, 1) - positions.mean(0, other, 1));
      squares +=
          Math.pow(
              found - Math.hypot(x[2 * node] - x[2 * other], x[2 * node + 1] - x[2 * other + 1]),
              2);
      centroid += positions.mean(2, node, 1) / 15;
    }
    assertThat(Math.sqrt(squares / 15)).as("of distances near 1.2").isLessThan(0.15);
    assertThat(centroid)
        .as("in which nodes count by how well they are placed")
        .isCloseTo(0, within(0.15));

    double[][] coordinate = new double[4][300];
    for (int chain = 0; chain < 4; chain++) {
      for (int draw = 0; draw < 300; draw++) {
        coordinate[chain][draw] = positions.draw(chain, draw)[1];
      }
    }
    Summary summary = Summary.of(coordinate);
    assertThat(summary.rhat()).isLessThan(1.05);
    assertThat(positions.mean(0, 0, 1)).isCloseTo(summary.mean(), within(1e-9));
    assertThat(positions.sd(0, 0, 1)).isCloseTo(summary.sd(), within(1e-9));
    assertThat(fit.effectiveParameters()).isBetween(30.0, 15.0 * 3 * 2 + 15 + 3);
    assertThat(fit.verdict()).anyMatch(sentence -> sentence.contains("R-hat cannot show"));
  }

  @Test
  void aSingleStartIsNoEvidenceAgainstRivals() {
    ModelSpec spec = ModelSpec.of("latent-space", "gp");
    Network network = SimulationDesign.of(spec).withNodes(8).withSlices(2).simulate(1).network();

    Fit fit = Fit.of(Model.of(network, spec), SHORT.withSearches(1));

    assertThat(fit.verdict()).noneMatch(sentence -> sentence.contains("the same arrangement"));
    assertThat(fit.warnings()).anyMatch(sentence -> sentence.contains("a single start"));
  }

  @ParameterizedTest
  @CsvSource({
    "factor, 38",
    "factor, 999998",
    "autoregressive, 999998",
    "latent-space, 38",
    "latent-space, 999998"
  })
  void oneOutlierDoesNotStopAFit(String dynamics, int surplus) {
    Network network = Designs.constant(6, 5, 2).add(2, 1, 4, surplus).build();
    for (String family : List.of("gp", "poisson")) {
      for (String sampler : List.of("hmc", "gibbs")) {
        Fit fit =
            Fit.of(Model.of(network, ModelSpec.of(dynamics, family)), SHORT.withSampler(sampler));
        assertThat(fit.variables()).allMatch(name -> Double.isFinite(fit.summary(name).mean()));
      }
    }
  }

  @ParameterizedTest
  @CsvSource({"2, 1, factor", "3, 1, latent-space", "3, 2, latent-space"})
  void theSmallestNetworksGiveFiniteDraws(int nodes, int slices, String dynamics) {
    Fit fit =
        Fit.of(
            Model.of(Designs.constant(nodes, slices, 3).build(), ModelSpec.of(dynamics, "gp")),
            SHORT);
    assertThat(fit.variables()).allMatch(name -> Double.isFinite(fit.summary(name).mean()));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 5, 20})
  void veryFewDrawsGiveAVerdictAndNoException(int draws) {
    Model model = Model.of(Designs.ragged(5, 3, false), ModelSpec.of("latent-space", "gp"));
    Fit fit = Fit.of(model, SHORT.withDraws(draws).withWarmup(draws - 1));
    assertThat(fit.warnings().get(0)).contains("NOT converged");
    assertThat(fit.variables()).noneMatch(name -> fit.summary(name).essBulk() < 0);
    assertThat(fit.positions().orElseThrow().mean(0, 0, 0)).isFinite();
  }

  @Test
  void dataThatCannotBeFittedAreRefusedWithTheNumbers() {
    assertThatThrownBy(
            () -> Fit.of(Model.of(Designs.blank(4, 3).build(), ModelSpec.of("factor", "gp"))))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("3 modelled slices have 18 observed cells and no count above 0");
    assertThatThrownBy(
            () ->
                Fit.of(
                    Model.of(
                        Designs.constant(4, 6, 2).build(), ModelSpec.of("autoregressive", "gp"))))
        .hasMessageContaining("rank 1, which cannot identify 2 coefficients");
  }

  @Test
  void aSliceOfZerosInAnAutoregressionGetsAWarning() {
    Network network =
        Designs.blank(4, 5).add(0, 0, 1, 9).add(2, 0, 2, 3).add(3, 1, 2, 5).add(4, 1, 3, 2).build();
    assertThat(Fit.of(Model.of(network, ModelSpec.of("autoregressive", "gp")), SHORT).warnings())
        .anyMatch(warning -> warning.endsWith("half a count: 2."));
  }

  @Test
  void aFitTooLargeForTheHeapIsRefusedWithItsSize() {
    Model model = Model.of(Designs.blank(5000, 100).build(), ModelSpec.of("latent-space", "gp"));
    assertThatThrownBy(
            () -> MemoryNeed.refuseTooLarge(model, FitOptions.defaults(), false, 2L << 30))
        .hasMessageMatching(".*5000 nodes.*about \\d{5} MB, and Java has 2048 MB.*--top.*");
    MemoryNeed.refuseTooLarge(
        Model.of(model.network(), ModelSpec.of("factor", "gp")),
        FitOptions.defaults(),
        false,
        2L << 30);
  }

  @Test
  void withoutASetNumberItDrawsOnUntilItHasConverged() {
    Model model = Model.of(Designs.ragged(6, 4, false), Designs.tame("factor", "over"));
    Fit fit =
        Fit.of(model, FitOptions.defaults().withSampler("gibbs").withChains(1).withWarmup(200));
    assertThat(fit.drawsPerChain()).isGreaterThan(FitOptions.FIRST_DRAWS);
    assertThat(fit.hasConverged()).isTrue();
  }
}
