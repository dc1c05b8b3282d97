package org.gpnet.io.internal.read;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.gpnet.support.text.Words;

/** Numbers labels in the order they come. It makes a string only of bytes it has not seen. */
public final class LabelIndex {
  /** The number of a field that holds no label. */
  public static final int BLANK = -1;

  /** An unquoted word such as NULL, for the caller to take as blank or as a label. */
  public static final int MISSING_MARK = -2;

  private final Context context;
  private final List<String> labels = new ArrayList<>();
  private final Map<String, Integer> numbers = new HashMap<>();

  // An open hash table from spellings (bytes, then the kind of field) to numbers.
  private byte[][] spellings = new byte[256][];
  private int[] values = new int[256];
  private int spellingCount;

  public LabelIndex(Context context) {
    this.context = context;
  }

  /** Tells the user that this label was not UTF-8. */
  public static void warnOfEncoding(String label, Context context) {
    context
        .notes()
        .warnOnce(
            "encoding",
            context.place()
                + ": the text is not UTF-8, and was read as windows-1252, as in "
                + Words.quote(label)
                + ". If that looks wrong, give --encoding.");
  }

  public List<String> labels() {
    return labels;
  }

  public int number(String label) {
    Integer known = numbers.putIfAbsent(label, labels.size());
    if (known != null) {
      return known;
    }
    if (labels.size() == Limits.NODE_LABELS) {
      throw context
          .place()
          .error(
              "more than "
                  + Words.number(Limits.NODE_LABELS)
                  + " different labels, which is the limit; is this the right column?");
    }
    labels.add(label);
    return labels.size() - 1;
  }

  /** The number of the label in a field, or {@link #BLANK} or {@link #MISSING_MARK}. */
  public int number(Row row, int field) {
    int start = row.starts[field];
    int end = row.ends[field];
    int mask = spellings.length - 1;
    for (int slot = hash(row.bytes, start, end) & mask; ; slot = (slot + 1) & mask) {
      byte[] spelling = spellings[slot];
      if (spelling == null) {
        return learn(row, field, slot);
      }
      int length = spelling.length - 1;
      if (spelling[length] == row.kinds[field]
          && Arrays.equals(spelling, 0, length, row.bytes, start, end)) {
        return values[slot];
      }
    }
  }

  private int learn(Row row, int field, int slot) {
    int length = row.ends[field] - row.starts[field];
    if (length > Limits.LABEL_BYTES) {
      throw context
          .place()
          .error(
              "the label "
                  + Words.quote(row.text(field))
                  + " is longer than the limit of "
                  + Words.count(Limits.LABEL_BYTES, "byte"));
    }
    String label = row.label(field);
    if (label != null && !row.isUtf8(field)) {
      warnOfEncoding(label, context);
    }
    int value = label == null ? BLANK : row.isMissingMark(field) ? MISSING_MARK : number(label);
    byte[] spelling = Arrays.copyOfRange(row.bytes, row.starts[field], row.ends[field] + 1);
    spelling[length] = row.kinds[field];
    spellings[slot] = spelling;
    values[slot] = value;
    if (2 * ++spellingCount > spellings.length) {
      grow();
    }
    return value;
  }

  private void grow() {
    byte[][] oldSpellings = spellings;
    int[] oldValues = values;
    spellings = new byte[2 * oldValues.length][];
    values = new int[2 * oldValues.length];
    int mask = values.length - 1;
    for (int old = 0; old < oldValues.length; old++) {
      byte[] spelling = oldSpellings[old];
      if (spelling != null) {
        int slot = hash(spelling, 0, spelling.length - 1) & mask;
        while (spellings[slot] != null) {
          slot = (slot + 1) & mask;
        }
        spellings[slot] = spelling;
        values[slot] = oldValues[old];
      }
    }
  }

  private static int hash(byte[] bytes, int start, int end) {
    int hash = 0;
    for (int place = start; place < end; place++) {
      hash = 257 * hash + bytes[place];
    }
    return (int) ((hash * 0x9E3779B97F4A7C15L) >>> 32);
  }
}
