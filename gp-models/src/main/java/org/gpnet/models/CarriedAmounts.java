package org.gpnet.models;

import java.util.Arrays;
import java.util.BitSet;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.gpnet.models.spi.CarryoverTerm;
import org.gpnet.models.spi.History;
import org.gpnet.network.Network;

/**
 * What a {@link CarryoverTerm} carries over from the model's own data. It is the same in every
 * draw, so each slice is worked out once, unless the network is too large for such tables.
 */
final class CarriedAmounts {
  private static final double MOST_NUMBERS = 8e6;

  private final CarryoverTerm term;
  private final History history;

  private final int size;

  /**
   * By source, in order: the targets with which it ever had a count, in either direction. Other
   * pairs carry nothing over.
   */
  private final int[][] partners;

  /** By source: the number of such pairs before its own. */
  private final int[] starts;

  /** By slice, the first after the data included; then by pair and amount. */
  private final AtomicReferenceArray<double[]> tables;

  CarriedAmounts(CarryoverTerm term, Network network, History history) {
    this.term = term;

    this.history = history;
    this.size = term.parameters().get(term.weightParameter()).size();
    int slices = history.length() + 1;
    this.partners = partners(network);
    this.starts = new int[partners.length + 1];
    for (int source = 0; source < partners.length; source++) {
      starts[source + 1] = starts[source] + partners[source].length;
    }
    this.tables =
        new AtomicReferenceArray<>(
            (double) starts[partners.length] * size * slices <= MOST_NUMBERS ? slices : 0);
  }

  private static int[][] partners(Network network) {
    BitSet[] sets = new BitSet[network.nodeCount()];
    Arrays.setAll(sets, node -> new BitSet());
    network.forEachEntry(
        (slice, source, target, count) -> {
          if (count > 0) {
            sets[source].set(target);
            sets[target].set(source);
          }
        });
    int[][] partners = new int[sets.length][];
    Arrays.setAll(partners, node -> sets[node].stream().toArray());
    return partners;
  }

  /**
   * The weighted sum of a cell's amounts. The first {@code own} slices of the past are the model's
   * data.
   */
  double sum(double[] weights, History past, int own, int slice, int source, int target) {
    double[] amounts;
    int at = 0;
    int partner = Arrays.binarySearch(partners[source], target);
    if (slice <= own && partner < 0) {
      return 0;
    }
    if (slice <= own && slice < tables.length()) {
      amounts = table(slice);
      at = (starts[source] + partner) * size;
    } else {
      amounts = new double[size];
      term.amounts(past, slice, source, target, amounts);
    }
    double sum = 0;
    for (int k = 0; k < size; k++) {
      sum += weights[k] * amounts[at + k];
    }
    return sum;
  }

  private double[] table(int slice) {
    double[] table = tables.get(slice);
    if (table == null) {
      double[] amounts = new double[size];
      table = new double[starts[partners.length] * size];
      for (int source = 0, at = 0; source < partners.length; source++) {
        for (int target : partners[source]) {
          term.amounts(history, slice, source, target, amounts);
          System.arraycopy(amounts, 0, table, at, size);
          at += size;
        }
      }
      tables.set(slice, table);
    }
    return table;
  }
}
