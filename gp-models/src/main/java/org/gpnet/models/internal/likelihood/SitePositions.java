package org.gpnet.models.internal.likelihood;

import org.gpnet.models.internal.Layout;

/** Carries coordinates between the order of a latent space's parameter and that of the sites. */
final class SitePositions {
  private final Layout.Block block;
  private final Tiles tiles;

  SitePositions(Layout.Block block, Tiles tiles) {
    this.block = block;
    this.tiles = tiles;
  }

  /** Writes the positions, by dimension and then site. */
  void read(double[][][] values, double[][] positions) {
    double[] path = block.of(values);
    int stride = block.width();
    for (int dimension = 0; dimension < positions.length; dimension++) {
      double[] position = positions[dimension];
      int site = 0;
      for (int node = 0; node < tiles.nodes; node++) {
        int at = block.structure().placeOfNode(tiles.firstSlice, node) + dimension;
        for (int slice = 0; slice < tiles.slices; slice++, at += stride) {
          position[site++] = path[at];
        }
      }
    }
  }

  /** Adds a multiple of the slopes, which are by dimension and then site. */
  void addSlopes(double factor, double[][] slopes, double[][][] gradient) {
    double[] path = block.of(gradient);
    int stride = block.width();
    for (int dimension = 0; dimension < slopes.length; dimension++) {
      double[] slope = slopes[dimension];
      int site = 0;
      for (int node = 0; node < tiles.nodes; node++) {
        int at = block.structure().placeOfNode(tiles.firstSlice, node) + dimension;
        for (int slice = 0; slice < tiles.slices; slice++, at += stride) {
          path[at] += factor * slope[site++];
        }
      }
    }
  }
}
