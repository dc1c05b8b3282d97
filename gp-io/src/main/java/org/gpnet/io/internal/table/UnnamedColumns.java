package org.gpnet.io.internal.table;

import java.util.ArrayList;
import java.util.List;
import org.gpnet.io.internal.read.Context;
import org.gpnet.io.internal.read.ReadOptions;
import org.gpnet.support.text.Words;

/** Finds the roles of the columns of a list without a header. */
final class UnnamedColumns {
  private final Columns columns;
  private final Header header;
  private final Context context;
  private final ReadOptions options;

  UnnamedColumns(Columns columns, Header header, Context context) {
    this.columns = columns;
    this.header = header;
    this.context = context;
    this.options = context.options();
  }

  void find(Table table) {
    int size = header.names().size();
    List<String> signature = table.konectSignature();
    if (signature.contains("bip") && !options.twoMode && columns.source != Columns.NONE) {
      context
          .notes()
          .warn(
              "This KONECT network is bipartite, so one number names two different nodes. --two-mode keeps them apart.");
    }
    if (columns.source == Columns.NONE && columns.target == Columns.NONE) {
      columns.isKonect = !signature.isEmpty();
      if (columns.isKonect && size >= 2) {
        takeKonect(signature, size);
        return;
      }
      List<Integer> dated = size == 3 && options.time == null ? columns.datedColumns() : List.of();
      columns.time = dated.size() == 1 ? dated : columns.time;
      List<Integer> rest = columns.others();
      if (rest.size() == 2
          && (size == 2 || options.time != null || options.count != null || dated.size() == 1)) {
        columns.source = rest.get(0);
        columns.target = rest.get(1);
      }
    }
    if (columns.source == Columns.NONE || columns.target == Columns.NONE) {
      throw columns.doubt(
          "cannot tell which columns hold what",
          size == 3 && header.hasNumbers(2) && !header.hasNumbers(0)
              ? "give --count 3 if the third column holds counts, or --time 3 if it holds times"
              : "give --source and --target by position, with --time and --count if there are such columns"
                  + columns.orMatrix());
    }
    if (options.time == null && columns.time.isEmpty() && columns.datedColumns().size() == 1) {
      columns.time = columns.datedColumns();
    }
    List<Integer> numeric = new ArrayList<>(columns.others());
    numeric.removeIf(column -> !header.hasNumbers(column));
    if (options.count == null && !numeric.isEmpty()) {
      context
          .notes()
          .warn(
              "Each row counts as one event, although column "
                  + (numeric.get(0) + 1)
                  + " holds numbers. If they are counts, give --count "
                  + (numeric.get(0) + 1)
                  + "; --count none ends this warning.");
    }
  }

  private void takeKonect(List<String> signature, int size) {
    if (signature.get(0).equals("bip") && !options.twoMode) {
      throw columns.doubt(
          "this KONECT network is bipartite, so one number names two different nodes",
          "give --two-mode");
    }
    columns.source = 0;
    columns.target = 1;
    if (options.count == null && size > 2) {
      if (!Words.list("unweighted positive posweighted multiposweighted multiple")
          .contains(signature.get(1))) {
        throw columns.doubt(
            "the weights of a KONECT network of the kind "
                + Words.quote(signature.get(1))
                + " are not counts",
            "give --count none, or --count 3");
      }
      columns.count = 2;
    }
    if (options.time == null && size > 3) {
      columns.time = List.of(3);
    }
  }
}
