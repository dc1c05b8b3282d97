package org.gpnet.support.page;

import java.util.ArrayList;
import java.util.List;

/** Nodes that move through a space, with a time slider, ellipses, trails and a search box. */
public final class SpaceFigure {
  final String title;
  final String howToRead;

  private final Json layout;
  private final List<Json> frames = new ArrayList<>();

  /**
   * A picture without frames.
   *
   * @param weights for each node the value that sizes its dot
   */
  public SpaceFigure(
      String title, String howToRead, List<String> nodes, String weightName, double[] weights) {
    this.title = title;
    this.howToRead = howToRead;
    this.layout =
        new Json().texts("nodes", nodes).put("weightName", weightName).put("weights", weights);
  }

  /**
   * Adds the next slice. A node whose mean is NaN is not shown in it.
   *
   * @param means by dimension and node
   * @param covariances by pair of dimensions, in the order 00, 10, 11, 20, 21, 22, …, and node
   * @param truth by dimension and node; empty if it is not known
   */
  public void frame(String label, double[][] means, double[][] covariances, double[][] truth) {
    frames.add(
        new Json()
            .put("label", label)
            .objects("means", rows(means))
            .objects("covariances", rows(covariances))
            .objects("truth", rows(truth)));
  }

  Json json() {
    return new Json().put("kind", "space").put("layout", layout).objects("frames", frames);
  }

  private static List<Json> rows(double[][] matrix) {
    List<Json> rows = new ArrayList<>();
    for (double[] row : matrix) {
      rows.add(new Json().put("values", row));
    }
    return rows;
  }
}
