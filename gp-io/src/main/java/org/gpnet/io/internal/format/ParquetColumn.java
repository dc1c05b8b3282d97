package org.gpnet.io.internal.format;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.time.LocalTime;
import java.util.HexFormat;
import org.apache.parquet.column.ColumnDescriptor;
import org.apache.parquet.column.ColumnReader;
import org.apache.parquet.column.impl.ColumnReaderImpl;
import org.apache.parquet.format.ConvertedType;
import org.apache.parquet.format.LogicalType;
import org.apache.parquet.format.SchemaElement;
import org.apache.parquet.format.TimeUnit;
import org.apache.parquet.format.Type;
import org.apache.parquet.io.api.PrimitiveConverter;
import org.apache.parquet.schema.PrimitiveType;
import org.apache.parquet.schema.PrimitiveType.PrimitiveTypeName;
import org.apache.parquet.schema.Type.Repetition;
import org.gpnet.io.internal.read.Row;

/** The values of one column of a row group as text: times in ISO form, and a null as nothing. */
final class ParquetColumn {
  private static final long JULIAN_DAY_OF_1970 = 2_440_588;

  private final SchemaElement element;
  private final LogicalType logical;
  private final ColumnReader reader;
  private final int depth;

  /** The unit in which the values count time since 1970; empty if they do not. */
  private final String unit;

  /**
   * Opens the column.
   *
   * @param depth the definition level of a value that is not null
   * @param period what pandas calls the column's periods, if it has any
   */
  ParquetColumn(SchemaElement element, int depth, String period, ParquetPages pages) {
    this.element = element;
    this.logical = element.isSetLogicalType() ? element.getLogicalType() : new LogicalType();
    this.depth = depth;
    this.unit = period.isEmpty() ? unitOfTimes() : unitOfPeriods(period);
    Type type = element.getType();
    PrimitiveTypeName name =
        type == Type.BYTE_ARRAY ? PrimitiveTypeName.BINARY : PrimitiveTypeName.valueOf(type.name());
    PrimitiveType primitive =
        new PrimitiveType(Repetition.OPTIONAL, name, element.getType_length(), element.getName());
    this.reader =
        new ColumnReaderImpl(
            new ColumnDescriptor(new String[] {element.getName()}, primitive, 0, depth),
            pages,
            new PrimitiveConverter() {},
            null);
  }

  /**
   * A number without an exponent or a needless point, so that it can be a label. NaN is nothing.
   */
  static String digits(double value) {
    if (value == (double) (long) value) {
      return Long.toString((long) value);
    }
    return Double.isNaN(value) ? "" : Double.toString(value);
  }

  void appendTo(Row row) {
    if (reader.getCurrentDefinitionLevel() < depth) {
      row.append("", Row.PLAIN);
    } else {
      appendValue(row);
    }
    reader.consume();
  }

  private void appendValue(Row row) {
    switch (element.getType()) {
      case BOOLEAN -> row.append(Boolean.toString(reader.getBoolean()), Row.PLAIN);
      case INT32 ->
          appendInteger(
              is(ConvertedType.UINT_32)
                  ? Integer.toUnsignedLong(reader.getInteger())
                  : reader.getInteger(),
              row);
      case INT64 -> appendInteger(reader.getLong(), row);
      case FLOAT ->
          row.append(digits(Double.parseDouble(Float.toString(reader.getFloat()))), Row.NUMBER);
      case DOUBLE -> row.append(digits(reader.getDouble()), Row.NUMBER);
      case INT96 -> {
        // Spark's timestamps: the nanoseconds of the day, and the Julian day.
        ByteBuffer bytes = reader.getBinary().toByteBuffer().order(ByteOrder.LITTLE_ENDIAN);
        long seconds = bytes.getLong() / 1_000_000_000;
        row.append(
            EpochTicks.text(seconds + 86_400 * (bytes.getInt() - JULIAN_DAY_OF_1970), "s"),
            Row.PLAIN);
      }
      case BYTE_ARRAY, FIXED_LEN_BYTE_ARRAY -> {
        byte[] bytes = reader.getBinary().getBytesUnsafe();
        if (is(ConvertedType.DECIMAL)) {
          appendDecimal(new BigInteger(bytes), row);
        } else if (element.getType() == Type.BYTE_ARRAY) {
          row.append(bytes, Row.QUOTED);
        } else {
          row.append("0x" + HexFormat.of().formatHex(bytes), Row.QUOTED);
        }
      }
    }
  }

  private void appendInteger(long value, Row row) {
    if (!unit.isEmpty()) {
      row.append(time(value), Row.PLAIN);
    } else if (is(ConvertedType.DECIMAL)) {
      appendDecimal(BigInteger.valueOf(value), row);
    } else if (logical.isSetTIME()) {
      TimeUnit ticks = logical.getTIME().getUnit();
      row.append(
          LocalTime.ofNanoOfDay(
                  value * (ticks.isSetMILLIS() ? 1_000_000 : ticks.isSetMICROS() ? 1000 : 1))
              .toString(),
          Row.PLAIN);
    } else {
      row.append(
          is(ConvertedType.UINT_64) ? Long.toUnsignedString(value) : Long.toString(value),
          Row.NUMBER);
    }
  }

  private String time(long ticks) {
    if (ticks == Long.MIN_VALUE) {
      return "";
    }
    // The first of pandas' weeks starts on Monday, 29 December 1969.
    String text =
        unit.equals("W") ? EpochTicks.text(7 * ticks - 10, "D") : EpochTicks.text(ticks, unit);
    boolean hasZone = logical.isSetTIMESTAMP() && logical.getTIMESTAMP().isIsAdjustedToUTC();
    return hasZone && text.indexOf('T') > 0 ? text + "+00:00" : text;
  }

  private void appendDecimal(BigInteger unscaled, Row row) {
    row.append(
        new BigDecimal(unscaled, Math.max(0, Math.min(element.getScale(), 400)))
            .stripTrailingZeros()
            .toPlainString(),
        Row.NUMBER);
  }

  private String unitOfTimes() {
    if (logical.isSetTIMESTAMP()) {
      TimeUnit ticks = logical.getTIMESTAMP().getUnit();
      return ticks.isSetMILLIS() ? "ms" : ticks.isSetMICROS() ? "us" : "ns";
    }
    return is(ConvertedType.DATE)
        ? "D"
        : is(ConvertedType.TIMESTAMP_MILLIS)
            ? "ms"
            : is(ConvertedType.TIMESTAMP_MICROS) ? "us" : "";
  }

  /** Periods that do not follow the calendar, such as fiscal years, stay numbers. */
  private static String unitOfPeriods(String period) {
    return switch (period) {
      case "Y-DEC", "A-DEC" -> "Y";
      case "Q-DEC" -> "Q";
      case "W-SUN" -> "W";
      case "M", "D" -> period;
      case "h", "H" -> "h";
      default -> "";
    };
  }

  private boolean is(ConvertedType type) {
    return element.getConverted_type() == type;
  }
}
