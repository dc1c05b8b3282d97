package org.gpnet.models.internal.likelihood;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.gpnet.models.internal.ModelParts;
import org.gpnet.models.internal.math.Loops;
import org.gpnet.models.spi.CarryoverTerm;
import org.gpnet.network.CellVisitor;
import org.gpnet.network.Network;
import org.jspecify.annotations.Nullable;

/** The cells that are not zero, in runs of one slice each, shared by all chains. */
final class Entries {
  private static final int RUNS_PER_SHARE = 128;
  private static final int MOST_SHARES = 16;
  private static final int APART = 32;

  /** At most a tile's worth of cells of one slice. Its counts are padded with −1. */
  static final class Run {
    final int slice;
    final int[] sources;
    final int[] targets;
    final double[] counts;
    final double total;

    /** What is carried over to the cells, by weight; none without such a term. */
    double[][] amounts = {};

    private Run(int slice, int[][] cells, int size) {
      this.slice = slice;
      // Cells of one source lie apart, so that adding to its slope need not wait for the last sum.
      int[] order = new int[size];
      for (int first = 0, k = 0; first < APART; first++) {
        for (int cell = first; cell < size; cell += APART) {
          order[k++] = cell;
        }
      }
      this.sources = Arrays.stream(order).map(cell -> cells[0][cell]).toArray();
      this.targets = Arrays.stream(order).map(cell -> cells[1][cell]).toArray();
      this.counts = new double[Loops.padded(size)];
      Arrays.setAll(counts, k -> k < size ? cells[2][order[k]] : -1);
      this.total = Arrays.stream(cells[2], 0, size).asLongStream().sum();
    }
  }

  private final List<Run> positive;
  final List<Run> missing;
  private final List<List<Run>> positiveBySlice;
  private final List<List<Run>> missingBySlice;

  /** The nodes present in each slice; slices without absences share one array. */
  final int[][] present;

  final @Nullable Remembered remembered;

  Entries(ModelParts model) {
    Network network = model.network();
    int firstSlice = model.firstSlice();
    positive = runs(network, firstSlice, count -> count > 0);
    missing = runs(network, firstSlice, count -> count == Network.MISSING);
    positiveBySlice = bySlice(positive, network.sliceCount());
    missingBySlice = bySlice(missing, network.sliceCount());
    int carrying = model.indexOf(CarryoverTerm.class);
    remembered = carrying < 0 ? null : new Remembered(model, carrying);
    for (int run = 0; remembered != null && run < positive.size(); run++) {
      remember(positive.get(run), remembered);
    }
    present = new int[network.sliceCount()][];
    for (int slice = 0; slice < present.length; slice++) {
      int at = slice;
      int[] nodes =
          IntStream.range(0, network.nodeCount()).filter(n -> network.isPresent(at, n)).toArray();
      present[slice] =
          slice > 0 && Arrays.equals(nodes, present[slice - 1]) ? present[slice - 1] : nodes;
    }
  }

  private static void remember(Run run, Remembered remembered) {
    double[] ofCell = new double[remembered.totals[run.slice].length];
    run.amounts = new double[ofCell.length][run.counts.length];
    for (int cell = 0; cell < run.sources.length; cell++) {
      remembered.read(run.slice, run.sources[cell], run.targets[cell], ofCell);
      for (int k = 0; k < ofCell.length; k++) {
        run.amounts[k][cell] = ofCell[k];
      }
    }
  }

  List<Run> positiveIn(int slice) {
    return positiveBySlice.get(slice);
  }

  List<Run> missingIn(int slice) {
    return missingBySlice.get(slice);
  }

  private static List<List<Run>> bySlice(List<Run> runs, int slices) {
    List<List<Run>> lists = new ArrayList<>();
    while (lists.size() < slices) {
      lists.add(new ArrayList<>());
    }
    for (Run run : runs) {
      lists.get(run.slice).add(run);
    }
    return lists;
  }

  List<List<Run>> shares() {
    return Shares.split(positive, Math.min(MOST_SHARES, 1 + positive.size() / RUNS_PER_SHARE));
  }

  private static List<Run> runs(Network network, int firstSlice, IntPredicate wanted) {
    class Collector implements CellVisitor {
      final List<Run> runs = new ArrayList<>();
      final int[][] cells = new int[3][Tiles.CAPACITY];
      int size;
      int openSlice;

      @Override
      public void visit(int slice, int source, int target, int count) {
        if (slice >= firstSlice && wanted.test(count)) {
          if (size == Tiles.CAPACITY || slice != openSlice) {
            close();
          }
          openSlice = slice;
          cells[0][size] = source;
          cells[1][size] = target;
          cells[2][size++] = count;
        }
      }

      void close() {
        if (size > 0) {
          runs.add(new Run(openSlice, cells, size));
        }
        size = 0;
      }
    }
    Collector collector = new Collector();
    network.forEachEntry(collector);
    collector.close();
    return collector.runs;
  }
}
