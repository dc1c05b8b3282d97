package org.gpnet.io.internal.time;

import java.util.ArrayList;
import java.util.List;
import org.gpnet.network.BadInputException;
import org.gpnet.support.text.Words;

/** The refusal of timestamps that come without a period. */
final class PeriodAdvice {
  private PeriodAdvice() {}

  /** Says how many slices each period would make of the times that the column has read. */
  static BadInputException of(TimeColumn column, String name) {
    Interpretation way = column.decide();
    if (way.first > way.last) {
      return new BadInputException("no row lies in the range of --from and --to");
    }
    boolean hasCalendar = way.scale.hasCalendar();
    List<String> choices = new ArrayList<>();
    for (String choice : hasCalendar ? Period.NAMES : Words.list("15min hour 4h day week")) {
      Period period = Period.parse(choice);
      if (period.canHold(column.finest())) {
        long origin = period.origin(way.first, Dates.NONE, way.scale);
        long count = period.index(way.last, origin) - period.index(way.first, origin) + 1;
        choices.add(choice + " gives " + Words.count(count, "slice"));
      }
    }
    return new BadInputException(
        name
            + ": the times run from "
            + way.scale.text(way.first)
            + " to "
            + way.scale.text(way.last)
            + " and need --period to become slices: "
            + String.join(", ", choices)
            + (hasCalendar
                ? "; a length such as 10d also works"
                : ", if they are seconds; otherwise give a plain number, such as --period 1"));
  }
}
