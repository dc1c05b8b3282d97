package org.gpnet.fit.internal.metric;

import org.gpnet.models.spi.MarkovPrior;

/**
 * The precision matrix of a {@link MarkovPrior}, by its four distinct entries; or slopes in them.
 */
public final class Tridiagonal {
  private static final int FIRST = 0;
  private static final int MIDDLE = 1;
  private static final int LAST = 2;
  private static final int BESIDE = 3;

  private final int length;
  private final double[] entries = new double[4];

  /** Zeros. */
  public Tridiagonal(int length) {
    this.length = length;
  }

  public static Tridiagonal of(MarkovPrior prior, int length) {
    Tridiagonal matrix = new Tridiagonal(length);
    double step = length == 1 ? 0 : 1 / (prior.stepSd() * prior.stepSd());
    double onward = step * prior.persistence() * prior.persistence();
    matrix.entries[FIRST] = 1 / (prior.startSd() * prior.startSd()) + onward;
    matrix.entries[MIDDLE] = step + onward;
    matrix.entries[LAST] = step;
    matrix.entries[BESIDE] = -step * prior.persistence();
    return matrix;
  }

  public double diagonal(int row) {
    return entries[kind(row)];
  }

  /** The entries beside the diagonal. */
  public double beside() {
    return entries[BESIDE];
  }

  public void addToDiagonal(int row, double slope) {
    entries[kind(row)] += slope;
  }

  public void addBeside(double slope) {
    entries[BESIDE] += slope;
  }

  /** One element of the product with a vector. */
  public double times(double[] vector, int row) {
    return diagonal(row) * vector[row] + beside() * neighbours(vector, row);
  }

  /** Adds the slopes of leftᵀ Q right in the entries of Q. */
  public void addSlopesOfForm(double[] left, double[] right) {
    for (int row = 0; row < length; row++) {
      addToDiagonal(row, left[row] * right[row]);
      addBeside(left[row] * neighbours(right, row));
    }
  }

  /** Takes these as slopes, and gives the change from one matrix to another. */
  public double change(Tridiagonal from, Tridiagonal to) {
    double sum = 0;
    for (int kind = 0; kind < entries.length; kind++) {
      sum += entries[kind] * (to.entries[kind] - from.entries[kind]);
    }
    return sum;
  }

  private double neighbours(double[] vector, int row) {
    return (row > 0 ? vector[row - 1] : 0) + (row + 1 < length ? vector[row + 1] : 0);
  }

  private int kind(int row) {
    return row == 0 ? FIRST : row == length - 1 ? LAST : MIDDLE;
  }
}
