package org.gpnet.io.internal.format;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.gpnet.io.internal.format.Workbook.Sheet;
import org.gpnet.io.internal.read.Context;
import org.gpnet.io.internal.table.Table;
import org.gpnet.io.internal.table.TableReader;
import org.gpnet.io.internal.tally.Tally;
import org.gpnet.network.BadInputException;
import org.gpnet.support.text.Words;

/** Picks the sheets of a workbook that hold the network, and reads them. */
final class SheetChoice {
  private SheetChoice() {}

  static void read(Workbook workbook, Source source, Tally tally, Context context)
      throws IOException {
    String asked = context.options().sheet;
    if (asked == null) {
      readFirstWithData(workbook, source, tally, context);
    } else if (asked.equalsIgnoreCase("all")) {
      for (Sheet sheet : workbook.visibleSheets()) {
        List<String> path = new ArrayList<>(source.path());
        path.add(sheet.name());
        TableReader.of(workbook.table(sheet, path, context), context).readInto(tally);
      }
      List<Sheet> hidden = new ArrayList<>(workbook.sheets);
      hidden.removeIf(Sheet::isVisible);
      if (!hidden.isEmpty()) {
        context.notes().note("Skipped the hidden sheets " + names(hidden) + ".");
      }
    } else {
      Sheet sheet = find(workbook.sheets, asked, context);
      TableReader.of(workbook.table(sheet, source.path(), context), context).readInto(tally);
    }
  }

  private static void readFirstWithData(
      Workbook workbook, Source source, Tally tally, Context context) throws IOException {
    List<Sheet> visible = workbook.visibleSheets();
    String others = visible.size() > 1 ? "; --sheet picks another of " + names(visible) : "";
    BadInputException firstRefusal = null;
    for (Sheet sheet : visible) {
      Table table = workbook.table(sheet, source.path(), context);
      TableReader reader;
      try {
        reader = TableReader.of(table, context);
      } catch (BadInputException refusal) {
        firstRefusal = firstRefusal == null ? refusal : firstRefusal;
        continue;
      }
      // Two columns of notes on a cover sheet have the shape of a list without a header.
      if (!reader.isSure() && visible.size() > 1) {
        continue;
      }
      try {
        reader.readInto(tally);
      } catch (BadInputException refusal) {
        throw new BadInputException(refusal.getMessage() + others, refusal);
      }
      if (visible.size() > 1) {
        context
            .notes()
            .warn(
                "Read only the sheet "
                    + Words.quote(sheet.name())
                    + others
                    + ", and --sheet all reads them all.");
      }
      return;
    }
    throw new BadInputException(
        (firstRefusal == null
                ? source.name() + ": no sheet has a header or a matrix"
                : firstRefusal.getMessage())
            + others);
  }

  private static Sheet find(List<Sheet> sheets, String asked, Context context) {
    for (Sheet sheet : sheets) {
      if (asked.strip().equalsIgnoreCase(sheet.name().strip())) {
        return sheet;
      }
    }
    int position = Words.position(asked);
    if (position < 1 || position > sheets.size()) {
      throw context
          .place()
          .error("--sheet " + Words.quote(asked) + " is not among the sheets " + names(sheets));
    }
    return sheets.get(position - 1);
  }

  private static String names(List<Sheet> sheets) {
    return Words.some(sheets.stream().map(Sheet::name).toList(), 12);
  }
}
