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
import org.jspecify.annotations.Nullable;

/** Takes the elements of an array of slices by rows by columns. Every row and column is a node. */
final class ArrayCells {
  private final Tally tally;
  private final Context context;
  private final CountText counts;
  private final int[] sources;
  private final int[] targets;
  private List<CellTable> slices = List.of();

  /** Without labels of their own, the columns are the nodes of the rows. */
  ArrayCells(List<String> rows, @Nullable List<String> columns, Tally tally, Context context) {
    this.tally = tally;
    this.context = context;
    this.counts = new CountText(context, (char) 0);
    tally.beginTable(false);
    if (columns != null) {
      tally.nodes().separateKinds();
      tally.nodes().nameKinds("row", "column");
    }
    sources = declare(rows, false);
    targets = columns == null ? sources : declare(columns, true);
  }

  /** The labels 1, 2 and so on. */
  static List<String> numbered(int count) {
    return IntStream.rangeClosed(1, count).mapToObj(Integer::toString).toList();
  }

  /** Makes the array one slice, which the path will label. */
  ArrayCells asSlice(List<String> path) {
    slices = List.of(tally.fileSlice(path));
    return this;
  }

  ArrayCells asSlices(List<String> labels) {
    requireDistinct(labels, "slices");
    slices = tally.stack(labels);
    return this;
  }

  void add(int slice, int row, int column, int count) {
    tally.add(slices.get(slice), sources[row], targets[column], count);
  }

  /** The count of an element; a refusal names its index. */
  int count(double value, int... index) {
    try {
      return counts.isCode(value) ? Network.MISSING : CountText.whole(value, "", context);
    } catch (BadInputException refusal) {
      String name = context.place().name();
      String cause = String.valueOf(refusal.getMessage()).substring(name.length());
      throw new BadInputException(name + ", element " + Arrays.toString(index) + cause, refusal);
    }
  }

  private int[] declare(List<String> labels, boolean areTargets) {
    requireDistinct(labels, "nodes");
    return labels.stream().mapToInt(label -> tally.nodes().declare(label, areTargets)).toArray();
  }

  private void requireDistinct(List<String> labels, String things) {
    if (new HashSet<>(labels).size() < labels.size()) {
      throw context.place().error("two " + things + " have the same label");
    }
  }
}
