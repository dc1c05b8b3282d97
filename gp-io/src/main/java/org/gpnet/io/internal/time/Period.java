package org.gpnet.io.internal.time;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import java.util.Locale;
import org.gpnet.network.BadInputException;
import org.gpnet.support.text.Words;

/**
 * The length of a slice. A named period follows the calendar. A length such as 10d starts at {@code
 * --from}, or else at a round time at or before the first row.
 *
 * @param text the period as the user wrote it
 * @param months the length in months, or zero
 * @param length the length in seconds, or in thousandths of a plain number; zero with months
 */
record Period(String text, long months, long length, boolean isNamed, boolean isPlain) {
  static final List<String> NAMES = Words.list("hour day week month quarter year");

  private static final long WEEK = 7 * Dates.DAY;

  static Period parse(String text) {
    String period = text.strip().toLowerCase(Locale.ROOT);
    byte[] bytes = period.getBytes(UTF_8);
    int split = 0;
    while (split < bytes.length && (NumberText.isDigit(bytes[split]) || bytes[split] == '.')) {
      split++;
    }
    NumberText number = new NumberText();
    double amount = split == 0 ? 1 : number.read(bytes, 0, split) ? number.value() : 0;
    String unit = period.substring(split).strip();
    boolean isPlain = split > 0 && unit.isEmpty();
    double months = amount * monthsIn(unit);
    double length = amount * (isPlain ? 1000 : secondsIn(unit));
    double size = months + length;
    if (size < 0.5
        || months > 120_000
        || length > 1e15
        || Math.abs(size - Math.rint(size)) > 1e-6) {
      throw new BadInputException(
          "--period "
              + Words.quote(text)
              + " is not a period; give "
              + String.join(", ", NAMES)
              + ", a length such as 30s, 15min, 4h, 10d, 2w, 6mo or 4y, or a plain number");
    }
    return new Period(text, Math.round(months), Math.round(length), split == 0, isPlain);
  }

  /** Where the count of periods starts, given the first time and the start of the range. */
  long origin(long first, long from, Scale scale) {
    if (from != Dates.NONE && !isNamed) {
      return from;
    }
    if (months > 0) {
      long month = Dates.month(first);
      return Dates.startOfMonth(
          12 % months == 0 || months % 12 == 0 ? Dates.floor(month, 12, 0) : month);
    }
    if (!scale.hasCalendar()) {
      return 0;
    }
    return length % WEEK == 0
        ? Dates.floor(first, WEEK, Dates.MONDAY)
        : Dates.floor(first, Dates.DAY, 0);
  }

  /** The start of a span around the time that lies within one period, whatever the first time. */
  long startOfPiece(long time, long from, Scale scale) {
    if (months > 0) {
      return Dates.startOfMonth(Dates.month(time));
    }
    if (isNamed || from != Dates.NONE || !scale.hasCalendar()) {
      return Dates.floor(time, length, origin(time, from, scale));
    }
    return Dates.floor(time, commonDivisor(length, Dates.DAY), 0);
  }

  long index(long time, long origin) {
    return months > 0
        ? Math.floorDiv(Dates.month(time) - Dates.month(origin), months)
        : Math.floorDiv(time - origin, length);
  }

  long start(long index, long origin) {
    return months > 0
        ? Dates.startOfMonth(Dates.month(origin) + index * months)
        : origin + index * length;
  }

  /** The label of the slice that starts at this time. */
  String label(long start, Scale scale) {
    if (!scale.hasCalendar()) {
      return scale.text(start);
    }
    if (months == 0) {
      return Dates.text(
          start,
          length % Dates.DAY == 0 && start % Dates.DAY == 0 ? Precision.DAY : Precision.CLOCK);
    }
    long month = Dates.month(start);
    if (months % 12 == 0 && month % 12 == 0) {
      return Dates.text(start, Precision.YEAR);
    }
    return Dates.text(start, months == 3 && month % 3 == 0 ? Precision.QUARTER : Precision.MONTH);
  }

  /** Whether times of this precision can be shared out among such periods. */
  boolean canHold(Precision precision) {
    if (precision.months > 0) {
      return months > 0 && months % precision.months == 0;
    }
    return months > 0 || length >= precision.end(0);
  }

  static long commonDivisor(long first, long second) {
    return second == 0 ? first : commonDivisor(second, first % second);
  }

  private static int monthsIn(String unit) {
    return switch (unit) {
      case "mo", "month", "months", "monthly" -> 1;
      case "q", "quarter", "quarters", "quarterly" -> 3;
      case "y", "year", "years", "yearly" -> 12;
      default -> 0;
    };
  }

  private static int secondsIn(String unit) {
    return switch (unit) {
      case "s", "sec", "second", "seconds" -> 1;
      case "min", "minute", "minutes" -> 60;
      case "h", "hour", "hours", "hourly" -> 3600;
      case "d", "day", "days", "daily" -> 86_400;
      case "w", "week", "weeks", "weekly" -> 604_800;
      default -> 0;
    };
  }
}
