package org.gpnet.io.internal.time;

import static java.nio.charset.StandardCharsets.UTF_8;

import org.gpnet.support.text.CsvText;
import org.gpnet.support.text.Words;
import org.jspecify.annotations.Nullable;

/** Tells what kind of time a single text could be. */
public final class TimeSamples {
  private TimeSamples() {}

  /** Whether the text is a number or a date. */
  public static boolean isTime(String text) {
    return number(text) != null || date(text) != null;
  }

  public static boolean isDate(String text) {
    return date(text) != null;
  }

  /** Whether the text is a date with a clock, or Unix time. */
  public static boolean isTimestamp(String text) {
    NumberText number = number(text);
    DateText date = date(text);
    return number != null
        ? Scale.of(number) == Scale.UNIX
        : date != null && date.precision == Precision.CLOCK;
  }

  /** Whether the text is a month or a quarter without its year, as "Feb" and "Q1" are. */
  public static boolean isPartOfYear(String text) {
    return Dates.monthNamed(Words.plain(text)) > 0
        || Words.list("q1 q2 q3 q4").contains(Words.plain(text));
  }

  /** Whether the text is a time of day without a date. */
  public static boolean isClock(String text) {
    return text.indexOf(':') > 0 && isDate("2000-01-01 " + text);
  }

  static @Nullable NumberText number(String text) {
    byte[] bytes = CsvText.trim(text).getBytes(UTF_8);
    NumberText number = new NumberText();
    return number.read(bytes, 0, bytes.length) ? number : null;
  }

  /** The text as a date, with the year last if it can be. A plain number is not one. */
  static @Nullable DateText date(String text) {
    if (number(text) != null) {
      return null;
    }
    byte[] bytes = CsvText.trim(text).getBytes(UTF_8);
    DateText date = new DateText(false);
    if (date.read(bytes, 0, bytes.length)) {
      return date;
    }
    DateText yearFirst = new DateText(true);
    return yearFirst.read(bytes, 0, bytes.length) ? yearFirst : null;
  }
}
