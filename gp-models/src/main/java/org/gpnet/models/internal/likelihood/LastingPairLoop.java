package org.gpnet.models.internal.likelihood;

import org.gpnet.models.internal.math.Loops;
import org.gpnet.models.internal.math.Vectors;
import org.gpnet.models.internal.terms.PairEffects;
import org.gpnet.models.spi.LastingPairTerm;

/** A term that is the same in every slice, called once for each pair. */
final class LastingPairLoop implements PairLoop {
  private final LastingPairTerm term;
  private final int component;
  private final int slice;
  private final Loops loops;

  /** The parameter that holds the term itself, pair by pair; −1 if the term must be asked. */
  private final int table;

  private final double[] ofRuns = new double[Tiles.CAPACITY];
  private final double[] ofCells = new double[PairRuns.ROOM];
  private double[][] values = {};
  private double[][] slopes = {};

  LastingPairLoop(LastingPairTerm term, int component, Tiles tiles, Loops loops) {
    this.term = term;
    this.component = component;
    this.slice = tiles.firstSlice;
    this.loops = loops;
    this.table = term instanceof PairEffects effects ? effects.effectsParameter() : -1;
  }

  @Override
  public void start(double[][][] all) {
    values = all[component];
    slopes = slopes.length == 0 ? Vectors.zerosLike(values) : slopes;
    Vectors.clear(slopes);
  }

  @Override
  public void add(Tiles.Tile tile, double[] logMeans) {
    read(tile.pairRuns());
    tile.pairRuns().spread(ofRuns, ofCells, loops);
    loops.add(logMeans, 0, ofCells, 0, logMeans, 0, tile.counts.length);
  }

  /** Multiplies the means by the term's exponential, which is taken once for each pair. */
  void multiply(Tiles.Tile tile, double[] means) {
    PairRuns runs = tile.pairRuns();
    read(runs);
    loops.exp(ofRuns, Loops.padded(runs.size()));
    runs.spread(ofRuns, ofCells, loops);
    loops.multiply(means, 0, ofCells, 0, means, 0, tile.counts.length);
  }

  private void read(PairRuns runs) {
    if (table >= 0) {
      runs.gather(values[table], ofRuns);
      return;
    }
    for (int run = 0; run < runs.size(); run++) {
      ofRuns[run] = term.value(values, slice, runs.sources[run], runs.targets[run]);
    }
  }

  @Override
  public void pullBack(Tiles.Tile tile, double[] scores) {
    PairRuns runs = tile.pairRuns();
    runs.sum(scores, ofRuns, loops);
    if (table >= 0) {
      runs.scatter(1, ofRuns, slopes[table]);
      return;
    }
    for (int run = 0; run < runs.size(); run++) {
      term.addGradient(values, slice, runs.sources[run], runs.targets[run], ofRuns[run], slopes);
    }
  }

  @Override
  public void addGradient(double[][][] gradient) {
    for (int parameter = 0; parameter < slopes.length; parameter++) {
      Vectors.addScaled(gradient[component][parameter], 1, slopes[parameter]);
    }
  }
}
