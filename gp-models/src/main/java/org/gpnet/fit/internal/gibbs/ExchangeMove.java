package org.gpnet.fit.internal.gibbs;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.gpnet.mcmc.MetropolisHastings;
import org.gpnet.mcmc.RandomWalk;
import org.gpnet.mcmc.Streams;
import org.gpnet.models.internal.Layout;
import org.gpnet.models.internal.math.Vectors;
import org.gpnet.models.spi.Structure;
import org.gpnet.network.Network;

/**
 * Raises one node's effect, or the level of all slices, and lowers the effects of the pairs by as
 * much. No mean changes, so only the priors decide. Moves of single effects would take very long to
 * go this way.
 */
final class ExchangeMove implements Move {
  private final Cells cells;
  private final Layout.Block block;
  private final Layout.Block pairs;
  private final int element;

  /** The element is that of a node in its block; it is not used for the slices. */
  private ExchangeMove(Cells cells, Layout.Block block, Layout.Block pairs, int element) {
    this.cells = cells;
    this.block = block;
    this.pairs = pairs;
    this.element = element;
  }

  /** All that there are for these effects of pairs. */
  static List<Move> all(Cells cells, Layout.Block pairs) {
    List<Move> moves = new ArrayList<>();
    for (Layout.Block block : cells.layout.effectsOf(Structure.Index.NODE)) {
      for (int element = 0; block.size() > 0 && element < block.parameter().size(); element++) {
        moves.add(new ExchangeMove(cells, block, pairs, element));
      }
    }
    for (Layout.Block block : cells.layout.effectsOf(Structure.Index.SLICE)) {
      if (!block.sumsToZero()) {
        moves.add(new ExchangeMove(cells, block, pairs, 0));
      }
    }
    return moves;
  }

  @Override
  public double targetAcceptance() {
    return RandomWalk.bestAcceptance(1);
  }

  @Override
  public double apply(double step, UniformRandomProvider random) {
    double[] vector = block.of(cells.values);
    double[] kept = vector.clone();
    double[] keptPairs = pairs.of(cells.values).clone();
    double logPrior = logPrior();
    double shift = step * Streams.gaussian(random);
    if (block.hasEffectsOf(Structure.Index.SLICE)) {
      Arrays.setAll(vector, k -> vector[k] + shift);
      Arrays.setAll(pairs.of(cells.values), k -> keptPairs[k] - shift);
      cells.refresh(block.component());
      cells.touchAll(true);
    } else {
      moveNodes(shift, random);
    }
    double acceptance = MetropolisHastings.acceptance(cells.change() + logPrior() - logPrior);
    if (random.nextDouble() < acceptance) {
      cells.accept();
    } else {
      Vectors.copy(kept, vector);
      Vectors.copy(keptPairs, pairs.of(cells.values));
      cells.refresh(block.component());
      cells.reject();
    }
    return acceptance;
  }

  /** If the effects sum to zero, another node, chosen at random, takes the opposite step. */
  private void moveNodes(double shift, UniformRandomProvider random) {
    int size = block.parameter().size();
    int node = exchange(element, shift);
    int partner =
        block.sumsToZero() ? exchange((element + 1 + random.nextInt(size - 1)) % size, -shift) : -1;
    cells.refresh(block.component());
    cells.touchNode(node, -1, true);
    if (partner >= 0) {
      cells.touchNode(partner, node, true);
    }
  }

  /** Returns the node of this element. */
  private int exchange(int which, double shift) {
    Network network = cells.model.network();
    int node = block.structure().firstNode() + which;
    boolean asTarget = block.structure().role() == Structure.Role.TARGET;
    block.of(cells.values)[which] += shift;
    for (int other = 0; other < network.nodeCount(); other++) {
      if (network.isPair(node, other)) {
        int place = pairs.structure().placeOfPair(asTarget ? other : node, asTarget ? node : other);
        pairs.of(cells.values)[place] -= shift;
      }
    }
    return node;
  }

  private double logPrior() {
    return logPrior(block.component())
        + (pairs.component() == block.component() ? 0 : logPrior(pairs.component()));
  }

  private double logPrior(int component) {
    return cells.layout.components().get(component).logPrior(cells.values[component]);
  }
}
