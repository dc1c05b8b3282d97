package org.gpnet.fit.internal.metric;

import org.gpnet.models.internal.math.Envelope;

/** The precision matrix of the coordinates that belong to no node. */
public final class GlobalPrecision {
  /** Weaker partial correlations are left out, which keeps a long walk's matrix a band. */
  private static final double WEAKEST_LINK = 0.04;

  private GlobalPrecision() {}

  /**
   * Factors the matrix without the links of the held coordinates, and with the others weakened
   * until it is positive definite.
   */
  public static BlockCholesky factor(int[] coordinates, int[] held, double[] whole) {
    int size = coordinates.length;
    double[] matrix = held.length == 0 ? whole : whole.clone();
    for (int coordinate : held) {
      for (int row = 0; row < size; row++) {
        for (int other = 0; coordinates[row] == coordinate && other < size; other++) {
          matrix[row * size + other] = row == other ? 1 : 0;
          matrix[other * size + row] = row == other ? 1 : 0;
        }
      }
    }
    double[] diagonal = new double[size];
    int[] first = new int[size];
    int[][] places = new int[size][1];
    for (int row = 0; row < size; row++) {
      places[row][0] = coordinates[row];
      diagonal[row] = Math.max(Math.abs(matrix[row * size + row]), 1e-2);
      while (first[row] < row
          && Math.abs(matrix[row * size + first[row]])
              < WEAKEST_LINK * Math.sqrt(diagonal[row] * diagonal[first[row]])) {
        first[row]++;
      }
    }
    for (double ridge = 1e-7; ridge < 1e30; ridge *= 4) {
      // Passing with the half ridge keeps the pivots clear of zero.
      if (envelope(first, matrix, diagonal, ridge / 2).factor()) {
        Envelope envelope = envelope(first, matrix, diagonal, ridge);
        envelope.factor();
        return new BlockCholesky(envelope, places);
      }
    }
    throw new IllegalStateException("the curvature of the posterior is not finite");
  }

  private static Envelope envelope(int[] first, double[] matrix, double[] diagonal, double ridge) {
    Envelope envelope = new Envelope(first, 1);
    for (int row = 0; row < first.length; row++) {
      envelope.at(row, row)[0] = diagonal[row];
      for (int column = first[row]; column < row; column++) {
        envelope.at(row, column)[0] = matrix[row * first.length + column] / (1 + ridge);
      }
    }
    return envelope;
  }
}
