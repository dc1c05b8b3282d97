package org.gpnet.io.internal.table;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.gpnet.io.internal.read.Context;
import org.gpnet.io.internal.read.Notes;
import org.gpnet.support.text.Words;

/** The values of a matrix with the labels of its rows and columns, before they are counts. */
final class Grid {
  private static final List<String> SURE_TOTALS =
      Words.list("total totals grandtotal rowtotal columntotal totalgeneral");
  private static final List<String> LIKELY_TOTALS =
      Words.list("sum all entries exits margin overall gesamt summe somme suma totale totaal");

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

  void addRow(String label, long line, double[] row) {
    rows.add(new Line(label, line, values.size()));
    values.add(row);
  }

  double value(Line row, Line column) {
    return values.get(row.index)[column.index];
  }

  /** Spells the columns' labels as the rows do, where only the letter case differs. */
  void matchCase(Notes notes) {
    Set<String> exact = new HashSet<>();
    Map<String, String> spellings = new HashMap<>();
    for (Line row : rows) {
      exact.add(row.label);
      spellings.put(row.label.toLowerCase(Locale.ROOT), row.label);
    }
    for (int index = 0; index < columns.size() && spellings.size() == rows.size(); index++) {
      Line column = columns.get(index);
      String spelling = spellings.get(column.label.toLowerCase(Locale.ROOT));
      if (spelling != null && !exact.contains(column.label) && !has(columns, spelling)) {
        columns.set(index, new Line(spelling, column.place, column.index));
        notes.note("Matched the labels across and down without regard to letter case.");
      }
    }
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
              && !has(rows, column.label))) {
        columns.remove(column);
        if (!isPadding) {
          notes.note("Skipped the column " + Words.quote(column.label) + ", which has no numbers.");
        }
      }
    }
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
      boolean isSure = SURE_TOTALS.contains(Words.plain(line.label));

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
    return SURE_TOTALS.contains(Words.plain(line.label))
        || LIKELY_TOTALS.contains(Words.plain(line.label));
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
