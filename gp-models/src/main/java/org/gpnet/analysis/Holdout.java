package org.gpnet.analysis;

import java.util.OptionalInt;
import java.util.function.UnaryOperator;
import org.gpnet.network.BadInputException;
import org.gpnet.network.Network;
import org.jspecify.annotations.Nullable;

/** What a {@link Validation} hides from its fits. Immutable. */
public final class Holdout {
  final OptionalInt cells;
  final int repeats;
  final int slices;
  final boolean wholeSlices;
  final @Nullable UnaryOperator<Network> presence;

  private Holdout(
      OptionalInt cells,
      int repeats,
      int slices,
      boolean wholeSlices,
      @Nullable UnaryOperator<Network> presence) {
    this.cells = cells;
    this.repeats = positive(repeats, wholeSlices ? "origins" : "repeats");
    this.slices = positive(slices, "slices");
    this.wholeSlices = wholeSlices;
    this.presence = presence;
  }

  /** Random cells, afresh in each repeat: a twentieth of those that can be hidden, up to 1,000. */
  public static Holdout cells(int repeats) {
    return new Holdout(OptionalInt.empty(), repeats, Integer.MAX_VALUE, false, null);
  }

  /** So many random cells, afresh in each repeat. */
  public static Holdout cells(int count, int repeats) {
    return new Holdout(
        OptionalInt.of(positive(count, "hidden cells")), repeats, Integer.MAX_VALUE, false, null);
  }

  /** The whole of the last slices, which are then forecast. */
  public static Holdout lastSlices(int count) {
    return origins(1, count);
  }

  /**
   * A backtest: so many forecasts, each from all slices before it. The last ends with the network,
   * and each of the others a slice before the next.
   *
   * @param horizon the slices in each forecast
   */
  public static Holdout origins(int count, int horizon) {
    return new Holdout(OptionalInt.empty(), count, horizon, true, null);
  }

  /** With all that is hidden in the last so many slices. */
  public Holdout withinLast(int count) {
    return new Holdout(cells, repeats, count, wholeSlices, presence);
  }

  /**
   * With a rule that marks nodes as absent by their counts. It is given only what a fit may see. A
   * hidden cell of a node that it takes for absent is predicted as zero, and a forecast has the
   * nodes of the last slice that was seen.
   */
  public Holdout withPresence(UnaryOperator<Network> rule) {
    return new Holdout(cells, repeats, slices, wholeSlices, rule);
  }

  private static int positive(int count, String name) {
    if (count < 1) {
      throw new BadInputException("the number of " + name + " must be 1 or more, not " + count);
    }
    return count;
  }
}
