package org.gpnet.io.internal.format;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.time.DateTimeException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.gpnet.io.internal.read.Limits;
import org.gpnet.io.internal.read.Place;
import org.gpnet.support.text.Words;

/** The header of one array in NumPy's format, and its elements in the order of the file. */
final class NumpyArray {
  static final String MAGIC = "\u0093NUMPY";

  private static final Pattern TYPE =
      Pattern.compile("'descr':\\s*'([<>|=])([a-zA-Z])(\\d*)(?:\\[(\\w+)])?'");
  private static final Pattern SHAPE = Pattern.compile("'shape':\\s*\\(([^)]*)\\)");
  private static final Pattern FORTRAN_ORDER = Pattern.compile("'fortran_order':\\s*True");
  private static final Pattern DIGITS = Pattern.compile("\\d+");
  private static final int LONGEST_HEADER = 1 << 16;

  final int[] shape;
  private final InputStream stream;
  private final char kind;
  private final int size;
  private final String unit;
  private final ByteOrder order;
  private final boolean isFortran;
  private ByteBuffer buffer = ByteBuffer.allocate(0);

  NumpyArray(InputStream stream, Place place) throws IOException {
    this.stream = stream;
    ByteBuffer start = bytes(8);
    int length = start.get(6) == 1 ? Short.toUnsignedInt(bytes(2).getShort()) : bytes(4).getInt();
    String header =
        length < 0 || length > LONGEST_HEADER ? "" : ISO_8859_1.decode(bytes(length)).toString();
    Matcher dimensions = SHAPE.matcher(header);
    if (!dimensions.find()) {
      throw place.error("the header of the array is damaged");
    }
    Matcher type = TYPE.matcher(header);
    boolean isSimple = type.find();
    order = isSimple && type.group(1).equals(">") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN;
    kind = isSimple ? type.group(2).charAt(0) : 'V';
    size = isSimple ? Math.min(Words.position(type.group(3)), Limits.LABEL_BYTES) : 0;
    unit = isSimple ? Objects.requireNonNullElse(type.group(4), "") : "";
    isFortran = FORTRAN_ORDER.matcher(header).find();
    shape =
        DIGITS
            .matcher(dimensions.group(1))
            .results()
            .mapToInt(match -> Words.position(match.group()))
            .toArray();
  }

  static boolean startsSo(byte[] beginning) {
    return new String(beginning, ISO_8859_1).equals(MAGIC);
  }

  boolean hasNumbers() {
    return "biuf".indexOf(kind) >= 0
        && (size == 8 || size == 4 || (kind != 'f' && (size == 1 || size == 2)));
  }

  boolean hasDates() {
    return kind == 'M' && size == 8 && Words.list("Y M W D h m s ms us ns").contains(unit);
  }

  /** Whether {@link #labels} can read it. */
  boolean hasLabels() {
    return shape.length == 1
        && shape[0] <= Limits.SLICES
        && (hasNumbers()
            || hasDates()
            || ((kind == 'U' || kind == 'S') && size > 0 && size < Limits.LABEL_BYTES));
  }

  List<String> labels() throws IOException {
    Charset charset =
        kind == 'S'
            ? UTF_8
            : Charset.forName(order.equals(ByteOrder.BIG_ENDIAN) ? "UTF-32BE" : "UTF-32LE");
    List<String> labels = new ArrayList<>();
    while (labels.size() < shape[0]) {
      if (hasDates()) {
        labels.add(date(bytes(8).order(order).getLong()));
      } else if (hasNumbers()) {
        labels.add(kind == 'f' ? ParquetColumn.digits(next()) : Long.toString(nextInteger()));
      } else {
        labels.add(
            charset.decode(bytes(kind == 'U' ? 4 * size : size)).toString().replace("\0", ""));
      }
    }
    return labels;
  }

  /** Moves an index to the next element; false after the last. */
  boolean step(int[] index) {
    for (int count = 0; count < shape.length; count++) {
      int axis = isFortran ? count : shape.length - 1 - count;
      if (++index[axis] < shape[axis]) {
        return true;
      }
      index[axis] = 0;
    }
    return false;
  }

  double next() throws IOException {
    if (kind != 'f') {
      long value = nextInteger();
      return kind == 'u' && value < 0 ? (double) value + 0x1p64 : (double) value;
    }
    fill();
    return size == 4 ? buffer.getFloat() : buffer.getDouble();
  }

  /** Whether bytes follow the elements that were read. */
  boolean hasMore() throws IOException {
    return buffer.hasRemaining() || stream.read() >= 0;
  }

  private long nextInteger() throws IOException {
    fill();
    long value =
        switch (size) {
          case 1 -> buffer.get();
          case 2 -> buffer.getShort();
          case 4 -> buffer.getInt();
          default -> buffer.getLong();
        };
    return kind == 'u' && size < 8 ? value & ((1L << (8 * size)) - 1) : value;
  }

  private void fill() throws IOException {
    if (!buffer.hasRemaining()) {
      buffer = ByteBuffer.wrap(stream.readNBytes(1 << 16)).order(order);
    }
    if (buffer.remaining() < size) {
      throw new EOFException();
    }
  }

  private String date(long ticks) {
    try {
      return EpochTicks.text(ticks, unit);
    } catch (DateTimeException | ArithmeticException notATime) {
      return "NaT";
    }
  }

  private ByteBuffer bytes(int length) throws IOException {
    byte[] bytes = stream.readNBytes(length);
    if (bytes.length < length) {
      throw new EOFException();
    }
    return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
  }
}
