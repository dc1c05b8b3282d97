package org.gpnet.fit.internal.coordinates;

import org.gpnet.fit.internal.blocks.ParameterBlocks;
import org.gpnet.mcmc.Chart;

/**
 * Keeps a climb with latent positions out of underdispersion. At a mode the positions overfit, so ρ
 * is too small there, and chains that start where θ &lt; 0 ends the support can hardly move. If the
 * counts are underdispersed, warm-up finds its way down.
 */
final class DispersionFloor implements Chart {
  /** The ζ of ρ = 1.05. */
  private static final double FLOOR = Math.log(0.8);

  private final int zeta;
  private final double stiffness;
  private double depth;

  DispersionFloor(ParameterBlocks parameters) {
    this.zeta = parameters.zeta;
    // The likelihood pulls ζ down by less than one for each cell.
    this.stiffness = 5.0 * parameters.nodes * parameters.nodes * parameters.slices;
  }

  @Override
  public double forward(double[] point) {
    depth = Math.max(0, FLOOR - point[zeta]);
    return -stiffness * depth * depth / 2;
  }

  @Override
  public void pullBack(double[] gradient) {
    gradient[zeta] += stiffness * depth;
  }

  @Override
  public void inverse(double[] point) {}
}
