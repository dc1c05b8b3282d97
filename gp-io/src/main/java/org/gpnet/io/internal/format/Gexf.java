package org.gpnet.io.internal.format;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;
import org.gpnet.io.internal.read.Context;
import org.gpnet.io.internal.table.ColumnNames;
import org.gpnet.support.text.Words;
import org.jspecify.annotations.Nullable;

/**
 * Reads GEXF. A dynamic edge gives a row for each dated value of its weight, or else for each of
 * its spells, at the time when that starts.
 */
final class Gexf {
  /** A time, or an interval whose start is wanted, in a list such as {@code <[1, 2]; [4, 5]>}. */
  private static final Pattern INTERVAL_START = Pattern.compile("[\\[(]\\s*([^,\\])]+)");

  private static final Pattern TIMESTAMP = Pattern.compile("([^\\s<>\\[\\],;]+)");

  private final Xml xml;
  private final Graph graph;
  private final Context context;
  private final Map<String, String> titles = new HashMap<>();
  private @Nullable String graphTime;

  Gexf(Xml xml, Graph graph, Context context) {
    this.xml = xml;
    this.graph = graph;
    this.context = context;
  }

  void read() throws XMLStreamException {
    boolean isOfEdges = false;
    while (xml.nextWithin(1)) {
      switch (xml.name()) {
        case "graph" -> graphTime = xml.attribute("timestamp");
        case "attributes" -> isOfEdges = "edge".equals(xml.attribute("class"));
        case "attribute" -> {
          if (isOfEdges) {
            String title = Objects.requireNonNullElse(xml.attribute("title"), xml.required("id"));
            titles.put(
                xml.required("id"), title.equalsIgnoreCase(Graph.WEIGHT) ? Graph.WEIGHT : title);
          }
        }
        case "node" ->
            graph.names.put(
                xml.required("id"), Objects.requireNonNullElse(xml.attribute("label"), ""));
        case "edge" -> readEdge();
        default -> {}
      }
    }
  }

  private void readEdge() throws XMLStreamException {
    Graph.Edge edge =
        new Graph.Edge(
            xml.required("source"),
            xml.required("target"),
            new LinkedHashMap<>(),
            context.place().line);
    String weight = xml.attribute(Graph.WEIGHT);
    if (weight != null) {
      edge.attributes().put(Graph.WEIGHT, weight);
    }
    List<String> spells = starts();
    List<String> listedSpells = new ArrayList<>();
    List<Map<String, String>> dated = new ArrayList<>();
    for (int depth = xml.depth(); xml.nextWithin(depth); ) {
      if (xml.name().equals("spell") || xml.name().equals("slice")) {
        listedSpells.addAll(starts().isEmpty() ? List.of("") : starts());
      } else if (xml.name().equals("attvalue")) {
        String id = xml.attribute("for") == null ? xml.required("id") : xml.required("for");
        String title = titles.getOrDefault(id, id);
        if (starts().isEmpty()) {
          edge.attributes().put(title, xml.required("value"));
        } else if (isCount(title)) {
          dated.add(
              new TreeMap<>(
                  Map.of(
                      Graph.TIME,
                      starts().get(0),
                      title.equals(Graph.TIME) ? Graph.WEIGHT : title,
                      xml.required("value"))));
        }
      }
    }
    spells = listedSpells.isEmpty() ? spells : listedSpells;
    if (!dated.isEmpty() || !spells.isEmpty()) {
      context.notes().note("Counted each interval of a dynamic edge at its start.");
    }
    if (dated.isEmpty()) {
      if (spells.size() > 1 && weight != null) {
        context
            .notes()
            .warn(
                "An edge with one weight and several spells got that weight in each spell; --count none counts the spells.");
      }
      for (String start : spells.isEmpty() && graphTime != null ? List.of(graphTime) : spells) {
        dated.add(Map.of(Graph.TIME, start));
      }
    }
    for (Map<String, String> values : dated.isEmpty() ? List.of(Map.<String, String>of()) : dated) {
      Map<String, String> attributes = new LinkedHashMap<>(edge.attributes());
      attributes.putAll(values);
      graph.edges.add(new Graph.Edge(edge.source(), edge.target(), attributes, edge.line()));
    }
  }

  private boolean isCount(String title) {
    String asked = context.options().count;
    return asked == null
        ? ColumnNames.hintsAtCount(title) || ColumnNames.isCount(title)
        : Words.plain(asked).equals(Words.plain(title));
  }

  /** The times at which the element at hand starts. */
  private List<String> starts() {
    for (String name : List.of("start", "startopen", "timestamp")) {
      String start = xml.attribute(name);
      if (start != null) {
        return List.of(start);
      }
    }
    String intervals = xml.attribute("intervals");
    String list =
        intervals != null ? intervals : Objects.requireNonNullElse(xml.attribute("timestamps"), "");
    return (intervals != null ? INTERVAL_START : TIMESTAMP)
        .matcher(list)
        .results()
        .map(match -> match.group(1).strip())
        .toList();
  }
}
