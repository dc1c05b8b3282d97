package org.gpnet.io.internal.read;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.util.Objects;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.gpnet.network.BadInputException;
import org.gpnet.support.text.CsvText;
import org.gpnet.support.text.Words;
import org.jspecify.annotations.Nullable;

/** A cursor over the elements of a document. It never opens another file, and expands no entity. */
public final class Xml {
  private final XMLStreamReader reader;
  private final Place place;
  private int depth;

  public Xml(InputStream stream, boolean isSurelyUtf8, Place place) throws IOException {
    XMLInputFactory factory = new com.fasterxml.aalto.stax.InputFactoryImpl();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    factory.setProperty(org.codehaus.stax2.XMLInputFactory2.P_LAZY_PARSING, false);
    this.place = place;
    try {
      this.reader =
          isSurelyUtf8
              ? factory.createXMLStreamReader(new InputStreamReader(stream, UTF_8))
              : factory.createXMLStreamReader(stream);
    } catch (XMLStreamException broken) {
      throw refusal(broken, place);
    }
  }

  /** The number of open elements, the one at hand included. */
  public int depth() {
    return depth;
  }

  /** Moves to the next element anywhere within the one at this depth; false at that one's end. */
  public boolean nextWithin(int outer) throws IOException {
    while (depth >= outer && reader.getEventType() != XMLStreamConstants.END_DOCUMENT) {
      if (advance() == XMLStreamConstants.START_ELEMENT) {
        return true;
      }
    }
    return false;
  }

  public String name() {
    return reader.getLocalName();
  }

  /** The attribute of this name in any namespace, or null. */
  public @Nullable String attribute(String name) {
    for (int index = 0; index < reader.getAttributeCount(); index++) {
      if (reader.getAttributeLocalName(index).equals(name)) {
        return reader.getAttributeValue(index);
      }
    }
    return null;
  }

  public String attribute(String name, String otherwise) {
    return Objects.requireNonNullElse(attribute(name), otherwise);
  }

  public String required(String name) {
    String value = attribute(name);
    if (value == null) {
      throw place.error("<" + name() + "> lacks its '" + name + "'");
    }
    return value;
  }

  /** The text within the element at hand, to its end, without outer spaces. */
  public String text() throws IOException {
    return CsvText.trim(untrimmedText());
  }

  public String untrimmedText() throws IOException {
    StringBuilder text = new StringBuilder();
    for (int outer = depth; depth >= outer; ) {
      int event = advance();
      if (event == XMLStreamConstants.CHARACTERS || event == XMLStreamConstants.CDATA) {
        text.append(reader.getText());
      }
    }
    return text.toString();
  }

  private int advance() throws IOException {
    int event;
    try {
      event = reader.next();
    } catch (XMLStreamException broken) {
      throw refusal(broken, place);
    }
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

  private static BadInputException refusal(XMLStreamException broken, Place place)
      throws IOException {
    if (broken.getCause() instanceof IOException failure) {
      throw failure;
    }
    return place.errorAt(
        broken.getLocation() == null ? place.line : broken.getLocation().getLineNumber(),
        "the XML is broken: " + String.valueOf(broken.getMessage()).lines().findFirst().orElse(""));
  }
}
