package org.gpnet.io.internal.tally;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import org.gpnet.io.internal.NaturalOrder;
import org.gpnet.io.internal.read.Context;
import org.gpnet.io.internal.read.NodeLists;
import org.gpnet.io.internal.read.Notes;
import org.gpnet.io.internal.read.Spellings;
import org.gpnet.network.BadInputException;
import org.gpnet.network.Network;
import org.gpnet.support.text.CsvText;
import org.gpnet.support.text.Words;

/** Picks the nodes of the network and their order. */
final class NodeChoice {
  private static final List<String> LIST_SEPARATORS = List.of(";", "|", ",", " ");

  private NodeChoice() {}

  /** Gives the chosen nodes their indices, and returns their labels. */
  static List<String> choose(List<Node> candidates, Set<String> declared, Context context) {
    Map<String, Node> natural = new TreeMap<>(NaturalOrder.INSTANCE);
    for (Node node : candidates) {
      natural.put(node.label, node);
    }
    List<Node> nodes = new ArrayList<>();
    List<String> idle = new ArrayList<>();
    for (String label :
        declared.equals(new HashSet<>(natural.keySet())) ? declared : natural.keySet()) {
      Node node = Objects.requireNonNull(natural.get(label));
      if (node.isListed) {
        nodes.add(node);
      } else {
        idle.add(label);
      }
    }
    if (nodes.isEmpty()) {
      throw new BadInputException("no count joins two different nodes, so there is no network");
    }
    if (!idle.isEmpty()) {
      context
          .notes()
          .note(
              "Dropped "
                  + Words.count(idle.size(), "node")
                  + " without a count to any other: "
                  + Words.some(idle, 5)
                  + ".");
    }
    if (declared.isEmpty()) {
      warnOfLookAlikes(nodes, context.notes());
      warnOfStrays(nodes, context.notes());
      if (context.options().splitNodes == null) {
        warnOfLists(natural.keySet(), context.notes());
      }
    }
    int top = context.options().top;
    if (top > 0 && top < nodes.size()) {
      nodes.retainAll(strongest(nodes, top, context.notes()));
    }
    if (nodes.size() > Network.MAX_NODES) {
      throw new BadInputException(
          "the input has "
              + Words.count(nodes.size(), "node")
              + ", and the limit is "
              + Words.number(Network.MAX_NODES)
              + "; give --top or --groups");
    }
    List<String> labels = new ArrayList<>();
    for (boolean ofTargets : new boolean[] {false, true}) {
      for (Node node : nodes) {
        if (node.isTarget == ofTargets) {
          node.index = labels.size();
          labels.add(node.label);
        }
      }
    }
    return labels;
  }

  private static Set<Node> strongest(List<Node> nodes, int top, Notes notes) {
    List<Node> ranked = new ArrayList<>(nodes);
    ranked.sort((first, second) -> Long.compare(second.strength, first.strength));
    Node last = ranked.get(top - 1);
    Node next = ranked.get(top);
    notes.note(
        "Kept the "
            + Words.number(top)
            + " strongest of "
            + Words.count(nodes.size(), "node")
            + (last.strength == next.strength
                ? "; "
                    + Words.quote(last.label)
                    + " tied with "
                    + Words.quote(next.label)
                    + " and won by its label."
                : "."));
    return new HashSet<>(ranked.subList(0, top));
  }

  /** Warns of labels that are more likely a fault of the file than a node. */
  private static void warnOfStrays(List<Node> nodes, Notes notes) {
    for (Node node : nodes) {
      String label = node.label;
      if (label.equalsIgnoreCase("Total") || label.equalsIgnoreCase("Grand Total")) {
        notes.warn(
            Words.quote(label) + " was read as a node. If its rows are totals, remove them.");
      } else if (Spellings.hasLostDigits(label)) {
        notes.warnOnce(
            "digits",
            "A spreadsheet seems to have cut labels such as "
                + Words.quote(label)
                + " short, which merges different nodes. Save their column as text.");
      } else if (label.indexOf('\n') >= 0
          && label.chars().filter(next -> ",;\t|".indexOf(next) >= 0).count() > 1) {
        notes.warnOnce(
            "quotes",
            "The node "
                + Words.quote(label)
                + " looks like several rows; a stray quote may have joined them.");
      }
    }
  }

  private static void warnOfLists(Set<String> labels, Notes notes) {
    for (String label : labels) {
      for (String separator : LIST_SEPARATORS) {
        if (label.contains(separator)
            && isList(NodeLists.split(label, separator), separator, labels)) {
          notes.warn(
              Words.quote(label)
                  + " was read as one node. If it lists several, give --split-nodes '"
                  + separator
                  + "'.");
          return;
        }
      }
    }
  }

  /** A comma or a space also stands within names, so there every part must look like a node. */
  private static boolean isList(List<String> parts, String separator, Set<String> labels) {
    int nodes = 0;
    int addresses = 0;
    for (String part : parts) {
      nodes += labels.contains(part) ? 1 : 0;
      addresses += part.indexOf('@') > 0 ? 1 : 0;
    }
    return parts.size() > 1
        && (addresses > 1
            || switch (separator) {
              case " " -> false;
              case "," -> nodes == parts.size();
              default -> nodes > 0;
            });
  }

  private static void warnOfLookAlikes(List<Node> nodes, Notes notes) {
    Map<String, String> seen = new HashMap<>();
    String example = "";
    int count = 0;
    for (Node node : nodes) {
      String twin = seen.putIfAbsent(appearance(node.label), node.label);
      if (twin != null && count++ == 0) {
        example = Words.quote(twin) + " and " + Words.quote(node.label);
      }
    }
    if (count > 0) {
      notes.warn(
          "Kept "
              + Words.count(count, "node")
              + " apart from another whose label looks the same, such as "
              + example
              + ". --groups merges nodes.");
    }
  }

  /** The label without case, spaces, the composition of accents, and a last "." or ".0". */
  private static String appearance(String label) {
    StringBuilder appearance = new StringBuilder();
    boolean isAscii = true;
    int end =
        label.endsWith(".0") ? label.length() - 2 : label.length() - (label.endsWith(".") ? 1 : 0);
    for (int place = 0; place < end; place++) {
      char character = label.charAt(place);
      isAscii &= character < 0x80;
      if (!CsvText.isSpace(character) && !Character.isISOControl(character)) {
        appearance.append(Character.toLowerCase(character));
      }
    }
    return isAscii ? appearance.toString() : Normalizer.normalize(appearance, Normalizer.Form.NFKC);
  }
}
