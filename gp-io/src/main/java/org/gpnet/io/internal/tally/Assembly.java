package org.gpnet.io.internal.tally;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.gpnet.io.internal.read.CellTable;
import org.gpnet.io.internal.read.Context;
import org.gpnet.io.internal.time.Slice;
import org.gpnet.network.BadInputException;
import org.gpnet.network.Network;
import org.gpnet.network.NetworkBuilder;
import org.gpnet.support.text.Words;
import org.jspecify.annotations.Nullable;

/** Makes the network from the slices: merges groups, picks the nodes and joins the directions. */
final class Assembly {
  private final Context context;
  private final Nodes read;
  private final List<String> labels;
  private final List<Slice> slices;
  private final boolean countsOnce;

  /** The nodes after merging, and for each label read its node among them. */
  private final Map<String, Node> merged = new HashMap<>();

  final Node[] nodeOf;

  Assembly(
      Context context, Nodes read, List<String> labels, List<Slice> slices, boolean countsOnce) {
    this.context = context;
    this.read = read;
    this.labels = labels;
    this.slices = slices;
    this.countsOnce = countsOnce;
    this.nodeOf = new Node[labels.size()];
  }

  Network build(BitSet totals, @Nullable Map<String, String> groups) {
    for (int number = 0; number < nodeOf.length; number++) {
      String label = labels.get(number);
      String group = groups == null ? label : groups.getOrDefault(label, label);
      nodeOf[number] = merged.getOrDefault(group, new Node(group, read.isTarget(number)));
      if (nodeOf[number].isTarget != read.isTarget(number)) {
        throw new BadInputException(
            "the group "
                + Words.quote(group)
                + " has sources and targets, which a two-mode network keeps apart");
      }
      if (!totals.get(number)) {
        merged.put(group, nodeOf[number]);
      }
    }
    Set<String> declared = new LinkedHashSet<>();
    for (int number : read.declared()) {
      declared.add(labels.get(number));
      nodeOf[number].isListed = true;
    }
    long within = measure();
    if (groups != null) {
      noteGroups(groups, within);
    }
    List<String> nodes = NodeChoice.choose(new ArrayList<>(merged.values()), declared, context);
    List<String> times = new ArrayList<>();
    for (Slice slice : slices) {
      times.add(slice.label());
    }
    Network network = fill(blank(nodes, times)).build();
    summarise(network);
    return network;
  }

  private NetworkBuilder blank(List<String> nodes, List<String> times) {
    if (!read.isTwoMode()) {
      return context.options().directed
          ? Network.directed(nodes, times)
          : Network.undirected(nodes, times);
    }
    int sources =
        (int) merged.values().stream().filter(node -> node.index >= 0 && !node.isTarget).count();
    if (sources == 0 || sources == nodes.size()) {
      throw new BadInputException(
          "the nodes that are left are all of one kind; give a larger --top");
    }
    context
        .notes()
        .note(
            "The network is two-mode, with "
                + Words.count(sources, "source")
                + " and "
                + Words.count(nodes.size() - sources, "target")
                + ".");
    return Network.twoMode(nodes.subList(0, sources), nodes.subList(sources, nodes.size()), times);
  }

  /** Finds the strengths, and gives the total that falls within groups. */
  private long measure() {
    long within = 0;
    for (Slice slice : slices) {
      CellTable cells = slice.cells();
      for (int slot = cells.next(-1); slot >= 0; slot = cells.next(slot)) {
        Node source = nodeOf[cells.source(slot)];
        Node target = nodeOf[cells.target(slot)];
        long count = Math.max(0, count(cells, slot));
        if (source == target) {
          within += count;
        } else {
          source.list(count);
          target.list(count);
        }
      }
    }
    return within;
  }

  private NetworkBuilder fill(NetworkBuilder builder) {
    long dropped = 0;
    for (int index = 0; index < slices.size(); index++) {
      CellTable cells = slices.get(index).cells();
      for (int slot = cells.next(-1); slot >= 0; slot = cells.next(slot)) {
        Node source = nodeOf[cells.source(slot)];
        Node target = nodeOf[cells.target(slot)];
        long count = source == target ? 0 : count(cells, slot);
        if (source.index < 0 || target.index < 0) {
          dropped += Math.max(0, count);
        } else if (count > Integer.MAX_VALUE) {
          throw new BadInputException(
              cells.origin
                  + ": the pair "
                  + Words.some(List.of(source.label, target.label), 2)
                  + " in slice "
                  + Words.quote(slices.get(index).label())
                  + " sums to "
                  + Words.number(count)
                  + ", past the limit of "
                  + Words.number(Integer.MAX_VALUE));
        } else if (count != 0) {
          builder.add(index, source.index, target.index, (int) count);
        }
      }
      cells.release();
    }
    if (dropped > 0) {
      context
          .notes()
          .note("The nodes left out took a total of " + Words.number(dropped) + " with them.");
    }
    return builder;
  }

  /** The count of a cell, or zero if the other direction already speaks for the pair. */
  private long count(CellTable cells, int slot) {
    long count = cells.count(slot);
    if (!countsOnce) {
      return count;
    }
    long back = cells.reverse(slot);
    boolean yields = back == count ? cells.source(slot) > cells.target(slot) : back > count;
    return yields ? 0 : count;
  }

  private void noteGroups(Map<String, String> groups, long within) {
    List<String> alone = new ArrayList<>();
    Set<String> used = new HashSet<>();
    for (String label : labels) {
      if (groups.containsKey(label)) {
        used.add(groups.get(label));
      } else {
        alone.add(label);
      }
    }
    context
        .notes()
        .note(
            "Merged "
                + Words.count(labels.size() - alone.size(), "node")
                + " into "
                + Words.count(used.size(), "group")
                + ", and dropped a total of "
                + Words.number(within)
                + " within groups.");
    if (!alone.isEmpty()) {
      context
          .notes()
          .warn(
              "Kept "
                  + Words.count(alone.size(), "node")
                  + " without a group as they are: "
                  + Words.some(alone, 5)
                  + ".");
    }
  }

  private void summarise(Network network) {
    long total = 0;
    long missing = 0;
    long cells = 0;
    for (int slice = 0; slice < network.sliceCount(); slice++) {
      total += network.total(slice);
      missing += network.missingCount(slice);
      cells += network.cellCount(slice);
    }
    if (2 * missing > cells) {
      context
          .notes()
          .warn(
              "Most cells are missing. If NA only marks the unused half of a matrix, give --pairs once.");
    }
    List<String> times = network.slices();
    StringBuilder summary =
        new StringBuilder("Read ").append(Words.count(network.nodeCount(), "node"));
    summary.append(" in ").append(Words.count(times.size(), "slice"));
    if (times.size() > 1) {
      summary
          .append(" (")
          .append(times.get(0))
          .append(" to ")
          .append(times.get(times.size() - 1))
          .append(')');
    }
    summary.append(", with a total of ").append(Words.number(total));
    if (missing > 0) {
      summary.append(" and ").append(Words.count(missing, "missing cell"));
    }
    context.notes().note(summary.append('.').toString());
  }
}
