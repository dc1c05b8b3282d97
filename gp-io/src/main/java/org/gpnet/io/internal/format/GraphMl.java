package org.gpnet.io.internal.format;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import javax.xml.stream.XMLStreamException;
import org.gpnet.io.internal.read.Context;
import org.gpnet.support.text.Words;

/** Reads GraphML. Several graphs in one file are its slices. */
final class GraphMl {
  private final Xml xml;
  private final Graph graph;
  private final Context context;
  private final Map<String, String> keys = new HashMap<>();

  /** For each graph at the top, its label and the number of edges before it. */
  private final List<String> graphLabels = new ArrayList<>();

  private final List<Integer> graphStarts = new ArrayList<>();

  GraphMl(Xml xml, Graph graph, Context context) {
    this.xml = xml;
    this.graph = graph;
    this.context = context;
  }

  void read() throws XMLStreamException {
    String node = "";
    int nodeDepth = -1;
    while (xml.nextWithin(1)) {
      switch (xml.name()) {
        case "key" -> readKey();
        case "graph" -> {
          if (xml.depth() == 2) {
            graphLabels.add(Objects.requireNonNullElse(xml.attribute("id"), ""));
            graphStarts.add(graph.edges.size());
          }
        }
        case "node" -> {
          node = xml.required("id");
          nodeDepth = xml.depth();
          graph.names.putIfAbsent(node, "");
        }
        case "data" -> {
          boolean isOfNode = xml.depth() == nodeDepth + 1;
          String key = key();
          String text = xml.text();
          if (isOfNode && (key.equalsIgnoreCase("name") || key.equalsIgnoreCase("label"))) {
            name(node, text, key.equalsIgnoreCase("name"));
          }
        }
        case "edge" -> readEdge();
        case "hyperedge" -> throw context.place().error("a hyperedge is not a pair of nodes");
        default -> {}
      }
    }
    if (graphLabels.size() > 1) {
      labelByGraph();
    }
  }

  private void name(String node, String name, boolean overrules) {
    String known = graph.names.getOrDefault(node, "");
    if (graphLabels.size() > 1 && overrules && !known.isEmpty() && !known.equals(name)) {
      throw context
          .place()
          .error(
              "the identifier "
                  + Words.quote(node)
                  + " names different nodes in different graphs; save each graph in a file of its own");
    }
    if (overrules || known.isEmpty()) {
      graph.names.put(node, name);
    }
  }

  private void readKey() throws XMLStreamException {
    String id = xml.required("id");
    String name = Objects.requireNonNullElse(xml.attribute("attr.name"), id);
    boolean isOfEdges = "edge".equals(xml.attribute("for"));
    keys.put(id, name);
    for (int depth = xml.depth(); xml.nextWithin(depth); ) {
      if (isOfEdges && xml.name().equals("default")) {
        graph.defaults.put(name, xml.text());
      }
    }
  }

  private void readEdge() throws XMLStreamException {
    Graph.Edge edge =
        new Graph.Edge(
            xml.required("source"),
            xml.required("target"),
            new LinkedHashMap<>(2),
            context.place().line);
    for (int depth = xml.depth(); xml.nextWithin(depth); ) {
      if (xml.name().equals("data")) {
        edge.attributes().put(key(), xml.text());
      }
    }
    graph.edges.add(edge);
  }

  private String key() {
    return keys.getOrDefault(xml.required("key"), xml.required("key"));
  }

  private void labelByGraph() {
    boolean hasLabels =
        !graphLabels.contains("") && new HashSet<>(graphLabels).size() == graphLabels.size();
    graphStarts.add(graph.edges.size());
    for (int index = 0; index < graphLabels.size(); index++) {
      String label = hasLabels ? graphLabels.get(index) : Integer.toString(index + 1);
      List<Graph.Edge> edges =
          graph.edges.subList(graphStarts.get(index), graphStarts.get(index + 1));
      if (edges.isEmpty()) {
        context.notes().warn("Dropped the graph " + Words.quote(label) + ", which has no edge.");
      }
      for (Graph.Edge edge : edges) {
        edge.attributes().putIfAbsent(Graph.TIME, label);
      }
    }
  }
}
