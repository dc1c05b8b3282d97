package org.gpnet.io.internal.format;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.stream.IntStream;
import org.gpnet.io.internal.read.CellTable;
import org.gpnet.io.internal.read.Context;
import org.gpnet.io.internal.table.CountText;
import org.gpnet.io.internal.tally.Tally;
import org.gpnet.network.BadInputException;
import org.gpnet.network.Network;
import org.gpnet.support.text.Words;

/** Reads an array of slices by nodes by nodes. */
public final class JavaArrays {
  private static final String NAME = "the array";

  private JavaArrays() {}

  /** The labels 1, 2 and so on. */
  public static List<String> numbered(int count) {
    return IntStream.rangeClosed(1, count).mapToObj(Integer::toString).toList();
  }

  /** The counts as doubles, with NaN for {@link Network#MISSING}. */
  public static double[][][] withNans(int[][][] counts) {
    double[][][] values = new double[counts.length][][];
    for (int slice = 0; slice < counts.length; slice++) {
      values[slice] =
          Arrays.stream(counts[slice])
              .map(
                  row ->
                      Arrays.stream(row)
                          .mapToDouble(count -> count == Network.MISSING ? Double.NaN : count)
                          .toArray())
              .toArray(double[][]::new);
    }
    return values;
  }

  static void read(
      double[][][] counts,
      List<String> nodeLabels,
      List<String> sliceLabels,
      Tally tally,
      Context context) {
    context.place().enter(NAME, "line");
    if (counts.length == 0 || nodeLabels.size() < 2) {
      throw context.place().error("a network needs at least one slice and two nodes");
    }
    if (new HashSet<>(nodeLabels).size() < nodeLabels.size()
        || new HashSet<>(sliceLabels).size() < sliceLabels.size()) {
      throw context.place().error("two nodes or two slices have the same label");
    }
    requireLength(counts.length, sliceLabels.size(), "slice", context);
    tally.beginTable(false);
    int[] nodes = nodeLabels.stream().mapToInt(tally::declareNode).toArray();
    List<CellTable> slices = tally.stack(sliceLabels);
    for (int slice = 0; slice < counts.length; slice++) {
      requireLength(counts[slice].length, nodes.length, "row", context);
      for (int source = 0; source < nodes.length; source++) {
        requireLength(counts[slice][source].length, nodes.length, "column", context);
        for (int target = 0; target < nodes.length; target++) {
          double value = counts[slice][source][target];
          if (value != 0) {
            tally.add(
                slices.get(slice),
                nodes[source],
                nodes[target],
                count(value, new int[] {slice, source, target}, NAME, context));
          }
        }
      }
    }
  }

  /** The count of an element; a refusal names its index. */
  static int count(double value, int[] index, String name, Context context) {
    try {
      return CountText.whole(value, "", context);
    } catch (BadInputException refusal) {
      String cause = String.valueOf(refusal.getMessage()).substring(name.length());
      throw new BadInputException(name + ", element " + Arrays.toString(index) + cause, refusal);
    }
  }

  private static void requireLength(int length, int expected, String noun, Context context) {
    if (length != expected) {
      throw context
          .place()
          .error("found " + Words.count(length, noun) + " where " + expected + " belong");
    }
  }
}
