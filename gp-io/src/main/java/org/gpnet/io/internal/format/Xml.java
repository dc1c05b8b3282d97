package org.gpnet.io.internal.format;

import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.gpnet.io.internal.read.Place;
import org.gpnet.support.text.CsvText;
import org.gpnet.support.text.Words;
import org.jspecify.annotations.Nullable;

/** A cursor over the elements of a document. It never opens another file, and expands no entity. */
final class Xml {
  private final XMLStreamReader reader;
  private final Place place;
  private int depth;

  Xml(InputStream stream, boolean isSurelyUtf8, Place place) throws XMLStreamException {
    XMLInputFactory factory = new com.fasterxml.aalto.stax.InputFactoryImpl();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    factory.setProperty(org.codehaus.stax2.XMLInputFactory2.P_LAZY_PARSING, false);
    this.reader =
        isSurelyUtf8
            ? factory.createXMLStreamReader(new InputStreamReader(stream, StandardCharsets.UTF_8))
            : factory.createXMLStreamReader(stream);
    this.place = place;
  }

  /** The number of open elements, the one at hand included. */
  int depth() {
    return depth;
  }

  /** Moves to the next element anywhere within the one at this depth; false at that one's end. */
  boolean nextWithin(int outer) throws XMLStreamException {
    while (depth >= outer && reader.hasNext()) {
      if (advance() == XMLStreamConstants.START_ELEMENT) {
        return true;
      }
    }
    return false;
  }

  String name() {
    return reader.getLocalName();
  }

  @Nullable String attribute(String name) {
    return reader.getAttributeValue(null, name);
  }

  String required(String name) {
    String value = attribute(name);
    if (value == null) {
      throw place.error("<" + name() + "> lacks its '" + name + "'");
    }
    return value;
  }

  /** The text within the element at hand, to its end. */
  String text() throws XMLStreamException {
    StringBuilder text = new StringBuilder();
    for (int outer = depth; depth >= outer && reader.hasNext(); ) {
      int event = advance();
      if (event == XMLStreamConstants.CHARACTERS || event == XMLStreamConstants.CDATA) {
        text.append(reader.getText());
      }
    }
    return CsvText.trim(text.toString());
  }

  private int advance() throws XMLStreamException {
    int event = reader.next();
    if (event == XMLStreamConstants.ENTITY_REFERENCE) {
      throw place.error(
          "the entity " + Words.quote(name()) + " is not expanded; write its text instead");
    }
    if (event == XMLStreamConstants.START_ELEMENT) {
      depth++;
      place.line = reader.getLocation().getLineNumber();
    } else if (event == XMLStreamConstants.END_ELEMENT) {
      depth--;
    }
    return event;
  }
}
