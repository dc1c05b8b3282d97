package org.gpnet.models.internal.math;

import java.util.Arrays;
import java.util.List;

/** Plain operations on whole arrays. */
public final class Vectors {
  private Vectors() {}

  public static double dot(double[] left, double[] right) {
    double sum = 0;
    for (int k = 0; k < left.length; k++) {
      sum += left[k] * right[k];
    }
    return sum;
  }

  public static double sum(double[] values) {
    double sum = 0;
    for (double value : values) {
      sum += value;
    }
    return sum;
  }

  /** The greatest value that is a number. */
  public static double max(double[] values) {
    double greatest = Double.NEGATIVE_INFINITY;
    for (double value : values) {
      greatest = value > greatest ? value : greatest;
    }
    return greatest;
  }

  /** sum += factor × vector, a loop that the JIT vectorises by itself. */
  public static void addScaled(double[] sum, double factor, double[] vector) {
    for (int k = 0; k < sum.length; k++) {
      sum[k] += factor * vector[k];
    }
  }

  public static void scale(double[] values, double factor) {
    for (int k = 0; k < values.length; k++) {
      values[k] *= factor;
    }
  }

  public static void copy(double[] from, double[] to) {
    System.arraycopy(from, 0, to, 0, from.length);
  }

  public static double[] mean(List<double[]> vectors) {
    double[] mean = new double[vectors.get(0).length];
    for (double[] vector : vectors) {
      addScaled(mean, 1.0 / vectors.size(), vector);
    }
    return mean;
  }

  public static void clear(double[][] rows) {
    for (double[] row : rows) {
      Arrays.fill(row, 0);
    }
  }

  public static double[][] zerosLike(double[][] rows) {
    double[][] zeros = new double[rows.length][];
    for (int row = 0; row < rows.length; row++) {
      zeros[row] = new double[rows[row].length];
    }
    return zeros;
  }

  /** Adds a run of the vector to a run of the sum. */
  public static void addRun(double[] vector, int from, double[] sum, int at, int length) {
    for (int k = 0; k < length; k++) {
      sum[at + k] += vector[from + k];
    }
  }

  /** Adds the part to the run of the sum that starts at a place. */
  public static void addInto(double[] sum, int at, double[] part) {
    for (int k = 0; k < part.length; k++) {
      sum[at + k] += part[k];
    }
  }

  /** Adds to the sum the run of the vector that starts at a place. */
  public static void addFrom(double[] sum, double[] vector, int at) {
    for (int k = 0; k < sum.length; k++) {
      sum[k] += vector[at + k];
    }
  }
}
