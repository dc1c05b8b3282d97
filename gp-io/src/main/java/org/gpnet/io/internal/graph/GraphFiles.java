package org.gpnet.io.internal.graph;

import java.io.IOException;
import java.io.InputStream;
import org.gpnet.io.internal.read.Context;
import org.gpnet.io.internal.read.TextLines;
import org.gpnet.io.internal.read.Xml;
import org.gpnet.support.text.Words;
import org.jspecify.annotations.Nullable;

/** Tells the formats of graphs apart by how they begin. */
public final class GraphFiles {
  private GraphFiles() {}

  /**
   * The graph in a text in UTF-8; null, with nothing read, if the text is no graph.
   *
   * @param start the first bytes, taken as Latin-1
   * @param isRecoded whether it had another encoding, which an XML declaration may still name
   */
  public static @Nullable Graph read(
      InputStream text, String start, boolean isRecoded, Context context) throws IOException {
    String code = withoutComments(start);
    String first = code.lines().findFirst().orElse("").strip();
    Graph graph = new Graph(context);
    TextLines lines = new TextLines(text, context);
    if (first.startsWith("<") && first.matches("<(\\?xml|!|graphml|gexf).*")) {
      readXml(new Xml(text, isRecoded, context.place()), graph, context);
    } else if (first.startsWith("*") && first.matches("(?i)\\*(vertices|network)\\b.*")) {
      new Pajek(lines, graph, context).read();
    } else if (first.regionMatches(true, 0, "dl", 0, 2)
        && code.matches("(?is)dl[\\s,]+(n|nr|nc|nm|format)\\b\\s*(=|\\d).*")) {
      new UcinetDl(lines, graph, context).read();
    } else if (code.contains("graph")
        && code.matches("(?s)(\\w+[ \t]+(\"[^\"]*\"|[\\d.]+)\\s+){0,9}graph\\s*\\[.*")) {
      new Gml(lines, graph, context).read();
    } else if (first.endsWith("}") && NetworkxList.startsSo(first)) {
      NetworkxList.read(lines, graph, context);
    } else {
      return null;
    }
    return graph;
  }

  private static String withoutComments(String start) {
    String code = start.stripLeading();
    while (code.startsWith("#") || code.startsWith("%") || code.startsWith("/*")) {
      int end = code.indexOf('\n');
      code = end < 0 ? "" : code.substring(end).stripLeading();
    }
    return code;
  }

  private static void readXml(Xml xml, Graph graph, Context context) throws IOException {
    String root = xml.nextWithin(0) ? xml.name() : "";
    switch (root) {
      case "graphml" -> new GraphMl(xml, graph, context).read();
      case "gexf" -> new Gexf(xml, graph, context).read();
      default ->
          throw context
              .place()
              .error("this is XML with the root " + Words.quote(root) + ", not GraphML or GEXF");
    }
    // A second document after the first is broken XML, and must not go unseen.
    xml.nextWithin(0);
  }
}
