package org.gpnet.io.internal.side;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.TreeSet;
import org.gpnet.io.internal.read.Row;
import org.gpnet.io.internal.table.CountText;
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

  private final CountText numbers;

  /** The decimal mark of the rest of the table, or zero, holds where the column shows none. */
  ValueColumn(SideTable table, int column, char decimalMark, boolean numbersOnly) {
    this.table = table;
    this.column = column;
    char own = table.decimalMark(List.of(column));
    this.numbers =
        CountText.ofMeasures(table.context, table.delimiter, own == 0 ? decimalMark : own);
    table.context.place().enter(table.name, "line");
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
    numbers.verify();
    this.levels = word == null ? List.of() : categories();
  }

  private boolean isGap(Row row) {
    return row.text(column).isEmpty()
        || row.isMissingMark(column)
        || (table.context.options().missing.contains(row.text(column))
            && !CountText.isNumber(row.text(column)));
  }

  private double number(Row row) {
    String text = row.text(column).toLowerCase(Locale.ROOT);
    if (text.equals("true") || text.equals("false")) {
      return text.equals("true") ? 1 : 0;
    }
    double value = numbers.value(row, column);
    if (value != CountText.NO_NUMBER && Math.abs(value) > 1e100) {
      throw table.error(row.line, Words.quote(row.text(column)) + " is too large a number");
    }
    return value == CountText.NO_NUMBER ? Double.NaN : value;
  }

  /** Beside 1,5 and 2.25, nothing tells what 1.500 is. */
  private void refuseTwoMarks() {
    char first = 0;
    for (int at = 0; at < values.length; at++) {
      Row row = table.rows.get(at);
      char mark = Double.isNaN(values[at]) ? 0 : CountText.decimalMarkOf(row.text(column));
      first = first == 0 ? mark : first;
      if (mark != 0 && mark != first) {
        throw table.error(row.line, name() + " has numbers with a point and with a comma");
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
