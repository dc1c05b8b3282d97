package org.gpnet.io.internal.read;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.regex.Pattern;
import org.gpnet.support.text.Words;
import org.jspecify.annotations.Nullable;

/** The lines of a text that is no table, for formats with a grammar of their own. */
public final class TextLines {
  private static final Pattern WORD = Pattern.compile("\"[^\"]*\"|\\S+");

  private final InputStream stream;
  private final Context context;
  private final byte[] buffer = new byte[1 << 16];
  private int position;
  private int limit;
  private boolean followsReturn;
  private long line;

  public TextLines(InputStream stream, Context context) {
    this.stream = stream;
    this.context = context;
  }

  /** The parts of a line between spaces. A part in quotes may hold spaces. */
  public static List<String> words(String line) {
    return WORD.matcher(line).results().map(word -> unquoted(word.group())).toList();
  }

  public static String unquoted(String word) {
    return word.length() > 1 && word.startsWith("\"") && word.endsWith("\"")
        ? word.substring(1, word.length() - 1)
        : word;
  }

  /** The next line without outer spaces; null at the end. It moves the place there. */
  public @Nullable String next() throws IOException {
    int next = read();
    next = followsReturn && next == '\n' ? read() : next;
    if (next < 0) {
      return null;
    }
    context.place().line = ++line;
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    for (; next >= 0 && next != '\n' && next != '\r'; next = read()) {
      if (bytes.size() == Limits.LINE_BYTES) {
        throw context
            .place()
            .error("the line is longer than the limit of " + (Limits.LINE_BYTES >> 20) + " MB");
      }
      bytes.write(next);
    }
    followsReturn = next == '\r';
    Row row = new Row();
    row.append(bytes.toByteArray(), Row.PLAIN);
    if (!row.isUtf8(0)) {
      LabelIndex.warnOfEncoding(row.text(0), context);
    }
    return row.text(0);
  }

  /** The words of the next line that is neither empty nor a comment after %; null at the end. */
  public @Nullable List<String> nextWords() throws IOException {
    String text = next();
    while (text != null && (text.isEmpty() || text.startsWith("%"))) {
      text = next();
    }
    return text == null ? null : words(text);
  }

  /** The index, from 0, of a number that must lie between 1 and the size. */
  public int index(String number, int size) {
    int position = Words.position(number);
    if (position < 1 || position > size) {
      throw context
          .place()
          .error(Words.quote(number) + " is not a number from 1 to " + Words.number(size));
    }
    return position - 1;
  }

  private int read() throws IOException {
    if (position == limit) {
      limit = stream.readNBytes(buffer, 0, buffer.length);
      position = 0;
    }
    return position < limit ? buffer[position++] & 0xFF : -1;
  }
}
