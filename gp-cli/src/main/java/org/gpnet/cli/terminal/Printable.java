package org.gpnet.cli.terminal;

/** Users' text, made safe for a terminal. */
public final class Printable {
  private Printable() {}

  /** The text with its control characters spelled out, since users' labels may hold them. */
  public static String oneLine(String text) {
    StringBuilder line = new StringBuilder();
    for (int place = 0; place < text.length(); place++) {
      char character = text.charAt(place);
      switch (character) {
        case '\n' -> line.append("\\n");
        case '\r' -> line.append("\\r");
        case '\t' -> line.append("\\t");
        default -> line.append(Character.isISOControl(character) ? '?' : character);
      }
    }
    return line.toString();
  }
}
