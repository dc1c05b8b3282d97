package org.gpnet.io.internal.graph;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.gpnet.io.internal.read.Context;
import org.gpnet.io.internal.read.Notes;
import org.gpnet.io.internal.read.Row;
import org.gpnet.io.internal.table.RowSource;
import org.gpnet.io.internal.table.Table;
import org.gpnet.io.internal.table.TableReader;
import org.gpnet.io.internal.tally.Tally;
import org.gpnet.io.internal.time.TimeSamples;
import org.gpnet.support.text.CsvText;
import org.gpnet.support.text.Words;
import org.jspecify.annotations.Nullable;

/** The graphs of one file, which become a table like any other edge list. Several are slices. */
public final class Graph {
  static final String TIME = "time";
  static final String WEIGHT = "weight";

  /** The attribute of a node that is 0 for a source and 1 for a target. */
  static final String KIND = "bipartite";

  /** The values of the edges that lack an attribute. */
  final Map<String, String> defaults = new LinkedHashMap<>();

  /** Whether the format says that there are two kinds of node. */
  boolean isTwoMode;

  /**
   * Whether the ends of the edges are the columns of a table, and not nodes that the file declares.
   */
  boolean isList;

  private final Context context;
  private final List<Part> parts = new ArrayList<>();

  Graph(Context context) {
    this.context = context;
  }

  /** Begins another graph. */
  Part begin() {
    parts.add(new Part());
    return parts.get(parts.size() - 1);
  }

  /** The path will label the graph if it is one slice without a time. */
  public void readInto(Tally tally, List<String> path) throws IOException {
    context.place().line = 0;
    GraphNodes nodes = new GraphNodes(parts, context);
    if (isTwoMode) {
      tally.nodes().separateKinds();
    }
    boolean hasTwoKinds = tally.nodes().isTwoMode();
    Set<String> columns = new LinkedHashSet<>();
    for (Part part : parts) {
      part.edges.forEach(edge -> columns.addAll(edge.attributes().keySet()));
      for (String identifier :
          hasTwoKinds && !nodes.haveKinds() ? Set.<String>of() : part.nodes.keySet()) {
        String label = nodes.label(part, identifier);
        (nodes.isTarget(label) ? tally.nodes().targets() : tally.nodes().sources()).number(label);
      }
    }
    columns.addAll(defaults.keySet());
    if (hasTwoKinds && !nodes.haveKinds() && !isList) {
      refuseMixedEnds(nodes);
    }
    List<String> times = columns.stream().anyMatch(Part::namesTime) ? List.of() : times();
    if (parts.stream().anyMatch(part -> !part.edges.isEmpty())) {
      Table table =
          new Table(rows(nodes, hasTwoKinds, List.copyOf(columns), times), (char) 0, path);
      TableReader.ofGraph(table, context).readInto(tally);
    } else if (times.isEmpty() || "none".equalsIgnoreCase(context.options().time)) {
      tally.emptySlice(path);
      return;
    }
    for (int index = 0; index < times.size(); index++) {
      if (parts.get(index).edges.isEmpty() && context.options().time == null) {
        keepEmpty(times.get(index), tally);
      }
    }
  }

  /** The time of each graph; none if the file is one slice without a time. */
  private List<String> times() {
    List<String> labels = parts.stream().map(Part::label).toList();
    boolean areTimed =
        !parts.isEmpty() && parts.stream().allMatch(part -> part.timeAttribute() != null);
    if (parts.size() > 1 && !areTimed) {
      context.notes().note("Took each graph of a file as a slice.");
    }
    if (!labels.contains("")
        && (areTimed || (parts.size() > 1 && new HashSet<>(labels).size() == labels.size()))) {
      return labels;
    }
    return parts.size() < 2
        ? List.of()
        : IntStream.rangeClosed(1, parts.size()).mapToObj(Integer::toString).toList();
  }

  /** Only a number or a date tells where among the others an empty slice belongs. */
  private void keepEmpty(String time, Tally tally) {
    if (TimeSamples.isTime(time)) {
      tally.axis().at(Row.of(List.of(time), Row.PLAIN, 0), 0, false);
      context
          .notes()
          .warn("The graph " + Words.quote(time) + " has no edge, and is a slice of zeros.");
    } else {
      context.notes().warn("Dropped the graph " + Words.quote(time) + ", which has no edge.");
    }
  }

  private void refuseMixedEnds(GraphNodes nodes) {
    Map<String, Boolean> areSources = new HashMap<>();
    for (Part part : parts) {
      for (Part.Edge edge : part.edges) {
        for (boolean isSource : List.of(true, false)) {
          String label = nodes.label(part, isSource ? edge.source() : edge.target());
          if (areSources.computeIfAbsent(label, key -> isSource) != isSource) {
            throw context
                .place()
                .errorAt(
                    edge.line(),
                    "the node "
                        + Words.quote(label)
                        + " is both a source and a target; for two modes, give each node the attribute '"
                        + KIND
                        + "', 0 or 1, with edges only between the two");
          }
        }
      }
    }
  }

  private RowSource rows(
      GraphNodes nodes, boolean hasTwoKinds, List<String> columns, List<String> times) {
    List<String> header = new ArrayList<>(List.of("source", "target"));
    for (String column : columns) {
      header.add(
          header.subList(0, 2).contains(Words.plain(column)) ? column + " attribute" : column);
    }
    if (!times.isEmpty()) {
      header.add(Objects.requireNonNullElse(parts.get(0).timeAttribute(), TIME));
    }
    Deque<Row> pending = new ArrayDeque<>(List.of(Row.of(header, Row.PLAIN, 0)));
    return new RowSource() {
      private int part;
      private int next;

      @Override
      public @Nullable Row next() {
        while (pending.isEmpty() && part < parts.size()) {
          Part own = parts.get(part);
          if (next == own.edges.size()) {
            part++;
            next = 0;
            continue;
          }
          Part.Edge edge = own.edges.get(next++);
          List<String> values = values(edge, columns, times.isEmpty() ? null : times.get(part));
          String source = nodes.label(own, edge.source());
          String target = nodes.label(own, edge.target());
          boolean isTurned = nodes.isTarget(source) && (hasTwoKinds || edge.isUndirected());
          pending.add(row(isTurned ? target : source, isTurned ? source : target, values, edge));
          if (edge.isUndirected() && context.options().directed && !source.equals(target)) {
            context.count(Notes.Oddity.BOTH_WAYS);
            pending.add(row(isTurned ? source : target, isTurned ? target : source, values, edge));
          }
        }
        return pending.poll();
      }
    };
  }

  private List<String> values(Part.Edge edge, List<String> columns, @Nullable String time) {
    context.place().line = edge.line();
    List<String> values = new ArrayList<>();
    for (String column : columns) {
      String value = edge.attributes().getOrDefault(column, defaults.get(column));
      if (value == null && column.equalsIgnoreCase(WEIGHT)) {
        context.count(Notes.Oddity.UNWEIGHTED_EDGE);
        value = "1";
      }
      values.add(value == null ? "" : CsvText.trim(value));
    }
    if (time != null) {
      values.add(time);
    }
    return values;
  }

  private static Row row(String from, String to, List<String> values, Part.Edge edge) {
    Row row =
        Row.of(
            List.of(CsvText.guard(from), CsvText.guard(to)), Row.QUOTED, Math.max(1, edge.line()));
    values.forEach(value -> row.append(value, Row.NUMBER));
    return row;
  }
}
