package org.gpnet.fit.internal.metric;

import org.gpnet.models.internal.math.Envelope;

/** Factored precision matrices B = L D Lᵀ, each for some coordinates of a point. */
public final class BlockCholesky {
  private final Envelope envelope;
  private final int[][] coordinates;
  private final double[][] inverseRoots;
  private final double[][] inverses;

  /** From a factored envelope and the coordinate of each row and member, or −1. */
  public BlockCholesky(Envelope envelope, int[][] coordinates) {
    this.envelope = envelope;
    this.coordinates = coordinates;
    this.inverseRoots = envelope.pivots(-0.5);
    this.inverses = envelope.pivots(-1);
  }

  /** The work space that each thread passes to the other methods. */
  public double[][] newWork() {
    return envelope.newRightHandSide();
  }

  /** Multiplies its coordinates of the vector by A = L⁻ᵀ D^(−1/2), for which A Aᵀ = B⁻¹. */
  public void colour(double[] vector, double[][] work) {
    gather(vector, work);
    envelope.scale(work, inverseRoots);
    envelope.solveUpper(work);
    scatter(work, vector);
  }

  /** Multiplies by Aᵀ. */
  public void colourTransposed(double[] vector, double[][] work) {
    gather(vector, work);
    envelope.solveLower(work);
    envelope.scale(work, inverseRoots);
    scatter(work, vector);
  }

  /** Multiplies by A⁻¹. */
  public void whiten(double[] vector, double[][] work) {
    gather(vector, work);
    envelope.multiplyUpper(work);
    envelope.scale(work, envelope.pivots(0.5));
    scatter(work, vector);
  }

  /** Multiplies by B⁻¹. */
  public void solve(double[] vector, double[][] work) {
    gather(vector, work);
    envelope.solveLower(work);
    envelope.scale(work, inverses);
    envelope.solveUpper(work);
    scatter(work, vector);
  }

  private void gather(double[] vector, double[][] work) {
    for (int row = 0; row < coordinates.length; row++) {
      int[] places = coordinates[row];
      double[] values = work[row];
      for (int member = 0; member < places.length; member++) {
        values[member] = places[member] < 0 ? 0 : vector[places[member]];
      }
    }
  }

  private void scatter(double[][] work, double[] vector) {
    for (int row = 0; row < coordinates.length; row++) {
      int[] places = coordinates[row];
      double[] values = work[row];
      for (int member = 0; member < places.length; member++) {
        if (places[member] >= 0) {
          vector[places[member]] = values[member];
        }
      }
    }
  }
}
