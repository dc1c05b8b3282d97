package org.gpnet.io.internal.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.gpnet.io.internal.read.ReadOptions;
import org.gpnet.io.internal.read.Row;
import org.gpnet.io.internal.time.TimeSamples;
import org.gpnet.support.text.CsvText;
import org.gpnet.support.text.Words;
import org.jspecify.annotations.Nullable;

/**
 * Where the rows of a list begin, and what its columns are called.
 *
 * @param names the names of the columns, all empty if the list has no header
 * @param row the row that holds the names, if any
 * @param firstLine the line from which rows are data
 * @param sample the first rows of data
 */
record Header(List<String> names, @Nullable Row row, long firstLine, List<Row> sample) {
  /** The first row that names the columns of nodes, or null. */
  static @Nullable Header named(Table table, ReadOptions options) {
    int usual = Table.usualSize(table.sample());
    boolean isSpaced = table.delimiter == DelimitedRows.WHITESPACE;
    Header commented = null;
    for (Row row : table.head()) {
      List<String> names = row.marked ? withoutMark(row) : row.texts();
      boolean fits =
          names.size() == usual || (!row.marked && (!isSpaced || names.size() == usual - 1));
      if (fits && ColumnNames.namesNodes(names, options)) {
        if (!row.marked) {
          Header header = at(table, row, names);
          Row below = header.sample.isEmpty() ? row : header.sample.get(0);
          // A sheet's header may be two rows high, with the periods in the lower one.
          boolean goesOn =
              below.kinds[0] == Row.MERGED && ColumnNames.namesNodes(below.texts(), options);
          return goesOn ? at(table, below, below.texts()) : header;
        }
        boolean leads = table.sample().isEmpty() || row.line < table.sample().get(0).line;
        commented = leads ? at(table, row, names) : commented;
      }
    }
    return commented;
  }

  /** The first full row as the header, if it differs in kind from the rest; else no header. */
  static Header guessed(Table table, ReadOptions options) {
    int usual = Table.usualSize(table.sample());
    for (Row row : table.sample()) {
      if (row.size >= usual && row.width() > 1) {
        Header header = at(table, row, row.texts());
        return table.hasHeader() || header.standsOut(options)
            ? header
            : new Header(Collections.nCopies(usual, ""), null, row.line, rowsFrom(table, row.line));
      }
    }
    return new Header(Collections.nCopies(usual, ""), null, 0, table.sample());
  }

  /** The values of a column in the sample, without blanks and marks such as NA. */
  List<String> values(int column) {
    List<String> values = new ArrayList<>();
    for (Row data : sample) {
      if (!data.text(column).isEmpty() && !data.isMissingMark(column)) {
        values.add(data.text(column));
      }
    }
    return values;
  }

  boolean hasNumbers(int column) {
    List<String> values = values(column);
    return !values.isEmpty() && values.stream().allMatch(CountText::isNumber);
  }

  boolean hasDates(int column) {
    List<String> values = values(column);
    return !values.isEmpty()
        && values.stream()
            .allMatch(value -> TimeSamples.isDate(value) || TimeSamples.isTimestamp(value));
  }

  /**
   * Of these columns a date with a clock, or a year with a quarter, a week, or a month and maybe a
   * day; otherwise nothing.
   */
  List<Integer> joinedTime(List<Integer> candidates) {
    for (int first = 0; candidates.size() == 2 && first < 2; first++) {
      List<String> clocks = values(candidates.get(1 - first));
      if (hasDates(candidates.get(first))
          && !clocks.isEmpty()
          && TimeSamples.isClock(clocks.get(0))) {
        return List.of(candidates.get(first), candidates.get(1 - first));
      }
    }
    List<Integer> parts = new ArrayList<>();
    for (String part : List.of("year", "month", "day")) {
      List<Integer> found = ColumnNames.find(names, part);
      if (found.size() != 1 || !candidates.containsAll(found)) {
        break;
      }
      parts.addAll(found);
    }
    for (String part : List.of("quarter", "week")) {
      List<Integer> found = ColumnNames.find(names, part);
      if (parts.size() == 1 && candidates.size() == 2 && found.size() == 1) {
        parts.addAll(found);
      }
    }
    return parts;
  }

  /** The column as a user would give it in an option. */
  String option(int column) {
    String name = names.get(column);
    if (name.isEmpty()
        || Words.position(name) > 0
        || names.indexOf(name) != names.lastIndexOf(name)) {
      return Integer.toString(column + 1);
    }
    return name.chars().allMatch(letter -> Character.isLetterOrDigit(letter) || letter == '_')
        ? name
        : Words.quote(name);
  }

  /** The columns for a message, by name or else by their first value. */
  String listing() {
    List<String> entries = new ArrayList<>();
    for (int column = 0; column < Math.min(names.size(), 30); column++) {
      String text =
          row != null || sample.isEmpty() ? names.get(column) : sample.get(0).text(column);
      entries.add((column + 1) + " " + Words.quote(text));
    }
    return (row != null ? "the columns are " : "there is no header, and the first row is ")
        + String.join(", ", entries)
        + (names.size() > 30 ? ", ..." : "");
  }

  private boolean standsOut(ReadOptions options) {
    for (String option :
        Arrays.asList(options.time, options.source, options.target, options.count)) {
      if (option != null
          && Words.position(option) == 0
          && !ColumnNames.find(names, option).isEmpty()) {
        return true;
      }
    }
    for (PeriodColumns set : PeriodColumns.in(names)) {
      if (set.measure().isEmpty() && standAboveCounts(set)) {
        return true;
      }
    }
    for (int column = 0; column < names.size(); column++) {
      String name = names.get(column);
      boolean isWord =
          !name.isEmpty()
              && !TimeSamples.isTime(name)
              && !CountText.isNumber(name)
              && !CsvText.isMissingMark(name);
      if (isWord
          && (hasNumbers(column)
              || hasDates(column)
              || (name.length() > 2 && ColumnNames.isTime(name)))) {
        return true;
      }
    }
    return false;
  }

  /** Whether these are years or dates that follow each other, above values that are not. */
  private boolean standAboveCounts(PeriodColumns set) {
    for (Map.Entry<Integer, String> period : set.periods().entrySet()) {
      if (!PeriodColumns.isCalendar(period.getValue())
          || values(period.getKey()).stream().allMatch(PeriodColumns::isCalendar)) {
        return false;
      }
    }
    // The first row of a list without a header may have two large counts by chance.
    return !CountText.isNumber(names.get(0))
        && set.periods().keySet().containsAll(List.of(names.size() - 2, names.size() - 1))
        && Math.abs(
                Words.position(names.get(names.size() - 1))
                    - Words.position(names.get(names.size() - 2)))
            <= 10;
  }

  private static Header at(Table table, Row row, List<String> names) {
    List<Row> sample = rowsFrom(table, row.line + 1);
    List<String> all = new ArrayList<>(names);
    if (hasRowNames(sample, names.size())) {
      all.add(0, "");
    }
    return new Header(all, row, row.line + 1, sample);
  }

  /** R's write.table numbers the rows in a column that it leaves out of the header. */
  private static boolean hasRowNames(List<Row> sample, int size) {
    Set<Integer> numbers = new HashSet<>();
    for (Row data : sample) {
      int number = Words.position(data.text(0));
      if (data.width() != size + 1 || number == 0 || !numbers.add(number)) {
        return false;
      }
    }
    return sample.size() > 1 || (sample.size() == 1 && sample.get(0).kinds[0] == Row.QUOTED);
  }

  private static List<Row> rowsFrom(Table table, long line) {
    List<Row> rows = new ArrayList<>();
    for (Row data : table.sample()) {
      if (data.line >= line) {
        rows.add(data);
      }
    }
    return rows;
  }

  private static List<String> withoutMark(Row row) {
    List<String> names = row.texts();
    String first = CsvText.trim(names.remove(0).substring(1));
    if (!first.isEmpty()) {
      names.add(0, first);
    }
    return names;
  }
}
