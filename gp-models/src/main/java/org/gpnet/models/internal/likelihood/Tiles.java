package org.gpnet.models.internal.likelihood;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.gpnet.models.internal.ModelParts;
import org.gpnet.models.internal.math.Loops;
import org.gpnet.models.internal.math.Vectors;
import org.gpnet.models.internal.terms.Regression;
import org.gpnet.models.internal.terms.Regressor;
import org.gpnet.models.spi.CarryoverTerm;
import org.gpnet.models.spi.History;
import org.gpnet.models.spi.Term;
import org.gpnet.network.Network;
import org.jspecify.annotations.Nullable;

/**
 * All cells of some consecutive slices, laid out for vector loops and shared by all chains.
 *
 * <p>A <em>site</em> is a node in a slice, numbered node × slices + slice. The pairs (i, i + k) of
 * all slices then form one long {@link Band} for each k, however few the nodes or the slices. Bands
 * are packed into tiles that fit the first-level cache.
 */
final class Tiles {
  static final int CAPACITY = 1024;

  /** Fixed by the size of the network alone, so that sums do not depend on the threads. */
  private static final int TILES_PER_SHARE = 128;

  private static final int MOST_SHARES = 16;

  /** The ten or so arrays over so many sites fit the second-level cache. */
  private static final int SITES_PER_WINDOW = 2048;

  /** With fewer cells a window is not worth handing to another thread. */
  private static final int CELLS_PER_WINDOW = 32 * CAPACITY;

  /** Bands, and the count of each of their cells: −1 for padding, missing or absent. */
  static final class Tile {
    final Band[] bands;
    final double[] counts;
    final double total;

    /** What the coefficients of pairs multiply, by regressor; zero where the count is −1. */
    final double[][] regressors;

    /** What a {@link CarryoverTerm} carries over, by weight; zero where the count is −1. */
    final double[][] amounts;

    private final Network network;
    private final int slices;
    private volatile @Nullable List<Band> observed;
    private volatile @Nullable PairRuns pairRuns;
    private volatile @Nullable SingleTile single;

    Tile(
        Network network,
        List<Band> bands,
        int slices,
        double[] counts,
        double[][] regressors,
        double[][] amounts) {
      this.network = network;
      this.slices = slices;
      this.amounts = amounts;
      this.regressors = regressors;
      this.bands = bands.toArray(new Band[0]);
      this.counts = counts;
      double sum = 0;
      for (double count : counts) {
        sum += count > 0 ? count : 0;
      }
      this.total = sum;
    }

    SingleTile single() {
      SingleTile tile = single;
      if (tile == null) {
        tile = new SingleTile(bands, counts);
        single = tile;
      }
      return tile;
    }

    PairRuns pairRuns() {
      PairRuns runs = pairRuns;
      if (runs == null) {
        runs = new PairRuns(bands, counts, slices, network);
        pairRuns = runs;
      }
      return runs;
    }

    /** The pieces of the bands whose cells all have a count. Only plug-ins need them. */
    List<Band> observed() {
      List<Band> pieces = observed;
      if (pieces == null) {
        pieces = new ArrayList<>();
        for (Band band : bands) {
          band.addObservedPieces(counts, pieces);
        }
        observed = pieces;
      }
      return pieces;
    }
  }

  final int nodes;
  final int slices;
  final int firstSlice;
  private final Network network;
  private final int mostShares;
  private final List<Tile> tiles = new ArrayList<>();

  private final List<Band> openBands = new ArrayList<>();
  private final double[] openCounts = new double[CAPACITY];
  private final List<Regressor> regressors = new ArrayList<>();
  private final double[][] openRegressors;
  private final @Nullable CarryoverTerm carryover;
  private final History history;
  private final double[][] openAmounts;
  private int openSize;

  /** The modelled slices in windows, so that the loops of a long series touch fewer sites. */
  static List<Tiles> inWindows(ModelParts model) {
    long nodes = model.network().nodeCount();
    List<Integer> slices =
        IntStream.range(model.firstSlice(), model.network().sliceCount()).boxed().toList();
    long bySites = 1 + nodes * slices.size() / SITES_PER_WINDOW;
    long byCells = 1 + nodes * (nodes - 1) / 2 * slices.size() / CELLS_PER_WINDOW;
    int count = (int) Math.min(Math.min(slices.size(), MOST_SHARES), Math.min(bySites, byCells));
    List<Tiles> windows = new ArrayList<>();
    for (List<Integer> window : Shares.split(slices, count)) {
      windows.add(
          new Tiles(model, window.get(0), window.size(), (MOST_SHARES + count - 1) / count));
    }
    return windows;
  }

  private Tiles(ModelParts model, int firstSlice, int slices, int mostShares) {
    this.network = model.network();
    for (Term term : model.terms()) {
      if (term instanceof Regression.OfPairs regression) {
        regressors.addAll(regression.regressors());
      }
    }
    this.openRegressors = new double[regressors.size()][CAPACITY];
    int carrying = model.indexOf(CarryoverTerm.class);
    this.carryover = carrying < 0 ? null : (CarryoverTerm) model.terms().get(carrying);
    this.openAmounts =
        new double
            [carryover == null ? 0 : carryover.parameters().get(carryover.weightParameter()).size()]
            [CAPACITY];
    this.history = model.history();
    this.firstSlice = firstSlice;
    this.nodes = network.nodeCount();
    this.slices = slices;
    this.mostShares = mostShares;
    int sources = (int) IntStream.range(0, nodes).filter(network::isSource).count();
    for (int gap = 1; gap < nodes; gap++) {
      // In a two-mode network a pair begins among the sources and ends past them.
      int first = network.isTwoMode() ? Math.max(0, sources - gap) : 0;
      int pairs = Math.min(sources, nodes - gap) - first;
      addDiagonal(first, first + gap, pairs);
      if (network.isDirected()) {
        addDiagonal(gap, 0, pairs);
      }
    }
    closeTile();
  }

  /** The slice after the last. */
  int endSlice() {
    return firstSlice + slices;
  }

  /** The length of an array over sites, with room for the padding of the last band. */
  int paddedSites() {
    return nodes * slices + Loops.LANES;
  }

  List<Tile> all() {
    return tiles;
  }

  /** The tiles, in runs that can be evaluated side by side. */
  List<List<Tile>> shares() {
    return Shares.split(tiles, Math.min(mostShares, 1 + tiles.size() / TILES_PER_SHARE));
  }

  private void addDiagonal(int firstSource, int firstTarget, int pairs) {
    int length = pairs * slices;
    int done = 0;
    while (done < length) {
      if (openSize == CAPACITY) {
        closeTile();
      }
      int piece = Math.min(length - done, CAPACITY - openSize);
      int padded = Loops.padded(piece);
      openBands.add(
          new Band(firstSource * slices + done, firstTarget * slices + done, openSize, padded));
      Arrays.fill(openCounts, openSize, openSize + padded, -1);
      for (int k = 0; k < piece; k++) {
        int slice = firstSlice + (done + k) % slices;
        int source = firstSource + (done + k) / slices;
        int target = firstTarget + (done + k) / slices;
        if (network.isPresent(slice, source) && network.isPresent(slice, target)) {
          openCounts[openSize + k] = network.count(slice, source, target);
        }
        if (openCounts[openSize + k] >= 0) {
          describeCell(openSize + k, slice, source, target);
        }
      }
      openSize += padded;
      done += piece;
    }
  }

  private void describeCell(int cell, int slice, int source, int target) {
    for (int r = 0; r < openRegressors.length; r++) {
      openRegressors[r][cell] = regressors.get(r).at(slice, source, target);
    }
    if (carryover != null) {
      double[] amounts = new double[openAmounts.length];
      carryover.amounts(history, slice, source, target, amounts);
      for (int k = 0; k < amounts.length; k++) {
        openAmounts[k][cell] = amounts[k];
      }
    }
  }

  private void closeTile() {
    tiles.add(
        new Tile(
            network,
            openBands,
            slices,
            Arrays.copyOf(openCounts, openSize),
            take(openRegressors),
            take(openAmounts)));
    openBands.clear();
    openSize = 0;
  }

  private double[][] take(double[][] open) {
    double[][] values = new double[open.length][];
    Arrays.setAll(values, row -> Arrays.copyOf(open[row], openSize));
    Vectors.clear(open);
    return values;
  }
}
