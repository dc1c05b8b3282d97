package org.gpnet.io.internal.format;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.gpnet.io.internal.read.Place;
import org.gpnet.io.internal.read.Row;
import org.gpnet.io.internal.read.Xml;
import org.gpnet.io.internal.table.RowSource;
import org.gpnet.support.text.CsvText;
import org.gpnet.support.text.Words;
import org.jspecify.annotations.Nullable;

/** The rows of a sheet as text. A cell that is merged with the one above it repeats that one. */
final class SheetRows implements RowSource {
  private static final int LAST_COLUMN = 16_384;

  /** Cells of one column that are merged, down from a first row. */
  private record Merge(int column, int lastRow, String text) {}

  private final Workbook workbook;
  private final Place place;
  private final Xml xml;

  /** The merges by their first row, and those that reach the row at hand by their column. */
  private final Map<Integer, List<Merge>> merges = new HashMap<>();

  private final Map<Integer, Merge> running = new HashMap<>();

  /** For each column, the first row whose formula has no value. */
  private final Map<Integer, Integer> uncomputed = new TreeMap<>();

  private @Nullable Set<Integer> needed;
  private int line;

  SheetRows(Workbook workbook, String part, Place place) throws IOException {
    this.workbook = workbook;
    this.place = place;
    // The merges are listed after the cells.
    for (Xml ahead = workbook.open(part); ahead.nextWithin(0); ) {
      String[] corners =
          ahead.name().equals("mergeCell") ? ahead.required("ref").split(":", -1) : new String[0];
      if (corners.length == 2 && columnOf(corners[0]) >= 0) {
        merges
            .computeIfAbsent(rowOf(corners[0]), row -> new ArrayList<>())
            .add(new Merge(columnOf(corners[0]), rowOf(corners[1]), ""));
      }
    }
    this.xml = workbook.open(part);
  }

  @Override
  public void need(Set<Integer> columns) {
    needed = columns;
    refuseUncomputed();
  }

  @Override
  public @Nullable Row next() throws IOException {
    while (xml.nextWithin(0)) {
      if (xml.depth() == 3 && xml.name().equals("row")) {
        line = Math.max(line + 1, Words.position(xml.attribute("r", "")));
        Row row = withMerges(cells());
        row.size = row.width();
        row.line = line;
        row.marked = row.size == 1 && row.text(0).startsWith("#");
        return row;
      }
    }
    return null;
  }

  @Override
  public void finish() {
    refuseUncomputed();
  }

  private Row cells() throws IOException {
    Row row = new Row();
    while (xml.nextWithin(3)) {
      if (xml.name().equals("c")) {
        for (int column = columnOf(xml.attribute("r", "")); row.size < column; ) {
          row.append("", Row.PLAIN);
        }
        appendCell(row);
      }
    }
    return row;
  }

  private void appendCell(Row row) throws IOException {
    String type = xml.attribute("t", "n");
    int style = Words.position(xml.attribute("s", ""));
    String value = "";
    boolean isFormula = false;
    for (int depth = xml.depth(); xml.nextWithin(depth); ) {
      switch (xml.name()) {
        case "v" -> value = xml.text();
        case "is" -> value = Workbook.text(xml);
        case "f" -> isFormula = true;
        default -> {}
      }
    }
    // XlsxWriter puts a zero where it has no value.
    if (isFormula
        && type.equals("n")
        && (value.isEmpty() || (workbook.awaitsComputing && value.equals("0")))) {
      uncomputed.putIfAbsent(row.size, line);
      value = "0";
    }
    try {
      switch (value.isEmpty() ? "str" : type) {
        case "n" ->
            (style < workbook.formats.size() ? workbook.formats.get(style) : CellFormat.GENERAL)
                .append(new BigDecimal(value), workbook.countsFrom1904, row);
        case "s" ->
            row.append(CsvText.trim(workbook.texts.get(Integer.parseInt(value))), Row.PLAIN);
        case "b" -> row.append(Boolean.toString(value.equals("1")), Row.PLAIN);
        case "d" -> row.append(value.replaceFirst("T00:00(:00[.0]*)?Z?$", ""), Row.PLAIN);
        default -> row.append(CsvText.trim(value), Row.PLAIN);
      }
    } catch (NumberFormatException | IndexOutOfBoundsException damage) {
      throw place.errorAt(
          line, "the workbook is damaged: a cell holds " + Words.quote(value) + " for a number");
    }
  }

  private Row withMerges(Row own) {
    running.values().removeIf(merge -> merge.lastRow < line);
    Row row = running.isEmpty() || own.width() == 0 ? own : new Row();
    int size = running.isEmpty() ? 0 : Math.max(own.size, Collections.max(running.keySet()) + 1);
    for (int column = 0; row != own && column < size; column++) {
      Merge merge = running.get(column);
      if (merge != null) {
        row.append(merge.text, Row.MERGED);
      } else {
        row.append(own.text(column), column < own.size ? own.kinds[column] : Row.PLAIN);
      }
    }
    for (Merge merge : merges.getOrDefault(line, List.of())) {
      running.put(merge.column, new Merge(merge.column, merge.lastRow, own.text(merge.column)));
    }
    return row;
  }

  private void refuseUncomputed() {
    for (Map.Entry<Integer, Integer> first : uncomputed.entrySet()) {
      if (needed == null || needed.contains(first.getKey())) {
        throw place.errorAt(
            first.getValue(),
            "the formula in column "
                + (first.getKey() + 1)
                + " was saved without its value; have a spreadsheet compute the workbook, and save it");
      }
    }
  }

  /** The column, from 0, of an address such as AB12; -1 if it is empty. */
  private static int columnOf(String address) {
    int column = 0;
    for (int at = 0; at < address.length() && address.charAt(at) >= 'A'; at++) {
      column = Math.min(26 * column + (address.charAt(at) & 0x1F), LAST_COLUMN);
    }
    return column - 1;
  }

  private static int rowOf(String address) {
    return Words.position(address.replaceAll("\\D", ""));
  }
}
