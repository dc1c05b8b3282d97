package org.gpnet.io.internal.time;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import org.gpnet.io.internal.read.Context;
import org.gpnet.io.internal.read.ReadOptions;
import org.gpnet.io.internal.read.ReadOptions.DateOrder;
import org.gpnet.io.internal.read.Row;
import org.gpnet.network.BadInputException;
import org.gpnet.support.text.CsvText;
import org.gpnet.support.text.Words;
import org.jspecify.annotations.Nullable;

/**
 * Reads the times of a stream. Some can be understood in two ways: 01/02/2019 with the day or the
 * month first, 43466 as a spreadsheet's day or as seconds. Both ways are followed until a row rules
 * one out, so that the whole input decides and is still read only once.
 */
final class TimeColumn {
  private final Context context;
  private final @Nullable Period period;
  private final NumberText number = new NumberText();
  private final DateText date;
  private Interpretation[] ways = new Interpretation[0];
  private Precision finest = Precision.YEAR;
  private boolean hasOffset;
  private boolean hasShortYear;
  private boolean needsOrder;
  private boolean mayBeSeasons = true;
  private boolean mayBePartsOfYears = true;
  private @Nullable String firstDate;
  private @Nullable String firstAmbiguous;

  TimeColumn(Context context, @Nullable Period period) {
    this.context = context;
    this.period = period;
    this.date = new DateText(context.options().dateOrder == DateOrder.YEAR_FIRST);
  }

  /** The two interpretations, once a time has been read. They may be the same object. */
  Interpretation way(int index) {
    return ways[index];
  }

  Precision finest() {
    return finest;
  }

  boolean isEmpty() {
    return ways.length == 0;
  }

  void read(String text) {
    if (!read(Row.of(List.of(text), Row.QUOTED, 0), 0)) {
      throw context.place().error(Words.quote(text) + " is not a time");
    }
  }

  /** Reads a field into the interpretations. False if the field is blank. */
  boolean read(Row row, int field) {
    if (read(row.bytes, row.starts[field], row.ends[field])) {
      return true;
    }
    String text = CsvText.unguard(row.text(field));
    if (text.isEmpty() || CsvText.isMissingMark(text) || text.equals("NaT")) {
      return false;
    }
    byte[] bytes = text.getBytes(UTF_8);
    if (!read(bytes, 0, bytes.length)) {
      throw context
          .place()
          .error(
              "the time "
                  + Words.quote(text)
                  + " is neither a number nor a date that exists, such as 2019-01-31 14:05");
    }
    return true;
  }

  /** Whether the times only look like dates: all fit seasons, or quarters or halves of years. */
  boolean areOtherPeriods() {
    Interpretation way = ways[ways[0].holds() ? 0 : 1];
    if (firstDate == null || way.first >= way.last) {
      return false;
    }
    // January to April of one year is as likely as its quarters, and gives the same slices.
    boolean spansYears = Dates.month(way.first) / 12 < Dates.month(way.last) / 12;
    return mayBeSeasons || (mayBePartsOfYears && (spansYears || needsOrder));
  }

  /** The interpretation that the whole input allows. */
  Interpretation decide() {
    if (period != null && !period.canHold(Precision.YEAR) && areOtherPeriods()) {
      throw new BadInputException(
          firstDate
              + " and the other times seem to be seasons or parts of years, not dates; leave out --period, or write them as 2019-Q1 or 2019-01-31");
    }
    Interpretation chosen = ways[ways[0].holds() ? 0 : 1];
    if (ways[0].holds() && ways[1].holds()) {
      if (firstAmbiguous != null) {
        throw new BadInputException(
            firstAmbiguous
                + " can have the day or the month first, and no date in the input settles it; give --date-order day-first or --date-order month-first");
      }
      if (chosen.scale == Scale.SERIAL_DAYS
          && finest != Precision.CLOCK
          && period != null
          && !period.canHold(Precision.DAY)) {
        chosen = ways[1];
      }
    }
    if (needsOrder) {
      context
          .notes()
          .note("Read dates with the " + (chosen == ways[0] ? "day" : "month") + " first.");
    }
    if (hasShortYear) {
      context.notes().note("Read years of two digits as 1969 to 2068.");
    }
    if (hasOffset) {
      context.notes().note("Moved times that have an offset to UTC.");
    }
    if (chosen.scale != Scale.DATES && chosen.scale != Scale.PLAIN) {
      context.notes().note("Read the times as " + chosen.scale.description + ".");
    }
    finest = chosen.scale.hasCalendar() ? finest : Precision.CLOCK;
    return chosen;
  }

  private boolean read(byte[] bytes, int start, int end) {
    boolean isNumber = number.read(bytes, start, end);
    if (!isNumber && !date.read(bytes, start, end)) {
      return false;
    }
    if (ways.length == 0) {
      begin(isNumber);
    }
    if (isNumber) {
      Scale scale = ways[0].scale;
      note(scale == Scale.SERIAL_DAYS && number.fraction > 0 ? Precision.CLOCK : scale.precision);
    } else {
      noteDate(bytes, start, end);
    }
    for (int index = 0; index < 2; index++) {
      Interpretation way = ways[index];
      if (way.holds()) {
        long dated = index == 0 ? date.dayFirst : date.monthFirst;
        long time =
            isNumber ? way.scale.time(number) : way.scale == Scale.DATES ? dated : Dates.NONE;
        if (time == Dates.NONE) {
          ruleOut(index, new String(bytes, start, end - start, UTF_8), isNumber);
        } else {
          way.take(time);
        }
      }
    }
    return true;
  }

  private void noteDate(byte[] bytes, int start, int end) {
    note(date.precision);
    mayBeSeasons &= date.mayBeSeason();
    mayBePartsOfYears &= date.mayBePartOfYear();
    if (firstDate == null) {
      firstDate =
          context.place() + ": " + Words.quote(new String(bytes, start, end - start, UTF_8));
    }
    hasOffset |= date.hasOffset;
    hasShortYear |= date.hasShortYear;
    needsOrder |= date.needsOrder;
    if (firstAmbiguous == null && date.dayFirst != date.monthFirst) {
      firstAmbiguous =
          context.place() + ": " + Words.quote(new String(bytes, start, end - start, UTF_8));
    }
  }

  private void note(Precision precision) {
    finest = precision.compareTo(finest) < 0 ? precision : finest;
  }

  private void begin(boolean isNumber) {
    ReadOptions options = context.options();
    boolean needsCalendar = period != null && period.months() > 0;
    Scale scale = isNumber ? Scale.of(number) : Scale.DATES;
    if (period != null && period.isPlain()) {
      if (!isNumber) {
        throw context
            .place()
            .error(
                "the times are dates, so --period "
                    + period.text()
                    + " needs a unit, as in "
                    + period.text()
                    + "d");
      }
      scale = Scale.PLAIN;
    } else if (!needsCalendar && scale.precision.months > 0) {
      scale = Scale.SECONDS;
    } else if (needsCalendar && scale == Scale.SECONDS) {
      throw context
          .place()
          .error(
              "the time "
                  + number.whole
                  + " is not a date, so it has no month; give --period as a plain number, or for seconds as a length such as 30d");
    }
    Interpretation first = new Interpretation(scale, options);
    ways = new Interpretation[] {first, first};
    if (scale == Scale.DATES) {
      ways[1] = new Interpretation(scale, options);
      if (first.holds()
          && (options.dateOrder == DateOrder.DAY_FIRST
              || options.dateOrder == DateOrder.MONTH_FIRST)) {
        ways[options.dateOrder == DateOrder.DAY_FIRST ? 1 : 0].objection = "--date-order says so";
      }
    } else if (scale == Scale.SERIAL_DAYS && !needsCalendar) {
      ways[1] = new Interpretation(Scale.SECONDS, options);
    }
    if (!ways[0].holds() && !ways[1].holds()) {
      throw new BadInputException(String.valueOf(first.objection));
    }
  }

  private void ruleOut(int index, String text, boolean isNumber) {
    Interpretation way = ways[index];
    Interpretation other = ways[1 - index];
    boolean isOrder = way.scale == Scale.DATES && !isNumber;
    String earlier = other.objection;
    way.objection = Words.quote(text) + " in " + context.place() + " has it so";
    if (other.holds()) {
      return;
    }
    throw context
        .place()
        .error(
            isOrder
                ? "the date "
                    + Words.quote(text)
                    + " does not exist with the "
                    + (index == 0 ? "day" : "month")
                    + " first, but "
                    + earlier
                : "the time "
                    + Words.quote(text)
                    + " does not fit the times before it, which are "
                    + way.scale.description);
  }
}
