package org.gpnet.support.text;

/**
 * Users' text in the CSV files that gpnet writes. Text that a spreadsheet would take for a formula
 * gets an apostrophe in front, and so does blank text, which a reader would take for no text. Text
 * that already looks like that gets one more, so that reading can always take one off.
 */
public final class CsvText {
  private static final String FORMULA_STARTS = "=+-@\t\r";
  private static final String NEED_QUOTES = ",;|\t\"\r\n";

  private CsvText() {}

  /** The text as a whole field: guarded, and quoted if it needs to be. Not for numbers. */
  public static String field(String text) {
    String guarded = guard(text);
    return needsQuotes(guarded) ? '"' + guarded.replace("\"", "\"\"") + '"' : guarded;
  }

  /** The text with its apostrophe if it needs one, for a CSV writer that does its own quoting. */
  public static String guard(String text) {
    return needsGuard(text) ? "'" + text : text;
  }

  /** The text that was written, given a field from which a CSV parser has taken the quotes. */
  public static String unguard(String value) {
    return value.startsWith("'") && needsGuard(value) ? value.substring(1) : value;
  }

  /** Whether this is a word by which programs mark an unknown value. */
  public static boolean isMissingMark(String text) {
    return text.equalsIgnoreCase("NA")
        || text.equalsIgnoreCase("N/A")
        || text.equalsIgnoreCase("#N/A")
        || text.equalsIgnoreCase("NaN")
        || text.equalsIgnoreCase("NULL")
        || text.equals("<NA>")
        || text.equals("None")
        || text.equals("\\N");
  }

  /** The text without outer spaces, the no-break and zero-width ones included. */
  public static String trim(String text) {
    int start = 0;
    int end = text.length();
    while (start < end && isSpace(text.charAt(start))) {
      start++;
    }
    while (start < end && isSpace(text.charAt(end - 1))) {
      end--;
    }
    return text.substring(start, end);
  }

  /** Whether the character is a space of any kind. */
  public static boolean isSpace(char character) {
    return character < 0x80
        ? character == ' ' || (character >= '\t' && character <= '\r')
        : Character.isSpaceChar(character) || character == 0x200B || character == 0xFEFF;
  }

  private static boolean needsGuard(String text) {
    int start = 0;
    while (start < text.length() && text.charAt(start) == '\'') {
      start++;
    }
    return trim(text.substring(start)).isEmpty() || FORMULA_STARTS.indexOf(text.charAt(start)) >= 0;
  }

  private static boolean needsQuotes(String text) {
    for (int place = 0; place < text.length(); place++) {
      if (NEED_QUOTES.indexOf(text.charAt(place)) >= 0) {
        return true;
      }
    }
    return text.startsWith("#")
        || text.startsWith("%")
        || isMissingMark(text)
        || !trim(text).equals(text);
  }
}
