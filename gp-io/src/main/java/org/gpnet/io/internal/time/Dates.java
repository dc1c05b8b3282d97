package org.gpnet.io.internal.time;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.Month;
import java.time.ZoneOffset;
import java.util.List;
import org.gpnet.support.text.Words;

/** The Gregorian calendar on seconds since 1970, without any time zone. */
final class Dates {
  static final long DAY = 86_400;

  /** The first Monday of 1970. */
  static final long MONDAY = 4 * DAY;

  /** Stands for a date that does not exist. */
  static final long NONE = Long.MIN_VALUE;

  private static final List<String> MONTHS =
      Words.list(
          "january february march april may june july august september october november december");
  private static final List<String> WEEKDAYS =
      Words.list("monday tuesday wednesday thursday friday saturday sunday");

  private Dates() {}

  static long of(long year, long month, long day) {
    boolean exists =
        year >= 1
            && year <= 9999
            && month >= 1
            && month <= 12
            && day >= 1
            && day
                <= Month.of((int) month)
                    .length(year % 4 == 0 && (year % 100 != 0 || year % 400 == 0));
    return exists ? LocalDate.of((int) year, (int) month, (int) day).toEpochDay() * DAY : NONE;
  }

  /** The Monday of an ISO week. */
  static long ofWeek(long year, long week) {
    long fourth = of(year, 1, 4);
    return fourth == NONE || week < 1 || week > 53
        ? NONE
        : floor(fourth, 7 * DAY, MONDAY) + (week - 1) * 7 * DAY;
  }

  /** The months since the start of the year 0. */
  static long month(long time) {
    LocalDate date = date(time);
    return date.getYear() * 12L + date.getMonthValue() - 1;
  }

  static long startOfMonth(long month) {
    return LocalDate.of((int) Math.floorDiv(month, 12), Math.floorMod(month, 12) + 1, 1)
            .toEpochDay()
        * DAY;
  }

  static long floor(long time, long length, long origin) {
    return time - Math.floorMod(time - origin, length);
  }

  /** The ISO form, as finely as the precision says. */
  static String text(long time, Precision precision) {
    LocalDate date = date(time);
    String day = date.toString();
    return switch (precision) {
      case CLOCK -> LocalDateTime.ofEpochSecond(time, 0, ZoneOffset.UTC).toString();
      case DAY, WEEK -> day;
      case MONTH -> day.substring(0, day.length() - 3);
      case QUARTER -> date.getYear() + "-Q" + (date.getMonthValue() + 2) / 3;
      case YEAR -> Integer.toString(date.getYear());
    };
  }

  /** The ISO form, with the clock only if it is not midnight. */
  static String text(long time) {
    return text(time, time % DAY == 0 ? Precision.DAY : Precision.CLOCK);
  }

  /** The month, from 1, of an English name in lower case or three letters or more of it; else 0. */
  static int monthNamed(String word) {
    return positionIn(MONTHS, word);
  }

  /** The weekday, from 1 for Monday, of such a name; else 0. */
  static int weekdayNamed(String word) {
    return positionIn(WEEKDAYS, word);
  }

  private static int positionIn(List<String> names, String word) {
    for (int index = 0; word.length() >= 3 && index < names.size(); index++) {
      if (names.get(index).startsWith(word)) {
        return index + 1;
      }
    }
    return 0;
  }

  private static LocalDate date(long time) {
    return LocalDate.ofEpochDay(Math.floorDiv(time, DAY));
  }
}
