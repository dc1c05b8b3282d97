package org.gpnet.fit;

import org.gpnet.fit.internal.blocks.Models;
import org.gpnet.models.Model;
import org.gpnet.models.internal.likelihood.Posterior;
import org.gpnet.network.BadInputException;
import org.jspecify.annotations.Nullable;

/**
 * Whether the sampler of this release understands a checkpoint: each chain that it rebuilds must
 * stand at that chain's last stored draw.
 */
final class ResumeCheck {
  private static final double TOLERANCE = 1e-6;

  private ResumeCheck() {}

  static void refuseForeignState(
      Model model, FitOptions options, DrawStore store, Checkpoint checkpoint) {
    Sampler sampler = model.registry().get(Sampler.class, options.sampler());
    Columns columns = new Columns(model);
    Posterior posterior = Models.posterior(model);
    for (int index = 0; index < options.chains(); index++) {
      double[] rebuilt = new double[columns.names.size()];
      try {
        double[] state = checkpoint.tuning.states().get(index).clone();
        Chain chain = sampler.chain(model, checkpoint.tuning.settings(), state);
        posterior.logDensity(chain.point());
        columns.pack(
            chain.point(), posterior.logLikelihood(), rebuilt, new float[columns.latentSize]);
      } catch (RuntimeException e) {
        throw refusal(options, e);
      }
      int draws = checkpoint.progress.get(index).draws();
      if (draws > 0) {
        double[] stored = new double[rebuilt.length];
        store.read(index, draws - 1, stored, new float[0]);
        for (int k = 0; k < stored.length; k++) {
          if (!(Math.abs(rebuilt[k] - stored[k]) <= TOLERANCE * (1 + Math.abs(stored[k])))) {
            throw refusal(options, null);
          }
        }
      }
    }
  }

  private static BadInputException refusal(FitOptions options, @Nullable RuntimeException cause) {
    String message =
        "the saved state does not fit this release's sampler '"
            + options.sampler()
            + "'; resume with the release that began the fit, or fit again";
    return cause == null ? new BadInputException(message) : new BadInputException(message, cause);
  }
}
