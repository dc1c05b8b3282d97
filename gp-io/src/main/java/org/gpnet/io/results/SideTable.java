package org.gpnet.io.results;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.CharacterCodingException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.gpnet.network.BadInputException;
import org.gpnet.support.text.CsvText;

/** A small CSV file that comes with a network: a header, and a row for each label. */
final class SideTable {
  private final Path file;
  private final char delimiter;
  private final List<CsvRecord> rows;

  SideTable(Path file) {
    this.file = file;
    String text = text(file);
    String first = text.lines().findFirst().orElse("");
    this.delimiter = first.contains("\t") ? '\t' : first.contains(";") ? ';' : ',';
    try (CsvReader<CsvRecord> reader =
        CsvReader.builder().fieldSeparator(delimiter).ofCsvRecord(text)) {
      this.rows = reader.stream().toList();
    } catch (IOException | CsvParseException e) {
      Throwable cause = Objects.requireNonNullElse(e.getCause(), e);
      throw new BadInputException(file + " is not a table: " + cause.getMessage(), e);
    }
    if (rows.size() < 2) {
      throw refusal("it needs a header and at least one row");
    }
  }

  private static String text(Path file) {
    try {
      String text = Files.readString(file);
      return text.startsWith("\uFEFF") ? text.substring(1) : text;
    } catch (CharacterCodingException e) {
      throw new BadInputException(file + " is not text in UTF-8; save it as that", e);
    } catch (IOException e) {
      throw new BadInputException(String.valueOf(Disk.cannot("read", file, e).getMessage()), e);
    }
  }

  /** The first of these names that is in the header, in any case; or −1. */
  int column(String... names) {
    List<String> header =
        rows.get(0).getFields().stream()
            .map(field -> CsvText.trim(field).toLowerCase(Locale.ROOT))
            .toList();
    return Arrays.stream(names)
        .mapToInt(header::indexOf)
        .filter(at -> at >= 0)
        .findFirst()
        .orElse(-1);
  }

  List<String> header() {
    return rows.get(0).getFields().stream()
        .map(field -> CsvText.trim(CsvText.unguard(field)))
        .toList();
  }

  List<CsvRecord> body() {
    return rows.subList(1, rows.size());
  }

  String label(CsvRecord row, int column) {
    return CsvText.unguard(row.getField(column));
  }

  /** NaN if the field is empty or marks an unknown value. */
  double number(CsvRecord row, int column) {
    String field = CsvText.trim(row.getField(column));
    if (field.isEmpty() || CsvText.isMissingMark(field)) {
      return Double.NaN;
    }
    try {
      return new BigDecimal(delimiter == ',' ? field : field.replace(',', '.')).doubleValue();
    } catch (NumberFormatException e) {
      throw refusal(row, "'" + field + "' is not a number");
    }
  }

  BadInputException refusal(String cause) {
    return new BadInputException(file + ": " + cause);
  }

  BadInputException refusal(CsvRecord row, String cause) {
    return new BadInputException(file + ", line " + row.getStartingLineNumber() + ": " + cause);
  }
}
