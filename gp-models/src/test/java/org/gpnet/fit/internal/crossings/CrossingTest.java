package org.gpnet.fit.internal.crossings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.gpnet.mcmc.Hmc;
import org.gpnet.mcmc.Kernel;
import org.gpnet.mcmc.Metric;
import org.gpnet.mcmc.SmoothDensity;
import org.gpnet.mcmc.Streams;
import org.gpnet.mcmc.testing.Invariance;
import org.gpnet.models.internal.math.Vectors;
import org.junit.jupiter.api.Test;

/**
 * Two Gaussians in 20 dimensions, 12 apart in each of the first three. The second has a fifth of
 * the mass, but is so narrow that its peak is 2,000 times as high. Each test has a false-alarm rate
 * under 1e-3.
 */
class CrossingTest {
  private static final int SIZE = 20;
  private static final double[] MASSES = {0.8, 0.2};
  private static final double[] SDS = {1.1, 0.7};

  private static double mean(int mode, int coordinate) {
    return coordinate < 3 ? 12 * mode : 0;
  }

  private static int modeOf(double[] x) {
    return x[0] + x[1] + x[2] > 18 ? 1 : 0;
  }

  /** Where one mode has any mass, the other adds nothing. */
  private static double logDensity(double[] x, double[] gradient) {
    int mode = modeOf(x);
    double sum = Math.log(MASSES[mode]) - SIZE * Math.log(SDS[mode]);
    for (int k = 0; k < SIZE; k++) {
      double z = (x[k] - mean(mode, k)) / SDS[mode];
      sum -= z * z / 2;
      gradient[k] = -z / SDS[mode];
    }
    return sum;
  }

  private static double[] draw(int mode, UniformRandomProvider random) {
    double[] x = new double[SIZE];
    Arrays.setAll(x, k -> mean(mode, k) + SDS[mode] * Streams.gaussian(random));
    return x;
  }

  private static Kernel kernel(SmoothDensity density) {
    return Hmc.fitted(density, Metric.unit(SIZE), 0.4, 1, 2);
  }

  private static Bridge bridge() {
    return new Bridge(CrossingTest::logDensity, SIZE, CrossingTest::kernel);
  }

  /** Of chains that never leave these modes. */
  private static BatchMeans batches(int... modes) {
    UniformRandomProvider random = Streams.of(1).next();
    List<BatchMeans> chains = new ArrayList<>();
    for (int mode : modes) {
      BatchMeans chain = new BatchMeans(SIZE, 10);
      for (int k = 0; k < 10 * BatchMeans.PER_CHAIN; k++) {
        chain.add(draw(mode, random));
      }
      chains.add(chain);
    }
    return BatchMeans.ofAll(chains);
  }

  @Test
  void chainsThatAgreeHaveNoModesAndAreQuick() {
    assertThat(batches(0, 0, 0, 0).modePairs(4)).isEmpty();
    assertThat(batches(0, 0, 0, 0).slowest()).isLessThan(4);
  }

  @Test
  void aChainThatStandsApartShowsTheWayToItsMode() {
    BatchMeans batches = batches(0, 0, 1, 0);
    assertThat(batches.slowest()).isGreaterThan(35);
    List<ModePair> pairs = batches.modePairs(4);
    assertThat(pairs).hasSize(1);
    for (int k = 0; k < SIZE; k++) {
      assertThat(pairs.get(0).shift[k]).isCloseTo(mean(1, k), within(0.4));
    }
  }

  @Test
  void aCrossingKeepsTheDensityWhateverItsChances() {
    ModePair modes = batches(0, 1).modePairs(1).get(0);
    Crossing crossing = new Crossing(modes, 4, 0.6, 1);
    Invariance result =
        Invariance.test(
            random -> {
              double[] x = draw(random.nextDouble() < MASSES[0] ? 0 : 1, random);
              Map<String, Double> before = statistics(x);
              Bridge bridge = bridge();
              for (int step = 0; step < 5; step++) {
                bridge.cross(crossing, x, random);
              }
              return new Invariance.Trial(before, statistics(x));
            },
            8000,
            1);
    assertThat(result.pValue()).as(result.toString()).isGreaterThan(1e-4);
    assertThat(result.movedShare()).isGreaterThan(0.3);
  }

  private static Map<String, Double> statistics(double[] x) {
    return Map.of("first", x[0], "last", x[SIZE - 1], "density", logDensity(x, new double[SIZE]));
  }

  /** The share has a standard error of about 0.012. */
  @Test
  void chainsVisitTheModesByTheirMassAndNotByTheirHeight() {
    List<UniformRandomProvider> streams = Streams.of(2).next(4);
    List<double[]> positions = streams.stream().map(random -> draw(1, random)).toList();
    Trial trial =
        Trial.of(
            batches(0, 1, 1, 1).modePairs(1).get(0),
            Stream.generate(CrossingTest::bridge).limit(4).toList(),
            positions,
            streams);
    assertThat(trial.isWorthwhile()).isTrue();
    Crossing crossing = Trial.schedule(List.of(trial), 100).get(0);
    double[] x = positions.get(0);
    Kernel kernel = kernel(CrossingTest::logDensity);
    Bridge bridge = bridge();
    double share = 0;
    for (int sweep = 0; sweep < 50_000; sweep++) {
      kernel.init(x);
      kernel.step(x, streams.get(0));
      bridge.cross(crossing, x, streams.get(0));
      share += modeOf(x) / 50_000.0;
    }
    assertThat(share).isCloseTo(MASSES[1], within(0.05));
  }

  @Test
  void aTrialTakesChainsOutOfAModeWithoutMass() {
    SmoothDensity lopsided = (x, gradient) -> logDensity(x, gradient) - 40 * modeOf(x);
    List<UniformRandomProvider> streams = Streams.of(4).next(2);
    List<double[]> positions = List.of(draw(0, streams.get(0)), draw(1, streams.get(1)));
    Trial trial =
        Trial.of(
            batches(0, 1).modePairs(1).get(0),
            Stream.generate(() -> new Bridge(lopsided, SIZE, CrossingTest::kernel))
                .limit(2)
                .toList(),
            positions,
            streams);
    assertThat(positions).allMatch(x -> modeOf(x) == 0);
    assertThat(trial.logOdds()).isCloseTo(Math.log(0.25) - 40, within(3.0));
  }

  @Test
  void aShiftThatLeadsNowhereIsNotKept() {
    double[] shift = new double[SIZE];
    shift[5] = 50;
    List<UniformRandomProvider> streams = Streams.of(3).next(2);
    double[] normal = shift.clone();
    Vectors.scale(normal, -1);
    Trial trial =
        Trial.of(
            new ModePair(shift, normal, 1000),
            List.of(bridge(), bridge()),
            streams.stream().map(random -> draw(0, random)).toList(),
            streams);
    assertThat(trial.isWorthwhile()).isFalse();
  }
}
