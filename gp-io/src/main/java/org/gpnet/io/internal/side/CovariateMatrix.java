package org.gpnet.io.internal.side;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.gpnet.io.internal.read.Spellings;
import org.gpnet.io.internal.table.ColumnNames;
import org.gpnet.io.internal.table.PeriodColumns;
import org.gpnet.models.Covariate;
import org.gpnet.support.text.Words;
import org.jspecify.annotations.Nullable;

/** Reads a labelled matrix as one covariate of pairs. */
final class CovariateMatrix {
  private CovariateMatrix() {}

  /**
   * Null unless the labels down are those across. Beside a two-mode network, an empty corner is
   * enough.
   */
  static @Nullable Covariate of(SideTable table, String name) {
    List<String> down =
        table.rows.stream().map(row -> Objects.requireNonNullElse(row.label(0), "")).toList();
    List<String> listed = table.header.subList(1, table.header.size());
    List<String> across = Spellings.matched(listed, down);
    boolean isSquare =
        across.size() == down.size() && new HashSet<>(across).equals(new HashSet<>(down));
    boolean hasTwoKinds =
        table.context.options().twoMode
            && ColumnNames.isIndex(table.header.get(0))
            && listed.size() > 1
            && table.column(SideTable.NODE) < 0
            && table.column(SideTable.TIME) < 0
            && ColumnNames.nodePairs(listed).isEmpty()
            && PeriodColumns.in(listed).isEmpty();
    if (!isSquare && !hasTwoKinds) {
      return null;
    }
    if (new HashSet<>(down).size() < down.size() || new HashSet<>(across).size() < across.size()) {
      throw table.error(0, "the matrix has a label twice");
    }
    List<String> nodes = Stream.concat(across.stream(), down.stream()).distinct().toList();
    int size = nodes.size();
    if (size > Keys.MOST_VALUES / size) {
      throw table.error(
          0, Words.count(size, "node") + " are too many; keep those of the network only");
    }
    int[] sources = down.stream().mapToInt(nodes::indexOf).toArray();
    double[] values = new double[size * size];
    Arrays.fill(values, Double.NaN);
    int[] lines = new int[values.length];
    Map<Integer, String> columns = new TreeMap<>();
    across.forEach(label -> columns.put(columns.size() + 1, label));
    // All columns hold one measure, so together they settle how its numbers are spelt.
    SideTable stacked = table.unfolded(List.of(), columns, name);
    double[] read = new ValueColumn(stacked, 1, (char) 0, true).values;
    for (int at = 0; at < read.length; at++) {
      int place = sources[at / across.size()] * size + at % across.size();
      values[place] = read[at];
      lines[place] = (int) stacked.rows.get(at).line;
    }
    return Covariate.of(name, Covariate.Kind.PAIR, nodes, List.of(), values)
        .withOrigin(table.name, lines);
  }
}
