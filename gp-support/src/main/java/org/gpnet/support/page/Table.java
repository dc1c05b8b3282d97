package org.gpnet.support.page;

import java.util.ArrayList;
import java.util.List;

/** Rows of texts and numbers. The reader can sort them, and search a long table. */
public final class Table {
  private final String caption;
  private final List<String> columns;
  private final List<List<String>> rows = new ArrayList<>();

  private Table(String caption, List<String> columns) {
    this.caption = caption;
    this.columns = columns;
  }

  /** An empty table. */
  public static Table of(String caption, String... columns) {
    return new Table(caption, List.of(columns));
  }

  /** Adds a row. A {@link Number} is shown by {@link Numbers#text}, anything else as its text. */
  public Table row(Object... cells) {
    if (cells.length != columns.size()) {
      throw new IllegalArgumentException(cells.length + " cells for the columns " + columns);
    }
    List<String> row = new ArrayList<>();
    for (Object cell : cells) {
      row.add(cell instanceof Number number ? Numbers.text(number.doubleValue()) : cell.toString());
    }
    rows.add(row);
    return this;
  }

  void write(Html html) {
    html.raw("<div class=\"table\">").element("h4", caption).raw("<div><table><thead><tr>");
    for (String column : columns) {
      html.element("th", column);
    }
    html.raw("</thead><tbody>");
    for (List<String> row : rows) {
      html.raw("\n<tr>");
      for (String cell : row) {
        html.raw("<td>").text(cell);
      }
    }
    html.raw("</table></div></div>\n");
  }
}
