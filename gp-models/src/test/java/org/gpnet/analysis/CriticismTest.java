package org.gpnet.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.gpnet.analysis.Criticism.Aspect;
import org.gpnet.analysis.Expectations.Expected;
import org.gpnet.fit.Fit;
import org.gpnet.mcmc.Streams;
import org.gpnet.models.Draw;
import org.gpnet.network.Network;
import org.junit.jupiter.api.Test;

/**
 * Each planted fault is over six standard errors. A check that should pass fails by chance once in
 * 200.
 */
class CriticismTest {
  private static final int NODES = 20;
  private static final int SLICES = 8;
  private static final double[][] NOISE = Planted.normals(NODES * NODES, SLICES, 1);

  private static Criticism of(Network network, String dynamics, String family) {
    return Findings.of(Simulated.fit(network, dynamics, family)).criticism();
  }

  private static List<Aspect> failed(Criticism criticism) {
    return criticism.checks().stream()
        .filter(Criticism.Check::failed)
        .map(Criticism.Check::aspect)
        .toList();
  }

  private static Network times(Planted.Means logFactor) {
    return Planted.network(
        NODES,
        SLICES,
        1,
        (slice, source, target) ->
            Planted.plain(slice, source, target) * Math.exp(logFactor.of(slice, source, target)));
  }

  @Test
  void aRightModelIsLeftInPeaceAndCalibrated() {
    Criticism criticism = of(times((slice, source, target) -> 0), "factor", "gp");
    assertThat(criticism.verdict()).singleElement().asString().contains("no pattern");
    assertThat(criticism.sharesBelow(new double[] {0.1, 0.5, 0.9}))
        .containsExactly(new double[] {0.1, 0.5, 0.9}, within(0.04));
  }

  @Test
  void lastingDifferencesAreNamedAndTheTermPairsTakesThemUp() {
    Network network = times((slice, source, target) -> 0.7 * NOISE[source * NODES + target][0]);
    Criticism criticism = of(network, "factor", "gp");
    assertThat(failed(criticism)).contains(Aspect.PAIRS).doesNotContain(Aspect.RUNS, Aspect.NODES);
    assertThat(String.join(" ", criticism.verdict()))
        .contains("add the term pairs", "The worst pair");
    assertThat(criticism.overTime().orElseThrow().dispersion()).isCloseTo(3, within(0.5));
    assertThat(failed(of(network, "factor+pairs", "gp"))).isEmpty();
  }

  @Test
  void runsWithinPairsAskForMemory() {
    Criticism criticism =
        of(
            times(
                (slice, source, target) -> 0.2 * (slice - 3.5) * NOISE[source * NODES + target][0]),
            "factor",
            "gp");
    assertThat(criticism.checks())
        .filteredOn(Criticism.Check::failed)
        .extracting(Criticism.Check::remedy)
        .contains("memory")
        .doesNotContain("pairs");
  }

  @Test
  void nodesThatRiseAndFallAskForActivity() {
    Criticism criticism =
        of(
            times((slice, source, target) -> 0.25 * (NOISE[source][slice] + NOISE[target][slice])),
            "factor",
            "gp");
    assertThat(criticism.checks())
        .filteredOn(Criticism.Check::failed)
        .extracting(Criticism.Check::remedy)
        .contains("activity");
  }

  @Test
  void aDispersionThatGrowsWithTheMeanAsksForThePowerFamily() {
    Network network =
        Planted.network(
            NODES,
            SLICES,
            1,
            mean -> 1 + mean / 3,
            (slice, source, target) -> Math.pow(Planted.plain(slice, source, target), 2) / 10);
    assertThat(of(network, "factor", "gp").verdict().get(0)).contains("--family gp-power");
    assertThat(of(network, "factor", "poisson").verdict().get(0))
        .contains("too narrow", "--family gp)");
  }

  @Test
  void oneBadPairIsNamedWithABandThatMissesIt() {
    Network network = times((slice, source, target) -> source == 2 && target == 5 ? 2 : 0);
    Criticism criticism = of(network, "factor", "gp");
    assertThat(String.join(" ", criticism.verdict())).contains("The worst pair is n3 and n6");
    assertThat(criticism.worstPairs().get(0).predicted().get(0).upper())
        .isLessThan(network.count(0, 2, 5));
  }

  /** 4,000 simulated counts give a variance to about 3%. */
  @Test
  void theMomentsAreThoseOfSimulatedCounts() {
    Fit fit = Simulated.fit(Planted.network(8, 3, 1, Planted::plain), "factor", "gp");
    Expectations expectations = Findings.of(fit).expectations();
    UniformRandomProvider random = Streams.of(2).next();
    List<Draw> draws = List.copyOf(fit.someDraws(200));
    double[] strengths = new double[4000];
    Arrays.setAll(
        strengths, k -> Strengths.of(draws.get(k % draws.size()).simulate(random)).strength(1, 2));
    Expected expected = expectations.strength(1, 2);
    assertThat(expected.mean()).isCloseTo(Moments.mean(strengths), withinPercentage(2));
    assertThat(expected.variance()).isCloseTo(Moments.variance(strengths), withinPercentage(12));
    assertThat(expected.interval().upper())
        .isCloseTo(Moments.quantile(strengths, 0.975), withinPercentage(3));
  }

  @Test
  void ofALargeNetworkTheStrongestNodesAreExaminedAndAnyCellCanStillBeAskedFor() {
    Fit fit = Simulated.fit(Planted.network(36, 3, 1, Planted::plain), "factor", "gp");
    Expectations whole = Findings.of(fit).expectations();
    Expectations part = Findings.of(fit, AnalysisOptions.defaults(), 1400).expectations();
    int weakest = Strengths.of(fit.model().network()).ranking().get(35);
    assertThat(part.nodes()).hasSize(31).doesNotContain(weakest);
    assertThat(part.cell(1, 0, weakest).mean())
        .isCloseTo(whole.cell(1, 0, weakest).mean(), withinPercentage(2));
    assertThat(part.expectedStrength(weakest).mean())
        .isCloseTo(whole.expectedStrength(weakest).mean(), withinPercentage(3));
  }
}
