package org.gpnet.models.spi;

import java.util.List;

/** A symmetric function d(x, y) of two latent positions, which is taken off the log mean. */
@FunctionalInterface
public interface Distance {
  /** A smooth motion of the latent space, such as a boost of the hyperbolic plane. */
  @FunctionalInterface
  interface Motion {
    /** Moves the point in place, by any real amount. An amount of zero leaves it where it is. */
    void move(double[] point, double amount);

    /**
     * The derivative of the moved point in the amount, at zero; by default a central difference.
     */
    default double[] velocity(double[] point) {
      double[] ahead = point.clone();
      double[] behind = point.clone();
      move(ahead, 1e-5);
      move(behind, -1e-5);
      for (int k = 0; k < point.length; k++) {
        ahead[k] = (ahead[k] - behind[k]) / 2e-5;
      }
      return ahead;
    }
  }

  /** d(x, y). It must not change or keep its arguments. */
  double between(double[] x, double[] y);

  /** Writes the gradient of d(x, y) in x. The default takes central differences. */
  default void gradient(double[] x, double[] y, double[] gradient) {
    double[] moved = x.clone();
    for (int k = 0; k < x.length; k++) {
      moved[k] = x[k] + 1e-6;
      double above = between(moved, y);
      moved[k] = x[k] - 1e-6;
      gradient[k] = (above - between(moved, y)) / 2e-6;
      moved[k] = x[k];
    }
  }

  /**
   * The motions of both positions that leave the distance as it is, other than shifts and rotations
   * about the origin, which gpnet finds by itself. The counts cannot tell them, so they are taken
   * out of the positions that a fit reports.
   */
  default List<Motion> symmetries(int dimensions) {
    return List.of();
  }
}
