package org.gpnet.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.commons.statistics.distribution.DiscreteDistribution;
import org.apache.commons.statistics.distribution.GeometricDistribution;
import org.apache.commons.statistics.distribution.PoissonDistribution;
import org.gpnet.fit.Fit;
import org.gpnet.fit.FitOptions;
import org.gpnet.mcmc.Streams;
import org.gpnet.mcmc.diagnostics.Summary;
import org.gpnet.models.Designs;
import org.gpnet.models.Draw;
import org.gpnet.models.Model;
import org.gpnet.models.ModelSpec;
import org.gpnet.models.Registry;
import org.gpnet.models.spi.CellLaw;
import org.gpnet.models.spi.CountLaw;
import org.gpnet.models.spi.DeclaredPriors;
import org.gpnet.models.spi.Dispersion;
import org.gpnet.models.spi.Dynamics;
import org.gpnet.models.spi.Family;
import org.gpnet.models.spi.History;
import org.gpnet.models.spi.PairTerm;
import org.gpnet.models.spi.Prior;
import org.gpnet.network.Network;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * A term and a law that both read their pair's last count. After a zero a count is Poisson with
 * mean 1/2, and else geometric with mean 4. So zeros form a Markov chain that is known exactly.
 * Each bound is 4.5 standard errors or more: a false-alarm rate of about 1e-3 in all.
 */
class EarlierCountsTest {
  private static final double ZERO_AFTER_ZERO = Math.exp(-0.5);
  private static final double ZERO_AFTER_COUNT = 0.2;
  private static final Map<String, Double> TRUTH =
      Map.of("after_zero", Math.log(0.5), "after_count", Math.log(4));

  private static final Registry REGISTRY =
      Registry.load()
          .with(Dynamics.class, "echo", context -> List.of(new Echo(History.of(context.network()))))
          .with(Family.class, "switching", context -> new Switching());

  private static final Model BLANK =
      Model.of(Designs.constant(20, 8, 1).build(), ModelSpec.of("echo", "switching"), REGISTRY);
  private static final Network NETWORK =
      BLANK.drawPrior(TRUTH, Streams.of(1).next()).simulate(Streams.of(2).next());

  private static final class Echo extends DeclaredPriors implements PairTerm {
    private final int afterZero = scalar("after_zero", Prior.normal(0, 2));
    private final int afterCount = scalar("after_count", Prior.normal(0, 2));
    private final History history;

    Echo(History history) {
      this.history = history;
    }

    @Override
    public int conditioningSlices() {
      return 1;
    }

    @Override
    public double value(double[][] values, int slice, int source, int target) {
      return values[history.count(slice - 1, source, target) == 0 ? afterZero : afterCount][0];
    }

    @Override
    public PairTerm given(History other) {
      return new Echo(other);
    }
  }

  private record Law(boolean poisson) implements CellLaw {
    @Override
    public CountLaw in(History history, int slice, int source, int target) {
      return new Law(history.count(slice - 1, source, target) == 0);
    }

    @Override
    public double logProbability(int count, double logMean) {
      return Math.abs(logMean) < 30
          ? distribution(logMean).logProbability(count)
          : Double.NEGATIVE_INFINITY;
    }

    @Override
    public DiscreteDistribution distribution(double logMean) {
      return poisson
          ? PoissonDistribution.of(Math.exp(logMean))
          : GeometricDistribution.of(1 / (1 + Math.exp(logMean)));
    }
  }

  private static final class Switching extends DeclaredPriors implements Dispersion {
    @Override
    public CountLaw law(double[][] values) {
      return new Law(true);
    }
  }

  private static Fit fit(String sampler) {
    return Fit.of(
        BLANK.on(NETWORK),
        FitOptions.defaults().withSampler(sampler).withChains(1).withWarmup(60).withDraws(150));
  }

  private static double logLikelihood(double afterZero, double afterCount) {
    double[] sum = {0};
    NETWORK.forEachCell(
        (slice, source, target, count) -> {
          if (slice > 0) {
            sum[0] +=
                NETWORK.count(slice - 1, source, target) == 0
                    ? PoissonDistribution.of(Math.exp(afterZero)).logProbability(count)
                    : count * afterCount - (count + 1) * Math.log1p(Math.exp(afterCount));
          }
        });
    return sum[0];
  }

  @Test
  void aSimulationFeedsOnItsOwnCounts() {
    double[][] cells = new double[2][2];
    NETWORK.forEachCell(
        (slice, source, target, count) -> {
          if (slice > 0) {
            cells[Math.min(1, NETWORK.count(slice - 1, source, target))][Math.min(1, count)]++;
          }
        });
    assertThat(cells[0][0] / (cells[0][0] + cells[0][1])).isCloseTo(ZERO_AFTER_ZERO, within(0.12));
    assertThat(cells[1][0] / (cells[1][0] + cells[1][1])).isCloseTo(ZERO_AFTER_COUNT, within(0.06));
  }

  @ParameterizedTest
  @ValueSource(strings = {"hmc", "gibbs"})
  void aFitHasTheLikelihoodOfEachCell(String sampler) {
    Fit fit = fit(sampler);
    Draw draw = fit.draw(0, 7);
    double expected = logLikelihood(draw.values("after_zero")[0], draw.values("after_count")[0]);
    assertThat(draw.logLikelihood()).isCloseTo(expected, within(1e-6));
    assertThat(fit.row(0, 7)[fit.variables().indexOf("log_lik")]).isCloseTo(expected, within(1e-6));
    TRUTH.forEach(
        (variable, value) -> {
          Summary summary = fit.summary(variable);
          assertThat(summary.sd()).isLessThan(0.12);
          assertThat(summary.mean()).isCloseTo(value, within(4.5 * summary.sd()));
        });
    // A geometric law has five times the variance of the typical cell's Poisson law.
    assertThat(fit.summary("after_count").sd()).isGreaterThan(0.024);
  }

  @Test
  void aForecastFeedsOnItsOwnCounts() {
    Fit fit = fit("hmc");
    double afterZero = Math.exp(-Math.exp(fit.summary("after_zero").mean()));
    double afterCount = 1 / (1 + Math.exp(fit.summary("after_count").mean()));
    List<Prediction> cells = new ArrayList<>();
    Forecast.of(fit, 2, AnalysisOptions.defaults(), cells::add);

    for (boolean wasZero : new boolean[] {true, false}) {
      double first = wasZero ? afterZero : afterCount;
      double[] expected = {first, first * afterZero + (1 - first) * afterCount};
      for (int step = 0; step < 2; step++) {
        int slice = 8 + step;
        double found =
            cells.stream()
                .filter(cell -> cell.slice() == slice)
                .filter(cell -> (NETWORK.count(7, cell.source(), cell.target()) == 0) == wasZero)
                .mapToDouble(Prediction::zeroProbability)
                .average()
                .orElseThrow();
        assertThat(found).as("step %s", step + 1).isCloseTo(expected[step], within(0.025));
      }
    }
  }
}
