package org.gpnet.support.page;

import static java.nio.charset.StandardCharsets.UTF_8;

/** Markup, in which text can only stand escaped. */
final class Html {
  private final StringBuilder out = new StringBuilder();

  /** Adds markup of our own. Never a user's text. */
  Html raw(CharSequence markup) {
    out.append(markup.toString());
    return this;
  }

  Html text(String text) {
    int start = 0;
    for (int place = 0; place < text.length(); place++) {
      char character = text.charAt(place);
      if (character == '<' || character == '>' || character == '&' || character == '"') {
        out.append(text, start, place).append("&#").append((int) character).append(';');
        start = place + 1;
      }
    }
    out.append(start == 0 ? text : text.substring(start));
    return this;
  }

  Html element(String tag, String text) {
    return raw("<").raw(tag).raw(">").text(text).raw("</").raw(tag).raw(">\n");
  }

  Html element(String tag, String style, String text) {
    raw("<").raw(tag).raw(" class=\"").raw(style).raw("\">");
    return text(text).raw("</").raw(tag).raw(">\n");
  }

  Html add(Html other) {
    return raw(other.out);
  }

  boolean isEmpty() {
    return out.isEmpty();
  }

  byte[] bytes() {
    return out.toString().getBytes(UTF_8);
  }
}
