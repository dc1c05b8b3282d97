package org.gpnet.fit.internal.gibbs;

import org.apache.commons.rng.UniformRandomProvider;
import org.gpnet.models.internal.Layout;
import org.gpnet.models.internal.RandomWalks;
import org.gpnet.models.spi.Structure;

/** The exact draw σ² ~ IG(a + steps/2, b + Σ step²/2) for a block of random walks. */
final class VarianceMove implements Move {
  private final Cells cells;
  private final Layout.Block walks;
  private final Structure.StepVariance variance;

  VarianceMove(Cells cells, Layout.Block walks, Structure.StepVariance variance) {
    this.cells = cells;
    this.walks = walks;
    this.variance = variance;
  }

  @Override
  public double targetAcceptance() {
    return 1;
  }

  @Override
  public double apply(double step, UniformRandomProvider random) {
    double[] path = walks.of(cells.values);
    cells.values[walks.component()][variance.parameter()][0] =
        RandomWalks.inverseGamma(
            RandomWalks.shape(variance, path, walks.width()),
            RandomWalks.scale(variance, path, walks.width()),
            random);
    return 1;
  }
}
