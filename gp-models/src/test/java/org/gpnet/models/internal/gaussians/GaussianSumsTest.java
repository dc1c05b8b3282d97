package org.gpnet.models.internal.gaussians;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.lang.reflect.Proxy;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.gpnet.mcmc.Streams;
import org.gpnet.models.internal.math.Loops;
import org.gpnet.models.internal.math.ScalarLoops;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class GaussianSumsTest {
  private static final double HEAVY_RATE = 1000;

  /** Every hundredth node is held to the plain sum, and the first, which may be an outlier. */
  @ParameterizedTest
  @CsvSource({
    "close, 1, 2000",
    "close, 2, 2000",
    "close, 3, 7000",
    "outlier, 2, 2000",
    "wide, 1, 2000",
    "wide, 2, 3000",
    "wide, 3, 3000",
    "clusters, 2, 4000",
    "heavy, 2, 2000"
  })
  void theSumsAreThoseOverEveryPair(String shape, int dimensions, int count) {
    int[] nodes = IntStream.range(0, count).filter(node -> node % 17 != 3).toArray();
    for (Loops loops : List.of(Loops.best(), new ScalarLoops())) {
      GaussianSums sums = new GaussianSums(dimensions, loops);
      Points points = points(shape, dimensions, count);
      assertThat(sums.addWithin(points, nodes, HEAVY_RATE)).isTrue();
      check(points, points, nodes);

      Points targets = points(shape, dimensions, count);
      Arrays.setAll(targets.logWeights, node -> targets.logWeights[node] + Math.sin(node));
      points.clearSums();
      assertThat(sums.addBetween(points, nodes, targets, nodes, HEAVY_RATE)).isTrue();
      check(points, targets, nodes);
      check(targets, points, nodes);
    }
  }

  /** The work is counted in exponentials, of which every pair would take one. */
  @ParameterizedTest
  @ValueSource(strings = {"close", "outlier", "wide", "clusters", "heavy"})
  void theWorkGrowsWithTheNodesAndNotWithThePairs(String shape) {
    int count = 20_000;
    long[] exponentials = {0};
    Loops counting =
        (Loops)
            Proxy.newProxyInstance(
                Loops.class.getClassLoader(),
                new Class<?>[] {Loops.class},
                (proxy, method, arguments) -> {
                  exponentials[0] += method.getName().equals("exp") ? (int) arguments[1] : 0;
                  return method.invoke(Loops.best(), arguments);
                });
    new GaussianSums(2, counting)
        .addWithin(points(shape, 2, count), IntStream.range(0, count).toArray(), HEAVY_RATE);
    assertThat(exponentials[0]).isBetween((long) count, 150L * count);
  }

  @Test
  void absurdNumbersAreRefused() {
    for (double absurd : new double[] {Double.NaN, Double.NEGATIVE_INFINITY, 1e200}) {
      Points points = points("close", 2, 500);
      points.positions[1][7] = absurd;
      int[] nodes = IntStream.range(0, 500).toArray();
      assertThat(new GaussianSums(2, Loops.best()).addWithin(points, nodes, HEAVY_RATE)).isFalse();
    }
  }

  private static Points points(String shape, int dimensions, int count) {
    UniformRandomProvider random = Streams.of(3).next();
    Points points = new Points(count, dimensions);
    double side = 8 * Math.pow(count, 1.0 / dimensions);
    for (int node = 0; node < count; node++) {
      points.logWeights[node] = 0.5 * Streams.gaussian(random) - 1;
      for (int k = 0; k < dimensions; k++) {
        points.positions[k][node] =
            switch (shape) {
              case "wide", "heavy" -> side * random.nextDouble();
              case "clusters" -> 1e4 * (node % 4 >> k) + Streams.gaussian(random);
              default -> Streams.gaussian(random);
            };
      }
      points.logWeights[node] += shape.equals("heavy") ? 20 : 0;
    }
    if (shape.equals("outlier")) {
      points.positions[0][0] = 33;
      points.logWeights[0] = 900;
    }
    return points;
  }

  private static void check(Points points, Points others, int[] nodes) {
    for (int place = 0; place < nodes.length; place += 100) {
      int node = nodes[place];
      double sum = 0;
      double[] pull = new double[points.positions.length];
      for (int other : nodes) {
        double exponent = points.logWeights[node] + others.logWeights[other];
        double[] step = new double[pull.length];
        for (int k = 0; k < pull.length; k++) {
          step[k] = others.positions[k][other] - points.positions[k][node];
          exponent -= step[k] * step[k];
        }
        double rate = other == node ? 0 : StrictMath.exp(exponent);
        sum += rate;
        Arrays.setAll(pull, k -> pull[k] + rate * step[k]);
      }
      assertThat(points.sums[node]).isCloseTo(sum, within(1e-11 * (10 + sum)));
      for (int k = 0; k < pull.length; k++) {
        assertThat(points.pulls[k][node]).isCloseTo(pull[k], within(1e-10 * (10 + sum)));
      }
    }
  }
}
