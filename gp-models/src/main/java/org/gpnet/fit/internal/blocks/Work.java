package org.gpnet.fit.internal.blocks;

import org.gpnet.models.Model;
import org.gpnet.models.internal.likelihood.CellLayout;

/**
 * What a fit may spend. It is counted in cells × gradients and not in time, so that a seed always
 * gives the same draws. With its jumps, a core does some 10⁸ of them in a second.
 */
public final class Work {
  /** Chains of a latent space that disagree are not taken beyond this. */
  public static final double MOST = 1.2e11;

  private Work() {}

  /** In a sparse network that is far less than its cells. */
  public static double ofGradient(Model model) {
    return CellLayout.cellsOfSameCost(Models.parts(model));
  }
}
