package org.gpnet.support.page;

import java.util.List;

/**
 * Marks in a {@link Figure}. A series with an empty name has no key in the legend. A value that is
 * not finite leaves a gap.
 */
public final class Series {
  /** Colours that readers with any common colour blindness can tell apart. */
  public enum Colour {
    BLUE,
    ORANGE,
    GREEN,
    PURPLE,
    YELLOW,
    SKY,
    BLACK,
    GREY
  }

  final ChartData data;
  private final int length;

  private Series(String kind, String name, double[] x) {
    this.data = new ChartData().put("kind", kind).put("name", name).put("x", x);
    this.length = x.length;
  }

  /** A dot for each point. A page stays quick up to a few thousand. */
  public static Series points(String name, double[] x, double[] y) {
    return new Series("points", name, x).with("y", y);
  }

  /** A line through the points, in their order. */
  public static Series line(String name, double[] x, double[] y) {
    return new Series("line", name, x).with("y", y);
  }

  /** The shaded area between two lines. */
  public static Series band(String name, double[] x, double[] lower, double[] upper) {
    return new Series("band", name, x).with("lower", lower).with("upper", upper);
  }

  /** A dot with a whisker for each point. Several such series on labels stand side by side. */
  public static Series intervals(
      String name, double[] x, double[] y, double[] lower, double[] upper) {
    return new Series("intervals", name, x).with("y", y).with("lower", lower).with("upper", upper);
  }

  /** Bars from zero, at evenly spaced x. Several such series on labels stand side by side. */
  public static Series bars(String name, double[] x, double[] y) {
    return new Series("bars", name, x).with("y", y);
  }

  /** Bars that each run from a lower to an upper value. */
  public static Series bars(String name, double[] x, double[] lower, double[] upper) {
    return bars(name, x, upper).with("floor", lower);
  }

  /** The density of the finite values, in so many bins between the least and the greatest. */
  public static Series histogram(String name, double[] values, int bins) {
    double least = Double.POSITIVE_INFINITY;
    double most = Double.NEGATIVE_INFINITY;
    for (double value : values) {
      if (Double.isFinite(value)) {
        least = Math.min(least, value);
        most = Math.max(most, value);
      }
    }
    return least < most
        ? histogram(name, values, bins, least, most)
        : histogram(name, values, bins, least - 0.5, least + 0.5);
  }

  /** The density of the values from least to most, in so many bins. */
  public static Series histogram(
      String name, double[] values, int bins, double least, double most) {
    double width = (most - least) / bins;
    double[] centres = new double[bins];
    double[] heights = new double[bins];
    int inside = 0;
    for (double value : values) {
      if (value >= least && value <= most) {
        heights[Math.min(bins - 1, (int) ((value - least) / width))]++;
        inside++;
      }
    }
    for (int bin = 0; bin < bins; bin++) {
      centres[bin] = least + (bin + 0.5) * width;
      heights[bin] /= inside * width;
    }
    return bars(name, centres, heights);
  }

  /** A dashed line across the chart at this y. */
  public static Series levelAt(String name, double y) {
    return new Series("level", name, new double[0]).with("at", y);
  }

  /** A dashed line across the chart at this x. */
  public static Series markAt(String name, double x) {
    return new Series("mark", name, new double[0]).with("at", x);
  }

  /** In this colour, not the next one in turn. */
  public Series colour(Colour colour) {
    data.put("colour", colour.name());
    return this;
  }

  /** With a dashed line. */
  public Series dashed() {
    data.put("dashed", true);
    return this;
  }

  /** With a thin line, for many that overlap. */
  public Series thin() {
    data.put("thin", true);
    return this;
  }

  /** With a dot at each point of a line. */
  public Series dotted() {
    data.put("dotted", true);
    return this;
  }

  /** With the small dots that a series of many points has. */
  public Series small() {
    data.put("small", true);
    return this;
  }

  /** With crosses in place of dots. */
  public Series crosses() {
    data.put("crosses", true);
    return this;
  }

  /** With a text for each point, shown on hover. */
  public Series labels(List<String> labels) {
    requireLength(labels.size());
    data.put("labels", List.copyOf(labels));
    return this;
  }

  /** With dots that grow and darken with these values, of which the greatest are labelled. */
  public Series weights(String name, double[] values) {
    data.put("weightName", name);
    return with("weights", values);
  }

  private Series with(String key, double value) {
    data.put(key, value);
    return this;
  }

  private Series with(String key, double[] values) {
    requireLength(values.length);
    data.put(key, values);
    return this;
  }

  private void requireLength(int other) {
    if (other != length) {
      throw new IllegalArgumentException(other + " values for " + length + " points");
    }
  }
}
