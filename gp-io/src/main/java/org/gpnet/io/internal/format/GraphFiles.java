package org.gpnet.io.internal.format;

import java.io.BufferedInputStream;
import java.io.IOException;
import javax.xml.stream.XMLStreamException;
import org.gpnet.io.internal.read.Context;
import org.gpnet.io.internal.tally.Tally;
import org.gpnet.support.text.Words;

/** Reads an XML file as GraphML or GEXF, by its root. */
final class GraphFiles {
  private GraphFiles() {}

  static void read(BufferedInputStream stream, Source source, Tally tally, Context context)
      throws IOException {
    Graph graph = new Graph(context);
    try {
      // An editor that saves as UTF-16 leaves the old encoding in the declaration.
      BufferedInputStream text = TextFiles.inUtf8(stream, context);
      Xml xml = new Xml(text, text != stream, context.place());
      String root = xml.nextWithin(0) ? xml.name() : "";
      switch (root) {
        case "graphml" -> new GraphMl(xml, graph, context).read();
        case "gexf" -> new Gexf(xml, graph, context).read();
        default ->
            throw context
                .place()
                .error("this is XML with the root " + Words.quote(root) + ", not GraphML or GEXF");
      }
    } catch (XMLStreamException broken) {
      if (broken.getCause() instanceof IOException failure) {
        throw failure;
      }
      long line =
          broken.getLocation() == null
              ? context.place().line
              : broken.getLocation().getLineNumber();
      throw context
          .place()
          .errorAt(
              line,
              "the XML is broken: "
                  + String.valueOf(broken.getMessage()).lines().findFirst().orElse(""));
    }
    graph.readInto(tally, source);
  }
}
