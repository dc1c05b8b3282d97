package org.gpnet.fit.internal.blocks;

import java.util.Arrays;
import org.gpnet.models.Draw;
import org.gpnet.models.internal.Layout;
import org.gpnet.models.spi.Distance;
import org.gpnet.models.spi.Structure;
import org.gpnet.models.spi.Symmetry;

/** Latent positions that follow random walks, as a term declares them. */
public final class PositionPaths {
  private final Layout.Block block;
  private final Structure structure;
  private final Symmetry symmetry;

  public PositionPaths(Layout.Block block) {
    this.block = block;
    this.structure = block.structure();
    this.symmetry = Symmetry.of(distance(), dimensions());
  }

  public Layout.Block block() {
    return block;
  }

  public int nodes() {
    return structure.sequences();
  }

  public int slices() {
    return structure.length();
  }

  public int dimensions() {
    return structure.dimensions();
  }

  public Distance distance() {
    return structure.distance().orElseThrow();
  }

  public Symmetry symmetry() {
    return symmetry;
  }

  /** The place of the first coordinate of x_it. */
  public int index(int slice, int node) {
    return structure.placeOfNode(slice, node);
  }

  /** A copy of x_it. */
  public double[] position(double[][][] values, int slice, int node) {
    return Arrays.copyOfRange(block.of(values), index(slice, node), index(slice, node + 1));
  }

  /** All positions of a draw. */
  public double[] of(Draw draw) {
    return draw.values(block.parameter().name());
  }
}
