package org.gpnet.models.internal.likelihood;

import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.gpnet.models.internal.Layout;
import org.gpnet.models.internal.math.Loops;
import org.gpnet.models.internal.math.Vectors;
import org.gpnet.models.spi.Distance;
import org.gpnet.models.spi.Symmetry;

/**
 * Any distance, called cell by cell.
 *
 * <p>In up to three dimensions each call gets new arrays of a literal length. The compiler then
 * unrolls the distance's own loops and keeps the arrays in registers, so nothing is allocated. The
 * calls are made over stretches of observed cells, since a test in each cell doubles their cost.
 */
final class AnyDistanceLoop implements PairLoop {
  private final Symmetry symmetry;
  private final Distance distance;
  private final SitePositions sitePositions;
  private final Loops loops;

  /** By dimension, then site. */
  private final double[][] positions;

  private final IntFunction<double[]> position;
  private final Supplier<double[]> workSpace;

  /** The same positions, an array for each site, in more than three dimensions. */
  private final double[][] rows;

  /** The gradients in one end of the cells of a tile: by dimension, then cell. */
  private final double[] partials;

  /** Shaped as the positions. */
  private final double[][] slopes;

  AnyDistanceLoop(Layout.Block block, Tiles tiles, Loops loops) {
    int dimensions = block.structure().dimensions();
    double[] partial = new double[dimensions];
    this.distance = block.structure().distance().orElseThrow();
    this.symmetry = Symmetry.of(distance, dimensions);
    this.sitePositions = new SitePositions(block, tiles);
    this.loops = loops;
    this.positions = new double[dimensions][tiles.paddedSites()];
    this.partials = new double[dimensions * Tiles.CAPACITY];
    this.slopes = Vectors.zerosLike(positions);
    this.rows = new double[dimensions > 3 ? tiles.paddedSites() : 0][dimensions];
    this.position = dimensions > 3 ? site -> rows[site] : inNewArrays(positions);
    this.workSpace =
        switch (dimensions) {
          case 1 -> () -> new double[1];
          case 2 -> () -> new double[2];
          case 3 -> () -> new double[3];
          default -> () -> partial;
        };
  }

  private static IntFunction<double[]> inNewArrays(double[][] positions) {
    double[] x = positions[0];
    if (positions.length == 1) {
      return site -> new double[] {x[site]};
    }
    double[] y = positions[1];
    if (positions.length == 2) {
      return site -> new double[] {x[site], y[site]};
    }
    double[] z = positions[2];
    return site -> new double[] {x[site], y[site], z[site]};
  }

  @Override
  public void start(double[][][] values) {
    sitePositions.read(values, positions);
    for (int site = 0; site < rows.length; site++) {
      for (int k = 0; k < positions.length; k++) {
        rows[site][k] = positions[k][site];
      }
    }
    Vectors.clear(slopes);
  }

  @Override
  public void add(Tiles.Tile tile, double[] logMeans) {
    for (Band band : tile.observed()) {
      subtract(band.source(), band.target(), band.cell(), band.length(), logMeans);
    }
  }

  private void subtract(int source, int target, int cell, int length, double[] logMeans) {
    // In locals, or every allocation would make the compiler read the fields again.
    Distance distance = this.distance;
    IntFunction<double[]> position = this.position;
    for (int k = 0; k < length; k++) {
      logMeans[cell + k] -=
          distance.between(position.apply(source + k), position.apply(target + k));
    }
  }

  @Override
  public void pullBack(Tiles.Tile tile, double[] scores) {
    Arrays.fill(partials, 0);
    for (Band band : tile.observed()) {
      differentiate(band.source(), band.target(), band.cell(), band.length());
    }
    for (Band band : tile.bands) {
      addToSlopes(-1, band, scores, band.source());
    }
    // A distance that shifts leave alone pulls its two ends equally and oppositely.
    boolean opposite = symmetry.translation();
    if (!opposite) {
      for (Band band : tile.observed()) {
        differentiate(band.target(), band.source(), band.cell(), band.length());
      }
    }
    for (Band band : tile.bands) {
      addToSlopes(opposite ? 1 : -1, band, scores, band.target());
    }
  }

  private void differentiate(int site, int other, int cell, int length) {
    Distance distance = this.distance;
    IntFunction<double[]> position = this.position;
    Supplier<double[]> workSpace = this.workSpace;
    double[] partials = this.partials;
    double sum = 0;
    for (int k = 0; k < length; k++) {
      double[] partial = workSpace.get();
      distance.gradient(position.apply(site + k), position.apply(other + k), partial);
      for (int dimension = 0; dimension < partial.length; dimension++) {
        partials[dimension * Tiles.CAPACITY + cell + k] = partial[dimension];
      }
      sum += partial[0];
    }
    if (Double.isNaN(sum)) {
      clearCoinciding(site, other, cell, length);
    }
  }

  /** A norm has no gradient where two nodes coincide, as all do when a fit starts. */
  private void clearCoinciding(int site, int other, int cell, int length) {
    for (int k = 0; k < length; k++) {
      if (Double.isNaN(partials[cell + k]) && coincide(site + k, other + k)) {
        for (int at = cell + k; at < partials.length; at += Tiles.CAPACITY) {
          partials[at] = 0;
        }
      }
    }
  }

  private boolean coincide(int site, int other) {
    return Arrays.equals(position.apply(site), position.apply(other));
  }

  private void addToSlopes(double sign, Band band, double[] scores, int site) {
    for (int k = 0; k < slopes.length; k++) {
      int at = k * Tiles.CAPACITY + band.cell();
      loops.addProducts(sign, scores, band.cell(), partials, at, slopes[k], site, band.length());
    }
  }

  @Override
  public void addGradient(double[][][] gradient) {
    sitePositions.addSlopes(1, slopes, gradient);
  }
}
