package org.gpnet.io.internal.side;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.gpnet.io.internal.read.Row;
import org.gpnet.models.Covariate;

/** The place that its keys give each row of a table in a covariate. */
final class Keys {
  static final long MOST_VALUES = 200_000_000;

  final Covariate.Kind kind;
  final List<String> nodes;
  final List<String> slices;

  /** For each place of a value the row that has it, or −1. */
  final int[] rowAt;

  /** Whether each pair was listed one way only, and its row now stands for both. */
  final boolean mirrored;

  private final SideTable table;
  private final int source;
  private final int target;
  private final int time;
  private final Map<String, String> dates;
  private final List<Integer> valueColumns;

  /**
   * Places the rows.
   *
   * @param dates the labels of the times that are to be spelt otherwise
   * @param mayMirror whether a pair that is listed one way may stand for both
   */
  Keys(
      SideTable table,
      KeyColumns columns,
      Map<String, String> dates,
      List<Integer> valueColumns,
      boolean mayMirror) {
    this.table = table;
    this.source = columns.source();
    this.target = columns.target();
    this.time = columns.time();
    this.dates = dates;
    this.valueColumns = valueColumns;
    boolean paired = target >= 0;
    this.kind =
        paired ? Covariate.Kind.PAIR : source < 0 ? Covariate.Kind.SLICE : Covariate.Kind.NODE;
    Map<String, Integer> nodePlaces = places(source, target);
    Map<String, Integer> slicePlaces = places(time);
    this.nodes = List.copyOf(nodePlaces.keySet());
    this.slices = List.copyOf(slicePlaces.keySet());
    int sources = Math.max(1, nodes.size());
    int targets = paired ? sources : 1;
    if ((double) Math.max(1, slices.size()) * sources * targets > MOST_VALUES) {
      throw table.error(
          0,
          "%s nodes at %s times are too many; keep the rows of the network's nodes only"
              .formatted(nodes.size(), Math.max(1, slices.size())));
    }
    this.rowAt = new int[Math.max(1, slices.size()) * sources * targets];
    Arrays.fill(rowAt, -1);
    for (int at = 0; at < table.rows.size(); at++) {
      Row row = table.rows.get(at);
      int site = place(slicePlaces, row, time) * sources + place(nodePlaces, row, source);
      enter(site * targets + place(nodePlaces, row, target), at);
    }
    this.mirrored = paired && mayMirror && mirror(sources);
  }

  private String label(Row row, int column) {
    String label = table.label(row, column);
    return column == time ? dates.getOrDefault(label, label) : label;
  }

  private Map<String, Integer> places(int... columns) {
    Map<String, Integer> places = new LinkedHashMap<>();
    for (Row row : table.rows) {
      for (int column : columns) {
        if (column >= 0) {
          places.putIfAbsent(label(row, column), places.size());
        }
      }
    }
    return places;
  }

  private int place(Map<String, Integer> places, Row row, int column) {
    return column < 0 ? 0 : places.getOrDefault(label(row, column), 0);
  }

  private void enter(int place, int at) {
    if (rowAt[place] < 0) {
      rowAt[place] = at;
      return;
    }
    Row earlier = table.rows.get(rowAt[place]);
    Row row = table.rows.get(at);
    if (valueColumns.stream().anyMatch(column -> !earlier.text(column).equals(row.text(column)))) {
      String what = target >= 0 ? "pair" : source >= 0 ? "node" : "time";
      throw table.error(
          row.line,
          "line %s has other values for the same %s%s"
              .formatted(
                  earlier.line, what, time < 0 ? "; if they change, add a column 'time'" : ""));
    }
  }

  private boolean mirror(int size) {
    for (int place = 0; place < rowAt.length; place++) {
      if (rowAt[place] >= 0 && back(place, size) != place && rowAt[back(place, size)] >= 0) {
        return false;
      }
    }
    for (int place = 0; place < rowAt.length; place++) {
      rowAt[place] = Math.max(rowAt[place], rowAt[back(place, size)]);
    }
    return true;
  }

  private static int back(int place, int size) {
    int pair = place % (size * size);
    return place - pair + pair % size * size + pair / size;
  }
}
