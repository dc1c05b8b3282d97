package org.gpnet.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.gpnet.fit.internal.blocks.Models;
import org.gpnet.mcmc.Parallel;
import org.gpnet.models.Draw;
import org.gpnet.models.Model;
import org.gpnet.models.internal.likelihood.Posterior;
import org.gpnet.models.internal.math.Vectors;
import org.gpnet.network.Network;

/** The log-likelihood at the posterior means of the log means and of the dispersion. */
final class DevianceAtMeans {
  /** With latent values the means come from some draws, which takes p_D/draws off p_D. */
  private static final int MOST_DRAWS = 200;

  private static final int LEAST_DRAWS = 40;
  private static final double CELL_BUDGET = 2e7;

  private DevianceAtMeans() {}

  static double logLikelihood(Fit fit, Columns columns) {
    double[] means = new double[columns.names.size()];
    Arrays.setAll(means, k -> fit.summary(columns.names.get(k)).mean());
    Draw atMeans = columns.unpack(means, new float[columns.latentSize]);
    Model model = fit.model();
    if (columns.latentSize == 0) {
      Posterior posterior = Models.posterior(model);
      posterior.logDensity(atMeans.point());
      return posterior.logLikelihood();
    }
    Network network = model.network();
    double cells = Math.pow(network.nodeCount(), 2) * network.sliceCount() / 2;
    int count = (int) Math.max(LEAST_DRAWS, Math.min(MOST_DRAWS, CELL_BUDGET / cells));
    List<Draw> draws = new ArrayList<>(fit.someDraws(count));
    double[] bySlice = new double[network.sliceCount()];
    Parallel.forEach(
        network.sliceCount() - model.firstSlice(),
        k ->
            network.forEachCell(
                model.firstSlice() + k,
                (slice, source, target, observed) -> {
                  if (observed != Network.MISSING) {
                    double sum = 0;
                    for (Draw draw : draws) {
                      sum += draw.logMean(slice, source, target);
                    }
                    bySlice[slice] +=
                        atMeans
                            .law(slice, source, target)
                            .logProbability(observed, sum / draws.size());
                  }
                }));
    return Vectors.sum(bySlice);
  }
}
