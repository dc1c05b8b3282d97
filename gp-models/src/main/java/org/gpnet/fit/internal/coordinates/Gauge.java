package org.gpnet.fit.internal.coordinates;

import org.apache.commons.rng.UniformRandomProvider;
import org.gpnet.mcmc.Chart;

/**
 * Pins a motion that the likelihood cannot see, since a fixed metric needs things in a fixed place.
 * It changes the density but not the law of anything that the motion leaves alone.
 */
interface Gauge extends Chart {
  /** Gives a point the motion that an exact draw under this gauge would have. */
  void redraw(double[] point, UniformRandomProvider random);

  /** Gives typical values to the coordinates that it has beyond the model's. */
  default void complete(double[] point) {}

  @Override
  default void inverse(double[] point) {}
}
