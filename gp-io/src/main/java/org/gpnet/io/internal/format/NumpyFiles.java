package org.gpnet.io.internal.format;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.gpnet.io.internal.read.Context;
import org.gpnet.io.internal.read.Limits;
import org.gpnet.io.internal.table.ColumnNames;
import org.gpnet.io.internal.tally.Tally;
import org.gpnet.network.BadInputException;
import org.gpnet.network.Network;
import org.gpnet.support.text.Words;

/**
 * Reads NumPy's arrays of slices by nodes by nodes, of nodes by nodes by slices, or of one slice.
 * In an .npz file, arrays of one dimension label the axes of their length.
 */
final class NumpyFiles {
  private static final List<String> ROW_WORDS = Words.list("row source from origin sender");

  /** An array that may label an axis. */
  private record Labels(String name, List<String> texts, boolean areTimes) {}

  private final Tally tally;
  private final Context context;
  private final List<Labels> offered = new ArrayList<>();
  private final Set<String> unused = new LinkedHashSet<>();

  NumpyFiles(Tally tally, Context context) {
    this.tally = tally;
    this.context = context;
  }

  void read(Parts parts, Source source) throws IOException {
    List<String> counts = new ArrayList<>();
    for (String name : parts.names()) {
      context.place().enter(source.entry(name).name(), "line");
      try (InputStream stream = parts.open(name)) {
        NumpyArray array = new NumpyArray(stream, context.place());
        if (array.shape.length > 1) {
          counts.add(name);
          continue;
        }
        unused.add(name);
        if (array.hasLabels()) {
          offered.add(new Labels(name, array.labels(), array.hasDates() || namesTimes(name)));
          stream.transferTo(OutputStream.nullOutputStream());
        }
      }
    }
    if (counts.isEmpty()) {
      throw new BadInputException(source.name() + ": no array has two or three dimensions");
    }
    for (String name : counts) {
      context.place().enter(source.entry(name).name(), "line");
      try (InputStream stream = parts.open(name)) {
        read(stream, source.entry(name));
      }
    }
    if (!unused.isEmpty()) {
      context
          .notes()
          .warn(
              source.name()
                  + ": did not use "
                  + Words.some(List.copyOf(unused), 6)
                  + ". Labels must be as long as their axis, and saved as text (dtype=str), numbers or dates.");
    }
  }

  void read(InputStream stream, Source source) throws IOException {
    NumpyArray array = new NumpyArray(stream, context.place());
    if (!array.hasNumbers()) {
      throw context
          .place()
          .error("the array must hold integers, booleans, or floats of 32 or 64 bits");
    }
    int sliceAxis = sliceAxis(array.shape);
    int rowAxis = sliceAxis == 0 ? 1 : 0;
    ArrayCells cells = cells(array.shape, sliceAxis, rowAxis, source);
    int[] index = new int[array.shape.length];
    do {
      double value = array.next();
      if (value != 0) {
        cells.add(
            sliceAxis < 0 ? 0 : index[sliceAxis],
            index[rowAxis],
            index[rowAxis + 1],
            cells.count(value, index));
      }
    } while (array.step(index));
    if (array.hasMore()) {
      throw context
          .place()
          .error(
              "further arrays follow the first; join them with numpy.stack, or save them with numpy.savez");
    }
    tally.endTable();
  }

  private ArrayCells cells(int[] shape, int sliceAxis, int rowAxis, Source source) {
    int slices = sliceAxis < 0 ? 1 : shape[sliceAxis];
    int rows = shape[rowAxis];
    int columns = shape[rowAxis + 1];
    if (Math.min(rows, columns) < 1
        || rows + columns < 3
        || Math.max(rows, columns) > Network.MAX_NODES
        || slices < 1
        || slices > Limits.SLICES) {
      throw context
          .place()
          .error(
              "the array has the shape "
                  + Arrays.toString(shape)
                  + ", and the limits are 2 to "
                  + Words.count(Network.MAX_NODES, "node")
                  + " and 1 to "
                  + Words.count(Limits.SLICES, "slice"));
    }
    List<Labels> left = new ArrayList<>(offered);
    boolean isTwoMode = context.options().twoMode;
    boolean isAlone = slices != rows && slices != columns;
    List<String> times =
        sliceAxis < 0 ? List.of() : take(left, slices, labels -> labels.areTimes || isAlone);
    List<String> down =
        take(
            left,
            rows,
            labels ->
                !labels.areTimes
                    && (!isTwoMode
                        || rows != columns
                        || ROW_WORDS.stream().anyMatch(labels.name::contains)));
    List<String> across = isTwoMode ? take(left, columns, labels -> !labels.areTimes) : null;
    ArrayCells cells = new ArrayCells(down, across, tally, context);
    return sliceAxis < 0 ? cells.asSlice(source.path()) : cells.asSlices(times);
  }

  /** The one array that fits an axis, and has no label twice; otherwise numbers. */
  private List<String> take(List<Labels> left, int length, Predicate<Labels> mayFit) {
    List<Labels> fitting =
        left.stream()
            .filter(mayFit)
            .filter(
                labels ->
                    labels.texts.size() == length && new HashSet<>(labels.texts).size() == length)
            .toList();
    if (fitting.size() != 1) {
      return ArrayCells.numbered(length);
    }
    Labels labels = fitting.get(0);
    left.remove(labels);
    unused.remove(labels.name);
    context
        .notes()
        .note(
            "Took "
                + Words.quote(labels.name)
                + " as labels: "
                + Words.some(labels.texts, 3)
                + ".");
    return labels.texts;
  }

  private static boolean namesTimes(String entry) {
    String name = entry.replaceFirst("s?\\.npy$", "");
    return ColumnNames.isTime(name) || ColumnNames.isLesserTime(name);
  }

  /** The axis of time, or -1 for a single matrix. */
  private int sliceAxis(int[] shape) {
    boolean isTwoMode = context.options().twoMode;
    if (shape.length == 2 && (isTwoMode || shape[0] == shape[1])) {
      return -1;
    }
    if (shape.length != 3 || (!isTwoMode && shape[1] != shape[0] && shape[1] != shape[2])) {
      throw context
          .place()
          .error(
              "the array has the shape "
                  + Arrays.toString(shape)
                  + ", not [slices, nodes, nodes], [nodes, nodes, slices] or [nodes, nodes]"
                  + (shape.length == 2 || shape.length == 3
                      ? "; if its rows and columns are two kinds of node, give --two-mode"
                      : ""));
    }
    if (!isTwoMode && shape[0] != shape[2]) {
      return shape[1] == shape[2] ? 0 : 2;
    }
    String asked = context.options().time;
    if (asked == null) {
      context
          .notes()
          .warn(
              "The shape does not tell which axis is time, and the first axis was taken. --time 3 takes the last.");
    }
    return "3".equals(asked) ? 2 : 0;
  }
}
