package org.gpnet.models;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.rng.UniformRandomProvider;
import org.gpnet.fit.internal.blocks.Models;
import org.gpnet.fit.internal.blocks.PositionPaths;
import org.gpnet.mcmc.Streams;
import org.gpnet.models.internal.StandardDistance;
import org.gpnet.models.internal.families.GpLaw;
import org.gpnet.models.internal.math.Vectors;
import org.gpnet.models.spi.CountLaw;
import org.gpnet.models.spi.Distance;
import org.gpnet.models.spi.Symmetry;
import org.gpnet.network.BadInputException;
import org.gpnet.network.Network;
import org.gpnet.network.NetworkBuilder;
import org.junit.jupiter.api.Test;

class ModelTest {
  /** Three nodes and one slice, with this mean in every cell. */
  private static Draw threeNodes(NetworkBuilder counts, String family, double mean, double rho) {
    Map<String, Double> given = new HashMap<>(Map.of("f[1]", Math.log(mean)));
    Designs.labels("n", 3).forEach(node -> given.put("alpha[" + node + "]", 0.0));
    if (family.equals("gp")) {
      given.put("zeta", Math.log(rho - 0.25));
    }
    return Model.of(counts.build(), ModelSpec.of("factor", family))
        .drawPrior(given, Streams.of(1).next());
  }

  @Test
  void anUndirectedPairCountsOnce() {
    assertThat(threeNodes(Designs.constant(3, 1, 3), "poisson", 2, 1).logLikelihood())
        .isCloseTo(-5.136953782645, within(1e-11));
  }

  @Test
  void aMissingCellAddsNothingAndAZeroAddsMinusLambda() {
    assertThat(threeNodes(Designs.blank(3, 1), "gp", 4, 4).logLikelihood())
        .isCloseTo(-6, within(1e-12));
    assertThat(
            threeNodes(Designs.blank(3, 1).add(0, 0, 1, Network.MISSING), "gp", 4, 4)
                .logLikelihood())
        .isCloseTo(-4, within(1e-12));
  }

  @Test
  void aHugeLogMeanHasDensityZero() {
    CountLaw law = threeNodes(Designs.blank(3, 1), "gp", 4, 4).law();
    assertThat(law.logProbability(3, 6842)).isEqualTo(Double.NEGATIVE_INFINITY);
    assertThat(law.logProbability(0, 6842)).isEqualTo(Double.NEGATIVE_INFINITY);
  }

  @Test
  void theGradientInAPositionIsMinusTwiceTheScoreTimesTheDifference() {
    double[] slope = new double[2];
    StandardDistance.SQUARED_EUCLIDEAN.gradient(
        new double[] {0.6, -0.2}, new double[] {0.1, 0.3}, slope);
    assertThat(-new GpLaw(4).score(7, 2 - 0.5) * slope[0]).isCloseTo(-1.101157, within(1e-6));
  }

  @Test
  void theAutoregressionUsesLogMeansOfObservedCellsAndFloorsASliceOfZeros() {
    Network network =
        Designs.blank(3, 3)
            .add(0, 0, 1, 8)
            .add(0, 0, 2, 4)
            .add(0, 1, 2, Network.MISSING)
            .add(2, 0, 1, 1)
            .build();
    Model model = Model.of(network, ModelSpec.of("autoregressive", "poisson"));
    Draw draw = model.drawPrior(Map.of("delta[1]", 0.7, "delta[2]", 0.1), Streams.of(1).next());
    assertThat(model.firstSlice()).isEqualTo(2);
    assertThat(draw.variables().get("f[3]"))
        .isCloseTo(0.7 * Math.log(0.5 / 3) + 0.1 * Math.log(6), within(1e-14));
    assertThat(draw.variables()).doesNotContainKey("f[2]");
  }

  @Test
  void theRestrictionsHoldAtEveryPointAndAPointSurvivesARoundTrip() {
    for (String kind : List.of("factor", "autoregressive", "euclidean")) {
      Model model = Model.of(Designs.ragged(6, 4, false), Designs.tame(kind, "over"));
      double[] point = new double[model.dimension()];
      Streams.fillGaussian(Streams.of(2).next(), point);
      Draw draw = model.at(point);
      assertThat(Vectors.sum(draw.values(kind.equals("euclidean") ? "f" : "alpha")))
          .isCloseTo(0, within(1e-14));
      assertThat(draw.point()).containsExactly(point, within(1e-13));
    }
  }

  /** Five standard errors each: a false alarm has a chance of about 1e-6. */
  @Test
  void simulatedCountsHaveTheMeanAndTheDispersion() {
    Model model =
        Model.of(
            Designs.blank(200, 1).build(),
            ModelSpec.of("factor", "gp").withPrior("alpha.sd", 1e-9));
    UniformRandomProvider random = Streams.of(3).next();
    Network network =
        model
            .drawPrior(Map.of("f[1]", Math.log(10), "zeta", Math.log(3.75)), random)
            .simulate(random);
    double[] squares = {0};
    network.forEachCell(
        (slice, source, target, count) -> squares[0] += (count - 10.0) * (count - 10.0));
    assertThat((double) network.total(0) / 19_900)
        .isCloseTo(10, within(5 * Math.sqrt(40.0 / 19_900)));
    assertThat(squares[0] / 19_900)
        .isCloseTo(40, within(5 * Math.sqrt((4160 + 2 * 1600.0) / 19_900)));
  }

  /** The mean of 4,000 squared steps has a relative sd of 2.2%, so 11% is five of them. */
  @Test
  void aForecastStepContinuesTheWalks() {
    ModelSpec spec = ModelSpec.of("latent-space", "poisson").withPrior("x.step-sd", 0.5);
    Model model = Model.of(Designs.blank(2000, 1).build(), spec);
    UniformRandomProvider random = Streams.of(4).next();
    Draw now = model.drawPrior(random);
    Draw next = now.next(model.history(), random);
    double[] steps = Arrays.copyOfRange(next.values("x"), 4000, 8000);
    Vectors.addScaled(steps, -1, now.values("x"));
    assertThat(Vectors.dot(steps, steps) / 4000).isCloseTo(0.25, withinPercentage(11));
    assertThat(next.logMean(0, 3, 4)).isEqualTo(now.logMean(0, 3, 4));
    assertThat(next.sliceCount()).isEqualTo(2);
  }

  @Test
  void refusalsNameTheNumbersAndTheChoices() {
    Network network = Designs.constant(3, 2, 1).build();
    Map<ModelSpec, String> refusals =
        Map.of(
            ModelSpec.of("latent-space", "gp").withDimensions(5),
                "3 nodes span at most 2 dimensions, not 5",
            ModelSpec.of("autoregressive", "gp"),
                "2 lags need at least 3 slices, and the network has 2",
            ModelSpec.of("factors", "gp"),
                "unknown dynamics 'factors'; choose from factor, autoregressive",
            ModelSpec.of("factor", "gp").withPrior("alpha.sigma", 1),
                "no prior 'alpha.sigma'; it has alpha.sd",
            ModelSpec.of("factor", "gp").withPrior("zeta.sd", 0), "zeta.sd must be above zero");
    refusals.forEach(
        (spec, message) ->
            assertThatThrownBy(() -> Model.of(network, spec))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(message));
  }

  @Test
  void theSymmetriesOfADistanceAreFoundByTrial() {
    Registry registry =
        Registry.load()
            .with(
                Distance.class,
                "manhattan",
                (x, y) -> Math.abs(x[0] - y[0]) + Math.abs(x[1] - y[1]));
    Map.of(
            "euclidean", new Symmetry(true, true, List.of()),
            "inner-product", new Symmetry(false, true, List.of()),
            "manhattan", new Symmetry(true, false, List.of()))
        .forEach(
            (distance, symmetry) -> {
              Model model =
                  Model.of(Designs.blank(4, 2).build(), Designs.tame(distance, "over"), registry);
              assertThat(
                      new PositionPaths(Models.layout(model).positions().orElseThrow()).symmetry())
                  .isEqualTo(symmetry);
            });
  }
}
