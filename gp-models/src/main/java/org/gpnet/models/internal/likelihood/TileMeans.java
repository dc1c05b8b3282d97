package org.gpnet.models.internal.likelihood;

import java.util.Arrays;
import org.gpnet.models.internal.math.FusedLoops;
import org.gpnet.models.internal.math.Loops;

/** The sum of the terms in the cells of a tile, and the way back for its gradient. One thread. */
final class TileMeans {
  private final Tiles tiles;
  private final PairLoop[] pairs;
  private final Loops loops;
  private final FusedLoops fused;
  private final double[] sources;
  private final double[] targets;
  private final double[] sourceSlopes;
  private final double[] targetSlopes;
  private boolean products;

  TileMeans(Tiles tiles, PairLoop[] pairs, Loops loops) {
    this.tiles = tiles;
    this.pairs = pairs;
    this.loops = loops;
    this.fused = loops.fused();
    this.sources = new double[tiles.paddedSites()];
    this.targets = new double[tiles.paddedSites()];
    this.sourceSlopes = new double[tiles.paddedSites()];
    this.targetSlopes = new double[tiles.paddedSites()];
  }

  /** Starts an evaluation in which {@link #fill} gives log means, with a shift. */
  void startSums(Effects effects, double shift, double[][][] values) {
    products = false;
    load(effects, shift);
    for (PairLoop pair : pairs) {
      pair.start(values);
    }
  }

  /** Whether a mean is a product over its two sites and its pair, and needs no exp of its own. */
  boolean factorises() {
    for (PairLoop pair : pairs) {
      if (!(pair instanceof LastingPairLoop)) {
        return false;
      }
    }
    return true;
  }

  /** Starts an evaluation in which {@link #fill} gives means, if they {@link #factorises}. */
  void startProducts(Effects exponentials, double[][][] values) {
    products = true;
    load(exponentials, 0);
    for (PairLoop pair : pairs) {
      pair.start(values);
    }
  }

  private void load(Effects effects, double shift) {
    for (int step = 0; step < tiles.slices; step++) {
      double level = effects.level[tiles.firstSlice + step] + shift;
      double[] asSource = effects.sourceIn[tiles.firstSlice + step];
      double[] asTarget = effects.targetIn[tiles.firstSlice + step];
      for (int node = 0, site = step; node < tiles.nodes; node++, site += tiles.slices) {
        sources[site] = products ? asSource[node] * level : asSource[node] + level;
        targets[site] = asTarget[node];
      }
    }
    Arrays.fill(sourceSlopes, 0);
    Arrays.fill(targetSlopes, 0);
  }

  void fill(Tiles.Tile tile, double[] cells) {
    for (Band band : tile.bands) {
      if (products) {
        loops.multiply(
            sources, band.source(), targets, band.target(), cells, band.cell(), band.length());
      } else {
        loops.add(
            sources, band.source(), targets, band.target(), cells, band.cell(), band.length());
      }
    }
    for (PairLoop pair : pairs) {
      if (products) {
        ((LastingPairLoop) pair).multiply(tile, cells);
      } else {
        pair.add(tile, cells);
      }
    }
  }

  /**
   * Without pair terms: from the products to the GP scores and back to the sites, in one pass.
   *
   * @return as {@link Loops#scores}
   */
  double scoreProducts(Tiles.Tile tile, double theta) {
    double sum = 0;
    for (Band band : tile.bands) {
      sum +=
          fused.scoreProducts(
              tile.counts,
              band.cell(),
              theta,
              sources,
              sourceSlopes,
              band.source(),
              targets,
              targetSlopes,
              band.target(),
              band.length());
    }
    return sum;
  }

  /** Takes the derivatives in the log means of the tile that was filled last. */
  void pullBack(Tiles.Tile tile, double[] scores) {
    for (Band band : tile.bands) {
      loops.scatter(
          scores,
          band.cell(),
          sourceSlopes,
          band.source(),
          targetSlopes,
          band.target(),
          band.length());
    }
    for (PairLoop pair : pairs) {
      pair.pullBack(tile, scores);
    }
  }

  /** Adds the slopes of the effects and the gradient in the pair terms. Returns the scores' sum. */
  double collect(Effects slopes, double[][][] gradient) {
    double scoreSum = 0;
    for (int step = 0; step < tiles.slices; step++) {
      double[] asSource = slopes.sourceIn[tiles.firstSlice + step];
      double[] asTarget = slopes.targetIn[tiles.firstSlice + step];
      double sum = 0;
      for (int node = 0, site = step; node < tiles.nodes; node++, site += tiles.slices) {
        asSource[node] += sourceSlopes[site];
        asTarget[node] += targetSlopes[site];
        sum += sourceSlopes[site];
      }
      slopes.level[tiles.firstSlice + step] += sum;
      scoreSum += sum;
    }
    for (PairLoop pair : pairs) {
      pair.addGradient(gradient);
    }
    return scoreSum;
  }
}
