package org.gpnet.io.results;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.FloatBuffer;
import org.gpnet.fit.Fit;
import org.gpnet.fit.Positions;
import org.gpnet.mcmc.Parallel;
import org.gpnet.network.Network;

/** The aligned draws of the positions as a NumPy array: chain, draw, slice, node, dimension. */
final class PositionArray {
  /** Room for five sizes of any length, and a multiple of 64 as the format asks. */
  private static final int HEADER_BYTES = 128;

  private static final String MAGIC_AND_VERSION = "\u0093NUMPY\u0001\u0000";
  private static final int BLOCK_VALUES = 1 << 16;

  private PositionArray() {}

  /** Of the first draw of each chain, and of every {@code step}-th from there. */
  static void write(Fit fit, Positions positions, int step, Disk.Output out) throws IOException {
    Network network = fit.model().network();
    int chains = fit.options().chains();
    int draws = (fit.drawsPerChain() + step - 1) / step;
    StringBuilder header = new StringBuilder(MAGIC_AND_VERSION);
    header.append((char) (HEADER_BYTES - header.length() - 2)).append('\0');
    header.append("{'descr': '<f4', 'fortran_order': False, 'shape': (").append(chains);
    header.append(", ").append(draws).append(", ").append(network.sliceCount());
    header.append(", ").append(network.nodeCount()).append(", ").append(positions.dimensions());
    header.append("), }");
    header.append(" ".repeat(HEADER_BYTES - 1 - header.length())).append('\n');
    out.write(header.toString().getBytes(ISO_8859_1));
    int width = network.sliceCount() * network.nodeCount() * positions.dimensions();
    try {
      Parallel.forEach(chains, chain -> writeChain(positions, chain, draws, step, width, out));
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
  }

  private static void writeChain(
      Positions positions, int chain, int draws, int step, int width, Disk.Output out) {
    int blockDraws = Math.max(1, BLOCK_VALUES / width);
    ByteBuffer bytes = ByteBuffer.allocate(Float.BYTES * width * blockDraws);
    FloatBuffer floats = bytes.order(ByteOrder.LITTLE_ENDIAN).asFloatBuffer();
    float[] single = new float[width];
    for (int first = 0; first < draws; first += blockDraws) {
      floats.clear();
      for (int draw = first; draw < Math.min(draws, first + blockDraws); draw++) {
        narrow(positions.draw(chain, draw * step), single);
        floats.put(single);
      }
      try {
        long place = HEADER_BYTES + ((long) chain * draws + first) * width * Float.BYTES;
        out.writeAt(place, bytes.clear().limit(Float.BYTES * floats.position()));
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
  }

  private static void narrow(double[] values, float[] single) {
    for (int index = 0; index < single.length; index++) {
      single[index] = (float) values[index];
    }
  }
}
