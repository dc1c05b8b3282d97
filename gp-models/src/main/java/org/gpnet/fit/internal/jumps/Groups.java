package org.gpnet.fit.internal.jumps;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.gpnet.models.internal.math.Vectors;
import org.gpnet.network.Network;

/**
 * The groups that may have more than one place: each node, its silent stretches, and clusters with
 * few ties to the rest. They follow from the counts alone, so a choice among them does not depend
 * on where a chain stands. Immutable.
 */
public final class Groups {
  private static final int LARGEST_CLUSTER = 32;

  /** A cluster has at most this share of its ties with other nodes. */
  private static final double MOST_CONDUCTANCE = 0.6;

  final List<Group> nodes = new ArrayList<>();
  final List<Group> silences = new ArrayList<>();
  final List<Group> clusters = new ArrayList<>();

  /** By slice and node: its partners, with log(1 + count) as the strength of each tie. */
  final List<List<Map<Integer, Double>>> ties = new ArrayList<>();

  private final int nodeCount;

  public Groups(Network network) {
    this.nodeCount = network.nodeCount();
    int slices = network.sliceCount();
    for (int slice = 0; slice < slices; slice++) {
      ties.add(noTies());
    }
    network.forEachEntry(
        (slice, source, target, count) -> {
          if (count > 0) {
            ties.get(slice).get(source).merge(target, Math.log1p(count), Double::sum);
            ties.get(slice).get(target).merge(source, Math.log1p(count), Double::sum);
          }
        });
    for (int node = 0; node < nodeCount; node++) {
      nodes.add(new Group(new int[] {node}, 0, slices - 1));
      addSilences(node);
    }
    // Clusters of single slices, of overlapping windows that double in length, and of all slices.
    for (int length = 1; length < 2 * slices; length *= 2) {
      for (int first = 0;
          first == 0 || first + length / 2 < slices;
          first += Math.max(1, length / 2)) {
        addClusters(first, Math.min(slices, first + length) - 1);
      }
    }
  }

  private List<Map<Integer, Double>> noTies() {
    List<Map<Integer, Double>> none = new ArrayList<>();
    while (none.size() < nodeCount) {
      none.add(new TreeMap<>());
    }
    return none;
  }

  private void addSilences(int node) {
    for (int slice = 0, first = 0; slice <= ties.size(); slice++) {
      if (slice == ties.size() || !ties.get(slice).get(node).isEmpty()) {
        if (first < slice) {
          silences.add(new Group(new int[] {node}, first, slice - 1));
        }
        first = slice + 1;
      }
    }
  }

  private void addClusters(int first, int last) {
    List<Map<Integer, Double>> pooled = noTies();
    double[] volumes = new double[nodeCount];
    for (int slice = first; slice <= last; slice++) {
      for (int node = 0; node < nodeCount; node++) {
        for (Map.Entry<Integer, Double> tie : ties.get(slice).get(node).entrySet()) {
          pooled.get(node).merge(tie.getKey(), tie.getValue(), Double::sum);
          volumes[node] += tie.getValue();
        }
      }
    }
    int[][] partners = new int[nodeCount][];
    double[][] strengths = new double[nodeCount][];
    for (int node = 0; node < nodeCount; node++) {
      partners[node] = pooled.get(node).keySet().stream().mapToInt(Integer::intValue).toArray();
      strengths[node] =
          pooled.get(node).values().stream().mapToDouble(Double::doubleValue).toArray();
    }
    Set<BitSet> found = new LinkedHashSet<>();
    for (int seed = 0; seed < nodeCount; seed++) {
      grow(seed, partners, strengths, volumes, found);
    }
    found.forEach(members -> clusters.add(new Group(members.stream().toArray(), first, last)));
  }

  /**
   * Adds the node with the greatest share of its ties inside, again and again, and keeps the sets
   * at which the conductance has a local minimum: a sweep cut (Andersen, Chung and Lang 2006).
   */
  private void grow(
      int seed, int[][] partners, double[][] strengths, double[] volumes, Set<BitSet> found) {
    BitSet members = new BitSet();
    double[] inside = new double[nodeCount];
    // The share of each other node's ties that lead inside.
    double[] shares = new double[nodeCount];
    double half = Vectors.sum(volumes) / 2;
    double volume = 0;
    double cut = 0;
    double conductance = 1;
    boolean falling = false;
    for (int next = seed; volumes[seed] > 0; ) {
      double larger =
          next < 0 ? 1 : (cut + volumes[next] - 2 * inside[next]) / (volume + volumes[next]);
      if (falling && larger >= conductance && conductance < MOST_CONDUCTANCE) {
        found.add((BitSet) members.clone());
      }
      if (next < 0 || volume > half || members.cardinality() == LARGEST_CLUSTER) {
        return;
      }
      falling = larger < conductance;
      conductance = larger;
      cut += volumes[next] - 2 * inside[next];
      volume += volumes[next];
      members.set(next);
      shares[next] = 0;
      for (int tie = 0; tie < partners[next].length; tie++) {
        int partner = partners[next][tie];
        inside[partner] += strengths[next][tie];
        shares[partner] = members.get(partner) ? 0 : inside[partner] / volumes[partner];
      }
      next = placeOfGreatest(shares);
    }
  }

  /** The first of the greatest, or −1 if none is positive. */
  private static int placeOfGreatest(double[] shares) {
    int place = -1;
    double greatest = 0;
    for (int node = 0; node < shares.length; node++) {
      if (shares[node] > greatest) {
        greatest = shares[node];
        place = node;
      }
    }
    return place;
  }
}
