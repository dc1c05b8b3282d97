package org.gpnet.support.page;

/** Numbers for people to read, the same in every locale. */
public final class Numbers {
  private Numbers() {}

  /** Three significant digits, or all of a whole part. NaN is a dash. */
  public static String text(double value) {
    double size = Math.abs(value);
    if (!Double.isFinite(value) || (value == Math.rint(value) && size < 1e12)) {
      return fixed(value, 0);
    }
    int exponent = (int) Math.floor(Math.log10(size));
    if (size < 1e-4 || size >= 1e12) {
      return fixed(value / Math.pow(10, exponent), 2) + "e" + exponent;
    }
    return fixed(value, Math.max(0, 2 - exponent));
  }

  /** So many decimals, with commas between thousands. */
  public static String fixed(double value, int decimals) {
    if (!Double.isFinite(value)) {
      return Double.isNaN(value) ? "–" : value > 0 ? "∞" : "−∞";
    }
    double scaled = Math.abs(value) * Math.pow(10, decimals);
    if (scaled >= 1e18) {
      return text(value);
    }
    long whole = Math.round(scaled);
    StringBuilder digits = new StringBuilder().append(whole);
    while (digits.length() <= decimals) {
      digits.insert(0, '0');
    }
    int point = digits.length() - decimals;
    if (decimals > 0) {
      digits.insert(point, '.');
    }
    for (int place = point - 3; place > 0; place -= 3) {
      digits.insert(place, ',');
    }
    return (value < 0 && whole > 0 ? digits.insert(0, '−') : digits).toString();
  }

  /** With so many significant digits, and all of a whole part, which keeps a page small. */
  static double[] rounded(double[] values, int digits) {
    double[] rounded = new double[values.length];
    double least = Math.pow(10, digits - 1);
    for (int k = 0; k < values.length; k++) {
      double scale = 1;
      while (Math.abs(values[k]) * scale < least && scale < 1e12) {
        scale *= 10;
      }
      rounded[k] = Math.rint(values[k] * scale) / scale;
    }
    return rounded;
  }

  /** A share as a percentage with one decimal. */
  public static String percent(double share) {
    return Double.isNaN(share) ? "–" : fixed(100 * share, 1).concat("%");
  }

  /** 0, 1, …, count − 1: the places of the labels of an {@link Axis#labels} axis. */
  public static double[] places(int count) {
    double[] places = new double[count];
    for (int place = 0; place < count; place++) {
      places[place] = place;
    }
    return places;
  }
}
