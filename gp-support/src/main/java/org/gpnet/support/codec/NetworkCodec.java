package org.gpnet.support.codec;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.gpnet.network.CellVisitor;
import org.gpnet.network.Network;
import org.gpnet.network.NetworkBuilder;

/**
 * The exact binary form of a network. Unlike the clean form it keeps absences and direction, and
 * does not depend on what a later reader makes of the labels.
 */
public final class NetworkCodec implements CellVisitor {
  private static final int CHUNK = 1 << 13;

  // The first byte. The number of sources follows that of a two-mode network.
  private static final int UNDIRECTED = 0;
  private static final int DIRECTED = 1;
  private static final int TWO_MODE = 2;

  private final DataOutputStream out;
  private final int nodes;

  /** The pair's index and the count, for each entry in turn. */
  private final int[] pending = new int[CHUNK];

  private int size;

  private NetworkCodec(DataOutputStream out, int nodes) {
    this.out = out;
    this.nodes = nodes;
  }

  public static void write(Network network, DataOutputStream out) throws IOException {
    out.writeByte(network.isTwoMode() ? TWO_MODE : network.isDirected() ? DIRECTED : UNDIRECTED);
    if (network.isTwoMode()) {
      out.writeInt((int) IntStream.range(0, network.nodeCount()).filter(network::isSource).count());
    }
    writeLabels(network.nodes(), out);
    writeLabels(network.slices(), out);
    for (int slice = 0; slice < network.sliceCount(); slice++) {
      byte[] absent = new byte[network.nodeCount()];
      for (int node = 0; node < absent.length; node++) {
        absent[node] = (byte) (network.isPresent(slice, node) ? 0 : 1);
      }
      out.write(absent);
      out.writeInt(network.entryCount(slice));
    }
    NetworkCodec entries = new NetworkCodec(out, network.nodeCount());
    try {
      network.forEachEntry(entries);
      entries.flush();
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
  }

  public static Network read(DataInputStream in) throws IOException {
    int kind = in.readByte();
    int sources = kind == TWO_MODE ? in.readInt() : 0;
    List<String> nodes = readLabels(in);
    List<String> slices = readLabels(in);
    NetworkBuilder builder =
        switch (kind) {
          case UNDIRECTED -> Network.undirected(nodes, slices);
          case DIRECTED -> Network.directed(nodes, slices);
          case TWO_MODE ->
              Network.twoMode(
                  nodes.subList(0, sources), nodes.subList(sources, nodes.size()), slices);
          default -> throw new IOException("the network is of an unknown kind");
        };
    int[] entryCounts = new int[slices.size()];
    byte[] absent = new byte[nodes.size()];
    for (int slice = 0; slice < entryCounts.length; slice++) {
      in.readFully(absent);
      for (int node = 0; node < absent.length; node++) {
        if (absent[node] != 0) {
          builder.absent(slice, node);
        }
      }
      entryCounts[slice] = in.readInt();
    }
    for (int slice = 0; slice < entryCounts.length; slice++) {
      for (int left = entryCounts[slice]; left > 0; left--) {
        long entry = in.readLong();
        int pair = (int) (entry >>> 32);
        builder.add(slice, pair / nodes.size(), pair % nodes.size(), (int) entry);
      }
    }
    return builder.build();
  }

  @Override
  public void visit(int slice, int source, int target, int count) {
    pending[size++] = source * nodes + target;
    pending[size++] = count;
    if (size == CHUNK) {
      flush();
    }
  }

  private void flush() {
    ByteBuffer bytes = ByteBuffer.allocate(Integer.BYTES * size);
    bytes.asIntBuffer().put(pending, 0, size);
    size = 0;
    try {
      out.write(bytes.array());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public static void writeLabels(List<String> labels, DataOutputStream out) throws IOException {
    out.writeInt(labels.size());
    for (String label : labels) {
      byte[] bytes = label.getBytes(UTF_8);
      out.writeInt(bytes.length);
      out.write(bytes);
    }
  }

  static List<String> readLabels(DataInputStream in) throws IOException {
    List<String> labels = new ArrayList<>();
    for (int left = in.readInt(); left > 0; left--) {
      labels.add(new String(in.readNBytes(in.readInt()), UTF_8));
    }
    return labels;
  }
}
