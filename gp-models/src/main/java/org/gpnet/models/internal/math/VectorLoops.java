package org.gpnet.models.internal.math;

import java.util.Optional;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorMask;
import jdk.incubator.vector.VectorSpecies;

/**
 * The loops on the Vector API.
 *
 * <p>The API's own exp, log and lane sums give other last bits once they are compiled than before,
 * so draws would depend on the timing of the JIT. Hence {@link SeriesVectorLoops}, and sums through
 * an array. Vectors are never passed to a helper inside a loop: one that is not inlined allocates.
 * Nor is a method called on a running sum or a reinterpreted vector: without a type profile, which
 * an early compilation lacks, the JIT does not know that vector's class, and boxes it in every
 * round. And each loop is short, since the JIT gives up on one of over about 25 operations.
 */
final class VectorLoops implements Loops {
  static final VectorSpecies<Double> SPECIES = DoubleVector.SPECIES_PREFERRED;
  static final int STRIDE = SPECIES.length();

  static final DoubleVector ZERO = constant(0);
  static final DoubleVector ONE = constant(1);
  private static final double[] ONES_THEN_ZEROS = {1, 1, 1, 1, 1, 1, 1, 1, 0, 0, 0, 0, 0, 0, 0, 0};

  private static final ThreadLocal<double[]> WORK = ThreadLocal.withInitial(() -> new double[2048]);
  private static final ThreadLocal<double[]> LOGS = ThreadLocal.withInitial(() -> new double[1024]);

  VectorLoops() {
    // An x86 without 256-bit vectors has no fused multiply-add, which Java would then emulate.
    int narrowest = "aarch64".equals(System.getProperty("os.arch")) ? 2 : 4;
    if (STRIDE < narrowest || LANES % STRIDE != 0) {
      throw new UnsupportedOperationException("this processor's vectors do not suit the loops");
    }
  }

  @Override
  public void multiply(
      double[] left, int source, double[] right, int target, double[] cells, int cell, int length) {
    for (int k = 0; k < length; k += STRIDE) {
      DoubleVector.fromArray(SPECIES, left, source + k)
          .mul(DoubleVector.fromArray(SPECIES, right, target + k))
          .intoArray(cells, cell + k);
    }
  }

  @Override
  public void add(
      double[] left, int source, double[] right, int target, double[] cells, int cell, int length) {
    for (int k = 0; k < length; k += STRIDE) {
      DoubleVector.fromArray(SPECIES, left, source + k)
          .add(DoubleVector.fromArray(SPECIES, right, target + k))
          .intoArray(cells, cell + k);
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
    for (int k = 0; k < length; k += STRIDE) {
      DoubleVector.fromArray(SPECIES, left, leftAt + k)
          .mul(factor)
          .mul(DoubleVector.fromArray(SPECIES, right, rightAt + k))
          .add(DoubleVector.fromArray(SPECIES, sum, sumAt + k))
          .intoArray(sum, sumAt + k);
    }
  }

  @Override
  public void addCrossProduct(double[] left, double[] right, int rows, int columns, double[] sum) {
    for (int row = 0; row < columns; row += 2) {
      for (int column = 0; column < columns; column += 2 * STRIDE) {
        addBlock(left, row, right, column, rows * columns, columns, sum);
      }
    }
  }

  /** Two rows of two vectors, which stay in registers. */
  private static void addBlock(
      double[] left, int row, double[] right, int column, int length, int columns, double[] sum) {
    int at = row * columns + column;
    DoubleVector upperLeft = DoubleVector.fromArray(SPECIES, sum, at);
    DoubleVector upperRight = DoubleVector.fromArray(SPECIES, sum, at + STRIDE);
    DoubleVector lowerLeft = DoubleVector.fromArray(SPECIES, sum, at + columns);
    DoubleVector lowerRight = DoubleVector.fromArray(SPECIES, sum, at + columns + STRIDE);
    for (int k = 0; k < length; k += columns) {
      DoubleVector upper = DoubleVector.broadcast(SPECIES, left[k + row]);
      DoubleVector lower = DoubleVector.broadcast(SPECIES, left[k + row + 1]);
      DoubleVector first = DoubleVector.fromArray(SPECIES, right, k + column);
      DoubleVector second = DoubleVector.fromArray(SPECIES, right, k + column + STRIDE);
      upperLeft = first.fma(upper, upperLeft);
      upperRight = second.fma(upper, upperRight);
      lowerLeft = first.fma(lower, lowerLeft);
      lowerRight = second.fma(lower, lowerRight);
    }
    ZERO.add(upperLeft).intoArray(sum, at);
    ZERO.add(upperRight).intoArray(sum, at + STRIDE);
    ZERO.add(lowerLeft).intoArray(sum, at + columns);
    ZERO.add(lowerRight).intoArray(sum, at + columns + STRIDE);
  }

  @Override
  public void subtractSquares(
      double[] x, int source, int target, double[] cells, int cell, int length) {
    for (int k = 0; k < length; k += STRIDE) {
      DoubleVector difference =
          DoubleVector.fromArray(SPECIES, x, source + k)
              .sub(DoubleVector.fromArray(SPECIES, x, target + k));
      DoubleVector.fromArray(SPECIES, cells, cell + k)
          .sub(difference.mul(difference))
          .intoArray(cells, cell + k);
    }
  }

  @Override
  public void scatter(
      double[] cells, int cell, double[] left, int source, double[] right, int target, int length) {
    for (int k = 0; k < length; k += STRIDE) {
      DoubleVector score = DoubleVector.fromArray(SPECIES, cells, cell + k);
      DoubleVector.fromArray(SPECIES, left, source + k).add(score).intoArray(left, source + k);
      DoubleVector.fromArray(SPECIES, right, target + k).add(score).intoArray(right, target + k);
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
    for (int k = 0; k < length; k += STRIDE) {
      DoubleVector pull =
          DoubleVector.fromArray(SPECIES, x, source + k)
              .sub(DoubleVector.fromArray(SPECIES, x, target + k))
              .mul(DoubleVector.fromArray(SPECIES, cells, cell + k));
      DoubleVector.fromArray(SPECIES, left, source + k).add(pull).intoArray(left, source + k);
      DoubleVector.fromArray(SPECIES, right, target + k).add(pull).intoArray(right, target + k);
    }
  }

  @Override
  public void exp(double[] values, int length) {
    double[] powers = work(length);
    SeriesVectorLoops.reduce(values, 1, 0, values, powers, length);
    SeriesVectorLoops.exps(values, powers, length);
  }

  @Override
  public double scores(
      double[] counts,
      double[] rates,
      double theta,
      double rateWeight,
      double[] scores,
      int length) {
    DoubleVector sum = DoubleVector.zero(SPECIES);
    for (int k = 0; k < length; k += STRIDE) {
      DoubleVector count = DoubleVector.fromArray(SPECIES, counts, k);
      DoubleVector rate = DoubleVector.fromArray(SPECIES, rates, k);
      VectorMask<Double> skipped = count.lt(ZERO);
      DoubleVector ratio =
          count.sub(ONE).div(count.fma(DoubleVector.broadcast(SPECIES, theta), rate));
      ratio.sub(rateWeight).fma(rate, ONE).blend(ZERO, skipped).intoArray(scores, k);
      sum = ratio.blend(ZERO, skipped).fma(count, sum);
    }
    double[] lanes = new double[LANES];
    ZERO.add(sum).intoArray(lanes, 0);
    return Vectors.sum(lanes);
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
    double[] logs = LOGS.get();
    if (logs.length < length) {
      logs = new double[length];
      LOGS.set(logs);
    }
    double[] exponents = work(length);
    SeriesVectorLoops.split(counts, theta, rates, 0, logs, exponents, length);
    SeriesVectorLoops.logs(logs, exponents, length);
    return weigh(counts, rates, logs, slope, offset, rateWeight, length);
  }

  private static double weigh(
      double[] counts,
      double[] rates,
      double[] logs,
      double slope,
      double offset,
      double rateWeight,
      int length) {
    DoubleVector sum = DoubleVector.zero(SPECIES);
    for (int k = 0; k < length; k += STRIDE) {
      DoubleVector count = DoubleVector.fromArray(SPECIES, counts, k);
      sum =
          count
              .fma(slope, offset)
              .fma(
                  DoubleVector.fromArray(SPECIES, logs, k),
                  DoubleVector.fromArray(SPECIES, rates, k).mul(-rateWeight))
              .blend(ZERO, count.lt(ZERO))
              .add(sum);
    }
    double[] lanes = new double[LANES];
    ZERO.add(sum).intoArray(lanes, 0);
    return Vectors.sum(lanes);
  }

  @Override
  public double dot(double[] left, double[] right) {
    // Two sums, since each must wait for its own last addition.
    DoubleVector sum = DoubleVector.zero(SPECIES);
    DoubleVector other = DoubleVector.zero(SPECIES);
    int whole = left.length & -(2 * STRIDE);
    for (int k = 0; k < whole; k += 2 * STRIDE) {
      sum =
          DoubleVector.fromArray(SPECIES, left, k)
              .fma(DoubleVector.fromArray(SPECIES, right, k), sum);
      other =
          DoubleVector.fromArray(SPECIES, left, k + STRIDE)
              .fma(DoubleVector.fromArray(SPECIES, right, k + STRIDE), other);
    }
    double[] lanes = new double[LANES];
    ZERO.add(sum).add(other).intoArray(lanes, 0);
    for (int k = whole; k < left.length; k++) {
      lanes[0] += left[k] * right[k];
    }
    return Vectors.sum(lanes);
  }

  @Override
  public void log(double[] values, int length) {
    double[] exponents = work(length);
    SeriesVectorLoops.split(values, 0, values, 0, values, exponents, length);
    SeriesVectorLoops.logs(values, exponents, length);
  }

  @Override
  public void addScaled(double factor, double[] values, double[] sum, int length) {
    for (int k = 0; k < length; k += STRIDE) {
      DoubleVector.fromArray(SPECIES, values, k)
          .mul(factor)
          .add(DoubleVector.fromArray(SPECIES, sum, k))
          .intoArray(sum, k);
    }
  }

  @Override
  public void divide(double[] left, double[] right, double[] quotients, int length) {
    for (int k = 0; k < length; k += STRIDE) {
      DoubleVector.fromArray(SPECIES, left, k)
          .div(DoubleVector.fromArray(SPECIES, right, k))
          .intoArray(quotients, k);
    }
  }

  @Override
  public void spreadRuns(double[] values, int[] ends, double[] cells) {
    for (int run = 0, from = 0; run < ends.length; from = ends[run++]) {
      DoubleVector value = DoubleVector.broadcast(SPECIES, values[run]);
      int end = from + ((ends[run] - from + STRIDE - 1) & -STRIDE);
      // The JIT cannot count a loop that ends on equality, and so does not unroll this short one.
      for (int cell = from; cell != end; cell += STRIDE) {
        value.intoArray(cells, cell);
      }
    }
  }

  @Override
  public void sumRuns(double[] cells, int[] ends, double[] sums) {
    double[] lanes = work(ends.length * STRIDE);
    for (int run = 0, from = 0; run < ends.length; from = ends[run++]) {
      int end = ends[run];
      int head = ((end - from - 1) & (STRIDE - 1)) + 1;
      DoubleVector sum =
          DoubleVector.fromArray(SPECIES, cells, from)
              .mul(DoubleVector.fromArray(SPECIES, ONES_THEN_ZEROS, LANES - head));
      for (int cell = from + head; cell != end; cell += STRIDE) {
        sum = DoubleVector.fromArray(SPECIES, cells, cell).add(sum);
      }
      ZERO.add(sum).intoArray(lanes, run * STRIDE);
    }
    for (int run = 0; run < ends.length; run++) {
      double sum = lanes[run * STRIDE];
      for (int lane = 1; lane < STRIDE; lane++) {
        sum += lanes[run * STRIDE + lane];
      }
      sums[run] = sum;
    }
  }

  @Override
  public PowerLoops power() {
    return new PowerVectorLoops();
  }

  @Override
  public FusedLoops fused() {
    return new FusedVectorLoops();
  }

  @Override
  public GaussianLoops gaussians() {
    return new GaussianVectorLoops();
  }

  @Override
  public Optional<SingleLoops> single() {
    return Optional.of(new SingleVectorLoops());
  }

  static DoubleVector constant(double value) {
    return DoubleVector.broadcast(SPECIES, value);
  }

  /** An array of this thread, of at least the length. */
  static double[] work(int length) {
    double[] work = WORK.get();
    if (work.length < length) {
      work = new double[length];
      WORK.set(work);
    }
    return work;
  }
}
