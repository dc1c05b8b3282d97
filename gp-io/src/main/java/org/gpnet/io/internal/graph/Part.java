package org.gpnet.io.internal.graph;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.gpnet.io.internal.table.ColumnNames;
import org.jspecify.annotations.Nullable;

/** One of the graphs in a file. Its identifiers are its own. */
final class Part {
  /** An edge, or one spell of an edge, with its attributes by name. */
  record Edge(
      String source,
      String target,
      boolean isUndirected,
      Map<String, String> attributes,
      long line) {}

  /** The attributes of each node, by its identifier. */
  final Map<String, Map<String, String>> nodes = new LinkedHashMap<>();

  final List<Edge> edges = new ArrayList<>();
  final Map<String, String> attributes = new LinkedHashMap<>();

  /** The attributes of a node, which is added if it is new. */
  Map<String, String> node(String identifier) {
    return nodes.computeIfAbsent(identifier, key -> new TreeMap<>(String.CASE_INSENSITIVE_ORDER));
  }

  /** The attribute that says when the graph holds, if any. */
  @Nullable String timeAttribute() {
    return attributes.keySet().stream().filter(Part::namesTime).findFirst().orElse(null);
  }

  /** What may label it as a slice; empty if nothing does. */
  String label() {
    String time = timeAttribute();
    return first(attributes, time == null ? List.of("name", "label", "id") : List.of(time));
  }

  static boolean namesTime(String attribute) {
    return ColumnNames.isTime(attribute) || ColumnNames.isLesserTime(attribute);
  }

  /** The first of these attributes that has a value; otherwise empty. */
  static String first(Map<String, String> attributes, List<String> names) {
    return names.stream()
        .map(name -> attributes.getOrDefault(name, ""))
        .filter(value -> !value.isEmpty())
        .findFirst()
        .orElse("");
  }
}
