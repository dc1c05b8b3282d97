package org.gpnet.mcmc.diagnostics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class SummaryTest {
  @ParameterizedTest
  @MethodSource("org.gpnet.mcmc.diagnostics.Fixtures#cases")
  void equalsPosterior(String name) throws IOException {
    double[][] chains = Fixtures.rows("chains.csv", name);
    double[] expected = Fixtures.rows("posterior.csv", name)[0];
    Summary summary = Summary.of(chains);
    Fixtures.assertMatches(figures(summary), expected);
    assertThat(summary.undefinedReason().isPresent()).isEqualTo(Sums.anyNaN(expected));
    assertThat(chains).isDeepEqualTo(Fixtures.rows("chains.csv", name));
  }

  @Test
  void frozenChainsAreFlagged() {
    Summary single = Summary.of(new double[][] {frozen(0.1)});
    assertUndefined(single, "frozen");
    assertThat(single.mean()).isEqualTo(0.1);
    assertThat(single.sd()).isZero();
    assertUndefined(
        Summary.of(new double[][] {frozen(1), frozen(2), frozen(3), frozen(4)}), "4 of 4");
    double[][] chains = normal(4, 100);
    chains[2] = frozen(0.1);
    assertUndefined(Summary.of(chains), "chain 3 is frozen");
  }

  @Test
  void drawsThatAreNotFiniteAreNamed() {
    double[][] chains = normal(4, 101);
    chains[1][50] = Double.NaN;
    assertUndefined(Summary.of(chains), "NaN");
    chains[1][50] = Double.NEGATIVE_INFINITY;
    assertUndefined(Summary.of(chains), "infinite");
    assertThat(Summary.of(chains).median()).isFinite();
  }

  @Test
  void tiesShareTheirRank() {
    double[] chain = {0, 0, 0, 1, 0, 0, 0, 1};
    assertThat(Summary.of(new double[][] {chain, chain}).rhat())
        .isCloseTo(0.8660254038, within(1e-10));
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2, 3, 5, 6, 20})
  void shortChainsGiveAPositiveEssOrAReason(int draws) {
    for (int chains : new int[] {1, 4}) {
      Summary summary = Summary.of(normal(chains, draws));
      assertThat(Double.isNaN(summary.rhat())).isEqualTo(draws < 4);
      if (draws < 6) {
        assertThat(summary.essBulk()).isNaN();
        assertThat(summary.undefinedReason().orElseThrow()).contains("too few draws");
      } else {
        assertThat(summary.essBulk()).isPositive();
      }
    }
  }

  /** The estimates have a standard deviation near 1.3%: false alarms are rarer than 1e-6. */
  @Test
  void manyIndependentDrawsAreAllEffective() {
    for (double[][] chains : List.of(normal(1, 100_000), normal(4, 25_000))) {
      Summary summary = Summary.of(chains);
      assertThat(summary.essBulk()).isBetween(90_000.0, 110_000.0);
      assertThat(summary.essTail()).isBetween(90_000.0, 110_000.0);
    }
  }

  @Test
  void diagnosticsDoNotDependOnTheUnit() {
    double[][] chains = normal(4, 100);
    Summary plain = Summary.of(chains);
    for (double[] chain : chains) {
      Arrays.setAll(chain, draw -> chain[draw] * 0x1p-100);
    }
    assertThat(Summary.of(chains).essTail()).isEqualTo(plain.essTail());
    assertThat(Summary.of(chains).mcseMean()).isEqualTo(plain.mcseMean() * 0x1p-100);
  }

  @Test
  void threadsWithDifferentLengthsDoNotDisturbEachOther() {
    List<double[][]> inputs = IntStream.range(0, 200).mapToObj(k -> normal(2, 50 + k)).toList();
    assertThat(inputs.parallelStream().map(chains -> Summary.of(chains).essBulk()).toList())
        .isEqualTo(inputs.stream().map(chains -> Summary.of(chains).essBulk()).toList());
  }

  @Test
  void raggedChainsAreRefused() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Summary.of(new double[][] {{1, 2}, {1}}))
        .withMessageContaining("2 and 1");
    assertThatIllegalArgumentException().isThrownBy(() -> Summary.of(new double[0][]));
  }

  @Test
  void sortHandlesEveryMagnitudeOfDouble() {
    double[] draws =
        new Random(1)
            .longs(5000)
            .mapToDouble(Double::longBitsToDouble)
            .filter(Double::isFinite)
            .toArray();
    draws[0] = Double.MAX_VALUE;
    draws[1] = -Double.MAX_VALUE;
    Arrays.fill(draws, 100, 200, Double.MIN_VALUE);
    SortedDraws sorted = SortedDraws.of(draws);
    assertThat(sorted.values).isEqualTo(Arrays.stream(draws).sorted().toArray());
    assertThat(sorted.positions).doesNotHaveDuplicates();
    assertThat(Arrays.stream(sorted.positions).mapToDouble(index -> draws[index]).toArray())
        .isEqualTo(sorted.values);
  }

  @Test
  void normalScoresInvertTheNormalCdf() {
    NormalDistribution normal = new NormalDistribution();
    int count = 1_000_000;
    for (double rank = 1; rank < count; rank *= 1.3) {
      double probability = normal.cumulativeProbability(NormalScores.ofRank(rank, count));
      assertThat(probability * (count + 0.25) / (rank - 0.375)).isCloseTo(1, within(1e-9));
    }
  }

  private static void assertUndefined(Summary summary, String reason) {
    assertThat(summary.undefinedReason().orElseThrow()).contains(reason);
    assertThat(List.of(summary.rhat(), summary.essBulk(), summary.essTail(), summary.mcseMean()))
        .allMatch(figure -> figure.isNaN());
  }

  private static double[] figures(Summary summary) {
    return new double[] {
      summary.mean(),
      summary.sd(),
      summary.lower(),
      summary.median(),
      summary.upper(),
      summary.mcseMean(),
      summary.essBulk(),
      summary.essTail(),
      summary.rhat()
    };
  }

  private static double[] frozen(double value) {
    double[] chain = new double[100];
    Arrays.fill(chain, value);
    return chain;
  }

  private static double[][] normal(int chains, int draws) {
    Random random = new Random(7);
    double[][] values = new double[chains][draws];
    for (double[] chain : values) {
      Arrays.setAll(chain, draw -> random.nextGaussian());
    }
    return values;
  }
}
