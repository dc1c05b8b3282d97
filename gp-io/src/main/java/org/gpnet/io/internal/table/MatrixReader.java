package org.gpnet.io.internal.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.gpnet.io.internal.read.CellTable;
import org.gpnet.io.internal.read.Context;
import org.gpnet.io.internal.read.LabelIndex;
import org.gpnet.io.internal.read.Notes;
import org.gpnet.io.internal.read.Row;
import org.gpnet.io.internal.tally.Tally;
import org.gpnet.network.BadInputException;
import org.gpnet.network.Network;
import org.gpnet.support.text.Words;
import org.jspecify.annotations.Nullable;

/** Reads an adjacency matrix as one slice. */
final class MatrixReader implements TableReader {
  private final Table table;
  private final MatrixLayout layout;
  private final Context context;
  private final CountText counts;
  private final Grid grid = new Grid();

  /** For each column that has text, the refusal if the column turns out to be a node. */
  private final Map<Integer, String> refusals = new HashMap<>();

  MatrixReader(Table table, MatrixLayout layout, Context context) {
    this.table = table;
    this.layout = layout;
    this.context = context;
    this.counts = new CountText(context, table.delimiter);
  }

  /** Whether the text is the dash that spreadsheets show for zero. */
  static boolean isDash(String text) {
    return text.equals("-") || text.equals("\u2013") || text.equals("\u2014");
  }

  @Override
  public boolean isSure() {
    return true;
  }

  @Override
  public void readInto(Tally tally) throws IOException {
    tally.beginTable(false);
    Row top = layout.labels();
    int first = layout.labelColumn() + 1;
    // One column more than is labelled, for totals without a label.
    int width = top == null ? table.sample().get(0).size : top.width() + layout.shift() + 1;
    context.place().line = top == null ? 0 : top.line;
    for (int field = first; field < width; field++) {
      String label = top == null ? Integer.toString(field + 1) : label(top, field - layout.shift());
      grid.columns.add(new Grid.Line(label, context.place().line, field - first));
    }
    for (Row row = table.next(); row != null; row = table.next()) {
      context.place().line = row.line;
      if (top == null || row.line != top.line) {
        readRow(row, top, first, width);
      }
    }
    counts.verify();
    if (top != null) {
      grid.matchCase(context.notes());
      grid.dropPadding(context.notes());
      grid.dropTotals(context);
    } else if (grid.rows.size() != width) {
      throw context
          .place()
          .errorAt(
              0,
              "a matrix without labels must be square, but this has "
                  + Words.count(grid.rows.size(), "row")
                  + " and "
                  + Words.count(width, "column"));
    }
    refuseText();
    context
        .notes()
        .note(
            top == null
                ? "Read each table as a matrix, with nodes numbered from 1."
                : "Read each table as a matrix.");
    emit(tally);
    tally.endTable();
  }

  private void readRow(Row row, @Nullable Row top, int first, int width) {
    String label = top == null ? Integer.toString(grid.rows.size() + 1) : label(row, first - 1);
    boolean isFootnote = row.width() <= first && !Grid.has(grid.columns, label);
    if ((top != null && row.line < top.line)
        || isFootnote
        || (row.marked && (top == null || !Grid.has(grid.columns, label)))) {
      context.count(row.marked ? Notes.Oddity.COMMENT : Notes.Oddity.TITLE);
      return;
    }
    if (row.width() > width || grid.rows.size() > Network.MAX_NODES) {
      throw context
          .place()
          .error(
              row.width() > width
                  ? "the row has more values than the matrix has columns; a number that holds the delimiter needs quotes"
                  : "the matrix has more than "
                      + Words.count(Network.MAX_NODES, "row")
                      + ", which is the limit");
    }
    double[] values = new double[width - first];
    for (int field = first; field < width; field++) {
      double value = counts.value(row, field);
      boolean isZero = value == CountText.NO_NUMBER && isDash(row.text(field));
      if (value == CountText.NO_NUMBER && !isZero && !refusals.containsKey(field - first)) {
        refusals.put(
            field - first,
            context.place()
                + ": "
                + Words.quote(row.text(field))
                + " in column "
                + (field + 1)
                + " of the matrix is not a number");
      }
      values[field - first] = isZero ? 0 : value;
    }
    grid.addRow(label, row.line, values);
  }

  private void refuseText() {
    for (Grid.Line column : grid.columns) {
      String refusal = refusals.get(column.index);
      if (refusal != null) {
        throw new BadInputException(refusal);
      }
    }
  }

  private String label(Row row, int field) {
    String label = row.label(field);
    if (label != null && !row.isUtf8(field)) {
      LabelIndex.warnOfEncoding(label, context);
    }
    return label == null ? "" : label;
  }

  private void emit(Tally tally) {
    int[] sources = numbers(grid.rows, "row", tally);
    int[] targets = numbers(grid.columns, "column", tally);
    warnOfUnmatched();
    int emptyHalf = emptyHalf(sources, targets);
    boolean hasZeros = false;
    for (int row = 0; row < sources.length; row++) {
      for (int column = 0; column < targets.length; column++) {
        hasZeros |= sources[row] != targets[column] && value(row, column) == 0;
      }
    }
    CellTable cells = tally.fileSlice(table.path);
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

  private int[] numbers(List<Grid.Line> lines, String kind, Tally tally) {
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
                    + "; a table must hold one matrix");
      }
      numbers[index] = tally.nodes().number(line.label);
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
