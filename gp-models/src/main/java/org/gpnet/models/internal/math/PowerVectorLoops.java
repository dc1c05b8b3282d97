package org.gpnet.models.internal.math;

import static org.gpnet.models.internal.math.VectorLoops.ONE;
import static org.gpnet.models.internal.math.VectorLoops.SPECIES;
import static org.gpnet.models.internal.math.VectorLoops.STRIDE;
import static org.gpnet.models.internal.math.VectorLoops.ZERO;
import static org.gpnet.models.internal.math.VectorLoops.constant;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorMask;

/** The loops of {@code gp-power} on the Vector API, by the rules of {@link VectorLoops}. */
final class PowerVectorLoops implements PowerLoops {
  private static final DoubleVector QUARTER = constant(0.25);
  private static final DoubleVector HALF = constant(0.5);

  @Override
  public void excesses(
      double zeta, double kappa, double[] means, double[] logs, double[] excesses, int length) {
    double[] work = VectorLoops.work(length);
    SeriesVectorLoops.split(means, 0, means, 1, logs, work, length);
    SeriesVectorLoops.logs(logs, work, length);
    SeriesVectorLoops.reduce(logs, kappa, zeta, excesses, work, length);
    SeriesVectorLoops.exps(excesses, work, length);
  }

  @Override
  public void rates(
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
  public void scores(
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

  @Override
  public boolean endsBefore(
      int count, double[] inverseRoots, double[] rates, double[] bases, int length) {
    // |x| − x is zero unless x is negative.
    DoubleVector sum = DoubleVector.zero(SPECIES);
    for (int k = 0; k < length; k += STRIDE) {
      DoubleVector atCount =
          ONE.sub(DoubleVector.fromArray(SPECIES, inverseRoots, k))
              .fma(
                  DoubleVector.broadcast(SPECIES, (double) count),
                  DoubleVector.fromArray(SPECIES, rates, k));
      DoubleVector base = DoubleVector.fromArray(SPECIES, bases, k).sub(Double.MIN_NORMAL);
      sum = atCount.abs().sub(atCount).add(base.abs().sub(base)).add(sum);
    }
    double[] lanes = new double[Loops.LANES];
    ZERO.add(sum).intoArray(lanes, 0);
    return Vectors.sum(lanes) != 0;
  }

  @Override
  public void chain(
      double kappa,
      double[] means,
      double[] logs,
      double[] slopes,
      double[] scores,
      double[] sums,
      int length) {
    DoubleVector ofZeta = DoubleVector.zero(SPECIES);
    DoubleVector ofKappa = DoubleVector.zero(SPECIES);
    for (int k = 0; k < length; k += STRIDE) {
      DoubleVector mean = DoubleVector.fromArray(SPECIES, means, k);
      DoubleVector slope = DoubleVector.fromArray(SPECIES, slopes, k);
      mean.div(mean.add(ONE))
          .fma(slope.mul(kappa), DoubleVector.fromArray(SPECIES, scores, k))
          .intoArray(scores, k);
      ofZeta = slope.add(ofZeta);
      ofKappa = slope.fma(DoubleVector.fromArray(SPECIES, logs, k), ofKappa);
    }
    double[] lanes = new double[Loops.LANES];
    ZERO.add(ofZeta).intoArray(lanes, 0);
    sums[0] += Vectors.sum(lanes);
    ZERO.add(ofKappa).intoArray(lanes, 0);
    sums[1] += Vectors.sum(lanes);
  }
}
