package org.gpnet.models.internal.terms;

import java.util.List;
import org.gpnet.models.spi.Dynamics;
import org.gpnet.models.spi.ModelContext;
import org.gpnet.models.spi.Term;
import org.gpnet.models.spi.Terms;

/**
 * The three models of Carallo, Casarin and Peruzzi, <i>Generalized Poisson Dynamic Network
 * Models</i>.
 */
public enum PaperModel implements Dynamics {
  /** M1: log μ_ijt = α_i + α_j + f_t, where Σα = 0 and f is a random walk. */
  FACTOR {
    @Override
    public List<Term> terms(ModelContext context) {
      return List.of(Terms.centredNodeEffects(context), Terms.freeWalk(context));
    }
  },

  /** M2: log μ_ijt = α_i + α_j + Σ_ℓ δ_ℓ log ỹ_{t−ℓ}, where Σα = 0 and ỹ is the mean count. */
  AUTOREGRESSIVE {
    @Override
    public List<Term> terms(ModelContext context) {
      return List.of(
          Terms.centredNodeEffects(context),
          new Autoregression(context, 0, Intercept.isNeededBesideLags(context.spec()), "f"));
    }
  },

  /** M3: log μ_ijt = α_i + α_j + f_t − d(x_it, x_jt), where Σf = 0 and f and x are random walks. */
  LATENT_SPACE {
    @Override
    public List<Term> terms(ModelContext context) {
      return List.of(
          Terms.freeNodeEffects(context), Terms.centredWalk(context), Terms.latentSpace(context));
    }
  }
}
