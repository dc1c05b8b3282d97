package org.gpnet.analysis;

import java.util.List;
import java.util.Locale;
import org.gpnet.network.Network;

/** Numbers inside sentences, the same in every locale. */
final class Phrases {
  private Phrases() {}

  static String number(double value) {
    double size = Math.abs(value);
    return String.format(Locale.ROOT, size >= 100 ? "%,.0f" : size >= 10 ? "%.1f" : "%.2f", value);
  }

  /** With two digits, or all of a whole part. */
  static String rough(double value) {
    return value == 0
        ? "0"
        : fixed(value, Math.max(0, Math.min(6, 1 - Math.floor(Math.log10(value)))));
  }

  static String fixed(double value, double decimals) {
    return String.format(Locale.ROOT, "%,." + Math.round(decimals) + "f", value);
  }

  static String span(String from, String to) {
    return from.equals(to) ? from : from + " to " + to;
  }

  /** Of two items or more: "a, b and c". */
  static String list(List<String> items) {
    int last = items.size() - 1;
    return String.join(", ", items.subList(0, last)) + " and " + items.get(last);
  }

  static String pair(Network network, int source, int target) {
    return network.nodes().get(source)
        + (network.isDirected() ? " to " : " and ")
        + network.nodes().get(target);
  }

  static String whole(long value) {
    return String.format(Locale.ROOT, "%,d", value);
  }

  static String percent(double share) {
    return String.format(Locale.ROOT, "%.1f%%", 100 * share);
  }
}
