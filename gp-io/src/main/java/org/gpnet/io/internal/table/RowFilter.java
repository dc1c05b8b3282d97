package org.gpnet.io.internal.table;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.gpnet.io.internal.read.Context;
import org.gpnet.io.internal.read.Notes;
import org.gpnet.io.internal.read.Row;
import org.gpnet.support.text.Words;

/** Tells the data of a list from its titles, comments and headers, and checks their width. */
final class RowFilter {
  private final Table table;
  private final Header header;
  private final Columns columns;
  private final Context context;
  private final int needed;
  private final int named;

  RowFilter(Table table, Header header, Columns columns, Context context) {
    this.table = table;
    this.header = header;
    this.columns = columns;
    this.context = context;
    List<Integer> keys = columns.used();
    keys.removeAll(columns.periods.keySet());
    this.needed = Collections.max(keys) + 1;
    int width = header.names().size();
    while (header.row() != null
        && width > needed
        && header.names().get(width - 1).isEmpty()
        && header.values(width - 1).isEmpty()) {
      width--;
    }
    this.named = width;
  }

  boolean isData(Row row) {
    Row names = header.row();
    if (row.line < header.firstLine()) {
      if (names == null || row.line != names.line) {
        context.count(
            !row.marked
                ? Notes.Oddity.TITLE
                : names == null && hasShape(row)
                    ? Notes.Oddity.COMMENTED_ROW
                    : Notes.Oddity.COMMENT);
      }
      return false;
    }
    if (row.marked && isComment(row)) {
      return false;
    }
    if (row.size != named) {
      checkWidth(row);
    }
    if (names != null
        && repeats(row, names, columns.source)
        && repeats(row, names, columns.target)
        && (columns.count == Columns.NONE || repeats(row, names, columns.count))) {
      context.count(Notes.Oddity.REPEATED_HEADER);
      return false;
    }
    return true;
  }

  /** A line that starts with a mark is a row if it has the shape of one, and a node comes first. */
  private boolean isComment(Row row) {
    String first = row.text(0);
    boolean hasShape = hasShape(row);
    if (hasShape
        && !isSpaced(first)
        && header.row() != null
        && !header.row().marked
        && !columns.time.contains(0)) {
      context
          .notes()
          .warnOnce(
              "marks",
              context.place()
                  + ": "
                  + Words.quote(first)
                  + " was read as a label. A comment needs a space after its mark.");
      return false;
    }
    context.count(hasShape ? Notes.Oddity.COMMENTED_ROW : Notes.Oddity.COMMENT);
    return true;
  }

  /** After a mark and a space, only a count in its place tells a row from a remark. */
  private boolean hasShape(Row row) {
    boolean hasCount = columns.count > 0 && CountText.isNumber(row.text(columns.count));
    return row.size == header.names().size()
        && row.text(0).length() > 1
        && (hasCount || !isSpaced(row.text(0)));
  }

  private static boolean isSpaced(String comment) {
    return " #%".indexOf(comment.charAt(1)) >= 0;
  }

  private void checkWidth(Row row) {
    if (table.delimiter == 0) {
      // A sheet has no delimiters that could shift its cells.
      while (row.size < needed) {
        row.append("", Row.PLAIN);
      }
    } else if (row.size < needed || row.width() > named) {
      throw context
          .place()
          .error(
              "the row has "
                  + Words.count(row.size < needed ? row.size : row.width(), "field")
                  + ", not "
                  + named
                  + (row.size < needed
                      ? ""
                      : "; a label or number that holds the delimiter needs quotes"));
    } else if (row.size < named) {
      context.count(Notes.Oddity.SHORT_ROW);
    }
  }

  private static boolean repeats(Row row, Row names, int column) {
    return column < names.size
        && Arrays.equals(
            row.bytes,
            row.starts[column],
            row.ends[column],
            names.bytes,
            names.starts[column],
            names.ends[column]);
  }
}
