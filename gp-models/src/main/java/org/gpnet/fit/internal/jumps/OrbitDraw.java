package org.gpnet.fit.internal.jumps;

import java.util.Arrays;
import org.apache.commons.rng.UniformRandomProvider;
import org.gpnet.fit.internal.blocks.PositionPaths;
import org.gpnet.models.internal.math.Loops;
import org.gpnet.models.internal.math.Vectors;
import org.gpnet.models.spi.MarkovPrior;

/**
 * Turns and mirrors a group by a motion of its own in each slice, drawn from the posterior over all
 * such sequences. Since the motions form a group and keep volumes, that is a generalised Gibbs step
 * (Liu and Sabatti 2000, "Generalised Gibbs sampler and multigrid Monte Carlo for Bayesian
 * computation"). The walk links only neighbouring slices, so the sequence is drawn by forward
 * filtering and backward sampling.
 */
final class OrbitDraw {
  private final PositionPaths space;
  private final double[] path;
  private final MarkovPrior prior;
  private final Group group;
  private final Frame frame;
  private final Motions motions;
  private final double stepPrecision;

  OrbitDraw(
      PositionPaths space,
      double[] path,
      MarkovPrior prior,
      Group group,
      Frame frame,
      Motions motions) {
    this.space = space;
    this.path = path;
    this.prior = prior;
    this.group = group;
    this.frame = frame;
    this.motions = motions;
    this.stepPrecision = 1 / (prior.stepSd() * prior.stepSd());
  }

  void apply(OrbitLikelihood likelihood, UniformRandomProvider random) {
    int steps = group.last - group.first + 1;
    double[][] filtered = new double[steps][motions.size];
    double[][][] links = new double[steps][][];
    for (int step = 0; step < steps; step++) {
      likelihood.add(group.first + step, group, frame, motions, filtered[step]);
      addPulls(step, filtered[step]);
      if (step > 0) {
        links[step] = links(step);
        carry(filtered[step - 1], links[step], filtered[step]);
      }
    }
    int[] chosen = new int[steps];
    for (int step = steps - 1; step >= 0; step--) {
      for (int k = 0; step + 1 < steps && k < motions.size; k++) {
        filtered[step][k] += link(links[step + 1], k, chosen[step + 1]);
      }
      chosen[step] = draw(filtered[step], random);
    }
    for (int step = 0; step < steps; step++) {
      for (int member : group.members) {
        int at = space.index(group.first + step, member);
        frame.move(at, frame.pivots[step], motions, chosen[step], path, at);
      }
    }
  }

  /**
   * The parts of the prior that depend on one slice's motion alone: the pull of the start, and of
   * what stays in the slices beside it.
   */
  private void addPulls(int step, double[] sums) {
    int slice = group.first + step;
    double[] pivot = frame.pivots[step];
    double[] pull = new double[pivot.length];
    for (int member : group.members) {
      Arrays.fill(pull, 0);
      if (slice == 0) {
        Vectors.addScaled(pull, -1 / (prior.startSd() * prior.startSd()), pivot);
      }
      for (int beside = slice - 1; beside <= slice + 1; beside += 2) {
        boolean moves = beside >= group.first && beside <= group.last;
        for (int k = 0; beside >= 0 && beside < space.slices() && k < pull.length; k++) {
          double other =
              moves ? frame.pivots[beside - group.first][k] : path[space.index(beside, member) + k];
          pull[k] += stepPrecision * (other - pivot[k]);
        }
      }
      int at = space.index(slice, member);
      motions.addProducts(
          frame.coordinate(at, pivot, frame.along),
          frame.coordinate(at, pivot, frame.across),
          Vectors.dot(pull, frame.along),
          Vectors.dot(pull, frame.across),
          sums);
    }
  }

  /**
   * The part that links a slice with the one before: by whether the later is mirrored, and the
   * earlier's motion less the later's turn.
   */
  private double[][] links(int step) {
    double[][] links = new double[2][motions.size];
    for (int member : group.members) {
      int before = space.index(group.first + step - 1, member);
      int at = space.index(group.first + step, member);
      double a = stepPrecision * frame.coordinate(before, frame.pivots[step - 1], frame.along);
      double b = stepPrecision * frame.coordinate(before, frame.pivots[step - 1], frame.across);
      double c = frame.coordinate(at, frame.pivots[step], frame.along);
      double d = frame.coordinate(at, frame.pivots[step], frame.across);
      motions.addProducts(a, b, c, d, links[0]);
      motions.addProducts(a, b, c, -d, links[1]);
    }
    return links;
  }

  private double link(double[][] links, int earlier, int later) {
    int turns = motions.turns;
    return links[later / turns][earlier / turns * turns + Math.floorMod(earlier - later, turns)];
  }

  /** Adds to each motion of the later slice the log of the sum over those of the earlier. */
  private void carry(double[] earlier, double[][] links, double[] later) {
    int turns = motions.turns;
    int size = motions.size;
    // Motions so far below the best that no link can make up for it add nothing to any sum.
    double floor =
        Vectors.max(earlier) - 2 * Math.max(Vectors.max(links[0]), Vectors.max(links[1])) - 40;
    double[] terms = new double[Loops.padded(size * size)];
    double[] tops = new double[size];
    Arrays.fill(tops, Double.NEGATIVE_INFINITY);
    int length = 0;
    for (int from = 0; from < size; from++) {
      if (earlier[from] > floor) {
        int mirror = from / turns * turns;
        for (int side = 0, to = 0; side < 2; side++) {
          for (int turn = 0, difference = from - mirror; turn < turns; turn++, to++) {
            double term = earlier[from] + links[side][mirror + difference];
            terms[length++] = term;
            tops[to] = term > tops[to] ? term : tops[to];
            difference = difference == 0 ? turns - 1 : difference - 1;
          }
        }
      }
    }
    for (int at = 0; at < length; at += size) {
      for (int to = 0; to < size; to++) {
        terms[at + to] -= tops[to];
      }
    }
    Loops.best().exp(terms, Loops.padded(length));
    double[] sums = new double[Loops.padded(size)];
    Arrays.fill(sums, Double.MIN_NORMAL);
    for (int at = 0; at < length; at += size) {
      for (int to = 0; to < size; to++) {
        sums[to] += terms[at + to];
      }
    }
    Loops.best().log(sums, sums.length);
    for (int to = 0; to < size; to++) {
      later[to] += tops[to] + sums[to];
    }
  }

  private static int draw(double[] logWeights, UniformRandomProvider random) {
    double top = Vectors.max(logWeights);
    double total = 0;
    int chosen = 0;
    for (int k = 0; k < logWeights.length; k++) {
      if (logWeights[k] > top - 40) {
        double weight = Math.exp(logWeights[k] - top);
        total += weight;
        chosen = random.nextDouble() * total < weight ? k : chosen;
      }
    }
    return chosen;
  }
}
