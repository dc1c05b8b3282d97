package org.gpnet.support.page;

import java.util.List;

/**
 * A JSON object that is safe inside a script element. A JSON library would take longer to load than
 * the whole report may take to write.
 */
final class Json {
  private static final int DIGITS = 7;

  private final StringBuilder out = new StringBuilder("{");

  Json put(String key, String text) {
    key(key).quote(text);
    return this;
  }

  Json put(String key, double number) {
    key(key).number(number);
    return this;
  }

  Json put(String key, double[] numbers) {
    key(key).out.append('[');
    for (int k = 0; k < numbers.length; k++) {
      comma(k).number(numbers[k]);
    }
    out.append(']');
    return this;
  }

  Json put(String key, Json object) {
    key(key).out.append(object);
    return this;
  }

  Json flag(String key) {
    key(key).out.append("true");
    return this;
  }

  Json texts(String key, List<String> texts) {
    key(key).out.append('[');
    for (int k = 0; k < texts.size(); k++) {
      comma(k).quote(texts.get(k));
    }
    out.append(']');
    return this;
  }

  Json objects(String key, List<Json> objects) {
    key(key).out.append('[');
    for (int k = 0; k < objects.size(); k++) {
      comma(k).out.append(objects.get(k));
    }
    out.append(']');
    return this;
  }

  @Override
  public String toString() {
    return out.toString().concat("}");
  }

  private Json key(String key) {
    comma(out.length() - 1).out.append('"').append(key).append("\":");
    return this;
  }

  private Json comma(int index) {
    if (index > 0) {
      out.append(',');
    }
    return this;
  }

  private void quote(String text) {
    out.append('"');
    for (int place = 0; place < text.length(); place++) {
      char character = text.charAt(place);
      if (character < ' ' || character == '<' || character == '"' || character == '\\') {
        out.append("\\u").append(Integer.toHexString(0x10000 + character), 1, 5);
      } else {
        out.append(character);
      }
    }
    out.append('"');
  }

  /** As a whole number and a power of ten, which is much quicker than the shortest decimal. */
  private void number(double value) {
    if (!Double.isFinite(value)) {
      out.append("null");
    } else if (value == (int) value || Math.abs(value) < 1e-300) {
      out.append((int) value);
    } else {
      int exponent = (int) Math.floor(Math.log10(Math.abs(value))) - DIGITS + 1;
      out.append((int) Math.rint(value * Math.pow(10, -exponent))).append('e').append(exponent);
    }
  }
}
