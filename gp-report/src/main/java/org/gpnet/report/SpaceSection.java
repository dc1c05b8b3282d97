package org.gpnet.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import org.gpnet.analysis.Change;
import org.gpnet.analysis.Findings;
import org.gpnet.analysis.Groups;
import org.gpnet.analysis.ShapeMatch;
import org.gpnet.analysis.Strengths;
import org.gpnet.fit.Positions;
import org.gpnet.io.results.Annotations;
import org.gpnet.network.Network;
import org.gpnet.support.page.Page;
import org.gpnet.support.page.Section;
import org.gpnet.support.page.SpaceFigure;
import org.gpnet.support.page.Table;

/** The latent space: who is close to whom, and how that changes. */
final class SpaceSection {
  static final int MOST_NODES = 600;
  private static final int MOST_DIMENSIONS = 4;

  /** The numbers of all frames together, which come to 1 MB. */
  private static final int MOST_NUMBERS = 130_000;

  private static final int MOST_NEIGHBOURHOODS = 200;
  private static final int NEIGHBOURS = 3;

  private final Findings findings;
  private final Network network;
  private final Positions positions;
  private final Strengths strengths;

  /** The strongest first. */
  private final int[] nodes;

  private final int dimensions;

  SpaceSection(Findings findings, Positions positions, Strengths strengths) {
    this.findings = findings;
    this.network = findings.fit().model().network();
    this.positions = positions;
    this.strengths = strengths;
    this.nodes = strengths.ranking().stream().limit(MOST_NODES).mapToInt(node -> node).toArray();
    this.dimensions = Math.min(MOST_DIMENSIONS, positions.dimensions());
  }

  void add(Page page, Section section, List<Block> effects, Annotations annotations) {
    SpaceFigure figure = figure(annotations.truth());
    figure.size("mean strength", pick(node -> strengths.spread(node).mean()));
    for (Block block : effects) {
      double[] means = block.meansByNode(findings.fit());
      figure.size(block.symbol(), pick(node -> means[node]));
    }
    addColourings(figure, annotations);
    figure.movers(
        placesOf(
            findings.changes().list().stream()
                .filter(change -> change.kind() == Change.Kind.MOVED)
                .map(Change::node)
                .toList()));
    figure.doubtful(placesOf(doubtful()));
    section.figure(figure);
    Maps.addMatch(page, section, network, positions, annotations);
    section.table(neighbours());
  }

  /** If most are in doubt, the run was too short as a whole, which the warning says better. */
  private List<Integer> doubtful() {
    List<Integer> inDoubt = findings.fit().nodesInDoubt();
    return 2 * inDoubt.size() > network.nodeCount() ? List.of() : inDoubt;
  }

  private void addColourings(SpaceFigure figure, Annotations annotations) {
    List<String> names = Slices.pick(network.nodes(), nodes);
    annotations
        .colourings()
        .forEach(
            (column, classes) ->
                figure.colouring(
                    column, names.stream().map(name -> classes.getOrDefault(name, "")).toList()));
    findings
        .groups()
        .filter(groups -> groups.count() > 0)
        .ifPresent(
            groups ->
                figure.colouring(
                    "group",
                    classes(
                        node ->
                            groups.group(node) == Groups.NONE
                                ? ""
                                : Integer.toString(groups.group(node) + 1))));
    if (network.isTwoMode()) {
      figure.colouring("kind", classes(node -> network.isSource(node) ? "source" : "target"));
    }
  }

  private List<String> classes(IntFunction<String> byNode) {
    return Arrays.stream(nodes).mapToObj(byNode).toList();
  }

  private double[] pick(IntToDoubleFunction byNode) {
    return Arrays.stream(nodes).mapToDouble(byNode).toArray();
  }

  /** The places in the figure of those of these nodes that it has. */
  private List<Integer> placesOf(List<Integer> some) {
    List<Integer> shown = Arrays.stream(nodes).boxed().toList();
    return some.stream().map(shown::indexOf).filter(place -> place >= 0).toList();
  }

  /** Of a node without a count the model only knows that it is far from the others. */
  private boolean isPlaced(int slice, int node) {
    return network.isPresent(slice, node) && strengths.strength(slice, node) != 0;
  }

  private SpaceFigure figure(Map<String, Double> truth) {
    int perNode = dimensions * (dimensions + (truth.isEmpty() ? 3 : 5)) / 2;
    int[] slices = Slices.spread(network.sliceCount(), MOST_NUMBERS / perNode / nodes.length);
    SpaceFigure figure =
        new SpaceFigure(
            "Positions in the latent space",
            "Nodes that lie close have higher counts than their own effects explain; the direction of the axes means nothing."
                + " Ellipses hold 95% of the posterior of the strongest nodes, and trails follow those that moved most. Click a node for its own."
                + " A triangle points to a node beyond the edge."
                + (doubtful().isEmpty()
                    ? ""
                    : " The chains have not settled the place of a hollow node.")
                + (truth.isEmpty() ? "" : " Crosses are true positions, turned to match.")
                + Slices.note(nodes.length, network.nodeCount(), "nodes, the strongest")
                + Slices.note(slices.length, network.sliceCount(), "slices")
                + Slices.note(dimensions, positions.dimensions(), "dimensions"),
            Slices.pick(network.nodes(), nodes));
    for (int slice : slices) {
      double[][] means = new double[dimensions][nodes.length];
      double[][] covariances = new double[dimensions * (dimensions + 1) / 2][nodes.length];
      List<Integer> absent = new ArrayList<>();
      for (int k = 0; k < nodes.length; k++) {
        if (!network.isPresent(slice, nodes[k])) {
          absent.add(k);
        }
        for (int row = 0, pair = 0; row < dimensions; row++) {
          means[row][k] =
              isPlaced(slice, nodes[k]) ? positions.mean(slice, nodes[k], row) : Double.NaN;
          for (int column = 0; column <= row; column++) {
            covariances[pair++][k] = positions.covariance(slice, nodes[k], row, column);
          }
        }
      }
      figure.frame(
          network.slices().get(slice), means, covariances, truePositions(truth, slice), absent);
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
            "strength",
            "nearest nodes");
    for (int node : listed) {
      if (isPlaced(last, node)) {
        table.row(network.nodes().get(node), strengths.strength(last, node), nearest(last, node));
      }
    }
    return table;
  }

  private String nearest(int slice, int node) {
    double[] closeness = new double[network.nodeCount()];
    int others = 0;
    for (int other = 0; other < closeness.length; other++) {
      boolean counts = other != node && isPlaced(slice, other);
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
}
