package org.gpnet.io.internal.format;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.regex.Pattern;
import org.gpnet.io.internal.read.Row;
import org.gpnet.support.text.Words;

/**
 * What a sheet's number format says about a number.
 *
 * @param width the digits that a format such as 000 pads to; otherwise zero
 */
record CellFormat(boolean isDate, int width) {
  static final CellFormat GENERAL = new CellFormat(false, 0);

  /** The parts of a format that are shown as they stand, or are colours and conditions. */
  private static final Pattern LITERALS =
      Pattern.compile("\"[^\"]*\"|\\[[^]]*]|[\\\\_*].|(?i:general|standard)");

  private static final double LAST_SERIAL_DAY = 2_900_000;

  /** A built-in format has a number and no code. */
  static CellFormat of(int id, String code) {
    boolean isDate =
        code.isEmpty()
            ? (id >= 14 && id <= 22) || (id >= 27 && id <= 36) || (id >= 50 && id <= 58)
            : LITERALS
                .matcher(code)
                .replaceAll("")
                .chars()
                .anyMatch(letter -> "ymdhYMDH".indexOf(letter) >= 0);
    return new CellFormat(isDate, code.chars().allMatch(digit -> digit == '0') ? code.length() : 0);
  }

  /** Adds the number to the row: a date in ISO form, and any other with all its digits. */
  void append(BigDecimal number, boolean countsFrom1904, Row row) {
    if (isDate && Math.abs(number.doubleValue()) < LAST_SERIAL_DAY) {
      row.append(date(number.doubleValue(), countsFrom1904), Row.PLAIN);
      return;
    }
    String digits =
        Math.abs(number.scale()) > 400
            ? number.toString()
            : number.stripTrailingZeros().toPlainString();
    int zeros = Words.position(digits) > 0 ? Math.max(0, width - digits.length()) : 0;
    row.append("0".repeat(zeros) + digits, Row.NUMBER);
  }

  /** The ISO form, with the clock only if it is not midnight. */
  static String iso(LocalDateTime time) {
    return time.toLocalTime().toSecondOfDay() == 0
        ? time.toLocalDate().toString()
        : time.toString();
  }

  private static String date(double serial, boolean countsFrom1904) {
    LocalDate dayZero = countsFrom1904 ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, 30);
    LocalDateTime time = dayZero.atStartOfDay().plusSeconds(Math.round(serial * 86_400));
    return serial >= 0 && serial < 1 ? time.toLocalTime().toString() : iso(time);
  }
}
