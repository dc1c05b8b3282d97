package org.gpnet.analysis;

import java.util.Arrays;
import java.util.List;
import org.gpnet.models.Model;
import org.gpnet.network.Network;

/**
 * The cells that a fit is examined on, pair by pair. They are all modelled cells, or if those are
 * too many, the cells among the strongest nodes, and then only in the last slices.
 */
final class Panel {
  /** The count of a cell that is missing, or whose nodes are not both present. */
  static final int UNSEEN = -1;

  private static final int FEWEST_NODES = 30;

  final Network network;

  /** In rising order. */
  final int[] nodes;

  final int firstSlice;
  final int slices;
  final int[] sources;
  final int[] targets;

  /** By pair and then by slice; see {@link #cell}. */
  final int[] counts;

  /** For each node of the network its place in {@link #nodes}, or −1. */
  final int[] places;

  private final int[] pairsByPlaces;

  Panel(Model model, int mostCells) {
    this.network = model.network();
    int modelled = network.sliceCount() - model.firstSlice();
    this.nodes = strongest(network, mostCells / modelled, FEWEST_NODES);
    this.places = new int[network.nodeCount()];
    Arrays.fill(places, -1);
    for (int place = 0; place < nodes.length; place++) {
      places[nodes[place]] = place;
    }
    this.pairsByPlaces = new int[nodes.length * nodes.length];
    Arrays.fill(pairsByPlaces, -1);
    Cells pairs = new Cells();
    for (int source : nodes) {
      for (int target : nodes) {
        if (network.isPair(source, target) && (network.isDirected() || source < target)) {
          pairsByPlaces[places[source] * nodes.length + places[target]] = pairs.size();
          pairs.visit(0, source, target, 0);
        }
      }
    }
    this.sources = new int[pairs.size()];
    this.targets = new int[pairs.size()];
    this.slices = Math.max(1, Math.min(modelled, mostCells / Math.max(1, pairs.size())));
    this.firstSlice = network.sliceCount() - slices;
    this.counts = new int[pairs.size() * slices];
    for (int pair = 0; pair < pairs.size(); pair++) {
      sources[pair] = pairs.source(pair);
      targets[pair] = pairs.target(pair);
      for (int slice = firstSlice; slice < network.sliceCount(); slice++) {
        boolean exists =
            network.isPresent(slice, sources[pair]) && network.isPresent(slice, targets[pair]);
        counts[cell(pair, slice)] = exists ? 0 : UNSEEN;
      }
    }
    network.forEachEntry(
        (slice, source, target, count) -> {
          if (slice >= firstSlice && pair(source, target) >= 0) {
            counts[cell(pair(source, target), slice)] = count == Network.MISSING ? UNSEEN : count;
          }
        });
  }

  /** As many of the strongest nodes as have at most so many pairs, in rising order. */
  static int[] strongest(Network network, long mostPairs, int fewest) {
    List<Integer> ranking = Strengths.of(network).ranking();
    long[] ofKind = new long[2];
    int taken = 0;
    for (int node : ranking) {
      ofKind[network.isSource(node) ? 0 : 1]++;
      if (pairs(network, ofKind) > mostPairs && taken >= fewest) {
        break;
      }
      taken++;
    }
    int[] nodes = new int[taken];
    for (int rank = 0; rank < taken; rank++) {
      nodes[rank] = ranking.get(rank);
    }
    Arrays.sort(nodes);
    return nodes;
  }

  static long pairsAmong(Network network, int[] nodes) {
    long[] ofKind = new long[2];
    for (int node : nodes) {
      ofKind[network.isSource(node) ? 0 : 1]++;
    }
    return pairs(network, ofKind);
  }

  private static long pairs(Network network, long[] ofKind) {
    return network.isTwoMode()
        ? ofKind[0] * ofKind[1]
        : ofKind[0] * (ofKind[0] - 1) / (network.isDirected() ? 1 : 2);
  }

  int pairs() {
    return sources.length;
  }

  /** The number of a pair, or −1 if it is not in the panel. */
  int pair(int source, int target) {
    int from = places[network.isDirected() ? source : Math.min(source, target)];
    int to = places[network.isDirected() ? target : Math.max(source, target)];
    return from < 0 || to < 0 ? -1 : pairsByPlaces[from * nodes.length + to];
  }

  int cell(int pair, int slice) {
    return pair * slices + slice - firstSlice;
  }

  boolean hasAllNodes() {
    return nodes.length == network.nodeCount();
  }
}
