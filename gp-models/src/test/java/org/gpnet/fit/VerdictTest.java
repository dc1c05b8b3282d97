package org.gpnet.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.assertj.core.data.Percentage;
import org.gpnet.mcmc.Streams;
import org.gpnet.mcmc.diagnostics.Summary;
import org.gpnet.models.Designs;
import org.gpnet.models.Model;
import org.gpnet.models.ModelSpec;
import org.gpnet.network.Network;
import org.gpnet.network.NetworkBuilder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The verdict sees the positions, rival modes and the priors. */
class VerdictTest {
  /**
   * A and B lie at a distance of 1 from as many hinges as there are dimensions, and their own count
   * is missing. Mirroring B in the hinges changes neither the likelihood nor the flat prior, so the
   * same side and opposite sides have equal mass.
   */
  private static Model hinged(int dimensions) {
    NetworkBuilder builder =
        Network.undirected(List.of("A", "B", "h1", "h2").subList(0, 2 + dimensions), List.of("1"));
    builder
        .build()
        .forEachCell(
            (slice, source, target, zero) ->
                builder.add(slice, source, target, target == 1 ? Network.MISSING : 1097));
    return Model.of(
        builder.build(),
        ModelSpec.of("latent-space", "poisson")
            .withDimensions(dimensions)
            .withPrior("alpha.mean", 4)
            .withPrior("alpha.sd", 1e-3)
            .withPrior("x.start-sd", 300));
  }

  /** Within 4.5 Monte Carlo errors: a false alarm has a chance of 1e-5. */
  @ParameterizedTest
  @ValueSource(ints = {1, 2})
  void modesOfEqualMassAreVisitedEqually(int dimensions) {
    Fit fit = Fit.of(hinged(dimensions), FitOptions.defaults().withDraws(600));
    double[][] apart = new double[4][600];
    for (int chain = 0; chain < 4; chain++) {
      for (int draw = 0; draw < 600; draw++) {
        apart[chain][draw] = fit.draw(chain, draw).logMean(0, 0, 1) < 7 ? 1 : 0;
      }
    }
    Summary share = Summary.of(apart);
    assertThat(share.mcseMean()).isLessThan(0.04);
    assertThat(share.mean()).isCloseTo(0.5, within(4.5 * share.mcseMean()));
    assertThat(fit.verdict()).anyMatch(sentence -> sentence.contains("found 2 arrangements"));
  }

  /** The Gibbs moves cannot cross from one side to the other. */
  @Test
  void chainsThatStayInTheirModesHaveNotConverged() {
    Fit fit = Fit.of(hinged(1), FitOptions.defaults().withSampler("gibbs").withDraws(1000));
    assertThat(fit.hasConverged()).isFalse();
    assertThat(fit.nodesInDoubt()).contains(0, 1);
    assertThat(fit.verdict().get(0))
        .contains("'A'", "'B'", "in doubt", "in proportion", "--dynamics latent-space+activity")
        .containsPattern("distance\\[(A;B|B;A);1]");
  }

  @Test
  void aRivalThatNoChainBeganInGetsAWarning() {
    Fit fit =
        Fit.of(
            hinged(1),
            FitOptions.defaults().withSampler("gibbs").withChains(1).withDraws(20).withWarmup(20));
    assertThat(fit.warnings())
        .anyMatch(warning -> warning.matches(".*a rival mode only 0.0 log units.*'[AB]'.*"));
  }

  /**
   * 4 chains of independent normal draws, of which one quantity in 2,000 is shifted in one chain by
   * a whole sd.
   */
  @Test
  void theScreenFindsTheOneQuantityOnWhichChainsDisagree() {
    UniformRandomProvider random = Streams.of(1).next();
    QuickDiagnostics quick = new QuickDiagnostics(2000, 4, 400);
    double[] values = new double[2000];
    for (int chain = 0; chain < 4; chain++) {
      for (int draw = 0; draw < 400; draw++) {
        Streams.fillGaussian(random, values);
        values[7] += chain == 2 ? 1 : 0;
        quick.add(chain, draw, values);
      }
    }
    // The means of the 8 halves have a variance of 3/14, so R-hat is about 1.10 and its shortfall
    // 10.
    assertThat(quick.shortfall(7)).isGreaterThan(6);
    assertThat(IntStream.range(0, 2000).filter(k -> quick.shortfall(k) > 1.5)).containsExactly(7);
  }

  /** The others have an sd of about 0.05 on their own, and the absent ones wander by about 1. */
  @Test
  void absentNodesDoNotSteerTheAlignment() {
    ModelSpec design =
        Designs.tame("squared-euclidean", "poisson")
            .withPrior("alpha.mean", 2.5)
            .withPrior("x.start-sd", 0.7);
    Network ten =
        Model.of(Designs.blank(10, 1).build(), design)
            .drawPrior(Streams.of(1).next())
            .simulate(Streams.of(2).next());
    NetworkBuilder sixteen = Designs.blank(16, 1);
    IntStream.range(10, 16).forEach(node -> sixteen.absent(0, node));
    ten.forEachEntry(sixteen::add);
    assertThat(meanSd(sixteen.build(), design))
        .isCloseTo(meanSd(ten, design), Percentage.withPercentage(20));
  }

  private static double meanSd(Network network, ModelSpec spec) {
    Positions positions =
        Fit.of(Model.of(network, spec), FitOptions.defaults().withDraws(300))
            .positions()
            .orElseThrow();
    return IntStream.range(0, 10)
        .mapToDouble(node -> Math.hypot(positions.sd(0, node, 0), positions.sd(0, node, 1)))
        .sum();
  }

  private static List<String> priorWarnings(Network network, ModelSpec spec) {
    return PriorSensitivity.warnings(
        Fit.of(Model.of(network, spec), FitOptions.defaults().withDraws(300)));
  }

  /**
   * Three cells with a total of 60 give f a likelihood of precision 60 about log 20. With a prior
   * of the same precision 6 sds of the likelihood away, squaring the prior moves the mean by about
   * 1.4 posterior sds.
   */
  @Test
  void aPriorAtOddsWithTheDataIsNamedAndAWideOneIsNot() {
    Network network = Designs.constant(3, 1, 20).build();
    ModelSpec spec = ModelSpec.of("factor", "poisson").withPrior("f.step-sd", 1);
    assertThat(priorWarnings(network, spec)).isEmpty();
    assertThat(
            priorWarnings(
                network, spec.withPrior("f.start-mean", 3.8).withPrior("f.start-sd", 0.13)))
        .singleElement()
        .asString()
        .startsWith("f[1] depends on the prior f.start-sd=0.13");
  }

  @Test
  void positionsOnASmallScaleGetAWarningUnlessTheirSdIsLearnt() {
    ModelSpec spec = ModelSpec.of("latent-space", "poisson");
    ModelSpec design = spec.withPrior("alpha.mean", 1.5).withPrior("alpha.sd", 0.3);
    Network small = simulated(design.withPrior("x.start-sd", 0.1));
    assertThat(priorWarnings(small, spec))
        .anyMatch(
            warning -> warning.contains("x.start-sd=1") && warning.contains("x.start-sd.scale=1"));
    assertThat(priorWarnings(simulated(design), spec))
        .noneMatch(warning -> warning.contains("x.start-sd"));
    Fit learnt =
        Fit.of(
            Model.of(small, spec.withPrior("x.start-sd.scale", 1)),
            FitOptions.defaults().withDraws(300));
    assertThat(learnt.summary("sigma2_x_start").upper()).isLessThan(0.08);
  }

  @ParameterizedTest
  @ValueSource(doubles = {-8, 0})
  void onlyASteepFallOfTheDispersionGetsAWarning(double kappa) {
    ModelSpec spec =
        ModelSpec.of("factor", "gp-power")
            .withPrior("zeta.mean", 0)
            .withPrior("kappa.mean", kappa)
            .withPrior("kappa.sd", 0.1);
    Fit fit =
        Fit.of(
            Model.of(Designs.constant(4, 2, 200).build(), spec),
            FitOptions.defaults().withDraws(20));
    assertThat(fit.warnings().stream().anyMatch(warning -> warning.contains("many modes")))
        .isEqualTo(kappa < 0);
  }

  private static Network simulated(ModelSpec design) {
    return Model.of(Designs.blank(16, 4).build(), design)
        .drawPrior(Map.of("sigma2_x", 0.01, "sigma2_f", 0.1), Streams.of(1).next())
        .simulate(Streams.of(2).next());
  }
}
