package org.gpnet.cli.options;

import java.util.ArrayList;
import java.util.List;
import org.gpnet.io.NetworkReader;
import org.gpnet.support.text.OptionText;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** How a command's files spell their text, numbers and dates: a mixin. */
public final class SpellingOptions {
  @Option(
      names = "--date-order",
      order = 112,
      paramLabel = "ORDER",
      description = "For dates such as 01/02/03: day-first, month-first or year-first.")
  String dateOrder = "auto";

  @Option(
      names = "--decimal-mark",
      order = 115,
      paramLabel = "CHAR",
      description = "For numbers such as 2.000: 'point' or 'comma'.")
  @Nullable String decimalMark;

  @Option(
      names = "--encoding",
      order = 116,
      paramLabel = "NAME",
      description = "The encoding of text, such as windows-1250.")
  @Nullable String encoding;

  @Option(
      names = "--missing",
      order = 120,
      paramLabel = "CODE",
      description =
          "What stands for a missing count beside NA, such as -1 or '..'; may be repeated.")
  List<String> missing = new ArrayList<>();

  /** A reader with these options. */
  public NetworkReader reader() {
    NetworkReader reader =
        NetworkReader.create()
            .withMissing(missing)
            .withDateOrder(
                OptionText.choice("--date-order", dateOrder, NetworkReader.DateOrder.values()));
    reader =
        decimalMark == null
            ? reader
            : reader.withDecimalMark(OptionText.character("--decimal-mark", decimalMark));
    return encoding == null ? reader : reader.withEncoding(OptionText.charset(encoding));
  }
}
