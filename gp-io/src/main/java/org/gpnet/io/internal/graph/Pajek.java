package org.gpnet.io.internal.graph;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.gpnet.io.internal.read.Context;
import org.gpnet.io.internal.read.Limits;
import org.gpnet.io.internal.read.TextLines;
import org.gpnet.io.internal.table.CountText;
import org.gpnet.support.text.Words;

/**
 * Reads Pajek's .net and .paj files. Several networks or relations are slices, and a line with
 * times such as [1-3,7] has its weight at each of them.
 */
final class Pajek {
  private static final Pattern TIMES = Pattern.compile("\\[([-\\d*, ]+)]$");
  private static final Pattern SPAN = Pattern.compile("(\\d{1,9})(?:-(\\d{1,9}|\\*))?");

  private static final Pattern NUMBER = Pattern.compile("\\d{1,9}");

  /** What may stand where a weight is left out: the times, or a key on how to draw the line. */
  private static final Pattern NO_WEIGHT = Pattern.compile("\\[.*|[a-z]{1,4}\\d?(?<!nan|inf)");

  /** A line whose times are yet to be spelt out. */
  private record Timed(Part part, Part.Edge edge, String times) {}

  private final TextLines lines;
  private final Graph graph;
  private final Context context;
  private final List<Timed> timed = new ArrayList<>();
  private int lastTime;

  // The network at hand.
  private final Map<String, Part> relations = new HashMap<>();
  private Part vertices = new Part();
  private String name = "";
  private int size;
  private int firstKind;

  // The section at hand.
  private String section = "";
  private String relation = "";
  private long cell;

  Pajek(TextLines lines, Graph graph, Context context) {
    this.lines = lines;
    this.graph = graph;
    this.context = context;
  }

  void read() throws IOException {
    for (List<String> words = lines.nextWords(); words != null; words = lines.nextWords()) {
      if (words.get(0).startsWith("*")) {
        endSection();
        begin(words.get(0).substring(1).toLowerCase(Locale.ROOT), words.subList(1, words.size()));
      } else if (!words.get(0).startsWith("/*") && !words.get(0).startsWith("#")) {
        readLine(words);
      }
    }
    endSection();
    timed.forEach(this::spellOut);
  }

  private void begin(String keyword, List<String> rest) {
    switch (keyword) {
      case "network" -> name = String.join(" ", rest);
      case "vertices" -> {
        if (section.equals("other")) {
          return;
        }
        size = lines.index(rest.isEmpty() ? "" : rest.get(0), Limits.NODE_LABELS) + 1;
        firstKind =
            rest.size() > 1 && Words.position(rest.get(1)) > 0
                ? lines.index(rest.get(1), size - 1) + 1
                : 0;
        graph.isTwoMode |= firstKind > 0;
        relations.clear();
        vertices = new Part();
        for (int node = 0; node < size; node++) {
          Map<String, String> attributes = vertices.node(Integer.toString(node + 1));
          if (firstKind > 0) {
            attributes.put(Graph.KIND, node < firstKind ? "0" : "1");
          }
        }
      }
      case "arcs", "edges", "arcslist", "edgeslist", "matrix" -> {
        if (size == 0) {
          throw context.place().error("the lines come before *Vertices");
        }
        relation = !rest.isEmpty() && rest.get(0).startsWith(":") ? rest.get(0).substring(1) : "";
        if (!relation.isEmpty()) {
          part(relation).attributes.put("name", rest.get(rest.size() - 1).replaceFirst("^:", ""));
        }
      }
      case "partition", "vector", "permutation", "cluster", "hierarchy" -> {
        section = "other";
        return;
      }
      default ->
          throw context
              .place()
              .error(
                  "the section "
                      + Words.quote("*" + keyword)
                      + " cannot be read; have Pajek save the network with *Arcs and *Edges");
    }
    section = keyword;
    cell = 0;
  }

  private void endSection() {
    if (section.equals("matrix") && cell != (long) rows() * (size - firstKind)) {
      throw context
          .place()
          .error(
              "the matrix has "
                  + Words.count(cell, "value")
                  + ", not "
                  + rows()
                  + " by "
                  + (size - firstKind));
    }
  }

  private int rows() {
    return firstKind > 0 ? firstKind : size;
  }

  private void readLine(List<String> all) {
    boolean namesRelation = all.get(0).endsWith(":") && all.size() > 1;
    String own = namesRelation ? all.get(0).substring(0, all.get(0).length() - 1) : relation;
    List<String> words = all.subList(namesRelation ? 1 : 0, all.size());
    Matcher times = TIMES.matcher(String.join(" ", words));
    String when = times.find() ? times.group(1) : "";
    for (Matcher number = NUMBER.matcher(when); number.find(); ) {
      lastTime = Math.max(lastTime, Integer.parseInt(number.group()));
    }
    switch (section) {
      case "vertices" ->
          vertices
              .node(vertex(words.get(0)))
              .put("label", words.size() > 1 && !words.get(1).startsWith("[") ? words.get(1) : "");
      case "arcs", "edges" -> {
        boolean hasWeight = words.size() > 2 && !NO_WEIGHT.matcher(words.get(2)).matches();
        add(
            own,
            words.get(0),
            words.size() > 1 ? words.get(1) : "",
            hasWeight ? words.get(2) : "1",
            when);
      }
      case "arcslist", "edgeslist" ->
          words.subList(1, words.size()).forEach(target -> add(own, words.get(0), target, "1", ""));
      case "matrix" -> {
        for (String value : words) {
          long row = cell / (size - firstKind);
          long column = firstKind + cell++ % (size - firstKind);
          if (CountText.decimal(value) != 0) {
            add(own, Long.toString(row + 1), Long.toString(column + 1), value, "");
          }
        }
      }
      default -> {}
    }
  }

  private void add(String own, String source, String target, String weight, String when) {
    Part.Edge edge =
        new Part.Edge(
            vertex(source),
            vertex(target),
            section.startsWith("edges"),
            Map.of(Graph.WEIGHT, weight),
            context.place().line);
    if (when.isEmpty()) {
      part(own).edges.add(edge);
    } else {
      timed.add(new Timed(part(own), edge, when));
    }
  }

  private void spellOut(Timed line) {
    Part.Edge edge = line.edge;
    for (String text : line.times.replace(" ", "").split(",", -1)) {
      Matcher span = SPAN.matcher(text);
      int first = span.matches() ? Integer.parseInt(span.group(1)) : -1;
      int last =
          first < 0 || span.group(2) == null
              ? first
              : span.group(2).equals("*") ? lastTime : Integer.parseInt(span.group(2));
      if (first < 0 || last < first || last - first >= Limits.SLICES) {
        throw context
            .place()
            .errorAt(
                edge.line(),
                Words.quote(text)
                    + " is not a time or a span of at most "
                    + Words.count(Limits.SLICES, "time"));
      }
      for (int time = first; time <= last; time++) {
        Map<String, String> attributes = new TreeMap<>(edge.attributes());
        attributes.put(Graph.TIME, Integer.toString(time));
        line.part.edges.add(
            new Part.Edge(
                edge.source(), edge.target(), edge.isUndirected(), attributes, edge.line()));
      }
    }
  }

  private Part part(String own) {
    return relations.computeIfAbsent(
        own,
        key -> {
          Part part = graph.begin();
          part.nodes.putAll(vertices.nodes);
          part.attributes.put("name", key.isEmpty() ? name : key);
          return part;
        });
  }

  private String vertex(String number) {

    return Integer.toString(lines.index(number, size) + 1);
  }
}
