package org.gpnet.io.internal.read;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.gpnet.support.text.Words;

/** What R, pandas and spreadsheets make of labels, and the labels that they give to totals. */
public final class Spellings {
  private static final List<String> SURE_TOTALS =
      Words.list("total totals grandtotal rowtotal columntotal totalgeneral");
  private static final List<String> LIKELY_TOTALS =
      Words.list(
          "sum all entries exits margin overall gesamt insgesamt summe somme suma totale totaal world");

  private Spellings() {}

  /**
   * The digits of a whole number that pandas wrote as 7.0 or R as 1e+05; any other label itself.
   */
  public static String plainNumber(String label) {
    int length = label.length();
    if (label.endsWith(".0") && areDigits(label, 0, length - 2)) {
      return label.substring(0, length - 2);
    }
    if (!isScientific(label, "e+")) {
      return label;
    }
    BigDecimal number = new BigDecimal(label).stripTrailingZeros();
    return number.scale() <= 0 ? number.toPlainString() : label;
  }

  /** Whether a spreadsheet has cut a long identifier short, as in 1.23457E+11. */
  public static boolean hasLostDigits(String label) {
    return isScientific(label, "E+") && label.indexOf('.') == 1;
  }

  /** What is left of a label whatever was done to it: X101 is 101, and Ash.Vale is Ash Vale. */
  public static String key(String label) {
    boolean hasPrefix =
        label.length() > 1
            && "XV".indexOf(label.charAt(0)) >= 0
            && !Character.isLetter(label.charAt(1));
    String key = Words.plain(plainNumber(hasPrefix ? label.substring(1) : label));
    return key.isEmpty() ? label : key;
  }

  /**
   * The labels across a matrix, spelt as those down it. Programs respell the names of columns, and
   * leave those of rows alone.
   */
  public static List<String> matched(List<String> across, List<String> down) {
    if (across.size() == down.size()
        && areDefaultNames(across)
        && Collections.disjoint(new HashSet<>(across), down)) {
      Set<String> numbers = across.stream().map(Spellings::key).collect(Collectors.toSet());
      if (down.stream().noneMatch(numbers::contains)) {
        return down;
      }
    }
    Map<String, List<String>> rows = unmatchedByKey(down, across);
    Map<String, List<String>> columns = unmatchedByKey(across, down);
    List<String> matched = new ArrayList<>();
    for (String label : across) {
      List<String> spellings = rows.getOrDefault(key(label), List.of());
      matched.add(
          spellings.size() == 1 && List.of(label).equals(columns.get(key(label)))
              ? spellings.get(0)
              : label);
    }
    return matched;
  }

  /** Whether these are V1, V2 and so on, as R calls columns that have no names. */
  public static boolean areDefaultNames(List<String> labels) {
    for (int index = 0; index < labels.size(); index++) {
      if (!labels.get(index).equals("V" + (index + 1))) {
        return false;
      }
    }
    return true;
  }

  /** Whether the labels count up from 0 or 1, in any spelling. */
  public static boolean areNumbered(List<String> labels) {
    int first = !labels.isEmpty() && key(labels.get(0)).equals("0") ? 0 : 1;
    for (int index = 0; index < labels.size(); index++) {
      if (!key(labels.get(index)).equals(Integer.toString(first + index))) {
        return false;
      }
    }
    return true;
  }

  /** Whether nothing but a total goes by this label. */
  public static boolean isSureTotal(String label) {
    return SURE_TOTALS.contains(Words.plain(label));
  }

  /** Whether a total may go by this label. */
  public static boolean isTotal(String label) {
    return isSureTotal(label) || LIKELY_TOTALS.contains(Words.plain(label));
  }

  private static Map<String, List<String>> unmatchedByKey(
      List<String> labels, List<String> others) {
    Set<String> exact = new HashSet<>(others);
    Map<String, List<String>> byKey = new HashMap<>();
    for (String label : labels) {
      if (!exact.contains(label) && !label.isEmpty()) {
        byKey.computeIfAbsent(key(label), key -> new ArrayList<>()).add(label);
      }
    }
    return byKey;
  }

  private static boolean isScientific(String label, String exponent) {
    int at = label.length() - 4;
    return label.startsWith(exponent, at)
        && areDigits(label, 0, 1)
        && (at == 1 || (label.charAt(1) == '.' && areDigits(label, 2, at)))
        && areDigits(label, at + 2, at + 4);
  }

  private static boolean areDigits(String text, int start, int end) {
    for (int place = start; place < end; place++) {
      if (text.charAt(place) < '0' || text.charAt(place) > '9') {
        return false;
      }
    }
    return start < end;
  }
}
