package org.gpnet.mcmc;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;

/** The identity, but for a few orthonormal directions that each have a precision of their own. */
public final class LowRankMetric implements Metric {
  private final List<double[]> directions;
  private final double[] precisions;
  private final InnerProduct product;

  LowRankMetric(List<double[]> directions, double[] precisions, InnerProduct product) {
    this.product = product;
    this.directions = directions;
    this.precisions = precisions;
  }

  /** The directions and then their precisions. Do not change the arrays. */
  public List<double[]> save() {
    List<double[]> saved = new ArrayList<>(directions);
    saved.add(precisions);
    return saved;
  }

  /** The metric that was saved. */
  public static LowRankMetric restore(List<double[]> saved, InnerProduct product) {
    int rank = saved.size() - 1;
    return new LowRankMetric(new ArrayList<>(saved.subList(0, rank)), saved.get(rank), product);
  }

  @Override
  public void drawMomentum(UniformRandomProvider random, double[] momentum) {
    Streams.fillGaussian(random, momentum);
    for (int k = 0; k < precisions.length; k++) {
      double[] direction = directions.get(k);
      double along = product.dot(direction, momentum);
      Phase.addScaled(momentum, (Math.sqrt(precisions[k]) - 1) * along, direction);
    }
  }

  @Override
  public void velocity(double[] momentum, double[] velocity) {
    System.arraycopy(momentum, 0, velocity, 0, momentum.length);
    for (int k = 0; k < precisions.length; k++) {
      double[] direction = directions.get(k);
      double along = product.dot(direction, momentum);
      Phase.addScaled(velocity, (1 / precisions[k] - 1) * along, direction);
    }
  }
}
