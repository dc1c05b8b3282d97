package org.gpnet.analysis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.apache.commons.statistics.distribution.ChiSquaredDistribution;
import org.gpnet.fit.Fit;
import org.gpnet.fit.Positions;
import org.gpnet.mcmc.Parallel;
import org.gpnet.models.internal.math.Vectors;

/**
 * Aligned draws of the nodes' paths through a latent space. A node is placed in the slices in which
 * it has a count. In the others the model only pushes it away from the rest, so they are left out.
 */
final class Trajectories {
  private static final int MOST_DRAWS = 200;
  private static final int FEWEST_DRAWS = 40;
  private static final double MOST_NUMBERS = 5e6;
  private static final double CHANCE_OF_A_MOVE = 0.05;

  /**
   * The way from a node's mean position before a slice to that from then on.
   *
   * @param length the length of its posterior mean
   * @param lower the 2.5% quantile of the way along that direction
   */
  record Move(int node, int slice, double length, double lower, double upper) {}

  final int dimensions;
  final int nodes;
  private final int slices;
  private final double[][] strengths;

  /** By draw; then by slice, node and dimension. */
  private final List<double[]> draws;

  Trajectories(Fit fit, Positions positions, double[][] strengths) {
    this.dimensions = positions.dimensions();
    this.nodes = strengths.length;
    this.slices = strengths[0].length;
    this.strengths = strengths;
    long all = (long) fit.options().chains() * fit.drawsPerChain();
    double affordable = MOST_NUMBERS / nodes / slices / dimensions;
    int count =
        (int) Math.min((double) all, Math.max(FEWEST_DRAWS, Math.min(MOST_DRAWS, affordable)));
    this.draws =
        Parallel.map(
            count,
            k -> {
              long place = k * all / count;
              return centre(
                  positions.draw(
                      (int) (place / fit.drawsPerChain()), (int) (place % fit.drawsPerChain())));
            });
  }

  int drawCount() {
    return draws.size();
  }

  /** A node's mean position in one draw, over the slices in which it is placed; else NaN. */
  double[] average(int draw, int node) {
    return average(draws.get(draw), node, 0, slices);
  }

  /**
   * The mean square of a coordinate's step between two slices in which its node is placed; else
   * zero.
   */
  double stepVariance() {
    double squares = 0;
    long steps = 0;
    for (double[] draw : draws.subList(0, Math.min(FEWEST_DRAWS, draws.size()))) {
      for (int at = nodes * dimensions; at < draw.length; at++) {
        double[] own = strengths[at / dimensions % nodes];
        int slice = at / dimensions / nodes;
        if (own[slice] > 0 && own[slice - 1] > 0) {
          double step = draw[at] - draw[at - nodes * dimensions];
          squares += step * step;
          steps++;
        }
      }
    }
    return squares / (double) Math.max(1, steps);
  }

  /** The greatest move of each node that clearly moved, the one that is surely longest first. */
  List<Move> moves() {
    List<Move> moves = new ArrayList<>();
    double limit =
        ChiSquaredDistribution.of(dimensions)
            .inverseSurvivalProbability(CHANCE_OF_A_MOVE / nodes / Math.max(1, slices - 1));
    for (Optional<Move> move : Parallel.map(nodes, node -> move(node, limit))) {
      move.ifPresent(moves::add);
    }
    moves.sort(Comparator.comparingDouble(move -> -move.lower()));
    return moves;
  }

  private Optional<Move> move(int node, double limit) {
    int first = bestSplit(node);
    if (first < 0) {
      return Optional.empty();
    }
    List<double[]> ways = new ArrayList<>();
    for (double[] draw : draws) {
      double[] way = average(draw, node, first, slices);
      Vectors.addScaled(way, -1, average(draw, node, 0, first));
      ways.add(way);
    }
    double[] mean = Vectors.mean(ways);
    double length = Math.sqrt(Vectors.dot(mean, mean));
    double[] along = new double[ways.size()];
    for (int k = 0; k < along.length; k++) {
      along[k] = Vectors.dot(ways.get(k), mean) / length;
    }
    Interval interval = Interval.of(along);
    return length * length > limit * Moments.variance(along)
        ? Optional.of(new Move(node, first, length, interval.lower(), interval.upper()))
        : Optional.empty();
  }

  /** The slice at which one step explains most of the posterior mean path; −1 if there is none. */
  private int bestSplit(int node) {
    List<double[]> path = new ArrayList<>();
    List<Integer> placed = new ArrayList<>();
    for (int slice = 0; slice < slices; slice++) {
      if (strengths[node][slice] > 0) {
        double[] mean = new double[dimensions];
        for (double[] draw : draws) {
          Vectors.addScaled(mean, 1.0 / draws.size(), average(draw, node, slice, slice + 1));
        }
        path.add(mean);
        placed.add(slice);
      }
    }
    if (path.size() < 2) {
      return -1;
    }
    double[] centre = Vectors.mean(path);
    double[] sum = new double[dimensions];
    int best = -1;
    double greatest = 0;
    for (int before = 1; before < path.size(); before++) {
      Vectors.addScaled(sum, 1, path.get(before - 1));
      Vectors.addScaled(sum, -1, centre);
      double explained = Vectors.dot(sum, sum) / before / (path.size() - before);
      if (explained > greatest) {
        greatest = explained;
        best = placed.get(before);
      }
    }
    return best;
  }

  private double[] average(double[] draw, int node, int from, int to) {
    double[] sum = new double[dimensions];
    int placed = 0;
    for (int slice = from; slice < to; slice++) {
      if (strengths[node][slice] > 0) {
        placed++;
        for (int axis = 0; axis < dimensions; axis++) {
          sum[axis] += draw[(slice * nodes + node) * dimensions + axis];
        }
      }
    }
    for (int axis = 0; axis < dimensions; axis++) {
      sum[axis] /= placed;
    }
    return sum;
  }

  /** Shifts each slice so that its placed nodes stand still on average, whatever the others do. */
  private double[] centre(double[] draw) {
    List<double[]> usual = new ArrayList<>();
    for (int node = 0; node < nodes; node++) {
      usual.add(average(draw, node, 0, slices));
    }
    for (int slice = 0; slice < slices; slice++) {
      for (int axis = 0; axis < dimensions; axis++) {
        double shift = 0;
        int placed = 0;
        for (int node = 0; node < nodes; node++) {
          if (strengths[node][slice] > 0) {
            shift += draw[(slice * nodes + node) * dimensions + axis] - usual.get(node)[axis];
            placed++;
          }
        }
        for (int node = 0; node < nodes; node++) {
          draw[(slice * nodes + node) * dimensions + axis] -= shift / Math.max(1, placed);
        }
      }
    }
    return draw;
  }
}
