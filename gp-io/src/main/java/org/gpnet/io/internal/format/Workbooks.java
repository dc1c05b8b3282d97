package org.gpnet.io.internal.format;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.gpnet.io.internal.read.Context;
import org.gpnet.io.internal.table.GroupTable;
import org.gpnet.io.internal.table.Table;
import org.gpnet.io.internal.table.TableReader;
import org.gpnet.io.internal.tally.Tally;
import org.gpnet.network.BadInputException;
import org.gpnet.support.text.Words;

/** Picks the sheets of an .xlsx workbook, and reads them as tables. */
final class Workbooks {
  private Workbooks() {}

  static void read(Path file, Source source, Tally tally, Context context) throws IOException {
    try (ReadableWorkbook workbook = open(file)) {
      String asked = context.options().sheet;
      List<Sheet> sheets = workbook.getSheets().toList();
      if (asked == null) {
        readFirstWithData(workbook, sheets, source, tally, context);
      } else if (asked.equalsIgnoreCase("all")) {
        for (Sheet sheet : visible(sheets)) {
          List<String> path = new ArrayList<>(source.path());
          path.add(sheet.getName());
          TableReader.of(
                  table(workbook, sheet, new Source(source.name(), path, 0), context), context)
              .readInto(tally);
        }
      } else {
        TableReader.of(table(workbook, find(sheets, asked, context), source, context), context)
            .readInto(tally);
      }
    }
  }

  static GroupTable groups(Path file, Source source, Context context) throws IOException {
    try (ReadableWorkbook workbook = open(file)) {
      return new GroupTable(
          table(workbook, find(workbook.getSheets().toList(), "1", context), source, context),
          source.name());
    }
  }

  private static void readFirstWithData(
      ReadableWorkbook workbook, List<Sheet> sheets, Source source, Tally tally, Context context)
      throws IOException {
    List<Sheet> visible = visible(sheets);
    String others =
        visible.size() > 1 ? "; --sheet picks another of " + Words.some(names(visible), 12) : "";
    BadInputException firstRefusal = null;
    for (Sheet sheet : visible) {
      Table table = table(workbook, sheet, source, context);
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
                    + Words.quote(sheet.getName())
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

  private static ReadableWorkbook open(Path file) throws IOException {
    try {
      return new ReadableWorkbook(file.toFile(), new ReadingOptions(true, true));
    } catch (IOException | RuntimeException damage) {
      throw SheetRows.damaged(damage);
    }
  }

  private static Table table(ReadableWorkbook workbook, Sheet sheet, Source source, Context context)
      throws IOException {
    context
        .place()
        .enter(source.name() + ", sheet " + Words.quote(String.valueOf(sheet.getName())), "row");
    return new Table(new SheetRows(sheet, workbook.isDate1904()), (char) 0, source.path());
  }

  private static Sheet find(List<Sheet> sheets, String asked, Context context) {
    for (Sheet sheet : sheets) {
      if (asked.strip().equalsIgnoreCase(String.valueOf(sheet.getName()).strip())) {
        return sheet;
      }
    }
    int position = Words.position(asked);
    if (position < 1 || position > sheets.size()) {
      throw context
          .place()
          .error(
              "--sheet "
                  + Words.quote(asked)
                  + " is not among the sheets "
                  + Words.some(names(sheets), 12));
    }
    return sheets.get(position - 1);
  }

  private static List<Sheet> visible(List<Sheet> sheets) {
    return sheets.stream()
        .filter(sheet -> sheet.getVisibility() == SheetVisibility.VISIBLE)
        .toList();
  }

  private static List<String> names(List<Sheet> sheets) {
    return sheets.stream().map(sheet -> String.valueOf(sheet.getName())).toList();
  }
}
