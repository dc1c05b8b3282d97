package org.gpnet.models.internal.math;

/**
 * The {@link Loops} of sums of Gaussians. A <em>stencil</em> is the outer product of the weights of
 * its rows and of its {@link #WIDTH} columns. In the grid it begins at a corner, and its rows lie a
 * stride apart.
 */
public interface GaussianLoops {
  int WIDTH = 24;

  /** The length of the work space of {@link #gather}. */
  int GATHERED = 2 * WIDTH;

  /** cells = from + shift − (x − centre)². */
  void subtractSquares(
      double[] from, double shift, double[] x, double centre, double[] cells, int length);

  /**
   * Writes so many rows: the row's peak − (its offset + each shift)², or the floor if that is more.
   */
  void logBells(
      double[] peaks, double[] offsets, int rows, double[] shifts, double floor, double[] cells);

  /** Writes the square of the constant + left[from + row] × right[from + column], row by row. */
  void outerProduct(
      double[] left, double[] right, int from, int side, double constant, double[] cells);

  /** Adds the cells to the sums, and returns their total. */
  double accumulate(double[] cells, double[] sums, int length);

  /** With p = cells × (x − centre): pulls −= p. Returns Σ p. */
  double pull(double[] cells, double[] x, double centre, double[] pulls, int length);

  /** Adds a multiple of the stencil to the grid. */
  void spread(
      double factor, double[] columns, double[] rows, double[] grid, int corner, int stride);

  /** Writes three moments: Σ stencil × grid, and the same with each column's and row's index. */
  void gather(
      double[] columns,
      double[] rows,
      double[] grid,
      int corner,
      int stride,
      double[] work,
      double[] moments);
}
