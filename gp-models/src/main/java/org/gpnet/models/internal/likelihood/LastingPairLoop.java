package org.gpnet.models.internal.likelihood;

import org.gpnet.models.internal.math.Vectors;
import org.gpnet.models.spi.LastingPairTerm;

/** A term that is the same in every slice, called once for each pair. */
final class LastingPairLoop implements PairLoop {
  private final LastingPairTerm term;
  private final int component;
  private final int slice;
  private double[][] values = {};
  private double[][] slopes = {};

  LastingPairLoop(LastingPairTerm term, int component, Tiles tiles) {
    this.term = term;
    this.component = component;
    this.slice = tiles.firstSlice;
  }

  @Override
  public void start(double[][][] all) {
    values = all[component];
    slopes = slopes.length == 0 ? Vectors.zerosLike(values) : slopes;
    Vectors.clear(slopes);
  }

  @Override
  public void add(Tiles.Tile tile, double[] logMeans) {
    PairRuns runs = tile.pairRuns();
    for (int run = 0; run < runs.size(); run++) {
      runs.add(run, term.value(values, slice, runs.source(run), runs.target(run)), logMeans);
    }
  }

  @Override
  public void pullBack(Tiles.Tile tile, double[] scores) {
    PairRuns runs = tile.pairRuns();
    for (int run = 0; run < runs.size(); run++) {
      term.addGradient(
          values, slice, runs.source(run), runs.target(run), runs.sum(run, scores), slopes);
    }
  }

  @Override
  public void addGradient(double[][][] gradient) {
    for (int parameter = 0; parameter < slopes.length; parameter++) {
      Vectors.addScaled(gradient[component][parameter], 1, slopes[parameter]);
    }
  }
}
