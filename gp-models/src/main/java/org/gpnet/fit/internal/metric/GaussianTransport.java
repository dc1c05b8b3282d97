package org.gpnet.fit.internal.metric;

import java.util.Arrays;
import org.gpnet.models.internal.math.Loops;
import org.gpnet.models.internal.math.Vectors;

/**
 * Takes standard normal z to x = B⁻¹r + L⁻ᵀD^(−1/2) z, for many sequences at once. B = diag(w) + Q
 * = L D Lᵀ is the precision of a sequence under its prior Q and a Gaussian likelihood exp(r x − w
 * x²/2). Since the map follows Q, it is centred where the data decide and non-centred where the
 * prior does: the transport map of Osmundsen, Kleppe and Liesenfeld (2021), "Importance
 * sampling-based transport map Hamiltonian Monte Carlo for Bayesian hierarchical models".
 *
 * <p>All arrays are by step and then sequence, in one run. For one thread.
 */
public final class GaussianTransport {
  private final int width;
  private final double[] weights;
  private final double[] lower;
  private final double[] inversePivots;
  private final double[] roots;
  private final double[] solved;
  private final double[] normals;
  private final double[] carried;
  private final double[] pivotSlopes;
  private final double[] logs;
  private double beside;

  /** The x of the last {@link #forward}. */
  public final double[] values;

  public GaussianTransport(double[] weights, int width) {
    this.width = width;
    this.weights = weights;
    this.lower = new double[weights.length];
    this.inversePivots = new double[weights.length];
    this.roots = new double[weights.length];
    this.solved = new double[weights.length];
    this.normals = new double[weights.length];
    this.carried = new double[weights.length];
    this.pivotSlopes = new double[width];
    this.logs = new double[Loops.padded(weights.length)];
    this.values = new double[weights.length];
  }

  /** Factors B for this prior, and returns the log Jacobian of the map: NaN if it cannot. */
  public double factor(Tridiagonal prior) {
    beside = prior.beside();
    for (int k = 0; k < width; k++) {
      inversePivots[k] = 1 / (weights[k] + prior.diagonal(0));
    }
    for (int at = width; at < weights.length; at += width) {
      double diagonal = prior.diagonal(at / width);
      for (int k = at; k < at + width; k++) {
        lower[k] = beside * inversePivots[k - width];
        inversePivots[k] = 1 / (weights[k] + diagonal - lower[k] * beside);
      }
    }
    for (int k = 0; k < roots.length; k++) {
      roots[k] = Math.sqrt(inversePivots[k]);
    }
    Arrays.fill(logs, roots.length, logs.length, 1);
    Vectors.copy(roots, logs);
    Loops.best().log(logs, logs.length);
    return Vectors.sum(logs) + 0 * Loops.best().dot(roots, roots);
  }

  /** Writes x to {@link #values}. */
  public void forward(double[] shifts, double[] z) {
    Vectors.copy(z, normals);
    solveLower(shifts, solved);
    for (int k = 0; k < values.length; k++) {
      values[k] = solved[k] * inversePivots[k] + normals[k] * roots[k];
    }
    solveUpper(values);
  }

  /** B⁻¹r. */
  public double[] mean(double[] shifts) {
    forward(shifts, new double[values.length]);
    return values.clone();
  }

  /** Overwrites x by its z. */
  public void inverse(double[] shifts, double[] x) {
    solveLower(shifts, solved);
    for (int k = 0; k < x.length; k++) {
      double next = k + width < x.length ? lower[k + width] * x[k + width] : 0;
      x[k] = (x[k] + next - solved[k] * inversePivots[k]) / roots[k];
    }
  }

  /**
   * The gradient of a function of x, plus so many log Jacobians, after the last {@link #forward}.
   *
   * @param slopes those in x, which are overwritten by those in z
   * @param shiftSlopes takes those in r
   * @param priorSlopes those in Q are added to it
   */
  public void pullBack(
      double[] slopes, double jacobians, double[] shiftSlopes, Tridiagonal priorSlopes) {
    solveLower(slopes, carried);
    for (int k = 0; k < slopes.length; k++) {
      slopes[k] = carried[k] * roots[k];
      shiftSlopes[k] = carried[k] * inversePivots[k];
    }
    solveUpper(shiftSlopes);
    Arrays.fill(pivotSlopes, 0);
    for (int at = slopes.length - width; at >= 0; at -= width) {
      double sum = 0;
      for (int k = 0; k < width; k++) {
        int place = at + k;
        double own = carried[place] * solved[place] * inversePivots[place];
        own += (slopes[place] * normals[place] + jacobians) / 2;
        pivotSlopes[k] -= own * inversePivots[place];
        sum += pivotSlopes[k];
      }
      priorSlopes.addToDiagonal(at / width, sum);
      if (at > 0) {
        priorSlopes.addBeside(stepBack(at, shiftSlopes));
      }
    }
  }

  /** Carries the slopes of the pivots one step back, and returns that of the entry between. */
  private double stepBack(int at, double[] shiftSlopes) {
    double sum = 0;
    for (int k = 0; k < width; k++) {
      int place = at + k;
      int before = place - width;
      double lowerSlope =
          -carried[before] * values[place]
              - shiftSlopes[place] * solved[before]
              - pivotSlopes[k] * beside;
      sum += lowerSlope * inversePivots[before] - pivotSlopes[k] * lower[place];
      pivotSlopes[k] = -lowerSlope * lower[place] * inversePivots[before];
    }
    return sum;
  }

  private void solveLower(double[] vector, double[] into) {
    System.arraycopy(vector, 0, into, 0, width);
    for (int k = width; k < into.length; k++) {
      into[k] = vector[k] - lower[k] * into[k - width];
    }
  }

  private void solveUpper(double[] vector) {
    for (int k = vector.length - 1; k >= width; k--) {
      vector[k - width] -= lower[k] * vector[k];
    }
  }
}
