package org.gpnet.support.page;

import java.util.List;

/** An axis of a {@link Figure}. It always has a title. */
public final class Axis {
  final Json json;

  private Axis(String type, String title) {
    this.json = new Json().put("type", type).put("title", title);
  }

  /** Numbers on an even scale that fits the data. */
  public static Axis linear(String title) {
    return new Axis("value", title);
  }

  /** Numbers on a logarithmic scale. Values that are not positive are left out. */
  public static Axis log(String title) {
    return new Axis("log", title);
  }

  /** Labels, such as slices or nodes, at the places 0, 1, 2, …; see {@link Numbers#places}. */
  public static Axis labels(String title, List<String> labels) {
    Axis axis = new Axis("category", title);
    axis.json.texts("labels", labels);
    return axis;
  }

  /** Starts at this value. */
  public Axis from(double least) {
    json.put("min", least);
    return this;
  }

  /** Ends at this value. */
  public Axis to(double most) {
    json.put("max", most);
    return this;
  }
}
