package org.gpnet.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.gpnet.mcmc.Streams;
import org.junit.jupiter.api.Test;

/**
 * The bounds are over five standard errors of 1,000 draws wide, so a false alarm has a chance under
 * 1e-6.
 */
class LevelForecastTest {
  private final UniformRandomProvider random = Streams.of(1).next();

  private double[] steps(double[] levels) {
    return IntStream.range(0, 1000)
        .mapToObj(k -> LevelForecast.step(levels, random))
        .flatMapToDouble(OptionalDouble::stream)
        .toArray();
  }

  @Test
  void aTrendGoesOnAndABlipIsTakenBack() {
    double[] rising =
        steps(IntStream.range(0, 20).mapToDouble(t -> t + 0.05 * Math.sin(t)).toArray());
    assertThat(rising.length).isGreaterThan(990);
    assertThat(Arrays.stream(rising).average().orElseThrow()).isBetween(0.8, 1.3);

    double[] levels = new double[60];
    Streams.fillGaussian(random, levels);
    levels[59] = 4;
    assertThat(Arrays.stream(steps(levels)).average().orElseThrow()).isBetween(-5.0, -2.5);
  }

  /** The prior gives the walk one half, and data from a walk raise that on average. */
  @Test
  void aRandomWalkIsMostlyLeftAlone() {
    int revised = 0;
    for (int trial = 0; trial < 1000; trial++) {
      double[] levels = new double[40];
      Streams.fillGaussian(random, levels);
      Arrays.parallelPrefix(levels, Double::sum);
      revised += LevelForecast.step(levels, random).isPresent() ? 1 : 0;
    }
    assertThat(revised).isLessThan(400);
  }
}
