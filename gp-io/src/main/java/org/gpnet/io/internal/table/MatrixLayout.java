package org.gpnet.io.internal.table;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.gpnet.io.internal.read.Row;
import org.gpnet.support.text.CsvText;
import org.jspecify.annotations.Nullable;

/**
 * Where an adjacency matrix lies in a table.
 *
 * @param labels the row with the labels of the columns; null for a bare square of numbers
 * @param labelColumn the column with the labels of the rows; -1 for a bare square
 * @param shift 1 if the row of labels lacks a corner cell, as R writes it; otherwise 0
 */
record MatrixLayout(@Nullable Row labels, int labelColumn, int shift) {
  /** A narrower square of numbers could as well be an edge list. */
  private static final int NARROWEST_BARE_SQUARE = 6;

  private static final int LAST_LABEL_COLUMN = 3;

  /** The layout in which the same labels run across and down, or null. */
  static @Nullable MatrixLayout find(Table table, boolean isAsked) {
    List<Row> sample = table.sample();
    for (boolean isLoose : isAsked ? List.of(false, true) : List.of(false)) {
      for (int index = 0; index + 1 < sample.size(); index++) {
        Row top = sample.get(index);
        List<Row> below = sample.subList(index + 1, sample.size());
        for (int column = 0; column <= LAST_LABEL_COLUMN; column++) {
          MatrixLayout layout =
              new MatrixLayout(top, column, column == 0 && lacksCorner(top, below) ? 1 : 0);
          if (layout.fits(top, below, isLoose)) {
            return layout;
          }
        }
        if (below.get(0).width() == top.width() && CountText.isNumber(top.text(top.width() - 1))) {
          // Rows of data have begun, so no later row can be the labels.
          break;
        }
      }
      if (isBareSquare(table, isAsked)) {
        return new MatrixLayout(null, -1, 0);
      }
    }
    return isAsked ? new MatrixLayout(null, -1, 0) : null;
  }

  private static boolean lacksCorner(Row top, List<Row> below) {
    return below.get(0).size == top.size + 1
        && below.stream().anyMatch(row -> row.text(0).equals(top.text(0)));
  }

  private boolean fits(Row top, List<Row> below, boolean isLoose) {
    if (shift == 0 && CountText.isNumber(top.text(labelColumn))) {
      return false;
    }
    Set<String> across = new HashSet<>();
    for (int field = labelColumn + 1 - shift; field < top.size; field++) {
      across.add(top.text(field).toLowerCase(Locale.ROOT));
    }
    across.remove("");
    Set<String> down = new HashSet<>();
    int rows = 0;
    for (Row row : below) {
      if (row.width() > labelColumn + 1) {
        if (rows++ == 0 && (row.width() > top.width() + shift + 1 || !holdsValues(row))) {
          return false;
        }
        down.add(row.text(labelColumn).toLowerCase(Locale.ROOT));
      }
    }
    int distinct = down.size();
    down.retainAll(across);
    if (isLoose) {
      return across.size() >= 2 && rows > 0;
    }
    return across.size() >= 2
        && 2 * distinct >= rows
        && down.size() >= 2
        && 2 * down.size() >= Math.min(distinct, across.size());
  }

  private boolean holdsValues(Row row) {
    int others = 0;
    for (int field = labelColumn + 1; field < row.width(); field++) {
      String text = row.text(field);
      others +=
          text.isEmpty()
                  || MatrixReader.isDash(text)
                  || CsvText.isMissingMark(text)
                  || CountText.isNumber(text)
              ? 0
              : 1;
    }
    return 2 * others < row.width() - labelColumn - 1;
  }

  private static boolean isBareSquare(Table table, boolean isAsked) {
    List<Row> sample = table.sample();
    int size = sample.get(0).width();
    for (Row row : sample) {
      if (row.width() != size
          || !(CountText.isNumber(row.text(0)) || row.isMissingMark(0))
          || !new MatrixLayout(null, -1, 0).holdsValues(row)) {
        return false;
      }
    }
    return (isAsked || size >= NARROWEST_BARE_SQUARE)
        && (table.isLong() ? size >= sample.size() : size == sample.size());
  }
}
