package org.gpnet.theory.verify;

/** The kinds of network that a {@link Verifier} can try a part on. */
public enum Networks {
  /** One count for each pair of nodes. */
  UNDIRECTED,
  /** One count for each direction of a pair. */
  DIRECTED,
  /** Two kinds of node, and counts only between the kinds. */
  TWO_MODE
}
