package org.gpnet.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.gpnet.mcmc.Streams;
import org.gpnet.models.Model;
import org.gpnet.network.Network;
import org.gpnet.network.NetworkBuilder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ValidationTest {
  private static final AnalysisOptions OPTIONS = AnalysisOptions.defaults().withDraws(300);

  private static List<Scores> validate(
      Network network, String dynamics, Holdout holdout, String... families) {
    Map<String, Model> models = new LinkedHashMap<>();
    for (String family : families) {
      models.put(family, Simulated.model(network, dynamics, family));
    }
    return Validation.of(models, holdout, Simulated.SHORT, OPTIONS).scores();
  }

  /** Over 300 cells each limit is four standard errors away: a false alarm in one run of 2,000. */
  @ParameterizedTest
  @CsvSource({"factor,false", "autoregressive,false", "autoregressive,true"})
  void theTrueFamilyIsCalibratedAndPoissonIsTooNarrow(String dynamics, boolean forecast) {
    Network network = Simulated.network(dynamics, "gp", 26, 8, 5);
    List<Scores> scores =
        validate(
            network,
            dynamics,
            forecast ? Holdout.lastSlices(1) : Holdout.cells(300, 1),
            "gp",
            "poisson");

    assertThat(scores.get(0).tailExtreme()).isBetween(0.003, 0.105);
    assertThat(scores.get(0).tailMean()).isCloseTo(0.5, within(0.08));
    assertThat(scores.get(0).tailVariance()).isCloseTo(1.0 / 12, within(0.02));
    assertThat(scores.get(1).tailExtreme()).isGreaterThan(0.15);
    assertThat(scores.get(0).logScore()).isGreaterThan(scores.get(1).logScore());
    assertThat(scores.get(0).crps()).isLessThan(scores.get(2).crps());
  }

  /** The same width for other hidden counts means that the predictions never saw them. */
  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void hiddenCountsChangeNoPrediction(boolean forecast) {
    Holdout holdout = forecast ? Holdout.lastSlices(1) : Holdout.cells(15, 1).withinLast(1);
    Scores low =
        validate(
                Simulated.level(6, 9, 14, 11, 17, 12, 15, 13), "autoregressive", holdout, "poisson")
            .get(0);
    Scores high =
        validate(
                Simulated.level(6, 9, 14, 11, 17, 12, 15, 900),
                "autoregressive",
                holdout,
                "poisson")
            .get(0);

    assertThat(high.width()).isEqualTo(low.width());
    assertThat(high.mae()).isGreaterThan(800);
  }

  @Test
  void theNaiveGuessIsTheLastCountThatWasSeen() {
    Scores naive =
        validate(Simulated.level(4, 5, 9, 10, 12, 20), "factor", Holdout.lastSlices(2), "poisson")
            .get(1);
    assertThat(naive.cells()).isEqualTo(12);
    assertThat(naive.mae()).isEqualTo(6);
    assertThat(naive.mse()).isEqualTo(52);
    assertThat(naive.crps()).isEqualTo(6);
    assertThat(naive.logScore()).isNaN();
  }

  @Test
  void eachOriginOfABacktestKnowsTheSlicesBeforeIt() {
    Network network = Simulated.level(4, 5, 9, 10, 12, 20);
    Scores oneStep = validate(network, "factor", Holdout.origins(3, 1), "poisson").get(1);
    assertThat(oneStep.cells()).isEqualTo(18);
    assertThat(oneStep.mae()).isEqualTo((1 + 2 + 8) / 3.0);
    assertThat(validate(network, "factor", Holdout.origins(2, 2), "poisson").get(1).mae())
        .isEqualTo((1 + 3 + 2 + 10) / 4.0);
  }

  @Test
  void memoryIsNotFedTheHiddenCounts() {
    Holdout holdout = Holdout.lastSlices(2);
    Scores low =
        validate(Simulated.level(6, 9, 14, 11, 17, 12, 15), "factor+memory", holdout, "poisson")
            .get(0);
    Scores high =
        validate(Simulated.level(6, 9, 14, 11, 17, 900, 15), "factor+memory", holdout, "poisson")
            .get(0);
    assertThat(high.width()).isEqualTo(low.width());
  }

  @Test
  void aCountOfProbabilityZeroIsCountedAndReported() {
    NetworkBuilder builder = Simulated.level(8, 0, 0, 0, 0).blank();
    builder
        .build()
        .forEachCell(
            (slice, source, target, zero) ->
                builder.add(slice, source, target, slice == 3 && target == 1 ? 500 : 6));
    Validation validation =
        Validation.of(
            List.of(Simulated.model(builder.build(), "factor", "gp")),
            Holdout.lastSlices(1),
            Simulated.SHORT);
    Scores scores = validation.scores().get(0);

    assertThat(scores.impossible()).isEqualTo(1);
    assertThat(scores.logScore()).isBetween(-5.0, 0.0);
    assertThat(validation.warnings())
        .anyMatch(warning -> warning.contains("probability zero to 1 of the 28"));
  }

  @Test
  void crpsAndTheTailFollowTheirDefinitions() {
    Prediction unused = new Prediction(0, 0, 1, Interval.UNKNOWN, 0);
    Outcome outcome =
        Outcome.scored(unused, 2, new double[] {0, 2, 2, 7}, new double[] {-1, -1}, 0.5);
    assertThat(outcome.crps()).isCloseTo(7.0 / 4 - 21.0 / 12, within(1e-12));
    assertThat(outcome.tail()).isCloseTo((1 + 0.5 * 3) / 5, within(1e-12));
  }

  @Test
  void hidingTooMuchIsRefusedWithTheNumbers() {
    Network network = Simulated.level(4, 5, 9, 10);
    assertThatThrownBy(() -> validate(network, "factor", Holdout.cells(13, 1), "gp"))
        .hasMessageContaining("cannot hide 13 cells: there are 12");
    assertThatThrownBy(() -> validate(network, "factor", Holdout.lastSlices(3), "gp"))
        .hasMessageContaining("cannot hide 3 of 3 slices");
  }

  @Test
  void aHugeNetworkIsSampledWithoutRepeatsOrMissingCells() {
    Network network =
        Network.undirected(Simulated.labels("n", 8000), List.of("1", "2")).absent(1, 0).build();
    Cells sample = new Cells();
    sample.addSample(
        network, 1, count -> count == 0, Cells.observed(network, 1), 20_000, Streams.of(1).next());
    Set<List<Integer>> distinct = new HashSet<>();
    sample.forEach((slice, source, target, count) -> distinct.add(List.of(slice, source, target)));

    assertThat(distinct)
        .hasSize(20_000)
        .allMatch(cell -> cell.get(0) == 1 && 0 < cell.get(1) && cell.get(1) < cell.get(2));
  }
}
