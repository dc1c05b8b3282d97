package org.gpnet.fit.internal.jumps;

import org.apache.commons.rng.UniformRandomProvider;
import org.gpnet.fit.internal.blocks.PositionPaths;
import org.gpnet.models.internal.math.Loops;
import org.gpnet.models.internal.math.Vectors;
import org.gpnet.models.spi.MarkovPrior;

/**
 * Shifts a group to a place of a {@link Lattice} in each slice, drawn from the posterior over all
 * such paths by forward filtering and backward sampling. It is an embedded hidden Markov model
 * whose pools are grids (Neal 2003, "Markov chain sampling for non-linear state space models using
 * embedded hidden Markov models"). A step of the walk is a product over the two axes, so filtering
 * goes one axis at a time.
 */
final class LatticeDraw {
  /**
   * Paths with a smaller weight in any slice or link are left out, lest products underflow. A chain
   * that is on such a path stays there, so the draw is still exact.
   */
  private static final double LEAST_WEIGHT = 1e-70;

  private final PositionPaths space;
  private final double[] path;
  private final MarkovPrior prior;
  private final Group group;
  private final Frame frame;
  private final LatticeLikelihood likelihood;
  private final int side;
  private final Lattice[] lattices;

  LatticeDraw(
      PositionPaths space,
      double[] path,
      MarkovPrior prior,
      Group group,
      Frame frame,
      double radius,
      LatticeLikelihood likelihood) {
    this.space = space;
    this.path = path;
    this.prior = prior;
    this.group = group;
    this.frame = frame;
    this.likelihood = likelihood;
    this.side = likelihood.side();
    this.lattices = new Lattice[group.last - group.first + 1];
    for (int step = 0; step < lattices.length; step++) {
      lattices[step] = new Lattice(group, frame, group.first + step, radius, side);
    }
  }

  void apply(UniformRandomProvider random) {
    double[][] filtered = new double[lattices.length][];
    double[][][] links = new double[lattices.length][][];
    for (int step = 0; step < lattices.length; step++) {
      filtered[step] = weights(step);
      if (step > 0) {
        links[step] = new double[][] {link(step, 0), link(step, 1)};
        if (link(links[step], lattices[step - 1].current, lattices[step].current) == 0) {
          return;
        }
        double[] carried = carry(filtered[step - 1], links[step]);
        Loops.best().multiply(carried, 0, filtered[step], 0, filtered[step], 0, carried.length);
        rescale(filtered[step]);
      }
      if (!(filtered[step][lattices[step].current] > 0)) {
        return;
      }
    }
    for (int step = lattices.length - 1, later = 0; step >= 0; step--) {
      if (step + 1 < lattices.length) {
        weighByLinks(links[step + 1], later, filtered[step]);
      }
      later = draw(filtered[step], random);
      shift(step, later);
    }
  }

  /** By place: the likelihood, times the parts of the prior that depend on this slice alone. */
  private double[] weights(int step) {
    Lattice lattice = lattices[step];
    int slice = group.first + step;
    if (!lattice.isInside) {
      double[] only = new double[side * side];
      only[lattice.current] = 1;
      return only;
    }
    double[] weights = likelihood.at(slice, group, frame, lattice);
    if (slice == 0) {
      addPull(lattice, new double[2], prior.startSd(), weights);
    } else if (slice == group.first) {
      addPull(lattice, frame.middleOf(group, slice - 1), prior.stepSd(), weights);
    }
    if (slice == group.last && slice + 1 < space.slices()) {
      addPull(lattice, frame.middleOf(group, slice + 1), prior.stepSd(), weights);
    }
    double top = Vectors.max(weights);
    for (int place = 0; place < weights.length; place++) {
      weights[place] -= top;
    }
    return exponentials(weights);
  }

  private void addPull(Lattice lattice, double[] towards, double sd, double[] logWeights) {
    double halfPrecision = group.members.length / (2 * sd * sd);
    for (int row = 0; row < side; row++) {
      double b = lattice.middle[1] + lattice.shifts[1][row] - towards[1];
      for (int column = 0; column < side; column++) {
        double a = lattice.middle[0] + lattice.shifts[0][column] - towards[0];
        logWeights[row * side + column] -= halfPrecision * (a * a + b * b);
      }
    }
  }

  /** The weight of a step along one axis, by the earlier index and then the later. */
  private double[] link(int step, int axis) {
    Lattice before = lattices[step - 1];
    Lattice after = lattices[step];
    double precision = group.members.length / (prior.stepSd() * prior.stepSd());
    // It depends only on the difference of the indices.
    double[] byDifference = new double[2 * side];
    for (int k = 1; k < byDifference.length; k++) {
      double way =
          after.middle[axis]
              + after.shifts[axis][Math.max(0, k - side)]
              - before.middle[axis]
              - before.shifts[axis][Math.max(0, side - k)];
      byDifference[k] = -precision * way * way / 2;
    }
    exponentials(byDifference);
    double[] link = new double[side * side];
    for (int from = 0; from < side; from++) {
      System.arraycopy(byDifference, side - from, link, from * side, side);
    }
    return link;
  }

  private double link(double[][] links, int earlier, int later) {
    return links[0][earlier % side * side + later % side]
        * links[1][earlier / side * side + later / side];
  }

  private void weighByLinks(double[][] links, int later, double[] earlier) {
    int laterColumn = later % side;
    for (int row = 0; row < side; row++) {
      double ofRow = links[1][row * side + later / side];
      for (int column = 0; column < side; column++) {
        earlier[row * side + column] *= ofRow * links[0][column * side + laterColumn];
      }
    }
  }

  /** For each later place, the sum over the earlier places of their weight times the link. */
  private double[] carry(double[] earlier, double[][] links) {
    double[] byColumnAndLaterRow = new double[earlier.length];
    double[] later = new double[earlier.length];
    Loops.best().addCrossProduct(earlier, links[1], side, side, byColumnAndLaterRow);
    Loops.best().addCrossProduct(byColumnAndLaterRow, links[0], side, side, later);
    return later;
  }

  private static double[] exponentials(double[] logs) {
    Loops.best().exp(logs, logs.length);
    for (int k = 0; k < logs.length; k++) {
      logs[k] = logs[k] < LEAST_WEIGHT ? 0 : logs[k];
    }
    return logs;
  }

  private static void rescale(double[] weights) {
    double factor = 1 / Vectors.max(weights);
    for (int k = 0; k < weights.length; k++) {
      weights[k] = weights[k] * factor < LEAST_WEIGHT ? 0 : weights[k] * factor;
    }
  }

  private static int draw(double[] weights, UniformRandomProvider random) {
    double left = random.nextDouble() * Vectors.sum(weights);
    int chosen = 0;
    for (int place = 0; place < weights.length && left >= 0; place++) {
      chosen = weights[place] > 0 ? place : chosen;
      left -= weights[place];
    }
    return chosen;
  }

  private void shift(int step, int place) {
    double a = lattices[step].shifts[0][place % side];
    double b = lattices[step].shifts[1][place / side];
    for (int member : group.members) {
      for (int k = 0; k < space.dimensions(); k++) {
        path[space.index(group.first + step, member) + k] +=
            a * frame.along[k] + b * frame.across[k];
      }
    }
  }
}
