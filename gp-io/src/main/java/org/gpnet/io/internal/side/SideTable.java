package org.gpnet.io.internal.side;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.gpnet.io.internal.format.OneTable;
import org.gpnet.io.internal.read.Context;
import org.gpnet.io.internal.read.Row;
import org.gpnet.io.internal.table.ColumnNames;
import org.gpnet.io.internal.table.CountText;
import org.gpnet.io.internal.table.Table;
import org.gpnet.io.internal.time.LabelAxis;
import org.gpnet.io.internal.time.TimeSamples;
import org.gpnet.network.BadInputException;
import org.gpnet.support.text.Words;

/** A table with a header, whole in memory. */
final class SideTable {
  static final List<String> NODE = Words.list("node id name label station actor vertex");
  static final List<String> TIME = Words.list("time slice date period timeperiod");

  /** Titles are looked for only this far. */
  private static final int LAST_HEADER_ROW = 30;

  final String name;
  final Context context;
  final List<String> header = new ArrayList<>();
  final List<Row> rows = new ArrayList<>();
  char delimiter;
  private long headerLine;

  SideTable(String name, char delimiter, Context context) {
    this.name = name;
    this.delimiter = delimiter;
    this.context = context;
  }

  static SideTable read(Path file, Context context) {
    SideTable table = new SideTable(file.toString(), (char) 0, context);
    OneTable.read(file, context, table::take);
    if (table.rows.isEmpty()) {
      throw table.error(0, "the table needs a header and at least one row");
    }
    return table;
  }

  private void take(Table table) throws IOException {
    delimiter = table.delimiter();
    List<Row> all = new ArrayList<>();
    for (Row row = table.next(); row != null; row = table.next()) {
      all.add(row.copy());
    }
    int first = table.hasHeader() ? 0 : headerRow(all);
    if (first >= all.size()) {
      return;
    }
    Row names = all.get(first);
    headerLine = names.line;
    header.addAll(labels(names));
    List<Row> below = all.subList(first + 1, all.size());
    // R's write.table leaves the column of row names out of the header.
    if (names.kinds[0] == Row.QUOTED
        && below.stream()
            .allMatch(
                row ->
                    row.size == header.size() + 1
                        && row.kinds[0] == Row.QUOTED
                        && !row.isEmpty(header.size()))) {
      header.add(0, "");
    }
    for (Row row : below) {
      // A label may start with # too, but then its row is as wide as the others.
      if ((row.marked && (row.size != header.size() || row.text(0).startsWith("# ")))
          || row.texts().equals(names.texts())) {
        continue;
      }
      if (row.width() > header.size()) {
        throw error(
            row.line, "the row has " + row.width() + " fields, and the header " + header.size());
      }
      rows.add(row);
    }
  }

  /** The first row that names keys, or else the first that is about as wide as the widest. */
  private static int headerRow(List<Row> all) {
    List<Row> head = all.subList(0, Math.min(all.size(), LAST_HEADER_ROW));
    int widest = head.stream().filter(row -> !row.marked).mapToInt(Row::width).max().orElse(0);
    int firstWide = all.size();
    for (int index = 0; index < head.size(); index++) {
      Row row = head.get(index);
      List<String> names = labels(row).stream().map(Words::plain).toList();
      boolean namesKeys =
          !Collections.disjoint(names, NODE)
              || !Collections.disjoint(names, TIME)
              || !ColumnNames.nodePairs(names).isEmpty();
      boolean isWide = names.size() >= Math.max(2, widest - 1);
      if (namesKeys && (row.marked ? names.size() == widest : isWide)) {
        return index;
      }
      if (isWide && !row.marked) {
        firstWide = Math.min(firstWide, index);
        if (names.size() > 2 || CountText.isNumber(row.text(1))) {
          break;
        }
      }
    }
    return firstWide < all.size() || head.isEmpty() ? firstWide : 0;
  }

  private static List<String> labels(Row row) {
    List<String> labels = new ArrayList<>();
    for (int column = 0; column < row.width(); column++) {
      String label = Objects.requireNonNullElse(row.label(column), "");
      labels.add(column == 0 && row.marked ? label.substring(1).strip() : label);
    }
    if (row.marked && labels.get(0).isEmpty()) {
      labels.remove(0);
    }
    return labels;
  }

  /** Drops the last rows that have a first field only. */
  void dropFootnotes() {
    while (rows.size() > 1 && rows.get(rows.size() - 1).width() == 1) {
      rows.remove(rows.size() - 1);
    }
  }

  /** A table of these columns only. */
  SideTable with(List<Integer> columns) {
    SideTable narrow = blank(columns);
    rows.forEach(row -> narrow.rows.add(fields(row, columns)));
    return narrow;
  }

  /** A table of the keys, with a row for each period: its time, and its value under this name. */
  SideTable unfolded(List<Integer> keys, Map<Integer, String> periods, String valueName) {
    SideTable unfolded = blank(keys);
    unfolded.header.addAll(List.of(TIME.get(0), valueName));
    for (Row row : rows) {
      for (Map.Entry<Integer, String> period : periods.entrySet()) {
        Row single = fields(row, keys);
        single.append(period.getValue(), Row.PLAIN);
        single.append(row, period.getKey());
        unfolded.rows.add(single);
      }
    }
    return unfolded;
  }

  private SideTable blank(List<Integer> columns) {
    SideTable blank = new SideTable(name, delimiter, context);
    blank.headerLine = headerLine;
    columns.forEach(column -> blank.header.add(header.get(column)));
    return blank;
  }

  private static Row fields(Row row, List<Integer> columns) {
    Row fields = new Row();
    fields.line = row.line;
    columns.forEach(column -> fields.append(row, column));
    return fields;
  }

  /**
   * The ISO form of each date in these columns that has another. They settle the order together.
   */
  Map<String, String> isoDates(int... columns) {
    Map<String, String> places = new LinkedHashMap<>();
    for (Row row : rows) {
      for (int column : columns) {
        String time = column < 0 ? null : row.label(column);
        if (time != null && !places.containsKey(time) && TimeSamples.isDate(time)) {
          places.put(time, name + ", line " + row.line);
        }
      }
    }
    List<String> times = List.copyOf(places.keySet());
    List<String> labels = LabelAxis.labelsOf(times, List.copyOf(places.values()), context);
    Map<String, String> dates = new HashMap<>();
    for (int index = 0; index < times.size(); index++) {
      dates.put(times.get(index), labels.get(index));
    }
    return dates;
  }

  /** The decimal mark that the numbers in these columns show beyond doubt; zero if none or both. */
  char decimalMark(List<Integer> columns) {
    char found = 0;
    for (Row row : rows) {
      for (int column : columns) {
        char mark =
            row.isEmpty(column) || row.kinds[column] == Row.NUMBER
                ? 0
                : CountText.decimalMarkOf(row.text(column));
        if (mark != 0 && found != 0 && mark != found) {
          return 0;
        }
        found = mark == 0 ? found : mark;
      }
    }
    return found;
  }

  /** The column with the first of these names that the header has, or −1. */
  int column(List<String> names) {
    List<String> plain = header.stream().map(Words::plain).toList();
    return names.stream().mapToInt(plain::indexOf).filter(at -> at >= 0).findFirst().orElse(-1);
  }

  /** A label that must be there. */
  String label(Row row, int column) {
    String label = row.label(column);
    if (label == null) {
      throw error(row.line, "the field " + Words.quote(header.get(column)) + " is empty");
    }
    return label;
  }

  BadInputException headerError(String cause) {
    return error(headerLine, cause + "; it has " + Words.some(header, 8));
  }

  BadInputException error(long line, String cause) {
    return new BadInputException(name + (line > 0 ? ", line " + line : "") + ": " + cause);
  }
}
