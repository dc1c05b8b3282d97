package org.gpnet.mcmc;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * Learns a {@link LowRankMetric} for a density whose coordinates are already near unit scale. Its
 * directions are the extreme eigenvectors of the curvature, averaged over some positions. The
 * iteration of Lanczos (1950) never forms the matrix: its product with a vector is a difference of
 * gradients.
 */
public final class LanczosCurvature {
  private static final double STEP = 1e-4;

  /** A direction whose precision lies between these is not worth its cost in every step. */
  private static final double SOFT = 0.4;

  private static final double STIFF = 2.5;

  private final List<? extends SmoothDensity> densities;
  private final List<double[]> positions;
  private final List<double[]> gradients = new ArrayList<>();
  private final List<double[]> basis = new ArrayList<>();
  private final InnerProduct product;

  /** The densities are copies of one, for as many threads. */
  public LanczosCurvature(
      List<? extends SmoothDensity> densities, List<double[]> positions, InnerProduct product) {
    this.product = product;
    this.densities = densities;
    this.positions = positions;
    for (double[] position : positions) {
      double[] gradient = new double[position.length];
      densities.get(0).gradient(position, gradient);
      gradients.add(gradient);
    }
  }

  /**
   * The metric after so many steps, with at most {@code rank} directions.
   *
   * @param leastPrecision for a direction, as a guard where the curvature is flat or negative
   */
  public LowRankMetric metric(
      int steps,
      int rank,
      ToDoubleFunction<double[]> leastPrecision,
      UniformRandomProvider random,
      Monitor monitor) {
    basis.clear();
    int size = Math.min(steps, positions.get(0).length);
    double[] diagonal = new double[size];
    double[] links = new double[size];
    double[] next = randomDirection(random);
    for (int k = 0; k < size; k++) {
      monitor.checkCancelled();
      basis.add(next);
      next = multiply(next);
      diagonal[k] = product.dot(next, basis.get(k));
      links[k] = orthonormalise(next);
      if (!(links[k] > 1e-6) && k + 1 < size) {
        links[k] = 0;
        next = randomDirection(random);
      }
    }
    EigenDecomposition ritz = new EigenDecomposition(diagonal, Arrays.copyOf(links, size - 1));
    double[] values = ritz.getRealEigenvalues();
    List<Integer> order = new ArrayList<>();
    for (int k = 0; k < size; k++) {
      // A vector that has not converged is tied to the rest, which stiffens it by its residual.
      values[k] =
          Math.abs(values[k])
              + Math.pow(links[size - 1] * ritz.getEigenvector(k).getEntry(size - 1), 2);
      if (values[k] > STIFF || values[k] < SOFT) {
        order.add(k);
      }
    }
    order.sort(Comparator.comparingDouble(k -> -Math.abs(Math.log(values[k]))));
    List<double[]> directions = new ArrayList<>();
    double[] precisions = new double[Math.min(rank, order.size())];
    for (int k = 0; k < precisions.length; k++) {
      directions.add(combine(ritz.getEigenvector(order.get(k)).toArray()));
      double least = Math.min(1, leastPrecision.applyAsDouble(directions.get(k)));
      precisions[k] = Math.max(values[order.get(k)], least);
    }
    return new LowRankMetric(directions, precisions, product);
  }

  private double[] multiply(double[] direction) {
    List<double[]> shares = Parallel.map(densities.size(), share -> multiply(direction, share));
    double[] mean = new double[direction.length];
    for (double[] share : shares) {
      Phase.addScaled(mean, 1.0 / positions.size(), share);
    }
    return mean;
  }

  private double[] multiply(double[] direction, int share) {
    double[] sum = new double[direction.length];
    double[] gradient = new double[direction.length];
    for (int k = share; k < positions.size(); k += densities.size()) {
      double[] moved = positions.get(k).clone();
      Phase.addScaled(moved, STEP, direction);
      if (densities.get(share).gradient(moved, gradient)) {
        Phase.addScaled(gradient, -1, gradients.get(k));
        Phase.addScaled(sum, -1 / STEP, gradient);
      } else {
        Phase.addScaled(sum, 1, direction);
      }
    }
    return sum;
  }

  private double[] randomDirection(UniformRandomProvider random) {
    double[] direction = new double[positions.get(0).length];
    Streams.fillGaussian(random, direction);
    orthonormalise(direction);
    return direction;
  }

  /** Twice over, since the metric is right only for directions that are truly orthonormal. */
  private double orthonormalise(double[] vector) {
    for (int pass = 0; pass < 2; pass++) {
      for (double[] earlier : basis) {
        Phase.addScaled(vector, -product.dot(earlier, vector), earlier);
      }
    }
    double length = Math.sqrt(product.dot(vector, vector));
    Phase.scale(vector, 1 / length);
    return length;
  }

  private double[] combine(double[] weights) {
    double[] sum = new double[positions.get(0).length];
    for (int k = 0; k < weights.length; k++) {
      Phase.addScaled(sum, weights[k], basis.get(k));
    }
    return sum;
  }
}
