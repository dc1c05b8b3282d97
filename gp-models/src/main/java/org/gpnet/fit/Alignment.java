package org.gpnet.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.gpnet.fit.internal.blocks.PositionPaths;
import org.gpnet.models.internal.math.Procrustes;
import org.gpnet.models.internal.math.Vectors;
import org.gpnet.models.spi.Distance;

/** Takes out of a draw of the positions the motions that the likelihood cannot see. */
final class Alignment {
  private static final int MOST_STEPS = 50;
  private static final double NEGLIGIBLE_AMOUNT = 1e-6;

  private final PositionPaths space;

  /** For each slice; none if the distance declares no motions. */
  private final List<DeclaredMotions> motions = new ArrayList<>();

  private double[] reference;

  /**
   * The reference is the mean of some draws, each turned as a whole. That keeps its slices in the
   * orientation to each other that the walk favours, so that trails show motion and not rotation.
   */
  Alignment(PositionPaths space, List<double[]> draws) {
    this.space = space;
    draws.forEach(this::centre);
    reference = draws.get(0).clone();
    for (int pass = 0; pass < 2; pass++) {
      for (double[] draw : draws) {
        turn(draw, 0, draw.length, new Procrustes(space.dimensions(), false));
      }
      reference = Vectors.mean(draws);
    }
    List<Distance.Motion> declared = space.symmetry().declared();
    for (int slice = 0; !declared.isEmpty() && slice < space.slices(); slice++) {
      double[] own =
          Arrays.copyOfRange(reference, space.index(slice, 0), space.index(slice + 1, 0));
      motions.add(new DeclaredMotions(declared, space.dimensions(), own));
    }
  }

  double[] reference() {
    return reference;
  }

  /** In place. */
  double[] align(double[] positions) {
    Procrustes procrustes = new Procrustes(space.dimensions(), false);
    for (int slice = 0; slice < space.slices(); slice++) {
      int from = space.index(slice, 0);
      // A declared motion may undo some of the centring and the turn, so they take turns.
      for (int step = 0; ; step++) {
        centre(positions, slice);
        turn(positions, from, space.index(slice + 1, 0), procrustes);
        if (motions.isEmpty()
            || step == MOST_STEPS
            || motions.get(slice).step(positions, from) < NEGLIGIBLE_AMOUNT) {
          break;
        }
      }
    }
    return positions;
  }

  private void centre(double[] positions) {
    for (int slice = 0; slice < space.slices(); slice++) {
      centre(positions, slice);
    }
  }

  private void centre(double[] positions, int slice) {
    if (!space.symmetry().translation()) {
      return;
    }
    int size = space.dimensions();
    int end = space.index(slice + 1, 0);
    for (int first = space.index(slice, 0); first < space.index(slice, 1); first++) {
      double sum = 0;
      for (int at = first; at < end; at += size) {
        sum += positions[at];
      }
      double mean = sum / space.nodes();
      for (int at = first; at < end; at += size) {
        positions[at] -= mean;
      }
    }
  }

  private void turn(double[] positions, int from, int to, Procrustes procrustes) {
    if (!space.symmetry().rotation()) {
      return;
    }
    int size = space.dimensions();
    double[][] cross = new double[size][size];
    for (int row = 0; row < size; row++) {
      for (int column = 0; column < size; column++) {
        double sum = 0;
        for (int at = from; at < to; at += size) {
          sum += reference[at + row] * positions[at + column];
        }
        cross[row][column] = sum;
      }
    }
    double[][] rotation = new double[size][size];
    procrustes.solve(cross, rotation);
    Procrustes.apply(rotation, positions, from, to);
  }
}
