package org.gpnet.models.internal.math;

import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static org.gpnet.models.internal.math.VectorLoops.ONE;
import static org.gpnet.models.internal.math.VectorLoops.SPECIES;
import static org.gpnet.models.internal.math.VectorLoops.STRIDE;
import static org.gpnet.models.internal.math.VectorLoops.ZERO;
import static org.gpnet.models.internal.math.VectorLoops.constant;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.LongVector;

/** The exponential and the logarithm, each in two loops, by the rules of {@link VectorLoops}. */
final class SeriesVectorLoops {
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

  private SeriesVectorLoops() {}

  /** For x = factor × value + shift, writes r and 2^n such that e^x = 2^n e^r, |r| ≤ (log 2)/2. */
  static void reduce(
      double[] values, double factor, double shift, double[] rests, double[] powers, int length) {
    for (int k = 0; k < length; k += STRIDE) {
      DoubleVector given = DoubleVector.fromArray(SPECIES, values, k).fma(factor, shift);
      DoubleVector x =
          given
              .blend(LOWEST_EXPONENT, given.lt(LOWEST_EXPONENT))
              .blend(HIGHEST_EXPONENT, HIGHEST_EXPONENT.lt(given));
      DoubleVector rounded = x.fma(PER_LOG_TWO, ROUNDER);
      DoubleVector n = rounded.sub(ROUNDER);
      n.fma(LESS_LOG_TWO_LOW, n.fma(LESS_LOG_TWO_HIGH, x)).intoArray(rests, k);
      LongVector bits = BIAS.add(rounded.reinterpretAsLongs()).lanewise(LSHL, 52);
      ZERO.add(bits.reinterpretAsDoubles()).intoArray(powers, k);
    }
  }

  /** Replaces each r by 2^n e^r. */
  static void exps(double[] rests, double[] powers, int length) {
    for (int k = 0; k < length; k += STRIDE) {
      DoubleVector r = DoubleVector.fromArray(SPECIES, rests, k);
      DoubleVector square = r.mul(r);
      DoubleVector even = square.add(P4).fma(square, P2).fma(square, P0);
      DoubleVector odd = square.fma(P5, P3).fma(square, P1).mul(r);
      even.add(odd)
          .div(even.sub(odd))
          .mul(DoubleVector.fromArray(SPECIES, powers, k))
          .intoArray(rests, k);
    }
  }

  /** Writes m and n such that θy + λ + shift = 2^n m, with m between √½ and √2. */
  static void split(
      double[] counts,
      double theta,
      double[] rates,
      double shift,
      double[] mantissas,
      double[] exponents,
      int length) {
    for (int k = 0; k < length; k += STRIDE) {
      DoubleVector base =
          DoubleVector.fromArray(SPECIES, counts, k)
              .fma(
                  DoubleVector.broadcast(SPECIES, theta),
                  DoubleVector.fromArray(SPECIES, rates, k).add(shift));
      LongVector bits = ROOT_HALF_TO_ONE.add(base.reinterpretAsLongs());
      ZERO.add(bits.and(MANTISSA).add(ROOT_HALF_BITS).reinterpretAsDoubles())
          .intoArray(mantissas, k);
      UNROUNDER
          .add(bits.lanewise(LSHR, 52).add(TWO_TO_52_BITS).reinterpretAsDoubles())
          .intoArray(exponents, k);
    }
  }

  /** Replaces each m by log(2^n m) = n log 2 + 2 artanh s, where s = (m − 1)/(m + 1). */
  static void logs(double[] mantissas, double[] exponents, int length) {
    for (int k = 0; k < length; k += STRIDE) {
      DoubleVector m = DoubleVector.fromArray(SPECIES, mantissas, k);
      DoubleVector s = m.sub(ONE).div(m.add(ONE));
      DoubleVector z = s.mul(s);
      DoubleVector square = z.mul(z);
      // The odd and the even terms apart, which halves the chain that each must wait for.
      DoubleVector even = square.fma(S17, S13).fma(square, S9).fma(square, S5).fma(square, S1);
      DoubleVector odd = square.fma(S15, S11).fma(square, S7).fma(square, S3);
      odd.fma(z, even)
          .fma(s, DoubleVector.fromArray(SPECIES, exponents, k).mul(LOG_TWO))
          .intoArray(mantissas, k);
    }
  }
}
