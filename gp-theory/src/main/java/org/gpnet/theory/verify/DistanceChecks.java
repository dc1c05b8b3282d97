package org.gpnet.theory.verify;

import static org.gpnet.theory.verify.Checklist.isClose;
import static org.gpnet.theory.verify.Checklist.require;

import java.util.Arrays;
import java.util.function.BiConsumer;
import java.util.function.DoubleSupplier;
import org.apache.commons.math3.util.MathArrays;
import org.apache.commons.rng.UniformRandomProvider;
import org.gpnet.mcmc.Streams;
import org.gpnet.models.spi.Distance;
import org.gpnet.models.spi.Symmetry;

/** A distance on its own, at random pairs of points near and far. */
record DistanceChecks(Distance distance, int dimensions, long seed) {
  private static final int PAIRS = 200;

  void addTo(Checklist list) {
    if (list.run("distance value", () -> onPairs(this::value, "finite and repeatable"))) {
      list.run("distance symmetry", () -> onPairs(this::symmetry, "d(x, y) = d(y, x)"));
      list.run("distance gradient", () -> onPairs(this::gradient, "matches finite differences"));
      list.run("distance motions", this::motions);
    }
  }

  private String motions() {
    Symmetry symmetry = Symmetry.of(distance, dimensions);
    for (Distance.Motion motion : symmetry.declared()) {
      onPairs((x, y) -> velocity(motion, x), "");
    }
    return Checklist.text(
        "shifts %s it, rotations %s it, and it keeps the %s symmetries that it declares",
        symmetry.translation() ? "keep" : "change",
        symmetry.rotation() ? "keep" : "change",
        symmetry.declared().size());
  }

  private void velocity(Distance.Motion motion, double[] x) {
    double[] amount = {0};
    for (int k = 0; k < dimensions; k++) {
      int axis = k;
      DoubleSupplier moved =
          () -> {
            double[] point = x.clone();
            motion.move(point, amount[0]);
            return point[axis];
          };
      Slopes.compare(
          motion.velocity(x)[k], moved, amount, 0, 1, "a motion's velocity in x[" + k + "]");
    }
  }

  private String onPairs(BiConsumer<double[], double[]> check, String claim) {
    UniformRandomProvider random = Streams.of(seed).next();
    for (int pair = 0; pair < PAIRS; pair++) {
      double[][] points = new double[2][dimensions];
      for (double[] point : points) {
        Streams.fillGaussian(random, point);
        MathArrays.scaleInPlace(Math.pow(2, 1 - pair % 5), point);
      }
      check.accept(points[0], points[1]);
    }
    return claim + " at " + PAIRS + " pairs of points";
  }

  private void value(double[] x, double[] y) {
    double[][] before = {x.clone(), y.clone()};
    double value = distance.between(x, y);
    require(Arrays.deepEquals(before, new double[][] {x, y}), "between changes its arguments");
    require(
        Double.isFinite(value),
        "between(%s, %s) is %s",
        Arrays.toString(x),
        Arrays.toString(y),
        value);
    require(value == distance.between(x, y), "between gives two values for one pair of points");
    double[] origin = new double[dimensions];
    require(
        Double.isFinite(distance.between(origin, origin)),
        "between is not finite for two points at the origin, where a fit starts");
  }

  private void symmetry(double[] x, double[] y) {
    double forth = distance.between(x, y);
    double back = distance.between(y, x);
    require(isClose(forth, back, 1e-10), "d(x, y) is %.8g, but d(y, x) is %.8g", forth, back);
  }

  private void gradient(double[] x, double[] y) {
    double[][] before = {x.clone(), y.clone()};
    double[] gradient = new double[dimensions];
    double[] reused = new double[dimensions];
    Arrays.fill(reused, 1);
    distance.gradient(x, y, gradient);
    require(Arrays.deepEquals(before, new double[][] {x, y}), "gradient changes x or y");
    for (int k = 0; k < dimensions; k++) {
      Slopes.compare(
          gradient[k], () -> distance.between(x, y), x, k, 1, "the gradient in x[" + k + "]");
    }
    distance.gradient(x, y, reused);
    require(
        Arrays.equals(gradient, reused),
        "gradient must overwrite every element of its array, which does not come empty");
  }
}
