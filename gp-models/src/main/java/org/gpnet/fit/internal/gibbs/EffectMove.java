package org.gpnet.fit.internal.gibbs;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.gpnet.mcmc.MetropolisHastings;
import org.gpnet.mcmc.RandomWalk;
import org.gpnet.mcmc.Streams;
import org.gpnet.models.internal.EffectLabels;
import org.gpnet.models.internal.Layout;
import org.gpnet.models.spi.MarkovPrior;
import org.gpnet.models.spi.Structure;

/**
 * A random walk of one effect of a pair, or of a node in a slice. Where the effects sum to zero
 * both ways, three more take steps too: the other corners of a rectangle, chosen at random.
 */
final class EffectMove implements Move {
  private final Cells cells;
  private final Layout.Block block;
  private final Structure structure;
  private final int first;
  private final int second;

  /** The two numbers are the source and the target of a pair, or else a slice and a node. */
  private EffectMove(Cells cells, Layout.Block block, int first, int second) {
    this.cells = cells;
    this.block = block;
    this.structure = block.structure();
    this.first = first;
    this.second = second;
  }

  /** One for each effect of the block. */
  static List<Move> all(Cells cells, Layout.Block block) {
    List<Move> moves = new ArrayList<>();
    if (block.size() > 0) {
      new EffectLabels(block, cells.model.network())
          .forEach(
              (first, second, place) -> moves.add(new EffectMove(cells, block, first, second)));
    }
    return moves;
  }

  @Override
  public double targetAcceptance() {
    return RandomWalk.bestAcceptance(1);
  }

  @Override
  public double apply(double step, UniformRandomProvider random) {
    int[] firsts = {first};
    int[] seconds = {second};
    if (structure.isCentred()) {
      int base = structure.firstNode();
      firsts = new int[] {first, other(first, structure.length(), random)};
      seconds = new int[] {second, base + other(second - base, structure.sequences(), random)};
    }
    double shift = step * Streams.gaussian(random);
    double change = energy(seconds);
    double[] kept = shift(firsts, seconds, shift);
    change -= energy(seconds);
    if (structure.index() == Structure.Index.PAIR) {
      cells.touchPair(first, second);
    } else {
      for (int slice : firsts) {
        for (int k = 0; k < seconds.length; k++) {
          cells.touchSite(slice, seconds[k], k == 0 ? -1 : second, true);
        }
      }
    }
    double acceptance = MetropolisHastings.acceptance(cells.change() + change);
    if (random.nextDouble() < acceptance) {
      cells.accept();
    } else {
      for (int k = 0; k < kept.length; k++) {
        block.of(cells.values)[place(firsts[k / 2], seconds[k % 2])] = kept[k];
      }
      cells.reject();
    }
    return acceptance;
  }

  /** Moves the corners, and returns their old values. */
  private double[] shift(int[] firsts, int[] seconds, double shift) {
    double[] effects = block.of(cells.values);
    double[] kept = new double[firsts.length * seconds.length];
    for (int k = 0; k < kept.length; k++) {
      int place = place(firsts[k / 2], seconds[k % 2]);
      kept[k] = effects[place];
      effects[place] += k == 0 || k == 3 ? shift : -shift;
    }
    return kept;
  }

  /** The negative log prior of the sequences that the move changes. */
  private double energy(int[] seconds) {
    MarkovPrior prior = block.prior(cells.values);
    double[] effects = block.of(cells.values);
    int width = block.width();
    double sum = 0;
    for (int index : seconds) {
      int start = place(first, index) % width;
      sum += Math.pow(effects[start] / prior.startSd(), 2);
      for (int k = start + width; k < effects.length; k += width) {
        sum +=
            Math.pow((effects[k] - prior.persistence() * effects[k - width]) / prior.stepSd(), 2);
      }
    }
    return sum / 2;
  }

  private int place(int one, int other) {
    return structure.index() == Structure.Index.PAIR
        ? structure.placeOfPair(one, other)
        : structure.placeOfNode(one, other);
  }

  private static int other(int index, int count, UniformRandomProvider random) {
    return (index + 1 + random.nextInt(count - 1)) % count;
  }
}
