package org.gpnet.fit.internal.coordinates;

import org.gpnet.fit.internal.metric.BlockCholesky;
import org.gpnet.mcmc.Chart;
import org.gpnet.models.internal.math.Vectors;

/**
 * point = centre + A z, in which each node given the others has unit variances, as have the rest.
 */
final class WhiteningChart implements Chart {
  private final double[] centre;
  private final BlockCholesky nodes;
  private final BlockCholesky globals;
  private final int[] frozen;
  private final double[][] nodeWork;
  private final double[][] globalWork;

  /** The {@code frozen} coordinates stay at the centre. */
  WhiteningChart(double[] centre, BlockCholesky nodes, BlockCholesky globals, int[] frozen) {
    this.centre = centre;
    this.nodes = nodes;
    this.globals = globals;
    this.frozen = frozen;
    this.nodeWork = nodes.newWork();
    this.globalWork = globals.newWork();
  }

  @Override
  public double forward(double[] point) {
    nodes.colour(point, nodeWork);
    globals.colour(point, globalWork);
    freeze(point);
    Vectors.addScaled(point, 1, centre);
    return 0;
  }

  @Override
  public void pullBack(double[] gradient) {
    freeze(gradient);
    nodes.colourTransposed(gradient, nodeWork);
    globals.colourTransposed(gradient, globalWork);
  }

  @Override
  public void inverse(double[] point) {
    Vectors.addScaled(point, -1, centre);
    nodes.whiten(point, nodeWork);
    globals.whiten(point, globalWork);
  }

  private void freeze(double[] vector) {
    for (int coordinate : frozen) {
      vector[coordinate] = 0;
    }
  }
}
