package org.gpnet.io.internal.side;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.gpnet.io.internal.format.OneTable;
import org.gpnet.io.internal.read.Row;
import org.gpnet.io.internal.table.Table;
import org.gpnet.network.BadInputException;
import org.gpnet.support.text.Words;

/** A table with a header, whole in memory. */
final class SideTable {
  static final List<String> NODE = Words.list("node id name label station actor vertex");
  static final List<String> TIME = Words.list("time slice date period");

  final Path file;
  final List<String> header = new ArrayList<>();
  final List<Row> rows = new ArrayList<>();
  private long headerLine;
  private char delimiter;

  SideTable(Path file) {
    this.file = file;
    OneTable.read(file, this::take);
    if (rows.isEmpty()) {
      throw error(0, "the table needs a header and at least one row");
    }
  }

  private void take(Table table) throws IOException {
    delimiter = table.delimiter();
    for (Row row = table.next(); row != null; row = table.next()) {
      // A label may start with # too, but then its row is as wide as the others.
      if (row.marked && (header.isEmpty() || row.size != header.size())) {
        continue;
      }
      if (header.isEmpty()) {
        headerLine = row.line;
        for (int column = 0; column < row.width(); column++) {
          String name = row.label(column);
          header.add(name == null ? "" : name);
        }
      } else if (row.width() > header.size()) {
        throw error(
            row.line, "the row has " + row.width() + " fields, and the header " + header.size());
      } else {
        rows.add(row.copy());
      }
    }
  }

  /** Whether numbers may have a decimal comma. */
  boolean isContinental() {
    return delimiter == ';';
  }

  /** The column with the first of these names that the header has, or −1. */
  int column(List<String> names) {
    List<String> plain = header.stream().map(Words::plain).toList();
    return names.stream().mapToInt(plain::indexOf).filter(at -> at >= 0).findFirst().orElse(-1);
  }

  /** A label that must be there. */
  String label(Row row, int column) {
    String label = row.label(column);
    if (label == null) {
      throw error(row.line, "the field " + Words.quote(header.get(column)) + " is empty");
    }
    return label;
  }

  BadInputException headerError(String cause) {
    return error(headerLine, cause + "; it has " + Words.some(header, 8));
  }

  BadInputException error(long line, String cause) {
    return new BadInputException(file + (line > 0 ? ", line " + line : "") + ": " + cause);
  }
}
