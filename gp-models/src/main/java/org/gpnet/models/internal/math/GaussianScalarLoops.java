package org.gpnet.models.internal.math;

/** The loops of sums of Gaussians in plain Java. */
final class GaussianScalarLoops implements GaussianLoops {
  @Override
  public void subtractSquares(
      double[] from, double shift, double[] x, double centre, double[] cells, int length) {
    for (int k = 0; k < length; k++) {
      cells[k] = from[k] + shift - (x[k] - centre) * (x[k] - centre);
    }
  }

  @Override
  public void logBells(
      double[] peaks, double[] offsets, int rows, double[] shifts, double floor, double[] cells) {
    for (int row = 0, at = 0; row < rows; row++) {
      for (double shift : shifts) {
        cells[at++] = Math.max(floor, peaks[row] - (offsets[row] + shift) * (offsets[row] + shift));
      }
    }
  }

  @Override
  public void outerProduct(
      double[] left, double[] right, int from, int side, double constant, double[] cells) {
    for (int row = 0; row < side; row++) {
      for (int column = 0; column < side; column++) {
        cells[row * side + column] = constant + left[from + row] * right[from + column];
      }
    }
  }

  @Override
  public double accumulate(double[] cells, double[] sums, int length) {
    double total = 0;
    for (int k = 0; k < length; k++) {
      sums[k] += cells[k];
      total += cells[k];
    }
    return total;
  }

  @Override
  public double pull(double[] cells, double[] x, double centre, double[] pulls, int length) {
    double total = 0;
    for (int k = 0; k < length; k++) {
      double pull = cells[k] * (x[k] - centre);
      pulls[k] -= pull;
      total += pull;
    }
    return total;
  }

  @Override
  public void spread(
      double factor, double[] columns, double[] rows, double[] grid, int corner, int stride) {
    for (int row = 0, at = corner; row < rows.length; row++, at += stride) {
      double weight = factor * rows[row];
      for (int column = 0; column < WIDTH; column++) {
        grid[at + column] += weight * columns[column];
      }
    }
  }

  @Override
  public void gather(
      double[] columns,
      double[] rows,
      double[] grid,
      int corner,
      int stride,
      double[] work,
      double[] moments) {
    moments[0] = 0;
    moments[1] = 0;
    moments[2] = 0;
    for (int column = 0; column < WIDTH; column++) {
      double sum = 0;
      double byRow = 0;
      for (int row = 0; row < rows.length; row++) {
        double product = rows[row] * grid[corner + row * stride + column];
        sum += product;
        byRow += row * product;
      }
      moments[0] += columns[column] * sum;
      moments[1] += columns[column] * sum * column;
      moments[2] += columns[column] * byRow;
    }
  }
}
