package org.gpnet.models.internal.likelihood;

import java.util.stream.IntStream;

/** The runs of a tile's cells that belong to one pair each, and have an observed count. */
final class PairRuns {
  /** For each run its source, its target, its first cell, and the cell after its last. */
  private final int[] table;

  PairRuns(Band[] bands, double[] counts, int slices) {
    IntStream.Builder runs = IntStream.builder();
    for (Band band : bands) {
      for (int from = 0, to; from < band.length(); from = to) {
        int source = (band.source() + from) / slices;
        to = Math.min(band.length(), (source + 1) * slices - band.source());
        int last = band.cell() + to;
        while (last > band.cell() + from && counts[last - 1] < 0) {
          last--;
        }
        if (last > band.cell() + from) {
          runs.add(source).add((band.target() + from) / slices).add(band.cell() + from).add(last);
        }
      }
    }
    this.table = runs.build().toArray();
  }

  int size() {
    return table.length / 4;
  }

  int source(int run) {
    return table[4 * run];
  }

  int target(int run) {
    return table[4 * run + 1];
  }

  void add(int run, double value, double[] cells) {
    int end = table[4 * run + 3];
    // A loop that the compiler cannot count is not unrolled, which for few slices is the quicker.
    for (long cell = table[4 * run + 2]; cell != end; cell++) {
      cells[(int) cell] += value;
    }
  }

  double sum(int run, double[] cells) {
    int end = table[4 * run + 3];
    double sum = 0;
    for (long cell = table[4 * run + 2]; cell != end; cell++) {
      sum += cells[(int) cell];
    }
    return sum;
  }
}
