package org.gpnet.fit;

import org.gpnet.fit.internal.blocks.Models;
import org.gpnet.models.Model;
import org.gpnet.models.internal.likelihood.CellLayout;

/**
 * How many draws a fit takes when the user has not said. It counts work and not time, so that a
 * seed always gives the same draws.
 */
final class StoppingRule {
  /** A costly fit is first looked at after so many draws of each chain. */
  private static final int FIRST_LOOK = 250;

  /** Work is counted in cells × gradients. A core does some 10⁸ of them in a second. */
  private static final double COSTLY = 3e9;

  /** Chains that disagree are not taken beyond this much work. */
  private static final double MOST_WORK = 1.2e11;

  /** Smaller latent spaces are never costly. */
  private static final double FEWEST_CELLS = 2e4;

  private StoppingRule() {}

  static int firstTarget(Model model) {
    return Models.layout(model).positions().isPresent() && cells(model) > FEWEST_CELLS
        ? FIRST_LOOK
        : FitOptions.FIRST_DRAWS;
  }

  /** Whether the draws so far were too cheap to stop for their diagnostics. */
  static boolean goesOnUnseen(Model model, int draws, long gradients) {
    return draws < FitOptions.FIRST_DRAWS && cells(model) * (double) gradients < COSTLY;
  }

  /** The draws of each chain to go on to; as many as now if there is no need or no hope. */
  static int nextTarget(Fit fit, double bytesPerDraw) {
    int draws = fit.drawsPerChain();
    double most = MemoryNeed.affordableDraws(bytesPerDraw, fit.options().chains());
    if (Models.layout(fit.model()).positions().isPresent()) {
      double workPerDraw = cells(fit.model()) * (double) fit.gradients() / draws;
      most = Math.min(most, Math.max(FitOptions.FIRST_DRAWS, MOST_WORK / workPerDraw));
    }
    double needed = fit.convergence().needed(draws);
    // The first diagnostics of a slow sampler are rough, and get the benefit of the doubt.
    boolean hopeless = needed > (draws > FitOptions.FIRST_DRAWS ? 2 : 8) * most;
    if (fit.hasConverged() || draws + 100 > most || hopeless) {
      return draws;
    }
    double wanted = Math.max(1.5 * draws, Math.min(2.0 * draws, needed));
    return (int) Math.min(100 * Math.floor(most / 100), 100 * Math.ceil(wanted / 100));
  }

  /** What a gradient costs. In a sparse network that is far less than its cells. */
  private static double cells(Model model) {
    return CellLayout.cellsOfSameCost(Models.parts(model));
  }
}
