package org.gpnet.study.internal.summary;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import org.gpnet.support.text.CsvText;

/** A CSV file that is being written. */
final class CsvFile implements Closeable {
  private final Writer out;
  private final int columns;
  private int filled;

  CsvFile(Path file, List<String> header) throws IOException {
    this.out = new BufferedWriter(new OutputStreamWriter(Files.newOutputStream(file), UTF_8));
    this.columns = header.size();
    cells(header.toArray());
  }

  /** Adds texts, numbers and flags. A {@link Mean} takes two cells, and a full row ends itself. */
  CsvFile cells(Object... values) throws IOException {
    for (Object value : values) {
      if (value instanceof Mean mean) {
        cells(mean.value(), mean.mcse());
      } else {
        out.write(field(value));
        filled = (filled + 1) % columns;
        out.write(filled == 0 ? '\n' : ',');
      }
    }
    return this;
  }

  /** Adds so many cells without a value. */
  CsvFile missing(int count) throws IOException {
    return cells(Collections.nCopies(count, Double.NaN).toArray());
  }

  private static String field(Object value) {
    if (value instanceof String text) {
      return text.isEmpty() ? "" : CsvText.field(text);
    }
    return value instanceof Double number ? text(number) : value.toString();
  }

  private static String text(double number) {
    if (!Double.isFinite(number)) {
      return Double.isNaN(number) ? "NaN" : number > 0 ? "Inf" : "-Inf";
    }
    return number == Math.rint(number) && Math.abs(number) < 1e15
        ? Long.toString((long) number)
        : Double.toString(number);
  }

  @Override
  public void close() throws IOException {
    out.close();
    if (filled != 0) {
      throw new IllegalStateException("the last row has " + filled + " of " + columns + " cells");
    }
  }
}
