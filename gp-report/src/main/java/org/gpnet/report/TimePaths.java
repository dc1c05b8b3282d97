package org.gpnet.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.gpnet.fit.Fit;
import org.gpnet.mcmc.diagnostics.Summary;
import org.gpnet.network.Network;
import org.gpnet.support.page.Axis;
import org.gpnet.support.page.ChoiceFigure;
import org.jspecify.annotations.Nullable;

/** Many paths over time, such as one for each node, as a single figure. */
final class TimePaths {
  private static final int MOST_POINTS = 12_000;
  private static final int MOST_SLICES = 200;

  /** Between the node and the slice in a label. */
  private static final List<String> SEPARATORS = List.of(";", ",", ":", "][", " ");

  private final String symbol;
  private final Network network;

  /** By name and slice; null where a path has no value. */
  private final Map<String, @Nullable Summary[]> paths = new LinkedHashMap<>();

  TimePaths(String symbol, Network network) {
    this.symbol = symbol;
    this.network = network;
  }

  /** Of blocks that are each labelled by the slices. */
  static TimePaths of(Fit fit, List<Block> blocks) {
    TimePaths all = new TimePaths("effect", fit.model().network());
    for (Block block : blocks) {
      int first = all.network.sliceCount() - block.variables().size();
      for (int step = 0; step < block.variables().size(); step++) {
        all.put(block.name(), first + step, fit.summary(block.variables().get(step)));
      }
    }
    return all;
  }

  /** Of a block whose labels each name a node and a slice, in either order. */
  static Optional<TimePaths> of(Fit fit, Block block) {
    Network network = fit.model().network();
    Set<String> labels = new HashSet<>(block.labels());
    String last = network.slices().get(network.sliceCount() - 1);
    for (String separator : SEPARATORS) {
      String node = network.nodes().get(0);
      boolean nodeFirst = labels.contains(node + separator + last);
      if (nodeFirst || labels.contains(last + separator + node)) {
        TimePaths all = new TimePaths(block.symbol(), network);
        int found = 0;
        for (String name : network.nodes()) {
          for (int slice = 0; slice < network.sliceCount(); slice++) {
            String time = network.slices().get(slice);
            String label = nodeFirst ? name + separator + time : time + separator + name;
            if (labels.contains(label)) {
              all.put(name, slice, fit.summary(block.name() + "[" + label + "]"));
              found++;
            }
          }
        }
        return found == labels.size() ? Optional.of(all) : Optional.empty();
      }
    }
    return Optional.empty();
  }

  void put(String name, int slice, Summary summary) {
    paths.computeIfAbsent(name, first -> new Summary[network.sliceCount()])[slice] = summary;
  }

  /** The path that swings most is picked at the start. */
  ChoiceFigure figure() {
    int[] slices = Slices.spread(network.sliceCount(), MOST_SLICES);
    List<Ranges> all = new ArrayList<>();
    double[] swings = new double[paths.size()];
    for (@Nullable Summary[] path : paths.values()) {
      Ranges ranges = new Ranges(0, slices.length);
      for (int k = 0; k < slices.length; k++) {
        Summary summary = path[slices[k]];
        if (summary == null) {
          ranges.set(k, Double.NaN, Double.NaN, Double.NaN);
        } else {
          ranges.set(k, summary.mean(), summary.lower(), summary.upper());
        }
      }
      var known = Arrays.stream(ranges.centres).filter(Double::isFinite).summaryStatistics();
      swings[all.size()] = known.getMax() - known.getMin();
      all.add(ranges);
    }
    int[] shown = Order.first(Order.falling(swings), MOST_POINTS / slices.length);
    ChoiceFigure figure =
        new ChoiceFigure(
            "The paths of " + symbol + " over time",
            "Each is a part of the log means of some cells: a rise of 0.1 is about 10% more counts."
                + Slices.note(shown.length, paths.size(), "paths, those that swing most")
                + Slices.note(slices.length, network.sliceCount(), "slices"),
            Slices.pick(List.copyOf(paths.keySet()), shown),
            Axis.labels("slice", Slices.pick(network.slices(), slices)),
            Axis.linear(symbol));
    for (int k = 0; k < shown.length; k++) {
      Ranges ranges = all.get(shown[k]);
      figure.path(k, ranges.centres, ranges.lower, ranges.upper);
    }
    return figure;
  }
}
