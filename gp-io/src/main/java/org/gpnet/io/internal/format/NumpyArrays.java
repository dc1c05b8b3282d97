package org.gpnet.io.internal.format;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.gpnet.io.internal.read.CellTable;
import org.gpnet.io.internal.read.Context;
import org.gpnet.io.internal.read.Limits;
import org.gpnet.io.internal.tally.Tally;
import org.gpnet.network.Network;
import org.gpnet.support.text.Words;

/**
 * Reads a NumPy array of slices by nodes by nodes, of nodes by nodes by slices, or of one slice.
 */
final class NumpyArrays {
  private static final Pattern TYPE = Pattern.compile("'descr':\\s*'([<>|=])([biuf])([1248])'");
  private static final Pattern SHAPE = Pattern.compile("'shape':\\s*\\(([^)]*)\\)");
  private static final Pattern FORTRAN_ORDER = Pattern.compile("'fortran_order':\\s*True");
  private static final Pattern DIGITS = Pattern.compile("\\d+");
  private static final int LONGEST_HEADER = 1 << 16;

  private final InputStream stream;
  private final Context context;
  private final char kind;
  private final int size;
  private final ByteOrder order;
  private final boolean isFortran;
  private final int[] shape;
  private ByteBuffer buffer = ByteBuffer.allocate(0);

  private NumpyArrays(InputStream stream, Context context) throws IOException {
    this.stream = stream;
    this.context = context;
    boolean isFirstVersion = bytes(8).get(6) == 1;
    int length = isFirstVersion ? Short.toUnsignedInt(bytes(2).getShort()) : bytes(4).getInt();
    String header =
        length < 0 || length > LONGEST_HEADER ? "" : ISO_8859_1.decode(bytes(length)).toString();
    Matcher type = TYPE.matcher(header);
    Matcher dimensions = SHAPE.matcher(header);
    if (!type.find()
        || !dimensions.find()
        || (type.group(2).equals("f") && Integer.parseInt(type.group(3)) < 4)) {
      throw context
          .place()
          .error("the array must hold integers, booleans, or floats of 32 or 64 bits");
    }
    order = type.group(1).equals(">") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN;
    kind = type.group(2).charAt(0);
    size = Integer.parseInt(type.group(3));
    isFortran = FORTRAN_ORDER.matcher(header).find();
    shape =
        DIGITS
            .matcher(dimensions.group(1))
            .results()
            .mapToInt(match -> Words.position(match.group()))
            .toArray();
  }

  static void read(InputStream stream, Source source, Tally tally, Context context)
      throws IOException {
    new NumpyArrays(stream, context).readInto(tally, source);
  }

  private void readInto(Tally tally, Source source) throws IOException {
    int sliceAxis = sliceAxis();
    int nodeCount = shape[1];
    int sliceCount = sliceAxis < 0 ? 1 : shape[sliceAxis];
    if (nodeCount < 2
        || sliceCount < 1
        || nodeCount > Network.MAX_NODES
        || sliceCount > Limits.SLICES) {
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
    tally.beginTable(false);
    int[] nodes = JavaArrays.numbered(nodeCount).stream().mapToInt(tally::declareNode).toArray();
    List<CellTable> slices =
        sliceAxis < 0
            ? List.of(tally.fileSlice(source.path()))
            : tally.stack(JavaArrays.numbered(sliceCount));
    int sourceAxis = sliceAxis == 0 ? 1 : 0;
    int[] index = new int[shape.length];
    do {
      double value = next();
      if (value != 0) {
        int count = JavaArrays.count(value, index, source.name(), context);
        tally.add(
            slices.get(sliceAxis < 0 ? 0 : index[sliceAxis]),
            nodes[index[sourceAxis]],
            nodes[index[sourceAxis + 1]],
            count);
      }
    } while (step(index));
    tally.endTable();
  }

  /** The axis of time, or -1 for a single matrix. */
  private int sliceAxis() {
    if (shape.length == 2 && shape[0] == shape[1]) {
      return -1;
    }
    if (shape.length != 3 || (shape[1] != shape[0] && shape[1] != shape[2])) {
      throw context
          .place()
          .error(
              "the array has the shape "
                  + Arrays.toString(shape)
                  + ", not [slices, nodes, nodes], [nodes, nodes, slices] or [nodes, nodes]");
    }
    if (shape[0] != shape[2]) {
      return shape[1] == shape[2] ? 0 : 2;
    }
    String asked = context.options().time;
    if (asked == null) {
      context
          .notes()
          .warn(
              "The array has as many slices as nodes, and its first axis was taken as time. --time 3 takes the last.");
    }
    return "3".equals(asked) ? 2 : 0;
  }

  /** Moves to the next element in the order of the file; false after the last. */
  private boolean step(int[] index) {
    for (int count = 0; count < shape.length; count++) {
      int axis = isFortran ? count : shape.length - 1 - count;
      if (++index[axis] < shape[axis]) {
        return true;
      }
      index[axis] = 0;
    }
    return false;
  }

  private double next() throws IOException {
    if (!buffer.hasRemaining()) {
      buffer = ByteBuffer.wrap(stream.readNBytes(1 << 16)).order(order);
    }
    if (buffer.remaining() < size) {
      throw new EOFException();
    }
    if (kind == 'f') {
      return size == 4 ? buffer.getFloat() : buffer.getDouble();
    }
    long value =
        switch (size) {
          case 1 -> buffer.get();
          case 2 -> buffer.getShort();
          case 4 -> buffer.getInt();
          default -> buffer.getLong();
        };
    return kind == 'u' && value < 0 ? (double) value + Math.pow(2, 8 * size) : (double) value;
  }

  private ByteBuffer bytes(int length) throws IOException {
    byte[] bytes = stream.readNBytes(length);
    if (bytes.length < length) {
      throw new EOFException();
    }
    return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
  }
}
