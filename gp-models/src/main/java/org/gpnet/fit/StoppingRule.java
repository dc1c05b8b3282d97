package org.gpnet.fit;

import org.gpnet.fit.internal.blocks.Models;
import org.gpnet.fit.internal.blocks.Work;
import org.gpnet.models.Model;

/** How many draws a fit takes when the user has not said. */
final class StoppingRule {
  /** A costly fit is first looked at after so many draws of each chain. */
  private static final int FIRST_LOOK = 250;

  /** Less {@link Work} than this is not worth a stop for the diagnostics. */
  private static final double COSTLY = 3e9;

  /** Smaller latent spaces are never costly. */
  private static final double FEWEST_CELLS = 2e4;

  private StoppingRule() {}

  static int firstTarget(Model model) {
    return Models.layout(model).positions().isPresent() && Work.ofGradient(model) > FEWEST_CELLS
        ? FIRST_LOOK
        : FitOptions.FIRST_DRAWS;
  }

  /** Whether the draws so far were too cheap to stop for their diagnostics. */
  static boolean goesOnUnseen(Model model, int draws, long gradients) {
    return draws < FitOptions.FIRST_DRAWS && Work.ofGradient(model) * (double) gradients < COSTLY;
  }

  /** The draws of each chain to go on to; as many as now if there is no need or no hope. */
  static int nextTarget(Fit fit, double bytesPerDraw) {
    int draws = fit.drawsPerChain();
    if (fit.hasConverged()) {
      return draws;
    }
    boolean isLimited = Models.layout(fit.model()).positions().isPresent();
    double workPerDraw = Work.ofGradient(fit.model()) * (double) fit.gradients() / draws;
    return nextTarget(
        draws,
        fit.convergence().needed(draws),
        MemoryNeed.affordableDraws(bytesPerDraw, fit.options().chains()),
        isLimited ? Work.MOST / workPerDraw : Double.POSITIVE_INFINITY);
  }

  /** From the draws so far, those needed, and the most that memory and work allow. */
  static int nextTarget(int draws, double needed, double byMemory, double byWork) {
    // However costly a fit is, it does not give up just short of its goal.
    int always = FitOptions.FIRST_DRAWS * (needed <= 2 * FitOptions.FIRST_DRAWS ? 2 : 1);
    double most = Math.min(byMemory, Math.max(always, byWork));
    // The first diagnostics are rough, and get the benefit of the doubt where that costs little.
    boolean isCheap = draws <= FitOptions.FIRST_DRAWS && byWork > FitOptions.MOST_DRAWS;
    boolean hopeless = needed > (isCheap ? 8 : 2) * Math.max(most, 2 * FitOptions.FIRST_DRAWS);
    if (draws + 100 > most || hopeless) {
      return draws;
    }
    double wanted = Math.max(1.5 * draws, Math.min(2.0 * draws, needed));
    return (int) Math.min(100 * Math.floor(most / 100), 100 * Math.ceil(wanted / 100));
  }
}
