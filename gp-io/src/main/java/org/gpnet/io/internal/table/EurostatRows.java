package org.gpnet.io.internal.table;

import java.io.IOException;
import java.util.List;
import org.gpnet.io.internal.read.Row;
import org.gpnet.support.text.Words;
import org.jspecify.annotations.Nullable;

/**
 * The rows of Eurostat's tab-separated files. Their first field joins the dimensions with commas, a
 * colon is a missing value, and letters after a value are flags.
 */
public final class EurostatRows implements RowSource {
  private final RowSource tabbed;
  private boolean isHeader = true;

  public EurostatRows(RowSource tabbed) {
    this.tabbed = tabbed;
  }

  /** Whether a text starts as "unit,partner,geo\TIME_PERIOD" and a tab. */
  public static boolean startsSo(String beginning) {
    int tab = beginning.indexOf('\t');
    int backslash = beginning.indexOf('\\');
    int comma = beginning.indexOf(',');
    return comma > 0
        && comma < backslash
        && backslash < tab
        && beginning.lastIndexOf('\n', tab) < 0;
  }

  @Override
  public @Nullable Row next() throws IOException {
    Row read = tabbed.next();
    if (read == null) {
      return null;
    }
    String keys = isHeader ? read.text(0).split("\\\\", 2)[0] : read.text(0);
    // As quoted text, the code NA stays Namibia.
    Row row = Row.of(List.of(keys.split(",", -1)), Row.QUOTED, read.line);
    for (int field = 1; field < read.size; field++) {
      String value = Words.list(read.text(field)).get(0);
      row.append(value.startsWith(":") ? "NA" : value, isHeader ? Row.PLAIN : Row.NUMBER);
    }
    isHeader = false;
    return row;
  }
}
