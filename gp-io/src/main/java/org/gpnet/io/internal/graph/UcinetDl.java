package org.gpnet.io.internal.graph;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.gpnet.io.internal.read.Context;
import org.gpnet.io.internal.read.Limits;
import org.gpnet.io.internal.read.TextLines;
import org.gpnet.io.internal.table.CountText;
import org.gpnet.support.text.Words;

/** Reads UCINET's DL format: matrices, edge lists and node lists. Several matrices are slices. */
final class UcinetDl {
  private static final Pattern TOKEN = Pattern.compile("\"[^\"]*\"|[^\\s,\"]+");
  private static final Pattern LABELS =
      Pattern.compile("(?i)\\b(?:(row|col|matrix|level)(?:umn)?\\s+)?labels\\s*(:|embedded\\s*:?)");
  private static final Pattern DATA = Pattern.compile("(?i)\\bdata\\s*:|^data$");

  /** UCINET writes a missing value as a number past this. */
  private static final double MISSING = 1e37;

  /** The nodes of the rows, or of the columns. */
  private final class Side {
    final int size;
    final String prefix;
    final List<String> labels;
    final Map<String, Integer> places = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);

    Side(int size, String prefix, List<String> listed) {
      this.size = size;
      this.prefix = prefix;
      this.labels = new ArrayList<>(listed);
      if (!listed.isEmpty() && listed.size() != size) {
        throw context
            .place()
            .error(
                "there are "
                    + Words.count(listed.size(), "label")
                    + " for "
                    + Words.count(size, "node"));
      }
      listed.forEach(label -> places.putIfAbsent(label, places.size()));
    }

    /** The place of a node that the data name by its label, or else by its number. */
    int place(String word, boolean isLabel) {
      if (!isLabel) {
        return lines.index(word, size);
      }
      if (!places.containsKey(word)) {
        if (labels.size() == size) {
          throw context
              .place()
              .error(
                  Words.quote(word)
                      + " is one more than the "
                      + Words.count(size, "node")
                      + " of the header");
        }
        places.put(word, labels.size());
        labels.add(word);
      }
      return Objects.requireNonNull(places.get(word));
    }

    String identifier(int place) {
      return prefix + (place + 1);
    }

    void describe(Part part, String kind) {
      for (int place = 0; place < (labels.isEmpty() ? size : labels.size()); place++) {
        Map<String, String> node = part.node(identifier(place));
        node.put("label", labels.isEmpty() ? identifier(place) : labels.get(place));
        node.put(Graph.KIND, kind);
      }
    }
  }

  private final TextLines lines;
  private final Graph graph;
  private final Context context;
  private final Deque<String> pending = new ArrayDeque<>();

  /** The lists of labels by what they are of, and what the data label themselves. */
  private final Map<String, List<String>> labels = new HashMap<>();

  private final Set<String> embedded = new HashSet<>();
  private String settings = "";

  UcinetDl(TextLines lines, Graph graph, Context context) {
    this.lines = lines;
    this.graph = graph;
    this.context = context;
  }

  void read() throws IOException {
    readHeader();
    String format =
        setting("format", "fullmatrix")
            .replaceFirst("^fm$", "fullmatrix")
            .replaceFirst("^el", "edgelist")
            .replaceFirst("^nl", "nodelist");
    int rowCount = lines.index(setting("nr", setting("n", "")), Limits.NODE_LABELS) + 1;
    int columnCount = lines.index(setting("nc", setting("n", "")), Limits.NODE_LABELS) + 1;
    List<String> down = labels.getOrDefault("row", labels.getOrDefault("", List.of()));
    List<String> across = labels.getOrDefault("col", down);
    graph.isTwoMode =
        context.options().twoMode
            || rowCount != columnCount
            || format.endsWith("2")
            || (!down.isEmpty() && !down.equals(across));
    Side rows =
        new Side(
            rowCount,
            graph.isTwoMode ? "row:" : "",
            graph.isTwoMode || !down.isEmpty() ? down : across);
    Side columns =
        graph.isTwoMode
            ? new Side(columnCount, "column:", labels.getOrDefault("col", List.of()))
            : rows;
    List<String> names = labels.getOrDefault("matrix", labels.getOrDefault("level", List.of()));
    List<Part> parts = new ArrayList<>();
    for (int left = lines.index(setting("nm", "1"), Limits.SLICES); left >= 0; left--) {
      Part part = graph.begin();
      part.attributes.put("name", parts.size() < names.size() ? names.get(parts.size()) : "");
      parts.add(part);
      switch (format) {
        case "fullmatrix", "upperhalf", "lowerhalf" -> readMatrix(part, format, rows, columns);
        case "edgelist", "edgelist1", "edgelist2", "nodelist", "nodelist1", "nodelist2" ->
            readList(part, format.startsWith("edge"), rows, columns);
        default ->
            throw context
                .place()
                .error(
                    "the format "
                        + Words.quote(format)
                        + " cannot be read; have UCINET export a full matrix or an edge list");
      }
    }
    if (fill()) {
      throw context.place().error("there are more data than the header declares");
    }
    for (Part part : parts) {
      columns.describe(part, "1");
      rows.describe(part, "0");
    }
  }

  private void readHeader() throws IOException {
    StringBuilder header = new StringBuilder();
    while (true) {
      String line = lines.next();
      if (line == null) {
        throw context.place().error("the header does not end with DATA:");
      }
      Matcher data = DATA.matcher(line);
      if (data.find()) {
        header.append(line, 0, data.start());
        pending.addAll(tokens(line.substring(data.end())));
        break;
      }
      header.append(line).append('\n');
    }
    StringBuilder rest = new StringBuilder();
    String list = null;
    int start = 0;
    for (Matcher keyword = LABELS.matcher(header); ; start = keyword.end()) {
      boolean isFound = keyword.find();
      String text = header.substring(start, isFound ? keyword.start() : header.length());
      // Settings may also follow a list of labels.
      String[] halves =
          list == null
              ? new String[] {"", text}
              : text.split("(?i)(?=\\b(format|diagonal|nm)\\s*=)", 2);
      if (list != null) {
        labels.put(list, tokens(halves[0]));
      }
      rest.append(' ').append(halves.length > 1 ? halves[1] : "");
      if (!isFound) {
        break;
      }
      list = Objects.requireNonNullElse(keyword.group(1), "").toLowerCase(Locale.ROOT);
      if (!keyword.group(2).equals(":")) {
        embedded.addAll(list.isEmpty() ? List.of("row", "col") : List.of(list));
        list = null;
      }
    }
    settings = rest.toString().toLowerCase(Locale.ROOT);
  }

  private String setting(String name, String otherwise) {
    Matcher value = Pattern.compile("\\b" + name + "[\\s=]+(\\w+)").matcher(settings);
    return value.find() ? value.group(1) : otherwise;
  }

  private void readMatrix(Part part, String format, Side rows, Side columns) throws IOException {
    boolean hasDiagonal = !setting("diagonal", "present").matches("absent|no");
    int[] places = new int[columns.size];
    for (int column = 0; column < places.length; column++) {
      places[column] = embedded.contains("col") ? columns.place(next(), true) : column;
    }
    for (int row = 0; row < rows.size; row++) {
      int source = embedded.contains("row") ? rows.place(next(), true) : row;
      int last = format.equals("lowerhalf") ? Math.min(row, places.length - 1) : places.length - 1;
      for (int column = format.equals("upperhalf") ? row : 0; column <= last; column++) {
        String value = row != column || hasDiagonal ? next() : "0";
        if (CountText.decimal(value) != 0) {
          add(
              part,
              rows.identifier(source),
              columns.identifier(places[column]),
              value,
              format.endsWith("half"));
        }
      }
    }
  }

  /** A line with ! or | ends the list of one matrix. */
  private void readList(Part part, boolean isOfEdges, Side rows, Side columns) throws IOException {
    while (fill()) {
      List<String> words = List.copyOf(pending);
      pending.clear();
      if (words.equals(List.of("!")) || words.equals(List.of("|"))) {
        return;
      }
      if (isOfEdges && words.size() > 3) {
        throw context
            .place()
            .error(
                "the line has more than two nodes and a value; a label with spaces needs quotes");
      }
      String source = rows.identifier(rows.place(words.get(0), embedded.contains("row")));
      for (String word : words.subList(1, isOfEdges ? Math.min(2, words.size()) : words.size())) {
        add(
            part,
            source,
            columns.identifier(columns.place(word, embedded.contains("col"))),
            isOfEdges && words.size() == 3 ? words.get(2) : "1",
            false);
      }
    }
  }

  private void add(Part part, String source, String target, String value, boolean isUndirected) {
    double number = CountText.decimal(value);
    boolean isMissing = value.equals(".") || (number != CountText.NO_NUMBER && number > MISSING);
    part.edges.add(
        new Part.Edge(
            source,
            target,
            isUndirected,
            Map.of(Graph.WEIGHT, isMissing ? "NA" : value),
            context.place().line));
  }

  private String next() throws IOException {
    if (!fill()) {
      throw context.place().error("there are fewer data than the header declares");
    }
    return pending.remove();
  }

  /** Whether there is another token. Those that wait are of one line. */
  private boolean fill() throws IOException {
    while (pending.isEmpty()) {
      String line = lines.next();
      if (line == null) {
        return false;
      }
      pending.addAll(tokens(line));
    }
    return true;
  }

  private static List<String> tokens(String text) {
    return TOKEN.matcher(text).results().map(token -> TextLines.unquoted(token.group())).toList();
  }
}
