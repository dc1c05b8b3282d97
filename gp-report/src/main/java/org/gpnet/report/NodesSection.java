package org.gpnet.report;

import java.util.Arrays;
import java.util.List;
import org.gpnet.analysis.Findings;
import org.gpnet.analysis.Interval;
import org.gpnet.analysis.Strengths;
import org.gpnet.fit.Fit;
import org.gpnet.io.results.Annotations;
import org.gpnet.network.Network;
import org.gpnet.support.page.Axis;
import org.gpnet.support.page.Figure;
import org.gpnet.support.page.Numbers;
import org.gpnet.support.page.Page;
import org.gpnet.support.page.Section;
import org.gpnet.support.page.Series;
import org.gpnet.support.page.Series.Colour;
import org.gpnet.support.page.Table;

/**
 * The nodes by their effects, and beside those by the strengths that the whole model gives them.
 */
final class NodesSection {
  private static final int ALL_NAMED = 40;
  private static final int MOST_NAMED = 30;
  private static final int LEADERS = 3;
  private static final int MOST_ROWS = 600;

  /** In a large network an expected strength takes a pass over the node's pairs. */
  private static final int MOST_PAIRS = 200_000;

  private final Findings findings;
  private final Network network;
  private final Estimates estimates;

  /** By node: its mean strength in the modelled slices, and its rank by that among its kind. */
  private final double[] observed;

  private final int[] ranks;

  NodesSection(Findings findings, Estimates estimates, Strengths strengths) {
    this.findings = findings;
    this.network = findings.fit().model().network();
    this.estimates = estimates;
    this.observed = new double[network.nodeCount()];
    this.ranks = new int[observed.length];
    for (int node = 0; node < observed.length; node++) {
      int seen = 0;
      for (int slice = findings.fit().model().firstSlice(); slice < network.sliceCount(); slice++) {
        double strength = strengths.strength(slice, node);
        observed[node] += Double.isNaN(strength) ? 0 : strength;
        seen += Double.isNaN(strength) ? 0 : 1;
      }
      observed[node] /= Math.max(1, seen);
    }
    int[] ofKind = new int[2];
    for (int node : Order.falling(observed)) {
      ranks[node] = ++ofKind[network.isSource(node) ? 0 : 1];
    }
  }

  void add(Page page, Section section, List<Block> effects, Annotations annotations) {
    Fit fit = findings.fit();
    if (!effects.isEmpty()) {
      section.text(
          "A node's effect is its pull with all else held equal. Its strength, the sum of its counts in a slice, also depends on the other terms"
              + (fit.positions().isPresent()
                  ? ": a node far from the others needs a great effect to have any counts, and one in the middle does not. So the two rankings can differ widely."
                  : ", such as any covariates or memory, so the two rankings can differ.")
              + " Go by strength to say which nodes are busiest.");
    }
    for (Block block : effects) {
      int[] ranking = block.ranking(fit);
      int[] named = Order.first(ranking, ranking.length <= ALL_NAMED ? ALL_NAMED : MOST_NAMED);
      int first = block.firstNode(network);
      page.verdict(leaders(block, ranking));
      section
          .figure(estimates.ranking(block, named))
          .figure(strengths(Arrays.stream(named).map(place -> first + place).toArray()));
      if (named.length < ranking.length) {
        section.figure(estimates.allRanks(block, ranking));
      }
      if (!annotations.locations().isEmpty()) {
        section.figure(Maps.ofEffects(fit, block, annotations));
      }
      section.table(table(block, ranking));
    }
  }

  private String leaders(Block block, int[] ranking) {
    List<String> names = Slices.pick(block.labels(), Order.first(ranking, LEADERS));
    int first = block.firstNode(network);
    double[] own = Arrays.copyOfRange(observed, first, first + ranking.length);
    List<String> busiest = Slices.pick(block.labels(), Order.first(Order.falling(own), LEADERS));
    return "The nodes with the greatest "
        + block.symbol()
        + " are "
        + String.join("; ", names)
        + "."
        + (network.isDirected() || busiest.containsAll(names)
            ? ""
            : " The busiest are " + String.join("; ", busiest) + ".");
  }

  private Figure strengths(int[] nodes) {
    Ranges ranges = new Ranges(0, nodes.length);
    double[] seen = new double[nodes.length];
    for (int k = 0; k < nodes.length; k++) {
      Interval strength = findings.expectations().expectedStrength(nodes[k]);
      ranges.set(k, strength.mean(), strength.lower(), strength.upper());
      seen[k] = observed[nodes[k]];
    }
    return Figure.of(
            "Their expected strength",
            "The same nodes in the same order, by all terms together, in an average slice"
                + (network.isDirected() ? ", sent and received." : "."),
            Axis.labels("node", Slices.pick(network.nodes(), nodes)),
            Axis.linear("strength").from(0))
        .sideways()
        .add(
            findings.expectations().isWhole()
                ? ranges.whiskers("expected, with 95% interval")
                : Series.points("expected", ranges.places, ranges.centres).colour(Colour.BLUE))
        .add(Series.points("observed", ranges.places, seen).crosses().colour(Colour.BLACK));
  }

  private Table table(Block block, int[] ranking) {
    int rows = Math.min(MOST_ROWS, ranking.length);
    int withStrength =
        findings.expectations().isWhole() ? rows : Math.max(LEADERS, MOST_PAIRS / observed.length);
    double[] means = block.means(findings.fit());
    Table table =
        Table.of(
            "Nodes by "
                + block.symbol()
                + " and by strength."
                + Slices.note(rows, ranking.length, "nodes")
                + (withStrength < rows
                    ? " Only the first "
                        + withStrength
                        + " have their expected strength, to save time."
                    : ""),
            "node",
            block.symbol(),
            "rank by it",
            "expected strength",
            "observed strength",
            "rank by that");
    for (int rank = 0; rank < rows; rank++) {
      int node = block.firstNode(network) + ranking[rank];
      table.row(
          network.nodes().get(node),
          Numbers.fixed(means[ranking[rank]], 2),
          rank + 1,
          rank < withStrength ? findings.expectations().expectedStrength(node).mean() : Double.NaN,
          observed[node],
          ranks[node]);
    }
    return table;
  }
}
