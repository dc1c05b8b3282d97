package org.gpnet.support.page;

import java.util.List;

/** An axis of a {@link Figure}. It always has a title. */
public final class Axis {
  final ChartData data;

  private Axis(String type, String title) {
    this.data = new ChartData().put("type", type).put("title", title);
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
    axis.data.put("labels", List.copyOf(labels));
    return axis;
  }

  /** Starts at this value. */
  public Axis from(double least) {
    data.put("min", least);
    return this;
  }

  /** Ends at this value. */
  public Axis to(double most) {
    data.put("max", most);
    return this;
  }
}
