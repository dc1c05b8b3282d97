package org.gpnet.fit.internal.jumps;

import java.util.Arrays;
import org.gpnet.fit.internal.blocks.PositionPaths;
import org.gpnet.models.internal.families.GpLaw;
import org.gpnet.models.internal.math.GaussianLoops;
import org.gpnet.models.internal.math.Loops;

/**
 * The log-likelihood of a group's cells at each place of a lattice. With the squared distance a
 * cell's rate is a factor of the row times a factor of the column, so the sums of the rates are one
 * product of matrices. For one thread.
 */
final class LatticeLikelihood {
  /** Cells are gathered until so many can take their exponentials at once. */
  private static final int BATCH = 64;

  /** Smaller factors are raised to this, since subnormal products are slow. */
  private static final double LEAST_LOG_FACTOR = -300;

  private final PositionPaths space;
  private final double[] path;
  private final GroupCells cells;
  private final GpLaw law;
  private final int side;
  private final Loops loops = Loops.best();
  private final GaussianLoops gaussians = loops.gaussians();

  /** By axis, waiting cell and index. */
  private final double[][] factors;

  /** By axis and waiting cell: the log factor is the peak less (offset + shift)². */
  private final double[][] peaks = new double[2][BATCH];

  private final double[][] offsets = new double[2][BATCH];

  private final int[] counts = new int[BATCH];
  private int waiting;

  /** By axis and index: the part of the log-likelihood that is linear in the log rates. */
  private final double[][] linear;

  private final double[] rates;
  private final double[] bases;

  LatticeLikelihood(PositionPaths space, double[] path, GroupCells cells, GpLaw law, int side) {
    this.space = space;
    this.path = path;
    this.cells = cells;
    this.law = law;
    this.side = side;
    this.factors = new double[2][BATCH * side];
    this.linear = new double[2][side];
    this.rates = new double[side * side];
    this.bases = new double[side * side];
  }

  int side() {
    return side;
  }

  /** By place. log p = log λ + (y − 1) log(λ + θy) − λ and a constant, or −λ for a zero. */
  double[] at(int slice, Group group, Frame frame, Lattice lattice) {
    double[] sums = new double[side * side];
    Arrays.fill(linear[0], 0);
    Arrays.fill(linear[1], 0);
    Arrays.fill(rates, 0);
    cells.forEach(
        slice,
        group,
        (member, other, source, target, count, logMean) -> {
          int moved = space.index(slice, member);
          int fixed = space.index(slice, other);
          double along = 0;
          double across = 0;
          double squared = 0;
          for (int k = 0; k < frame.along.length; k++) {
            double difference = path[moved + k] - path[fixed + k];
            along += difference * frame.along[k];
            across += difference * frame.across[k];
            squared += difference * difference;
          }
          double outOfPlane = squared - along * along - across * across;
          offsets[0][waiting] = along;
          offsets[1][waiting] = across;
          peaks[1][waiting] = logMean + law.logRateShift() - outOfPlane;
          counts[waiting++] = count;
          if (waiting == BATCH) {
            flush(lattice, sums);
          }
        });
    flush(lattice, sums);
    for (int row = 0, place = 0; row < side; row++) {
      for (int column = 0; column < side; column++, place++) {
        sums[place] += linear[0][column] + linear[1][row] - rates[place];
      }
    }
    return sums;
  }

  private void flush(Lattice lattice, double[] sums) {
    for (int axis = 0; axis < 2; axis++) {
      gaussians.logBells(
          peaks[axis],
          offsets[axis],
          waiting,
          lattice.shifts[axis],
          LEAST_LOG_FACTOR,
          factors[axis]);
      loops.exp(factors[axis], waiting * side);
    }
    loops.addCrossProduct(factors[1], factors[0], waiting, side, rates);
    for (int cell = 0; cell < waiting; cell++) {
      if (counts[cell] > 0) {
        addCount(cell, lattice, sums);
      }
    }
    waiting = 0;
  }

  private void addCount(int cell, Lattice lattice, double[] sums) {
    // For Poisson counts all of y log λ is linear.
    int weight = law.theta() == 0 ? counts[cell] : 1;
    for (int axis = 0; axis < 2; axis++) {
      for (int k = 0; k < side; k++) {
        double way = offsets[axis][cell] + lattice.shifts[axis][k];
        linear[axis][k] += weight * (peaks[axis][cell] - way * way);
      }
    }
    if (weight < counts[cell]) {
      gaussians.outerProduct(
          factors[1], factors[0], cell * side, side, law.theta() * counts[cell], bases);
      loops.log(bases, bases.length);
      loops.addScaled(counts[cell] - 1, bases, sums, sums.length);
    }
  }
}
