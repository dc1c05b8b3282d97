package org.gpnet.analysis;

import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import java.util.function.IntPredicate;
import org.apache.commons.rng.UniformRandomProvider;
import org.gpnet.models.Draw;
import org.gpnet.models.spi.CountLaw;
import org.gpnet.network.CellVisitor;
import org.gpnet.network.Network;

/** A list of observed cells. */
final class Cells implements CellVisitor {
  /** Up to so many candidates, a sample is taken in one pass over all cells. */
  private static final long MOST_TO_VISIT = 20_000_000;

  private int[] fields = new int[64];
  private int size;

  /** The cells from this slice on that are not missing. */
  static long observed(Network network, int firstSlice) {
    long observed = 0;
    for (int slice = firstSlice; slice < network.sliceCount(); slice++) {
      observed += network.cellCount(slice) - network.missingCount(slice);
    }
    return observed;
  }

  /** Adds a simple random sample of the cells from this slice on whose count passes the test. */
  void addSample(
      Network network,
      int firstSlice,
      IntPredicate test,
      long candidates,
      int wanted,
      UniformRandomProvider random) {
    if (candidates <= Math.max(MOST_TO_VISIT, 4L * wanted)) {
      CellVisitor selection = selection(firstSlice, test, candidates, wanted, random);
      for (int slice = firstSlice; slice < network.sliceCount(); slice++) {
        network.forEachCell(slice, selection);
      }
      return;
    }
    long nodes = network.nodeCount();
    Set<Long> taken = new HashSet<>();
    while (taken.size() < wanted) {
      int slice = random.nextInt(firstSlice, network.sliceCount());
      int source = random.nextInt(network.nodeCount());
      int target = random.nextInt(network.nodeCount());
      if (network.isPair(source, target)
          && (network.isDirected() || source < target)
          && network.isPresent(slice, source)
          && network.isPresent(slice, target)
          && test.test(network.count(slice, source, target))
          && taken.add((slice * nodes + source) * nodes + target)) {
        visit(slice, source, target, network.count(slice, source, target));
      }
    }
  }

  /** A visitor that adds a simple random sample of the candidates, once it has seen them all. */
  CellVisitor selection(
      int firstSlice,
      IntPredicate test,
      long candidates,
      int wanted,
      UniformRandomProvider random) {
    long[] unseen = {candidates};
    int goal = size + wanted;
    return (slice, source, target, count) -> {
      if (slice >= firstSlice && test.test(count) && random.nextLong(unseen[0]--) < goal - size) {
        visit(slice, source, target, count);
      }
    };
  }

  @Override
  public void visit(int slice, int source, int target, int count) {
    if (4 * size == fields.length) {
      fields = Arrays.copyOf(fields, 2 * fields.length);
    }
    fields[4 * size] = slice;
    fields[4 * size + 1] = source;
    fields[4 * size + 2] = target;
    fields[4 * size++ + 3] = count;
  }

  void forEach(CellVisitor visitor) {
    for (int cell = 0; cell < size; cell++) {
      visitor.visit(slice(cell), source(cell), target(cell), count(cell));
    }
  }

  void clear() {
    size = 0;
  }

  int size() {
    return size;
  }

  int slice(int cell) {
    return fields[4 * cell];
  }

  int source(int cell) {
    return fields[4 * cell + 1];
  }

  int target(int cell) {
    return fields[4 * cell + 2];
  }

  int count(int cell) {
    return fields[4 * cell + 3];
  }

  CountLaw law(int cell, Draw draw) {
    return draw.law(slice(cell), source(cell), target(cell));
  }

  double logMean(int cell, Draw draw) {
    return draw.logMean(slice(cell), source(cell), target(cell));
  }
}
