package org.gpnet.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.gpnet.fit.Fit;
import org.gpnet.models.Covariate;
import org.gpnet.models.Model;
import org.gpnet.models.ModelSpec;
import org.gpnet.network.Network;
import org.junit.jupiter.api.Test;

/** The seeds are fixed. With another, each list would hold a false alarm in up to one run of 20. */
class FindingsTest {
  private static Findings of(Planted.Means factor) {
    Network network =
        Planted.network(
            20,
            10,
            1,
            (slice, source, target) ->
                Planted.plain(slice, source, target) * factor.of(slice, source, target));
    return Findings.of(Simulated.fit(network, "factor", "gp"));
  }

  @Test
  void aCleanNetworkHasNoSurpriseAndNoChange() {
    Findings findings = of((slice, source, target) -> 1);
    assertThat(findings.surprises()).isEmpty();
    assertThat(findings.changes().list()).isEmpty();
    assertThat(findings.groups()).isEmpty();
  }

  @Test
  void aBurstAnOutageAndAnOddSliceAreFoundAndTheReturnsFromThemAreNot() {
    Findings findings =
        of(
            (slice, source, target) ->
                slice == 3 && source == 1 && target == 2
                    ? 6
                    : slice == 5 && (source == 7 || target == 7) ? 0 : slice == 8 ? 5 : 1);
    assertThat(findings.surprises())
        .filteredOn(one -> one.kind() != Surprise.Kind.CELL || one.slice() != 5)
        .extracting(Surprise::kind, Surprise::slice, Surprise::source, Surprise::target)
        .containsExactly(
            tuple(Surprise.Kind.SLICE, 8, -1, -1),
            tuple(Surprise.Kind.NODE, 5, 7, -1),
            tuple(Surprise.Kind.CELL, 3, 1, 2));
    assertThat(findings.changes().list()).isEmpty();
  }

  @Test
  void aBurstIsFoundThoughTheModelMissesLastingDifferences() {
    double[][] lasting = Planted.normals(20, 20, 1);
    lasting[1][2] = 0;
    Findings findings =
        of(
            (slice, source, target) ->
                Math.exp(1.2 * lasting[source][target])
                    * (slice == 6 && source == 1 && target == 2 ? 6 : 1));
    assertThat(findings.surprises())
        .extracting(Surprise::slice, Surprise::source, Surprise::target)
        .containsExactly(tuple(6, 1, 2));
  }

  @Test
  void lastingStepsAreDatedAndSized() {
    Findings findings =
        of(
            (slice, source, target) ->
                (slice >= 4 && (source == 3 || target == 3) ? 2 : 1)
                    * (slice >= 7 && (source == 9 || target == 9) ? 0.25 : 1));
    List<Change> changes = findings.changes().list();
    assertThat(changes)
        .extracting(Change::kind, Change::node, Change::slice)
        .containsExactlyInAnyOrder(tuple(Change.Kind.ROSE, 3, 4), tuple(Change.Kind.FELL, 9, 7));
    assertThat(changes)
        .allSatisfy(
            change ->
                assertThat(change.size())
                    .isCloseTo(change.node() == 3 ? 2 : 0.25, withinPercentage(25)));
    assertThat(String.join(" ", findings.verdict())).contains("n4 rose in 5", "n10 fell in 8");
  }

  @Test
  void aNodeThatCrossesTheSpaceHasMoved() {
    Network network =
        Planted.network(
            16,
            6,
            1,
            (slice, source, target) -> {
              double angle =
                  2 * Math.PI * (source == 0 && slice >= 3 ? target - 4 : target - source) / 16;
              return 60 * Math.exp(Math.cos(angle) - 1);
            });
    assertThat(Findings.of(Simulated.fit(network, "latent-space", "gp")).changes().list())
        .extracting(Change::kind, Change::node, Change::slice)
        .containsExactly(tuple(Change.Kind.MOVED, 0, 3));
  }

  @Test
  void plantedGroupsAreRecoveredAndNoneIsInventedInACloud() {
    Groups groups =
        Findings.of(Simulated.fit(Planted.groups(24, 3, 1), "latent-space", "gp"))
            .groups()
            .orElseThrow();
    assertThat(groups.count()).isEqualTo(3);
    assertThat(List.of(groups.group(0), groups.group(1), groups.group(2)))
        .containsExactlyInAnyOrder(0, 1, 2);
    for (int node = 0; node < 24; node++) {
      assertThat(groups.probability(node, groups.group(node % 3))).isGreaterThan(0.9);
    }
    assertThat(
            Findings.of(Simulated.fit(Planted.groups(24, 1, 1), "latent-space", "gp"))
                .groups()
                .orElseThrow()
                .count())
        .isZero();
  }

  @Test
  void aCovariateIsToldAsARatio() {
    double[] rain = {0, 1, 0, 2, 1, 0, 2, 0};
    Network network =
        Planted.network(10, 8, 1, (slice, source, target) -> 100 * Math.pow(0.5, rain[slice]));
    ModelSpec spec =
        ModelSpec.of("intercept", "gp")
            .withCovariate(
                Covariate.of("rain", Covariate.Kind.SLICE, List.of(), network.slices(), rain));
    CovariateRatio ratio =
        Findings.of(Fit.of(Model.of(network, spec), Simulated.SHORT)).ratios().get(0);
    assertThat(ratio.ratio()).isCloseTo(0.5, within(0.03));
    assertThat(ratio.phrase())
        .matches(
            "each unit of rain multiplies the counts by 0\\.\\d+ \\(0\\.4\\d+ to 0\\.5\\d+\\)");
  }

  @Test
  void theyDoNotDependOnTheThreads() {
    Model model =
        Simulated.model(
            Planted.network(8, 4, 1, (slice, source, target) -> 1 + source * source * target),
            "factor",
            "poisson");
    Findings one = Findings.of(Fit.of(model, Simulated.SHORT.withThreads(1)));
    Findings three = Findings.of(Fit.of(model, Simulated.SHORT.withThreads(3)));
    assertThat(one.verdict()).isEqualTo(three.verdict());
    assertThat(one.criticism().worstPairs()).isNotEmpty().isEqualTo(three.criticism().worstPairs());
  }
}
