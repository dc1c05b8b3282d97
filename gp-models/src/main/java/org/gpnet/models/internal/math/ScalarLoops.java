package org.gpnet.models.internal.math;

import java.util.Arrays;

/** The loops in plain Java, for a JVM without the vector module. */
public final class ScalarLoops implements Loops {
  @Override
  public void multiply(
      double[] left, int source, double[] right, int target, double[] cells, int cell, int length) {
    for (int k = 0; k < length; k++) {
      cells[cell + k] = left[source + k] * right[target + k];
    }
  }

  @Override
  public void add(
      double[] left, int source, double[] right, int target, double[] cells, int cell, int length) {
    for (int k = 0; k < length; k++) {
      cells[cell + k] = left[source + k] + right[target + k];
    }
  }

  @Override
  public void addProducts(
      double factor,
      double[] left,
      int leftAt,
      double[] right,
      int rightAt,
      double[] sum,
      int sumAt,
      int length) {
    for (int k = 0; k < length; k++) {
      sum[sumAt + k] += factor * left[leftAt + k] * right[rightAt + k];
    }
  }

  @Override
  public void addCrossProduct(double[] left, double[] right, int rows, int columns, double[] sum) {
    for (int k = 0; k < rows * columns; k += columns) {
      for (int row = 0; row < columns; row++) {
        for (int column = 0; column < columns; column++) {
          sum[row * columns + column] += left[k + row] * right[k + column];
        }
      }
    }
  }

  @Override
  public void subtractSquares(
      double[] x, int source, int target, double[] cells, int cell, int length) {
    for (int k = 0; k < length; k++) {
      double difference = x[source + k] - x[target + k];
      cells[cell + k] -= difference * difference;
    }
  }

  @Override
  public void scatter(
      double[] cells, int cell, double[] left, int source, double[] right, int target, int length) {
    for (int k = 0; k < length; k++) {
      left[source + k] += cells[cell + k];
      right[target + k] += cells[cell + k];
    }
  }

  @Override
  public void scatterDifferences(
      double[] cells,
      int cell,
      double[] x,
      double[] left,
      int source,
      double[] right,
      int target,
      int length) {
    for (int k = 0; k < length; k++) {
      double pull = cells[cell + k] * (x[source + k] - x[target + k]);
      left[source + k] += pull;
      right[target + k] += pull;
    }
  }

  @Override
  public void exp(double[] values, int length) {
    for (int k = 0; k < length; k++) {
      values[k] = Math.exp(Math.max(-700, values[k]));
    }
  }

  @Override
  public double scores(
      double[] counts,
      double[] rates,
      double theta,
      double rateWeight,
      double[] scores,
      int length) {
    double sum = 0;
    for (int k = 0; k < length; k++) {
      scores[k] = 0;
      if (counts[k] >= 0) {
        double ratio = (counts[k] - 1) / (rates[k] + theta * counts[k]);
        scores[k] = 1 + (ratio - rateWeight) * rates[k];
        sum += ratio * counts[k];
      }
    }
    return sum;
  }

  @Override
  public double weightedLogs(
      double[] counts,
      double[] rates,
      double theta,
      double slope,
      double offset,
      double rateWeight,
      int length) {
    double sum = 0;
    for (int k = 0; k < length; k++) {
      if (counts[k] >= 0) {
        sum += (slope * counts[k] + offset) * Math.log(rates[k] + theta * counts[k]);
        sum -= rateWeight * rates[k];
      }
    }
    return sum;
  }

  @Override
  public double dot(double[] left, double[] right) {
    return Vectors.dot(left, right);
  }

  @Override
  public void log(double[] values, int length) {
    for (int k = 0; k < length; k++) {
      values[k] = Math.log(values[k]);
    }
  }

  @Override
  public void addScaled(double factor, double[] values, double[] sum, int length) {
    for (int k = 0; k < length; k++) {
      sum[k] += factor * values[k];
    }
  }

  @Override
  public void divide(double[] left, double[] right, double[] quotients, int length) {
    for (int k = 0; k < length; k++) {
      quotients[k] = left[k] / right[k];
    }
  }

  @Override
  public void spreadRuns(double[] values, int[] ends, double[] cells) {
    for (int run = 0; run < ends.length; run++) {
      Arrays.fill(cells, run == 0 ? 0 : ends[run - 1], ends[run], values[run]);
    }
  }

  @Override
  public void sumRuns(double[] cells, int[] ends, double[] sums) {
    for (int run = 0, cell = 0; run < ends.length; run++) {
      double sum = 0;
      for (; cell < ends[run]; cell++) {
        sum += cells[cell];
      }
      sums[run] = sum;
    }
  }

  @Override
  public PowerLoops power() {
    return new PowerScalarLoops();
  }

  @Override
  public FusedLoops fused() {
    return new FusedScalarLoops();
  }

  @Override
  public GaussianLoops gaussians() {
    return new GaussianScalarLoops();
  }
}
