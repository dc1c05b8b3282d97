package org.gpnet.models.internal.likelihood;

import java.util.Arrays;
import org.gpnet.models.internal.ModelParts;
import org.gpnet.models.internal.math.Loops;
import org.gpnet.models.internal.math.Vectors;
import org.gpnet.models.spi.CarryoverTerm;

/** Adds what a {@link CarryoverTerm} carries over to what is new, and splits the scores again. */
final class CarryoverLoop {
  private final int component;
  private final int parameter;
  private final Tiles tiles;
  private final Loops loops;

  /** By site: the exponential of its slice's level, and the slope in that level. */
  private final double[] levels;

  private final double[] levelSlopes;
  private final double[] fresh = new double[Tiles.CAPACITY];
  private final double[] carried = new double[Tiles.CAPACITY];
  private final double[] sums = new double[Tiles.CAPACITY];
  private final double[] weightSlopes;
  private double[] weights = {};

  CarryoverLoop(ModelParts model, int component, Tiles tiles, Loops loops) {
    CarryoverTerm term = (CarryoverTerm) model.terms().get(component);
    this.component = component;
    this.parameter = term.weightParameter();
    this.tiles = tiles;
    this.loops = loops;
    this.levels = new double[tiles.paddedSites()];
    this.levelSlopes = new double[tiles.paddedSites()];
    this.weightSlopes = new double[term.parameters().get(parameter).size()];
  }

  void start(Effects effects, double shift, double[][][] values) {
    weights = values[component][parameter];
    for (int site = 0; site < tiles.nodes * tiles.slices; site++) {
      levels[site] =
          site < tiles.slices
              ? Math.exp(effects.level[tiles.firstSlice + site] + shift)
              : levels[site - tiles.slices];
    }
    Arrays.fill(levelSlopes, 0);
    Arrays.fill(weightSlopes, 0);
  }

  /** Turns the new parts of the rates into the whole rates. */
  void add(Tiles.Tile tile, double[] rates) {
    int length = tile.counts.length;
    System.arraycopy(rates, 0, fresh, 0, length);
    Arrays.fill(carried, 0, length, 0);
    for (int k = 0; k < weights.length; k++) {
      loops.addScaled(weights[k], tile.amounts[k], carried, length);
    }
    for (Band band : tile.bands) {
      loops.addProducts(
          1, levels, band.source(), carried, band.cell(), rates, band.cell(), band.length());
    }
    // Padding has a rate of zero, and its score of zero must not become 0/0.
    Arrays.fill(sums, 0, length, Double.MIN_NORMAL);
    loops.addScaled(1, rates, sums, length);
  }

  /** Turns the derivatives in the log of the whole rates into those in the log of the new parts. */
  void split(Tiles.Tile tile, double[] scores) {
    int length = tile.counts.length;
    loops.divide(scores, sums, sums, length);
    loops.multiply(sums, 0, fresh, 0, scores, 0, length);
    for (Band band : tile.bands) {
      int cell = band.cell();
      loops.multiply(levels, band.source(), sums, cell, sums, cell, band.length());
      loops.addProducts(1, sums, cell, carried, cell, levelSlopes, band.source(), band.length());
    }
    for (int k = 0; k < weights.length; k++) {
      weightSlopes[k] += loops.dot(tile.amounts[k], sums);
    }
  }

  /** Adds the slopes of the levels and of the weights, and returns the sum of the former. */
  double collect(Effects slopes, double[][][] gradient) {
    for (int first = 0; first < tiles.nodes * tiles.slices; first += tiles.slices) {
      for (int step = 0; step < tiles.slices; step++) {
        slopes.level[tiles.firstSlice + step] += levelSlopes[first + step];
      }
    }
    Vectors.addScaled(gradient[component][parameter], 1, weightSlopes);
    return Vectors.dot(weights, weightSlopes);
  }
}
