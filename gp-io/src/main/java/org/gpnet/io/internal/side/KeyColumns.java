package org.gpnet.io.internal.side;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.gpnet.io.internal.read.Spellings;
import org.gpnet.io.internal.table.ColumnNames;
import org.gpnet.io.internal.time.TimeSamples;
import org.gpnet.support.text.Words;

/**
 * The columns of a table of covariates that say what a row is about; −1 for one that it lacks.
 *
 * @param source the node, or the first of a pair
 */
record KeyColumns(int source, int target, int time) {
  private static final List<String> SOURCE = Words.list("source from origin sender");
  private static final List<String> TARGET = Words.list("target to destination receiver");

  static KeyColumns of(SideTable table) {
    int source = table.column(SOURCE);
    int target = table.column(TARGET);
    if (source < 0 || target < 0) {
      source = table.column(SideTable.NODE);
      target = -1;
      List<int[]> pairs = ColumnNames.nodePairs(table.header);
      if (source < 0 && pairs.size() == 1) {
        source = pairs.get(0)[0];
        target = pairs.get(0)[1];
      }
    }
    int time = table.column(SideTable.TIME);
    int first = ColumnNames.isIndex(table.header.get(0)) ? 1 : 0;
    for (int column = 0; time < 0 && column < table.header.size(); column++) {
      // Later in a row, a year may be a covariate, as that of a founding is.
      if (ColumnNames.isLesserTime(table.header.get(column))
          && (column == first || (source >= 0 && repeats(table, source, target)))) {
        time = column;
      }
    }
    if (source < 0 && time < 0 && first == 1) {
      // R and pandas keep labels as the names of the rows.
      boolean areDates = table.rows.stream().allMatch(row -> TimeSamples.isDate(row.text(0)));
      return areDates ? new KeyColumns(-1, -1, 0) : new KeyColumns(0, -1, -1);
    }
    if (source < 0 && time < 0) {
      throw table.headerError("the header needs 'source' and 'target', or 'node', or 'time'");
    }
    return new KeyColumns(source, target, time);
  }

  /** The columns that there are. */
  List<Integer> all() {
    return Stream.of(source, target, time).filter(column -> column >= 0).toList();
  }

  /** The other columns, without those of row numbers that R and pandas write. */
  List<Integer> others(SideTable table) {
    List<Integer> others = new ArrayList<>();
    for (int column = 0; column < table.header.size(); column++) {
      String name = table.header.get(column);
      boolean isIndex =
          (ColumnNames.isIndex(name) && (column == 0 || !name.isEmpty()))
              || (column == 0
                  && List.of("X", "index").contains(name)
                  && Spellings.areNumbered(table.rows.stream().map(row -> row.text(0)).toList()));
      if (!all().contains(column) && !isIndex) {
        others.add(column);
      }
    }
    return others;
  }

  private static boolean repeats(SideTable table, int source, int target) {
    return table.rows.stream()
            .map(row -> List.of(row.text(source), target < 0 ? "" : row.text(target)))
            .distinct()
            .count()
        < table.rows.size();
  }
}
