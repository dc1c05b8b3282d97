package org.gpnet.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.gpnet.fit.internal.blocks.Models;
import org.gpnet.mcmc.Parallel;
import org.gpnet.models.Draw;
import org.gpnet.models.Model;
import org.gpnet.models.internal.Layout;
import org.gpnet.models.internal.ModelParts;
import org.gpnet.models.internal.families.GpLaw;
import org.gpnet.models.internal.likelihood.CellLayout;
import org.gpnet.models.internal.likelihood.Effects;
import org.gpnet.models.internal.likelihood.LatentRates;
import org.gpnet.models.internal.likelihood.Posterior;
import org.gpnet.models.internal.math.Loops;
import org.gpnet.models.internal.math.Vectors;
import org.gpnet.network.Network;
import org.jspecify.annotations.Nullable;

/** The log-likelihood at the posterior means of the log means and of the dispersion. */
final class DevianceAtMeans {
  /** With latent values the means come from some draws, which takes p_D/draws off p_D. */
  private static final int MOST_DRAWS = 200;

  private static final int LEAST_DRAWS = 40;
  private static final double CELL_BUDGET = 2e7;

  /** With more cells a likelihood that skips its zeros does so here too. */
  private static final double MOST_CELLS = 2e6;

  private final Model model;
  private final Draw atMeans;
  private final List<Draw> draws;

  DevianceAtMeans(Fit fit, Columns columns, int drawCount) {
    this.model = fit.model();
    this.atMeans = atMeans(fit, columns);
    this.draws = new ArrayList<>(fit.someDraws(drawCount));
  }

  static double logLikelihood(Fit fit, Columns columns, @Nullable Positions positions) {
    Model model = fit.model();
    if (columns.latentSize == 0) {
      return at(model, atMeans(fit, columns).point());
    }
    Network network = model.network();
    double cells = Math.pow(network.nodeCount(), 2) * network.sliceCount() / 2;
    int count = (int) Math.max(LEAST_DRAWS, Math.min(MOST_DRAWS, CELL_BUDGET / cells));
    DevianceAtMeans deviance = new DevianceAtMeans(fit, columns, count);
    return cells > MOST_CELLS && CellLayout.isSparse(Models.parts(model))
        ? deviance.skippingZeros(positions)
        : deviance.overEveryCell();
  }

  private static Draw atMeans(Fit fit, Columns columns) {
    double[] means = new double[columns.names.size()];
    Arrays.setAll(means, k -> fit.summary(columns.names.get(k)).mean());
    return columns.draw(columns.unpack(means, new float[columns.latentSize]));
  }

  private static double at(Model model, double[] point) {
    Posterior posterior = Models.posterior(model);
    posterior.logDensity(point);
    return posterior.logLikelihood();
  }

  double overEveryCell() {
    double[] bySlice = new double[model.network().sliceCount()];
    Parallel.forEach(
        bySlice.length - model.firstSlice(),
        k ->
            model
                .network()
                .forEachCell(
                    model.firstSlice() + k,
                    (slice, source, target, count) ->
                        bySlice[slice] += ofCell(slice, source, target, count)));
    return Vectors.sum(bySlice);
  }

  private double ofCell(int slice, int source, int target, int count) {
    if (count == Network.MISSING) {
      return 0;
    }
    double sum = 0;
    for (Draw draw : draws) {
      sum += draw.logMean(slice, source, target);
    }
    return atMeans.law(slice, source, target).logProbability(count, sum / draws.size());
  }

  /**
   * The mean squared distance of two nodes is that of their means plus both their variances, less
   * twice their covariance. For the zeros this leaves out the last, which a pair without counts
   * hardly has, and so their rates can be summed at once.
   */
  double skippingZeros(@Nullable Positions positions) {
    double[] point = Vectors.mean(draws.stream().map(Draw::point).toList());
    if (positions == null) {
      return at(model, point);
    }
    if (!(atMeans.law() instanceof GpLaw law && law.theta() >= 0)) {
      return overEveryCell();
    }
    ModelParts parts = Models.parts(model);
    Layout layout = parts.layout();
    double[][][] values = layout.newValues();
    layout.toValues(point, values);
    Effects effects = new Effects(parts.network(), true);
    effects.set(parts, values, 0);
    Layout.Block block = layout.positions().orElseThrow();
    double[] paths = block.of(values);
    double[] bySlice = new double[parts.network().sliceCount()];
    Parallel.forEach(
        bySlice.length - model.firstSlice(),
        k -> {
          int slice = model.firstSlice() + k;
          for (int node = 0; node < parts.network().nodeCount(); node++) {
            for (int axis = 0; axis < positions.dimensions(); axis++) {
              paths[block.structure().placeOfNode(slice, node) + axis] =
                  positions.mean(slice, node, axis);
              effects.sourceIn[slice][node] -= positions.covariance(slice, node, axis, axis);
              effects.targetIn[slice][node] -= positions.covariance(slice, node, axis, axis);
            }
          }
          LatentRates rates =
              new LatentRates(
                  parts.network(), positions.dimensions(), slice, slice + 1, Loops.best());
          rates.load(slice, effects, law.logRateShift(), paths);
          bySlice[slice] = -rates.addAll();
          parts
              .network()
              .forEachEntry(
                  slice,
                  (same, source, target, count) ->
                      bySlice[slice] +=
                          rates.rate(source, target) + ofCell(slice, source, target, count));
        });
    return Vectors.sum(bySlice);
  }
}
