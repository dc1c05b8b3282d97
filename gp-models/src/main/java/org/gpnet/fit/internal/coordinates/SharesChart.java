package org.gpnet.fit.internal.coordinates;

import org.gpnet.mcmc.Chart;
import org.gpnet.models.internal.Layout;

/**
 * Takes small shares, such as the weights of a memory, by their cube roots. The posterior of a
 * share that the data push towards zero is about a gamma law. Its logarithm has a long tail and a
 * steep wall, while its cube root is nearly Gaussian (Wilson and Hilferty 1931).
 *
 * <p>With c the centre's log ratio of a share to the greatest, the log ratio is c + 3 log t, where
 * t is 1 + (z − c)/3, bent so that it stays positive.
 */
final class SharesChart implements Chart {
  private static final double SMALL_LOG_RATIO = Math.log(0.05);

  /** Of the softplus that bends t. */
  private static final double SHARPNESS = 8;

  private final int offset;
  private final int greatest;

  /** By share: c; the log ratio at hand; and in z, its slope and that of the log Jacobian. */
  private final double[] centres;

  private final double[] ratios;
  private final double[] slopes;
  private final double[] jacobianSlopes;

  /** The block's coordinates are the log ratios to its first share. */
  SharesChart(Layout.Block block, double[] centre) {
    int top = 0;
    for (int k = 1; k <= block.size(); k++) {
      top =
          centre[block.offset() + k - 1] > (top == 0 ? 0 : centre[block.offset() + top - 1])
              ? k
              : top;
    }
    this.offset = block.offset();
    this.greatest = top;
    this.ratios = new double[block.size() + 1];
    this.slopes = new double[ratios.length];
    this.jacobianSlopes = new double[ratios.length];
    load(centre);
    this.centres = ratios.clone();
  }

  @Override
  public double forward(double[] point) {
    load(point);
    double logJacobian = 0;
    for (int k = 0; k < ratios.length; k++) {
      slopes[k] = 1;
      if (centres[k] < SMALL_LOG_RATIO) {
        double line = SHARPNESS * (1 + (ratios[k] - centres[k]) / 3);
        double bent = Math.max(line, 0) + Math.log1p(Math.exp(-Math.abs(line)));
        double rise = 1 / (1 + Math.exp(-line));
        ratios[k] = centres[k] + 3 * Math.log(bent / SHARPNESS);
        slopes[k] = SHARPNESS * rise / bent;
        jacobianSlopes[k] = SHARPNESS / 3 * (1 - rise - rise / bent);
        logJacobian += Math.log(slopes[k]);
      }
    }
    store(point);
    return logJacobian;
  }

  @Override
  public void pullBack(double[] gradient) {
    ratios[0] = 0;
    for (int k = 1; k < ratios.length; k++) {
      ratios[k] = gradient[offset + k - 1];
      ratios[0] -= ratios[k];
    }
    double sum = 0;
    for (int k = 0; k < ratios.length; k++) {
      ratios[k] = ratios[k] * slopes[k] + jacobianSlopes[k];
      sum += ratios[k];
    }
    ratios[greatest] -= sum;
    System.arraycopy(ratios, 1, gradient, offset, ratios.length - 1);
  }

  @Override
  public void inverse(double[] point) {
    load(point);
    for (int k = 0; k < ratios.length; k++) {
      if (centres[k] < SMALL_LOG_RATIO) {
        double bent = SHARPNESS * Math.exp((ratios[k] - centres[k]) / 3);
        double line = bent + Math.log(-Math.expm1(-bent));
        ratios[k] = centres[k] + 3 * (line / SHARPNESS - 1);
      }
    }
    store(point);
  }

  private void load(double[] point) {
    ratios[0] = 0;
    System.arraycopy(point, offset, ratios, 1, ratios.length - 1);
    double base = ratios[greatest];
    for (int k = 0; k < ratios.length; k++) {
      ratios[k] -= base;
    }
  }

  private void store(double[] point) {
    for (int k = 1; k < ratios.length; k++) {
      point[offset + k - 1] = ratios[k] - ratios[0];
    }
  }
}
