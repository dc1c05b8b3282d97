package org.gpnet.io.internal.tally;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.gpnet.io.internal.read.CellTable;
import org.gpnet.io.internal.read.Place;
import org.gpnet.io.internal.read.Row;
import org.gpnet.io.internal.time.Slice;
import org.gpnet.support.text.Words;

/** The values of the data's own columns that are to be covariates, by slice and pair. */
public final class PairValues {
  /** The values that one row gave, under the final labels. */
  public record Entry(String slice, String source, String target, Row values) {}

  private record Cell(CellTable cells, int source, int target) {}

  private final Map<Cell, Row> rows = new LinkedHashMap<>();
  private final List<Entry> entries = new ArrayList<>();
  private String origin = "";
  private List<String> names = List.of();
  private char delimiter;

  /** Starts a table whose values have these names. */
  public void describe(List<String> columns, char tableDelimiter, Place place) {
    names = columns;
    delimiter = tableDelimiter;
    origin = place.name();
  }

  public List<String> names() {
    return names;
  }

  /** Takes the values of a row, which the caller no longer changes. */
  public void add(CellTable cells, int source, int target, Row values, Place place) {
    Row earlier = rows.putIfAbsent(new Cell(cells, source, target), values);
    if (earlier != null && !earlier.texts().equals(values.texts())) {
      throw place.error(
          "a covariate needs one value for each pair in a slice, but this row has "
              + Words.some(values.texts(), 4)
              + " and line "
              + earlier.line
              + " has "
              + Words.some(earlier.texts(), 4));
    }
  }

  /** The entries within the slices of the network. */
  public List<Entry> entries() {
    return entries;
  }

  /** The name of the last table that gave values. */
  public String origin() {
    return origin;
  }

  /** The delimiter of that table. */
  public char delimiter() {
    return delimiter;
  }

  void label(List<Slice> slices, Node[] nodes) {
    IdentityHashMap<CellTable, String> times = new IdentityHashMap<>();
    for (Slice slice : slices) {
      times.put(slice.cells(), slice.label());
    }
    for (Map.Entry<Cell, Row> row : rows.entrySet()) {
      String time = times.get(row.getKey().cells().holder());
      Node source = nodes[row.getKey().source()];
      Node target = nodes[row.getKey().target()];
      if (time != null && source != target && source.index >= 0 && target.index >= 0) {
        entries.add(new Entry(time, source.label, target.label, row.getValue()));
      }
    }
    rows.clear();
  }
}
