package org.gpnet.models.internal;

import java.util.Arrays;
import org.apache.commons.rng.UniformRandomProvider;
import org.gpnet.mcmc.Streams;
import org.gpnet.models.internal.math.Vectors;
import org.gpnet.models.spi.Distance;

/**
 * The motions of all positions that leave a distance as it is. They are found by trial, so the
 * author of a distance need not declare them, and cannot declare them wrongly.
 *
 * @param translation shifts
 * @param rotation rotations and reflections about the origin
 */
public record Symmetry(boolean translation, boolean rotation) {
  public static Symmetry of(Distance distance, int dimensions) {
    UniformRandomProvider random = Streams.of(0).next();
    boolean translation = true;
    boolean rotation = true;
    for (int trial = 0; trial < 24; trial++) {
      double sd = Math.pow(2, trial % 8 - 4);
      double[] x = draw(dimensions, sd, random);
      double[] y = draw(dimensions, sd, random);
      double[] direction = draw(dimensions, sd, random);
      double value = distance.between(x, y);
      translation &= isClose(value, distance.between(shift(x, direction), shift(y, direction)));
      // Reflections generate every orthogonal matrix.
      rotation &= isClose(value, distance.between(reflect(x, direction), reflect(y, direction)));
    }
    return new Symmetry(translation, rotation);
  }

  private static double[] draw(int dimensions, double sd, UniformRandomProvider random) {
    double[] point = new double[dimensions];
    Streams.fillGaussian(random, point);
    Vectors.scale(point, sd);
    return point;
  }

  private static boolean isClose(double one, double other) {
    return Math.abs(one - other) <= 1e-10 * (1 + Math.abs(one));
  }

  private static double[] shift(double[] point, double[] by) {
    double[] moved = new double[point.length];
    Arrays.setAll(moved, k -> point[k] + by[k]);
    return moved;
  }

  private static double[] reflect(double[] point, double[] normal) {
    double share = 2 * Vectors.dot(point, normal) / Vectors.dot(normal, normal);
    double[] moved = new double[point.length];
    Arrays.setAll(moved, k -> point[k] - share * normal[k]);
    return moved;
  }
}
