package org.gpnet.io.internal.table;

import java.io.IOException;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.gpnet.io.internal.read.CellTable;
import org.gpnet.io.internal.read.Context;
import org.gpnet.io.internal.read.LabelIndex;
import org.gpnet.io.internal.read.NodeLists;
import org.gpnet.io.internal.read.Notes;
import org.gpnet.io.internal.read.Row;
import org.gpnet.io.internal.tally.Nodes;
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
  private final RowFilter filter;
  private final boolean hasEvents;
  private final boolean isGraph;
  private final UnusedColumns unused;
  private final Blanks blanks = new Blanks();

  ListReader(Table table, Header header, boolean isGraph, Context context) {
    this.isGraph = isGraph;
    this.table = table;
    this.header = header;
    this.context = context;
    this.columns = new Columns(table, header, context);
    this.counts = new CountText(context, table.delimiter);
    this.filter = new RowFilter(table, header, columns, context);
    this.hasEvents = columns.count == Columns.NONE && columns.periods.isEmpty();
    this.unused = new UnusedColumns(header, columns.others(), !hasEvents, context);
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
    describeKinds(tally.nodes());
    tally
        .values()
        .describe(
            columns.covariates.stream()
                .map(
                    column ->
                        header.names().get(column).isEmpty()
                            ? "column " + (column + 1)
                            : header.names().get(column))
                .toList(),
            table.delimiter,
            context.place());
    Set<Integer> wanted = new HashSet<>(columns.used());
    wanted.addAll(columns.covariates);
    wanted.addAll(unused.watched());
    table.need(wanted);
    CellTable slice =
        columns.time.isEmpty() && columns.periods.isEmpty() ? tally.fileSlice(table.path) : null;
    if (slice != null && context.options().time == null && unused.mayHoldTime(isGraph)) {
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
      if (filter.isData(row)) {
        unused.watch(row);
        readPairs(row, tally, axis, slice);
      }
    }
    blanks.settle(tally, context);
    unused.report();
    counts.verify();
    tally.endTable();
  }

  private void describeKinds(Nodes nodes) {
    String source = header.names().get(columns.source);
    String target = header.names().get(columns.target);
    nodes.nameKinds(source, target);
    if (!nodes.isTwoMode()
        && ColumnNames.nameTwoKinds(source, target)
        && !Collections.disjoint(header.values(columns.source), header.values(columns.target))) {
      context
          .notes()
          .warn(
              "Equal labels in "
                  + Words.quote(source)
                  + " and "
                  + Words.quote(target)
                  + " were taken as one node. If these are different kinds of node, give --two-mode.");
    }
  }

  private void readPairs(Row row, Tally tally, @Nullable TimeAxis axis, @Nullable CellTable slice) {
    Nodes nodes = tally.nodes();
    String separator = context.options().splitNodes;
    if (columns.count != Columns.NONE
        && (row.isEmpty(columns.source) || row.isEmpty(columns.target))) {
      // The kind of a declared node is not known before its row is understood.
      read(row, LabelIndex.BLANK, LabelIndex.BLANK, tally, axis, slice);
      return;
    }
    if (separator == null) {
      read(
          row,
          node(row, columns.source, nodes.sources()),
          node(row, columns.target, nodes.targets()),
          tally,
          axis,
          slice);
      return;
    }
    for (int source : listed(row, columns.source, separator, nodes.sources())) {
      for (int target : listed(row, columns.target, separator, nodes.targets())) {
        read(row, source, target, tally, axis, slice);
      }
    }
  }

  private int[] listed(Row row, int column, String separator, LabelIndex index) {
    List<String> labels = NodeLists.split(row.text(column), separator);
    Row fields = Row.of(labels.isEmpty() ? List.of("") : labels, row.kinds[column], row.line);
    int[] numbers = new int[fields.size];
    for (int field = 0; field < numbers.length; field++) {
      numbers[field] = node(fields, field, index);
    }
    return numbers;
  }

  private void read(
      Row row,
      int source,
      int target,
      Tally tally,
      @Nullable TimeAxis axis,
      @Nullable CellTable slice) {
    if (source == LabelIndex.BLANK || target == LabelIndex.BLANK) {
      if (axis == null || !declare(row, tally.nodes(), axis)) {
        context.count(Notes.Oddity.BLANK_NODE);
      }
    } else if (axis != null && !columns.periods.isEmpty()) {
      readPeriods(row, source, target, tally, axis);
    } else {
      CellTable cells =
          axis == null
              ? slice
              : columns.time.size() == 1
                  ? axis.at(row, columns.time.get(0), hasEvents)
                  : axis.at(joinedTime(row, ""), 0, hasEvents);
      if (cells != null) {
        tally.add(cells, source, target, hasEvents ? 1 : counts.count(row, columns.count));
        keepCovariates(row, cells, source, target, tally);
      } else if (hasEvents) {
        context.count(Notes.Oddity.BLANK_TIME);
      } else {
        throw context.place().error("the row has no time");
      }
    }
  }

  private void readPeriods(Row row, int source, int target, Tally tally, TimeAxis axis) {
    for (Map.Entry<Integer, String> period : columns.periods.entrySet()) {
      CellTable cells = axis.at(joinedTime(row, period.getValue()), 0, false);
      if (cells == null) {
        throw context.place().error("the row has no time");
      }
      int column = period.getKey();
      if (row.isEmpty(column)) {
        blanks.add(cells, source, target, row.line);
      } else {
        boolean isDash =
            MatrixReader.isDash(row.text(column))
                && !context.options().missing.contains(row.text(column));
        int count = isDash ? 0 : counts.count(row, column);
        if (count == 0) {
          blanks.noteZero();
        }
        tally.add(cells, source, target, count);
      }
      keepCovariates(row, cells, source, target, tally);
    }
  }

  private void keepCovariates(Row row, CellTable cells, int source, int target, Tally tally) {
    if (!columns.covariates.isEmpty()) {
      Row values = new Row();
      values.line = row.line;
      for (int column : columns.covariates) {
        values.append(row, column);
      }
      tally.values().add(cells, source, target, values, context.place());
    }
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

  /**
   * Takes a row by which the clean form fixes an order: a slice alone, or a node alone. A target
   * alone makes the network two-mode.
   */
  private boolean declare(Row row, Nodes nodes, TimeAxis axis) {
    if (!columns.areClean() || !row.text(columns.count).equals("0")) {
      return false;
    }
    String slice = row.label(0);
    String source = row.label(columns.source);
    String target = row.label(columns.target);
    if (slice != null && source == null && target == null) {
      axis.declare(slice);
    } else if (slice == null && source != null) {
      nodes.declare(source, false);
    } else if (slice == null && target != null) {
      nodes.separateKinds();
      nodes.declare(target, true);
    } else {
      return false;
    }
    return true;
  }

  /** The columns of the time as one field, and after them the period of a column, if any. */
  private Row joinedTime(Row row, String period) {
    StringBuilder joined = new StringBuilder();
    for (int column : columns.time) {
      String part = row.text(column);
      if (part.isEmpty() || row.isMissingMark(column)) {
        return Row.of(List.of(""), Row.PLAIN, row.line);
      }
      if (!joined.isEmpty()) {
        joined.append(joint(Words.plain(header.names().get(column)), part));
      }
      joined.append(part);
    }
    joined.append(joined.isEmpty() || period.isEmpty() ? "" : "-").append(period);
    return Row.of(List.of(joined.toString()), Row.PLAIN, row.line);
  }

  /**
   * What comes between a year and this part, so that a quarter or a week is not read as a month.
   */
  private static String joint(String name, String part) {
    String padding = part.length() == 1 ? "0" : "";
    if (Words.position(part) == 0 && !part.equals("0")) {
      return part.contains(":") ? " " : "-";
    }
    if (name.contains("quarter") || name.equals("qtr") || name.equals("q")) {
      return "-Q";
    }
    return name.contains("week")
        ? "-W" + padding
        : name.contains("half") || name.contains("semester") ? "-S" : "-" + padding;
  }
}
