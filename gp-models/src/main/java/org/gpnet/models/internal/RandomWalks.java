package org.gpnet.models.internal;

import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.AhrensDieterMarsagliaTsangGammaSampler;
import org.gpnet.models.spi.Structure;

/** The inverse gamma law of the step variance of random walks, given their paths. */
public final class RandomWalks {
  private RandomWalks() {}

  /** The shape a + steps/2, for a path that is so many walks wide. */
  public static double shape(Structure.StepVariance prior, double[] path, int width) {
    return prior.shape() + (path.length - width) / 2.0;
  }

  /** The scale b + Σ step²/2. */
  public static double scale(Structure.StepVariance prior, double[] path, int width) {
    double squares = 0;
    for (int k = width; k < path.length; k++) {
      squares += (path[k] - path[k - width]) * (path[k] - path[k - width]);
    }
    return prior.scale() + squares / 2;
  }

  public static double inverseGamma(double shape, double scale, UniformRandomProvider random) {
    return scale / AhrensDieterMarsagliaTsangGammaSampler.of(random, shape, 1).sample();
  }
}
