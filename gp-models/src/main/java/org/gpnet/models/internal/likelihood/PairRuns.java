package org.gpnet.models.internal.likelihood;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.gpnet.models.internal.math.Loops;
import org.gpnet.models.spi.MarkovPrior;
import org.gpnet.models.spi.Structure;
import org.gpnet.network.Network;

/**
 * Cuts a tile into runs whose observed cells belong to one pair each. The other cells go with a
 * neighbouring run. Arrays of cells must have the length {@link #ROOM}.
 */
final class PairRuns {
  static final int ROOM = Tiles.CAPACITY + Loops.LANES;

  final int[] sources;
  final int[] targets;

  /** The place of each run's pair, which is the same among all effects of pairs. */
  private final int[] places;

  /** The cell after each run's last. */
  private final int[] ends;

  private final int length;

  PairRuns(Band[] bands, double[] counts, int slices, Network network) {
    Structure pairs = Structure.ofPairs(network, values -> MarkovPrior.independent(1));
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
          runs.add(source).add((band.target() + from) / slices).add(last);
        }
      }
    }
    int[] table = runs.build().toArray();
    int size = table.length / 3;
    this.length = counts.length;
    this.sources = IntStream.range(0, size).map(run -> table[3 * run]).toArray();
    this.targets = IntStream.range(0, size).map(run -> table[3 * run + 1]).toArray();
    this.places =
        IntStream.range(0, size)
            .map(run -> pairs.placeOfPair(sources[run], targets[run]))
            .toArray();
    this.ends =
        IntStream.range(0, size).map(run -> run < size - 1 ? table[3 * run + 2] : length).toArray();
  }

  int size() {
    return ends.length;
  }

  /** Writes for each run the value of its pair. */
  void gather(double[] ofPairs, double[] ofRuns) {
    for (int run = 0; run < places.length; run++) {
      ofRuns[run] = ofPairs[places[run]];
    }
  }

  /** Adds a multiple of each run's value to that of its pair. */
  void scatter(double factor, double[] ofRuns, double[] ofPairs) {
    for (int run = 0; run < places.length; run++) {
      ofPairs[places[run]] += factor * ofRuns[run];
    }
  }

  /** Writes the value of each run to its cells. */
  void spread(double[] values, double[] cells, Loops loops) {
    if (size() == 0) {
      Arrays.fill(cells, 0, length, 1);
    }
    loops.spreadRuns(values, ends, cells);
  }

  /** Writes the sum of each run's cells, of which those that are not observed must be zero. */
  void sum(double[] cells, double[] sums, Loops loops) {
    Arrays.fill(cells, length, length + Loops.LANES, 0);
    loops.sumRuns(cells, ends, sums);
  }
}
