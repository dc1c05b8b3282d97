package org.gpnet.models.internal.math;

import static jdk.incubator.vector.VectorOperators.LSHL;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorMask;
import jdk.incubator.vector.VectorSpecies;

/** The loops in single precision on the Vector API, by the rules of {@link VectorLoops}. */
final class SingleVectorLoops implements SingleLoops {
  private static final VectorSpecies<Float> SPECIES = FloatVector.SPECIES_PREFERRED;
  private static final int STRIDE = SPECIES.length();

  private static final FloatVector ZERO = constant(0);
  private static final FloatVector ONE = constant(1);
  private static final FloatVector LOWEST = constant(-60);
  private static final FloatVector HIGHEST = constant(60);
  private static final FloatVector PER_LOG_TWO = constant(1 / Math.log(2));
  private static final FloatVector LESS_LOG_TWO = constant(-Math.log(2));

  /** Adding this rounds to a whole number, which then stands in the low bits. */
  private static final FloatVector ROUNDER = constant(0x1.8p23);

  private static final IntVector BIAS = ONE.reinterpretAsInts().broadcast(127);

  /** The series of the exponential. */
  private static final FloatVector E2 = constant(1.0 / 2);

  private static final FloatVector E3 = constant(1.0 / 6);
  private static final FloatVector E4 = constant(1.0 / 24);
  private static final FloatVector E5 = constant(1.0 / 120);
  private static final FloatVector E6 = constant(1.0 / 720);

  private final float[] lanes = new float[STRIDE];

  @Override
  public void logRates(
      float[] left,
      float[] right,
      float[] x,
      float[] y,
      int source,
      int target,
      float[] cells,
      int cell,
      int length) {
    for (int k = 0; k < length; k += STRIDE) {
      FloatVector alongX =
          FloatVector.fromArray(SPECIES, x, source + k)
              .sub(FloatVector.fromArray(SPECIES, x, target + k));
      FloatVector alongY =
          FloatVector.fromArray(SPECIES, y, source + k)
              .sub(FloatVector.fromArray(SPECIES, y, target + k));
      FloatVector.fromArray(SPECIES, left, source + k)
          .add(FloatVector.fromArray(SPECIES, right, target + k))
          .sub(alongX.fma(alongX, alongY.mul(alongY)))
          .intoArray(cells, cell + k);
    }
  }

  @Override
  public void exp(float[] values, int length) {
    for (int k = 0; k < length; k += STRIDE) {
      FloatVector given = FloatVector.fromArray(SPECIES, values, k);
      FloatVector x = given.blend(LOWEST, given.lt(LOWEST)).blend(HIGHEST, HIGHEST.lt(given));
      FloatVector rounded = x.fma(PER_LOG_TWO, ROUNDER);
      FloatVector r = rounded.sub(ROUNDER).fma(LESS_LOG_TWO, x);
      r.fma(E6, E5)
          .fma(r, E4)
          .fma(r, E3)
          .fma(r, E2)
          .fma(r, ONE)
          .fma(r, ONE)
          .mul(BIAS.add(rounded.reinterpretAsInts()).lanewise(LSHL, 23).reinterpretAsFloats())
          .intoArray(values, k);
    }
  }

  @Override
  public double scores(float[] counts, float theta, float[] cells) {
    FloatVector sum = FloatVector.zero(SPECIES);
    for (int k = 0; k < counts.length; k += STRIDE) {
      FloatVector count = FloatVector.fromArray(SPECIES, counts, k);
      FloatVector rate = FloatVector.fromArray(SPECIES, cells, k);
      VectorMask<Float> skipped = count.lt(ZERO);
      FloatVector excess =
          count.sub(ONE).div(count.fma(FloatVector.broadcast(SPECIES, theta), rate)).sub(ONE);
      excess.fma(rate, ONE).blend(ZERO, skipped).intoArray(cells, k);
      sum = excess.blend(ZERO, skipped).fma(count, sum);
    }
    ZERO.add(sum).intoArray(lanes, 0);
    double total = 0;
    for (float lane : lanes) {
      total += lane;
    }
    return total;
  }

  @Override
  public void scatter(
      float[] cells, int cell, float[] left, int source, float[] right, int target, int length) {
    for (int k = 0; k < length; k += STRIDE) {
      FloatVector score = FloatVector.fromArray(SPECIES, cells, cell + k);
      FloatVector.fromArray(SPECIES, left, source + k).add(score).intoArray(left, source + k);
      FloatVector.fromArray(SPECIES, right, target + k).add(score).intoArray(right, target + k);
    }
  }

  @Override
  public void scatterDifferences(
      float[] cells,
      int cell,
      float[] x,
      float[] left,
      int source,
      float[] right,
      int target,
      int length) {
    for (int k = 0; k < length; k += STRIDE) {
      FloatVector pull =
          FloatVector.fromArray(SPECIES, x, source + k)
              .sub(FloatVector.fromArray(SPECIES, x, target + k))
              .mul(FloatVector.fromArray(SPECIES, cells, cell + k));
      FloatVector.fromArray(SPECIES, left, source + k).add(pull).intoArray(left, source + k);
      FloatVector.fromArray(SPECIES, right, target + k).add(pull).intoArray(right, target + k);
    }
  }

  private static FloatVector constant(double value) {
    return FloatVector.broadcast(SPECIES, (float) value);
  }
}
