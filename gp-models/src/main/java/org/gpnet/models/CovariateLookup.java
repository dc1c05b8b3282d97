package org.gpnet.models;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.gpnet.models.Covariate.Kind;
import org.gpnet.network.Network;
import org.jspecify.annotations.Nullable;

/** The values of a covariate by the indices of a network, and of the slices that follow it. */
final class CovariateLookup {
  private final Covariate covariate;
  private final Network network;
  private final List<String> times;
  private final int[] nodeOf;
  private final int[] sliceOf;

  /** Newer values for the slices after the network's. */
  private final @Nullable CovariateLookup later;

  /** The code here of each level of {@link #later}. */
  private final int[] laterLevels;

  /**
   * Whether it is of nodes and knows only the sources, or only the targets, of a two-mode network.
   */
  private final boolean isOfSources;

  private final boolean isOfTargets;

  CovariateLookup(
      Covariate covariate, @Nullable Covariate newer, Network network, List<String> times) {
    this.covariate = covariate;
    this.network = network;
    this.times = times;
    this.nodeOf = places(network.nodes(), covariate.nodes(), "");
    // A month is often written as its first day.
    this.sliceOf = places(times, covariate.slices(), "-01");
    this.later = newer == null ? null : new CovariateLookup(newer, null, network, times);
    this.laterLevels = places(newer == null ? List.of() : newer.levels(), covariate.levels(), "");
    boolean hasKinds = network.isTwoMode() && covariate.kind() == Kind.NODE;
    this.isOfSources = hasKinds && knowsKind(true) && !knowsKind(false);
    this.isOfTargets = hasKinds && knowsKind(false) && !knowsKind(true);
    if (newer != null) {
      checkFits(newer);
    }
  }

  private boolean knowsKind(boolean ofSources) {
    for (int node = 0; node < nodeOf.length; node++) {
      for (int slice = 0; slice < Math.max(1, covariate.slices().size()); slice++) {
        if (network.isSource(node) == ofSources
            && !Double.isNaN(covariate.value(covariate.index(slice, nodeOf[node], 0)))) {
          return true;
        }
      }
    }
    return false;
  }

  boolean isOfSources() {
    return isOfSources;
  }

  boolean isOfOneKind() {
    return isOfSources || isOfTargets;
  }

  private void checkFits(Covariate newer) {
    if (newer.kind() != covariate.kind()
        || newer.levels().isEmpty() != covariate.levels().isEmpty()) {
      throw newer.refusal("is of another kind than in the fit");
    }
    for (int level = 0; level < laterLevels.length; level++) {
      if (laterLevels[level] < 0) {
        throw newer.refusal("has the level '" + newer.levels().get(level) + "', new to the fit");
      }
    }
  }

  private static int[] places(List<String> wanted, List<String> known, String ending) {
    Map<String, Integer> places = new HashMap<>();
    known.forEach(label -> places.put(label, places.size()));
    return wanted.stream()
        .mapToInt(label -> places.getOrDefault(label, places.getOrDefault(label + ending, -1)))
        .toArray();
  }

  Covariate covariate() {
    return covariate;
  }

  boolean changesWithTime() {
    return later != null || !covariate.slices().isEmpty();
  }

  /** The value, or NaN. That of a node is the source's, or that of the only kind that has one. */
  double at(int slice, int source, int target) {
    if (isOfOneKind() && network.isSource(source) != isOfSources) {
      return network.isSource(target) == isOfSources ? at(slice, target, target) : Double.NaN;
    }
    if (slice >= times.size() && changesWithTime()) {
      throw covariate.refusal("changes with time, so a forecast needs Model.ahead");
    }
    if (later != null && slice >= network.sliceCount()) {
      double newer = later.at(slice, source, target);
      if (!Double.isNaN(newer)) {
        return laterLevels.length == 0 ? newer : laterLevels[(int) newer];
      }
    }
    double value = covariate.value(index(slice, source, target));
    return Double.isNaN(value) && isSymmetric()
        ? covariate.value(index(slice, target, source))
        : value;
  }

  /** Refuses a cell for which the covariate has no value, or two. */
  void require(int slice, int source, int target) {
    if (slice >= network.sliceCount() && !changesWithTime()) {
      // A pair that was never observed may lack a value, and is forecast as it is imputed.
      return;
    }
    if (isOfOneKind()) {
      int node = network.isSource(source) == isOfSources ? source : target;
      requireValue(slice, node, node);
      return;
    }
    if (covariate.kind() == Kind.NODE || covariate.kind() == Kind.FEATURE) {
      requireValue(slice, target, source);
    }
    requireValue(slice, source, target);
    if (isSymmetric()) {
      double back = covariate.value(index(slice, target, source));
      if (Math.abs(covariate.value(index(slice, source, target)) - back) > 1e-9 * Math.abs(back)) {
        throw covariate.refusal(
            index(slice, target, source),
            "differs between the two directions of "
                + site(slice, source, target)
                + "; make them equal, or add --directed");
      }
    }
  }

  private void requireValue(int slice, int source, int target) {
    if (Double.isNaN(at(slice, source, target))) {
      throw covariate.refusal(
          index(slice, source, target),
          "has no value for " + site(slice, source, target) + advice(slice));
    }
  }

  private String advice(int slice) {
    if (slice >= network.sliceCount()) {
      return "; give the forecast its values with --covariates or --features";
    }
    if (!covariate.nodes().isEmpty() && Arrays.stream(nodeOf).allMatch(place -> place < 0)) {
      return "; its nodes are such as '" + covariate.nodes().get(0) + "'";
    }
    return !covariate.slices().isEmpty() && sliceOf[slice] < 0
        ? "; its times are such as '" + covariate.slices().get(0) + "'"
        : "";
  }

  private String site(int slice, int source, int target) {
    List<String> parts = new ArrayList<>();
    List<String> nodes = network.nodes();
    if (covariate.kind() == Kind.PAIR) {
      parts.add("the pair '" + nodes.get(source) + "', '" + nodes.get(target) + "'");
    } else if (covariate.kind() != Kind.SLICE) {
      parts.add("the node '" + nodes.get(source) + "'");
    }
    parts.add("slice '" + times.get(slice) + "'");
    return String.join(" in ", parts);
  }

  private boolean isSymmetric() {
    return covariate.kind() == Kind.PAIR && !network.isDirected();
  }

  private int index(int slice, int source, int target) {
    return covariate.index(
        slice < sliceOf.length ? sliceOf[slice] : -1, nodeOf[source], nodeOf[target]);
  }
}
