package org.gpnet.fit.internal.coordinates;

import java.util.ArrayList;
import java.util.List;
import org.gpnet.fit.internal.metric.Tridiagonal;
import org.gpnet.models.internal.Layout;
import org.gpnet.models.internal.Transforms;

/** The prior precision of a block of effects at a point, and the way back for slopes in it. */
final class EffectsPrecision {
  private static final double STEP = 1e-5;

  private final Layout.Block block;

  /** The parameters of the block's component that its prior may depend on. */
  private final List<Layout.Block> scalars = new ArrayList<>();

  private final double[][][] values;
  private final double[] coordinates;

  EffectsPrecision(Layout layout, Layout.Block block) {
    this.block = block;
    this.values = new double[block.component() + 1][layout.blocks(block.component()).size()][0];
    for (Layout.Block other : layout.blocks(block.component())) {
      if (other.parameter().size() == 1) {
        scalars.add(other);
        values[other.component()][other.index()] = new double[1];
      }
    }
    this.coordinates = new double[layout.dimension()];
  }

  Tridiagonal at(double[] point) {
    for (Layout.Block scalar : scalars) {
      place(scalar, point[scalar.offset()]);
    }
    return matrix();
  }

  /** Adds the gradient at the last point, by differences of the precision, which is cheap. */
  void pullBack(Tridiagonal slopes, double[] gradient) {
    for (Layout.Block scalar : scalars) {
      double coordinate = coordinates[scalar.offset()];
      place(scalar, coordinate - STEP);
      Tridiagonal below = matrix();
      place(scalar, coordinate + STEP);
      gradient[scalar.offset()] += scalar.size() * slopes.change(below, matrix()) / (2 * STEP);
      place(scalar, coordinate);
    }
  }

  private void place(Layout.Block scalar, double coordinate) {
    coordinates[scalar.offset()] = coordinate;
    Transforms.toValues(scalar, coordinates, scalar.of(values));
  }

  private Tridiagonal matrix() {
    return Tridiagonal.of(block.prior(values), block.structure().length());
  }
}
