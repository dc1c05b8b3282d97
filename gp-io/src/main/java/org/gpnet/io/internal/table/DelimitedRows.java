package org.gpnet.io.internal.table;

import java.io.IOException;
import java.io.InputStream;
import org.gpnet.io.internal.read.Limits;
import org.gpnet.io.internal.read.Place;
import org.gpnet.io.internal.read.Row;
import org.gpnet.network.BadInputException;
import org.gpnet.support.text.Words;
import org.jspecify.annotations.Nullable;

/**
 * Splits delimited UTF-8 text into rows without copying it. A CSV library makes a string of every
 * field, which is most of the time spent on a long log.
 */
public final class DelimitedRows implements RowSource {
  /** The delimiter that stands for any run of spaces and tabs. */
  public static final char WHITESPACE = ' ';

  private static final int INCOMPLETE = -1;
  private static final int NOT_QUOTED = -2;

  private final InputStream input;
  private final byte delimiter;
  private final Place place;
  private final Row row = new Row();
  private byte[] buffer = new byte[1 << 16];
  private int position;
  private int limit;
  private boolean atEnd;
  private long line = 1;
  private int innerBreaks;
  private boolean hasDoubledQuotes;

  public DelimitedRows(InputStream input, char delimiter, Place place) {
    this.input = input;
    this.delimiter = (byte) delimiter;
    this.place = place;
  }

  @Override
  public @Nullable Row next() throws IOException {
    while (position < limit || !atEnd) {
      int after = position < limit ? split() : INCOMPLETE;
      if (after == INCOMPLETE) {
        refill();
        continue;
      }
      position = after;
      row.bytes = buffer;
      row.line = line;
      line += 1 + innerBreaks;
      if (hasDoubledQuotes) {
        undoubleQuotes();
      }
      return row;
    }
    return null;
  }

  /** Fills the row, and gives the start of the next. The buffer has a line feed after its data. */
  private int split() {
    byte[] bytes = buffer;
    row.size = 0;
    row.marked = bytes[position] == '#' || bytes[position] == '%';
    innerBreaks = 0;
    hasDoubledQuotes = false;
    int at = position;
    while (true) {
      at = skipSpaces(at);
      int end = bytes[at] == '"' ? quotedField(at) : NOT_QUOTED;
      if (end == INCOMPLETE) {
        return INCOMPLETE;
      }
      at = end == NOT_QUOTED ? plainField(at) : end;
      if (delimiter == WHITESPACE) {
        at = skipSpaces(at);
      }
      if (bytes[at] == '\n' || bytes[at] == '\r') {
        break;
      }
      if (row.size == Limits.COLUMNS) {
        throw place.errorAt(
            line, "more than " + Words.number(Limits.COLUMNS) + " columns, which is the limit");
      }
      at += delimiter == WHITESPACE ? 0 : 1;
    }
    if (!atEnd && at + (bytes[at] == '\r' ? 1 : 0) >= limit) {
      return INCOMPLETE;
    }
    return Math.min(limit, at + (bytes[at] == '\r' && bytes[at + 1] == '\n' ? 2 : 1));
  }

  private int plainField(int start) {
    byte[] bytes = buffer;
    byte stop = delimiter;
    int at = start;
    while (true) {
      byte next = bytes[at];
      if (next == stop
          || (next <= '\r'
              && (next == '\n' || next == '\r' || (next == '\t' && stop == WHITESPACE)))) {
        break;
      }
      at++;
    }
    int end = at;
    while (end > start && (bytes[end - 1] == ' ' || bytes[end - 1] == '\t')) {
      end--;
    }
    row.add(start, end, Row.PLAIN);
    return at;
  }

  private int quotedField(int opening) {
    byte[] bytes = buffer;
    int breaks = 0;
    int at = opening + 1;
    for (; ; at++) {
      byte next = bytes[at];
      if (next > '"') {
        continue;
      }
      if (next == '"') {
        if (bytes[at + 1] != '"') {
          break;
        }
        hasDoubledQuotes = true;
        at++;
      } else if (next == '\n' || next == '\r') {
        if (at >= limit && !atEnd) {
          return INCOMPLETE;
        }
        if (row.marked) {
          return NOT_QUOTED;
        }
        if (at >= limit) {
          throw unclosed();
        }
        breaks += next == '\r' && bytes[at + 1] == '\n' ? 0 : 1;
      }
    }
    int after = skipSpaces(at + 1);
    boolean isSpaced = delimiter == WHITESPACE && after > at + 1;
    if (bytes[after] != delimiter && bytes[after] != '\n' && bytes[after] != '\r' && !isSpaced) {
      if (breaks > 0) {
        throw unclosed();
      }
      return NOT_QUOTED;
    }
    innerBreaks += breaks;
    row.add(opening + 1, at, Row.QUOTED);
    return after;
  }

  private BadInputException unclosed() {
    return place.errorAt(line + innerBreaks, "a quote opens a field here and does not close it");
  }

  private int skipSpaces(int start) {
    int at = start;
    while (buffer[at] == ' ' || (buffer[at] == '\t' && delimiter != '\t')) {
      at++;
    }
    return at;
  }

  private void undoubleQuotes() {
    for (int field = 0; field < row.size; field++) {
      if (row.kinds[field] == Row.QUOTED) {
        int to = row.starts[field];
        for (int from = to; from < row.ends[field]; from += buffer[from] == '"' ? 2 : 1) {
          buffer[to++] = buffer[from];
        }
        row.ends[field] = to;
      }
    }
  }

  private void refill() throws IOException {
    int kept = limit - position;
    if (kept >= Limits.LINE_BYTES - 1) {
      throw place.errorAt(
          line,
          "the line is longer than the limit of "
              + (Limits.LINE_BYTES >> 20)
              + " MB, or a quote in it is not closed");
    }
    byte[] target = kept == buffer.length - 1 ? new byte[2 * buffer.length] : buffer;
    System.arraycopy(buffer, position, target, 0, kept);
    buffer = target;
    position = 0;
    limit = kept + input.readNBytes(buffer, kept, buffer.length - 1 - kept);
    atEnd = limit < buffer.length - 1;
    buffer[limit] = '\n';
  }
}
