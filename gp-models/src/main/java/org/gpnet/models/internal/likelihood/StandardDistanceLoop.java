package org.gpnet.models.internal.likelihood;

import java.util.Arrays;
import org.gpnet.models.internal.Layout;
import org.gpnet.models.internal.StandardDistance;
import org.gpnet.models.internal.math.Loops;
import org.gpnet.models.internal.math.Vectors;

/** The built-in distances on vector loops, one dimension after another. */
final class StandardDistanceLoop implements PairLoop {
  private final StandardDistance distance;
  private final SitePositions sitePositions;
  private final Loops loops;

  /** By dimension, then site. */
  private final double[][] positions;

  /** The gradient is their difference. Apart, so that a band does not wait for its own stores. */
  private final double[][] pulls;

  private final double[][] pushes;

  /** For the Euclidean distance: −d², then d, then score/d. */
  private final double[] lengths = new double[Tiles.CAPACITY];

  StandardDistanceLoop(Layout.Block block, StandardDistance distance, Tiles tiles, Loops loops) {
    this.distance = distance;
    this.sitePositions = new SitePositions(block, tiles);
    this.loops = loops;
    this.positions = new double[block.structure().dimensions()][tiles.paddedSites()];
    this.pulls = Vectors.zerosLike(positions);
    this.pushes = Vectors.zerosLike(positions);
  }

  @Override
  public void start(double[][][] values) {
    sitePositions.read(values, positions);
    Vectors.clear(pulls);
    Vectors.clear(pushes);
  }

  @Override
  public void add(Tiles.Tile tile, double[] logMeans) {
    switch (distance) {
      case SQUARED_EUCLIDEAN -> subtractSquares(tile, logMeans);
      case EUCLIDEAN -> {
        // Not zero, so that two nodes in one place pull with 0 and not with 0/0.
        Arrays.fill(lengths, -1e-200);
        subtractSquares(tile, lengths);
        for (int k = 0; k < tile.counts.length; k++) {
          lengths[k] = Math.sqrt(-lengths[k]);
          logMeans[k] -= lengths[k];
        }
      }
      case INNER_PRODUCT -> {
        for (double[] x : positions) {
          for (Band band : tile.bands) {
            loops.addProducts(
                1, x, band.source(), x, band.target(), logMeans, band.cell(), band.length());
          }
        }
      }
    }
  }

  @Override
  public void pullBack(Tiles.Tile tile, double[] scores) {
    switch (distance) {
      case SQUARED_EUCLIDEAN -> scatterDifferences(tile, scores);
      case EUCLIDEAN -> {
        for (int k = 0; k < tile.counts.length; k++) {
          lengths[k] = scores[k] / lengths[k];
        }
        scatterDifferences(tile, lengths);
      }
      case INNER_PRODUCT -> {
        for (int k = 0; k < positions.length; k++) {
          double[] x = positions[k];
          for (Band band : tile.bands) {
            loops.addProducts(
                1, scores, band.cell(), x, band.target(), pulls[k], band.source(), band.length());
            loops.addProducts(
                1, scores, band.cell(), x, band.source(), pulls[k], band.target(), band.length());
          }
        }
      }
    }
  }

  @Override
  public void addGradient(double[][][] gradient) {
    for (int k = 0; k < pulls.length; k++) {
      Vectors.addScaled(pulls[k], -1, pushes[k]);
    }
    double factor = distance == StandardDistance.SQUARED_EUCLIDEAN ? 2 : 1;
    sitePositions.addSlopes(factor, pulls, gradient);
  }

  private void subtractSquares(Tiles.Tile tile, double[] cells) {
    for (double[] x : positions) {
      for (Band band : tile.bands) {
        loops.subtractSquares(x, band.source(), band.target(), cells, band.cell(), band.length());
      }
    }
  }

  private void scatterDifferences(Tiles.Tile tile, double[] weights) {
    for (int k = 0; k < positions.length; k++) {
      for (Band band : tile.bands) {
        loops.scatterDifferences(
            weights,
            band.cell(),
            positions[k],
            pushes[k],
            band.source(),
            pulls[k],
            band.target(),
            band.length());
      }
    }
  }
}
