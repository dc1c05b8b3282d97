package org.gpnet.io.internal.format;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import org.gpnet.io.internal.read.Context;
import org.gpnet.io.internal.read.Limits;
import org.gpnet.io.internal.read.Row;
import org.gpnet.io.internal.read.TextLines;
import org.gpnet.io.internal.table.CountText;
import org.gpnet.io.internal.tally.Tally;
import org.gpnet.support.text.Words;

/** Reads NIST's Matrix Market format as one slice. A matrix that is not square is two-mode. */
final class MatrixMarket {
  private final TextLines lines;
  private final Context context;
  private final CountText counts;

  private MatrixMarket(InputStream stream, Context context) {
    this.lines = new TextLines(stream, context);
    this.context = context;
    this.counts = new CountText(context, ',');
  }

  /** Some collections write the first line with one percent sign. */
  static boolean startsSo(String start) {
    return start.regionMatches(true, start.startsWith("%%") ? 1 : 0, "%MatrixMarket", 0, 13);
  }

  static void read(InputStream stream, Source source, Tally tally, Context context)
      throws IOException {
    new MatrixMarket(stream, context).readInto(tally, source);
  }

  private void readInto(Tally tally, Source source) throws IOException {
    List<String> kind = TextLines.words(String.valueOf(lines.next()).toLowerCase(Locale.ROOT));
    if (!Collections.disjoint(kind, Words.list("complex skew-symmetric hermitian vector"))) {
      throw context.place().error("a matrix of this kind holds no counts");
    }
    boolean isSparse = !kind.contains("array");
    boolean isSymmetric = kind.contains("symmetric");
    List<String> size = next(isSparse ? 3 : 2);
    int rows = lines.index(size.get(0), Limits.NODE_LABELS) + 1;
    int columns = lines.index(size.get(1), Limits.NODE_LABELS) + 1;
    if (isSymmetric && rows != columns) {
      throw context.place().error("a symmetric matrix must be square");
    }
    boolean isTwoMode = rows != columns || context.options().twoMode;
    boolean isMirrored = isSymmetric && (isTwoMode || context.options().directed);
    ArrayCells cells =
        new ArrayCells(
                ArrayCells.numbered(rows),
                isTwoMode ? ArrayCells.numbered(columns) : null,
                tally,
                context)
            .asSlice(source.path());
    long entries =
        isSparse
            ? Words.position(size.get(2))
            : isSymmetric ? rows * (rows + 1L) / 2 : (long) rows * columns;
    int fields = (isSparse ? 2 : 0) + (kind.contains("pattern") ? 0 : 1);
    int row = -1;
    int column = 0;
    for (long entry = 0; entry < entries; entry++) {
      List<String> words = next(fields);
      if (isSparse) {
        row = lines.index(words.get(0), rows);
        column = lines.index(words.get(1), columns);
      } else if (++row == rows) {
        column++;
        row = isSymmetric ? column : 0;
      }
      int count = fields == 2 ? 1 : counts.count(Row.of(words, Row.NUMBER, 0), fields - 1);
      if (count != 0) {
        cells.add(0, row, column, count);
        if (isMirrored && row != column) {
          cells.add(0, /* row= */ column, /* column= */ row, count);
        }
      }
    }
    if (lines.nextWords() != null) {
      throw context
          .place()
          .error(
              "the matrix has more than the "
                  + Words.number(entries)
                  + " entries that it declares");
    }
    tally.endTable();
  }

  private List<String> next(int fields) throws IOException {
    List<String> words = lines.nextWords();
    if (words == null) {
      throw new EOFException();
    }
    if (words.size() != fields) {
      throw context
          .place()
          .error("the line has " + Words.count(words.size(), "field") + ", not " + fields);
    }
    return words;
  }
}
