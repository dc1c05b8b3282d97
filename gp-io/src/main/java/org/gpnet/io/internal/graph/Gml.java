package org.gpnet.io.internal.graph;

import java.io.EOFException;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.gpnet.io.internal.read.Context;
import org.gpnet.io.internal.read.Limits;
import org.gpnet.io.internal.read.TextLines;
import org.gpnet.io.internal.table.ColumnNames;
import org.gpnet.support.text.Words;

/** Reads GML: keys with values, and lists of more of them in square brackets. */
final class Gml {
  private static final Pattern TOKEN =
      Pattern.compile("\"[^\"]*\"|[\\[\\]]|#.*|[^\\s\\[\\]\"]+|\"");
  private static final Pattern ENTITY =
      Pattern.compile("&(#\\d{1,6}|#x\\p{XDigit}{1,5}|amp|quot|lt|gt);");

  private final TextLines lines;
  private final Graph graph;
  private final Context context;
  private final Deque<String> tokens = new ArrayDeque<>();

  Gml(TextLines lines, Graph graph, Context context) {
    this.lines = lines;
    this.graph = graph;
    this.context = context;
  }

  void read() throws IOException {
    while (hasNext()) {
      String key = next();
      if (next().equals("[")) {
        if (key.equals("graph")) {
          readGraph(graph.begin());
        } else {
          readList();
        }
      }
    }
  }

  private void readGraph(Part part) throws IOException {
    for (String key = next(); !key.equals("]"); key = next()) {
      String value = next();
      long line = context.place().line;
      if (!value.equals("[")) {
        part.attributes.put(key, text(value));
        continue;
      }
      Map<String, String> list = readList();
      if (key.equals("node")) {
        part.node(take(list, "id", line)).putAll(list);
      } else if (key.equals("edge")) {
        // Newman's much used files call the weight so.
        if (list.containsKey("value") && list.keySet().stream().noneMatch(ColumnNames::isCount)) {
          list.put(Graph.WEIGHT, list.remove("value"));
        }
        part.edges.add(
            new Part.Edge(
                take(list, "source", line), take(list, "target", line), false, list, line));
      }
    }
    if (!part.attributes.getOrDefault("directed", "0").equals("1")) {
      part.edges.replaceAll(
          edge ->
              new Part.Edge(edge.source(), edge.target(), true, edge.attributes(), edge.line()));
    }
  }

  /** The values up to the closing bracket, without the lists within, which say how to draw. */
  private Map<String, String> readList() throws IOException {
    Map<String, String> values = new LinkedHashMap<>();
    for (int depth = 1; depth > 0; ) {
      String key = next();
      String value = key.equals("]") ? "" : next();
      if (key.equals("]") || value.equals("[")) {
        depth += key.equals("]") ? -1 : 1;
      } else if (value.equals("]")) {
        throw context.place().error("the key " + Words.quote(key) + " has no value");
      } else if (depth == 1 && values.put(key, text(value)) != null && ColumnNames.isCount(key)) {
        throw context
            .place()
            .error(
                "the edge has several values of " + Words.quote(key) + "; give each its own edge");
      }
    }
    return values;
  }

  private String take(Map<String, String> list, String key, long line) {
    String value = list.remove(key);
    if (value == null) {
      throw context.place().errorAt(line, "the node or edge lacks its '" + key + "'");
    }
    return value;
  }

  private static String text(String token) {
    return ENTITY
        .matcher(TextLines.unquoted(token))
        .replaceAll(entity -> Matcher.quoteReplacement(character(entity.group(1))));
  }

  private static String character(String entity) {
    return switch (entity) {
      case "amp" -> "&";
      case "quot" -> "\"";
      case "lt" -> "<";
      case "gt" -> ">";
      default ->
          Character.toString(
              entity.startsWith("#x")
                  ? Integer.parseInt(entity.substring(2), 16)
                  : Integer.parseInt(entity.substring(1)));
    };
  }

  private String next() throws IOException {
    if (!hasNext()) {
      throw new EOFException();
    }
    return tokens.remove();
  }

  private boolean hasNext() throws IOException {
    String open = "";
    while (tokens.isEmpty() || !open.isEmpty()) {
      String line = lines.next();
      if (line == null || open.length() > Limits.LINE_BYTES >> 8) {
        if (!open.isEmpty()) {
          throw context.place().error("a quote is not closed");
        }
        return false;
      }
      String text = open + line;
      open = "";
      for (Matcher token = TOKEN.matcher(text); open.isEmpty() && token.find(); ) {
        if (token.group().equals("\"")) {
          open = text.substring(token.start()) + " ";
        } else if (!token.group().startsWith("#")) {
          tokens.add(token.group());
        }
      }
    }
    return true;
  }
}
