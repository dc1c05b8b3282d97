package org.gpnet.mcmc;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.AhrensDieterMarsagliaTsangGammaSampler;
import org.gpnet.mcmc.testing.Invariance;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Every kernel against exact draws of a curved density with a wall: a ~ Gamma(3, 1) and b | a ~
 * N(a, 1/a). Each test has a false-alarm rate of 1e-4.
 */
class KernelInvarianceTest {
  private static final double FALSE_ALARM = 1e-4;
  private static final Metric SKEWED = Metric.ofCovariance(new double[][] {{2, 1.5}, {1.5, 3}});

  private static final SmoothDensity DENSITY =
      (x, gradient) -> {
        double gap = x[1] - x[0];
        gradient[0] = 2.5 / x[0] - 1 - gap * gap / 2 + x[0] * gap;
        gradient[1] = -x[0] * gap;
        return x[0] > 0
            ? 2.5 * Math.log(x[0]) - x[0] - x[0] * gap * gap / 2
            : Double.NEGATIVE_INFINITY;
      };

  private static void drawSecond(double[] x, UniformRandomProvider random) {
    x[1] = x[0] + Streams.gaussian(random) / Math.sqrt(x[0]);
  }

  /** Multiplies a by a log-normal factor, whose Hastings ratio is that factor. */
  private static double stretch(double[] from, double[] to, UniformRandomProvider random) {
    double logFactor = 0.4 * Streams.gaussian(random);
    to[0] = from[0] * Math.exp(logFactor);
    to[1] = from[1] + Streams.gaussian(random) / 2;
    return logFactor;
  }

  private static Kernel kernel(String name) {
    return switch (name) {
      case "walk" -> new MetropolisHastings(DENSITY, new RandomWalk(SKEWED, 0.8));
      case "hastings" -> new MetropolisHastings(DENSITY, KernelInvarianceTest::stretch);
      case "hmc" -> new Hmc(DENSITY, SKEWED, 0.5, 1, 3);
      case "fitted hmc" -> Hmc.fitted(DENSITY, SKEWED, 0.5, 1, 3);
      case "nuts" -> new Nuts(DENSITY, SKEWED, 0.5);
      case "short-step nuts" -> new Nuts(DENSITY, Metric.ofVariances(new double[] {1, 2}), 0.1);
      default ->
          Kernels.sequence(
              List.of(
                  Kernels.onBlock(
                      new int[] {0},
                      DENSITY,
                      block -> new MetropolisHastings(block, new RandomWalk(Metric.unit(1), 1))),
                  Kernels.exact(KernelInvarianceTest::drawSecond),
                  Kernels.onSmoothBlock(
                      new int[] {0}, DENSITY, block -> new Hmc(block, Metric.unit(1), 0.5, 1, 2))));
    };
  }

  private static Invariance test(Kernel kernel) {
    return Invariance.test(
        random -> {
          double[] x = {AhrensDieterMarsagliaTsangGammaSampler.of(random, 3, 1).sample(), 0};
          drawSecond(x, random);
          Map<String, Double> before = statistics(x);
          kernel.init(x);
          for (int step = 0; step < 5; step++) {
            kernel.step(x, random);
          }
          return new Invariance.Trial(before, statistics(x));
        },
        20_000,
        1);
  }

  private static Map<String, Double> statistics(double[] x) {
    return Map.of("a", x[0], "b", x[1], "density", DENSITY.logDensity(x));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"walk", "hastings", "hmc", "fitted hmc", "nuts", "short-step nuts", "blocks"})
  void keepsTheDensity(String name) {
    Invariance result = test(kernel(name));
    assertThat(result.pValue()).as(result.toString()).isGreaterThan(FALSE_ALARM);
    assertThat(result.movedShare()).isGreaterThan(0.8);
  }

  @Test
  void catchesAMissingHastingsRatio() {
    Proposal wrong = (from, to, random) -> 0 * stretch(from, to, random);
    assertThat(test(new MetropolisHastings(DENSITY, wrong)).pValue()).isLessThan(1e-10);
  }

  @Test
  void reportsAKernelThatStandsStill() {
    assertThat(test((x, random) -> Transition.of(0)).movedShare()).isZero();
  }

  @Test
  void theFittedStepsLoseNoEnergyOnTheGaussianOfTheMetric() {
    double[] variances = new Random(1).doubles(500, 0.1, 10).toArray();
    SmoothDensity gaussian =
        (x, gradient) -> {
          Arrays.setAll(gradient, k -> -(x[k] - 3) / variances[k]);
          return IntStream.range(0, x.length).mapToDouble(k -> (x[k] - 3) * gradient[k] / 2).sum();
        };
    Metric metric = Metric.ofVariances(variances);
    double[] x = new double[variances.length];
    Kernel fitted = Hmc.fitted(gaussian, metric, 1, 1.5, 2);
    fitted.init(x);
    UniformRandomProvider random = Streams.of(1).next();
    for (int step = 0; step < 20; step++) {
      assertThat(fitted.step(x, random).acceptance()).isGreaterThan(1 - 1e-9);
    }
    Kernel plain = new Hmc(gaussian, metric, 1, 1.5, 2);
    plain.init(x);
    assertThat(IntStream.range(0, 20).mapToDouble(k -> plain.step(x, random).acceptance()).sum())
        .isLessThan(10);
  }

  @Test
  void aHugeStepIsADivergenceAndIsRejected() {
    SmoothDensity narrow =
        (x, gradient) -> {
          gradient[0] = -1e6 * x[0];
          return -5e5 * x[0] * x[0];
        };
    Metric unit = Metric.unit(1);
    for (Kernel kernel : List.of(new Hmc(narrow, unit, 1, 4, 5), new Nuts(narrow, unit, 1))) {
      double[] x = {1e-3};
      kernel.init(x);
      assertThat(kernel.step(x, Streams.of(1).next()).divergent()).isTrue();
      assertThat(x).containsExactly(1e-3);
    }
  }
}
