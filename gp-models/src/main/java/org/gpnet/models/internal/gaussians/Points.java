package org.gpnet.models.internal.gaussians;

import java.util.Arrays;
import org.gpnet.models.internal.math.Vectors;

/**
 * The nodes of one slice in one role, and their sums. A pair has the rate λ_ij = exp(a_i + a_j −
 * |x_i − x_j|²). All arrays are by node, after the dimension if they have one.
 */
public final class Points {
  public final double[][] positions;

  /** The a_i. */
  public final double[] logWeights;

  /** Σ_j λ_ij. */
  public final double[] sums;

  /** Σ_j λ_ij (x_j − x_i), which is half the gradient of that sum in x_i. */
  public final double[][] pulls;

  public Points(int nodes, int dimensions) {
    this.positions = new double[dimensions][nodes];
    this.logWeights = new double[nodes];
    this.sums = new double[nodes];
    this.pulls = new double[dimensions][nodes];
  }

  public void clearSums() {
    Arrays.fill(sums, 0);
    Vectors.clear(pulls);
  }

  /** The logarithm of the rate between one of these points and one of the others. */
  public double logRate(int node, Points others, int other) {
    double logRate = logWeights[node] + others.logWeights[other];
    for (int k = 0; k < positions.length; k++) {
      double difference = positions[k][node] - others.positions[k][other];
      logRate -= difference * difference;
    }
    return logRate;
  }

  /** Adds to the sums of both ends of a pair, as if it had this rate. */
  public void addPair(int node, Points others, int other, double rate) {
    sums[node] += rate;
    others.sums[other] += rate;
    for (int k = 0; k < positions.length; k++) {
      double pull = rate * (others.positions[k][other] - positions[k][node]);
      pulls[k][node] += pull;
      others.pulls[k][other] -= pull;
    }
  }
}
