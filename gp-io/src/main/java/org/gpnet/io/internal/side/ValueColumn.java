package org.gpnet.io.internal.side;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.TreeSet;
import org.gpnet.io.internal.read.Row;
import org.gpnet.support.text.Words;
import org.jspecify.annotations.Nullable;

/** The values of one column by row: all numbers or all categories, and NaN where there is none. */
final class ValueColumn {
  /** A header that starts so has categories, even if they are written as numbers. */
  static final String CATEGORY_MARK = "category:";

  final double[] values;

  /** The categories that the values count through; none if they are numbers. */
  final List<String> levels;

  private final SideTable table;
  private final int column;

  ValueColumn(SideTable table, int column, boolean numbersOnly) {
    this.table = table;
    this.column = column;
    this.values = new double[table.rows.size()];
    Row number = null;
    Row word = null;
    boolean marked = table.header.get(column).startsWith(CATEGORY_MARK);
    for (int at = 0; at < values.length; at++) {
      Row row = table.rows.get(at);
      values[at] = isGap(row) || marked ? Double.NaN : number(row);
      if (!isGap(row)) {
        number = number == null && !Double.isNaN(values[at]) ? row : number;
        word = word == null && Double.isNaN(values[at]) ? row : word;
      }
    }
    if (word != null && (number != null || numbersOnly)) {
      throw notANumber(word, numbersOnly ? null : number);
    }
    refuseTwoMarks();
    this.levels = word == null ? List.of() : categories();
  }

  private boolean isGap(Row row) {
    return row.text(column).isEmpty() || row.isMissingMark(column);
  }

  private double number(Row row) {
    String text = row.text(column).replace('\u2212', '-').toLowerCase(Locale.ROOT);
    if (text.equals("true") || text.equals("false")) {
      return text.equals("true") ? 1 : 0;
    }
    try {
      double value =
          new BigDecimal(table.isContinental() ? text.replace(',', '.') : text).doubleValue();
      if (Math.abs(value) > 1e100) {
        throw table.error(row.line, Words.quote(row.text(column)) + " is too large a number");
      }
      return value;
    } catch (NumberFormatException words) {
      return Double.NaN;
    }
  }

  /** Beside 1,5 the text 1.500 may be a thousand times more than it seems. */
  private void refuseTwoMarks() {
    boolean comma = false;
    boolean point = false;
    for (int at = 0; table.isContinental() && at < values.length; at++) {
      String text = Double.isNaN(values[at]) ? "" : table.rows.get(at).text(column);
      comma |= text.contains(",");
      point |= text.contains(".");
      if (comma && point) {
        throw table.error(
            table.rows.get(at).line, name() + " has numbers with a point and with a comma");
      }
    }
  }

  private List<String> categories() {
    TreeSet<String> distinct = new TreeSet<>();
    for (Row row : table.rows) {
      if (!isGap(row)) {
        distinct.add(table.label(row, column));
      }
    }
    List<String> sorted = List.copyOf(distinct);
    Arrays.setAll(
        values,
        at -> {
          Row row = table.rows.get(at);
          return isGap(row)
              ? Double.NaN
              : Collections.binarySearch(sorted, Objects.requireNonNull(row.label(column)));
        });
    return sorted;
  }

  private RuntimeException notANumber(Row word, @Nullable Row number) {
    String cause = Words.quote(word.text(column)) + " in " + name() + " is not a number";
    return table.error(
        word.line,
        number == null
            ? cause
            : "%s, as line %s has; for categories, start the column's name with '%s'"
                .formatted(cause, number.line, CATEGORY_MARK));
  }

  private String name() {
    return "the column " + Words.quote(table.header.get(column));
  }
}
