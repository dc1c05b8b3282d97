package org.gpnet.io.internal.side;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.gpnet.io.internal.read.Row;
import org.gpnet.models.Covariate;
import org.gpnet.support.text.Words;

/** The columns that say what a row is about, and the place that this gives it in a covariate. */
final class Keys {
  private static final List<String> SOURCE = Words.list("source from origin sender");
  private static final List<String> TARGET = Words.list("target to destination receiver");

  /** Later in a row, such a column is more likely a covariate, as the year of a founding is. */
  private static final List<String> LEADING_TIME = Words.list("year quarter month week day hour");

  private static final long MOST_VALUES = 200_000_000;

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

  Keys(SideTable table) {
    this.table = table;
    boolean paired = table.column(SOURCE) >= 0 && table.column(TARGET) >= 0;
    this.source = table.column(paired ? SOURCE : SideTable.NODE);
    this.target = paired ? table.column(TARGET) : -1;
    int named = table.column(SideTable.TIME);
    this.time = named < 0 && LEADING_TIME.contains(Words.plain(table.header.get(0))) ? 0 : named;
    if (source < 0 && time < 0) {
      throw table.headerError("the header needs 'source' and 'target', or 'node', or 'time'");
    }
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
    this.mirrored = paired && mirror(sources);
  }

  boolean isKey(int column) {
    return column == source || column == target || column == time;
  }

  private Map<String, Integer> places(int... columns) {
    Map<String, Integer> places = new LinkedHashMap<>();
    for (Row row : table.rows) {
      for (int column : columns) {
        if (column >= 0) {
          places.putIfAbsent(table.label(row, column), places.size());
        }
      }
    }
    return places;
  }

  private int place(Map<String, Integer> places, Row row, int column) {
    return column < 0 ? 0 : places.getOrDefault(table.label(row, column), 0);
  }

  private void enter(int place, int at) {
    if (rowAt[place] < 0) {
      rowAt[place] = at;
      return;
    }
    Row earlier = table.rows.get(rowAt[place]);
    Row row = table.rows.get(at);
    if (!earlier.texts().equals(row.texts())) {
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
