package org.gpnet.cli.options;

import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.gpnet.network.BadInputException;

/** The values of an option of the form NAME=VALUE. Of two for one name, the later holds. */
public final class Assignments {
  private Assignments() {}

  public static Map<String, Double> parse(String option, List<String> texts) {
    Map<String, Double> values = new LinkedHashMap<>();
    for (String text : texts) {
      int sign = text.lastIndexOf('=');
      double value = sign < 1 ? Double.NaN : number(text.substring(sign + 1).strip());
      if (!Double.isFinite(value)) {
        throw new BadInputException(
            option + " takes NAME=VALUE with a number such as 0.5, not '" + text + "'");
      }
      values.put(text.substring(0, sign).strip(), value);
    }
    return values;
  }

  private static double number(String text) {
    try {
      // Unlike Double.parseDouble, this does not take '1d' or '2f' for numbers.
      return new BigDecimal(text).doubleValue();
    } catch (NumberFormatException e) {
      return Double.NaN;
    }
  }
}
