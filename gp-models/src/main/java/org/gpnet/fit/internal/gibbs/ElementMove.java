package org.gpnet.fit.internal.gibbs;

import org.apache.commons.rng.UniformRandomProvider;
import org.gpnet.mcmc.MetropolisHastings;
import org.gpnet.mcmc.RandomWalk;
import org.gpnet.mcmc.Streams;
import org.gpnet.models.internal.Layout;
import org.gpnet.models.spi.Component;
import org.gpnet.models.spi.Structure;

/**
 * A random walk of one α_i or one f_t. If the vector sums to zero, another element, chosen at
 * random, takes the opposite step.
 */
final class ElementMove implements Move {
  private final Cells cells;
  private final Layout.Block block;
  private final int element;

  ElementMove(Cells cells, Layout.Block block, int element) {
    this.cells = cells;
    this.block = block;
    this.element = element;
  }

  @Override
  public double targetAcceptance() {
    return RandomWalk.bestAcceptance(1);
  }

  @Override
  public double apply(double step, UniformRandomProvider random) {
    Component term = cells.layout.components().get(block.component());
    double[][] own = cells.values[block.component()];
    double[] vector = block.of(cells.values);
    int partner =
        block.sumsToZero()
            ? (element + 1 + random.nextInt(vector.length - 1)) % vector.length
            : element;
    double kept = vector[element];
    double partnerKept = vector[partner];
    double logPrior = term.logPrior(own);

    double shift = step * Streams.gaussian(random);
    vector[partner] = partnerKept - shift;
    vector[element] = kept + shift;
    cells.refresh(block.component());
    touch(element, -1);
    if (partner != element) {
      touch(partner, element);
    }

    double acceptance =
        MetropolisHastings.acceptance(cells.change() + term.logPrior(own) - logPrior);
    if (random.nextDouble() < acceptance) {
      cells.accept();
    } else {
      vector[partner] = partnerKept;
      vector[element] = kept;
      cells.refresh(block.component());
      cells.reject();
    }
    return acceptance;
  }

  private void touch(int which, int alreadyTouched) {
    Structure structure = block.structure();
    if (structure.index() == Structure.Index.NODE) {
      cells.touchNode(
          structure.firstNode() + which,
          alreadyTouched < 0 ? -1 : structure.firstNode() + alreadyTouched,
          false);
    } else {
      cells.touchSlice(structure.firstSlice() + which, false);
    }
  }
}
