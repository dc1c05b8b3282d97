package org.gpnet.io.internal.format;

import java.io.IOException;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.HashMap;
import java.util.Iterator;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.Sheet;
import org.gpnet.io.internal.read.Row;
import org.gpnet.io.internal.table.RowSource;
import org.gpnet.support.text.CsvText;
import org.gpnet.support.text.Words;
import org.jspecify.annotations.Nullable;

/** The rows of a sheet as text: dates in ISO form, and numbers with all their digits. */
final class SheetRows implements RowSource {
  /** The parts of a number format that are shown as they stand, or are colours and conditions. */
  private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|\\[[^]]*]|[\\\\_*].");

  private static final double LAST_SERIAL_DAY = 2_900_000;

  private final Iterator<org.dhatim.fastexcel.reader.Row> rows;
  private final LocalDateTime dayZero;
  private final Map<String, Boolean> dateFormats = new HashMap<>();

  SheetRows(Sheet sheet, boolean countsFrom1904) throws IOException {
    try {
      rows = sheet.openStream().iterator();
    } catch (IOException | RuntimeException damage) {
      throw damaged(damage);
    }
    dayZero =
        (countsFrom1904 ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, 30)).atStartOfDay();
  }

  /** The library reports a damaged workbook by exceptions of many kinds. */
  static IOException damaged(Exception damage) {
    return new IOException("the workbook is damaged", damage);
  }

  @Override
  public @Nullable Row next() throws IOException {
    try {
      if (!rows.hasNext()) {
        return null;
      }
      org.dhatim.fastexcel.reader.Row cells = rows.next();
      Row row = new Row();
      row.line = cells.getRowNum();
      for (Cell cell : cells) {
        append(row, cell);
      }
      row.size = row.width();
      row.marked = row.size == 1 && row.text(0).startsWith("#");
      return row;
    } catch (RuntimeException damage) {
      throw damaged(damage);
    }
  }

  private void append(Row row, @Nullable Cell cell) {
    Object value = cell == null ? null : cell.getValue();
    if (cell == null || value == null) {
      boolean isUncomputed =
          cell != null && (cell.getType() == CellType.FORMULA || cell.getType() == CellType.ERROR);
      row.append(
          isUncomputed
              ? Objects.requireNonNullElse(Objects.requireNonNull(cell).getRawValue(), "#FORMULA!")
              : "",
          Row.PLAIN);
    } else if (value instanceof BigDecimal number) {
      String format = Objects.requireNonNullElse(cell.getDataFormatString(), "");
      boolean isDate =
          isDate(cell.getDataFormatId(), format)
              && Math.abs(number.doubleValue()) < LAST_SERIAL_DAY;
      row.append(
          isDate ? date(number.doubleValue()) : digits(number, format),
          isDate ? Row.PLAIN : Row.NUMBER);
    } else {
      row.append(CsvText.trim(value.toString()), Row.PLAIN);
    }
  }

  private boolean isDate(@Nullable Integer id, String format) {
    if (id != null
        && ((id >= 14 && id <= 22) || (id >= 27 && id <= 36) || (id >= 50 && id <= 58))) {
      return true;
    }
    return dateFormats.computeIfAbsent(
        format,
        text ->
            LITERALS
                .matcher(text)
                .replaceAll("")
                .chars()
                .anyMatch(letter -> "ydhYDH".indexOf(letter) >= 0));
  }

  private String date(double serial) {
    LocalDateTime time = dayZero.plusSeconds(Math.round(serial * 86_400));
    if (serial >= 0 && serial < 1) {
      return time.toLocalTime().toString();
    }
    return time.toLocalTime().toSecondOfDay() == 0
        ? time.toLocalDate().toString()
        : time.toString();
  }

  /** A format such as 000 keeps the zeros that lead a label. */
  private static String digits(BigDecimal number, String format) {
    if (Math.abs(number.scale()) > 400) {
      return number.toString();
    }
    String digits = number.stripTrailingZeros().toPlainString();
    boolean pads =
        format.length() > digits.length()
            && format.chars().allMatch(digit -> digit == '0')
            && Words.position(digits) > 0;
    return pads ? format.substring(digits.length()) + digits : digits;
  }
}
