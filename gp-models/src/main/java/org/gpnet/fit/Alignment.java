package org.gpnet.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.gpnet.fit.internal.blocks.PositionPaths;
import org.gpnet.models.internal.math.Procrustes;
import org.gpnet.models.internal.math.Vectors;
import org.gpnet.models.spi.Distance;
import org.gpnet.network.Network;

/**
 * Takes out of a draw of the positions the motions that the likelihood cannot see, by weighted
 * Procrustes analysis (Goodall 1991). Absent nodes have no weight, and those that the data hardly
 * place have little.
 */
final class Alignment {
  private static final int PASSES = 4;
  private static final int MOST_STEPS = 50;
  private static final double NEGLIGIBLE_AMOUNT = 1e-6;

  /**
   * A position has full weight up to this multiple of the lower quartile of the variances in its
   * slice.
   */
  private static final double WELL_PLACED = 4;

  private final PositionPaths space;
  private final Network network;

  /** By slice and node. */
  private final double[] weights;

  /** For each slice; none if the distance declares no motions. */
  private final List<DeclaredMotions> motions = new ArrayList<>();

  private double[] reference;

  /**
   * The reference is the mean of some draws, each turned as a whole. That keeps its slices in the
   * orientation to each other that the walk favours, so that trails show motion and not rotation.
   */
  Alignment(PositionPaths space, Network network, List<double[]> draws, boolean weighted) {
    this.space = space;
    this.network = network;
    this.weights = new double[space.slices() * space.nodes()];
    Arrays.fill(weights, 1);
    reference = draws.get(0).clone();
    for (int pass = 0; pass < (weighted ? PASSES : 2); pass++) {
      if (weighted) {
        weigh(pass == 0 ? new double[weights.length] : variances(draws));
      }
      centre(reference);
      for (double[] draw : draws) {
        centre(draw);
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

  private double[] variances(List<double[]> draws) {
    double[] variances = new double[weights.length];
    int size = space.dimensions();
    for (double[] draw : draws) {
      double[] aligned = align(draw.clone());
      for (int k = 0; k < aligned.length; k++) {
        variances[k / size] += (aligned[k] - reference[k]) * (aligned[k] - reference[k]);
      }
    }
    return variances;
  }

  private void weigh(double[] variances) {
    for (int slice = 0, at = 0; slice < space.slices(); slice++, at += space.nodes()) {
      double[] present = new double[space.nodes()];
      int count = 0;
      for (int node = 0; node < space.nodes(); node++) {
        if (network.isPresent(slice, node)) {
          present[count++] = variances[at + node];
        }
      }
      Arrays.sort(present, 0, count);
      double limit = WELL_PLACED * present[count / 4];
      for (int node = 0; node < space.nodes(); node++) {
        double weight =
            variances[at + node] > limit && limit > 0 ? limit / variances[at + node] : 1;
        // A slice without nodes is aligned on all of them.
        weights[at + node] = count == 0 || network.isPresent(slice, node) ? weight : 0;
      }
    }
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
      double total = 0;
      for (int at = first, site = first / size; at < end; at += size, site++) {
        sum += weights[site] * positions[at];
        total += weights[site];
      }
      double mean = sum / total;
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
        for (int at = from, site = from / size; at < to; at += size, site++) {
          sum += weights[site] * reference[at + row] * positions[at + column];
        }
        cross[row][column] = sum;
      }
    }
    double[][] rotation = new double[size][size];
    procrustes.solve(cross, rotation);
    Procrustes.apply(rotation, positions, from, to);
  }
}
