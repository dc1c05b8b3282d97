package org.gpnet.io.internal.table;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.gpnet.io.internal.read.Place;
import org.gpnet.io.internal.read.ReadOptions;
import org.gpnet.io.internal.read.Row;
import org.gpnet.network.BadInputException;

/** Finds the delimiter of a text from its beginning. */
public final class Delimiters {
  private static final char[] BY_PRIORITY = {'\t', ';', '|', ','};

  private Delimiters() {}

  /** The delimiter under which a header appears, or else the one that splits most rows alike. */
  public static char detect(byte[] beginning, ReadOptions options) throws IOException {
    List<Row> byComma = sample(beginning, ',', 1);
    if (!byComma.isEmpty() && ColumnNames.namesNodes(byComma.get(0).texts(), options)) {
      return ',';
    }
    List<Row> spaced = sample(beginning, DelimitedRows.WHITESPACE, 60);
    char best = ',';
    int bestScore = 0;
    int bestSize = 0;
    int rows = 0;
    for (char delimiter : BY_PRIORITY) {
      List<Row> sample = sample(beginning, delimiter, 60);
      for (Row row : sample) {
        if (row.size >= Table.usualSize(sample) - 1
            && ColumnNames.namesNodes(row.texts(), options)
            && score(sample) > 0) {
          return delimiter;
        }
      }
      rows = Math.max(rows, sample.size());
      if (score(sample) > bestScore) {
        best = delimiter;
        bestScore = score(sample);
        bestSize = Table.usualSize(sample);
      }
    }
    // KONECT's files mix tabs and spaces between their numbers.
    boolean isMixed =
        best == '\t'
            && score(spaced) >= bestScore
            && Table.usualSize(spaced) > bestSize
            && areNumbers(spaced);
    return isMixed || (2 * bestScore < rows && score(spaced) > bestScore)
        ? DelimitedRows.WHITESPACE
        : best;
  }

  private static int score(List<Row> sample) {
    int usual = Table.usualSize(sample);
    int score = 0;
    for (Row row : sample) {
      score += usual > 1 && row.size == usual ? 1 : 0;
    }
    return score;
  }

  private static boolean areNumbers(List<Row> sample) {
    for (Row row : sample) {
      for (String text : row.texts()) {
        if (!CountText.isNumber(text)) {
          return false;
        }
      }
    }
    return true;
  }

  private static List<Row> sample(byte[] beginning, char delimiter, int most) throws IOException {
    DelimitedRows rows =
        new DelimitedRows(new ByteArrayInputStream(beginning), delimiter, new Place());
    List<Row> sample = new ArrayList<>();
    List<Row> marked = new ArrayList<>();
    try {
      Row row;
      while (sample.size() < most && (row = rows.next()) != null) {
        if (row.width() > 0) {
          (row.marked ? marked : sample).add(row.copy());
        }
      }
    } catch (BadInputException brokenQuote) {
      // The beginning may end within a quote, and a wrong delimiter breaks quotes.
      return sample;
    }
    // Where every label is a hashtag, every line looks like a comment.
    return sample.isEmpty() ? marked : sample;
  }
}
