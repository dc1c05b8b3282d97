package org.gpnet.io.internal.graph;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.gpnet.io.internal.read.Context;
import org.gpnet.io.internal.read.Notes;
import org.gpnet.io.internal.read.Xml;
import org.gpnet.io.internal.table.ColumnNames;
import org.gpnet.io.internal.table.CountText;
import org.gpnet.support.text.Words;
import org.jspecify.annotations.Nullable;

/**
 * Reads GEXF. A dynamic edge gives a row for each dated value of its weight, or else for each of
 * its spells, at the time when that starts. What has no start begins with the file's first time.
 */
final class Gexf {
  /** Stands for the start of an interval that has none. */
  private static final String OPEN = "";

  /** An interval in a list such as {@code <[1, 2]; [4, 5]>}. */
  private static final Pattern INTERVAL = Pattern.compile("[\\[(]\\s*([^,\\])]*)(?:,([^,\\])]*))?");

  private static final Pattern TIMESTAMP = Pattern.compile("[^\\s<>\\[\\],;]+");
  private static final Pattern INFINITY = Pattern.compile("(?i)[-+]?inf(inity)?");

  private final Xml xml;
  private final Graph graph;
  private final Context context;
  private final Map<String, String> edgeTitles = new HashMap<>();
  private final Map<String, String> nodeTitles = new HashMap<>();
  private final Map<String, String> nodeDefaults = new HashMap<>();
  private Part part = new Part();
  private String defaultType = "";
  private @Nullable String firstTime;

  Gexf(Xml xml, Graph graph, Context context) {
    this.xml = xml;
    this.graph = graph;
    this.context = context;
  }

  void read() throws IOException {
    List<Part> parts = new ArrayList<>();
    Map<String, String> node = new HashMap<>();
    while (xml.nextWithin(1)) {
      switch (xml.name()) {
        case "graph" -> parts.add(readGraph());
        case "attributes" -> readAttributes();
        case "node" -> {
          node = part.node(xml.required("id"));
          node.putAll(nodeDefaults);
          node.put("label", xml.attribute("label", ""));
        }
        case "attvalue" -> {
          String title = title(nodeTitles);
          if (!title.equalsIgnoreCase("name") && !title.equalsIgnoreCase("label")) {
            node.put(title, xml.attribute("value", ""));
          }
        }
        case "edge" -> readEdge();
        default -> {}
      }
    }
    parts.forEach(this::closeStarts);
  }

  private Part readGraph() {
    part = graph.begin();
    defaultType = xml.attribute("defaultedgetype", "undirected");
    List<String> starts = starts();
    boolean isSlice =
        xml.attribute("mode", "").equals("slice") || xml.attribute("timestamp") != null;
    if (isSlice && !starts.isEmpty() && firstTime != null) {
      part.attributes.put(Graph.TIME, starts.get(0).equals(OPEN) ? firstTime : starts.get(0));
    }
    return part;
  }

  private void readAttributes() throws IOException {
    String kind = xml.attribute("class", "node");
    String title = "";
    for (int depth = xml.depth(); xml.nextWithin(depth); ) {
      if (xml.name().equals("attribute")) {
        title = xml.attribute("title", xml.required("id"));
        title = title.equalsIgnoreCase(Graph.WEIGHT) ? Graph.WEIGHT : title;
        (kind.equals("edge") ? edgeTitles : nodeTitles).put(xml.required("id"), title);
      } else if (xml.name().equals("default")) {
        (kind.equals("edge") ? graph.defaults : nodeDefaults).put(title, xml.text());
      }
    }
  }

  private void readEdge() throws IOException {
    String source = xml.required("source");
    String target = xml.required("target");
    boolean isUndirected = !xml.attribute("type", defaultType).equals("directed");
    long line = context.place().line;
    Map<String, String> fixed = new LinkedHashMap<>();
    String weight = xml.attribute(Graph.WEIGHT);
    if (weight != null) {
      fixed.put(Graph.WEIGHT, weight);
    }
    List<String> spells = starts();
    List<String> listed = new ArrayList<>();
    List<Map<String, String>> dated = new ArrayList<>();
    for (int depth = xml.depth(); xml.nextWithin(depth); ) {
      List<String> starts = starts();
      if (xml.name().equals("spell") || xml.name().equals("slice")) {
        listed.addAll(starts.isEmpty() ? List.of(OPEN) : starts);
      } else if (xml.name().equals("attvalue")) {
        String title = title(edgeTitles);
        if (starts.isEmpty()) {
          fixed.put(title, xml.required("value"));
        } else if (isCount(title)) {
          String start =
              starts.get(0).equals(OPEN) && !spells.isEmpty() ? spells.get(0) : starts.get(0);
          dated.add(
              new TreeMap<>(
                  Map.of(
                      Graph.TIME,
                      start,
                      title.equals(Graph.TIME) ? Graph.WEIGHT : title,
                      xml.required("value"))));
        } else {
          context
              .notes()
              .note(
                  "Did not use the values of "
                      + Words.quote(title)
                      + " over time; --count makes them the counts.");
        }
      }
    }
    spells = listed.isEmpty() ? spells : listed;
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
      spells.forEach(start -> dated.add(Map.of(Graph.TIME, start)));
    }
    for (Map<String, String> values : dated.isEmpty() ? List.of(Map.<String, String>of()) : dated) {
      Map<String, String> attributes = new LinkedHashMap<>(fixed);
      attributes.putAll(values);
      part.edges.add(new Part.Edge(source, target, isUndirected, attributes, line));
    }
  }

  /** Beside edges with times, one without any is there from the start. */
  private void closeStarts(Part closed) {
    if (firstTime == null
        || closed.edges.stream().noneMatch(edge -> edge.attributes().containsKey(Graph.TIME))) {
      return;
    }
    for (Part.Edge edge : closed.edges) {
      if (edge.attributes().getOrDefault(Graph.TIME, OPEN).equals(OPEN)) {
        edge.attributes().put(Graph.TIME, firstTime);
        context.place().line = edge.line();
        context.count(Notes.Oddity.OPEN_START);
      }
    }
  }

  private String title(Map<String, String> titles) {
    String id = xml.attribute("for") == null ? xml.required("id") : xml.required("for");
    return titles.getOrDefault(id, id);
  }

  private boolean isCount(String title) {
    String asked = context.options().count;
    return asked == null
        ? ColumnNames.hintsAtCount(title) || ColumnNames.isCount(title)
        : Words.plain(asked).equals(Words.plain(title));
  }

  /** The times at which the element at hand starts; none if it says nothing of time. */
  private List<String> starts() {
    String start =
        xml.attribute("start", xml.attribute("startopen", xml.attribute("timestamp", "")));
    String end = xml.attribute("end", xml.attribute("endopen", ""));
    if (!start.isEmpty() || !end.isEmpty()) {
      seen(end);
      return List.of(seen(start));
    }
    List<String> starts = new ArrayList<>();
    for (Matcher interval =
            INTERVAL.matcher(xml.attribute("intervals", xml.attribute("interval", "")));
        interval.find(); ) {
      starts.add(seen(interval.group(1)));
      seen(Objects.requireNonNullElse(interval.group(2), ""));
    }
    TIMESTAMP
        .matcher(xml.attribute("timestamps", ""))
        .results()
        .forEach(time -> starts.add(seen(time.group())));
    return starts;
  }

  /** The time, or {@link #OPEN} if it is none. It keeps the first of all times. */
  private String seen(String text) {
    String time = text.strip();
    if (time.isEmpty() || INFINITY.matcher(time).matches()) {
      return OPEN;
    }
    firstTime = firstTime == null || isBefore(time, firstTime) ? time : firstTime;
    return time;
  }

  /** The format's times are numbers, or else ISO dates, which sort as text. */
  private static boolean isBefore(String time, String other) {
    double number = CountText.decimal(time);
    return number == CountText.NO_NUMBER
        ? time.compareTo(other) < 0
        : number < CountText.decimal(other);
  }
}
