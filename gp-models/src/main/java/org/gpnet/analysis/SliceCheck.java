package org.gpnet.analysis;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.gpnet.models.Draw;
import org.gpnet.network.Network;

/** The observed cells among some nodes of one slice, beside replicates of them. */
final class SliceCheck {
  static final int RANK_BINS = 10;

  /** The least count of each class: single counts at first, then two classes to a doubling. */
  static final int[] CLASS_STARTS = classStarts();

  /** The average strength, share of zeros and spectral radius of the data. */
  final double[] observed;

  /** The same, by statistic and replicate. */
  final double[][] replicated;

  final double[] observedClasses = new double[CLASS_STARTS.length];
  final double[] replicatedClasses = new double[CLASS_STARTS.length];
  final double[] ranks = new double[RANK_BINS];

  private final int slice;
  private final int[] nodes;
  private final boolean directed;
  private final int[] sources;
  private final int[] targets;
  private final int[] counts;
  private final double strengthOfMeanCount;

  SliceCheck(
      Network network, int slice, int[] nodes, List<Draw> draws, UniformRandomProvider random) {
    this.slice = slice;
    this.nodes = nodes;
    this.directed = network.isDirected();
    int[][] found = new int[3][(int) Panel.pairsAmong(network, nodes)];
    int size = 0;
    int[] present = new int[nodes.length];
    int presentCount = 0;
    for (int source = 0; source < nodes.length; source++) {
      if (network.isPresent(slice, nodes[source])) {
        present[presentCount++] = nodes[source];
        size = collect(network, source, found, size);
      }
    }
    this.sources = Arrays.copyOf(found[0], size);
    this.targets = Arrays.copyOf(found[1], size);
    this.counts = Arrays.copyOf(found[2], size);
    this.strengthOfMeanCount =
        2.0
            * (double) Panel.pairsAmong(network, Arrays.copyOf(present, presentCount))
            / presentCount;
    this.observed = statistics(counts, observedClasses);
    this.replicated = new double[observed.length][draws.size()];
    int[] below = new int[size];
    int[] equal = new int[size];
    for (int replicate = 0; replicate < draws.size(); replicate++) {
      double[] values =
          statistics(simulate(draws.get(replicate), random, below, equal), replicatedClasses);
      for (int statistic = 0; statistic < values.length; statistic++) {
        replicated[statistic][replicate] = values[statistic];
      }
    }
    for (int k = 0; k < size; k++) {
      double rank = (below[k] + random.nextDouble() * (equal[k] + 1)) / (draws.size() + 1);
      ranks[Math.min(RANK_BINS - 1, (int) (rank * RANK_BINS))]++;
    }
  }

  static int classOf(int count) {
    if (count < 4) {
      return count;
    }
    int even = 2 * (31 - Integer.numberOfLeadingZeros(count));
    return count < CLASS_STARTS[even + 1] ? even : even + 1;
  }

  private int collect(Network network, int source, int[][] found, int start) {
    int size = start;
    for (int target = directed ? 0 : source + 1; target < nodes.length; target++) {
      int count =
          network.isPair(nodes[source], nodes[target])
              ? network.count(slice, nodes[source], nodes[target])
              : Network.MISSING;
      if (count != Network.MISSING && network.isPresent(slice, nodes[target])) {
        found[0][size] = source;
        found[1][size] = target;
        found[2][size++] = count;
      }
    }
    return size;
  }

  private int[] simulate(Draw draw, UniformRandomProvider random, int[] below, int[] equal) {
    int[] simulated = new int[counts.length];
    for (int k = 0; k < counts.length; k++) {
      simulated[k] = simulate(draw, k, random);
      below[k] += simulated[k] < counts[k] ? 1 : 0;
      equal[k] += simulated[k] == counts[k] ? 1 : 0;
    }
    return simulated;
  }

  private int simulate(Draw draw, int cell, UniformRandomProvider random) {
    return Laws.of(draw, slice, nodes[sources[cell]], nodes[targets[cell]])
        .createSampler(random)
        .sample();
  }

  private double[] statistics(int[] values, double[] classes) {
    double total = 0;
    double zeros = 0;
    for (int value : values) {
      total += value;
      zeros += value == 0 ? 1 : 0;
      classes[classOf(value)]++;
    }
    double radius = SpectralRadius.of(nodes.length, sources, targets, values, directed);
    return new double[] {
      strengthOfMeanCount * total / values.length,
      zeros / values.length,
      values.length == 0 ? Double.NaN : radius
    };
  }

  private static int[] classStarts() {
    int[] starts = new int[62];
    for (int k = 0; k < starts.length; k++) {
      starts[k] = k < 4 ? k : (int) Math.round(Math.pow(2, k / 2.0));
    }
    return starts;
  }
}
