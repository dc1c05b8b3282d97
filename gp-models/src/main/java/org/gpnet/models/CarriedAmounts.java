package org.gpnet.models;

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
  private final Network network;
  private final int size;

  /** By slice, the first after the data included; then by source, target and amount. */
  private final AtomicReferenceArray<double[]> tables;

  CarriedAmounts(CarryoverTerm term, Network network, History history) {
    this.term = term;
    this.network = network;
    this.history = history;
    this.size = term.parameters().get(term.weightParameter()).size();
    int slices = history.length() + 1;
    this.tables =
        new AtomicReferenceArray<>(
            Math.pow(network.nodeCount(), 2) * size * slices <= MOST_NUMBERS ? slices : 0);
  }

  /**
   * The weighted sum of a cell's amounts. The first {@code own} slices of the past are the model's
   * data.
   */
  double sum(double[] weights, History past, int own, int slice, int source, int target) {
    double[] amounts;
    int at = 0;
    if (slice <= own && slice < tables.length()) {
      amounts = table(slice);
      at = (source * network.nodeCount() + target) * size;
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
      int nodes = network.nodeCount();
      double[] amounts = new double[size];
      table = new double[nodes * nodes * size];
      for (int cell = 0; cell < nodes * nodes; cell++) {
        int source = cell / nodes;
        int target = cell % nodes;
        if (network.isPair(source, target)) {
          term.amounts(history, slice, source, target, amounts);
          System.arraycopy(amounts, 0, table, cell * size, size);
        }
      }
      tables.set(slice, table);
    }
    return table;
  }
}
