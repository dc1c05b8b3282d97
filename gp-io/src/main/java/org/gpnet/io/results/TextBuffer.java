package org.gpnet.io.results;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import org.gpnet.support.text.CsvText;

/**
 * UTF-8 text with numbers of 15 significant digits, of which the last may be off by one. It is many
 * times quicker than {@link Double#toString}, above all before the JIT compiler has run.
 */
final class TextBuffer {
  private static final int DIGITS = 15;
  private static final int LONGEST_NUMBER = 32;

  /** From 10^0 to 10^22, which is as far as doubles hold them exactly. */
  private static final double[] POWERS = new double[23];

  /** The three digits of 0 to 999. */
  private static final byte[] TRIPLES = new byte[3000];

  static {
    POWERS[0] = 1;
    for (int exponent = 1; exponent < POWERS.length; exponent++) {
      POWERS[exponent] = 10 * POWERS[exponent - 1];
    }
    for (int value = 0; value < 1000; value++) {
      TRIPLES[3 * value] = (byte) ('0' + value / 100);
      TRIPLES[3 * value + 1] = (byte) ('0' + value / 10 % 10);
      TRIPLES[3 * value + 2] = (byte) ('0' + value % 10);
    }
  }

  private byte[] bytes = new byte[1 << 12];
  private int size;

  /** Text as it is. */
  TextBuffer text(String text) {
    byte[] encoded = text.getBytes(UTF_8);
    reserve(encoded.length);
    System.arraycopy(encoded, 0, bytes, size, encoded.length);
    size += encoded.length;
    return this;
  }

  /** A user's text as a CSV field. */
  TextBuffer field(String text) {
    return text(CsvText.field(text));
  }

  TextBuffer ascii(char character) {
    reserve(1);
    bytes[size++] = (byte) character;
    return this;
  }

  /** Each number after a comma. */
  TextBuffer cells(double... values) {
    for (double value : values) {
      ascii(',').number(value);
    }
    return this;
  }

  /** A number that R and Python both read, be it NaN, Inf or -Inf. */
  TextBuffer number(double value) {
    reserve(LONGEST_NUMBER);
    double magnitude = Math.abs(value);
    if (!(magnitude >= 1e-7 && magnitude < 1e14)) {
      return text(rare(value));
    }
    if (value < 0) {
      bytes[size++] = '-';
    }
    // The digits before the point, or minus the zeros after it. 1233/4096 is nearly log10(2).
    int whole = ((Math.getExponent(magnitude) * 1233) >> 12) + 1;
    long digits = (long) (magnitude * POWERS[DIGITS - whole] + 0.5);
    if (digits >= 1_000_000_000_000_000L) {
      whole++;
      digits = (long) (magnitude * POWERS[DIGITS - whole] + 0.5);
    }
    if (whole > 0) {
      writeDigits(digits, size + 1);
      for (int place = size; place < size + whole; place++) {
        bytes[place] = bytes[place + 1];
      }
      bytes[size + whole] = '.';
      size += DIGITS + 1;
    } else {
      bytes[size++] = '0';
      bytes[size++] = '.';
      for (int zeros = whole; zeros < 0; zeros++) {
        bytes[size++] = '0';
      }
      writeDigits(digits, size);
      size += DIGITS;
    }
    while (bytes[size - 1] == '0') {
      size--;
    }
    size -= bytes[size - 1] == '.' ? 1 : 0;
    return this;
  }

  /** Writes the text, and starts again empty. */
  void drainTo(OutputStream out) throws IOException {
    out.write(bytes, 0, size);
    size = 0;
  }

  @Override
  public String toString() {
    return new String(bytes, 0, size, UTF_8);
  }

  private void writeDigits(long digits, int start) {
    int high = (int) (digits / 1_000_000_000);
    int low = (int) (digits - high * 1_000_000_000L);
    writeTriple(writeTriple(high, start + 3), start);
    writeTriple(writeTriple(writeTriple(low, start + 12), start + 9), start + 6);
  }

  /** Writes the last three digits of a number, and gives the rest. */
  private int writeTriple(int value, int start) {
    // Division by 1000, as the quick compiler does not turn it into this product.
    int rest = (int) ((value * 274_877_907L) >>> 38);
    int triple = 3 * (value - 1000 * rest);
    bytes[start] = TRIPLES[triple];
    bytes[start + 1] = TRIPLES[triple + 1];
    bytes[start + 2] = TRIPLES[triple + 2];
    return rest;
  }

  private void reserve(int more) {
    if (bytes.length - size < more) {
      bytes = Arrays.copyOf(bytes, Math.max(2 * bytes.length, size + more));
    }
  }

  private static String rare(double value) {
    if (value == 0) {
      return "0";
    }
    if (!Double.isFinite(value)) {
      return Double.isNaN(value) ? "NaN" : value > 0 ? "Inf" : "-Inf";
    }
    return new BigDecimal(value, new MathContext(DIGITS)).stripTrailingZeros().toString();
  }
}
