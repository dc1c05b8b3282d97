package org.gpnet.io.internal.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.stream.IntStream;
import org.gpnet.io.internal.read.CellTable;
import org.gpnet.io.internal.read.Context;
import org.gpnet.io.internal.read.LabelIndex;
import org.gpnet.io.internal.read.Notes;
import org.gpnet.io.internal.read.ReadOptions;
import org.gpnet.io.internal.read.Row;
import org.gpnet.io.internal.read.Spellings;
import org.gpnet.io.internal.tally.Tally;
import org.gpnet.network.BadInputException;
import org.gpnet.network.Network;
import org.gpnet.support.text.Words;
import org.jspecify.annotations.Nullable;

/** Reads an adjacency matrix as one slice, or several below each other as one each. */
final class MatrixReader implements TableReader {
  private final Table table;
  private final MatrixLayout layout;
  private final Context context;
  private final CountText counts;
  private final int first;

  /** The matrices, and for each what may label it: its time or corner, and the line above it. */
  private final List<Grid> grids = new ArrayList<>();

  private final List<String> corners = new ArrayList<>();
  private final List<String> titles = new ArrayList<>();

  /** The labels across, and the matrix that takes the next row. */
  private @Nullable Row top;

  private Grid grid = new Grid();

  MatrixReader(Table table, MatrixLayout layout, Context context) {
    this.table = table;
    this.layout = layout;
    this.first = layout.first();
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
    tally.nodes().nameKinds("row", "column");
    readRows();
    counts.verify();
    context
        .notes()
        .note(
            "Read each table as "
                + (grids.size() > 1 ? "matrices below each other" : "a matrix")
                + (top == null ? ", with nodes numbered from 1." : "."));
    List<String> times = times();
    for (int index = 0; index < grids.size(); index++) {
      grid = grids.get(index);
      tidy(tally.nodes().isTwoMode());
      new GridCounts(grid, layout.timeColumn() >= 0, context)
          .emit(
              tally,
              times.isEmpty() ? tally.fileSlice(table.path) : slice(tally, times.get(index)));
    }
    tally.endTable();
  }

  private CellTable slice(Tally tally, String time) {
    context.place().line = grid.rows.isEmpty() ? 0 : grid.rows.get(0).place;
    CellTable cells = tally.axis().at(Row.of(List.of(time), Row.PLAIN, 0), 0, false);
    if (cells == null) {
      throw context.place().error("the row has no time");
    }
    return cells;
  }

  /** Keeps one row in hand, since only the next shows whether it is the title of a matrix. */
  private void readRows() throws IOException {
    Row labels = layout.labels();
    if (labels == null) {
      begin("", "");
    }
    Row held = null;
    for (Row row = table.next(); row != null; row = table.next()) {
      boolean isTop =
          labels != null && (row.line == labels.line || (top != null && layout.repeatsLabels(row)));
      boolean hasTitle =
          isTop
              && held != null
              && !Grid.has(grid.columns, label(held, Math.max(0, first - 1)))
              && (top == null || held.width() <= first || !CountText.isNumber(held.text(first)));
      if (held != null && hasTitle) {
        context.count(held.marked ? Notes.Oddity.COMMENT : Notes.Oddity.TITLE);
      } else if (held != null) {
        readRow(held);
      }
      if (isTop) {
        top = row.copy();
        if (layout.timeColumn() < 0) {
          begin(
              layout.shift() > 0 || first == 0 ? "" : row.text(first - 1),
              held != null && hasTitle
                  ? Words.withoutOuterMarks(String.join(" ", held.texts()))
                  : "");
        }
      }
      held = isTop ? null : row.copy();
    }
    if (held != null) {
      readRow(held);
    }
  }

  private void begin(String corner, String title) {
    grid = new Grid();
    grids.add(grid);
    corners.add(corner);
    titles.add(title);
    // One column more than is labelled, for totals without a label.
    int width = top == null ? table.sample().get(0).size : top.width() + layout.shift() + 1;
    context.place().line = top == null ? 0 : top.line;
    for (int field = first; field < width; field++) {
      String label = top == null ? Integer.toString(field + 1) : label(top, field - layout.shift());
      grid.columns.add(new Grid.Line(label, context.place().line, field - first));
    }
  }

  /** The labels of the matrices; none if the table is one slice. */
  private List<String> times() {
    if (layout.timeColumn() >= 0) {
      return corners;
    }
    for (List<String> times : List.of(corners, titles)) {
      if (grids.size() > 1 && !times.contains("") && new HashSet<>(times).size() == times.size()) {
        return times;
      }
    }
    return grids.size() == 1
        ? List.of()
        : IntStream.rangeClosed(1, grids.size()).mapToObj(Integer::toString).toList();
  }

  private void readRow(Row row) {
    context.place().line = row.line;
    boolean isAbove = layout.labels() != null && top == null;
    String label = label(row);
    if (isAbove
        || ((row.width() <= first || row.marked)
            && (layout.labelColumn() < 0 || !Grid.has(grid.columns, label)))) {
      boolean hasShape =
          !isAbove
              && row.size >= first + grid.columns.size() - 1
              && CountText.isNumber(row.text(row.size - 1))
              && row.text(0).length() > 1;
      context.count(
          !row.marked
              ? Notes.Oddity.TITLE
              : hasShape ? Notes.Oddity.COMMENTED_ROW : Notes.Oddity.COMMENT);
      return;
    }
    turnToMatrixOf(row);
    if (row.width() > first + grid.columns.size()) {
      throw context
          .place()
          .error(
              "the row has more values than the matrix has columns; a number that holds the delimiter needs quotes");
    }
    if (grid.rows.size() > Network.MAX_NODES) {
      throw context
          .place()
          .error(
              "the matrix has more than "
                  + Words.count(Network.MAX_NODES, "row")
                  + ", which is the limit");
    }
    double[] values = new double[grid.columns.size()];
    for (int field = first; field < first + values.length; field++) {
      double value = counts.value(row, field);
      boolean isZero = value == CountText.NO_NUMBER && isDash(row.text(field));
      if (value == CountText.NO_NUMBER && !isZero && !grid.refusals.containsKey(field - first)) {
        grid.refusals.put(
            field - first,
            context.place()
                + ": "
                + Words.quote(row.text(field))
                + " in column "
                + (field + 1)
                + " of the matrix is not a number"
                + CountText.advice(row.text(field)));
      }
      values[field - first] = isZero ? 0 : value;
    }
    grid.addRow(label(row), row.line, values);
  }

  /** A time that is left empty is that of the row above. */
  private void turnToMatrixOf(Row row) {
    String time = layout.timeColumn() < 0 ? "" : row.text(layout.timeColumn());
    if (corners.contains(time) && !time.isEmpty()) {
      grid = grids.get(corners.indexOf(time));
    } else if (!time.isEmpty()
        || (top == null && !context.options().twoMode && grid.rows.size() == grid.columns.size())) {
      begin(time, "");
    }
    context.place().line = row.line;
  }

  private String label(Row row) {
    if (layout.labelColumn() >= 0) {
      return label(row, layout.labelColumn());
    }
    return top == null || context.options().twoMode
        ? Integer.toString(grid.rows.size() + 1)
        : label(top, grid.rows.size());
  }

  private void tidy(boolean isTwoMode) {
    if (top != null) {
      grid.dropPadding(context.notes());
    }
    if (layout.labelColumn() >= 0) {
      if (!isTwoMode) {
        grid.matchSpellings(context.notes());
        grid.dropMargins(context);
      }
      grid.dropTotals(context);
    }
    for (Grid.Line column : grid.columns) {
      String refusal = grid.refusals.get(column.index);
      if (refusal != null) {
        throw new BadInputException(refusal);
      }
    }
    if (top == null && grids.size() > 1 && !grid.hasEmptyDiagonal()) {
      throw context
          .place()
          .errorAt(
              0,
              "a matrix without labels must be square, or several squares with empty diagonals; if its rows and columns are two kinds of node, give --two-mode");
    }
    if (!isTwoMode && grid.rows.size() != grid.columns.size()) {
      refuseOblong();
    }
  }

  private void refuseOblong() {
    String size =
        Words.count(grid.rows.size(), "row") + " and " + Words.count(grid.columns.size(), "column");
    if (layout.labelColumn() < 0) {
      throw context
          .place()
          .errorAt(
              0,
              "a matrix without labels must be square, but this has "
                  + size
                  + "; if they are two kinds of node, give --two-mode");
    }
    if (grids.size() == 1
        && context.options().shape != ReadOptions.Shape.MATRIX
        && Spellings.areNumbered(Grid.labels(grid.rows))
        && Spellings.areNumbered(Grid.labels(grid.columns))) {
      throw context
          .place()
          .errorAt(
              0,
              "the matrix numbers "
                  + size
                  + "; give --two-mode if they are two kinds of node, or --shape matrix if row 1 and column 1 are one node");
    }
  }

  private String label(Row row, int field) {
    String label = row.label(field);
    if (label != null && !row.isUtf8(field)) {
      LabelIndex.warnOfEncoding(label, context);
    }
    return label == null ? "" : label;
  }
}
