package org.gpnet.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.gpnet.analysis.Expectations.Expected;
import org.gpnet.analysis.Findings;
import org.gpnet.analysis.Strengths;
import org.gpnet.network.Network;
import org.gpnet.support.page.Axis;
import org.gpnet.support.page.ChoiceFigure;
import org.gpnet.support.page.Numbers;
import org.gpnet.support.page.Section;

/** The figure in which the reader picks any node or pair, and sees its counts beside the fit. */
final class SeriesSection {
  /** These come to about 1.3 MB. */
  private static final int MOST_PAIR_CELLS = 80_000;

  private static final int MOST_NODE_CELLS = 25_000;
  private static final int MOST_SLICES = 200;

  /** What a series costs the page besides its numbers, in cells. */
  private static final int OVERHEAD = 3;

  private final Findings findings;
  private final Network network;
  private final int first;
  private final int length;

  private SeriesSection(Findings findings) {
    this.findings = findings;
    this.network = findings.fit().model().network();
    this.length = Math.min(MOST_SLICES, network.sliceCount());
    this.first = network.sliceCount() - length;
  }

  static void add(Section section, Findings findings, Strengths strengths) {
    section.figure(new SeriesSection(findings).figure(strengths));
  }

  private ChoiceFigure figure(Strengths strengths) {
    List<Integer> nodes =
        strengths
            .ranking()
            .subList(0, Math.min(network.nodeCount(), MOST_NODE_CELLS / (length + OVERHEAD)));
    int[] places = new int[network.nodeCount()];
    Arrays.fill(places, -1);
    List<String> names = new ArrayList<>();
    for (int node : nodes) {
      places[node] = names.size();
      names.add(network.nodes().get(node));
    }
    int room = MOST_PAIR_CELLS / (length + OVERHEAD);
    boolean allFit =
        nodes.size() == network.nodeCount()
            && (network.isDirected() ? 1 : 0.5) * nodes.size() * (nodes.size() - 1) <= room;
    long[] pairs = allFit ? allPairs() : busiestPairs(places, room);
    ChoiceFigure figure =
        new ChoiceFigure(
            "The series of any node or pair",
            "A node's counts with all partners are its strength."
                + (findings.expectations().isWhole()
                    ? ""
                    : " In a network this large that has no band.")
                + Slices.note(nodes.size(), network.nodeCount(), "nodes, the strongest")
                + (allFit
                    ? ""
                    : " Offered are the "
                        + Numbers.text(pairs.length)
                        + " busiest pairs; 'gpnet fitted' gives all.")
                + Slices.note(length, network.sliceCount(), "slices, the last"),
            names,
            Axis.labels("slice", network.slices().subList(first, network.sliceCount())),
            Axis.linear("count").from(0));
    for (int node : nodes) {
      addNode(figure, places[node], node, strengths);
    }
    for (long pair : pairs) {
      addPair(figure, places, (int) (pair / places.length), (int) (pair % places.length));
    }
    return network.isDirected() ? figure.directed() : figure;
  }

  private void addNode(ChoiceFigure figure, int place, int node, Strengths strengths) {
    double[][] series = new double[3][length];
    boolean whole = findings.expectations().isWhole();
    for (int step = 0; step < length; step++) {
      Expected sum = findings.expectations().strength(first + step, node);
      series[0][step] = strengths.strength(first + step, node);
      series[1][step] = whole ? sum.mean() : findings.changes().usualStrength(first + step, node);
      series[2][step] = whole ? sum.variance() / sum.mean() : Double.NaN;
    }
    figure.counts(place, -1, series[0], series[1], series[2]);
  }

  private void addPair(ChoiceFigure figure, int[] places, int source, int target) {
    double[][] series = new double[3][length];
    for (int step = 0; step < length; step++) {
      int slice = first + step;
      Expected cell = findings.expectations().cell(slice, source, target);
      int count = network.count(slice, source, target);
      boolean seen =
          count != Network.MISSING
              && network.isPresent(slice, source)
              && network.isPresent(slice, target);
      series[0][step] = seen ? count : Double.NaN;
      series[1][step] = cell.mean();
      series[2][step] = cell.variance() / cell.mean();
    }
    figure.counts(places[source], places[target], series[0], series[1], series[2]);
  }

  /** Each as source × nodes + target. */
  private long[] allPairs() {
    int nodes = network.nodeCount();
    long[] pairs = new long[nodes * nodes];
    int size = 0;
    for (int source = 0; source < nodes; source++) {
      for (int target = network.isDirected() ? 0 : source + 1; target < nodes; target++) {
        if (network.isPair(source, target)) {
          pairs[size++] = (long) source * nodes + target;
        }
      }
    }
    return Arrays.copyOf(pairs, size);
  }

  private long[] busiestPairs(int[] places, int most) {
    Map<Long, long[]> totals = new LinkedHashMap<>();
    network.forEachEntry(
        (slice, source, target, count) -> {
          if (count > 0 && places[source] >= 0 && places[target] >= 0) {
            totals
                    .computeIfAbsent(
                        (long) source * places.length + target, pair -> new long[] {pair, 0})[1] +=
                count;
          }
        });
    List<long[]> sorted = new ArrayList<>(totals.values());
    sorted.sort(Comparator.comparingLong(pair -> -pair[1]));
    return sorted.stream().limit(most).mapToLong(pair -> pair[0]).toArray();
  }
}
