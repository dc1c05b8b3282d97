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
import org.gpnet.io.internal.read.Spellings;
import org.gpnet.network.BadInputException;
import org.gpnet.support.text.Words;
import org.jspecify.annotations.Nullable;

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
    // Above the header there may be a title that holds the delimiter.
    int header = 0;
    while (header < rows.size() - 1 && rows.get(header).width() < size) {
      header++;
    }
    int first = size > 2 && ColumnNames.isIndex(rows.get(header).text(0)) ? 1 : 0;
    int nodeColumn = nodeColumn(nodes, first, size);
    int groupColumn =
        size - first == 2 && nodeColumn >= first
            ? 2 * first + 1 - nodeColumn
            : namedGroupColumn(rows.get(header).texts(), nodeColumn);
    Map<String, String> groups = new HashMap<>();
    for (Row row : rows) {
      String node = spelling(row, nodeColumn, nodes);
      String group =
          row.isEmpty(groupColumn) || row.isMissingMark(groupColumn)
              ? null
              : row.label(groupColumn);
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

  private static @Nullable String spelling(Row row, int column, Set<String> nodes) {
    String label = row.label(column);
    return label == null || nodes.contains(label) ? label : Spellings.plainNumber(label);
  }

  private int nodeColumn(Set<String> nodes, int first, int size) {
    int best = 0;
    int most = 0;
    // The column of row numbers comes last, so that it wins no tie.
    for (int step = 0; step < size; step++) {
      int column = (first + step) % size;
      Set<String> found = new HashSet<>();
      for (Row row : rows) {
        found.add(Objects.requireNonNullElse(spelling(row, column, nodes), ""));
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

  private int namedGroupColumn(List<String> names, int nodeColumn) {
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
