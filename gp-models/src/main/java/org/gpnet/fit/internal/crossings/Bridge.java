package org.gpnet.fit.internal.crossings;

import java.util.function.Function;
import org.apache.commons.rng.UniformRandomProvider;
import org.gpnet.mcmc.Kernel;
import org.gpnet.mcmc.SmoothDensity;
import org.gpnet.models.internal.math.Vectors;

/**
 * Takes a position z from one mode to another, without passing the valley between them.
 *
 * <p>The bare shift to z + Δ would be rejected, since the modes differ in shape too. So z first
 * moves under π(z)^(1 − λ) π(z + Δ)^λ while λ rises in stages from 0 to 1. In each of these
 * densities the two modes lie on top of each other. The weight of that annealing then decides on
 * acceptance, which keeps the move exact (Karagiannis and Andrieu 2013, "Annealed importance
 * sampling reversible jump MCMC algorithms"). For one thread.
 */
public final class Bridge {
  private final SmoothDensity density;
  private final Kernel kernel;
  private final double[] shift;
  private final double[] shifted;
  private final double[] shiftedGradient;

  /** λ. */
  private double progress;

  /** log π(z + Δ) − log π(z), where the density was last taken. */
  private double gap;

  /** All that it has taken so far. */
  long gradients;

  /** The mean over the stages of the last annealing that came to its end. */
  double acceptance;

  /** The kernel that is made for a density must be reversible. */
  public Bridge(SmoothDensity density, int dimension, Function<SmoothDensity, Kernel> kernel) {
    this.density = density;
    this.shift = new double[dimension];
    this.shifted = new double[dimension];
    this.shiftedGradient = new double[dimension];
    this.kernel = kernel.apply(new Blend());
  }

  /** Now and then tries to take the position to the other mode. Returns the gradients taken. */
  public int cross(Crossing crossing, double[] position, UniformRandomProvider random) {
    boolean isInSecond = crossing.modes().isInSecond(position);
    double there = isInSecond ? crossing.fromSecond() : crossing.fromFirst();
    double back = isInSecond ? crossing.fromFirst() : crossing.fromSecond();
    if (random.nextDouble() >= there) {
      return 0;
    }
    long before = gradients;
    double[] moved = position.clone();
    double logWeight = anneal(crossing.modes(), crossing.stages(), moved, random);
    if (random.nextDouble() < Math.exp(logWeight) * back / there) {
      Vectors.copy(moved, position);
    }
    return (int) (gradients - before);
  }

  /**
   * Moves the position to the other mode. The mean of the weights is the ratio of the two masses.
   *
   * @return the log weight, or −∞ if the position does not arrive
   */
  double anneal(ModePair modes, int stages, double[] position, UniformRandomProvider random) {
    boolean beganInSecond = modes.isInSecond(position);
    Vectors.copy(modes.shift, shift);
    Vectors.scale(shift, beganInSecond ? -1 : 1);
    double logWeight = 0;
    double acceptances = 0;
    progress = 0;
    for (int stage = 1; stage <= stages + 1; stage++) {
      double before = progress;
      // Short strides at the two ends, where the other mode's density is furthest off.
      progress = (1 - Math.cos(Math.PI * stage / (stages + 1))) / 2;
      kernel.init(position);
      logWeight += (progress - before) * gap;
      if (!Double.isFinite(logWeight)) {
        return Double.NEGATIVE_INFINITY;
      }
      if (stage <= stages) {
        acceptances += kernel.step(position, random).acceptance();
      }
    }
    acceptance = acceptances / stages;
    Vectors.addScaled(position, 1, shift);
    return modes.isInSecond(position) == beganInSecond ? Double.NEGATIVE_INFINITY : logWeight;
  }

  /** The density at the current λ. */
  private final class Blend implements SmoothDensity {
    @Override
    public double logDensity(double[] position, double[] gradient) {
      double here = density.logDensity(position, gradient);
      gap = density.logDensity(shifted(position), shiftedGradient) - here;
      blend(gradient);
      return Double.isFinite(gap) ? here + progress * gap : Double.NEGATIVE_INFINITY;
    }

    @Override
    public boolean gradient(double[] position, double[] gradient) {
      boolean isInside =
          density.gradient(position, gradient)
              && density.gradient(shifted(position), shiftedGradient);
      blend(gradient);
      return isInside;
    }

    private double[] shifted(double[] position) {
      Vectors.copy(position, shifted);
      Vectors.addScaled(shifted, 1, shift);
      return shifted;
    }

    private void blend(double[] gradient) {
      gradients += 2;
      Vectors.scale(gradient, 1 - progress);
      Vectors.addScaled(gradient, progress, shiftedGradient);
    }
  }
}
