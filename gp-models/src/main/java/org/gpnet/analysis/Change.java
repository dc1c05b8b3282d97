package org.gpnet.analysis;

/**
 * The greatest lasting change of a node. Slices and nodes count from zero.
 *
 * @param kind what changed
 * @param node the node
 * @param slice the first slice after the change
 * @param before its mean strength in the slices before
 * @param after its mean strength from then on
 * @param size the ratio of its strength after to that before, net of the network's level; or for a
 *     move, the distance between its mean positions before and after
 * @param lower the lower limit of the size's 95% interval, given the slice
 * @param upper the upper limit
 */
public record Change(
    Kind kind,
    int node,
    int slice,
    double before,
    double after,
    double size,
    double lower,
    double upper) {
  /** What a change is of. */
  public enum Kind {
    /** The node's share of the counts rose. */
    ROSE,
    /** It fell. */
    FELL,
    /** The node moved in the latent space. */
    MOVED
  }
}
