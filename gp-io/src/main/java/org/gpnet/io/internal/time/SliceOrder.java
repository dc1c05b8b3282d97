package org.gpnet.io.internal.time;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.gpnet.io.internal.read.Context;
import org.gpnet.io.internal.read.ReadOptions;
import org.gpnet.network.BadInputException;
import org.gpnet.support.text.Words;
import org.jspecify.annotations.Nullable;

/** Puts labelled slices in time order, and cuts them to the user's range. */
final class SliceOrder {
  /** An event log with more different numbers than this in its time column has timestamps. */
  private static final int MOST_EVENT_SLICES = 1000;

  private final Context context;

  /** For each slice the text that tells its time. */
  private final List<String> keys;

  private final List<String> places;

  SliceOrder(Context context, List<String> keys, List<String> places) {
    this.context = context;
    this.keys = keys;
    this.places = places;
  }

  /** The labels without the words that all begin or end with: trips_2019-01_all is 2019-01. */
  static List<String> varyingParts(List<Slice> slices) {
    List<String> labels = new ArrayList<>();
    for (Slice slice : slices) {
      labels.add(slice.label());
    }
    return LabelWords.varyingParts(labels);
  }

  List<Slice> ofDeclared(List<Slice> slices) {
    ReadOptions options = context.options();
    if ((options.from == null || find(slices, options.from) >= 0)
        && (options.to == null || find(slices, options.to) >= 0)) {
      return cutByLabel(slices);
    }
    return ofFiles(slices);
  }

  List<Slice> ofFiles(List<Slice> slices) {
    ReadOptions options = context.options();
    boolean byLabel =
        (options.from != null && find(slices, options.from) >= 0)
            || (options.to != null && find(slices, options.to) >= 0);
    Timed timed = times(byLabel ? Context.of(options.withoutRange()) : context);
    if (timed != null && timed.areDistinct()) {
      List<Slice> ordered = inTimeOrder(slices, timed, false);
      return byLabel ? cutByLabel(ordered) : ordered;
    }
    List<Slice> calendar = LabelWords.inCalendarOrder(slices, keys, false);
    return cutByLabel(calendar == null ? slices : calendar);
  }

  List<Slice> ofColumn(List<Slice> slices, boolean hasEvents, boolean isGrouped, String name) {
    Timed timed = times(context);
    if (timed == null) {
      return cutByLabel(LabelWords.inOrder(slices, keys, isGrouped, context.notes()));
    }
    if (needsPeriod(timed, hasEvents)) {
      throw PeriodAdvice.of(readAll(), name);
    }
    return inTimeOrder(slices, timed, timed.way.scale == Scale.DATES);
  }

  /** The keys as {@link #ofColumn} would spell them. */
  List<String> respelt() {
    Timed timed = times(context);
    List<String> labels = new ArrayList<>(keys);
    for (int index = 0;
        timed != null && timed.way.scale == Scale.DATES && index < keys.size();
        index++) {
      labels.set(index, isoLabel(keys.get(index), timed.times[index]));
    }
    return labels;
  }

  /** A column that has read every key. */
  TimeColumn readAll() {
    TimeColumn column = new TimeColumn(context, null);
    for (int index = 0; index < keys.size(); index++) {
      context.place().enter(places.get(index), "line");
      column.read(keys.get(index));
    }
    return column;
  }

  /** The time of each key. */
  private static final class Timed {
    final long[] times;
    final Interpretation way;
    final Precision finest;

    Timed(long[] times, Interpretation way, Precision finest) {
      this.times = times;
      this.way = way;
      this.finest = finest;
    }

    long[] rising() {
      long[] sorted = times.clone();
      Arrays.sort(sorted);
      int size = 0;
      for (long time : sorted) {
        if (size == 0 || time != sorted[size - 1]) {
          sorted[size++] = time;
        }
      }
      return Arrays.copyOf(sorted, size);
    }

    boolean areDistinct() {
      return rising().length == times.length;
    }
  }

  private @Nullable Timed times(Context reading) {
    Timed numbers = numbers(reading.options());
    if (numbers != null) {
      return numbers;
    }
    for (String key : keys) {
      if (!TimeSamples.isDate(key)) {
        return null;
      }
    }
    TimeColumn column = new TimeColumn(reading, null);
    long[][] times = new long[2][keys.size()];
    for (int index = 0; index < keys.size(); index++) {
      reading.place().enter(places.get(index), "line");
      column.read(keys.get(index));
      times[0][index] = column.way(0).time;
      times[1][index] = column.way(1).time;
    }
    if (column.areOtherPeriods()) {
      return null;
    }
    Interpretation way = column.decide();
    return new Timed(times[way == column.way(0) ? 0 : 1], way, column.finest());
  }

  private @Nullable Timed numbers(ReadOptions options) {
    List<NumberText> numbers = new ArrayList<>();
    Scale scale = null;
    boolean areWhole = true;
    for (String key : keys) {
      NumberText number = TimeSamples.number(key);
      if (number == null) {
        return null;
      }
      numbers.add(number);
      areWhole &= number.fraction == 0;
      scale = scale == null || scale == Scale.of(number) ? Scale.of(number) : Scale.PLAIN;
    }
    scale = scale == null || scale == Scale.SECONDS ? Scale.PLAIN : scale;
    long[] times = new long[keys.size()];
    for (int index = 0; index < times.length; index++) {
      times[index] = scale.time(numbers.get(index));
      if (times[index] == Dates.NONE) {
        return null;
      }
    }
    Timed timed = new Timed(times, new Interpretation(scale, options), scale.precision);
    // 01 and 1.0 are one time, but episodes 1.1 and 1.10 are two.
    boolean areEpisodes = scale == Scale.PLAIN && !areWhole && !timed.areDistinct();
    if (!areEpisodes && timed.way.objection != null) {
      throw new BadInputException(timed.way.objection);
    }
    return areEpisodes ? null : timed;
  }

  private static boolean needsPeriod(Timed timed, boolean hasEvents) {
    long[] rising = timed.rising();
    if (timed.way.scale == Scale.PLAIN) {
      return hasEvents && (rising.length > MOST_EVENT_SLICES || !Spacing.isDense(rising));
    }
    if (hasEvents) {
      return timed.finest == Precision.CLOCK || timed.finest == Precision.DAY;
    }
    for (long time : rising) {
      if ((time - rising[0]) % Dates.DAY != 0) {
        return Spacing.firstUneven(rising, true) > 0;
      }
    }
    return false;
  }

  private List<Slice> inTimeOrder(List<Slice> slices, Timed timed, boolean respell) {
    Map<Long, Slice> byTime = new TreeMap<>();
    List<String> merged = new ArrayList<>();
    long outside = 0;
    for (int index = 0; index < slices.size(); index++) {
      Slice slice = slices.get(index);
      long time = timed.times[index];
      Slice same = byTime.get(time);
      if (!timed.way.isInRange(time)) {
        outside += slice.cells().rows;
      } else if (same != null) {
        same.cells().absorb(slice.cells());
        merged.add(slice.label());
      } else {
        byTime.put(time, respell ? new Slice(isoLabel(slice.label(), time), slice.cells()) : slice);
      }
    }
    if (byTime.isEmpty()) {
      throw new BadInputException("no row lies in the range of --from and --to");
    }
    if (!merged.isEmpty()) {
      context
          .notes()
          .warn(
              "Merged "
                  + Words.count(merged.size(), "slice")
                  + " with the same time in another spelling: "
                  + Words.some(merged, 3)
                  + ".");
    }
    LabelAxis.noteOutside(context, outside);
    List<Slice> ordered = new ArrayList<>(byTime.values());
    long[] times = new long[ordered.size()];
    int next = 0;
    for (long time : byTime.keySet()) {
      times[next++] = time;
    }
    int uneven = Spacing.firstUneven(times, timed.way.scale.hasCalendar());
    if (uneven > 0) {
      context
          .notes()
          .warn(
              "The slices are unevenly spaced, as from "
                  + Words.quote(ordered.get(uneven - 1).label())
                  + " to "
                  + Words.quote(ordered.get(uneven).label())
                  + ", but the models take equal steps. If nothing happened in the gaps, --period fills them with slices of zeros.");
    }
    return ordered;
  }

  private static String isoLabel(String label, long time) {
    DateText date = TimeSamples.date(label);
    if (date == null
        || date.isIso
        || date.precision == Precision.WEEK
        || date.precision == Precision.QUARTER) {
      return label;
    }
    return date.precision == Precision.MONTH ? Dates.text(time, Precision.MONTH) : Dates.text(time);
  }

  private List<Slice> cutByLabel(List<Slice> slices) {
    ReadOptions options = context.options();
    int first = options.from == null ? 0 : require(slices, "--from", options.from);
    int last = options.to == null ? slices.size() - 1 : require(slices, "--to", options.to);
    if (first > last) {
      throw new BadInputException("--from " + options.from + " comes after --to " + options.to);
    }
    long outside = 0;
    for (int index = 0; index < slices.size(); index++) {
      outside += index < first || index > last ? slices.get(index).cells().rows : 0;
    }
    LabelAxis.noteOutside(context, outside);
    return slices.subList(first, last + 1);
  }

  private static int require(List<Slice> slices, String option, String label) {
    int index = find(slices, label);
    if (index < 0) {
      List<String> labels = slices.stream().map(Slice::label).toList();
      throw new BadInputException(
          option + " " + Words.quote(label) + " is not among the slices " + Words.some(labels, 8));
    }
    return index;
  }

  private static int find(List<Slice> slices, String label) {
    for (int index = 0; index < slices.size(); index++) {
      if (slices.get(index).label().equals(label)) {
        return index;
      }
    }
    return -1;
  }
}
