package org.gpnet.io.internal.table;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.gpnet.io.internal.read.ReadOptions;
import org.gpnet.io.internal.read.ReadOptions.Shape;
import org.gpnet.io.internal.read.Row;
import org.gpnet.io.internal.read.Spellings;
import org.gpnet.support.text.CsvText;
import org.gpnet.support.text.Words;
import org.jspecify.annotations.Nullable;

/**
 * Where an adjacency matrix lies in a table.
 *
 * @param labels the row with the labels of the columns; null for a bare square of numbers
 * @param labelColumn the column with the labels of the rows; -1 if they have none
 * @param shift 1 if the row of labels lacks a corner cell, as R writes it; otherwise 0
 * @param timeColumn the column that tells stacked matrices apart; -1 if there is none
 */
record MatrixLayout(@Nullable Row labels, int labelColumn, int shift, int timeColumn) {
  private static final MatrixLayout BARE = new MatrixLayout(null, -1, 0, -1);

  /** A narrower square of numbers could as well be an edge list. */
  private static final int NARROWEST_BARE_SQUARE = 6;

  private static final int LAST_LABEL_COLUMN = 3;

  /** How the labels across must agree with those down. */
  private enum Match {
    SAME,
    TWO_KINDS,
    ANY
  }

  /** The layout of the table if it is a matrix, or null. */
  static @Nullable MatrixLayout find(Table table, ReadOptions options) {
    boolean isAsked = options.shape == Shape.MATRIX;
    MatrixLayout layout = labelled(table, Match.SAME, options);
    layout = layout == null && options.twoMode ? labelled(table, Match.TWO_KINDS, options) : layout;
    layout = layout == null ? labelledAcross(table, options) : layout;
    if (layout == null && isBare(table, options)) {
      return BARE;
    }
    layout = layout == null && isAsked ? labelled(table, Match.ANY, options) : layout;
    return layout == null && isAsked ? BARE : layout;
  }

  /** Whether the table is a matrix with some words across and other words down. */
  static boolean hasTwoKinds(Table table, ReadOptions options) {
    MatrixLayout layout = labelled(table, Match.TWO_KINDS, options);
    return layout != null
        && !CountText.isNumber(
            table.sample().get(table.sample().size() - 1).text(layout.labelColumn));
  }

  /** The first column of values. */
  int first() {
    return Math.max(labelColumn, timeColumn) + 1;
  }

  /** Whether this later row has labels across again, and so begins another matrix. */
  boolean repeatsLabels(Row row) {
    if (labels == null || labelColumn < 0 || row.width() < first() - shift + 2) {
      return false;
    }
    if (CountText.isNumber(labels.text(first() - shift))) {
      return row.size == labels.size
          && row.text(0).equals(labels.text(0))
          && row.texts().equals(labels.texts());
    }
    if (CountText.isNumber(row.text(first())) || CountText.isNumber(row.text(first() + 1))) {
      return false;
    }
    Set<String> shared = new HashSet<>(across(row));
    shared.retainAll(new HashSet<>(across(labels)));
    return shared.size() >= 2;
  }

  private static @Nullable MatrixLayout labelled(Table table, Match match, ReadOptions options) {
    List<Row> sample = table.sample();
    for (int index = 0; index + 1 < sample.size(); index++) {
      Row top = sample.get(index);
      List<Row> below = sample.subList(index + 1, sample.size());
      for (int column = 0; column <= LAST_LABEL_COLUMN; column++) {
        int shift = column == 0 && lacksCorner(top, below, match) ? 1 : 0;
        MatrixLayout layout =
            new MatrixLayout(
                top, column, shift, shift > 0 ? -1 : timeColumn(top, below, column, options));
        if (layout.fits(top, below, match, options)) {
          return layout;
        }
      }
      if (below.get(0).width() == top.width() && CountText.isNumber(top.text(top.width() - 1))) {
        // Rows of data have begun, so no later row can be the labels.
        break;
      }
    }
    return null;
  }

  private static boolean lacksCorner(Row top, List<Row> below, Match match) {
    String key = Spellings.key(top.text(0));
    return below.get(0).size == top.size + 1
        && (match == Match.TWO_KINDS
            || Spellings.areDefaultNames(top.texts())
            || below.stream().anyMatch(row -> Spellings.key(row.text(0)).equals(key)));
  }

  private static int timeColumn(Row top, List<Row> below, int labelColumn, ReadOptions options) {
    for (int column = 0;
        column <= labelColumn + 1 && !"none".equalsIgnoreCase(options.time);
        column++) {
      String name = top.text(column);
      String time = below.get(0).text(column);
      boolean isNamed =
          options.time == null
              ? name.length() > 1 && (ColumnNames.isTime(name) || ColumnNames.isLesserTime(name))
              : name.equalsIgnoreCase(options.time) || Words.position(options.time) == column + 1;
      boolean recurs =
          below.size() > 1
              && (below.get(1).isEmpty(column) || below.get(1).text(column).equals(time));
      if (column != labelColumn
          && !time.isEmpty()
          && (isNamed || (column < labelColumn && recurs && PeriodColumns.isCalendar(time)))) {
        return column;
      }
    }
    return -1;
  }

  private List<String> across(Row top) {
    List<String> across = new ArrayList<>();
    for (int field = first() - shift; field < top.size; field++) {
      if (!top.text(field).isEmpty()) {
        across.add(top.text(field));
      }
    }
    return across;
  }

  private boolean fits(Row top, List<Row> below, Match match, ReadOptions options) {
    List<String> across = across(top);
    if (across.size() < 2
        || (shift == 0
            && CountText.isNumber(top.text(labelColumn))
            && CountText.isNumber(across.get(0)))) {
      return false;
    }
    List<String> down = new ArrayList<>();
    for (Row row : below) {
      if (repeatsLabels(row)) {
        break;
      }
      if (row.width() > first()) {
        if (down.isEmpty()
            && (row.width() > top.width() + shift + 1
                || !holdsValues(row, match == Match.TWO_KINDS, options))) {
          return false;
        }
        down.add(row.text(labelColumn));
      }
    }
    int distinct = new HashSet<>(down).size();
    return switch (match) {
      case ANY -> !down.isEmpty();
      case SAME ->
          (timeColumn >= 0 || 2 * distinct >= down.size()) && agree(across, down, distinct);
      case TWO_KINDS ->
          distinct >= 2
              && (timeColumn >= 0 || distinct == down.size())
              && areKinds(top, across, down);
    };
  }

  private boolean agree(List<String> across, List<String> down, int distinct) {
    if (Spellings.areDefaultNames(across)) {
      // R also writes an edge list so, with a number for each of its many rows.
      return distinct <= across.size()
          && (distinct == across.size() || across.size() > NARROWEST_BARE_SQUARE);
    }
    Set<String> keys = new HashSet<>();
    for (String label : across) {
      keys.add(Spellings.key(label));
    }
    Set<String> shared = new HashSet<>();
    for (String label : down) {
      shared.add(Spellings.key(label));
    }
    shared.retainAll(keys);
    return shared.size() >= 2 && 2 * shared.size() >= Math.min(distinct, keys.size());
  }

  /** Not so in a list, whose header has the name of a time or a count, and no empty corner. */
  private boolean areKinds(Row top, List<String> across, List<String> down) {
    for (int column = 0; column < labelColumn; column++) {
      if (column != timeColumn && !top.isEmpty(column)) {
        return false;
      }
    }
    for (String label : across) {
      if (label.length() > 1
          && (ColumnNames.isCount(label)
              || ColumnNames.countsEvents(label)
              || ColumnNames.isTime(label)
              || ColumnNames.isLesserTime(label))) {
        return false;
      }
    }
    return shift > 0
        || top.isEmpty(labelColumn)
        || !CountText.isNumber(down.get(0))
        || across.stream().allMatch(CountText::isNumber);
  }

  private boolean holdsValues(Row row, boolean only, ReadOptions options) {
    int others = 0;
    for (int field = first(); field < row.width(); field++) {
      String text = row.text(field);
      boolean isMark =
          MatrixReader.isDash(text)
              || CsvText.isMissingMark(text)
              || options.missing.contains(text);
      others += text.isEmpty() || isMark || CountText.isNumber(text) ? 0 : 1;
    }
    return only ? others == 0 : 2 * others < row.width() - first();
  }

  /** A square under a row of labels, as R and pandas write it when told to leave out row names. */
  private static @Nullable MatrixLayout labelledAcross(Table table, ReadOptions options) {
    Row top = table.sample().get(0);
    List<Row> below = table.sample().subList(1, table.sample().size());
    List<String> names = top.texts();
    boolean areLabels =
        Spellings.areNumbered(names)
            || names.stream()
                .noneMatch(name -> CountText.isNumber(name) || CsvText.isMissingMark(name));
    if (!areLabels
        || names.contains("")
        || names.size() < 2
        || !isSquare(below, top.size, table, options)) {
      return null;
    }
    boolean hasNoLoops = true;
    for (int index = 0; index < below.size(); index++) {
      hasNoLoops &= Words.position(below.get(index).text(index)) == 0;
    }
    boolean isSure =
        options.shape == Shape.MATRIX
            || top.size >= NARROWEST_BARE_SQUARE
            || (hasNoLoops && top.size > 2);
    return isSure ? new MatrixLayout(top, -1, 0, -1) : null;
  }

  private static boolean isBare(Table table, ReadOptions options) {
    int size = table.sample().get(0).width();
    return (options.shape == Shape.MATRIX || size >= NARROWEST_BARE_SQUARE)
        && isSquare(table.sample(), size, table, options);
  }

  private static boolean isSquare(List<Row> rows, int size, Table table, ReadOptions options) {
    for (Row row : rows) {
      if (row.size < size
          || row.width() > size
          || !(CountText.isNumber(row.text(0)) || row.isMissingMark(0) || row.isEmpty(0))
          || !BARE.holdsValues(row, false, options)) {
        return false;
      }
    }
    return table.isLong() ? size >= rows.size() : size == rows.size();
  }
}
