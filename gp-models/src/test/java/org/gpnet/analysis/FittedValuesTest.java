package org.gpnet.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.statistics.distribution.PoissonDistribution;
import org.gpnet.fit.Fit;
import org.gpnet.network.Network;
import org.gpnet.network.NetworkBuilder;
import org.junit.jupiter.api.Test;

class FittedValuesTest {
  private static List<FittedValue> list(FittedValues values) {
    List<FittedValue> all = new ArrayList<>();
    values.forEach(all::add);
    return all;
  }

  @Test
  void meansTailsAndLikelihoodsAreThoseOfCommonsPoisson() {
    Fit fit = Simulated.fit(Simulated.network("factor", "gp", 6, 3, 1), "factor", "poisson");
    double[] logLikelihood = new double[64];
    List<Double> tails = new ArrayList<>();
    FittedValues.of(fit, AnalysisOptions.defaults().withDraws(64))
        .forEachWithDraws(
            (cell, draws) -> {
              double atMost = 0;
              double atLeast = 0;
              for (int k = 0; k < 64; k++) {
                PoissonDistribution law = PoissonDistribution.of(draws.means()[k]);
                atMost += law.cumulativeProbability(cell.count()) / 64;
                atLeast += law.survivalProbability(cell.count() - 1) / 64;
                logLikelihood[k] += draws.logLikelihoods()[k];
              }
              assertThat(cell.tail()).isCloseTo(Math.min(atMost, atLeast), withinPercentage(1e-6));
              tails.add(cell.tail());
            });
    assertThat(tails).hasSize(45).anyMatch(tail -> tail < 1e-6);
    assertThat(logLikelihood[0]).isCloseTo(fit.draws("log_lik")[0][0], within(1e-6));
    assertThat(logLikelihood[32]).isCloseTo(fit.draws("log_lik")[1][0], within(1e-6));
  }

  /**
   * The share of 1,140 cells has a standard error of 0.0065: a false alarm in one run of 10,000.
   */
  @Test
  void theIntervalsOfTheTrueModelHoldTheirShare() {
    Network network = Simulated.network("factor", "gp", 20, 6, 1);
    List<FittedValue> all = list(FittedValues.of(Simulated.fit(network, "factor", "gp")));
    double inside =
        (double) all.stream().filter(cell -> cell.predicted().covers(cell.count())).count();
    assertThat(inside / all.size()).isBetween(0.925, 0.99);
  }

  @Test
  void onlyObservedModelledCellsAndRemarkableZerosAreKept() {
    NetworkBuilder builder = Network.undirected(Simulated.labels("n", 8), Simulated.labels("", 6));
    builder
        .build()
        .forEachCell(
            (slice, source, target, zero) -> {
              boolean odd = slice == 4 && source == 0;
              int usual = target < 6 ? 40 + slice * slice : 0;
              builder.add(
                  slice,
                  source,
                  target,
                  odd && target == 1 ? 0 : odd && target == 2 ? Network.MISSING : usual);
            });
    Fit fit = Simulated.fit(builder.build(), "autoregressive", "poisson");

    assertThat(list(FittedValues.of(fit))).hasSize(4 * 28 - 1).allMatch(cell -> cell.slice() >= 2);
    List<FittedValue> kept = list(FittedValues.of(fit).withoutUnremarkableZeros());
    assertThat(kept).hasSize(4 * 15 - 1);
    assertThat(kept)
        .filteredOn(cell -> cell.count() == 0)
        .extracting(FittedValue::slice, FittedValue::source, FittedValue::target)
        .containsExactly(tuple(4, 0, 1));
  }
}
