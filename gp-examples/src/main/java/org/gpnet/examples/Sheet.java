package org.gpnet.examples;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.gpnet.support.page.Numbers;
import org.gpnet.support.page.Table;
import org.gpnet.support.text.CsvText;

/**
 * A table of results, for the terminal, a CSV file and the report. NaN is a value that is absent.
 */
final class Sheet {
  private final String name;
  private final String caption;
  private final List<String> columns;
  private final List<List<Object>> rows = new ArrayList<>();

  Sheet(String name, String caption, String... columns) {
    this.name = name;
    this.caption = caption;
    this.columns = List.of(columns);
  }

  void row(Object... cells) {
    rows.add(List.of(cells));
  }

  Table table() {
    Table table = Table.of(caption, columns.toArray(String[]::new));
    rows.forEach(row -> table.row(row.toArray()));
    return table;
  }

  void writeTo(Path folder) throws IOException {
    StringBuilder text = new StringBuilder(String.join(",", columns)).append('\n');
    for (List<Object> row : rows) {
      text.append(row.stream().map(Sheet::field).collect(Collectors.joining(","))).append('\n');
    }
    Files.writeString(folder.resolve(name + ".csv"), text);
  }

  void print(PrintWriter out) {
    List<List<String>> lines = new ArrayList<>(List.of(columns));
    rows.forEach(row -> lines.add(row.stream().map(Sheet::shown).toList()));
    int[] widths = new int[columns.size()];
    Arrays.setAll(
        widths,
        column -> lines.stream().mapToInt(line -> line.get(column).length()).max().orElse(0));
    out.println(caption);
    for (List<String> line : lines) {
      StringBuilder text = new StringBuilder();
      for (int column = 0; column < widths.length; column++) {
        text.append(line.get(column))
            .append(" ".repeat(widths[column] + 2 - line.get(column).length()));
      }
      out.println(text.toString().stripTrailing());
    }
    out.println();
  }

  private static String shown(Object cell) {
    return cell instanceof Number number ? Numbers.text(number.doubleValue()) : cell.toString();
  }

  private static String field(Object cell) {
    return cell instanceof Number number
        ? (Double.isNaN(number.doubleValue()) ? "NA" : number.toString())
        : CsvText.field(cell.toString());
  }
}
