package org.gpnet.io.internal.read;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.gpnet.support.text.CsvText;
import org.jspecify.annotations.Nullable;

/**
 * The fields of one row, as ranges of bytes. A reader fills the same row again and again, so that a
 * long log makes no garbage.
 */
public final class Row {
  /** A field whose outer spaces were taken off. */
  public static final byte PLAIN = 0;

  /** A field that is text just as it stands. */
  public static final byte QUOTED = 1;

  /** A field that its format types as a number, so that its point is a decimal point. */
  public static final byte NUMBER = 2;

  /** A field that repeats the one above it, since a sheet has merged the two. */
  public static final byte MERGED = 3;

  public byte[] bytes = new byte[0];
  public int[] starts = new int[8];
  public int[] ends = new int[8];
  public byte[] kinds = new byte[8];
  public int size;
  public long line;

  /** Whether the line starts with # or %. */
  public boolean marked;

  /** A row of these texts, all of one kind. */
  public static Row of(List<String> texts, byte kind, long line) {
    Row row = new Row();
    row.line = line;
    for (String text : texts) {
      row.append(text, kind);
    }
    return row;
  }

  public void add(int start, int end, byte kind) {
    if (size == starts.length) {
      starts = Arrays.copyOf(starts, 2 * size);
      ends = Arrays.copyOf(ends, 2 * size);
      kinds = Arrays.copyOf(kinds, 2 * size);
    }
    starts[size] = start;
    ends[size] = end;
    kinds[size++] = kind;
  }

  /** Adds a field to a row that owns its bytes. */
  public void append(String text, byte kind) {
    append(text.getBytes(UTF_8), kind);
  }

  public void append(byte[] encoded, byte kind) {
    int start = size == 0 ? 0 : ends[size - 1];
    if (start + encoded.length > bytes.length) {
      bytes = Arrays.copyOf(bytes, 2 * (start + encoded.length));
    }
    System.arraycopy(encoded, 0, bytes, start, encoded.length);
    add(start, start + encoded.length, kind);
  }

  /** Adds a field of another row, which may lie past its end. */
  public void append(Row other, int field) {
    if (other.isEmpty(field)) {
      append("", PLAIN);
    } else {
      append(
          Arrays.copyOfRange(other.bytes, other.starts[field], other.ends[field]),
          other.kinds[field]);
    }
  }

  /** A row that keeps these fields after the reader has moved on. */
  public Row copy() {
    Row copy = new Row();
    int offset = size == 0 ? 0 : starts[0];
    copy.bytes = Arrays.copyOfRange(bytes, offset, size == 0 ? 0 : ends[size - 1]);
    for (int field = 0; field < size; field++) {
      copy.add(starts[field] - offset, ends[field] - offset, kinds[field]);
    }
    copy.line = line;
    copy.marked = marked;
    return copy;
  }

  public boolean isEmpty(int field) {
    return field >= size || starts[field] == ends[field];
  }

  /** The number of fields, without the empty ones at the end. */
  public int width() {
    int width = size;
    while (width > 0 && isEmpty(width - 1)) {
      width--;
    }
    return width;
  }

  /** The text of a field without outer spaces; empty past the end of the row. */
  public String text(int field) {
    return CsvText.trim(raw(field));
  }

  public List<String> texts() {
    List<String> texts = new ArrayList<>();
    for (int field = 0; field < size; field++) {
      texts.add(text(field));
    }
    return texts;
  }

  /** The field as the label of a node or a slice; null if it is blank. */
  public @Nullable String label(int field) {
    String raw = raw(field);
    String trimmed = CsvText.trim(raw);
    return trimmed.isEmpty() ? null : CsvText.unguard(kinds[field] == QUOTED ? raw : trimmed);
  }

  /** Whether the field is a word for an unknown value, such as NA, outside quotes. */
  public boolean isMissingMark(int field) {
    return kinds[field] != QUOTED && CsvText.isMissingMark(text(field));
  }

  public boolean isUtf8(int field) {
    int length = ends[field] - starts[field];
    byte[] again = new String(bytes, starts[field], length, UTF_8).getBytes(UTF_8);
    return Arrays.equals(again, 0, again.length, bytes, starts[field], ends[field]);
  }

  private String raw(int field) {
    if (isEmpty(field)) {
      return "";
    }
    int start = starts[field];
    String text = new String(bytes, start, ends[field] - start, UTF_8);
    if (text.indexOf('\uFFFD') < 0 || isUtf8(field)) {
      return text;
    }
    char[] windows =
        new String(bytes, start, ends[field] - start, Charset.forName("windows-1252"))
            .toCharArray();
    for (int place = 0; place < windows.length; place++) {
      // The code page leaves five bytes undefined; they must not make two labels equal.
      if (windows[place] == '\uFFFD') {
        windows[place] = (char) (bytes[start + place] & 0xFF);
      }
    }
    return new String(windows);
  }
}
