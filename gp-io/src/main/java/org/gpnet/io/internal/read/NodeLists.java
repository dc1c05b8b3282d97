package org.gpnet.io.internal.read;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.gpnet.support.text.CsvText;

/** Takes apart a field that lists several nodes, such as the recipients of a message. */
public final class NodeLists {
  private NodeLists() {}

  /** The different labels in the text. A list as Python prints it loses its brackets and quotes. */
  public static List<String> split(String text, String separator) {
    boolean isPrinted = text.startsWith("[") && text.endsWith("]");
    String list = isPrinted ? text.substring(1, text.length() - 1) : text;
    Set<String> labels = new LinkedHashSet<>();
    char quote = 0;
    int start = 0;
    for (int at = 0; at <= list.length(); at++) {
      if (at == list.length() || (quote == 0 && at >= start && list.startsWith(separator, at))) {
        labels.add(unquoted(CsvText.trim(list.substring(Math.min(start, at), at)), isPrinted));
        start = at + separator.length();
      } else if (list.charAt(at) == quote) {
        quote = 0;
      } else if (quote == 0
          && isQuote(list.charAt(at), isPrinted)
          && list.indexOf(list.charAt(at), at + 1) > 0) {
        quote = list.charAt(at);
      }
    }
    labels.remove("");
    return List.copyOf(labels);
  }

  private static boolean isQuote(char character, boolean isPrinted) {
    return character == '"' || (isPrinted && character == '\'');
  }

  private static String unquoted(String label, boolean isPrinted) {
    int last = label.length() - 1;
    return last > 0 && isQuote(label.charAt(0), isPrinted) && label.charAt(last) == label.charAt(0)
        ? label.substring(1, last)
        : label;
  }
}
