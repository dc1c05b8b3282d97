package org.gpnet.io.internal.time;

import static java.nio.charset.StandardCharsets.UTF_8;

import org.gpnet.io.internal.read.ReadOptions;
import org.gpnet.io.internal.read.ReadOptions.DateOrder;
import org.gpnet.support.text.Words;
import org.jspecify.annotations.Nullable;

/** One way to understand a time column, and what the rows so far are under it. */
final class Interpretation {
  final Scale scale;

  /** The first time of the user's range, or {@link Dates#NONE}. */
  final long from;

  /** The first time after the user's range. */
  final long until;

  /** The time of the row at hand. */
  long time;

  /** The extremes within the range. */
  long first = Long.MAX_VALUE;

  long last = Long.MIN_VALUE;

  /** Why the column cannot be understood this way; null while it can. */
  @Nullable String objection;

  Interpretation(Scale scale, ReadOptions options) {
    this.scale = scale;
    from = options.from == null ? Dates.NONE : bound("--from", options.from, false, options);
    until = options.to == null ? Long.MAX_VALUE : bound("--to", options.to, true, options);
    if (objection == null && from >= until) {
      objection = "--from " + options.from + " comes after --to " + options.to;
    }
  }

  boolean holds() {
    return objection == null;
  }

  boolean isInRange(long candidate) {
    return candidate >= from && candidate < until;
  }

  void take(long next) {
    time = next;
    if (isInRange(next)) {
      first = Math.min(first, next);
      last = Math.max(last, next);
    }
  }

  private long bound(String option, String text, boolean isEnd, ReadOptions options) {
    byte[] bytes = text.strip().getBytes(UTF_8);
    NumberText number = new NumberText();
    DateText date = new DateText(options.dateOrder == DateOrder.YEAR_FIRST);
    long start = Dates.NONE;
    Precision precision = Precision.CLOCK;
    if (number.read(bytes, 0, bytes.length)) {
      Scale own = scale.hasCalendar() ? Scale.of(number) : scale;
      start = own.hasCalendar() == scale.hasCalendar() ? own.time(number) : Dates.NONE;
      precision = own.precision;
    } else if (scale.hasCalendar() && date.read(bytes, 0, bytes.length) && !date.needsOrder) {
      start = date.dayFirst;
      precision = date.precision;
    }
    if (start == Dates.NONE) {
      objection =
          option
              + " "
              + Words.quote(text)
              + (scale.hasCalendar()
                  ? " must be a date such as 2019, 2019-06 or 2019-06-30"
                  : " must be a number, as the times are");
      return 0;
    }
    return isEnd ? precision.end(start) : start;
  }
}
