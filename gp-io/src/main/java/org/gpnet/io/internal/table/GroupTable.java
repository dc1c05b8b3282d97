package org.gpnet.io.internal.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.gpnet.io.internal.read.Row;
import org.gpnet.network.BadInputException;
import org.gpnet.support.text.Words;

/** Reads the table that gives each node its group. */
public final class GroupTable {
  private static final List<String> GROUP_NAMES =
      Words.list(
          "group neighbourhood neighborhood borough district region zone area cluster community department");

  private final String name;
  private final List<Row> rows = new ArrayList<>();

  public GroupTable(Table table, String name) throws IOException {
    this.name = name;
    for (Row row = table.next(); row != null; row = table.next()) {
      if (row.width() > 1) {
        rows.add(row.copy());
      }
    }
    if (rows.isEmpty()) {
      throw new BadInputException(
          name + ": --groups needs a table of two columns, a node and its group");
    }
  }

  /** The group of each of these nodes that has one. A header is a row that matches no node. */
  public Map<String, String> groupsOf(Set<String> nodes) {
    int size = 0;
    for (Row row : rows) {
      size = Math.max(size, row.width());
    }
    int nodeColumn = nodeColumn(nodes, size);
    int groupColumn = size == 2 ? 1 - nodeColumn : namedGroupColumn(nodeColumn);
    Map<String, String> groups = new HashMap<>();
    for (Row row : rows) {
      String node = row.label(nodeColumn);
      String group = row.label(groupColumn);
      String earlier =
          node != null && group != null && nodes.contains(node) ? groups.put(node, group) : null;
      if (earlier != null && !earlier.equals(group)) {
        throw new BadInputException(
            name
                + ", line "
                + row.line
                + ": the node "
                + Words.quote(row.text(nodeColumn))
                + " is in the group "
                + Words.quote(earlier)
                + " already");
      }
    }
    return groups;
  }

  private int nodeColumn(Set<String> nodes, int size) {
    int best = 0;
    int most = 0;
    for (int column = 0; column < size; column++) {
      Set<String> found = new HashSet<>();
      for (Row row : rows) {
        found.add(Objects.requireNonNullElse(row.label(column), ""));
      }
      found.retainAll(nodes);
      if (found.size() > most) {
        best = column;
        most = found.size();
      }
    }
    if (most == 0) {
      throw new BadInputException(
          name
              + ": no column names any node of the data, whose labels are "
              + Words.some(new ArrayList<>(nodes), 3));
    }
    return best;
  }

  private int namedGroupColumn(int nodeColumn) {
    List<String> names = rows.get(0).texts();
    List<Integer> found = new ArrayList<>();
    for (int column = 0; column < names.size(); column++) {
      String plain = Words.plain(names.get(column));
      if (plain.equals("group")) {
        return column;
      }
      if (column != nodeColumn && GROUP_NAMES.contains(plain)) {
        found.add(column);
      }
    }
    if (found.size() != 1) {
      throw new BadInputException(
          name
              + ": cannot tell which of "
              + Words.some(names, 12)
              + " holds the groups; name that column 'group', or keep only two columns");
    }
    return found.get(0);
  }
}
