package org.gpnet.io.internal.format;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.gpnet.io.internal.read.Context;
import org.gpnet.io.internal.read.Notes;
import org.gpnet.io.internal.read.Row;
import org.gpnet.io.internal.table.RowSource;
import org.gpnet.io.internal.table.Table;
import org.gpnet.io.internal.table.TableReader;
import org.gpnet.io.internal.tally.Tally;
import org.gpnet.support.text.CsvText;
import org.jspecify.annotations.Nullable;

/** The nodes and edges of a graph file, which become a table like any other edge list. */
final class Graph implements RowSource {
  static final String TIME = "time";
  static final String WEIGHT = "weight";

  /** An edge, or one spell of an edge, with its attributes by name. */
  record Edge(String source, String target, Map<String, String> attributes, long line) {}

  /** The name of each node by its identifier; empty if it has none. */
  final Map<String, String> names = new LinkedHashMap<>();

  final List<Edge> edges = new ArrayList<>();
  final Map<String, String> defaults = new HashMap<>();

  private final Context context;
  private final Set<String> columns = new LinkedHashSet<>();
  private boolean usesNames;
  private int next = -1;

  Graph(Context context) {
    this.context = context;
  }

  void readInto(Tally tally, Source source) throws IOException {
    // Tools that number their nodes afresh in each file keep the true labels as names.
    usesNames =
        !names.isEmpty()
            && !names.containsValue("")
            && new HashSet<>(names.values()).size() == names.size();
    if (!usesNames && names.values().stream().anyMatch(name -> !name.isEmpty())) {
      context
          .notes()
          .warnOnce(
              "names",
              source.name()
                  + ": not every node has a name of its own, so the identifiers label the nodes.");
    }
    for (String identifier : names.keySet()) {
      tally.nodes().number(label(identifier));
    }
    for (Edge edge : edges) {
      columns.addAll(edge.attributes().keySet());
    }
    columns.addAll(defaults.keySet());
    if (edges.isEmpty()) {
      tally.emptySlice(source.path());
      return;
    }
    Table table = new Table(this, (char) 0, source.path());
    TableReader.ofGraph(table, context).readInto(tally);
  }

  @Override
  public @Nullable Row next() {
    if (next == edges.size()) {
      return null;
    }
    if (next++ < 0) {
      List<String> header = new ArrayList<>(List.of("source", "target"));
      header.addAll(columns);
      return Row.of(header, Row.PLAIN, 0);
    }
    Edge edge = edges.get(next - 1);
    Row row =
        Row.of(
            List.of(CsvText.guard(label(edge.source())), CsvText.guard(label(edge.target()))),
            Row.QUOTED,
            Math.max(1, edge.line()));
    for (String column : columns) {
      String value = edge.attributes().getOrDefault(column, defaults.get(column));
      if (value == null && column.equalsIgnoreCase(WEIGHT)) {
        context.count(Notes.Oddity.UNWEIGHTED_EDGE);
        value = "1";
      }
      row.append(value == null ? "" : CsvText.trim(value), Row.NUMBER);
    }
    return row;
  }

  private String label(String identifier) {
    return usesNames ? names.getOrDefault(identifier, identifier) : identifier;
  }
}
