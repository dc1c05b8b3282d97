package org.gpnet.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.gpnet.models.internal.math.Vectors;

/**
 * Communities in a latent space: clusters of the nodes' positions, averaged over time, that have
 * gaps between them. Groups count from zero, the largest first. Immutable.
 */
public final class Groups {
  /** The group of a node that has no count, or lies apart from all groups. */
  public static final int NONE = -1;

  private static final double SURE = 0.95;

  private final int count;
  private final int[] groups;

  /** By node and group. */
  private final double[][] probabilities;

  Groups(Trajectories paths) {
    List<Integer> placed = new ArrayList<>();
    for (int node = 0; node < paths.nodes; node++) {
      if (!Double.isNaN(paths.average(0, node)[0])) {
        placed.add(node);
      }
    }
    List<double[]> means = new ArrayList<>();
    for (int node : placed) {
      double[] mean = new double[paths.dimensions];
      for (int draw = 0; draw < paths.drawCount(); draw++) {
        Vectors.addScaled(mean, 1.0 / paths.drawCount(), paths.average(draw, node));
      }
      means.add(mean);
    }
    List<List<Integer>> clusters = Clusters.of(means);
    this.count = clusters.size() < 2 ? 0 : clusters.size();
    this.groups = new int[paths.nodes];
    this.probabilities = new double[paths.nodes][count];
    Arrays.fill(groups, NONE);
    if (count > 0) {
      for (int draw = 0; draw < paths.drawCount(); draw++) {
        addDraw(paths, draw, placed, clusters);
      }
      for (List<Integer> cluster : clusters) {
        for (int index : cluster) {
          groups[placed.get(index)] = greatest(probabilities[placed.get(index)]);
        }
      }
    }
  }

  /** The number of groups; zero if the nodes form a single cloud. */
  public int count() {
    return count;
  }

  /** The likeliest group of a node, or {@link #NONE}. */
  public int group(int node) {
    return groups[node];
  }

  /** The probability that a node belongs to a group, given these groups; NaN if it is in none. */
  public double probability(int node, int group) {
    return groups[node] == NONE ? Double.NaN : probabilities[node][group];
  }

  /** In plain words: the sizes of the groups, and how many nodes are in doubt. */
  public List<String> verdict() {
    if (count == 0) {
      return List.of("The positions form a single cloud, with no gap that would mark off a group.");
    }
    int[] sizes = new int[count];
    int doubtful = 0;
    for (int node = 0; node < groups.length; node++) {
      if (groups[node] != NONE) {
        sizes[groups[node]]++;
        doubtful += probability(node, groups[node]) < SURE ? 1 : 0;
      }
    }
    return List.of(
        "The positions form "
            + count
            + " groups, of "
            + Phrases.list(Arrays.stream(sizes).mapToObj(Phrases::whole).toList())
            + " nodes; "
            + (doubtful == 0 ? "every membership is" : "all memberships but " + doubtful + " are")
            + " at least 95% sure.");
  }

  /** In one draw, each group is a round normal cloud with the centre and spread of its members. */
  private void addDraw(
      Trajectories paths, int draw, List<Integer> placed, List<List<Integer>> clusters) {
    List<double[]> points = new ArrayList<>();
    for (int node : placed) {
      points.add(paths.average(draw, node));
    }
    double[][] logs = new double[points.size()][count];
    for (int group = 0; group < count; group++) {
      List<Integer> members = clusters.get(group);
      double[] centre = Clusters.centre(points, members);
      double variance = 0;
      for (int index : members) {
        variance += square(points.get(index), centre) / (members.size() - 1) / paths.dimensions;
      }
      for (int index = 0; index < logs.length; index++) {
        logs[index][group] =
            Math.log(members.size())
                - paths.dimensions * Math.log(variance) / 2
                - square(points.get(index), centre) / (2 * variance);
      }
    }
    for (int index = 0; index < logs.length; index++) {
      double logSum = Moments.logMeanExp(logs[index]) + Math.log(count);
      for (int group = 0; group < count; group++) {
        probabilities[placed.get(index)][group] +=
            Math.exp(logs[index][group] - logSum) / paths.drawCount();
      }
    }
  }

  private static double square(double[] point, double[] centre) {
    double sum = 0;
    for (int axis = 0; axis < point.length; axis++) {
      sum += (point[axis] - centre[axis]) * (point[axis] - centre[axis]);
    }
    return sum;
  }

  private static int greatest(double[] values) {
    int best = 0;
    for (int k = 1; k < values.length; k++) {
      best = values[k] > values[best] ? k : best;
    }
    return best;
  }
}
