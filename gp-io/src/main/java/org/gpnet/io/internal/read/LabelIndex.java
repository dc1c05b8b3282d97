package org.gpnet.io.internal.read;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.gpnet.support.text.Words;
import org.jspecify.annotations.Nullable;

/** Numbers labels in the order they come. It makes a string only of bytes it has not seen. */
public final class LabelIndex {
  /** The number of a field that holds no label. */
  public static final int BLANK = -1;

  /** An unquoted word such as NULL, for the caller to take as blank or as a label. */
  public static final int MISSING_MARK = -2;

  private final Context context;
  private final List<String> labels;
  private final Map<String, Integer> numbers = new HashMap<>();
  private final BitSet own = new BitSet();

  /** For nodes, the numbers of labels such as 7.0 by their plain spelling; null for times. */
  private final @Nullable Map<String, Integer> respelt;

  // An open hash table from spellings (bytes, then the kind of field) to numbers.
  private byte[][] spellings = new byte[256][];
  private int[] values = new int[256];
  private int spellingCount;

  private LabelIndex(Context context, List<String> labels, boolean isOfNodes) {
    this.context = context;
    this.labels = labels;
    this.respelt = isOfNodes ? new HashMap<>() : null;
  }

  public static LabelIndex ofTimes(Context context) {
    return new LabelIndex(context, new ArrayList<>(), false);
  }

  public static LabelIndex ofNodes(Context context) {
    return new LabelIndex(context, new ArrayList<>(), true);
  }

  /** An index for a second kind of node. It shares the list of labels, but never a number. */
  public LabelIndex otherKind() {
    return new LabelIndex(context, labels, true);
  }

  /** Whether this index gave the number, and not that of the other kind. */
  public boolean owns(int number) {
    return own.get(number);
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
    own.set(labels.size());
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
    int value =
        label == null
            ? BLANK
            : row.isMissingMark(field) ? MISSING_MARK : numberOfAnySpelling(label);
    byte[] spelling = Arrays.copyOfRange(row.bytes, row.starts[field], row.ends[field] + 1);
    spelling[length] = row.kinds[field];
    spellings[slot] = spelling;
    values[slot] = value;
    if (2 * ++spellingCount > spellings.length) {
      grow();
    }
    return value;
  }

  /** R and pandas write one identifier in two ways if only one of its columns holds integers. */
  private int numberOfAnySpelling(String label) {
    if (respelt == null || numbers.containsKey(label)) {
      return number(label);
    }
    String plain = Spellings.plainNumber(label);
    Integer twin = numbers.getOrDefault(plain, respelt.get(plain));
    if (twin == null) {
      if (!plain.equals(label)) {
        respelt.put(plain, labels.size());
      }
      return number(label);
    }
    context
        .notes()
        .warnOnce(
            "respelt",
            context.place()
                + ": "
                + Words.quote(label)
                + " and "
                + Words.quote(labels.get(twin))
                + " were taken as one node, as were all other spellings of one number.");
    numbers.put(label, twin);
    numbers.put(plain, twin);
    labels.set(twin, plain);
    return twin;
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
