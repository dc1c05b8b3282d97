package org.gpnet.analysis;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The expected values come from R's loo package, by generate.R. */
class PointwiseTest {
  private static List<double[]> rows(String resource, int skipped) throws IOException {
    try (InputStream in = PointwiseTest.class.getResourceAsStream(resource)) {
      return new String(in.readAllBytes(), UTF_8)
          .lines()
          .skip(skipped)
          .map(
              line ->
                  Pattern.compile(",")
                      .splitAsStream(line)
                      .mapToDouble(Double::parseDouble)
                      .toArray())
          .toList();
    }
  }

  @Test
  void looAndWaicEqualThoseOfR() throws IOException {
    List<double[]> cells = rows("log-likelihoods.csv", 0);
    List<double[]> expected = rows("loo.csv", 1);
    double[] elpd = new double[10];
    for (int cell = 0; cell < elpd.length; cell++) {
      Pointwise own = Pointwise.of(cells.get(cell));
      elpd[cell] = own.elpdLoo();
      assertThat(
              new double[] {
                own.elpdLoo(), own.paretoK(), own.logDensity() - own.variance(), own.variance()
              })
          .containsExactly(expected.get(cell), within(1e-9));
    }
    ScoredCells tenCells = new ScoredCells(Simulated.level(5, 1), 0, 100);
    assertThat(tenCells.total(elpd)).isCloseTo(-182.230796970795, within(1e-8));
    assertThat(tenCells.independentError(elpd)).isCloseTo(88.7541470192370, within(1e-8));
  }

  @Test
  void logMeanExpDoesNotUnderflow() {
    assertThat(Moments.logMeanExp(new double[] {-1000, -1001}))
        .isCloseTo(-1000.379885493, within(1e-9));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 20, 400})
  void aLikelihoodThatNeverVariesIsItsOwnScoreAndHasNoParetoK(int draws) {
    double[] same = new double[draws];
    Arrays.fill(same, -2.5);
    Pointwise cell = Pointwise.of(same);
    assertThat(cell.elpdLoo()).isCloseTo(-2.5, within(1e-12));
    assertThat(cell.variance()).isZero();
    assertThat(cell.paretoK()).isNaN();
  }

  @Test
  void tooFewDrawsGiveTheHarmonicMeanAndAreFlagged() {
    Pointwise cell = Pointwise.of(new double[] {Math.log(0.5), Math.log(0.25), Math.log(0.125)});
    assertThat(cell.elpdLoo()).isCloseTo(Math.log(3.0 / 14), within(1e-12));
    assertThat(cell.paretoK()).isInfinite();
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-13, 1, 300, 1e6})
  void theScoreIsFiniteAndBelowTheLogDensityAtAnySpread(double spread) {
    Random random = new Random(1);
    Pointwise cell = Pointwise.of(random.doubles(500).map(u -> -3 - spread * u).toArray());
    assertThat(cell.elpdLoo()).isBetween(-3 - spread - 1e-9, cell.logDensity() + 1e-9);
  }
}
