package org.gpnet.models.internal.math;

import static org.gpnet.models.internal.math.VectorLoops.SPECIES;
import static org.gpnet.models.internal.math.VectorLoops.STRIDE;
import static org.gpnet.models.internal.math.VectorLoops.ZERO;

import java.util.stream.IntStream;
import jdk.incubator.vector.DoubleVector;

/** The loops of sums of Gaussians on the Vector API, by the rules of {@link VectorLoops}. */
final class GaussianVectorLoops implements GaussianLoops {
  private static final double[] INDICES = IntStream.range(0, WIDTH).asDoubleStream().toArray();

  /** For sums over the lanes. An instance serves one thread. */
  private final double[] lanes = new double[3 * STRIDE];

  @Override
  public void subtractSquares(
      double[] from, double shift, double[] x, double centre, double[] cells, int length) {
    for (int k = 0; k < length; k += STRIDE) {
      DoubleVector difference = DoubleVector.fromArray(SPECIES, x, k).sub(centre);
      DoubleVector.fromArray(SPECIES, from, k)
          .add(shift)
          .sub(difference.mul(difference))
          .intoArray(cells, k);
    }
  }

  @Override
  public void logBells(
      double[] peaks, double[] offsets, int rows, double[] shifts, double floor, double[] cells) {
    for (int column = 0; column < shifts.length; column += STRIDE) {
      logBells(peaks, offsets, rows, shifts, column, floor, cells);
    }
  }

  private static void logBells(
      double[] peaks,
      double[] offsets,
      int rows,
      double[] shifts,
      int column,
      double floor,
      double[] cells) {
    DoubleVector shift = DoubleVector.fromArray(SPECIES, shifts, column);
    DoubleVector least = DoubleVector.broadcast(SPECIES, floor);
    for (int row = 0, at = column; row < rows; row++, at += shifts.length) {
      DoubleVector way = DoubleVector.broadcast(SPECIES, offsets[row]).add(shift);
      DoubleVector log = DoubleVector.broadcast(SPECIES, peaks[row]).sub(way.mul(way));
      log.blend(least, log.lt(least)).intoArray(cells, at);
    }
  }

  @Override
  public void outerProduct(
      double[] left, double[] right, int from, int side, double constant, double[] cells) {
    for (int column = 0; column < side; column += STRIDE) {
      outerProduct(left, right, from, side, column, constant, cells);
    }
  }

  private static void outerProduct(
      double[] left,
      double[] right,
      int from,
      int side,
      int column,
      double constant,
      double[] cells) {
    DoubleVector factor = DoubleVector.fromArray(SPECIES, right, from + column);
    DoubleVector addend = DoubleVector.broadcast(SPECIES, constant);
    for (int row = 0, at = column; row < side; row++, at += side) {
      DoubleVector.broadcast(SPECIES, left[from + row]).fma(factor, addend).intoArray(cells, at);
    }
  }

  @Override
  public double accumulate(double[] cells, double[] sums, int length) {
    DoubleVector total = DoubleVector.zero(SPECIES);
    for (int k = 0; k < length; k += STRIDE) {
      DoubleVector cell = DoubleVector.fromArray(SPECIES, cells, k);
      DoubleVector.fromArray(SPECIES, sums, k).add(cell).intoArray(sums, k);
      total = cell.add(total);
    }
    ZERO.add(total).intoArray(lanes, 0);
    return sumOfLanes(0);
  }

  @Override
  public double pull(double[] cells, double[] x, double centre, double[] pulls, int length) {
    DoubleVector total = DoubleVector.zero(SPECIES);
    for (int k = 0; k < length; k += STRIDE) {
      DoubleVector pull =
          DoubleVector.fromArray(SPECIES, x, k)
              .sub(centre)
              .mul(DoubleVector.fromArray(SPECIES, cells, k));
      DoubleVector.fromArray(SPECIES, pulls, k).sub(pull).intoArray(pulls, k);
      total = pull.add(total);
    }
    ZERO.add(total).intoArray(lanes, 0);
    return sumOfLanes(0);
  }

  @Override
  public void spread(
      double factor, double[] columns, double[] rows, double[] grid, int corner, int stride) {
    for (int column = 0; column < WIDTH; column += 3 * STRIDE) {
      spreadThree(factor, columns, column, rows, grid, corner + column, stride);
    }
  }

  /** Three vectors of columns, which stay in registers while the rows go by. */
  private static void spreadThree(
      double factor,
      double[] columns,
      int column,
      double[] rows,
      double[] grid,
      int corner,
      int stride) {
    DoubleVector first = DoubleVector.fromArray(SPECIES, columns, column).mul(factor);
    DoubleVector second = DoubleVector.fromArray(SPECIES, columns, column + STRIDE).mul(factor);
    DoubleVector third = DoubleVector.fromArray(SPECIES, columns, column + 2 * STRIDE).mul(factor);
    for (int row = 0, at = corner; row < rows.length; row++, at += stride) {
      DoubleVector weight = DoubleVector.broadcast(SPECIES, rows[row]);
      weight.fma(first, DoubleVector.fromArray(SPECIES, grid, at)).intoArray(grid, at);
      weight
          .fma(second, DoubleVector.fromArray(SPECIES, grid, at + STRIDE))
          .intoArray(grid, at + STRIDE);
      weight
          .fma(third, DoubleVector.fromArray(SPECIES, grid, at + 2 * STRIDE))
          .intoArray(grid, at + 2 * STRIDE);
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
    for (int column = 0; column < WIDTH; column += 3 * STRIDE) {
      gatherThree(rows, grid, corner + column, stride, work, column);
    }
    weighColumns(columns, work, lanes);
    moments[0] = sumOfLanes(0);
    moments[1] = sumOfLanes(STRIDE);
    moments[2] = rows.length * moments[0] - sumOfLanes(2 * STRIDE);
  }

  /**
   * Writes the weighted sums of three vectors of columns, and past those the sums of their running
   * sums, in which each row counts as often as there are rows from it on.
   */
  private static void gatherThree(
      double[] rows, double[] grid, int corner, int stride, double[] work, int column) {
    DoubleVector zero = DoubleVector.zero(SPECIES);
    DoubleVector first = zero;
    DoubleVector second = zero;
    DoubleVector third = zero;
    DoubleVector firstTwice = zero;
    DoubleVector secondTwice = zero;
    DoubleVector thirdTwice = zero;
    for (int row = 0, at = corner; row < rows.length; row++, at += stride) {
      DoubleVector weight = DoubleVector.broadcast(SPECIES, rows[row]);
      first = weight.fma(DoubleVector.fromArray(SPECIES, grid, at), first);
      second = weight.fma(DoubleVector.fromArray(SPECIES, grid, at + STRIDE), second);
      third = weight.fma(DoubleVector.fromArray(SPECIES, grid, at + 2 * STRIDE), third);
      firstTwice = first.add(firstTwice);
      secondTwice = second.add(secondTwice);
      thirdTwice = third.add(thirdTwice);
    }
    ZERO.add(first).intoArray(work, column);
    ZERO.add(second).intoArray(work, column + STRIDE);
    ZERO.add(third).intoArray(work, column + 2 * STRIDE);
    ZERO.add(firstTwice).intoArray(work, WIDTH + column);
    ZERO.add(secondTwice).intoArray(work, WIDTH + column + STRIDE);
    ZERO.add(thirdTwice).intoArray(work, WIDTH + column + 2 * STRIDE);
  }

  private static void weighColumns(double[] columns, double[] work, double[] lanes) {
    DoubleVector sum = DoubleVector.zero(SPECIES);
    DoubleVector byColumn = sum;
    DoubleVector twice = sum;
    for (int k = 0; k < WIDTH; k += STRIDE) {
      DoubleVector weight = DoubleVector.fromArray(SPECIES, columns, k);
      DoubleVector product = weight.mul(DoubleVector.fromArray(SPECIES, work, k));
      sum = product.add(sum);
      byColumn = product.fma(DoubleVector.fromArray(SPECIES, INDICES, k), byColumn);
      twice = weight.fma(DoubleVector.fromArray(SPECIES, work, WIDTH + k), twice);
    }
    ZERO.add(sum).intoArray(lanes, 0);
    ZERO.add(byColumn).intoArray(lanes, STRIDE);
    ZERO.add(twice).intoArray(lanes, 2 * STRIDE);
  }

  private double sumOfLanes(int from) {
    double sum = lanes[from];
    for (int lane = 1; lane < STRIDE; lane++) {
      sum += lanes[from + lane];
    }
    return sum;
  }
}
