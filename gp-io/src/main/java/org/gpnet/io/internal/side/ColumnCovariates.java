package org.gpnet.io.internal.side;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.gpnet.io.internal.read.Context;
import org.gpnet.io.internal.read.ReadOptions;
import org.gpnet.io.internal.read.Row;
import org.gpnet.io.internal.tally.PairValues;
import org.gpnet.models.Covariate;
import org.gpnet.network.BadInputException;
import org.gpnet.support.text.CsvText;

/**
 * Makes covariates of the data's own columns. A pair without a row has no value, so a column that
 * depends on the slice alone, or on the pair alone, is taken to hold for all pairs or slices.
 */
public final class ColumnCovariates {
  private static final List<String> KEYS = List.of("time", "source", "target");
  private static final int VALUE = KEYS.size();

  private ColumnCovariates() {}

  public static List<Covariate> of(PairValues values, ReadOptions options, Consumer<String> notes) {
    if (values.entries().isEmpty()) {
      throw new BadInputException("--covariate-columns needs a list with such columns");
    }
    Context context = Context.of(options.forSideFile());
    List<Covariate> covariates = new ArrayList<>();
    for (int column = 0; column < values.names().size(); column++) {
      SideTable table = new SideTable(values.origin(), values.delimiter(), context);
      table.header.addAll(KEYS);
      table.header.add(values.names().get(column));
      for (PairValues.Entry entry : values.entries()) {
        Row row =
            Row.of(
                Stream.of(entry.slice(), entry.source(), entry.target())
                    .map(CsvText::guard)
                    .toList(),
                Row.QUOTED,
                entry.values().line);
        row.append(entry.values(), column);
        table.rows.add(row);
      }
      boolean isOfSlices = dependsOn(table, List.of(0));
      boolean isOfPairs = !isOfSlices && dependsOn(table, List.of(1, 2));
      KeyColumns keys =
          new KeyColumns(isOfSlices ? -1 : 1, isOfSlices ? -1 : 2, isOfPairs ? -1 : 0);
      covariates.addAll(
          new CovariateTable(
                  table,
                  new Keys(table, keys, Map.of(), List.of(VALUE), !options.directed),
                  List.of(VALUE))
              .covariates());
    }
    context.notes().tell(notes);
    return covariates;
  }

  /** Whether rows that agree in these columns agree in their value, and most rows bear that out. */
  private static boolean dependsOn(SideTable table, List<Integer> columns) {
    Map<List<String>, String> seen = new HashMap<>();
    for (Row row : table.rows) {
      String value = row.text(VALUE);
      if (!value.equals(
          seen.computeIfAbsent(columns.stream().map(row::text).toList(), key -> value))) {
        return false;
      }
    }
    return 3L * seen.size() <= 2L * table.rows.size();
  }
}
