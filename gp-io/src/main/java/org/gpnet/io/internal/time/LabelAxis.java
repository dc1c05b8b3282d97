package org.gpnet.io.internal.time;

import java.util.ArrayList;
import java.util.List;
import org.gpnet.io.internal.read.CellTable;
import org.gpnet.io.internal.read.Context;
import org.gpnet.io.internal.read.LabelIndex;
import org.gpnet.io.internal.read.Limits;
import org.gpnet.io.internal.read.ReadOptions;
import org.gpnet.io.internal.read.Row;
import org.gpnet.io.internal.read.Spellings;
import org.gpnet.network.BadInputException;
import org.gpnet.support.text.Words;
import org.jspecify.annotations.Nullable;

/** Takes each different time as a slice, unless the times turn out to be timestamps. */
public final class LabelAxis implements TimeAxis {
  private final Context context;
  private final LabelIndex index;
  private final List<CellTable> tables = new ArrayList<>();

  /** Where each label came first, for messages. */
  private final List<String> places = new ArrayList<>();

  private final CellTable ignored = CellTable.discarding();
  private @Nullable List<String> fileKeys;
  private String firstName = "";
  private int declared;
  private int latest;
  private boolean isGrouped = true;
  private boolean hasEvents;

  /** Set once a period is sure to be needed. The rest of the input only feeds the advice. */
  private @Nullable TimeColumn survey;

  LabelAxis(Context context) {
    this.context = context;
    this.index = LabelIndex.ofTimes(context);
  }

  /** Whether an edge list with these slices, one after the other, is read back with the same. */
  public static boolean keeps(List<String> labels) {
    LabelAxis axis = new LabelAxis(Context.of(new ReadOptions()));
    List<String> read = new ArrayList<>();
    try {
      for (String label : labels) {
        axis.table(axis.index.number(label));
      }
      for (Slice slice : axis.slices()) {
        read.add(slice.label());
      }
    } catch (BadInputException refused) {
      return false;
    }
    return read.equals(labels);
  }

  /** The labels that slices with these times would get. Each time comes with its place. */
  public static List<String> labelsOf(List<String> times, List<String> places, Context context) {
    return times.isEmpty() ? times : new SliceOrder(context, times, places).respelt();
  }

  static void noteOutside(Context context, long rows) {
    if (rows > 0) {
      context.notes().note("Dropped " + Words.count(rows, "row") + " outside the time range.");
    }
  }

  @Override
  public @Nullable CellTable at(Row row, int field, boolean isEvent) {
    if (survey != null) {
      return survey.read(row, field) ? ignored : null;
    }
    hasEvents |= isEvent;
    int number = index.number(row, field);
    return number < 0 ? null : table(number);
  }

  @Override
  public CellTable declare(String label) {
    int number = index.number(label);
    declared += number == declared && number == tables.size() ? 1 : 0;
    return table(number);
  }

  @Override
  public void addFiles(List<Slice> files) {
    fileKeys = SliceOrder.varyingParts(files);
    for (Slice file : files) {
      context.place().enter(file.cells().origin, "line");
      table(index.number(file.label())).absorb(file.cells());
    }
  }

  private CellTable table(int number) {
    isGrouped &= number >= latest;
    latest = number;
    if (number < tables.size()) {
      return tables.get(number);
    }
    firstName = tables.isEmpty() ? context.place().name() : firstName;
    places.add(context.place().toString());
    tables.add(new CellTable());
    if (number == Limits.SLICES) {
      if (!TimeSamples.isTime(index.labels().get(0))
          || !TimeSamples.isTime(index.labels().get(number))) {
        throw context
            .place()
            .error(
                "more than "
                    + Words.number(Limits.SLICES)
                    + " slices, which is the limit; is this the column of times?");
      }
      String name = context.place().name();
      survey = new SliceOrder(context, index.labels(), places).readAll();
      context.place().enter(name, "line");
      tables.clear();
      return ignored;
    }
    return tables.get(number);
  }

  @Override
  public List<Slice> slices() {
    if (survey != null) {
      throw PeriodAdvice.of(survey, firstName);
    }
    if (tables.isEmpty()) {
      return List.of();
    }
    List<Slice> slices = new ArrayList<>();
    for (int number = 0; number < tables.size(); number++) {
      slices.add(new Slice(index.labels().get(number), tables.get(number)));
    }
    List<String> keys = new ArrayList<>(fileKeys == null ? index.labels() : fileKeys);
    int total = declared == tables.size() ? -1 : total(keys);
    if (total >= 0) {
      context
          .notes()
          .warn(
              "Dropped "
                  + Words.quote(keys.remove(total))
                  + ", which is no time but a total ("
                  + places.remove(total)
                  + ").");
      slices.remove(total);
    }
    SliceOrder order = new SliceOrder(context, keys, places);
    if (declared == tables.size()) {
      return order.ofDeclared(slices);
    }
    return fileKeys == null
        ? order.ofColumn(slices, hasEvents, isGrouped, firstName)
        : order.ofFiles(slices);
  }

  /** The place of a label such as "Total" among labels that are otherwise times, or -1. */
  private static int total(List<String> labels) {
    int total = -1;
    for (int index = 0; index < labels.size(); index++) {
      if (!TimeSamples.isTime(labels.get(index))) {
        if (total >= 0 || labels.size() == 1 || !Spellings.isTotal(labels.get(index))) {
          return -1;
        }
        total = index;
      }
    }
    return total;
  }
}
