package org.gpnet.models.internal.likelihood;

import java.util.ArrayList;
import java.util.List;
import org.gpnet.mcmc.Parallel;
import org.gpnet.models.internal.ModelParts;
import org.gpnet.models.internal.math.Loops;
import org.gpnet.models.spi.CarryoverTerm;
import org.jspecify.annotations.Nullable;

/** The likelihood over every cell, tile by tile: log means, then scores, then back to the sites. */
final class DenseLikelihood implements Likelihood {
  private final ModelParts model;
  private final Loops loops;
  private final List<Share> shares = new ArrayList<>();

  DenseLikelihood(ModelParts model, List<Tiles> windows, Loops loops) {
    this.model = model;
    this.loops = loops;
    int firstTile = 0;
    for (Tiles window : windows) {
      for (List<Tiles.Tile> share : window.shares()) {
        shares.add(new Share(window, share, firstTile));
        firstTile += share.size();
      }
    }
  }

  @Override
  public double evaluate(
      Effects effects,
      double[][][] values,
      boolean withValue,
      Effects slopes,
      double[][][] gradient,
      double @Nullable [][] cellScores) {
    Parallel.forEach(
        shares.size(), share -> shares.get(share).run(effects, values, withValue, cellScores));
    double value = 0;
    for (Share share : shares) {
      value += share.collect(slopes, gradient);
    }
    return value;
  }

  /** Some tiles of one window, and all the work space that they need. */
  private final class Share {
    private final Tiles tiles;
    private final List<Tiles.Tile> own;
    private final int firstTile;
    private final TileMeans terms;
    private final CountLoop counts;
    private final @Nullable CarryoverLoop carryover;
    private final boolean needsRates;
    private final boolean factorises;
    private final Effects exponentials = new Effects(model);
    private final double[] means = new double[Tiles.CAPACITY];
    private final double[] scores = new double[PairRuns.ROOM];
    private double value;

    /** The observed cells of each node and slice, if Σ log λ is taken from them. */
    private final @Nullable Effects cellCounts;

    Share(Tiles tiles, List<Tiles.Tile> own, int firstTile) {
      PairLoop[] pairs = PairLoop.of(model, component -> true, tiles, loops);
      int carrying = model.indexOf(CarryoverTerm.class);
      this.tiles = tiles;
      this.own = own;
      this.firstTile = firstTile;
      this.terms = new TileMeans(tiles, pairs, loops);
      this.counts = CountLoop.of(model, tiles, own, loops);
      this.carryover = carrying < 0 ? null : new CarryoverLoop(model, carrying, tiles, loops);
      this.needsRates = counts.takesRates() || carryover != null;
      this.factorises = terms.factorises() && needsRates;
      this.cellCounts =
          factorises && pairs.length == 0 && carryover == null && counts.leaveOutLogRates()
              ? countCells()
              : null;
    }

    private Effects countCells() {
      for (Tiles.Tile tile : own) {
        for (int k = 0; k < tile.counts.length; k++) {
          scores[k] = tile.counts[k] < 0 ? 0 : 1;
        }
        terms.pullBack(tile, scores);
      }
      Effects counted = new Effects(model);
      terms.collect(counted, new double[0][][]);
      return counted;
    }

    void run(
        Effects effects, double[][][] values, boolean withValue, double @Nullable [][] cellScores) {
      double shift = counts.start(values[values.length - 1]);
      if (factorises) {
        exponentials.setExp(effects, shift, tiles.firstSlice, tiles.endSlice(), loops);
        terms.startProducts(exponentials, values);
      } else {
        terms.startSums(effects, shift, values);
      }
      if (carryover != null) {
        carryover.start(effects, shift, values);
      }
      value = withValue && cellCounts != null ? effects.sumOver(cellCounts, shift) : 0;
      for (int k = 0; k < own.size() && Double.isFinite(value); k++) {
        Tiles.Tile tile = own.get(k);
        if (cellCounts != null
            && cellScores == null
            && counts instanceof GpLoop gp
            && gp.isUntruncated()) {
          value += gp.runProducts(tile, terms, means, withValue);
          continue;
        }
        fillMeans(tile);
        value += counts.run(tile, means, scores, withValue);
        if (carryover != null) {
          carryover.split(tile, scores);
        }
        terms.pullBack(tile, scores);
        if (cellScores != null) {
          System.arraycopy(scores, 0, cellScores[firstTile + k], 0, tile.counts.length);
        }
      }
    }

    private void fillMeans(Tiles.Tile tile) {
      terms.fill(tile, means);
      if (needsRates && !factorises) {
        loops.exp(means, tile.counts.length);
      }
      if (carryover != null) {
        carryover.add(tile, means);
        if (!counts.takesRates()) {
          loops.log(means, tile.counts.length);
        }
      }
    }

    double collect(Effects slopes, double[][][] gradient) {
      double scoreSum = terms.collect(slopes, gradient);
      if (carryover != null) {
        scoreSum += carryover.collect(slopes, gradient);
      }
      counts.addGradient(scoreSum, gradient[gradient.length - 1]);
      return value;
    }
  }
}
