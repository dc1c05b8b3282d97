package org.gpnet.report;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.gpnet.analysis.ShapeMatch;
import org.gpnet.analysis.Strengths;
import org.gpnet.fit.Fit;
import org.gpnet.fit.Positions;
import org.gpnet.io.results.Annotations;
import org.gpnet.network.Network;
import org.gpnet.support.page.Numbers;
import org.gpnet.support.page.Page;
import org.gpnet.support.page.Section;
import org.gpnet.support.page.SpaceFigure;
import org.gpnet.support.page.Table;

/** The latent space: who is close to whom, and how that changes. */
final class SpaceSection {
  private static final int MOST_NODES = 600;
  private static final int MOST_DIMENSIONS = 4;

  /** The numbers of all frames together, which come to 2 MB. */
  private static final int MOST_NUMBERS = 170_000;

  private static final int MOST_NEIGHBOURHOODS = 200;
  private static final int NEIGHBOURS = 3;

  private final Network network;
  private final Positions positions;
  private final String weightName;
  private final double[] weights;
  private final int[] nodes;
  private final int dimensions;

  /** Nodes are sized by the first of their effects, or by their strength if they have none. */
  SpaceSection(Fit fit, Positions positions, List<Block> effects) {
    this.network = fit.model().network();
    this.positions = positions;
    this.weightName = effects.isEmpty() ? "strength" : effects.get(0).symbol();
    this.weights = effects.isEmpty() ? strengths(network) : effects.get(0).means(fit);
    this.nodes = Order.first(Order.falling(weights), MOST_NODES);
    this.dimensions = Math.min(MOST_DIMENSIONS, positions.dimensions());
  }

  void add(Page page, Annotations annotations) {
    Section section = page.section("Latent space").figure(figure(annotations.truth()));
    Maps.addMatch(page, section, network, positions, annotations);
    section.table(neighbours());
  }

  private SpaceFigure figure(Map<String, Double> truth) {
    int perNode = dimensions * (dimensions + (truth.isEmpty() ? 3 : 5)) / 2;
    int[] slices = Slices.spread(network.sliceCount(), MOST_NUMBERS / perNode / nodes.length);
    double[] shownWeights = new double[nodes.length];
    Arrays.setAll(shownWeights, k -> weights[nodes[k]]);
    SpaceFigure figure =
        new SpaceFigure(
            "Positions in the latent space",
            "Nodes that lie close have higher counts than their own effects explain; the direction of"
                + " the axes means nothing. Dots grow with "
                + weightName
                + ", ellipses hold 95% of the posterior, and trails show the last four moves."
                + (truth.isEmpty() ? "" : " Crosses are true positions, turned to match.")
                + Slices.note(nodes.length, network.nodeCount(), "nodes")
                + Slices.note(slices.length, network.sliceCount(), "slices")
                + Slices.note(dimensions, positions.dimensions(), "dimensions"),
            Slices.pick(network.nodes(), nodes),
            weightName,
            shownWeights);
    for (int slice : slices) {
      double[][] means = new double[dimensions][nodes.length];
      double[][] covariances = new double[dimensions * (dimensions + 1) / 2][nodes.length];
      for (int k = 0; k < nodes.length; k++) {
        for (int row = 0, pair = 0; row < dimensions; row++) {
          boolean present = network.isPresent(slice, nodes[k]);
          means[row][k] = present ? positions.mean(slice, nodes[k], row) : Double.NaN;
          for (int column = 0; column <= row; column++) {
            covariances[pair++][k] = positions.covariance(slice, nodes[k], row, column);
          }
        }
      }
      figure.frame(network.slices().get(slice), means, covariances, truePositions(truth, slice));
    }
    return figure;
  }

  /** By dimension and node, laid over the posterior means; none unless all are known. */
  private double[][] truePositions(Map<String, Double> truth, int slice) {
    double[][] known = new double[nodes.length][positions.dimensions()];
    double[][] means = new double[nodes.length][positions.dimensions()];
    for (int k = 0; k < nodes.length; k++) {
      String site = "x[" + network.nodes().get(nodes[k]) + ";" + network.slices().get(slice) + ";";
      for (int axis = 0; axis < positions.dimensions(); axis++) {
        known[k][axis] = truth.getOrDefault(site + (axis + 1) + "]", Double.NaN);
        means[k][axis] = positions.mean(slice, nodes[k], axis);
        if (Double.isNaN(known[k][axis])) {
          return new double[0][];
        }
      }
    }
    ShapeMatch match = ShapeMatch.of(known, means);
    double[][] moved = new double[dimensions][nodes.length];
    for (int k = 0; k < nodes.length; k++) {
      for (int axis = 0; axis < dimensions; axis++) {
        moved[axis][k] = match.moved(k, axis);
      }
    }
    return moved;
  }

  private Table neighbours() {
    int last = network.sliceCount() - 1;
    int[] listed = Order.first(nodes, MOST_NEIGHBOURHOODS);
    Table table =
        Table.of(
            "Who is close to whom in "
                + network.slices().get(last)
                + ", by mean position."
                + Slices.note(listed.length, network.nodeCount(), "nodes"),
            "node",
            weightName,
            "nearest nodes");
    for (int node : listed) {
      if (network.isPresent(last, node)) {
        table.row(network.nodes().get(node), Numbers.fixed(weights[node], 2), nearest(last, node));
      }
    }
    return table;
  }

  private String nearest(int slice, int node) {
    double[] closeness = new double[network.nodeCount()];
    int others = 0;
    for (int other = 0; other < closeness.length; other++) {
      boolean counts = other != node && network.isPresent(slice, other);
      others += counts ? 1 : 0;
      closeness[other] = counts ? 0 : Double.NEGATIVE_INFINITY;
      for (int axis = 0; axis < positions.dimensions(); axis++) {
        double gap = positions.mean(slice, node, axis) - positions.mean(slice, other, axis);
        closeness[other] -= gap * gap;
      }
    }
    int[] nearest = Order.first(Order.falling(closeness), Math.min(NEIGHBOURS, others));
    return String.join("; ", Slices.pick(network.nodes(), nearest));
  }

  private static double[] strengths(Network network) {
    return IntStream.range(0, network.nodeCount())
        .mapToDouble(Strengths.of(network)::total)
        .toArray();
  }
}
