package org.gpnet.support.page;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The named values that a page's scripts draw a figure from. */
final class ChartData {
  private static final JsonFactory JSON =
      JsonFactory.builder().enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER).build();

  private final Map<String, Object> fields = new LinkedHashMap<>();

  /** Takes a text, a number, a flag, an array of numbers, other data, or a list of any of those. */
  ChartData put(String key, Object value) {
    fields.put(key, value instanceof double[] numbers ? numbers.clone() : value);
    return this;
  }

  /** As JSON that cannot end the script element that it stands in. */
  String json() {
    StringWriter text = new StringWriter();
    try (JsonGenerator out = JSON.createGenerator(text)) {
      write(this, out);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text.toString().replace("<", "\\u003c");
  }

  private static void write(Object value, JsonGenerator out) throws IOException {
    if (value instanceof ChartData data) {
      out.writeStartObject();
      for (Map.Entry<String, Object> field : data.fields.entrySet()) {
        out.writeFieldName(field.getKey());
        write(field.getValue(), out);
      }
      out.writeEndObject();
    } else if (value instanceof List<?> items) {
      out.writeStartArray();
      for (Object item : items) {
        write(item, out);
      }
      out.writeEndArray();
    } else if (value instanceof double[] numbers) {
      out.writeStartArray();
      for (double number : numbers) {
        writeNumber(number, out);
      }
      out.writeEndArray();
    } else if (value instanceof Number number) {
      writeNumber(number.doubleValue(), out);
    } else if (value instanceof Boolean flag) {
      out.writeBoolean(flag);
    } else {
      out.writeString((String) value);
    }
  }

  /** Single precision is enough to draw with, and halves the page. */
  private static void writeNumber(double value, JsonGenerator out) throws IOException {
    if (value == (int) value) {
      out.writeNumber((int) value);
    } else if (!Double.isFinite(value)) {
      out.writeNull();
    } else if (Math.abs(value) > Float.MIN_NORMAL && Math.abs(value) < Float.MAX_VALUE) {
      out.writeNumber((float) value);
    } else {
      out.writeNumber(value);
    }
  }
}
