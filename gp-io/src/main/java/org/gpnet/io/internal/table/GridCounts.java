package org.gpnet.io.internal.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.gpnet.io.internal.read.CellTable;
import org.gpnet.io.internal.read.Context;
import org.gpnet.io.internal.read.LabelIndex;
import org.gpnet.io.internal.read.Notes;
import org.gpnet.io.internal.tally.Tally;
import org.gpnet.support.text.Words;

/** Gives the values of a tidied matrix to a slice, as counts between its nodes. */
final class GridCounts {
  private final Grid grid;
  private final Context context;

  /** Whether it is one of several under the same labels across, and so may lack some rows. */
  private final boolean isOfStack;

  GridCounts(Grid grid, boolean isOfStack, Context context) {
    this.grid = grid;
    this.isOfStack = isOfStack;
    this.context = context;
  }

  void emit(Tally tally, CellTable cells) {
    int[] sources = numbers(grid.rows, "row", tally.nodes().sources());
    int[] targets = numbers(grid.columns, "column", tally.nodes().targets());
    if (!tally.nodes().isTwoMode() && !isOfStack) {
      warnOfUnmatched();
    }
    int emptyHalf = emptyHalf(sources, targets);
    boolean hasZeros = false;
    for (int row = 0; row < sources.length; row++) {
      for (int column = 0; column < targets.length; column++) {
        hasZeros |= sources[row] != targets[column] && value(row, column) == 0;
      }
    }

    for (int row = 0; row < sources.length; row++) {
      context.place().line = grid.rows.get(row).place;
      for (int column = 0; column < targets.length; column++) {
        double value = value(row, column);
        boolean isUnused =
            sources[row] == targets[column] || Integer.signum(column - row) == emptyHalf;
        if (isUnused && !Double.isFinite(value)) {
          continue;
        }
        if (value == CountText.BLANK) {
          context.count(hasZeros ? Notes.Oddity.BLANK_AS_MISSING : Notes.Oddity.BLANK_AS_ZERO);
          value = hasZeros ? Double.NaN : 0;
        }
        int count = CountText.whole(value, "", context);
        if (count != 0) {
          tally.add(cells, sources[row], targets[column], count);
        }
      }
    }
  }

  /** 1 if only the upper triangle is without numbers, -1 if only the lower is; otherwise 2. */
  private int emptyHalf(int[] sources, int[] targets) {
    boolean hasUpper = false;
    boolean hasLower = false;
    for (int row = 0; Arrays.equals(sources, targets) && row < sources.length; row++) {
      for (int column = 0; column < row; column++) {
        hasLower |= Double.isFinite(value(row, column));
        hasUpper |= Double.isFinite(value(/* row= */ column, /* column= */ row));
      }
    }
    return hasUpper == hasLower ? 2 : hasLower ? 1 : -1;
  }

  private double value(int row, int column) {
    return grid.value(grid.rows.get(row), grid.columns.get(column));
  }

  private int[] numbers(List<Grid.Line> lines, String kind, LabelIndex nodes) {
    Set<String> seen = new HashSet<>();
    int[] numbers = new int[lines.size()];
    for (int index = 0; index < numbers.length; index++) {
      Grid.Line line = lines.get(index);
      if (line.label.isEmpty()) {
        throw context
            .place()
            .errorAt(
                line.place,
                "a " + kind + " of the matrix has values but no label, and is not the totals");
      }
      if (!seen.add(line.label)) {
        throw context
            .place()
            .errorAt(
                line.place,
                "two "
                    + kind
                    + "s of the matrix have the label "
                    + Words.quote(line.label)
                    + "; each of several matrices needs its own row of labels, or a column of times");
      }
      numbers[index] = nodes.number(line.label);
    }
    return numbers;
  }

  private void warnOfUnmatched() {
    Set<String> unmatched = new LinkedHashSet<>();
    for (List<Grid.Line> lines : List.of(grid.rows, grid.columns)) {
      for (Grid.Line line : lines) {
        if (!unmatched.remove(line.label)) {
          unmatched.add(line.label);
        }
      }
    }
    if (!unmatched.isEmpty()) {
      context
          .notes()
          .warnOnce(
              "unmatched",
              context.place().name()
                  + ": the matrix has "
                  + Words.count(unmatched.size(), "label")
                  + " only across or only down, which became nodes all the same: "
                  + Words.some(new ArrayList<>(unmatched), 5)
                  + ".");
    }
  }
}
