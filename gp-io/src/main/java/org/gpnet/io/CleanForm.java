package org.gpnet.io;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.gpnet.io.internal.NaturalOrder;
import org.gpnet.io.internal.tally.Nodes;
import org.gpnet.io.internal.time.LabelAxis;
import org.gpnet.network.CellVisitor;
import org.gpnet.network.Network;
import org.gpnet.support.text.CsvText;

/**
 * The rows of the clean form. A zero has a row only where a slice or a node would otherwise be
 * lost. Where the labels do not tell the order of the slices or nodes, rows that name one each come
 * first. A two-mode network always has them, with its targets in the column of targets.
 */
final class CleanForm implements CellVisitor {
  private static final int CHUNK = 1 << 15;

  private final Network network;
  private final Writer out;
  private final List<String> nodes;
  private final List<String> slices;
  private final StringBuilder text = new StringBuilder("time,source,target,count\n");
  private int slicesBegun;

  private CleanForm(Network network, Writer out) {
    this.network = network;
    this.out = out;
    this.nodes = fields(network.nodes());
    this.slices = fields(network.slices());
  }

  static void write(Network network, Writer out) throws IOException {
    try {
      new CleanForm(network, out).write();
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
  }

  private void write() {
    boolean hasCells = nodes.size() > 1 && !slices.isEmpty();
    if (!hasCells || !LabelAxis.keeps(network.slices())) {
      for (String slice : slices) {
        text.append(slice).append(",,,0\n");
      }
    }
    if (!hasCells
        || network.isTwoMode()
        || !isInNaturalOrder(network.nodes())
        || Nodes.needDeclaring(network.nodes())) {
      for (int node = 0; node < nodes.size(); node++) {
        boolean isSource = network.isSource(node);
        text.append(isSource ? "," : ",,")
            .append(nodes.get(node))
            .append(isSource ? ",,0\n" : ",0\n");
      }
    }
    if (hasCells) {
      if (!network.isTwoMode()) {
        nameSilentNodes();
      }
      network.forEachEntry(this);
      beginSlicesUpTo(slices.size() - 1);
    }
    flush();
  }

  @Override
  public void visit(int slice, int source, int target, int count) {
    beginSlicesUpTo(slice);
    row(slice, source, target, count);
  }

  private void nameSilentNodes() {
    BitSet named = new BitSet();
    network.forEachEntry(
        (slice, source, target, count) -> {
          named.set(source);
          named.set(target);
        });
    for (int node = named.nextClearBit(0);
        node < nodes.size();
        node = named.nextClearBit(node + 1)) {
      zeroRow(0, 0, Math.max(1, node));
      named.set(Math.max(1, node));
    }
  }

  private void beginSlicesUpTo(int last) {
    for (; slicesBegun <= last; slicesBegun++) {
      if (network.entryCount(slicesBegun) == 0) {
        zeroRow(slicesBegun, 0, network.isTwoMode() ? nodes.size() - 1 : 1);
      }
      markAbsentCells(slicesBegun);
    }
  }

  private void zeroRow(int slice, int source, int target) {
    if (network.isPresent(slice, source) && network.isPresent(slice, target)) {
      row(slice, source, target, 0);
    }
  }

  private void markAbsentCells(int slice) {
    for (int node = 0; node < nodes.size(); node++) {
      if (network.isPresent(slice, node)) {
        continue;
      }
      for (int other = 0; other < nodes.size(); other++) {
        if (network.isPair(node, other) && (other > node || network.isPresent(slice, other))) {
          row(slice, Math.min(node, other), Math.max(node, other), Network.MISSING);
          if (network.isDirected()) {
            row(slice, Math.max(node, other), Math.min(node, other), Network.MISSING);
          }
        }
      }
    }
  }

  private void row(int slice, int source, int target, int count) {
    text.append(slices.get(slice)).append(',');
    text.append(nodes.get(source)).append(',').append(nodes.get(target)).append(',');
    if (count == Network.MISSING) {
      text.append("NA\n");
    } else {
      text.append(count).append('\n');
    }
    if (text.length() > CHUNK) {
      flush();
    }
  }

  private void flush() {
    try {
      out.append(text);
      text.setLength(0);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static boolean isInNaturalOrder(List<String> labels) {
    for (int index = 1; index < labels.size(); index++) {
      if (NaturalOrder.INSTANCE.compare(labels.get(index - 1), labels.get(index)) > 0) {
        return false;
      }
    }
    return true;
  }

  private static List<String> fields(List<String> labels) {
    List<String> fields = new ArrayList<>();
    for (String label : labels) {
      fields.add(CsvText.field(label));
    }
    return fields;
  }
}
