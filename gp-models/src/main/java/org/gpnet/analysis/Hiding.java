package org.gpnet.analysis;

import java.util.List;
import java.util.function.IntUnaryOperator;
import org.gpnet.network.Network;
import org.gpnet.network.NetworkBuilder;

/** Networks from which counts were taken away. A fit is given only these, so nothing can leak. */
final class Hiding {
  private Hiding() {}

  static Network withMissing(Network network, Cells hidden) {
    NetworkBuilder builder = network.blank();
    network.forEachEntry(builder::add);
    hidden.forEach(
        (slice, source, target, count) -> builder.add(slice, source, target, Network.MISSING));
    return builder.build();
  }

  /** The slices from one up to another, which is left out. */
  static Network slices(Network network, int from, int to) {
    NetworkBuilder builder =
        shape(network, network.slices().subList(from, to), step -> from + step);
    network.forEachEntry(
        (slice, source, target, value) -> {
          if (slice >= from && slice < to) {
            builder.add(slice - from, source, target, value);
          }
        });
    return builder.build();
  }

  /** The future, with only the nodes that the past has in its last slice. */
  static Network withLastNodes(Network future, Network past) {
    NetworkBuilder builder = shape(past, future.slices(), step -> past.sliceCount() - 1);
    int last = past.sliceCount() - 1;
    future.forEachEntry(
        (slice, source, target, count) -> {
          if (past.isPresent(last, source) && past.isPresent(last, target)) {
            builder.add(slice, source, target, count);
          }
        });
    return builder.build();
  }

  /** Zeros in slices of these labels, each with the nodes of some slice of the network. */
  static NetworkBuilder shape(Network network, List<String> slices, IntUnaryOperator like) {
    NetworkBuilder builder = network.blank(slices);
    for (int slice = 0; slice < slices.size(); slice++) {
      for (int node = 0; node < network.nodeCount(); node++) {
        if (!network.isPresent(like.applyAsInt(slice), node)) {
          builder.absent(slice, node);
        }
      }
    }
    return builder;
  }

  /** The pair's last count before the slice that was seen, or zero if there is none. */
  static int lastValue(Network seen, int slice, int source, int target) {
    for (int before = Math.min(slice, seen.sliceCount()) - 1; before >= 0; before--) {
      int count = seen.count(before, source, target);
      if (count != Network.MISSING
          && seen.isPresent(before, source)
          && seen.isPresent(before, target)) {
        return count;
      }
    }
    return 0;
  }
}
