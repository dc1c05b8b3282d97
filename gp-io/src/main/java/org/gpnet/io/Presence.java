package org.gpnet.io;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.gpnet.io.internal.read.Context;
import org.gpnet.io.internal.side.PresenceTable;
import org.gpnet.network.Network;
import org.gpnet.network.NetworkBuilder;
import org.gpnet.support.text.Words;

/** Says when the nodes of a network exist. A node has no cells in a slice in which it is absent. */
public final class Presence {
  private Presence() {}

  /**
   * As a table says: {@code node,from,to} with a row for each spell, or {@code node,time} with or
   * without {@code present}. A node that it does not list is always present.
   */
  public static Reading fromFile(Reading reading, Path file) {
    return fromFile(reading, file, NetworkReader.create());
  }

  /** The same, with the reader's encoding and order of dates. */
  public static Reading fromFile(Reading reading, Path file, NetworkReader reader) {
    Context context = reader.sideContext();
    PresenceTable table = new PresenceTable(file, reading.network(), context);
    List<String> remarks = new ArrayList<>(List.of(table.remark()));
    context.notes().tell(remarks::add);
    return apply(reading, table.present(), "By " + file, String.join(" ", remarks));
  }

  /** With each node present from its first count above zero to its last. */
  public static Reading fromActivity(Reading reading) {
    Network network = reading.network();
    boolean[][] present = new boolean[network.nodeCount()][network.sliceCount()];
    network.forEachEntry(
        (slice, source, target, count) -> {
          present[source][slice] |= count > 0;
          present[target][slice] |= count > 0;
        });
    for (boolean[] active : present) {
      int first = active.length;
      int last = -1;
      for (int slice = 0; slice < active.length; slice++) {
        first = active[slice] ? Math.min(first, slice) : first;
        last = active[slice] ? slice : last;
      }
      if (first < last) {
        Arrays.fill(active, first, last, true);
      }
    }
    return apply(reading, present, "By their first and last counts", "");
  }

  private static Reading apply(Reading reading, boolean[][] present, String basis, String remark) {
    Network network = reading.network();
    NetworkBuilder builder = network.blank();
    network.forEachEntry(builder::add);
    int nodes = 0;
    for (int node = 0; node < present.length; node++) {
      boolean leaves = false;
      for (int slice = 0; slice < network.sliceCount(); slice++) {
        if (!present[node][slice]) {
          builder.absent(slice, node);
          leaves = true;
        }
      }
      nodes += leaves ? 1 : 0;
    }
    Network fewer = builder.build();
    List<String> notes = new ArrayList<>(reading.notes());
    notes.add(
        Math.max(0, notes.size() - 1),
        "%s, %s of %s %s absent at times, which takes away %s of %s cells.%s"
            .formatted(
                basis,
                Words.number(nodes),
                Words.count(network.nodeCount(), "node"),
                nodes == 1 ? "is" : "are",
                Words.number(cells(network) - cells(fewer)),
                Words.number(cells(network)),
                remark));
    return new Reading(fewer, notes, reading.warnings(), reading.covariates());
  }

  private static long cells(Network network) {
    long cells = 0;
    for (int slice = 0; slice < network.sliceCount(); slice++) {
      cells += network.cellCount(slice);
    }
    return cells;
  }
}
