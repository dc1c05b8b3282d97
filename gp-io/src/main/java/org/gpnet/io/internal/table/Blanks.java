package org.gpnet.io.internal.table;

import java.util.ArrayList;
import java.util.List;
import org.gpnet.io.internal.read.CellTable;
import org.gpnet.io.internal.read.Context;
import org.gpnet.io.internal.read.Notes;
import org.gpnet.io.internal.tally.Tally;
import org.gpnet.network.Network;

/** The empty cells of a grid of counts. They are missing if it writes its zeros, and else zero. */
final class Blanks {
  private record Cell(CellTable cells, int source, int target, long line) {}

  private final List<Cell> cells = new ArrayList<>();
  private boolean hasZeros;

  void noteZero() {
    hasZeros = true;
  }

  void add(CellTable slice, int source, int target, long line) {
    cells.add(new Cell(slice, source, target, line));
  }

  void settle(Tally tally, Context context) {
    for (Cell cell : cells) {
      context.place().line = cell.line;
      context.count(hasZeros ? Notes.Oddity.BLANK_AS_MISSING : Notes.Oddity.BLANK_AS_ZERO);
      tally.add(cell.cells, cell.source, cell.target, hasZeros ? Network.MISSING : 0);
    }
  }
}
