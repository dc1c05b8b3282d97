package org.gpnet.models.internal.math;

import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.LSHR;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.LongVector;
import jdk.incubator.vector.VectorMask;
import jdk.incubator.vector.VectorSpecies;

/**
 * The loops on the Vector API.
 *
 * <p>The API's own exp, log and lane sums give other last bits once they are compiled than before,
 * so draws would depend on the timing of the JIT. Hence the series below, and sums through an
 * array. Vectors are never passed to a helper inside a loop: one that is not inlined allocates. Nor
 * is a method called on a running sum or a reinterpreted vector: without a type profile, which an
 * early compilation lacks, the JIT does not know that vector's class, and boxes it in every round.
 * And each loop is short, since the JIT gives up on one of over about 25 operations.
 */
final class VectorLoops implements Loops {
  private static final VectorSpecies<Double> SPECIES = DoubleVector.SPECIES_PREFERRED;
  private static final int STRIDE = SPECIES.length();

  private static final DoubleVector ZERO = constant(0);
  private static final DoubleVector ONE = constant(1);
  private static final DoubleVector QUARTER = constant(0.25);
  private static final DoubleVector HALF = constant(0.5);
  private static final DoubleVector LOG_TWO = constant(Math.log(2));
  private static final DoubleVector PER_LOG_TWO = constant(1 / Math.log(2));
  private static final DoubleVector LESS_LOG_TWO_HIGH = constant(-0x1.62e42fee00000p-1);
  private static final DoubleVector LESS_LOG_TWO_LOW = constant(-0x1.a39ef35793c76p-33);
  private static final DoubleVector LOWEST_EXPONENT = constant(-700);

  /** Here 2^n has the bits of infinity. */
  private static final DoubleVector HIGHEST_EXPONENT = constant(710);

  /** Adding this rounds to a whole number, which then stands in the low bits . */
  private static final DoubleVector ROUNDER = constant(0x1.8p52);

  private static final DoubleVector UNROUNDER = constant(-0x1p52 - 1023);

  /** The [6/6] Padé approximant of e^r is p(r)/p(−r), with these coefficients of p. */
  private static final DoubleVector P0 = constant(665_280);

  private static final DoubleVector P1 = constant(332_640);
  private static final DoubleVector P2 = constant(75_600);
  private static final DoubleVector P3 = constant(10_080);
  private static final DoubleVector P4 = constant(840);
  private static final DoubleVector P5 = constant(42);

  /** The series of 2 artanh s, whose rest is under 4e-16 for |s| ≤ 0.172. */
  private static final DoubleVector S1 = constant(2);

  private static final DoubleVector S3 = constant(2.0 / 3);
  private static final DoubleVector S5 = constant(2.0 / 5);
  private static final DoubleVector S7 = constant(2.0 / 7);
  private static final DoubleVector S9 = constant(2.0 / 9);
  private static final DoubleVector S11 = constant(2.0 / 11);
  private static final DoubleVector S13 = constant(2.0 / 13);
  private static final DoubleVector S15 = constant(2.0 / 15);
  private static final DoubleVector S17 = constant(2.0 / 17);

  private static final LongVector ROOT_HALF_BITS = constant(Math.sqrt(0.5)).reinterpretAsLongs();
  private static final LongVector ROOT_HALF_TO_ONE = ONE.reinterpretAsLongs().sub(ROOT_HALF_BITS);
  private static final LongVector TWO_TO_52_BITS = constant(0x1p52).reinterpretAsLongs();
  private static final LongVector BIAS = ROOT_HALF_BITS.broadcast(1023);
  private static final LongVector MANTISSA = ROOT_HALF_BITS.broadcast((1L << 52) - 1);

  private static final ThreadLocal<double[][]> WORK =
      ThreadLocal.withInitial(() -> new double[2][1024]);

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

  /** e^x = 2^n e^r with |r| ≤ (log 2)/2. */
  @Override
  public void exp(double[] values, int length) {
    double[] powers = work(length)[0];
    reduce(values, powers, length);
    for (int k = 0; k < length; k += STRIDE) {
      DoubleVector r = DoubleVector.fromArray(SPECIES, values, k);
      DoubleVector square = r.mul(r);
      DoubleVector even = square.add(P4).fma(square, P2).fma(square, P0);
      DoubleVector odd = square.fma(P5, P3).fma(square, P1).mul(r);
      even.add(odd)
          .div(even.sub(odd))
          .mul(DoubleVector.fromArray(SPECIES, powers, k))
          .intoArray(values, k);
    }
  }

  /** Replaces each x by its r, and writes its 2^n. */
  private static void reduce(double[] values, double[] powers, int length) {
    for (int k = 0; k < length; k += STRIDE) {
      DoubleVector given = DoubleVector.fromArray(SPECIES, values, k);
      DoubleVector x =
          given
              .blend(LOWEST_EXPONENT, given.lt(LOWEST_EXPONENT))
              .blend(HIGHEST_EXPONENT, HIGHEST_EXPONENT.lt(given));
      DoubleVector rounded = x.fma(PER_LOG_TWO, ROUNDER);
      DoubleVector n = rounded.sub(ROUNDER);
      n.fma(LESS_LOG_TWO_LOW, n.fma(LESS_LOG_TWO_HIGH, x)).intoArray(values, k);
      LongVector bits = BIAS.add(rounded.reinterpretAsLongs()).lanewise(LSHL, 52);
      ZERO.add(bits.reinterpretAsDoubles()).intoArray(powers, k);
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

  /** log(2^n m) = n log 2 + 2 artanh s, with m between √½ and √2 and s = (m − 1)/(m + 1). */
  @Override
  public double weightedLogs(
      double[] counts,
      double[] rates,
      double theta,
      double slope,
      double offset,
      double rateWeight,
      int length) {
    double[][] work = work(length);
    split(counts, rates, theta, work[0], work[1], length);
    logs(work[0], work[1], length);
    return weigh(counts, rates, work[0], slope, offset, rateWeight, length);
  }

  /** Writes the m and the n of each λ + θy. */
  private static void split(
      double[] counts,
      double[] rates,
      double theta,
      double[] mantissas,
      double[] exponents,
      int length) {
    for (int k = 0; k < length; k += STRIDE) {
      DoubleVector base =
          DoubleVector.fromArray(SPECIES, counts, k)
              .fma(
                  DoubleVector.broadcast(SPECIES, theta),
                  DoubleVector.fromArray(SPECIES, rates, k));
      LongVector bits = ROOT_HALF_TO_ONE.add(base.reinterpretAsLongs());
      ZERO.add(bits.and(MANTISSA).add(ROOT_HALF_BITS).reinterpretAsDoubles())
          .intoArray(mantissas, k);
      UNROUNDER
          .add(bits.lanewise(LSHR, 52).add(TWO_TO_52_BITS).reinterpretAsDoubles())
          .intoArray(exponents, k);
    }
  }

  /** Replaces each m by log(2^n m). */
  private static void logs(double[] mantissas, double[] exponents, int length) {
    for (int k = 0; k < length; k += STRIDE) {
      DoubleVector m = DoubleVector.fromArray(SPECIES, mantissas, k);
      DoubleVector s = m.sub(ONE).div(m.add(ONE));
      DoubleVector z = s.mul(s);
      DoubleVector high = z.fma(S17, S15).fma(z, S13).fma(z, S11).fma(z, S9);
      DoubleVector series = high.fma(z, S7).fma(z, S5).fma(z, S3).fma(z, S1);
      DoubleVector.fromArray(SPECIES, exponents, k)
          .fma(LOG_TWO, series.mul(s))
          .intoArray(mantissas, k);
    }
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
    DoubleVector sum = DoubleVector.zero(SPECIES);
    int whole = SPECIES.loopBound(left.length);
    for (int k = 0; k < whole; k += STRIDE) {
      sum =
          DoubleVector.fromArray(SPECIES, left, k)
              .fma(DoubleVector.fromArray(SPECIES, right, k), sum);
    }
    double[] lanes = new double[LANES];
    ZERO.add(sum).intoArray(lanes, 0);
    for (int k = whole; k < left.length; k++) {
      lanes[0] += left[k] * right[k];
    }
    return Vectors.sum(lanes);
  }

  @Override
  public void log(double[] values, int length) {
    double[] exponents = work(length)[0];
    split(values, values, 0, values, exponents, length);
    logs(values, exponents, length);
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
  public void powerRates(
      double[] counts,
      double[] means,
      double[] excesses,
      double[] inverseRoots,
      double[] rates,
      double[] bases,
      int length) {
    for (int k = 0; k < length; k += STRIDE) {
      DoubleVector inverseRoot =
          ONE.div(DoubleVector.fromArray(SPECIES, excesses, k).add(QUARTER).sqrt());
      DoubleVector rate = DoubleVector.fromArray(SPECIES, means, k).mul(inverseRoot);
      inverseRoot.intoArray(inverseRoots, k);
      rate.intoArray(rates, k);
      ONE.sub(inverseRoot)
          .fma(DoubleVector.fromArray(SPECIES, counts, k), rate)
          .intoArray(bases, k);
    }
  }

  @Override
  public void powerScores(
      double[] counts,
      double[] excesses,
      double[] inverseRoots,
      double[] rates,
      double[] bases,
      double[] scores,
      double[] slopes,
      int length) {
    for (int k = 0; k < length; k += STRIDE) {
      DoubleVector count = DoubleVector.fromArray(SPECIES, counts, k);
      DoubleVector inverseRoot = DoubleVector.fromArray(SPECIES, inverseRoots, k);
      VectorMask<Double> skipped = count.lt(ZERO);
      DoubleVector ratio = count.sub(ONE).div(DoubleVector.fromArray(SPECIES, bases, k)).sub(ONE);
      DoubleVector score = ratio.fma(DoubleVector.fromArray(SPECIES, rates, k), ONE);
      score.blend(ZERO, skipped).intoArray(scores, k);
      ratio
          .mul(count)
          .mul(inverseRoot)
          .sub(score)
          .mul(DoubleVector.fromArray(SPECIES, excesses, k))
          .mul(inverseRoot)
          .mul(inverseRoot)
          .mul(HALF)
          .blend(ZERO, skipped)
          .intoArray(slopes, k);
    }
  }

  private static DoubleVector constant(double value) {
    return DoubleVector.broadcast(SPECIES, value);
  }

  /** Two arrays of this thread, of at least the length. */
  private static double[][] work(int length) {
    if (WORK.get()[0].length < length) {
      WORK.set(new double[2][length]);
    }
    return WORK.get();
  }
}
