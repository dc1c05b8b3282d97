package org.gpnet.cli.terminal;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;

/** A table for the terminal, with a column of names and then columns of numbers. */
public final class TextTable {
  /** A longer name pushes its own row aside, and not the others. */
  private static final int WIDEST_COLUMN = 48;

  private TextTable() {}

  /** A line for each row. All rows have the same length. */
  public static List<String> lines(List<List<String>> rows) {
    int[] widths = new int[rows.get(0).size()];
    for (List<String> row : rows) {
      for (int column = 0; column < widths.length; column++) {
        int width = Math.min(WIDEST_COLUMN, Printable.oneLine(row.get(column)).length());
        widths[column] = Math.max(widths[column], width);
      }
    }
    List<String> lines = new ArrayList<>();
    for (List<String> row : rows) {
      StringBuilder line = new StringBuilder();
      for (int column = 0; column < widths.length; column++) {
        String cell = Printable.oneLine(row.get(column));
        String padding = " ".repeat(Math.max(0, widths[column] - cell.length()));
        line.append(column == 0 ? cell + padding : "  " + padding + cell);
      }
      lines.add(line.toString().stripTrailing());
    }
    return lines;
  }

  /** The number with so many decimal places, or a dash if it is undefined. */
  public static String decimal(double value, int places) {
    if (!Double.isFinite(value)) {
      return Double.isNaN(value) ? "-" : value > 0 ? "Inf" : "-Inf";
    }
    return new BigDecimal(value).setScale(places, RoundingMode.HALF_EVEN).toPlainString();
  }
}
