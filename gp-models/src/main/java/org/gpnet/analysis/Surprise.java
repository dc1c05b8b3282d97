package org.gpnet.analysis;

/**
 * A count, or a sum of counts, that neither its past nor the model leads one to expect. Slices and
 * nodes count from zero.
 *
 * @param kind what was summed
 * @param slice when
 * @param source the node, or the source of the cell; −1 for a slice
 * @param target the target of the cell; −1 for a node or a slice
 * @param observed the count, the node's strength, or the total of the slice
 * @param expected what was expected, at the most forgiving
 * @param probability the two-sided probability of a value as far off
 * @param falseDiscoveryRate the least rate at which it would be listed among those of its kind
 */
public record Surprise(
    Kind kind,
    int slice,
    int source,
    int target,
    double observed,
    double expected,
    double probability,
    double falseDiscoveryRate) {
  /** What a surprise is about. */
  public enum Kind {
    /** All cells of a slice. */
    SLICE,
    /** The cells of a node in a slice, beside those of the other nodes. */
    NODE,
    /** One cell. */
    CELL
  }
}
