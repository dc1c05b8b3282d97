package org.gpnet.io.internal.graph;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.gpnet.io.internal.read.Context;
import org.gpnet.io.internal.read.Spellings;
import org.gpnet.support.text.Words;

/** Gives the nodes of a file's graphs their labels, and in a two-mode network their kinds. */
final class GraphNodes {
  private static final List<String> NAMES = List.of("name", "label");

  /** Where networkx and igraph keep the kind of a node. */
  private static final List<String> KINDS = List.of(Graph.KIND, "type");

  private final boolean usesNames;

  /** The labels of the nodes of the second kind; none unless every node has a kind. */
  private final Set<String> targets = new HashSet<>();

  GraphNodes(List<Part> parts, Context context) {
    boolean hasNames = false;
    boolean areOwn = true;
    String clash = null;
    Map<String, Map<String, String>> earlier = new HashMap<>();
    for (Part part : parts) {
      // A later graph may use a node of an earlier one without describing it again.
      for (Part.Edge edge : part.edges) {
        for (String end : List.of(edge.source(), edge.target())) {
          if (earlier.containsKey(end)) {
            part.node(end);
          }
        }
      }
      Set<String> names = new HashSet<>();
      for (Map.Entry<String, Map<String, String>> node : part.nodes.entrySet()) {
        Map<String, String> before = earlier.getOrDefault(node.getKey(), node.getValue());
        if (name(node.getValue()).isEmpty()) {
          Map.copyOf(before).forEach(node.getValue()::putIfAbsent);
        }
        String name = name(node.getValue());
        clash = name.equals(name(before)) || name(before).isEmpty() ? clash : node.getKey();
        earlier.put(node.getKey(), node.getValue());
        hasNames |= !name.isEmpty();
        areOwn &= !name.isEmpty() && names.add(name);
      }
    }
    // Tools that number their nodes afresh in each graph keep the true labels as names.
    usesNames = hasNames && areOwn;
    if (!usesNames && clash != null) {
      throw context
          .place()
          .errorAt(
              0,
              "the identifier "
                  + Words.quote(clash)
                  + " names different nodes in different graphs, and not every node has a name of its own");
    }
    if (!usesNames && hasNames) {
      context
          .notes()
          .warnOnce(
              "names",
              context.place().name()
                  + ": not every node has a name of its own, so the identifiers label the nodes.");
    }
    findKinds(parts);
  }

  String label(Part part, String identifier) {
    String name = usesNames ? name(part.nodes.getOrDefault(identifier, Map.of())) : "";
    return name.isEmpty() ? identifier : name;
  }

  /** Whether the nodes say of which of two kinds they are, and all edges join the kinds. */
  boolean haveKinds() {
    return !targets.isEmpty();
  }

  boolean isTarget(String label) {
    return targets.contains(label);
  }

  private void findKinds(List<Part> parts) {
    boolean fit = true;
    for (Part part : parts) {
      for (Map.Entry<String, Map<String, String>> node : part.nodes.entrySet()) {
        String kind =
            Spellings.plainNumber(Part.first(node.getValue(), KINDS)).toLowerCase(Locale.ROOT);
        if (kind.equals("1") || kind.equals("true")) {
          targets.add(label(part, node.getKey()));
        } else {
          fit &= kind.equals("0") || kind.equals("false");
        }
      }
      for (Part.Edge edge : part.edges) {
        fit &= isTarget(label(part, edge.source())) != isTarget(label(part, edge.target()));
      }
    }
    if (!fit) {
      targets.clear();
    }
  }

  private static String name(Map<String, String> node) {
    return Part.first(node, NAMES);
  }
}
