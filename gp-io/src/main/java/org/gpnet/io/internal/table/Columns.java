package org.gpnet.io.internal.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import org.gpnet.io.internal.read.Context;
import org.gpnet.io.internal.read.ReadOptions;
import org.gpnet.io.internal.time.TimeSamples;
import org.gpnet.network.BadInputException;
import org.gpnet.support.text.Words;
import org.jspecify.annotations.Nullable;

/** Which columns of a list hold what. When in doubt it refuses, and says which options help. */
final class Columns {
  static final int NONE = -1;

  /** With more other columns than this, a table is a log of events with their attributes. */
  private static final int FEW_OTHERS = 2;

  private final Header header;
  private final Context context;
  private final ReadOptions options;

  int source = NONE;
  int target = NONE;
  int count = NONE;

  /** The columns that make the time together; none if the file is one slice. */
  List<Integer> time = new ArrayList<>();

  /** In a table with a column for each period, the labels of the periods by column. */
  Map<Integer, String> periods = Map.of();

  /** The columns that are to be covariates. */
  final List<Integer> covariates = new ArrayList<>();

  boolean isKonect;

  Columns(Table table, Header header, Context context) {
    this.header = header;
    this.context = context;
    this.options = context.options();
    context.place().line = header.row() != null ? header.row().line : header.firstLine();
    source = given("--source", options.source);
    target = given("--target", options.target);
    List<PeriodColumns> wide = header.row() == null ? List.of() : PeriodColumns.in(header.names());
    PeriodColumns asked = askedAmong(wide);
    count = isNone(options.count) || asked != null ? NONE : given("--count", options.count);
    for (String name : options.covariateColumns) {
      for (String part : parts(name)) {
        covariates.add(given("--covariate-columns", part));
      }
    }
    if (options.time != null && !isNone(options.time)) {
      for (String part : parts(options.time)) {
        time.add(given("--time", part));
      }
    }
    if (header.row() == null) {
      new UnnamedColumns(this, header, context).find(table);
    } else {
      findNodes();
      findPeriods(asked == null ? wide : List.of(asked));
      findTime();
      findCount();
    }
    List<Integer> used = used();
    if (new HashSet<>(used).size() < used.size()) {
      throw doubt(
          "one column is given two roles",
          "give --time, --source, --target and --count different columns");
    }
  }

  /** The columns that have no role. */
  List<Integer> others() {
    List<Integer> others = new ArrayList<>();
    List<Integer> used = used();
    for (int column = 0; column < header.names().size(); column++) {
      if (!used.contains(column)
          && !covariates.contains(column)
          && !header.values(column).isEmpty()) {
        others.add(column);
      }
    }
    return others;
  }

  List<Integer> used() {
    List<Integer> used = new ArrayList<>(time);
    used.addAll(count == NONE ? List.of(source, target) : List.of(source, target, count));
    used.addAll(periods.keySet());
    return used;
  }

  /** Whether the columns are those of the clean form, which need no note. */
  boolean areClean() {
    return header.names().equals(List.of("time", "source", "target", "count"))
        && used().equals(List.of(0, 1, 2, 3));
  }

  /** The choice, as the options that would make it. */
  String describe() {
    List<String> times = new ArrayList<>();
    for (int column : time) {
      times.add(header.option(column));
    }
    if (!periods.isEmpty()) {
      return "Took the columns --source "
          + header.option(source)
          + " --target "
          + header.option(target)
          + ", and a column of counts for each of the periods "
          + Words.some(new ArrayList<>(periods.values()), 4)
          + (times.isEmpty() ? "." : " within --time " + String.join("+", times) + ".");
    }
    return "Took the columns --time "
        + (times.isEmpty() ? "none" : String.join("+", times))
        + " --source "
        + header.option(source)
        + " --target "
        + header.option(target)
        + " --count "
        + (count == NONE ? "none, so each row is one event" : header.option(count))
        + ".";
  }

  BadInputException doubt(String cause, String remedy) {
    return context.place().error(cause + " (" + header.listing() + "); " + remedy);
  }

  /** The columns that an option joins with +. */
  private List<String> parts(String option) {
    return ColumnNames.find(header.names(), option).isEmpty()
        ? List.of(option.split("\\+", -1))
        : List.of(option);
  }

  /** The columns of periods whose measure {@code --count} names, if any. */
  private @Nullable PeriodColumns askedAmong(List<PeriodColumns> wide) {
    for (PeriodColumns set : wide) {
      if (set.measure().equalsIgnoreCase(options.count)
          && ColumnNames.find(header.names(), set.measure()).isEmpty()) {
        return set;
      }
    }
    return null;
  }

  private void findPeriods(List<PeriodColumns> wide) {
    List<PeriodColumns> sets = new ArrayList<>();
    for (PeriodColumns set : wide) {
      if (set.periods().containsKey(count) && time.isEmpty() && options.time == null) {
        context
            .notes()
            .warn(
                "Read only the column "
                    + Words.quote(name(count))
                    + "; without --count, the column of each period is a slice.");
      }
      boolean isAsked = set.measure().equalsIgnoreCase(options.count);
      if (Collections.disjoint(set.periods().keySet(), used())
          && (isAsked || (options.count == null && mayBeCounts(set)))) {
        sets.add(set);
      }
    }
    if (sets.size() > 1) {
      List<String> measures = sets.stream().map(PeriodColumns::measure).toList();
      throw doubt(
          "several measures have a column for each period",
          "give --count with one of " + Words.some(measures, 6));
    }
    periods = sets.isEmpty() ? Map.of() : sets.get(0).periods();
  }

  /**
   * Not so if the table has a time or a count of its own, as it has beside pop_2010 and pop_2020.
   */
  private boolean mayBeCounts(PeriodColumns set) {
    boolean hasTime = options.time != null;
    for (String name : header.names()) {
      hasTime |= ColumnNames.isTime(name) || ColumnNames.isLesserTime(name);
      if (!set.measure().isEmpty()
          && (ColumnNames.isCount(name) || ColumnNames.countsEvents(name))) {
        return false;
      }
    }
    return (!hasTime || set.lackYears())
        && (set.measure().isEmpty() || !ColumnNames.isNeverCount(set.measure()));
  }

  private int given(String option, @Nullable String value) {
    if (value == null) {
      return NONE;
    }
    int position = Words.position(value);
    if (position >= 1 && position <= header.names().size()) {
      return position - 1;
    }
    List<Integer> found = ColumnNames.find(header.names(), value);
    if (found.size() != 1) {
      throw doubt(
          option
              + " "
              + Words.quote(value)
              + (found.isEmpty() ? " is no column" : " fits several columns"),
          "give a name, or a position from 1");
    }
    return found.get(0);
  }

  private void findNodes() {
    if (source != NONE && target != NONE) {
      return;
    }
    List<int[]> pairs = ColumnNames.nodePairs(header.names());
    if (pairs.isEmpty() && options.twoMode && textColumns().size() == 2) {
      pairs = List.of(new int[] {textColumns().get(0), textColumns().get(1)});
    }
    if (pairs.size() != 1) {
      throw doubt(
          "cannot tell which columns hold the two nodes",
          "give --source and --target by name or position" + orMatrix());
    }
    boolean isSwapped = source == pairs.get(0)[1] || target == pairs.get(0)[0];
    if (!isSwapped
        && (source != NONE || target != NONE)
        && source != pairs.get(0)[0]
        && target != pairs.get(0)[1]) {
      throw doubt("only one column of nodes is given", "give both --source and --target");
    }
    source = pairs.get(0)[isSwapped ? 1 : 0];
    target = pairs.get(0)[isSwapped ? 0 : 1];
  }

  private List<Integer> textColumns() {
    List<Integer> columns = new ArrayList<>();
    for (int column = 0; column < header.names().size(); column++) {
      boolean isTime =
          time.contains(column)
              || ColumnNames.isTime(name(column))
              || ColumnNames.isLesserTime(name(column));
      if (!isTime
          && !header.values(column).isEmpty()
          && !header.hasNumbers(column)
          && !header.hasDates(column)) {
        columns.add(column);
      }
    }
    return columns;
  }

  /** A matrix is offered only to a table that could be one. */
  String orMatrix() {
    boolean hasText = textColumns().stream().anyMatch(column -> column > 0);
    return hasText || header.sample().size() > header.names().size() + 1
        ? ""
        : ", or --shape matrix if it is a matrix";
  }

  private void findTime() {
    if (options.time != null) {
      return;
    }
    List<Integer> named = new ArrayList<>();
    List<Integer> lesser = new ArrayList<>();
    for (int column = 0; column < header.names().size(); column++) {
      if (!used().contains(column) && ColumnNames.isTime(name(column))) {
        named.add(column);
      } else if (!used().contains(column) && ColumnNames.isLesserTime(name(column))) {
        lesser.add(column);
      }
    }
    List<Integer> candidates =
        !named.isEmpty()
            ? named
            : !lesser.isEmpty() || !periods.isEmpty() ? lesser : datedColumns();
    time = candidates.size() > 1 ? header.joinedTime(candidates) : candidates;
    if (time.size() < candidates.size()) {
      throw doubt("several columns could be the time", "give " + choices("--time", candidates));
    }
  }

  List<Integer> datedColumns() {
    List<Integer> dated = new ArrayList<>();
    for (int column : others()) {
      // A large number under some name is more often an identifier than Unix time.
      if (header.hasDates(column) && (header.row() == null || !header.hasNumbers(column))) {
        dated.add(column);
      }
    }
    return dated;
  }

  private void findCount() {
    if (options.count != null || !periods.isEmpty()) {
      return;
    }
    List<Integer> others = others();
    List<Integer> named = new ArrayList<>();
    for (int column = 0; column < header.names().size(); column++) {
      if (!used().contains(column)
          && !covariates.contains(column)
          && (ColumnNames.isCount(name(column))
              || (others.size() <= FEW_OTHERS + 1 && ColumnNames.countsEvents(name(column))))) {
        named.add(column);
      }
    }
    if (named.size() > 1) {
      // In SDMX, "freq" says whether the periods are years or months.
      named.removeIf(
          column -> textColumns().contains(column) && Words.plain(name(column)).startsWith("freq"));
    }
    if (named.size() == 1) {
      count = named.get(0);
      return;
    }
    List<String> times = time.isEmpty() ? List.of() : header.values(time.get(0));
    boolean isLog =
        others.size() > FEW_OTHERS
            && (time.size() > 1
                || times.stream().anyMatch(TimeSamples::isTimestamp)
                || isSerial(times));
    for (int column : named.isEmpty() ? others : List.<Integer>of()) {
      if (ColumnNames.hintsAtCount(name(column))
          || (!isLog && header.hasNumbers(column) && !ColumnNames.isNeverCount(name(column)))) {
        named.add(column);
      }
    }
    if (!named.isEmpty()) {
      throw doubt(
          "cannot tell whether a column holds the counts, or which",
          "give " + choices("--count", named) + ", or --count none if each row is one event");
    }
  }

  private static boolean isSerial(List<String> times) {
    return times.stream().anyMatch(time -> time.indexOf('.') == 5 && TimeSamples.isTime(time));
  }

  private String choices(String option, List<Integer> columns) {
    List<String> choices = new ArrayList<>();
    for (int column : columns.subList(0, Math.min(4, columns.size()))) {
      choices.add(option + " " + header.option(column));
    }
    return String.join(" or ", choices);
  }

  private String name(int column) {
    return header.names().get(column);
  }

  private static boolean isNone(@Nullable String option) {
    return "none".equalsIgnoreCase(option);
  }
}
