package org.gpnet.io.internal.side;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.gpnet.io.internal.read.Context;
import org.gpnet.io.internal.read.Row;
import org.gpnet.io.internal.read.Spellings;
import org.gpnet.io.internal.table.PeriodColumns;
import org.gpnet.network.Network;
import org.gpnet.support.text.Words;

/** Reads when each node exists: as spells from one time to another, or slice by slice. */
public final class PresenceTable {
  private static final List<String> FROM =
      Words.list("from first start onset opened joined startdate starttime");
  private static final List<String> TO =
      Words.list("to last end terminus closed left enddate endtime");
  private static final List<String> PRESENT = Words.list("present active open");
  private static final List<String> YES = Words.list("1 true yes");
  private static final List<String> NO = Words.list("0 false no");

  private final SideTable table;
  private final Network network;
  private final SliceFinder finder;
  private final Map<String, String> dates;

  /** By node and slice; and for an absence the line that is nearest to explaining it. */
  private final boolean[][] present;

  private final long[][] lines;
  private int listed;
  private int foreignRows;

  public PresenceTable(Path file, Network network, Context context) {
    this.table = byRows(SideTable.read(file, context));
    this.dates = table.isoDates(table.column(FROM), table.column(TO), timeColumn());
    this.network = network;
    this.finder = new SliceFinder(network.slices());
    this.present = new boolean[network.nodeCount()][network.sliceCount()];
    this.lines = new long[network.nodeCount()][network.sliceCount()];
    read();
    network.forEachEntry(
        (slice, source, target, count) -> {
          int node = present[source][slice] ? target : source;
          if (count > 0 && !present[node][slice]) {
            throw table.error(
                lines[node][slice],
                "%s is absent in slice %s, but has the count %s with %s there"
                    .formatted(
                        Words.quote(network.nodes().get(node)),
                        Words.quote(network.slices().get(slice)),
                        count,
                        Words.quote(network.nodes().get(source + target - node))));
          }
        });
  }

  /** A table with a column for each period gets a row for each instead. */
  private static SideTable byRows(SideTable table) {
    List<PeriodColumns> sets = PeriodColumns.in(table.header);
    if (sets.size() != 1 || table.column(FROM) >= 0 || table.column(SideTable.TIME) >= 0) {
      return table;
    }
    table.dropFootnotes();
    SideTable unfolded =
        table.unfolded(
            List.of(Math.max(0, table.column(SideTable.NODE))),
            sets.get(0).periods(),
            PRESENT.get(0));
    unfolded.header.set(0, SideTable.NODE.get(0));
    return unfolded;
  }

  private int timeColumn() {
    int time = table.column(SideTable.TIME);
    return time >= 0 || table.column(FROM) >= 0 || table.column(TO) >= 0
        ? time
        : table.column(Words.list("year quarter month week day season wave"));
  }

  public boolean[][] present() {
    return present;
  }

  /** What did not match between the file and the network; empty if all did. */
  public String remark() {
    int unlisted = network.nodeCount() - listed;
    return (unlisted == 0
            ? ""
            : " Not listed, so always present: " + Words.count(unlisted, "node") + ".")
        + (foreignRows == 0
            ? ""
            : " Of other nodes than the network's: " + Words.count(foreignRows, "row") + ".");
  }

  private void read() {
    int nodeColumn = table.column(SideTable.NODE);
    int from = table.column(FROM);
    int to = table.column(TO);
    int time = timeColumn();
    int flag = table.column(PRESENT);
    if (nodeColumn < 0 || (from < 0 && to < 0) == (time < 0)) {
      throw table.headerError("the header needs 'node' with either 'from' and 'to', or 'time'");
    }
    Map<String, Integer> nodes = new HashMap<>();
    network.nodes().forEach(label -> nodes.put(label, nodes.size()));
    // A list of nothing but absences leaves the nodes present at all other times.
    boolean absencesOnly = flag >= 0 && table.rows.stream().noneMatch(row -> isYes(row, flag));
    for (boolean[] times : present) {
      Arrays.fill(times, true);
    }
    for (Row row : table.rows) {
      String label = table.label(row, nodeColumn);
      Integer node = nodes.getOrDefault(label, nodes.get(Spellings.plainNumber(label)));
      if (node == null) {
        foreignRows++;
        continue;
      }
      if (lines[node][0] == 0) {
        listed++;
        Arrays.fill(present[node], absencesOnly);
        Arrays.fill(lines[node], row.line);
      }
      if (time >= 0) {
        table.label(row, time);
      }
      mark(node, row, time < 0 ? from : time, time < 0 ? to : time, flag < 0 || isYes(row, flag));
    }
    if (listed == 0) {
      throw table.error(
          0, "no row names a node of the data, whose labels are " + Words.some(network.nodes(), 3));
    }
  }

  private void mark(int node, Row row, int from, int to, boolean exists) {
    int first = slice(row, from, false);
    int last = slice(row, to, true);
    if (first > last) {
      throw table.error(row.line, "the time ends before it starts");
    }
    for (int slice = Math.max(0, first); slice <= last && slice < network.sliceCount(); slice++) {
      present[node][slice] = exists;
      lines[node][slice] = row.line;
    }
  }

  private int slice(Row row, int column, boolean last) {
    String time = column < 0 || row.isMissingMark(column) ? null : row.label(column);
    if (time == null) {
      return last ? network.sliceCount() : -1;
    }
    return finder
        .find(network.slices().contains(time) ? time : dates.getOrDefault(time, time), last)
        .orElseThrow(
            () ->
                table.error(
                    row.line,
                    Words.quote(time)
                        + " is not a time like the slices "
                        + Words.some(network.slices(), 3)));
  }

  private boolean isYes(Row row, int column) {
    String text = Spellings.plainNumber(row.text(column)).toLowerCase(Locale.ROOT);
    if (!YES.contains(text) && !NO.contains(text)) {
      throw table.error(
          row.line, Words.quote(row.text(column)) + " is none of 1, 0, true, false, yes and no");
    }
    return YES.contains(text);
  }
}
