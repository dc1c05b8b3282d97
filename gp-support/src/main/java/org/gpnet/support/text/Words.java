package org.gpnet.support.text;

import java.util.List;

/** The small parts of messages. */
public final class Words {
  private static final int LONGEST_QUOTE = 60;

  private Words() {}

  /** The number with commas between its thousands. */
  public static String number(long value) {
    StringBuilder text = new StringBuilder().append(value);
    for (int place = text.length() - 3; place > (value < 0 ? 1 : 0); place -= 3) {
      text.insert(place, ',');
    }
    return text.toString();
  }

  /** The number, and the noun in the form that fits it. */
  public static String count(long value, String noun) {
    return number(value) + " " + noun + (value == 1 ? "" : "s");
  }

  /** A user's text in quotes, cut if it is long. */
  public static String quote(String text) {
    if (text.codePointCount(0, text.length()) <= LONGEST_QUOTE) {
      return "'" + text + "'";
    }
    return "'" + text.substring(0, text.offsetByCodePoints(0, LONGEST_QUOTE)) + "...'";
  }

  /** The first few texts in quotes, and how many more there are. */
  public static String some(List<String> texts, int most) {
    StringBuilder list = new StringBuilder();
    for (int index = 0; index < Math.min(most, texts.size()); index++) {
      list.append(index == 0 ? "" : ", ").append(quote(texts.get(index)));
    }
    if (texts.size() > most) {
      list.append(" and ").append(number(texts.size() - most)).append(" more");
    }
    return list.toString();
  }

  /** The letters and digits of a name, in lower case: "Start Time" and "start_time" agree. */
  public static String plain(String name) {
    StringBuilder plain = new StringBuilder();
    for (int place = 0; place < name.length(); place++) {
      if (Character.isLetterOrDigit(name.charAt(place))) {
        plain.append(Character.toLowerCase(name.charAt(place)));
      }
    }
    return plain.toString();
  }

  /** The text from its first letter or digit to its last. */
  public static String withoutOuterMarks(String text) {
    int start = 0;
    int end = text.length();
    while (start < end && !Character.isLetterOrDigit(text.charAt(start))) {
      start++;
    }
    while (start < end && !Character.isLetterOrDigit(text.charAt(end - 1))) {
      end--;
    }
    return text.substring(start, end);
  }

  /** The position, from 1, that an option gives as digits; otherwise zero. */
  public static int position(String option) {
    for (int place = 0; place < option.length(); place++) {
      if (option.charAt(place) < '0' || option.charAt(place) > '9') {
        return 0;
      }
    }
    return option.isEmpty() || option.length() > 9 ? 0 : Integer.parseInt(option);
  }

  /** The words of a text that has single spaces between them. */
  public static List<String> list(String words) {
    return List.of(words.split(" ", -1));
  }
}
