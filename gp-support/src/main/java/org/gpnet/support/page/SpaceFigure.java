package org.gpnet.support.page;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Nodes that move through a space, with a time slider, ellipses, trails and a search box. */
public final class SpaceFigure {
  private static final int DIGITS = 4;

  final String title;
  final String howToRead;

  private final ChartData layout;
  private final List<ChartData> sizes = new ArrayList<>();
  private final List<ChartData> colourings = new ArrayList<>();
  private final List<ChartData> frames = new ArrayList<>();

  /** A picture without frames. Where there is not room to label all nodes, the first ones win. */
  public SpaceFigure(String title, String howToRead, List<String> nodes) {
    this.title = title;
    this.howToRead = howToRead;
    this.layout =
        new ChartData()
            .put("nodes", List.copyOf(nodes))
            .put("sizes", sizes)
            .put("colourings", colourings)
            .put("movers", List.of())
            .put("doubtful", List.of());
  }

  /** Adds a value of each node that can size its dot. The first one does at the start. */
  public void size(String name, double[] values) {
    sizes.add(new ChartData().put("name", name).put("values", values));
  }

  /**
   * Adds a class of each node, empty if it has none, that can colour its dot. The first one does at
   * the start.
   */
  public void colouring(String name, List<String> classes) {
    colourings.add(new ChartData().put("name", name).put("classes", List.copyOf(classes)));
  }

  /** Gives these nodes a trail at the start. */
  public void movers(List<Integer> nodes) {
    layout.put("movers", List.copyOf(nodes));
  }

  /** Draws these nodes hollow, since the chains do not agree on their places. */
  public void doubtful(List<Integer> nodes) {
    layout.put("doubtful", List.copyOf(nodes));
  }

  /**
   * Adds the next slice. A node whose mean is NaN is named below the picture, and is not in it.
   *
   * @param means by dimension and node
   * @param covariances by pair of dimensions, in the order 00, 10, 11, 20, 21, 22, …, and node
   * @param truth by dimension and node; empty if it is not known
   * @param absent those of the nodes without a place that do not exist in the slice
   */
  public void frame(
      String label,
      double[][] means,
      double[][] covariances,
      double[][] truth,
      List<Integer> absent) {
    frames.add(
        new ChartData()
            .put("label", label)
            .put("means", rounded(means))
            .put("covariances", rounded(covariances))
            .put("truth", rounded(truth))
            .put("absent", List.copyOf(absent)));
  }

  ChartData data() {
    return new ChartData().put("kind", "space").put("layout", layout).put("frames", frames);
  }

  private static List<double[]> rounded(double[][] rows) {
    return Arrays.stream(rows).map(row -> Numbers.rounded(row, DIGITS)).toList();
  }
}
