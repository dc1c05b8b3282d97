package org.gpnet.io.internal.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.gpnet.io.internal.read.Context;
import org.gpnet.io.internal.read.Row;
import org.gpnet.io.internal.read.Spellings;
import org.gpnet.support.text.Words;

/** Tells the user what the columns without a role may mean for the network. */
final class UnusedColumns {
  private static final int LONGEST_CODE = "Total".length();

  private final Header header;
  private final Context context;
  private final List<Integer> columns;

  /** The columns that may break the counts down, as a column of sexes does. */
  private final int[] watched;

  private final long[] totals;
  private final long[] letters;
  private final boolean[] hasMen;
  private long rows;

  UnusedColumns(Header header, List<Integer> columns, boolean hasCounts, Context context) {
    this.header = header;
    this.context = context;
    this.columns = columns;
    this.watched =
        columns.stream()
            .filter(column -> hasCounts && !header.hasNumbers(column))
            .mapToInt(column -> column)
            .toArray();
    this.totals = new long[watched.length];
    this.letters = new long[watched.length];
    this.hasMen = new boolean[watched.length];
  }

  /** Whether one of them could hold the time. Gephi and igraph add columns that cannot. */
  boolean mayHoldTime(boolean isGraph) {
    for (int column : columns) {
      String name = header.names().get(column);
      boolean isBookkeeping =
          Words.list("type id label kind key networkxkey").contains(Words.plain(name))
              || (header.row() != null
                  && column == 0
                  && ColumnNames.isIndex(name)
                  && !header.hasDates(0)
                  && !PeriodColumns.isCalendar(header.values(0).get(0)));
      if (!isBookkeeping && (!isGraph || header.hasNumbers(column) || header.hasDates(column))) {
        return true;
      }
    }
    return false;
  }

  List<Integer> watched() {
    return Arrays.stream(watched).boxed().toList();
  }

  void watch(Row row) {
    rows++;
    for (int index = 0; index < watched.length; index++) {
      int column = watched[index];
      if (!row.isEmpty(column)
          && row.ends[column] - row.starts[column] <= LONGEST_CODE
          && "Tt_AM".indexOf(row.bytes[row.starts[column]]) >= 0) {
        String code = row.text(column);
        totals[index] +=
            code.equalsIgnoreCase("total") || code.equalsIgnoreCase("all") || code.equals("_T")
                ? 1
                : 0;
        // Without M beside it, T is more likely "true".
        letters[index] += code.equals("T") ? 1 : 0;
        hasMen[index] |= code.equals("M");
      }
    }
  }

  void report() {
    for (int index = 0; index < watched.length; index++) {
      long found = totals[index] + (hasMen[index] ? letters[index] : 0);
      if (found > 0 && found < rows) {
        context
            .notes()
            .warn(
                "The column "
                    + Words.quote(header.names().get(watched[index]))
                    + " seems to mark totals beside their parts, and all were added up. If so, keep only the rows of the totals.");
      }
    }
    List<String> numeric = new ArrayList<>();
    for (int column : columns) {
      String name = header.names().get(column);
      boolean isIndex = ColumnNames.isIndex(name) || Words.plain(name).endsWith("id");
      if (!isIndex && !Spellings.isTotal(name) && header.hasNumbers(column)) {
        numeric.add(name);
      }
    }
    if (!numeric.isEmpty()) {
      context
          .notes()
          .note(
              "Did not use the numbers in "
                  + Words.some(numeric, 6)
                  + "; --covariate-columns makes covariates of such columns.");
    }
  }
}
