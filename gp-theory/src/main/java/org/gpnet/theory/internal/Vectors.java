package org.gpnet.theory.internal;

import java.util.Arrays;
import org.apache.commons.math3.linear.ArrayRealVector;

/** Commons Math's vectors, on plain arrays. */
public final class Vectors {
  private Vectors() {}

  public static double dot(double[] left, double[] right) {
    return view(left).dotProduct(view(right));
  }

  /** sum += factor × vector. */
  public static void addScaled(double[] sum, double factor, double[] vector) {
    view(sum).combineToSelf(1, factor, view(vector));
  }

  public static double[][] zerosLike(double[][] rows) {
    return Arrays.stream(rows).map(row -> new double[row.length]).toArray(double[][]::new);
  }

  private static ArrayRealVector view(double[] values) {
    return new ArrayRealVector(values, false);
  }
}
