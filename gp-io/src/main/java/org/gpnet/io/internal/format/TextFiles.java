package org.gpnet.io.internal.format;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import org.gpnet.io.internal.read.Context;
import org.gpnet.io.internal.read.Place;
import org.gpnet.io.internal.table.DelimitedRows;
import org.gpnet.io.internal.table.Delimiters;
import org.gpnet.io.internal.table.EurostatRows;
import org.gpnet.io.internal.table.Table;
import org.jspecify.annotations.Nullable;

/** Finds the encoding and the delimiter of a text. */
final class TextFiles {
  private static final int BEGINNING = 1 << 16;

  private TextFiles() {}

  /** The table in a text that is in UTF-8. */
  static Table table(BufferedInputStream stream, Source source, Context context)
      throws IOException {
    byte[] beginning = Unpacker.peek(stream, BEGINNING);
    refuseBinary(beginning, context.place());
    if (EurostatRows.startsSo(
        new String(beginning, 0, Math.min(beginning.length, 512), ISO_8859_1))) {
      return new Table(
          new EurostatRows(new DelimitedRows(stream, '\t', context.place())), '\t', source.path());
    }
    char delimiter = context.options().delimiter;
    String start = new String(beginning, 0, Math.min(6, beginning.length), ISO_8859_1);
    if (start.length() == 6
        && start.startsWith("sep=")
        && start.charAt(4) < 0x7F
        && start.charAt(5) <= '\r') {
      // Excel's own hint. Skipping it leaves an empty line, so that the lines keep their numbers.
      stream.skipNBytes(5);
      delimiter = delimiter == 0 ? start.charAt(4) : delimiter;
    }
    delimiter = delimiter == 0 ? Delimiters.detect(beginning, context.options()) : delimiter;
    return new Table(
        new DelimitedRows(stream, delimiter, context.place()), delimiter, source.path());
  }

  /** The stream itself, unless a mark, its zero bytes or the options show another encoding. */
  static BufferedInputStream inUtf8(BufferedInputStream stream, Source source, Context context)
      throws IOException {
    byte[] beginning = Unpacker.peek(stream, 256);
    String start = new String(beginning, ISO_8859_1);
    ForeignFormats.refuse(start, source, context.place());
    Charset charset = context.options().encoding;
    if (start.startsWith("\u00EF\u00BB\u00BF")) {
      stream.skipNBytes(3);
      return stream;
    }
    if (start.startsWith("\u00FF\u00FE\0\0") || start.startsWith("\0\0\u00FE\u00FF")) {
      charset = Charset.forName("UTF-32");
    } else if (start.startsWith("\u00FF\u00FE") || start.startsWith("\u00FE\u00FF")) {
      charset = StandardCharsets.UTF_16;
    } else if (charset == null) {
      charset = unmarkedUtf16(beginning);
    }

    return charset == null
        ? stream
        : new BufferedInputStream(new Recoded(stream, charset, context.place()));
  }

  /** In UTF-16, digits and delimiters have a zero byte, always on the same side. */
  private static @Nullable Charset unmarkedUtf16(byte[] beginning) {
    int[] zeros = new int[2];
    for (int place = 0; place < beginning.length; place++) {
      zeros[place % 2] += beginning[place] == 0 ? 1 : 0;
    }
    if (6 * Math.max(zeros[0], zeros[1]) <= beginning.length
        || 8 * Math.min(zeros[0], zeros[1]) > Math.max(zeros[0], zeros[1])) {
      return null;
    }
    return zeros[0] > zeros[1] ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE;
  }

  private static void refuseBinary(byte[] beginning, Place place) {
    for (int index = 0;
        index < Math.min(512, beginning.length) && beginning[index] != '\n';
        index++) {
      if (beginning[index] >= 0 && beginning[index] < '\t') {
        throw place.error(
            "this is not text, nor an archive, a workbook, Parquet or an array of NumPy");
      }
    }
  }
}
