package org.gpnet.fit.internal.jumps;

import java.util.Arrays;

/** Some nodes that move as one, in the slices from one to another. Both belong to them. */
final class Group {
  final int[] members;
  final int first;
  final int last;

  Group(int[] members, int first, int last) {
    this.members = members;
    this.first = first;
    this.last = last;
  }

  boolean has(int node) {
    return members.length == 1 ? node == members[0] : Arrays.binarySearch(members, node) >= 0;
  }

  /** The same nodes in other slices, as far as the network has them. */
  Group during(int from, int to, int slices) {
    return new Group(members, Math.max(0, from), Math.min(slices - 1, to));
  }
}
