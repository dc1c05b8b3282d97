package org.gpnet.io.internal.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.gpnet.io.internal.read.Context;
import org.gpnet.io.internal.read.Notes;
import org.gpnet.io.internal.read.Spellings;
import org.gpnet.support.text.Words;

/** The values of a matrix with the labels of its rows and columns, before they are counts. */
final class Grid {
  /** What tables add at their edges besides plain totals. */
  private static final List<String> MARGINS =
      Words.list(
          "net netflow netmigration balance saldo inflow inflows outflow outflows arrivals departures share percent percentage mean average subtotal");

  /** A row or a column. */
  static final class Line {
    final String label;
    final long place;
    final int index;

    Line(String label, long place, int index) {
      this.label = label;
      this.place = place;
      this.index = index;
    }
  }

  final List<Line> rows = new ArrayList<>();
  final List<Line> columns = new ArrayList<>();
  private final List<double[]> values = new ArrayList<>();

  /** For each column that has text, the refusal if the column turns out to be a node. */
  final Map<Integer, String> refusals = new HashMap<>();

  void addRow(String label, long line, double[] row) {
    rows.add(new Line(label, line, values.size()));
    values.add(row);
  }

  double value(Line row, Line column) {
    return values.get(row.index)[column.index];
  }

  /** Spells the columns' labels as the rows do, where a program has respelt them. */
  void matchSpellings(Notes notes) {
    List<String> matched = Spellings.matched(labels(columns), labels(rows));
    boolean isFirst = true;
    for (int index = 0; index < columns.size(); index++) {
      Line column = columns.get(index);
      if (!column.label.equals(matched.get(index))) {
        columns.set(index, new Line(matched.get(index), column.place, column.index));
        if (isFirst) {
          notes.note(
              "Matched labels that are spelt differently across and down, such as "
                  + Words.quote(column.label)
                  + " and "
                  + Words.quote(matched.get(index))
                  + ".");
        }
        isFirst = false;
      }
    }
  }

  static List<String> labels(List<Line> lines) {
    return lines.stream().map(line -> line.label).toList();
  }

  /** Drops what stands only across or only down, and is an inflow, an outflow or their balance. */
  void dropMargins(Context context) {
    Map<String, Line> across = new HashMap<>();
    columns.forEach(column -> across.put(column.label, column));
    List<Line> coreRows = new ArrayList<>(rows);
    coreRows.removeIf(
        row ->
            !across.containsKey(row.label) || Spellings.isTotal(row.label) || row.label.isEmpty());
    List<Line> coreColumns =
        coreRows.stream().map(row -> Objects.requireNonNull(across.get(row.label))).toList();
    double[][] flows = new double[2][coreRows.size()];
    for (int from = 0; from < coreRows.size(); from++) {
      for (int to = 0; to < coreRows.size(); to++) {
        double value = value(coreRows.get(from), coreColumns.get(to));
        flows[0][from] += Double.isFinite(value) ? value : 0;
        flows[1][to] += Double.isFinite(value) ? value : 0;
      }
    }
    Set<String> down = new HashSet<>(labels(rows));
    for (boolean ofRows : List.of(false, true)) {
      for (Line line : List.copyOf(ofRows ? rows : columns)) {
        if (!(ofRows ? across.keySet() : down).contains(line.label)
            && !line.label.isEmpty()
            && !isNamedTotal(line)) {
          double[] stated =
              (ofRows ? coreColumns : coreRows)
                  .stream()
                      .mapToDouble(other -> ofRows ? value(line, other) : value(other, line))
                      .toArray();
          if (MARGINS.contains(Words.plain(line.label))
              || line.label.equals("%")
              || followsFrom(stated, flows[0], flows[1])) {
            (ofRows ? rows : columns).remove(line);
            context
                .notes()
                .note("Dropped the margin " + Words.quote(line.label) + " of the matrix.");
          }
        }
      }
    }
  }

  private static boolean followsFrom(double[] stated, double[] out, double[] in) {
    // A few small counts may agree by chance.
    if (stated.length < 3
        || Arrays.stream(stated).filter(value -> Math.abs(value) > 1).count() < 2) {
      return false;
    }
    for (int[] signs : new int[][] {{1, 0}, {0, 1}, {1, -1}, {-1, 1}, {1, 1}}) {
      if (IntStream.range(0, stated.length)
          .allMatch(node -> stated[node] == signs[0] * out[node] + signs[1] * in[node])) {
        return true;
      }
    }
    return false;
  }

  /** Drops the rows and columns that are no nodes and have no counts: padding and remarks. */
  void dropPadding(Notes notes) {
    rows.removeIf(
        row ->
            row.label.isEmpty()
                && columns.stream().noneMatch(column -> isCount(value(row, column))));
    for (Line column : List.copyOf(columns)) {
      boolean isPadding =
          column.label.isEmpty() && rows.stream().noneMatch(row -> isCount(value(row, column)));
      if (isPadding
          || (rows.stream().noneMatch(row -> Double.isFinite(value(row, column)))
              && rows.stream()
                  .noneMatch(
                      row -> Spellings.key(row.label).equals(Spellings.key(column.label))))) {
        columns.remove(column);
        if (!isPadding) {
          notes.note("Skipped the column " + Words.quote(column.label) + ", which has no numbers.");
        }
      }
    }
  }

  boolean hasEmptyDiagonal() {
    return rows.size() == columns.size()
        && rows.stream().noneMatch(row -> isCount(value(row, columns.get(row.index))));
  }

  private static boolean isCount(double value) {
    return Double.isFinite(value) && value != 0;
  }

  /** Drops the totals at any edge. */
  void dropTotals(Context context) {
    List<Line> totalRows = totals(true, context);
    List<Line> totalColumns = totals(false, context);
    // A small node may equal the others' sum by chance; a total under a node's name does so twice.
    List<Line> allRows = List.copyOf(totalRows);
    totalRows.removeIf(
        row -> !isNamedTotal(row) && has(columns, row.label) && !has(totalColumns, row.label));
    totalColumns.removeIf(
        column -> !isNamedTotal(column) && has(rows, column.label) && !has(allRows, column.label));
    rows.removeAll(totalRows);
    columns.removeAll(totalColumns);
    for (List<Line> dropped : List.of(totalColumns, totalRows)) {
      for (Line line : dropped) {
        context.place().line = line.place;
        context.count(Notes.Oddity.TOTAL);
      }
    }
  }

  static boolean has(List<Line> lines, String label) {
    return lines.stream().anyMatch(line -> line.label.equals(label));
  }

  private List<Line> totals(boolean ofRows, Context context) {
    List<Line> lines = ofRows ? rows : columns;

    List<Line> totals = new ArrayList<>();
    for (Line line :
        lines.size() < 2 ? List.<Line>of() : List.of(lines.get(lines.size() - 1), lines.get(0))) {
      boolean isSure = Spellings.isSureTotal(line.label);

      boolean addsUp = addsUp(line, ofRows);
      if (isSure && !addsUp) {
        context.place().line = line.place;
        context
            .notes()
            .warnOnce(
                "totals",
                context.place()
                    + ": the totals do not equal the sums of the cells. They were dropped.");
      }
      if (totals.isEmpty()
          && (isSure
              || (addsUp && (isNamedTotal(line) || line.label.isEmpty() || lines.size() > 3)))) {
        totals.add(line);
      }
    }
    return totals;
  }

  private static boolean isNamedTotal(Line line) {
    return Spellings.isTotal(line.label);
  }

  private boolean addsUp(Line total, boolean isRow) {
    boolean hasAny = false;
    for (Line crossing : isRow ? columns : rows) {
      double stated = isRow ? value(total, crossing) : value(crossing, total);
      double sum = 0;
      for (Line line : isRow ? rows : columns) {
        double value = isRow ? value(line, crossing) : value(crossing, line);
        sum += line != total && Double.isFinite(value) ? value : 0;
      }
      if (Double.isFinite(stated)
          && Math.abs(stated - sum) > 1e-6 * Math.max(1, Math.min(sum, 1e5))) {
        return false;
      }
      hasAny |= Double.isFinite(stated) && stated > 0;
    }
    return hasAny;
  }
}
