package org.gpnet.io.internal.table;

import java.io.IOException;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.gpnet.io.internal.read.CellTable;
import org.gpnet.io.internal.read.Context;
import org.gpnet.io.internal.read.LabelIndex;
import org.gpnet.io.internal.read.Notes;
import org.gpnet.io.internal.read.Row;
import org.gpnet.io.internal.tally.Tally;
import org.gpnet.io.internal.time.TimeAxis;
import org.gpnet.support.text.Words;
import org.jspecify.annotations.Nullable;

/** Reads a table with a row for each pair or each event. */
final class ListReader implements TableReader {
  private final Table table;
  private final Header header;
  private final Columns columns;
  private final Context context;
  private final CountText counts;
  private final int needed;
  private final int named;
  private final boolean hasEvents;

  ListReader(Table table, Header header, Context context) {
    this.table = table;
    this.header = header;
    this.context = context;
    this.columns = new Columns(table, header, context);
    this.counts = new CountText(context, table.delimiter);
    this.needed = Collections.max(columns.used()) + 1;
    this.hasEvents = columns.count == Columns.NONE;
    int width = header.names().size();
    while (header.row() != null
        && width > needed
        && header.names().get(width - 1).isEmpty()
        && header.values(width - 1).isEmpty()) {
      width--;
    }
    this.named = width;
  }

  @Override
  public boolean isSure() {
    return header.row() != null || context.options().source != null;
  }

  @Override
  public void readInto(Tally tally) throws IOException {
    tally.beginTable(hasEvents);
    if (columns.isKonect) {
      tally.markAsLog();
    }
    if (!columns.areClean()) {
      context.notes().note(columns.describe());
    }
    CellTable slice = columns.time.isEmpty() ? tally.fileSlice(table.path) : null;
    if (slice != null && context.options().time == null && !columns.others().isEmpty()) {
      tally.doubtSingleSlice(
          String.valueOf(
              columns
                  .doubt(
                      "no column is known to hold the time",
                      "give --time, or --time none for a single slice")
                  .getMessage()));
    }
    TimeAxis axis = slice == null ? tally.axis() : null;
    for (Row row = table.next(); row != null; row = table.next()) {
      context.place().line = row.line;
      if (isData(row)) {
        read(row, tally, axis, slice);
      }
    }
    counts.verify();
    tally.endTable();
  }

  private void read(Row row, Tally tally, @Nullable TimeAxis axis, @Nullable CellTable slice) {
    int source = node(row, columns.source, tally.nodes());
    int target = node(row, columns.target, tally.nodes());
    if (source == LabelIndex.BLANK || target == LabelIndex.BLANK) {
      if (axis == null || !declare(row, tally, axis)) {
        context.count(Notes.Oddity.BLANK_NODE);
      }
      return;
    }
    CellTable cells = slice;
    if (axis != null) {
      cells =
          columns.time.size() == 1
              ? axis.at(row, columns.time.get(0), hasEvents)
              : axis.at(joinedTime(row), 0, hasEvents);
    }
    if (cells != null) {
      tally.add(cells, source, target, hasEvents ? 1 : counts.count(row, columns.count));
    } else if (hasEvents) {
      context.count(Notes.Oddity.BLANK_TIME);
    } else {
      throw context.place().error("the row has no time");
    }
  }

  private boolean isData(Row row) {
    Row names = header.row();
    if (row.line < header.firstLine()) {
      if (names == null || row.line != names.line) {
        context.count(row.marked ? Notes.Oddity.COMMENT : Notes.Oddity.TITLE);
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
        && (hasEvents || repeats(row, names, columns.count))) {
      context.count(Notes.Oddity.REPEATED_HEADER);
      return false;
    }
    return true;
  }

  /** A line that starts with a mark is a row if it has the shape of one, and a node comes first. */
  private boolean isComment(Row row) {
    String first = row.text(0);
    boolean hasShape =
        row.size == header.names().size()
            && first.length() > 1
            && " #%".indexOf(first.charAt(1)) < 0;
    if (hasShape && header.row() != null && !header.row().marked && !columns.time.contains(0)) {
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

  private int node(Row row, int column, LabelIndex nodes) {
    int number = nodes.number(row, column);
    if (number != LabelIndex.MISSING_MARK) {
      return number;
    }
    String text = row.text(column);
    if (hasEvents && (text.equalsIgnoreCase("NULL") || text.equals("\\N"))) {
      return LabelIndex.BLANK;
    }
    int known = nodes.labels().size();
    number = nodes.number(text);
    if (number == known) {
      context
          .notes()
          .warn(
              context.place()
                  + ": "
                  + Words.quote(text)
                  + " was read as the label of a node. If it means unknown, leave the field empty.");
    }
    return number;
  }

  /** Takes a row by which the clean form fixes an order: a slice alone, or a node alone. */
  private boolean declare(Row row, Tally tally, TimeAxis axis) {
    if (!columns.areClean()
        || row.label(columns.target) != null
        || !row.text(columns.count).equals("0")) {
      return false;
    }
    String slice = row.label(0);
    String node = row.label(columns.source);
    if (slice != null && node == null) {
      axis.declare(slice);
    } else if (slice == null && node != null) {
      tally.declareNode(node);
    }
    return (slice == null) != (node == null);
  }

  private Row joinedTime(Row row) {
    StringBuilder joined = new StringBuilder();
    for (int column : columns.time) {
      String part = row.text(column);
      if (part.isEmpty() || row.isMissingMark(column)) {
        return Row.of(List.of(""), Row.PLAIN, row.line);
      }
      if (!joined.isEmpty()) {
        joined.append(part.contains(":") ? " " : part.length() == 1 ? "-0" : "-");
      }
      joined.append(part);
    }
    return Row.of(List.of(joined.toString()), Row.PLAIN, row.line);
  }
}
