package org.gpnet.support.page;

import java.util.ArrayList;
import java.util.List;

/** A chart with titled axes and a line on how to read it. It takes half a row unless told. */
public final class Figure {
  final String title;
  final String howToRead;
  String width = "half";

  private final ChartData layout;
  private final List<ChartData> series = new ArrayList<>();

  private Figure(String title, String howToRead, Axis x, Axis y) {
    this.title = title;
    this.howToRead = howToRead;
    this.layout = new ChartData().put("x", x.data).put("y", y.data);
  }

  /** An empty chart. */
  public static Figure of(String title, String howToRead, Axis x, Axis y) {
    return new Figure(title, howToRead, x, y);
  }

  /** Draws a series on top of those before it. Series of one name share a colour and a key. */
  public Figure add(Series more) {
    series.add(more.data);
    return this;
  }

  /** Takes a whole row. */
  public Figure wide() {
    width = "wide";
    return this;
  }

  /** Takes a third of a row. */
  public Figure small() {
    width = "third";
    return this;
  }

  /** Is so many pixels high. */
  public Figure height(int pixels) {
    layout.put("height", pixels);
    return this;
  }

  /** Runs the x axis, which must be one of labels, down the left side, with a line for each. */
  public Figure sideways() {
    layout.put("sideways", true);
    return this;
  }

  /** Draws a unit of y this many times as long as a unit of x, as a map needs. */
  public Figure aspect(double ratio) {
    layout.put("aspect", ratio);
    return this;
  }

  ChartData data() {
    return new ChartData().put("kind", "chart").put("layout", layout).put("series", series);
  }
}
