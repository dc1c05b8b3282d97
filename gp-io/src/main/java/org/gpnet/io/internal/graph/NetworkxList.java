package org.gpnet.io.internal.graph;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.gpnet.io.internal.read.Context;
import org.gpnet.io.internal.read.Notes;
import org.gpnet.io.internal.read.TextLines;
import org.gpnet.support.text.Words;

/** Reads networkx's edge lists: two nodes, and the edge's attributes as Python prints them. */
final class NetworkxList {
  private static final Pattern LINE = Pattern.compile("([^{]+)([ \t,;|])\\{('.*)?}");

  /** A key and a value: text, a call such as np.int64(5), a list or a number. */
  private static final Pattern ATTRIBUTE =
      Pattern.compile(
          "\\G\\s*'([^']*)': ('[^']*'|\"[^\"]*\"|[\\w.]*\\([^)]*\\)|\\[[^]]*]|[^,]*)(?:,|$)");

  private static final Pattern CALL = Pattern.compile("([\\w.]+)\\((?:'([^']*)'.*|(.*))\\)");

  private NetworkxList() {}

  static boolean startsSo(String line) {
    return LINE.matcher(line).matches();
  }

  static void read(TextLines lines, Graph graph, Context context) throws IOException {
    graph.isList = true;
    Part part = graph.begin();
    for (String line = lines.next(); line != null; line = lines.next()) {
      Matcher parts = LINE.matcher(line);
      if (parts.matches()) {
        String[] ends = parts.group(1).split(Pattern.quote(parts.group(2)), -1);
        if (ends.length != 2) {
          throw context
              .place()
              .error(
                  "cannot tell the two nodes in "
                      + Words.quote(parts.group(1))
                      + "; write the list with delimiter=\"\\t\"");
        }
        part.edges.add(
            new Part.Edge(
                ends[0],
                ends[1],
                false,
                attributes(Objects.requireNonNullElse(parts.group(3), ""), context),
                context.place().line));
      } else if (line.startsWith("#")) {
        context.count(Notes.Oddity.COMMENT);
      } else if (!line.isEmpty()) {
        throw context.place().error("the line is not two nodes and their attributes in braces");
      }
    }
  }

  private static Map<String, String> attributes(String text, Context context) {
    Map<String, String> attributes = new LinkedHashMap<>(2);
    int end = 0;
    for (Matcher attribute = ATTRIBUTE.matcher(text); attribute.find(); end = attribute.end()) {
      attributes.put(attribute.group(1), value(attribute.group(2)));
    }
    if (end < text.length()) {
      throw context
          .place()
          .error("cannot read the attributes from " + Words.quote(text.substring(end)));
    }
    return attributes;
  }

  private static String value(String printed) {
    Matcher call = CALL.matcher(printed);
    if (!call.matches()) {
      return printed.length() > 1 && "'\"".indexOf(printed.charAt(0)) >= 0
          ? printed.substring(1, printed.length() - 1)
          : printed;
    }
    if (call.group(2) != null) {
      return call.group(2);
    }
    String[] parts = call.group(3).split(", ", -1);
    if (!call.group(1).startsWith("datetime.date") || parts.length < 3) {
      return call.group(3);
    }
    String date = parts[0] + "-" + padded(parts[1]) + "-" + padded(parts[2]);
    return parts.length > 4 ? date + "T" + padded(parts[3]) + ":" + padded(parts[4]) : date;
  }

  private static String padded(String number) {
    return number.length() == 1 ? "0" + number : number;
  }
}
