package org.gpnet.io.internal.graph;

import java.io.IOException;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import org.gpnet.io.internal.read.Context;
import org.gpnet.io.internal.read.Xml;

/** Reads GraphML. A graph within a node belongs to the graph around it. */
final class GraphMl {
  private final Xml xml;
  private final Graph graph;
  private final Context context;
  private final Map<String, String> keys = new HashMap<>();
  private final Map<String, String> nodeDefaults = new HashMap<>();

  /** By depth: what takes the data of the open element, and whether its edges are undirected. */
  private final Map<Integer, Map<String, String>> owners = new HashMap<>();

  private final BitSet undirected = new BitSet();
  private Part part = new Part();

  GraphMl(Xml xml, Graph graph, Context context) {
    this.xml = xml;
    this.graph = graph;
    this.context = context;
  }

  void read() throws IOException {
    while (xml.nextWithin(1)) {
      int depth = xml.depth();
      owners.remove(depth);
      switch (xml.name()) {
        case "key" -> readKey();
        case "graph" -> {
          undirected.set(depth, xml.attribute("edgedefault", "").equals("undirected"));
          if (depth == 2) {
            part = graph.begin();
            part.attributes.put("id", xml.attribute("id", ""));
            owners.put(depth, part.attributes);
          }
        }
        case "node" -> {
          Map<String, String> node = part.node(xml.required("id"));
          node.putAll(nodeDefaults);
          owners.put(depth, node);
        }
        case "edge" -> {
          String directed = xml.attribute("directed");
          boolean isUndirected =
              directed == null
                  ? undirected.get(depth - 1)
                  : directed.equals("false") || directed.equals("0");
          Map<String, String> attributes = new LinkedHashMap<>(2);
          part.edges.add(
              new Part.Edge(
                  xml.required("source"),
                  xml.required("target"),
                  isUndirected,
                  attributes,
                  context.place().line));
          owners.put(depth, attributes);
        }
        case "data" -> {
          String key = xml.required("key");
          owners
              .getOrDefault(depth - 1, new HashMap<>())
              .put(keys.getOrDefault(key, key), xml.text());
        }
        case "hyperedge" -> throw context.place().error("a hyperedge is not a pair of nodes");
        case "locator" ->
            throw context
                .place()
                .error("the graph lies in another file, which is not opened; give that file");
        default -> {}
      }
    }
  }

  private void readKey() throws IOException {
    String name = xml.attribute("attr.name", xml.required("id"));
    String domain = xml.attribute("for", "all");
    keys.put(xml.required("id"), name);
    for (int depth = xml.depth(); xml.nextWithin(depth); ) {
      if (xml.name().equals("default")) {
        String value = xml.text();
        if (domain.equals("edge") || domain.equals("all")) {
          graph.defaults.put(name, value);
        }
        if (domain.equals("node") || domain.equals("all")) {
          nodeDefaults.put(name, value);
        }
      }
    }
  }
}
