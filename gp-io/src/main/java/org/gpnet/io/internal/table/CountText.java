package org.gpnet.io.internal.table;

import java.math.BigDecimal;
import org.gpnet.io.internal.read.Context;
import org.gpnet.io.internal.read.Notes;
import org.gpnet.io.internal.read.ReadOptions;
import org.gpnet.io.internal.read.Row;
import org.gpnet.network.Network;
import org.gpnet.support.text.CsvText;
import org.gpnet.support.text.Words;
import org.jspecify.annotations.Nullable;

/**
 * Reads the counts of one table as people write them: 12.0, 2,786, 1 204, 1e+05.
 *
 * <p>A lone mark before three digits, as in 2.786, may be a decimal mark or group thousands. It is
 * read as the delimiter suggests, and {@link #verify} refuses if the rest of the table disagrees.
 */
public final class CountText {
  /** A field without any text. */
  public static final double BLANK = Double.NEGATIVE_INFINITY;

  /** A field with text that is no number. */
  public static final double NO_NUMBER = Double.POSITIVE_INFINITY;

  private static final double TOLERANCE = 1e-9;

  private final Context context;
  private final char delimiter;

  /** The decimal mark that an option or an unmistakable number has shown; otherwise zero. */
  private char decimalMark;

  private boolean hasPlainNumbers;
  private boolean hasDecimals;
  private @Nullable String doubtful;
  private long doubtfulLine;
  private char assumedMark;
  private boolean assumedThousands;
  private boolean hasPaddedDoubt;
  private boolean areMeasures;

  /** The codes of {@code --missing} that are numbers. */
  private final double[] missingNumbers;

  public CountText(Context context, char delimiter) {
    this.context = context;
    this.delimiter = delimiter;
    this.decimalMark = context.options().decimalMark;
    this.missingNumbers = missingNumbers(context.options());
  }

  /**
   * A reader for one column of measures, which may be fractions and negative.
   *
   * @param decimalMark what the rest of the table has shown, or zero
   */
  public static CountText ofMeasures(Context context, char delimiter, char decimalMark) {
    CountText measures = new CountText(context, delimiter);
    measures.areMeasures = true;
    measures.decimalMark = measures.decimalMark == 0 ? decimalMark : measures.decimalMark;
    return measures;
  }

  /** The decimal mark that this text shows beyond doubt; otherwise zero. */
  public static char decimalMarkOf(String text) {
    if (text.indexOf('.') < 0 && text.indexOf(',') < 0) {
      return 0;
    }
    boolean fitsPoint = withMark(text, '.') != NO_NUMBER;
    return fitsPoint == (withMark(text, ',') != NO_NUMBER) ? 0 : fitsPoint ? '.' : ',';
  }

  private static double[] missingNumbers(ReadOptions options) {
    double[] numbers = new double[options.missing.size()];
    for (int index = 0; index < numbers.length; index++) {
      numbers[index] = decimal(options.missing.get(index));
    }
    return numbers;
  }

  /** Whether this number is a code for a missing count. */
  public boolean isCode(double value) {
    for (double code : missingNumbers) {
      if (value == code && !areMeasures) {
        return true;
      }
    }
    return false;
  }

  /** Whether the text is a number in any spelling. */
  public static boolean isNumber(String text) {
    return !text.isEmpty() && Math.min(withMark(text, '.'), withMark(text, ',')) != NO_NUMBER;
  }

  /** The whole number of a value, which may be NaN for a missing one. */
  public static int whole(double value, String text, Context context) {
    if (Double.isNaN(value)) {
      return Network.MISSING;
    }
    double nearest = Math.floor(value + 0.5);
    if (value < 0) {
      throw context
          .place()
          .error(
              "the count "
                  + Words.quote(shown(value, text))
                  + " is negative; if that is a code for a missing count, give --missing="
                  + shown(value, text));
    }
    if (nearest > Integer.MAX_VALUE) {
      throw context
          .place()
          .error(
              "the count "
                  + Words.quote(shown(value, text))
                  + " is past the limit of "
                  + Words.number(Integer.MAX_VALUE));
    }
    if (Math.abs(value - nearest) > TOLERANCE) {
      if (!context.options().round) {
        throw context
            .place()
            .error(
                Words.quote(shown(value, text))
                    + " is not a whole number, so these values are not counts; --round would round them"
                    + thousandsHint(shown(value, text)));
      }
      context.count(Notes.Oddity.ROUNDED);
    }
    return (int) nearest;
  }

  /** The count in a field of a list. */
  public int count(Row row, int field) {
    int plain = plain(row, field);
    if (plain >= 0 && !isCode(plain)) {
      return plain;
    }
    double value = value(row, field);
    if (value == NO_NUMBER) {
      throw context
          .place()
          .error(
              "the count "
                  + Words.quote(row.text(field))
                  + " is not a number"
                  + advice(row.text(field)));
    }
    return whole(value == BLANK ? Double.NaN : value, row.text(field), context);
  }

  /** The number in a field, or NaN for a mark such as NA, {@link #BLANK} or {@link #NO_NUMBER}. */
  public double value(Row row, int field) {
    int plain = plain(row, field);
    double value = plain >= 0 ? plain : spelt(row, field);
    return value != NO_NUMBER && isCode(value) ? Double.NaN : value;
  }

  /** What to do about a text that stands where a count should. */
  static String advice(String text) {
    if (text.startsWith("<[")) {
      return "; Gephi writes values over time so, and they can be read if it exports the graph as GEXF";
    }
    return "; if it marks a missing count, give --missing "
        + Words.quote(text)
        + ", and write 0 for none";
  }

  private double spelt(Row row, int field) {
    String text = row.text(field);
    if (text.isEmpty()) {
      return BLANK;
    }
    if (CsvText.isMissingMark(text)) {
      return Double.NaN;
    }
    double value =
        row.kinds[field] == Row.NUMBER || row.kinds[field] == Row.MERGED
            ? decimal(text)
            : parse(text, row.line);
    if (value == NO_NUMBER) {
      return context.options().missing.contains(text) ? Double.NaN : NO_NUMBER;
    }
    if (row.kinds[field] == Row.MERGED && !areMeasures) {
      throw context
          .place()
          .error(
              "the count "
                  + Words.quote(text)
                  + " is merged with the cell above; give each row a count of its own");
    }
    return value;
  }

  /** Refuses if the table does not bear out the reading of a doubtful number. */
  public void verify() {
    if (doubtful == null) {
      return;
    }
    boolean isBorneOut;
    if (assumedThousands) {
      isBorneOut =
          decimalMark == assumedMark || (decimalMark == 0 && (hasPlainNumbers || delimiter == ','));
    } else if (areMeasures) {
      // A program that writes 350 does not write 1.2 as 1.200.
      isBorneOut = !hasPlainNumbers || !hasPaddedDoubt;
    } else {
      isBorneOut =
          decimalMark == assumedMark
              ? hasDecimals || !hasPlainNumbers
              : decimalMark == 0 && !hasPlainNumbers;
    }
    if (!isBorneOut) {
      throw context
          .place()
          .errorAt(
              doubtfulLine,
              "the mark in "
                  + Words.quote(doubtful)
                  + " may be a decimal mark or may group thousands; give --decimal-mark point or --decimal-mark comma");
    }
    if (areMeasures && assumedThousands) {
      context
          .notes()
          .note(
              "The mark in numbers such as "
                  + Words.quote(doubtful)
                  + " was taken to group thousands.");
    }
  }

  /** The value of up to nine bare digits; otherwise -1. */
  private int plain(Row row, int field) {
    if (row.isEmpty(field)
        || row.kinds[field] == Row.MERGED
        || row.ends[field] - row.starts[field] > 9) {
      return -1;
    }
    int value = 0;
    for (int place = row.starts[field]; place < row.ends[field]; place++) {
      int digit = row.bytes[place] - '0';
      if (digit < 0 || digit > 9) {
        return -1;
      }
      value = 10 * value + digit;
    }
    hasPlainNumbers = true;
    return value;
  }

  private double parse(String text, long line) {
    int point = text.lastIndexOf('.');
    int comma = text.lastIndexOf(',');
    int last = Math.max(point, comma);
    if (last < 0) {
      hasPlainNumbers = true;
      return withMark(text, '.');
    }
    char mark = text.charAt(last);
    char other = mark == '.' ? ',' : '.';
    double asDecimal = withMark(text, mark);
    double asThousands = withMark(text, other);
    char forced = context.options().decimalMark;
    if (forced != 0) {
      return forced == mark ? asDecimal : asThousands;
    }
    if (asDecimal == NO_NUMBER || asThousands == NO_NUMBER) {
      if (decimalMark == 0 && Math.min(asDecimal, asThousands) != NO_NUMBER) {
        decimalMark = asDecimal == NO_NUMBER ? other : mark;
      }
      hasDecimals |= asDecimal != NO_NUMBER;
      return Math.min(asDecimal, asThousands);
    }
    char reading = decimalMark != 0 ? decimalMark : delimiter == ';' ? ',' : '.';
    if (decimalMark == 0 && doubtful != null && (reading != mark) != assumedThousands) {
      throw context
          .place()
          .errorAt(
              line,
              Words.quote(text)
                  + " and "
                  + Words.quote(doubtful)
                  + " leave the decimal mark open; give --decimal-mark point or --decimal-mark comma");
    }
    hasPaddedDoubt |= text.endsWith("0");
    if (decimalMark == 0 && doubtful == null) {
      doubtful = text;
      doubtfulLine = line;
      assumedMark = reading;
      assumedThousands = reading != mark;
    }
    return reading == mark ? asDecimal : asThousands;
  }

  /** The value if this is the decimal mark and every other mark groups thousands. */
  private static double withMark(String text, char mark) {
    StringBuilder digits = new StringBuilder();
    int place = 0;
    char sign = text.charAt(0);
    if (sign == '-' || sign == '\u2212' || sign == '+') {
      digits.append(sign == '+' ? '+' : '-');
      place++;
    }
    int first = place;
    int run = 0;
    boolean isGrouped = false;
    for (; place < text.length() && text.charAt(place) != mark; place++) {
      char next = text.charAt(place);
      if (next >= '0' && next <= '9') {
        digits.append(next);
        run++;
      } else if (next == '.'
          || next == ','
          || next == '\''
          || next == '\u2019'
          || Character.isSpaceChar(next)) {
        if (isGrouped ? run != 3 : (run < 1 || run > 3 || text.charAt(first) == '0')) {
          return NO_NUMBER;
        }
        isGrouped = true;
        run = 0;
      } else {
        break;
      }
    }
    if (isGrouped && run != 3) {
      return NO_NUMBER;
    }
    return decimal(digits.append(text.substring(place).replace(mark, '.')).toString());
  }

  /** The value of a number as programs write it, or {@link #NO_NUMBER}. */
  public static double decimal(String text) {
    for (int place = 0; place < text.length(); place++) {
      if ("0123456789.eE+-".indexOf(text.charAt(place)) < 0) {
        return NO_NUMBER;
      }
    }
    try {
      double value = Double.parseDouble(text);
      return Double.isFinite(value) ? value : NO_NUMBER;
    } catch (NumberFormatException notANumber) {
      return NO_NUMBER;
    }
  }

  private static String shown(double value, String text) {
    if (!text.isEmpty() || !Double.isFinite(value)) {
      return text.isEmpty() ? Double.toString(value) : text;
    }
    return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
  }

  private static String thousandsHint(String text) {
    int place = Math.max(text.indexOf('.'), text.indexOf(','));
    boolean mayGroup =
        place > 0 && place <= 3 && place == text.length() - 4 && text.charAt(0) != '0';
    return mayGroup ? ", and if the mark groups thousands, --decimal-mark names the other one" : "";
  }
}
