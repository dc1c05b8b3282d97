package org.gpnet.fit;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.gpnet.models.internal.math.Vectors;
import org.gpnet.models.spi.Distance;

/**
 * Brings positions near a reference by the motions that their distance declares. A step is one of
 * Gauss and Newton, with the velocities of the reference, so steps end where no motion of the
 * reference would bring it nearer.
 */
final class DeclaredMotions {
  private static final int MOST_HALVINGS = 6;

  private final List<Distance.Motion> motions;
  private final int dimensions;
  private final double[] reference;

  /** By motion: the least-squares amount is its product with the gap to the reference. */
  private final double[][] weights;

  DeclaredMotions(List<Distance.Motion> motions, int dimensions, double[] reference) {
    this.motions = motions;
    this.dimensions = dimensions;
    this.reference = reference;
    double[][] velocities = new double[reference.length][motions.size()];
    for (int at = 0; at < reference.length; at += dimensions) {
      for (int m = 0; m < motions.size(); m++) {
        double[] velocity =
            motions.get(m).velocity(Arrays.copyOfRange(reference, at, at + dimensions));
        for (int k = 0; k < dimensions; k++) {
          velocities[at + k][m] = velocity[k];
        }
      }
    }
    // The ridge keeps two motions that differ only by rounding from cancelling at a huge amount.
    var matrix = new Array2DRowRealMatrix(velocities, false);
    var squares = matrix.transpose().multiply(matrix);
    double ridge = 1e-9 * squares.getTrace();
    for (int m = 0; m < motions.size(); m++) {
      squares.addToEntry(m, m, ridge);
    }
    this.weights =
        new SingularValueDecomposition(squares).getSolver().solve(matrix.transpose()).getData();
  }

  /** Moves the positions from a place on, and returns the size of the step that was called for. */
  double step(double[] positions, int from) {
    double[] own = Arrays.copyOfRange(positions, from, from + reference.length);
    double[] amounts = amounts(own);
    double size = Vectors.dot(amounts, amounts);
    for (int halvings = 0; halvings < MOST_HALVINGS; halvings++) {
      double[] moved = moved(own, amounts);
      double[] left = amounts(moved);
      if (Vectors.dot(left, left) < size) {
        System.arraycopy(moved, 0, positions, from, moved.length);
        return Math.sqrt(size);
      }
      Vectors.scale(amounts, 0.5);
    }
    return 0;
  }

  private double[] amounts(double[] positions) {
    double[] amounts = new double[weights.length];
    Arrays.setAll(
        amounts, m -> Vectors.dot(weights[m], reference) - Vectors.dot(weights[m], positions));
    return amounts;
  }

  private double[] moved(double[] positions, double[] amounts) {
    double[] moved = new double[positions.length];
    double[] point = new double[dimensions];
    for (int at = 0; at < positions.length; at += dimensions) {
      System.arraycopy(positions, at, point, 0, dimensions);
      for (int m = 0; m < amounts.length; m++) {
        motions.get(m).move(point, amounts[m]);
      }
      System.arraycopy(point, 0, moved, at, dimensions);
    }
    return moved;
  }
}
