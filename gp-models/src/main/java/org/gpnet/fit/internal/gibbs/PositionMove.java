package org.gpnet.fit.internal.gibbs;

import java.util.Arrays;
import java.util.function.UnaryOperator;
import org.apache.commons.rng.UniformRandomProvider;
import org.gpnet.fit.internal.blocks.PositionPaths;
import org.gpnet.mcmc.MetropolisHastings;
import org.gpnet.mcmc.Proposal;
import org.gpnet.mcmc.Streams;
import org.gpnet.models.internal.StandardDistance;
import org.gpnet.models.internal.math.Vectors;
import org.gpnet.models.spi.Distance;

/**
 * Metropolis-Hastings for one x_it. The prior given the neighbouring slices, times the likelihood
 * linearised at the current point, is N(m, V). The proposal is N(x + h(m − x), h(2 − h)V), and the
 * step size is the damping h.
 */
final class PositionMove implements Move {
  private final Cells cells;
  private final PositionPaths space;
  private final int slice;
  private final int node;
  private final boolean damped;
  private final Proposal proposal;
  private double damping = 1;

  PositionMove(
      Cells cells,
      PositionPaths space,
      int slice,
      int node,
      boolean damped,
      UnaryOperator<Proposal> wrap) {
    this.cells = cells;
    this.space = space;
    this.slice = slice;
    this.node = node;
    this.damped = damped;
    this.proposal = wrap.apply(this::propose);
  }

  @Override
  public double targetAcceptance() {
    return 0.55;
  }

  @Override
  public double largestStep() {
    return 1;
  }

  @Override
  public double apply(double step, UniformRandomProvider random) {
    damping = damped ? step : 1;
    double[] from = space.position(cells.values, slice, node);
    double[] to = new double[from.length];
    double logHastings = proposal.propose(from, to, random);
    double[] mean = priorMean();
    double priorChange = (squares(from, mean) - squares(to, mean)) * priorPrecision() / 2;

    place(to);
    cells.touchSite(slice, node, -1, true);
    double acceptance = MetropolisHastings.acceptance(cells.change() + priorChange + logHastings);
    if (random.nextDouble() < acceptance) {
      cells.accept();
    } else {
      place(from);
      cells.reject();
    }
    return acceptance;
  }

  private double propose(double[] from, double[] to, UniformRandomProvider random) {
    double variance = damping * (2 - damping) / priorPrecision();
    double[] forward = proposalMean(from, from);
    Streams.fillGaussian(random, to);
    Arrays.setAll(to, k -> forward[k] + Math.sqrt(variance) * to[k]);
    return (squares(to, forward) - squares(from, proposalMean(to, from))) / (2 * variance);
  }

  /** x + h(m − x), while the cells still hold the position {@code current}. */
  private double[] proposalMean(double[] x, double[] current) {
    double[] mean = priorMean();
    double variance = 1 / priorPrecision();
    double[] path = space.block().of(cells.values);
    double[] y = new double[x.length];
    double[] slope = new double[x.length];
    Distance distance = space.distance();
    for (int other = 0; other < space.nodes(); other++) {
      if (other != node) {
        System.arraycopy(path, space.index(slice, other), y, 0, y.length);
        double shift = distance.between(current, y) - distance.between(x, y);
        distance.gradient(x, y, slope);
        Vectors.addScaled(mean, -variance * cells.score(slice, node, other, shift), slope);
      }
    }
    Arrays.setAll(mean, k -> x[k] + damping * (mean[k] - x[k]));
    return mean;
  }

  private double priorPrecision() {
    int neighbours = (slice > 0 ? 1 : 0) + (slice + 1 < space.slices() ? 1 : 0);
    double start = slice == 0 ? Math.pow(space.block().prior(cells.values).startSd(), -2) : 0;
    return neighbours / stepVariance() + start;
  }

  private double[] priorMean() {
    double[] mean = new double[space.dimensions()];
    double weight = 1 / (stepVariance() * priorPrecision());
    for (int neighbour = slice - 1; neighbour <= slice + 1; neighbour += 2) {
      if (neighbour >= 0 && neighbour < space.slices()) {
        Vectors.addScaled(mean, weight, space.position(cells.values, neighbour, node));
      }
    }
    return mean;
  }

  private void place(double[] x) {
    System.arraycopy(x, 0, space.block().of(cells.values), space.index(slice, node), x.length);
  }

  private double stepVariance() {
    return Math.pow(space.block().prior(cells.values).stepSd(), 2);
  }

  private static double squares(double[] one, double[] other) {
    return StandardDistance.SQUARED_EUCLIDEAN.between(one, other);
  }
}
