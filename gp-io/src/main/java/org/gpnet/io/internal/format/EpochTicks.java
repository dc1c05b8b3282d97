package org.gpnet.io.internal.format;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.YearMonth;
import java.time.ZoneOffset;

/** Times as NumPy, pandas and Parquet keep them: a count of some unit since 1970. */
final class EpochTicks {
  private static final YearMonth FIRST_MONTH = YearMonth.of(1970, 1);

  private EpochTicks() {}

  /** The ISO form. The unit has NumPy's name, or is Q for quarters. */
  static String text(long ticks, String unit) {
    return switch (unit) {
      case "Y" -> Integer.toString(FIRST_MONTH.plusYears(ticks).getYear());
      case "Q" -> text(Math.floorDiv(ticks, 4), "Y") + "-Q" + (Math.floorMod(ticks, 4) + 1);
      case "M" -> FIRST_MONTH.plusMonths(ticks).toString();
      case "W" -> text(Math.multiplyExact(ticks, 7), "D");
      case "D" -> LocalDate.ofEpochDay(ticks).toString();
      case "h" -> text(Math.multiplyExact(ticks, 3600), "s");
      case "m" -> text(Math.multiplyExact(ticks, 60), "s");
      case "ms" -> text(Math.floorDiv(ticks, 1000), "s");
      case "us" -> text(Math.floorDiv(ticks, 1_000_000), "s");
      case "ns" -> text(Math.floorDiv(ticks, 1_000_000_000), "s");
      default -> CellFormat.iso(LocalDateTime.ofEpochSecond(ticks, 0, ZoneOffset.UTC));
    };
  }
}
