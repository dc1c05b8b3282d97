package org.gpnet.models.internal.likelihood;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.statistics.distribution.DiscreteDistribution;
import org.apache.commons.statistics.distribution.PoissonDistribution;
import org.gpnet.fit.internal.blocks.Models;
import org.gpnet.mcmc.Parallel;
import org.gpnet.mcmc.Streams;
import org.gpnet.models.Designs;
import org.gpnet.models.Draw;
import org.gpnet.models.Extended;
import org.gpnet.models.Model;
import org.gpnet.models.ModelSpec;
import org.gpnet.models.Registry;
import org.gpnet.models.internal.Layout;
import org.gpnet.models.internal.families.GpDispersion;
import org.gpnet.models.internal.math.Loops;
import org.gpnet.models.internal.math.ScalarLoops;
import org.gpnet.models.internal.math.Vectors;
import org.gpnet.models.spi.Component;
import org.gpnet.models.spi.CountLaw;
import org.gpnet.models.spi.Dispersion;
import org.gpnet.models.spi.Distance;
import org.gpnet.models.spi.Dynamics;
import org.gpnet.models.spi.Family;
import org.gpnet.models.spi.PairTerm;
import org.gpnet.models.spi.Parameter;
import org.gpnet.models.spi.Terms;
import org.gpnet.network.Network;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * The tuned loops against the plain statement of the likelihood, and against finite differences.
 */
class PosteriorTest {
  static Stream<Arguments> models() {
    List<Arguments> all = new ArrayList<>();
    for (String kind :
        List.of("factor", "autoregressive", "squared-euclidean", "euclidean", "inner-product")) {
      for (String family : List.of("over", "under", "poisson")) {
        all.add(Arguments.of(kind, family, false, 2));
      }
      all.add(Arguments.of(kind, "under", true, 1));
      all.add(Arguments.of(kind, "over", true, 3));
      all.add(Arguments.of(kind, "over", true, 1));
    }
    return all.stream();
  }

  @ParameterizedTest
  @MethodSource("models")
  void everyLoopGivesThePlainLikelihoodAndItsGradient(
      String kind, String family, boolean directed, int dimensions) {
    check(
        Model.of(
            Designs.ragged(7, 5, directed), Designs.tame(kind, family).withDimensions(dimensions)));
  }

  @ParameterizedTest
  @MethodSource("org.gpnet.models.Extended#cases")
  void soDoTheLoopsOfTheModelsBeyondThePapers(String words) {
    check(Extended.tame(words, 7, 6));
  }

  @Test
  void theNegativeBinomialLoopHoldsOverManySharesAndLargeCounts() {
    ModelSpec spec =
        Extended.spec("intercept negative-binomial pairs", 180, 9)
            .withPrior("beta.sd", 0.3)
            .withPrior("alpha.sd", 1);
    Model design = Model.of(Designs.ragged(180, 9, false), spec);
    Draw truth = design.drawPrior(Map.of("intercept", 5.0, "phi", 0.7), Streams.of(1).next());
    Model model = design.on(truth.simulate(Streams.of(2).next()));
    Posterior posterior = Models.posterior(model);
    double[] point = truth.point();
    double[] gradient = new double[point.length];
    posterior.logDensity(point, gradient);
    // The log factorials of these counts sum to 1e9, and the rounding of that sum remains.
    assertThat(posterior.logLikelihood()).isCloseTo(model.at(point).logLikelihood(), within(1e-3));
    for (int k = point.length - 3; k < point.length; k++) {
      double[] moved = point.clone();
      moved[k] += 1e-4;
      double above = plainDensity(model, moved);
      moved[k] -= 2e-4;
      assertThat(gradient[k]).isCloseTo((above - plainDensity(model, moved)) / 2e-4, within(0.01));
    }
  }

  @Test
  void partsWithoutGradientsRunOnTheSameLoops() {
    Registry registry = withPartsOfOnesOwn();
    Network network = Designs.ragged(6, 3, false);
    check(Model.of(network, Designs.tame("manhattan", "over"), registry));
    check(Model.of(network, Designs.tame("product", "poisson"), registry));
    check(Model.of(network, ModelSpec.of("tilted", "scaled").withPrior("alpha.sd", 0.3), registry));
  }

  /** The angle is NaN at the origin, where padding lies, and changes when both nodes shift. */
  @ParameterizedTest
  @ValueSource(ints = {2, 3, 4})
  void aDistanceOfOnesOwnSeesOnlyObservedCells(int dimensions) {
    Distance angle =
        (x, y) -> -Vectors.dot(x, y) / Math.sqrt(Vectors.dot(x, x) * Vectors.dot(y, y));
    Registry registry = Registry.load().with(Distance.class, "angle", angle);
    ModelSpec spec = Designs.tame("angle", "over").withDimensions(dimensions);
    check(Model.of(Designs.ragged(7, 5, true), spec, registry));
  }

  @ParameterizedTest
  @ValueSource(strings = {"factor", "euclidean"})
  void aNetworkOfSeveralSharesGivesTheSameBitsOnAnyThreads(String kind) {
    Model model = Model.of(Designs.ragged(260, 10, false), Designs.tame(kind, "over"));
    Draw draw = model.drawPrior(Streams.of(1).next());
    for (Posterior posterior : posteriors(model)) {
      double[] alone = new double[model.dimension()];
      double[] shared = new double[model.dimension()];
      double value = posterior.logDensity(draw.point(), alone);
      assertThat(posterior.logLikelihood()).isCloseTo(draw.logLikelihood(), withinPercentage(1e-9));
      assertThat(Parallel.withThreads(3, () -> posterior.logDensity(draw.point(), shared)))
          .isEqualTo(value);
      assertThat(shared).isEqualTo(alone);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "factor directed",
        "autoregressive+latent-space+seasonal",
        "latent-space+activity directed",
        "latent-space negative-binomial pairs",
        "factor+pairs+activity+memory gp-power directed",
        "factor+activity+memory"
      })
  void aLongSeriesIsEvaluatedInWindowsOfSlices(String words) {
    checkInWindows(Extended.tame(words, 60, 71));
  }

  @Test
  void soAreDistancesAndPairTermsOfOnesOwn() {
    Registry registry = withPartsOfOnesOwn();
    Network network = Designs.ragged(60, 71, false);
    checkInWindows(Model.of(network, Designs.tame("product", "poisson"), registry));
    checkInWindows(Model.of(network, ModelSpec.of("tilted", "poisson"), registry));
  }

  /** There are too many coordinates for a difference in each, so one direction moves them all. */
  private static void checkInWindows(Model model) {
    assertThat(Tiles.inWindows(Models.parts(model))).hasSize(3);
    UniformRandomProvider random = Streams.of(5).next();
    double[] point = random.doubles(model.dimension(), 0, 0.2).toArray();
    double[] direction = random.doubles(model.dimension(), -1, 1).toArray();
    double[] moved = point.clone();
    Vectors.addScaled(moved, 1e-5, direction);
    double above = plainDensity(model, moved);
    Vectors.addScaled(moved, -2e-5, direction);
    double slope = (above - plainDensity(model, moved)) / 2e-5;
    double value = plainDensity(model, point);
    for (Posterior posterior : posteriors(model)) {
      double[] gradient = new double[point.length];
      assertThat(posterior.logDensity(point, gradient)).isCloseTo(value, withinPercentage(1e-9));
      assertThat(Vectors.dot(gradient, direction)).isCloseTo(slope, withinPercentage(1e-3));
      assertThat(posterior.forTrajectories().gradient(point, gradient)).isTrue();
      assertThat(Vectors.dot(gradient, direction)).isCloseTo(slope, withinPercentage(1e-2));
    }
  }

  @Test
  void anAbsurdPointHasDensityZeroAndNeverNaN() {
    for (String kind : List.of("factor", "squared-euclidean")) {
      Model model = Model.of(Designs.ragged(5, 3, false), Designs.tame(kind, "over"));
      for (Posterior posterior : posteriors(model)) {
        for (double absurd : new double[] {6842, Double.POSITIVE_INFINITY, Double.NaN}) {
          double[] point = new double[model.dimension()];
          point[0] = absurd;
          assertThat(posterior.logDensity(point)).isEqualTo(Double.NEGATIVE_INFINITY);
        }
      }
    }
  }

  @Test
  void aCountPastTheWallHasDensityZero() {
    Model model = Model.of(Designs.constant(3, 1, 5).build(), ModelSpec.of("factor", "gp"));
    Draw draw = model.drawPrior(Map.of("f[1]", 0.0, "zeta", -2.0), Streams.of(1).next());
    assertThat(draw.logLikelihood()).isEqualTo(Double.NEGATIVE_INFINITY);
    for (Posterior posterior : posteriors(model)) {
      assertThat(posterior.logDensity(draw.point())).isEqualTo(Double.NEGATIVE_INFINITY);
      assertThat(posterior.gradient(draw.point(), new double[model.dimension()])).isFalse();
    }
  }

  private static Registry withPartsOfOnesOwn() {
    Distance manhattan = (x, y) -> Math.abs(x[0] - y[0]) + Math.abs(x[1] - y[1]);
    Distance product = (x, y) -> -x[0] * y[0] - 2 * x[1] * y[1];
    return Registry.load()
        .with(Distance.class, "manhattan", manhattan)
        .with(Distance.class, "product", product)
        .with(Family.class, "scaled", context -> new ScaledPoisson())
        .with(
            Dynamics.class,
            "tilted",
            context -> List.of(Terms.centredNodeEffects(context), new Tilt()));
  }

  private static void check(Model design) {
    UniformRandomProvider random = Streams.of(5).next();
    Draw truth = design.drawPrior(random);
    Model model = design.on(truth.simulate(random));
    double[] point = truth.point();
    double[] expected = Designs.differences(moved -> plainDensity(model, moved), point);
    for (Posterior posterior : posteriors(model)) {
      double[] gradient = new double[point.length];
      assertThat(posterior.logDensity(point, gradient))
          .isCloseTo(plainDensity(model, point), within(1e-9));
      assertThat(posterior.logLikelihood())
          .isCloseTo(model.at(point).logLikelihood(), within(1e-9));
      assertThat(gradient).containsExactly(expected, within(1e-5));
      double[] alone = new double[point.length];
      assertThat(posterior.gradient(point, alone)).isTrue();
      assertThat(alone).isEqualTo(gradient);
      Posterior rough = posterior.forTrajectories();
      assertThat(rough.gradient(point, alone)).isTrue();
      assertThat(alone).containsExactly(expected, within(2e-4));
      assertThat(rough.logDensity(point, alone)).isEqualTo(posterior.logDensity(point));
    }
  }

  private static List<Posterior> posteriors(Model model) {
    boolean factorises =
        model.dispersion() instanceof GpDispersion
            && (!Models.parts(model).hasTermsOfPairs()
                || LatentRates.positionsOf(Models.parts(model)).isPresent());
    List<Posterior> all = new ArrayList<>();
    for (Loops loops : List.of(Loops.best(), new ScalarLoops())) {
      all.add(new CellLayout(Models.parts(model), loops, false).newPosterior());
      if (factorises) {
        all.add(new CellLayout(Models.parts(model), loops, true).newPosterior());
      }
    }
    return all;
  }

  private static double plainDensity(Model model, double[] point) {
    Layout layout = Models.layout(model);
    double[][][] values = layout.newValues();
    double sum = layout.toValues(point, values);
    for (int k = 0; k < values.length; k++) {
      sum += layout.components().get(k).logPrior(values[k]);
    }
    return sum + model.at(point).logLikelihood();
  }

  /** One number, with a standard normal prior and no gradients. */
  private abstract static class OneNumber implements Component {
    private final Parameter parameter;

    OneNumber(String name, Parameter.Constraint constraint) {
      parameter = Parameter.scalar(name, constraint);
    }

    @Override
    public List<Parameter> parameters() {
      return List.of(parameter);
    }

    @Override
    public double logPrior(double[][] values) {
      return -values[0][0] * values[0][0] / 2;
    }

    @Override
    public double[] drawPrior(int index, double[][] values, UniformRandomProvider random) {
      return new double[] {random.nextDouble(0.3, 0.8)};
    }
  }

  private static final class Tilt extends OneNumber implements PairTerm {
    Tilt() {
      super("tilt", Parameter.Constraint.CORRELATION);
    }

    @Override
    public double value(double[][] values, int slice, int source, int target) {
      return values[0][0] * Math.sin(slice + source * target);
    }
  }

  private static final class ScaledPoisson extends OneNumber implements Dispersion {
    ScaledPoisson() {
      super("scale", Parameter.Constraint.POSITIVE);
    }

    @Override
    public CountLaw law(double[][] values) {
      double scale = values[0][0];
      return new CountLaw() {
        @Override
        public double logProbability(int count, double logMean) {
          return distribution(logMean).logProbability(count);
        }

        @Override
        public DiscreteDistribution distribution(double logMean) {
          return PoissonDistribution.of(scale * Math.exp(logMean));
        }
      };
    }
  }
}
