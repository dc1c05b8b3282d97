package org.gpnet.io.internal.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.gpnet.io.internal.read.Row;
import org.gpnet.support.text.CsvText;
import org.gpnet.support.text.Words;
import org.jspecify.annotations.Nullable;

/** A table whose first rows can be looked at before all are read. Empty rows are left out. */
public final class Table implements RowSource {
  private static final int SAMPLE_ROWS = 60;
  private static final int KEPT_COMMENTS = 200;

  private final RowSource source;
  private final List<Row> head = new ArrayList<>();
  private final List<Row> sample = new ArrayList<>();
  private int replayed;
  private final boolean isLong;
  private boolean hasHashtags;

  /** The delimiter of a table from text; otherwise zero. */
  final char delimiter;

  /** The names that lead to the table, from the outermost folder, without extensions. */
  final List<String> path;

  public Table(RowSource source, char delimiter, List<String> path) throws IOException {
    this.source = source;
    this.delimiter = delimiter;
    this.path = path;
    Row row;
    while (sample.size() < SAMPLE_ROWS
        && head.size() < SAMPLE_ROWS + KEPT_COMMENTS
        && (row = nextOfSource()) != null) {
      Row copy = row.copy();
      head.add(copy);
      if (!copy.marked) {
        sample.add(copy);
      }
    }
    isLong = sample.size() == SAMPLE_ROWS || head.size() == SAMPLE_ROWS + KEPT_COMMENTS;
    hasHashtags = findHashtags();
    if (hasHashtags) {
      sample.clear();
      for (Row first : head) {
        first.marked &= !isHashtag(first, 0);
        if (!first.marked) {
          sample.add(first);
        }
      }
    }
  }

  /** Whether labels start with #: one stands later in a line, where no comment can start. */
  private boolean findHashtags() {
    int size = usualSize(sample.isEmpty() ? head : sample);
    int evidence = 0;
    for (Row row : head) {
      for (int field = 1; row.size == size && field < size; field++) {
        if (isHashtag(row, field) && !row.isMissingMark(field) && !row.text(field).endsWith("!")) {
          // A header such as "#from #to" is not enough.
          evidence += row.marked || row == sample.get(0) ? 1 : 2;
          break;
        }
      }
    }
    return evidence > 1;
  }

  private static boolean isHashtag(Row row, int field) {
    return field < row.size
        && row.ends[field] - row.starts[field] > 1
        && row.bytes[row.starts[field]] == '#'
        && " \t#".indexOf(row.bytes[row.starts[field] + 1]) < 0;
  }

  /** The delimiter of a table from text; otherwise zero. */
  public char delimiter() {
    return delimiter;
  }

  /** The first rows, comments included. */
  List<Row> head() {
    return head;
  }

  /** The first rows that are no comments. */
  List<Row> sample() {
    return sample;
  }

  /** The table with its last column first, if that holds the labels which the first row has. */
  Table withLabelsFirst() throws IOException {
    int last = sample.get(0).width() - 1;
    Set<String> across = new HashSet<>(sample.get(0).texts().subList(0, last));
    List<Row> below = sample.subList(1, sample.size());
    if (last < 2
        || below.size() < 2
        || across.contains("")
        || CountText.isNumber(sample.get(0).text(last))
        || !below.stream()
            .allMatch(
                row ->
                    across.remove(row.text(last))
                        && (row.isEmpty(0)
                            || row.isMissingMark(0)
                            || CountText.isNumber(row.text(0))))) {
      return this;
    }
    return new Table(
        () -> {
          Row row = next();
          if (row == null) {
            return null;
          }
          Row turned = new Row();
          turned.line = row.line;
          turned.append(row, last);
          for (int field = 0; field < row.size; field++) {
            if (field != last) {
              turned.append(row, field);
            }
          }
          return turned;
        },
        delimiter,
        path);
  }

  /** The two words of KONECT's first line, such as "% asym positive"; otherwise nothing. */
  List<String> konectSignature() {
    Row first = head.get(0);
    if (!first.marked) {
      return List.of();
    }
    List<String> words = Words.list(CsvText.trim(String.join(" ", first.texts()).substring(1)));
    return words.size() >= 2 && Words.list("sym asym bip").contains(words.get(0))
        ? words
        : List.of();
  }

  /** Whether there may be rows after the sample. */
  boolean isLong() {
    return isLong;
  }

  @Override
  public @Nullable Row next() throws IOException {
    Row row = replayed < head.size() ? head.get(replayed++) : nextOfSource();
    if (row == null) {
      source.finish();
    }
    return row;
  }

  @Override
  public boolean hasHeader() {
    return source.hasHeader();
  }

  @Override
  public void need(Set<Integer> columns) {
    source.need(columns);
  }

  /** The commonest number of fields in these rows; the larger, in a tie. */
  static int usualSize(List<Row> rows) {
    Map<Integer, Integer> counts = new HashMap<>();
    int usual = 0;
    for (Row row : rows) {
      int count = counts.getOrDefault(row.size, 0) + 1;
      int best = counts.getOrDefault(usual, 0);
      counts.put(row.size, count);
      usual = count > best || (count == best && row.size > usual) ? row.size : usual;
    }
    return usual;
  }

  private @Nullable Row nextOfSource() throws IOException {
    Row row = source.next();
    while (row != null && row.width() == 0) {
      row = source.next();
    }
    if (row != null && row.marked && hasHashtags) {
      row.marked = !isHashtag(row, 0);
    }
    return row;
  }
}
