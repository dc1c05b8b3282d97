package org.gpnet.fit.internal.blocks;

import org.gpnet.models.Model;
import org.gpnet.models.internal.Layout;
import org.gpnet.models.internal.ModelParts;
import org.gpnet.models.internal.likelihood.Posterior;

/** The inside of a {@link Model}, which its public methods do not show. */
public final class Models {
  private Models() {}

  public static ModelParts parts(Model model) {
    return new ModelParts(
        model.network(), model.terms(), model.dispersion(), model.history(), model.firstSlice());
  }

  public static Layout layout(Model model) {
    return parts(model).layout();
  }

  /** A new posterior, for one thread. */
  public static Posterior posterior(Model model) {
    return (Posterior) model.posterior();
  }
}
