package org.gpnet.io.internal.time;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.gpnet.io.internal.NaturalOrder;
import org.gpnet.io.internal.read.Notes;
import org.gpnet.support.text.Words;
import org.jspecify.annotations.Nullable;

/** Orders slices whose labels are neither numbers nor dates. */
final class LabelWords {
  private LabelWords() {}

  /**
   * Orders by the calendar for month and weekday names, by number for labels such as week2 and
   * week10, and otherwise as the input has them, if its rows are grouped by slice.
   */
  static List<Slice> inOrder(
      List<Slice> slices, List<String> labels, boolean isGrouped, Notes notes) {
    List<Slice> calendar = inCalendarOrder(slices, labels, isGrouped);
    if (calendar != null) {
      return calendar;
    }
    warnOfStrays(labels, notes);
    Map<String, Slice> natural = new TreeMap<>(NaturalOrder.INSTANCE);
    boolean areNumbered = true;
    for (Slice slice : slices) {
      natural.put(slice.label(), slice);
      areNumbered &= withoutNumbers(slice.label()).equals(withoutNumbers(labels.get(0)));
    }
    // With two numbers in a label, as in 31/12 or "week 9 of 2019", it is open which ranks first.
    boolean isSure =
        areNumbered
            && withoutNumbers(labels.get(0)).indexOf('0')
                == withoutNumbers(labels.get(0)).lastIndexOf('0');
    List<String> sorted = new ArrayList<>(natural.keySet());
    if (isGrouped && !isSure) {
      if (!sorted.equals(labels)) {
        notes.note("The slices keep the order of the input: " + Words.some(labels, 8) + ".");
      }
      return slices;
    }
    if (!isSure) {
      notes.warn(
          "The labels do not tell the order of the slices, so they were sorted as text: "
              + Words.some(sorted, 8)
              + ". For another order, group the rows by slice in that order.");
    }
    return new ArrayList<>(natural.values());
  }

  /**
   * Null unless all keys are names of months, or of weekdays. A run such as Nov, Dec, Jan stays.
   */
  static @Nullable List<Slice> inCalendarOrder(
      List<Slice> slices, List<String> keys, boolean isGrouped) {
    boolean areMonths = Dates.monthNamed(Words.plain(keys.get(0))) > 0;
    Map<Integer, Slice> calendar = new TreeMap<>();
    boolean isRun = isGrouped;
    int previous = 0;
    for (int index = 0; index < keys.size(); index++) {
      String word = Words.plain(keys.get(index));
      int position = areMonths ? Dates.monthNamed(word) : Dates.weekdayNamed(word);
      if (position == 0 || calendar.put(position, slices.get(index)) != null) {
        return null;
      }
      isRun &= index == 0 || position == previous % (areMonths ? 12 : 7) + 1;
      previous = position;
    }
    return isRun ? slices : new ArrayList<>(calendar.values());
  }

  /** The labels without the words that all begin or end with. */
  static List<String> varyingParts(List<String> labels) {
    List<List<String>> split = new ArrayList<>();
    for (String label : labels) {
      split.add(runs(label));
    }
    int head = sharedRuns(split, false);
    int tail = sharedRuns(split, true);
    List<String> parts = new ArrayList<>();
    for (List<String> runs : split) {
      String part = String.join("", runs.subList(head, Math.max(head, runs.size() - tail)));
      parts.add(Words.withoutOuterMarks(part));
    }
    return parts;
  }

  /** How many runs at one end all share, up to the last word that is no part of a date. */
  private static int sharedRuns(List<List<String>> split, boolean fromEnd) {
    int shared = 0;
    for (int count = 0; ; count++) {
      String common = "";
      for (List<String> runs : split) {
        String run = count < runs.size() ? runs.get(fromEnd ? runs.size() - 1 - count : count) : "";
        if (run.isEmpty() || (!common.isEmpty() && !common.equals(run))) {
          return shared;
        }
        common = run;
      }
      String word = Words.plain(common);
      if (Character.isLetter(common.charAt(0))) {
        if (Dates.monthNamed(word) > 0 || (count > 0 && Words.list("q w t").contains(word))) {
          return shared;
        }
        shared = count + 1;
      }
    }
  }

  /** The label cut into runs of letters, and runs of anything else. */
  private static List<String> runs(String label) {
    List<String> runs = new ArrayList<>();
    int start = 0;
    for (int place = 1; place <= label.length(); place++) {
      if (place == label.length()
          || Character.isLetter(label.charAt(place)) != Character.isLetter(label.charAt(start))) {
        runs.add(label.substring(start, place));
        start = place;
      }
    }
    return runs;
  }

  private static void warnOfStrays(List<String> labels, Notes notes) {
    List<String> strays = new ArrayList<>();
    for (String label : labels) {
      if (!TimeSamples.isTime(label)) {
        strays.add(label);
      }
    }
    if (!strays.isEmpty() && 2 * strays.size() <= labels.size()) {
      notes.warn(
          "Most times are dates or numbers, but not "
              + Words.some(strays, 3)
              + ", so all were taken as plain labels.");
    }
  }

  /** The label with each run of digits as one zero. */
  private static String withoutNumbers(String label) {
    StringBuilder pattern = new StringBuilder();
    for (int place = 0; place < label.length(); place++) {
      boolean isDigit = label.charAt(place) >= '0' && label.charAt(place) <= '9';
      if (!isDigit || pattern.isEmpty() || pattern.charAt(pattern.length() - 1) != '0') {
        pattern.append(isDigit ? '0' : label.charAt(place));
      }
    }
    return pattern.toString();
  }
}
