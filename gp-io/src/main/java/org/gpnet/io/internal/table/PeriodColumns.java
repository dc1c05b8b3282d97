package org.gpnet.io.internal.table;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.gpnet.io.internal.time.TimeSamples;
import org.gpnet.support.text.Words;

/**
 * Columns that hold one measure for several periods, such as 2019, 2020 or flow_2019, flow_2020.
 *
 * @param measure what their names share; empty if they are nothing but times
 * @param periods the label of the period, by column
 */
public record PeriodColumns(String measure, Map<Integer, String> periods) {
  /** R, and databases, put a letter before a name that starts with a digit. */
  private static final List<String> PREFIXES = Words.list("x y yr");

  /** The sets of two or more such columns among these names. */
  public static List<PeriodColumns> in(List<String> names) {
    Map<String, PeriodColumns> byMeasure = new LinkedHashMap<>();
    for (int column = 0; column < names.size(); column++) {
      // The World Bank writes 2019 [YR2019].
      int bracket = names.get(column).indexOf(" [");
      String name = bracket > 0 ? names.get(column).substring(0, bracket) : names.get(column);
      int start = 0;
      int end = name.length();
      if (!TimeSamples.isDate(name) && !TimeSamples.isPartOfYear(name)) {
        while (start < end && !Character.isDigit(name.charAt(start))) {
          start++;
        }
        while (start < end && !Character.isDigit(name.charAt(end - 1))) {
          end--;
        }
      }
      String time = name.substring(start, end);
      String measure = Words.withoutOuterMarks(name.substring(0, start) + name.substring(end));
      boolean namesTime = ColumnNames.isTime(measure) || ColumnNames.isLesserTime(measure);
      if (isCalendar(time) || (isStep(time) && (measure.isEmpty() || namesTime))) {
        String key = namesTime || PREFIXES.contains(Words.plain(measure)) ? "" : measure;
        byMeasure.putIfAbsent(key, new PeriodColumns(key, new LinkedHashMap<>()));
        Objects.requireNonNull(byMeasure.get(key))
            .periods
            .put(column, start > 0 ? time.replace('.', '-').replace('_', '-') : time);
      }
    }
    List<PeriodColumns> sets = new ArrayList<>();
    for (PeriodColumns set : byMeasure.values()) {
      if (set.periods.size() > 1) {
        sets.add(set);
      }
    }
    return sets;
  }

  /** Whether the text is a year, a date, a month, or a period that starts with its year. */
  static boolean isCalendar(String time) {
    int year = time.length() < 4 ? 0 : Words.position(time.substring(0, 4));
    boolean startsWithYear =
        year >= 1500 && year < 2200 && (time.length() != 5 || !Character.isDigit(time.charAt(4)));
    return startsWithYear || TimeSamples.isDate(time) || TimeSamples.isPartOfYear(time);
  }

  private static boolean isStep(String time) {
    return time.length() < 4 && (time.equals("0") || Words.position(time) > 0);
  }

  /** Whether the periods are months or quarters that need a column of years. */
  boolean lackYears() {
    return periods.values().stream().allMatch(TimeSamples::isPartOfYear);
  }
}
