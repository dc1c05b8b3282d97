package org.gpnet.fit.internal.coordinates;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.rng.UniformRandomProvider;
import org.gpnet.fit.internal.blocks.Models;
import org.gpnet.fit.internal.blocks.ParameterBlocks;
import org.gpnet.fit.internal.search.Starts;
import org.gpnet.mcmc.Chart;
import org.gpnet.mcmc.ChartedDensity;
import org.gpnet.mcmc.Monitor;
import org.gpnet.mcmc.Streams;
import org.gpnet.models.Designs;
import org.gpnet.models.Extended;
import org.gpnet.models.Model;
import org.gpnet.models.ModelSpec;
import org.gpnet.models.internal.Layout;
import org.gpnet.models.internal.likelihood.Posterior;
import org.gpnet.models.internal.math.Vectors;
import org.gpnet.models.spi.Structure;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The charts against finite differences, on counts so large that every one of them is in use. */
class ChartTest {
  private static Model largeCounts(String distance, int dimensions, UniformRandomProvider random) {
    ModelSpec spec =
        Designs.tame(distance, "over").withDimensions(dimensions).withPrior("alpha.mean", 4);
    Model design = Model.of(Designs.ragged(8, 3, false), spec.withPrior("sigma2_x.scale", 0.6));
    return design.on(design.drawPrior(random).simulate(random));
  }

  @ParameterizedTest
  @CsvSource({"squared-euclidean, 2", "euclidean, 3", "inner-product, 2"})
  void gradientsJacobiansAndInversesAreRight(String distance, int dimensions) {
    UniformRandomProvider random = Streams.of(1).next();
    Model model = largeCounts(distance, dimensions, random);
    ChartedPosterior charted = charted(model);
    assertThat(charted.charts).anyMatch(TurnChart.class::isInstance);
    check(charted, model, random);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "factor+pairs pairs",
        "factor+activity",
        "factor+pairs+activity directed gp-power",
        "factor+pairs+activity two-mode",
        "latent-space+pairs+activity",
        "autoregressive+activity",
        "factor+memory+pairs+activity"
      })
  void soAreThoseOfTheEffects(String words) {
    UniformRandomProvider random = Streams.of(2).next();
    Model design = Extended.tame(words, 6, 5);
    Model model = design.on(design.drawPrior(random).simulate(random));
    check(charted(model), model, random);
  }

  /** Of four shares two are small, and the greatest is the first or another. */
  @ParameterizedTest
  @CsvSource({"-5, -1, -7", "6, 1.5, 5"})
  void soAreThoseOfSmallShares(double second, double third, double fourth) {
    Model model = Extended.tame("factor+memory directed", 6, 5);
    Layout.Block shares = Models.layout(model).effectsOf(Structure.Index.SHARE).get(0);
    UniformRandomProvider random = Streams.of(3).next();
    double[] centre = model.drawPrior(random).point();
    System.arraycopy(new double[] {second, third, fourth}, 0, centre, shares.offset(), 3);
    Posterior posterior = Models.posterior(model);
    ChartedPosterior charted =
        Geometry.forSampling(new ParameterBlocks(model), List.of(centre), posterior)
            .density(posterior);
    check(charted, model, random);
    assertThat(charted.charts).anyMatch(SharesChart.class::isInstance);
  }

  private static ChartedPosterior charted(Model model) {
    return new Starts(model, 1, 2, Streams.of(1), Monitor.SILENT)
        .geometry()
        .density(Models.posterior(model));
  }

  private static void check(ChartedPosterior charted, Model model, UniformRandomProvider random) {
    ChartedDensity density = charted.density;
    Posterior posterior = Models.posterior(model);

    double[] offsets = new double[2];
    for (int trial = 0; trial < offsets.length; trial++) {
      double[] position = new double[new ParameterBlocks(model).dimension];
      Streams.fillGaussian(random, position);
      double[] gradient = new double[position.length];
      double value = density.logDensity(position, gradient);
      assertThat(gradient).containsExactly(Designs.differences(density, position), within(2e-3));

      double[] point = density.toPoint(position);
      assertThat(density.toPosition(point)).containsExactly(position, within(1e-7));
      offsets[trial] = value - posterior.logDensity(point) - logJacobian(density, position);
      for (Chart chart : charted.charts) {
        offsets[trial] -=
            chart instanceof RotationGauge || chart instanceof TranslationGauge
                ? chart.forward(point)
                : 0;
      }
    }
    // The law of the auxiliary coordinates adds to the density too; the invariance test holds it.
    if (charted.charts.stream().noneMatch(CentredPathsChart.class::isInstance)) {
      assertThat(offsets[1])
          .as("the constant Jacobian of the whitening")
          .isCloseTo(offsets[0], within(1e-5));
    }
  }

  private static double logJacobian(ChartedDensity density, double[] position) {
    double[][] rows = new double[position.length][];
    for (int k = 0; k < rows.length; k++) {
      double[] moved = position.clone();
      moved[k] += 1e-4;
      rows[k] = density.toPoint(moved);
      moved[k] -= 2e-4;
      Vectors.addScaled(rows[k], -1, density.toPoint(moved));
    }
    var upper = new LUDecomposition(MatrixUtils.createRealMatrix(rows), 0).getU();
    return IntStream.range(0, rows.length)
        .mapToDouble(k -> Math.log(Math.abs(upper.getEntry(k, k))))
        .sum();
  }
}
