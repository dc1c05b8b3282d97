package org.gpnet.models.spi;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.apache.commons.rng.UniformRandomProvider;
import org.gpnet.mcmc.Streams;
import org.gpnet.models.internal.math.Vectors;
import org.gpnet.network.BadInputException;

/**
 * The motions of all positions that leave a distance as it is. Shifts and rotations are found by
 * trial, so the author of a distance need not declare them.
 *
 * @param translation shifts
 * @param rotation rotations and reflections about the origin
 * @param declared those of {@link Distance#symmetries}
 */
public record Symmetry(boolean translation, boolean rotation, List<Distance.Motion> declared) {
  private static final int TRIALS = 24;

  /** A curved motion rounds more than a shift does. */
  private static final double DECLARED_TOLERANCE = 1e-7;

  /** Copies the list. */
  public Symmetry {
    declared = List.copyOf(declared);
  }

  /** Refuses, with a {@link BadInputException}, a declared motion that changes the distance. */
  public static Symmetry of(Distance distance, int dimensions) {
    UniformRandomProvider random = Streams.of(0).next();
    boolean translation = true;
    boolean rotation = true;
    for (int trial = 0; trial < TRIALS; trial++) {
      double sd = Math.pow(2, trial % 8 - 4);
      double[] x = draw(dimensions, sd, random);
      double[] y = draw(dimensions, sd, random);
      double[] direction = draw(dimensions, sd, random);
      double value = distance.between(x, y);
      translation &=
          isClose(value, distance.between(shift(x, direction), shift(y, direction)), 1e-10);
      // Reflections generate every orthogonal matrix.
      rotation &=
          isClose(value, distance.between(reflect(x, direction), reflect(y, direction)), 1e-10);
    }
    return new Symmetry(translation, rotation, declaredBy(distance, dimensions));
  }

  /** The declared motions, each tried on pairs of points near and far. */
  static List<Distance.Motion> declaredBy(Distance distance, int dimensions) {
    List<Distance.Motion> motions = new ArrayList<>();
    for (Distance.Motion motion : distance.symmetries(dimensions)) {
      motions.add(motion);
      UniformRandomProvider random = Streams.of(0).next();
      for (int trial = 0; trial < TRIALS; trial++) {
        double sd = Math.pow(2, trial % 5 - 3);
        double[] x = draw(dimensions, sd, random);
        double[] y = draw(dimensions, sd, random);
        double amount = random.nextDouble(-1, 1);
        double before = distance.between(x, y);
        double[] still = x.clone();
        motion.move(still, 0);
        for (int k = 0; k < dimensions; k++) {
          if (!isClose(x[k], still[k], DECLARED_TOLERANCE)) {
            throw refusal(motions.size(), "moves a point by an amount of zero");
          }
        }
        motion.move(x, amount);
        motion.move(y, amount);
        double after = distance.between(x, y);
        if (!isClose(before, after, DECLARED_TOLERANCE)) {
          throw refusal(
              motions.size(),
              String.format(
                  Locale.ROOT,
                  "is none: an amount of %.3g changes a distance from %.8g to %.8g",
                  amount,
                  before,
                  after));
        }
      }
    }
    return motions;
  }

  private static BadInputException refusal(int number, String cause) {
    return new BadInputException("symmetry " + number + " that the distance declares " + cause);
  }

  private static double[] draw(int dimensions, double sd, UniformRandomProvider random) {
    double[] point = new double[dimensions];
    Streams.fillGaussian(random, point);
    Vectors.scale(point, sd);
    return point;
  }

  private static boolean isClose(double one, double other, double tolerance) {
    return Math.abs(one - other) <= tolerance * (1 + Math.abs(one));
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
