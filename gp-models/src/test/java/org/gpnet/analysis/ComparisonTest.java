package org.gpnet.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import org.gpnet.fit.Fit;
import org.gpnet.models.Model;
import org.gpnet.network.BadInputException;
import org.gpnet.network.Network;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ComparisonTest {
  private static final Network NETWORK = Simulated.network("factor", "gp", 12, 7, 1);
  private static final Fit FACTOR = Simulated.fit(NETWORK, "factor", "gp");

  @Test
  void allAreScoredOnTheSlicesThatTheAutoregressionModels() {
    Comparison both =
        Comparison.of(List.of(FACTOR, Simulated.fit(NETWORK, "autoregressive", "gp")));
    ModelScore alone = Comparison.of(List.of(FACTOR)).ranking().get(0);

    assertThat(both.cells()).isEqualTo(66 * 5);
    assertThat(both.ranking())
        .filteredOn(score -> score.name().equals("factor gp"))
        .singleElement()
        .satisfies(
            score ->
                assertThat(score.elpdLoo())
                    .isCloseTo(Arrays.stream(alone.elpdBySlice()).skip(2).sum(), within(1e-8)));
  }

  @Test
  void dicIsThatOfTheFitWhenTheCellsAreTheSame() {
    assertThat(Comparison.of(List.of(FACTOR)).ranking().get(0).dic())
        .isCloseTo(FACTOR.dic(), within(1e-6));
  }

  @Test
  void missingCellsAreNotScored() {
    Cells hidden = new Cells();
    hidden.visit(3, 0, 1, 0);
    Model model = FACTOR.model().on(Hiding.withMissing(NETWORK, hidden));
    assertThat(Comparison.among(List.of(model)).cells()).isEqualTo(66 * 7 - 1);
  }

  @Test
  void fitsOfOtherDataAreRefused() {
    Model other = FACTOR.model().on(Simulated.network("factor", "gp", 12, 7, 2));
    assertThatThrownBy(() -> Comparison.among(List.of(FACTOR.model(), other)))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("other data");
  }

  /** Four standard errors: a false alarm in under one run of 10,000. */
  @Test
  void aSampleOfCellsEstimatesTheWholeAndAdmitsItsError() {
    ModelScore whole = Comparison.of(List.of(FACTOR)).ranking().get(0);
    Comparison sampled =
        Comparison.among(List.of(FACTOR.model()), 120)
            .with("part", FACTOR, AnalysisOptions.defaults());
    ModelScore part = sampled.ranking().get(0);

    assertThat(sampled.scoredCells()).isEqualTo(120);
    assertThat(part.seLoo()).isGreaterThan(whole.seLoo());
    assertThat(part.elpdLoo()).isCloseTo(whole.elpdLoo(), within(4 * part.seLoo()));
    assertThat(sampled.verdict()).anyMatch(sentence -> sentence.contains("a random 120"));
  }

  /** At ρ = 20 the lead is some ten standard errors. */
  @ParameterizedTest
  @ValueSource(strings = {"factor", "autoregressive", "latent-space"})
  void overdispersedDataChooseTheGeneralizedPoisson(String dynamics) {
    Network network = Simulated.network(dynamics, "gp", 12, 6, 3);
    Comparison comparison =
        Comparison.of(
            List.of(
                Simulated.fit(network, dynamics, "poisson"),
                Simulated.fit(network, dynamics, "gp")));
    assertThat(comparison.ranking().get(0).spec().family()).isEqualTo("gp");
    assertThat(comparison.verdict().get(0)).contains("a clear difference");
    assertThat(comparison.warnings()).anyMatch(warning -> warning.contains("Pareto k above 0.7"));
  }

  /** The one needless parameter gains over 8 in about one run of 20,000. */
  @Test
  void poissonDataGiveTheGeneralizedPoissonNoLead() {
    Network network = Simulated.network("factor", "poisson", 12, 6, 4);
    List<ModelScore> ranking =
        Comparison.of(
                List.of(
                    Simulated.fit(network, "factor", "poisson"),
                    Simulated.fit(network, "factor", "gp")))
            .ranking();
    assertThat(ranking.get(0).elpdLoo() - ranking.get(1).elpdLoo()).isLessThan(8);
  }

  /** Ten cells of each of four slices. */
  @Test
  void cellsThatShareASliceOrAPairWidenTheStandardError() {
    ScoredCells scored = new ScoredCells(Simulated.level(5, 1, 1, 1, 1), 0, 100);
    double[] bySlice = new double[40];
    double[] byPair = new double[40];
    Arrays.setAll(bySlice, cell -> scored.cells.slice(cell));
    Arrays.setAll(byPair, cell -> scored.cells.source(cell));
    // The slices sum to 0, 10, 20 and 30, whose variance is 500/3; the pairs' sums have 160/9.
    assertThat(scored.uncertainty(bySlice).standardError())
        .isCloseTo(Math.sqrt(4 * 500 / 3.0), within(1e-9));
    assertThat(scored.uncertainty(byPair).standardError())
        .isCloseTo(Math.sqrt(10 * 160 / 9.0), within(1e-9));
    assertThat(scored.independentError(bySlice)).isCloseTo(Math.sqrt(50 * 40 / 39.0), within(1e-9));
    assertThat(scored.uncertainty(bySlice).freedom()).isBetween(3.0, 4.0);
  }
}
