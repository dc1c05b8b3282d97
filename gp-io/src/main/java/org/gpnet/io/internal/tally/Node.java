package org.gpnet.io.internal.tally;

/** A node that may become part of the network. */
final class Node {
  final String label;
  final boolean isTarget;
  long strength;

  /** Whether the input gives it a cell with another node, if only a zero. */
  boolean isListed;

  /** Its place in the network, or -1. */
  int index = -1;

  Node(String label, boolean isTarget) {
    this.isTarget = isTarget;
    this.label = label;
  }

  void list(long count) {
    isListed = true;
    strength += count;
  }
}
