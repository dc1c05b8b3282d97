package org.gpnet.io.results;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.gpnet.analysis.CellDraws;

/**
 * One quantity of the cells' draws as a NumPy array of chains by draws by cells. It is in Fortran's
 * order, so that each cell is written as it comes.
 */
final class DrawArray implements Consumer<CellDraws> {
  private static final int HEADER_BYTES = 128;
  private static final int BUFFER_BYTES = 1 << 18;

  private final CellFiles.Quantity quantity;
  private final Path path;
  private final Disk.Output file;
  private final ByteBuffer buffer =
      ByteBuffer.allocate(BUFFER_BYTES).order(ByteOrder.LITTLE_ENDIAN);
  private long written = HEADER_BYTES;
  private int chains;
  private int draws;
  private long cells;

  DrawArray(CellFiles.Quantity quantity, Path path, Disk.Output file) {
    this.quantity = quantity;
    this.path = path;
    this.file = file;
  }

  @Override
  public void accept(CellDraws cell) {
    chains = cell.chains();
    draws = cell.means().length / chains;
    cells++;
    for (int draw = 0; draw < draws; draw++) {
      for (int chain = 0; chain < chains; chain++) {
        if (!buffer.hasRemaining()) {
          drain();
        }
        buffer.putInt(bits(cell, chain * draws + draw));
      }
    }
  }

  /** Writes the rest, and then the header, which needs the number of cells. */
  void finish() throws IOException {
    drain();
    StringBuilder header = new StringBuilder("\u0093NUMPY\u0001\u0000");
    header.append((char) (HEADER_BYTES - header.length() - 2)).append('\0');
    header.append("{'descr': '<").append(quantity == CellFiles.Quantity.COUNT ? 'i' : 'f');
    header.append("4', 'fortran_order': True, 'shape': (").append(chains);
    header.append(", ").append(draws).append(", ").append(cells).append("), }");
    header.append(" ".repeat(HEADER_BYTES - 1 - header.length())).append('\n');
    file.writeAt(0, ByteBuffer.wrap(header.toString().getBytes(ISO_8859_1)));
  }

  private int bits(CellDraws cell, int index) {
    return switch (quantity) {
      case MEAN -> Float.floatToRawIntBits((float) cell.means()[index]);
      case COUNT -> cell.counts()[index];
      case LOG_LIK -> Float.floatToRawIntBits((float) cell.logLikelihoods()[index]);
    };
  }

  private void drain() {
    int size = buffer.position();
    try {
      file.writeAt(written, buffer.flip());
    } catch (IOException e) {
      throw Disk.cannot("write", path, e);
    }
    written += size;
    buffer.clear();
  }
}
