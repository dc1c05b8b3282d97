package org.gpnet.models.internal.math;

import static org.gpnet.models.internal.math.VectorLoops.ONE;
import static org.gpnet.models.internal.math.VectorLoops.SPECIES;
import static org.gpnet.models.internal.math.VectorLoops.STRIDE;
import static org.gpnet.models.internal.math.VectorLoops.ZERO;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorMask;

/** The fused loops on the Vector API, by the rules of {@link VectorLoops}. */
final class FusedVectorLoops implements FusedLoops {
  /** For sums over the lanes. An instance serves one thread. */
  private final double[] lanes = new double[STRIDE];

  @Override
  public double scoreProducts(
      double[] counts,
      int cell,
      double theta,
      double[] left,
      double[] leftSlopes,
      int source,
      double[] right,
      double[] rightSlopes,
      int target,
      int length) {
    DoubleVector sum = DoubleVector.zero(SPECIES);
    for (int k = 0; k < length; k += STRIDE) {
      DoubleVector count = DoubleVector.fromArray(SPECIES, counts, cell + k);
      DoubleVector rate =
          DoubleVector.fromArray(SPECIES, left, source + k)
              .mul(DoubleVector.fromArray(SPECIES, right, target + k));
      VectorMask<Double> skipped = count.lt(ZERO);
      DoubleVector ratio =
          count.sub(ONE).div(count.fma(DoubleVector.broadcast(SPECIES, theta), rate));
      DoubleVector score = ratio.sub(ONE).fma(rate, ONE).blend(ZERO, skipped);
      DoubleVector.fromArray(SPECIES, leftSlopes, source + k)
          .add(score)
          .intoArray(leftSlopes, source + k);
      DoubleVector.fromArray(SPECIES, rightSlopes, target + k)
          .add(score)
          .intoArray(rightSlopes, target + k);
      sum = ratio.blend(ZERO, skipped).fma(count, sum);
    }
    ZERO.add(sum).intoArray(lanes, 0);
    double total = lanes[0];
    for (int lane = 1; lane < STRIDE; lane++) {
      total += lanes[lane];
    }
    return total;
  }
}
