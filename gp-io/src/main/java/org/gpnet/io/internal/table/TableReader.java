package org.gpnet.io.internal.table;

import java.io.IOException;
import org.gpnet.io.internal.read.Context;
import org.gpnet.io.internal.read.ReadOptions;
import org.gpnet.io.internal.read.ReadOptions.Shape;
import org.gpnet.io.internal.read.Row;
import org.gpnet.io.internal.read.Spellings;
import org.gpnet.io.internal.tally.Tally;

/** Reads one table whose layout is known. */
public interface TableReader {
  /** The reader that fits the first rows of the table. No row is used up if none fits. */
  static TableReader of(Table table, Context context) throws IOException {
    ReadOptions options = context.options();
    context.place().line = 0;
    if (table.sample().isEmpty()) {
      throw context
          .place()
          .error(
              table.head().isEmpty() ? "there is nothing in it" : "there are only comments in it");
    }
    Header header = Header.named(table, options);
    boolean isList =
        options.shape == Shape.LIST
            || options.source != null
            || options.target != null
            || (options.count != null && !options.count.equalsIgnoreCase("none"));
    // The title of a matrix may well say "from" and "to".
    boolean mayBeTitle =
        header == null
            || (header.row() != null
                && !header.sample().isEmpty()
                && header.sample().get(0).width()
                    > header.row().width() + header.names().size() - header.row().size);
    // R calls the columns of a matrix V1, V2 and so on, and those of an edge list too.
    boolean isUnnamed =
        header != null
            && header.names().contains("V3")
            && Spellings.areDefaultNames(
                header.names().stream().filter(name -> !name.isEmpty()).toList());
    if (options.shape == Shape.MATRIX || (!isList && (mayBeTitle || isUnnamed))) {
      Table matrix = table.withLabelsFirst();
      MatrixLayout layout = MatrixLayout.find(matrix, options);
      if (layout != null) {
        if (!options.covariateColumns.isEmpty()) {
          throw context.place().error("a matrix has no columns for --covariate-columns");
        }
        return new MatrixReader(matrix, layout, context);
      }
      if (matrix != table) {
        throw context
            .place()
            .error("the last column has the labels of a matrix, but the others are not its counts");
      }
      if (header == null && MatrixLayout.hasTwoKinds(table, options)) {
        throw context
            .place()
            .error(
                "the labels across are not those down; if this is a matrix between two kinds of node, give --two-mode, and if it is a list, give --source and --target");
      }
    }
    return new ListReader(
        table, header == null ? Header.guessed(table, options) : header, false, context);
  }

  /** The reader of a graph's edges, whose first row names their attributes. */
  static TableReader ofGraph(Table table, Context context) {
    Row names = table.sample().get(0);
    Header header =
        new Header(names.texts(), names, 1, table.sample().subList(1, table.sample().size()));
    return new ListReader(table, header, true, context);
  }

  /** Whether a header, labels or the options confirm that the table holds a network. */
  boolean isSure();

  void readInto(Tally tally) throws IOException;
}
