package org.gpnet.theory.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.gpnet.mcmc.Streams;
import org.nd4j.linalg.api.ndarray.INDArray;

/** Both ends of the spectrum of a symmetric matrix, from a few dozen products with vectors. */
public final class Lanczos {
  private static final int STEPS_BETWEEN_TESTS = 8;

  private final List<double[]> basis;
  private final EigenDecomposition projected;

  private Lanczos(List<double[]> basis, double[] diagonal, double[] beside) {
    this.basis = basis;
    this.projected =
        new EigenDecomposition(
            Arrays.copyOf(diagonal, basis.size()), Arrays.copyOf(beside, basis.size() - 1));
  }

  /**
   * Iterates until the residuals are under this share of the radius. The matrix is in column order.
   */
  public static Lanczos of(INDArray matrix, double tolerance) {
    int size = matrix.rows();
    double[] diagonal = new double[size];
    double[] beside = new double[size];
    // Positive, to lie near a leading vector; and irregular, to miss no other.
    double[] next = Streams.of(0).next().doubles(size).toArray();
    double length = MathArrays.safeNorm(next);
    double scale = 0;
    List<double[]> basis = new ArrayList<>();
    for (int step = 0; ; step++) {
      basis.add(MathArrays.scale(1 / length, next));
      next = Matrices.times(matrix, basis.get(step));
      diagonal[step] = Vectors.dot(next, basis.get(step));
      scale = Math.max(scale, MathArrays.safeNorm(next));
      orthogonalise(next, basis);
      orthogonalise(next, basis);
      length = MathArrays.safeNorm(next);
      beside[step] = length;
      boolean exhausted = step + 1 == size || length <= 1e-13 * scale;
      if (exhausted || (step + 1) % STEPS_BETWEEN_TESTS == 0) {
        Lanczos result = new Lanczos(basis, diagonal, beside);
        if (exhausted || result.isSettled(length, tolerance)) {
          return result;
        }
      }
    }
  }

  public double radius() {
    return Math.max(
        Math.abs(projected.getRealEigenvalue(0)),
        Math.abs(projected.getRealEigenvalue(basis.size() - 1)));
  }

  /** The unit eigenvector of the greatest eigenvalue, with a positive sum. */
  public double[] leadingVector() {
    double[] vector = new double[basis.get(0).length];
    double[] weights = projected.getEigenvector(0).toArray();
    for (int step = 0; step < weights.length; step++) {
      Vectors.addScaled(vector, weights[step], basis.get(step));
    }
    return StatUtils.sum(vector) < 0 ? MathArrays.scale(-1, vector) : vector;
  }

  /** The lower end need not converge when it is clearly nearer to zero than the upper. */
  private boolean isSettled(double length, double tolerance) {
    int last = basis.size() - 1;
    double upperResidual = Math.abs(length * projected.getEigenvector(0).getEntry(last));
    double lowerResidual = Math.abs(length * projected.getEigenvector(last).getEntry(last));
    double lowerReach = Math.abs(projected.getRealEigenvalue(last)) + lowerResidual;
    return upperResidual <= tolerance * radius()
        && (lowerResidual <= tolerance * radius()
            || 1.5 * lowerReach < projected.getRealEigenvalue(0));
  }

  private static void orthogonalise(double[] vector, List<double[]> basis) {
    for (double[] direction : basis) {
      Vectors.addScaled(vector, -Vectors.dot(vector, direction), direction);
    }
  }
}
