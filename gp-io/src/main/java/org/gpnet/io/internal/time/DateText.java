package org.gpnet.io.internal.time;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.Locale;

/**
 * Reads a date in any of the usual spellings, straight from bytes. It takes the text apart into
 * numbers, a month name and a clock, and then sees which date they make.
 */
final class DateText {
  /** The time if the day comes first, or {@link Dates#NONE}. */
  long dayFirst;

  /** The time if the month comes first. It differs only for dates such as 01/02/2019. */
  long monthFirst;

  Precision precision = Precision.DAY;
  boolean hasOffset;
  boolean hasShortYear;

  /** Whether the order of day and month matters to this spelling. */
  boolean needsOrder;

  /** Whether it starts as ISO does, with four digits and a hyphen. */
  boolean isIso;

  private final boolean yearFirst;
  private final int[] numbers = new int[3];
  private final int[] digits = new int[3];
  private byte[] bytes = new byte[0];
  private int place;
  private int end;
  private int count;
  private int namedMonth;
  private int namedMonthAt;
  private int quarter;
  private int week;
  private int clock;
  private int offset;
  private boolean hasHyphen;

  /** Which of the numbers follow a slash, as bits. */
  private int slashes;

  private boolean hasMonthMark;

  DateText(boolean yearFirst) {
    this.yearFirst = yearFirst;
  }

  /** Whether the text is a date that exists under at least one order. */
  boolean read(byte[] bytes, int start, int end) {
    this.bytes = bytes;
    this.end = end;
    place = start;
    count = namedMonth = quarter = week = offset = slashes = 0;
    clock = -1;
    hasOffset = hasShortYear = needsOrder = hasHyphen = hasMonthMark = false;
    while (place < end) {
      if (!readPart()) {
        return false;
      }
    }
    isIso =
        count > 0
            && digits[0] == 4
            && namedMonth == 0
            && end - start > 4
            && (bytes[start + 4] == '-' || hasMonthMark);
    dayFirst = date();
    monthFirst = needsOrder ? Dates.of(year(2), numbers[0], numbers[1]) : dayFirst;
    if (clock >= 0) {
      if (precision != Precision.DAY) {
        return false;
      }
      precision = Precision.CLOCK;
      dayFirst += dayFirst == Dates.NONE ? 0 : clock - offset;
      monthFirst += monthFirst == Dates.NONE ? 0 : clock - offset;
    }
    return dayFirst != Dates.NONE || monthFirst != Dates.NONE;
  }

  /** Whether the date could be a season, as 2010/11 could. */
  boolean mayBeSeason() {
    return count == 2
        && namedMonth == 0
        && !hasMonthMark
        && digits[0] == 4
        && digits[1] == 2
        && numbers[1] == (numbers[0] + 1) % 100;
  }

  /** Whether the date could be a quarter or a half of a year, as 2019-2 and 2/4 2019 could. */
  boolean mayBePartOfYear() {
    if (namedMonth > 0 || hasMonthMark || clock >= 0) {
      return false;
    }
    int part = digits[0] == 4 ? 1 : 0;
    return count == 2
        ? digits[part] == 1 && numbers[part] <= 4
        : count == 3
            && slashes == 0b10
            && digits[2] == 4
            && numbers[0] <= numbers[1]
            && (numbers[1] == 2 || numbers[1] == 4);
  }

  private long date() {
    precision = Precision.DAY;
    if (quarter > 0 || week > 0) {
      precision = week > 0 ? Precision.WEEK : Precision.QUARTER;
      if (count != 1 || digits[0] != 4 || namedMonth > 0) {
        return Dates.NONE;
      }
      return week > 0 ? Dates.ofWeek(numbers[0], week) : Dates.of(numbers[0], 3L * quarter - 2, 1);
    }
    if (namedMonth > 0) {
      return dateWithName();
    }
    if (count == 1 && digits[0] == 8) {
      return Dates.of(numbers[0] / 10_000, numbers[0] / 100 % 100, numbers[0] % 100);
    }
    if (count == 2) {
      precision = Precision.MONTH;
      int year = digits[0] == 4 ? 0 : 1;
      return digits[year] == 4 && digits[1 - year] <= 2
          ? Dates.of(numbers[year], numbers[1 - year], 1)
          : Dates.NONE;
    }
    if (count != 3) {
      return Dates.NONE;
    }
    if (digits[0] == 4 && slashes == 0b100) {
      // As 2019. 2/4: the second of four parts of the year.
      precision = numbers[2] == 4 ? Precision.QUARTER : Precision.MONTH;
      return numbers[2] == 4 || numbers[2] == 12
          ? Dates.of(numbers[0], 1 + (numbers[1] - 1L) * precision.months, 1)
          : Dates.NONE;
    }
    if (digits[0] == 4 || (yearFirst && digits[2] <= 2)) {
      return Dates.of(year(0), numbers[1], numbers[2]);
    }
    needsOrder = true;
    return Dates.of(year(2), numbers[1], numbers[0]);
  }

  private long dateWithName() {
    if (count == 1) {
      // Spreadsheets write a month as Jan-19, but "Jan 19" and "19-Jan" are days without a year.
      precision = Precision.MONTH;
      return digits[0] == 4 || (hasHyphen && namedMonthAt == 0)
          ? Dates.of(year(0), namedMonth, 1)
          : Dates.NONE;
    }
    if (count != 2) {
      return Dates.NONE;
    }
    int year = digits[0] == 4 || (yearFirst && digits[1] <= 2) ? 0 : 1;
    return Dates.of(year(year), namedMonth, numbers[1 - year]);
  }

  private int year(int index) {
    if (digits[index] != 2) {
      return digits[index] == 4 ? numbers[index] : 0;
    }
    hasShortYear = true;
    return numbers[index] + (numbers[index] < 69 ? 2000 : 1900);
  }

  private boolean readPart() {
    byte next = bytes[place];
    if (NumberText.isDigit(next)) {
      return readNumber();
    }
    if (isLetter(next)) {
      return readWord();
    }
    if ((next == '+' || next == '-') && clock >= 0) {
      return readOffset();
    }
    if (next == '(' && hasOffset && bytes[end - 1] == ')') {
      place = end;
      return true;
    }
    place++;
    hasHyphen |= next == '-';
    if (next < 0) {
      // The no-break spaces, in UTF-8, that some programs put before AM and PM.
      return (next == (byte) 0xC2 && take(0xA0))
          || (next == (byte) 0xE2 && take(0x80) && take(0xAF));
    }
    return next == '-' || next == '/' || next == '.' || next == ' ' || next == ',' || next == '_';
  }

  private boolean readNumber() {
    int start = place;
    int value = number();
    int length = place - start;
    if (take(':')) {
      return length <= 2 && readClock(value);
    }
    if (length == 6 && start > 0 && bytes[start - 1] == 'T') {
      return setClock(value / 10_000, value / 100 % 100, value % 100);
    }
    if (count == numbers.length || length > 8) {
      return false;
    }
    slashes |= count > 0 && bytes[start - 1] == '/' ? 1 << count : 0;
    numbers[count] = value;
    digits[count++] = length;
    return true;
  }

  private boolean readClock(int hour) {
    int minute = number();
    int second = take(':') ? number() : 0;
    if (take('.') || take(',')) {
      number();
    }
    return setClock(hour, minute, second);
  }

  private boolean setClock(int hour, int minute, int second) {
    boolean fits = clock < 0 && minute >= 0 && minute < 60 && second >= 0 && second <= 60;
    clock = 3600 * hour + 60 * minute + Math.min(second, 59);
    return fits && clock <= Dates.DAY;
  }

  private boolean readOffset() {
    int sign = bytes[place++] == '-' ? -1 : 1;
    int start = place;
    int value = number();
    boolean compact = place - start == 4;
    int hours = compact ? value / 100 : value;
    int minutes = compact ? value % 100 : take(':') ? number() : 0;
    hasOffset = true;
    offset = sign * (3600 * hours + 60 * minutes);
    return hours >= 0 && hours <= 14 && minutes >= 0 && minutes < 60;
  }

  private boolean readWord() {
    int start = place;
    while (place < end && isLetter(bytes[place])) {
      place++;
    }
    if (place - start == 1 && (bytes[start] == 'T' || bytes[start] == 'Z')) {
      return bytes[start] == 'T' ? count > 0 && place < end : clock >= 0;
    }
    String word = new String(bytes, start, place - start, ISO_8859_1).toLowerCase(Locale.ROOT);
    return switch (word) {
      case "am", "pm" -> setHalfOfDay(word.equals("pm"));
      case "utc", "gmt", "z" -> clock >= 0;
      case "st", "nd", "rd", "th", "of", "at", "t" -> count > 0;
      case "q" -> {
        quarter = number();
        yield quarter >= 1 && quarter <= 4;
      }
      case "m" -> {
        hasMonthMark = true;
        yield count == 1;
      }
      case "w" -> {
        week = number();
        yield week >= 1;
      }
      default -> setMonth(Dates.monthNamed(word)) || Dates.weekdayNamed(word) > 0;
    };
  }

  private boolean setMonth(int month) {
    if (month == 0 || namedMonth > 0) {
      return false;
    }
    namedMonth = month;
    namedMonthAt = count;
    return true;
  }

  private boolean setHalfOfDay(boolean afternoon) {
    int half = 12 * 3600;
    boolean fits = clock >= 0 && clock < half + 3600;
    clock = clock % half + (afternoon ? half : 0);
    return fits;
  }

  /** The digits here as a number, capped; -1 if there are none. */
  private int number() {
    int start = place;
    int value = 0;
    for (; place < end && NumberText.isDigit(bytes[place]); place++) {
      value = Math.min(10 * value + (bytes[place] - '0'), 100_000_000);
    }
    return place > start ? value : -1;
  }

  private boolean take(int expected) {
    boolean found = place < end && bytes[place] == (byte) expected;
    place += found ? 1 : 0;
    return found;
  }

  private static boolean isLetter(byte character) {
    return (character | 0x20) >= 'a' && (character | 0x20) <= 'z';
  }
}
