package org.gpnet.report;

import java.util.ArrayList;
import java.util.List;
import org.gpnet.support.page.Numbers;

/** Keeps figures of long series small. */
final class Slices {
  /** The most points of a line over time. */
  static final int MOST = 600;

  private Slices() {}

  /** At most so many of 0, …, count − 1, evenly spread, with the first and the last. */
  static int[] spread(int count, int most) {
    int[] places = new int[Math.min(count, most)];
    for (int k = 0; k < places.length; k++) {
      places[k] = (int) (k * (count - 1L) / Math.max(1, places.length - 1));
    }
    return places;
  }

  static <T> List<T> pick(List<T> all, int[] places) {
    List<T> picked = new ArrayList<>();
    for (int place : places) {
      picked.add(all.get(place));
    }
    return picked;
  }

  /** A sentence for a caption if some were left out, and else nothing. */
  static String note(int shown, int all, String things) {
    return shown == all
        ? ""
        : " Shown are " + Numbers.text(shown) + " of the " + Numbers.text(all) + " " + things + ".";
  }

  static String span(List<String> labels, int from, int to) {
    return to - from == 1 ? labels.get(from) : labels.get(from) + " to " + labels.get(to - 1);
  }
}
