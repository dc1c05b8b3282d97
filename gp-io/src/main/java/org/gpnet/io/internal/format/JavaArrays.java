package org.gpnet.io.internal.format;

import java.util.Arrays;
import java.util.List;
import org.gpnet.io.internal.read.Context;
import org.gpnet.io.internal.tally.Tally;
import org.gpnet.network.Network;
import org.gpnet.support.text.Words;
import org.jspecify.annotations.Nullable;

/** Reads an array of slices by nodes by nodes. */
public final class JavaArrays {
  private static final String NAME = "the array";

  private JavaArrays() {}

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

  /**
   * Reads the array, with numbers where labels are null. The labels of a two-mode network are those
   * of the rows and then those of the columns.
   */
  public static void read(
      double[][][] counts,
      @Nullable List<String> nodes,
      @Nullable List<String> slices,
      Tally tally,
      Context context) {
    context.place().enter(NAME, "line");
    boolean isTwoMode = context.options().twoMode;
    if (counts.length == 0 || counts[0].length < (isTwoMode ? 1 : 2)) {
      throw context.place().error("a network needs at least one slice and two nodes");
    }
    int rows = counts[0].length;
    int columns = isTwoMode ? counts[0][0].length : rows;
    List<String> down = ArrayCells.numbered(rows);
    List<String> across = ArrayCells.numbered(columns);
    if (nodes != null) {
      requireLength(
          isTwoMode ? rows + columns : rows, nodes.size(), isTwoMode ? "node" : "row", context);
      down = nodes.subList(0, rows);
      across = nodes.subList(rows, nodes.size());
    }
    List<String> times = slices == null ? ArrayCells.numbered(counts.length) : slices;
    requireLength(counts.length, times.size(), "slice", context);
    ArrayCells cells =
        new ArrayCells(down, isTwoMode ? across : null, tally, context).asSlices(times);
    for (int slice = 0; slice < counts.length; slice++) {
      requireLength(counts[slice].length, rows, "row", context);
      for (int row = 0; row < rows; row++) {
        requireLength(counts[slice][row].length, columns, "column", context);
        for (int column = 0; column < columns; column++) {
          double value = counts[slice][row][column];
          if (value != 0) {
            cells.add(slice, row, column, cells.count(value, slice, row, column));
          }
        }
      }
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
