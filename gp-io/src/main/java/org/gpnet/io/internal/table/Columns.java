package org.gpnet.io.internal.table;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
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

  boolean isKonect;

  Columns(Table table, Header header, Context context) {
    this.header = header;
    this.context = context;
    this.options = context.options();
    context.place().line = header.row() != null ? header.row().line : header.firstLine();
    source = given("--source", options.source);
    target = given("--target", options.target);
    count = isNone(options.count) ? NONE : given("--count", options.count);
    if (options.time != null && !isNone(options.time)) {
      boolean isJoined = ColumnNames.find(header.names(), options.time).isEmpty();
      for (String part : isJoined ? options.time.split("\\+", -1) : new String[] {options.time}) {
        time.add(given("--time", part));
      }
    }
    if (header.row() == null) {
      findWithoutNames(table);
    } else {
      findNodes();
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
      if (!used.contains(column) && !header.values(column).isEmpty()) {
        others.add(column);
      }
    }
    return others;
  }

  List<Integer> used() {
    List<Integer> used = new ArrayList<>(time);
    used.addAll(count == NONE ? List.of(source, target) : List.of(source, target, count));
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
    if (pairs.size() != 1) {
      throw doubt(
          "cannot tell which columns hold the two nodes",
          "give --source and --target by name or position, or --shape matrix");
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
        !named.isEmpty() ? named : !lesser.isEmpty() ? lesser : datedColumns();
    time = candidates.size() > 1 ? header.joinedTime(candidates) : candidates;
    if (time.size() < candidates.size()) {
      throw doubt("several columns could be the time", "give " + choices("--time", candidates));
    }
  }

  private List<Integer> datedColumns() {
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
    if (options.count != null) {
      return;
    }
    List<Integer> others = others();
    List<Integer> named = new ArrayList<>();
    for (int column = 0; column < header.names().size(); column++) {
      if (!used().contains(column)
          && (ColumnNames.isCount(name(column))
              || (others.size() <= FEW_OTHERS + 1 && ColumnNames.countsEvents(name(column))))) {
        named.add(column);
      }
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

  private void findWithoutNames(Table table) {
    int size = header.names().size();
    List<String> signature = table.konectSignature();
    if (source == NONE && target == NONE) {
      isKonect = !signature.isEmpty();
      if (isKonect && size >= 2) {
        takeKonect(signature, size);
        return;
      }
      List<Integer> dated = size == 3 && options.time == null ? datedColumns() : List.of();
      time = dated.size() == 1 ? dated : time;
      List<Integer> rest = others();
      if (rest.size() == 2
          && (size == 2 || options.time != null || options.count != null || dated.size() == 1)) {
        source = rest.get(0);
        target = rest.get(1);
      }
    }
    if (source == NONE || target == NONE) {
      throw doubt(
          "cannot tell which columns hold what",
          "give --source and --target by position, with --time and --count if there are such columns, or --shape matrix");
    }
    if (options.time == null && time.isEmpty() && datedColumns().size() == 1) {
      time = datedColumns();
    }
    List<Integer> numeric = new ArrayList<>(others());
    numeric.removeIf(column -> !header.hasNumbers(column));
    if (options.count == null && !numeric.isEmpty()) {
      context
          .notes()
          .warn(
              "Each row counts as one event, although column "
                  + (numeric.get(0) + 1)
                  + " holds numbers. If they are counts, give --count "
                  + (numeric.get(0) + 1)
                  + "; --count none ends this warning.");
    }
  }

  private void takeKonect(List<String> signature, int size) {
    if (signature.get(0).equals("bip")) {
      throw doubt(
          "this KONECT network is bipartite, so one number names two different nodes",
          "--source 1 --target 2 would read it regardless");
    }
    source = 0;
    target = 1;
    if (options.count == null && size > 2) {
      if (!Words.list("unweighted positive posweighted multiposweighted multiple")
          .contains(signature.get(1))) {
        throw doubt(
            "the weights of a KONECT network of the kind "
                + Words.quote(signature.get(1))
                + " are not counts",
            "give --count none, or --count 3");
      }
      count = 2;
    }
    if (options.time == null && size > 3) {
      time = List.of(3);
    }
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
