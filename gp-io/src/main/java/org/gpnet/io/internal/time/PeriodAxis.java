package org.gpnet.io.internal.time;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.gpnet.io.internal.read.CellTable;
import org.gpnet.io.internal.read.Context;
import org.gpnet.io.internal.read.Limits;
import org.gpnet.io.internal.read.Row;
import org.gpnet.network.BadInputException;
import org.gpnet.support.text.Words;
import org.jspecify.annotations.Nullable;

/** Gathers times into periods of one length. */
final class PeriodAxis implements TimeAxis {
  private static final long OUTSIDE = Long.MAX_VALUE;
  private static final int MOST_PIECES = 4 * Limits.SLICES;

  /** The share of a first or last period that may be without data before it gets a warning. */
  private static final double UNCOVERED_SHARE = 0.1;

  /** A span within one period, by its start under each interpretation of the times. */
  private static final class Piece {
    final long first;
    final long second;

    Piece(long first, long second) {
      this.first = first;
      this.second = second;
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Piece that && first == that.first && second == that.second;
    }

    @Override
    public int hashCode() {
      return Long.hashCode((31 * first + second) * 0x9E3779B97F4A7C15L);
    }
  }

  private final Context context;
  private final Period period;
  private final TimeColumn column;
  private final Map<Piece, CellTable> pieces = new LinkedHashMap<>();

  PeriodAxis(Context context, Period period) {
    this.context = context;
    this.period = period;
    this.column = new TimeColumn(context, period);
  }

  @Override
  public @Nullable CellTable at(Row row, int field, boolean isEvent) {
    return column.read(row, field) ? table() : null;
  }

  @Override
  public CellTable declare(String label) {
    column.read(label);
    return table();
  }

  @Override
  public void addFiles(List<Slice> files) {
    List<String> keys = SliceOrder.varyingParts(files);
    for (int index = 0; index < files.size(); index++) {
      context.place().enter(files.get(index).cells().origin, "line");
      if (!TimeSamples.isTime(keys.get(index))) {
        throw context
            .place()
            .error(
                "--period needs times, but there is no column of them and no date in the file's name; give --time, or leave out --period");
      }
      declare(keys.get(index)).absorb(files.get(index).cells());
    }
  }

  private CellTable table() {
    Interpretation one = column.way(0);
    Interpretation other = column.way(1);
    long first = start(one.holds() ? one : other);
    boolean differ = one.holds() && other.holds() && one.time != other.time;
    Piece piece = new Piece(first, differ ? start(other) : first);
    CellTable table = pieces.get(piece);
    if (table == null) {
      if (pieces.size() == MOST_PIECES) {
        throw context.place().error(tooMany("too many"));
      }
      table =
          piece.first == OUTSIDE && piece.second == OUTSIDE
              ? CellTable.discarding()
              : new CellTable();
      pieces.put(piece, table);
    }
    return table;
  }

  private long start(Interpretation way) {
    return way.isInRange(way.time) ? period.startOfPiece(way.time, way.from, way.scale) : OUTSIDE;
  }

  @Override
  public List<Slice> slices() {
    if (column.isEmpty()) {
      return List.of();
    }
    Interpretation way = column.decide();
    if (way.first > way.last) {
      throw new BadInputException("no row lies in the range of --from and --to");
    }
    if (!period.canHold(column.finest())) {
      throw new BadInputException(
          "--period "
              + period.text()
              + " is finer than the times, which give only the "
              + column.finest().name().toLowerCase(Locale.ROOT));
    }
    long origin = period.origin(way.first, way.from, way.scale);
    long firstIndex = period.index(way.first, origin);
    long count = period.index(way.last, origin) - firstIndex + 1;
    String span = way.scale.text(way.first) + " to " + way.scale.text(way.last);
    if (count > Limits.SLICES) {
      throw new BadInputException(
          "the times run from " + span + ", so " + tooMany(Words.number(count)));
    }
    if (count == 1 && way.scale == Scale.SECONDS) {
      throw new BadInputException(
          "the times run from "
              + span
              + ", which as seconds is less than --period "
              + period.text()
              + "; if they are not seconds, give --period as a plain number");
    }
    List<Slice> slices = new ArrayList<>();
    for (long index = firstIndex; index < firstIndex + count; index++) {
      slices.add(new Slice(period.label(period.start(index, origin), way.scale), new CellTable()));
    }
    long outside = 0;
    for (Map.Entry<Piece, CellTable> entry : pieces.entrySet()) {
      long start = way == column.way(0) ? entry.getKey().first : entry.getKey().second;
      if (start == OUTSIDE) {
        outside += entry.getValue().rows;
      } else {
        slices
            .get((int) (period.index(start, origin) - firstIndex))
            .cells()
            .absorb(entry.getValue());
      }
    }
    pieces.clear();
    LabelAxis.noteOutside(context, outside);
    warnOfEmpty(slices);
    warnOfPartial(
        way, slices, period.start(firstIndex, origin), period.start(firstIndex + count, origin));
    return slices;
  }

  private String tooMany(String count) {
    return "--period "
        + period.text()
        + " gives "
        + count
        + " slices, and the limit is "
        + Words.number(Limits.SLICES)
        + "; give a longer period, or --from and --to";
  }

  private void warnOfEmpty(List<Slice> slices) {
    List<String> empty = new ArrayList<>();
    for (Slice slice : slices) {
      if (slice.cells().rows == 0) {
        empty.add(slice.label());
      }
    }
    if (!empty.isEmpty()) {
      context
          .notes()
          .warn(
              "Kept "
                  + Words.count(empty.size(), "empty period")
                  + " with every count zero: "
                  + Words.some(empty, 5)
                  + ".");
    }
  }

  private void warnOfPartial(Interpretation way, List<Slice> slices, long start, long end) {
    double allowed = UNCOVERED_SHARE * (double) (end - start) / slices.size();
    boolean countsWholes =
        way.scale == Scale.PLAIN && way.first % 1000 == 0 && way.last % 1000 == 0;
    long covered = countsWholes ? way.last + 1000 : column.finest().end(way.last);
    if ((double) (way.first - start) > allowed || way.from > start) {
      context
          .notes()
          .warn(
              "The first period, "
                  + slices.get(0).label()
                  + ", is only partly covered: the data begin at "
                  + way.scale.text(way.first)
                  + ". A later --from leaves it out.");
    }
    if ((double) (end - covered) > allowed || (way.until < end && covered < end)) {
      context
          .notes()
          .warn(
              "The last period, "
                  + slices.get(slices.size() - 1).label()
                  + ", is only partly covered: the data end at "
                  + way.scale.text(way.last)
                  + ". An earlier --to leaves it out.");
    }
  }
}
