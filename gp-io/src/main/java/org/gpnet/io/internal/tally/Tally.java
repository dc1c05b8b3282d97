package org.gpnet.io.internal.tally;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.gpnet.io.internal.read.CellTable;
import org.gpnet.io.internal.read.Context;
import org.gpnet.io.internal.read.ReadOptions.Pairs;
import org.gpnet.io.internal.time.Slice;
import org.gpnet.io.internal.time.TimeAxis;
import org.gpnet.network.BadInputException;
import org.gpnet.network.Network;
import org.gpnet.support.text.Words;
import org.jspecify.annotations.Nullable;

/** Everything that the tables of one read have given so far. */
public final class Tally {
  private final Context context;
  private final Nodes nodes;
  private final PairValues values = new PairValues();
  private final TimeAxis axis;

  /** The tables that have no times, by the path that will label each as a slice. */
  private final Map<List<String>, CellTable> files = new LinkedHashMap<>();

  private final Map<Long, String> fingerprints = new HashMap<>();

  private @Nullable String withTimes;
  private @Nullable String withCounts;
  private @Nullable String withEvents;
  private @Nullable String doubtOnTime;
  private boolean hasStack;
  private String table = "";
  private long fingerprint;
  private int tables;
  private long rows;
  private boolean hasUnitCountsOnly = true;
  private boolean isLog;

  public Tally(Context context) {
    this.context = context;
    this.nodes = new Nodes(context);
    this.axis = TimeAxis.of(context);
  }

  public Nodes nodes() {
    return nodes;
  }

  public PairValues values() {
    return values;
  }

  /** Starts the table at the present place. */
  public void beginTable(boolean hasEvents) {
    table = context.place().name();
    tables++;
    fingerprint = 0;
    withEvents = hasEvents ? table : withEvents;
    withCounts = hasEvents ? withCounts : table;
    if (withEvents != null && withCounts != null) {
      throw new BadInputException(
          withCounts + " has counts, but " + withEvents + " has none; give --count");
    }
  }

  public void endTable() {
    String twin = fingerprint == 0 ? null : fingerprints.putIfAbsent(fingerprint, table);
    if (twin != null) {
      context
          .notes()
          .warnOnce("twins", table + " has the same rows as " + twin + ", and both were counted.");
    }
  }

  /** The axis, for a table that has times of its own. */
  public TimeAxis axis() {
    withTimes = table;
    refuseMixedTimes();
    return axis;
  }

  /** The cells of a table that is one slice. The path's last names will label it. */
  public CellTable fileSlice(List<String> path) {
    CellTable cells = new CellTable();
    cells.origin = table;
    CellTable namesake = files.put(path, cells);
    if (namesake != null) {
      throw new BadInputException(
          namesake.origin
              + " and "
              + table
              + " would be slices with the same label; give one of them");
    }
    refuseMixedTimes();
    return cells;
  }

  /** Takes the slices of an array, which must be the only input. */
  public List<CellTable> stack(List<String> labels) {
    List<CellTable> slices = new ArrayList<>();
    for (String label : labels) {
      slices.add(axis().declare(label));
    }
    hasStack = true;
    return slices;
  }

  /** Takes a table without any row as a slice of zeros. */
  public void emptySlice(List<String> path) {
    table = context.place().name();
    tables++;
    fileSlice(path);
    context.notes().warn(table + " has no edge, and is a slice of zeros.");
  }

  /** Gives the refusal for the case that the table at hand turns out to be the only slice. */
  public void doubtSingleSlice(String refusal) {
    doubtOnTime = refusal;
  }

  /** States that the rows are events if all their counts are one. */
  public void markAsLog() {
    isLog = true;
  }

  public void add(CellTable cells, int source, int target, long count) {
    rows++;
    if (count > 0) {
      nodes.noteCount(source, target);
    }
    hasUnitCountsOnly &= count == 1;
    if (cells.rows == 0) {
      cells.origin = table;
    }
    long mixed =
        (((long) source << 32) + target + (count << 48) + System.identityHashCode(cells))
            * 0x9E3779B97F4A7C15L;
    fingerprint += mixed ^ (mixed >>> 29);
    // Events always sum, and one cell for both directions halves the memory.
    boolean folds =
        withEvents != null
            && !nodes.isTwoMode()
            && !context.options().directed
            && context.options().pairs != Pairs.ONCE;
    cells.add(
        folds ? Math.min(source, target) : source,
        folds ? Math.max(source, target) : target,
        count);
  }

  /** The network, with the notes on it. The groups are given the labels of the nodes. */
  public Network finish(@Nullable Function<Set<String>, Map<String, String>> groups) {
    if (hasStack && tables > 1) {
      throw new BadInputException("an array of several slices must be the only input");
    }
    if (files.size() == 1 && doubtOnTime != null) {
      throw new BadInputException(doubtOnTime);
    }
    if (!files.isEmpty()) {
      axis.addFiles(FileLabels.slices(files));
    }
    boolean hasPeriod = context.options().period != null;
    boolean hasEvents = withEvents != null || (hasUnitCountsOnly && isLog);
    context.notes().sumUp();
    List<Slice> slices = axis.slices();
    if (rows == 0 && nodes.declared().isEmpty()) {
      List<String> reasons = new ArrayList<>(context.notes().warnings());
      throw new BadInputException(
          table
              + ": there is no row with a time, two nodes and a count"
              + (reasons.isEmpty() ? "" : ". " + reasons.get(0)));
    }
    noteRepeats(slices, hasEvents || hasPeriod);
    List<String> labels = nodes.labels();
    BitSet totals =
        hasEvents
            ? new BitSet()
            : ListedTotals.drop(slices, labels, nodes.declared(), context.notes());
    boolean countsOnce =
        !nodes.isTwoMode() && new PairRule(context, labels).countsOnce(slices, hasEvents);
    Assembly assembly = new Assembly(context, nodes, labels, slices, countsOnce);
    Network network =
        assembly.build(totals, groups == null ? null : groups.apply(new LinkedHashSet<>(labels)));
    values.label(slices, assembly.nodeOf);
    nodes.warnIfTwoMode(network);
    return network;
  }

  private void noteRepeats(List<Slice> slices, boolean areExpected) {
    long repeats = 0;
    long kept = 0;
    long loops = 0;
    long loopTotal = 0;
    for (Slice slice : slices) {
      repeats += slice.cells().repeats;
      kept += slice.cells().rows;
      loops += slice.cells().selfLoops;
      loopTotal += slice.cells().selfLoopTotal;
    }
    if (withEvents != null || tables > 1) {
      context
          .notes()
          .note(
              "Took "
                  + Words.count(kept, withEvents != null ? "event" : "count")
                  + " from "
                  + Words.count(tables, "table")
                  + ".");
    }
    if (loops > 0) {
      context
          .notes()
          .note(
              "Dropped "
                  + Words.count(loops, "self-loop")
                  + (loops == loopTotal ? "" : " with a total of " + Words.number(loopTotal))
                  + ".");
    }
    if (repeats > 0) {
      String sentence =
          "Summed " + Words.count(repeats, "row") + " with a repeated pair in a slice.";
      if (areExpected) {
        context.notes().note(sentence);
      } else {
        context.notes().warn(sentence);
      }
    }
  }

  private void refuseMixedTimes() {
    if (withTimes != null && !files.isEmpty()) {
      throw new BadInputException(
          withTimes
              + " has times, but "
              + files.values().iterator().next().origin
              + " has none; give --time, or --time none to make each file a slice");
    }
  }
}
