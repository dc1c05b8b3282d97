package org.gpnet.io.internal.tally;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.gpnet.io.internal.read.CellTable;
import org.gpnet.io.internal.read.Notes;
import org.gpnet.io.internal.read.Spellings;
import org.gpnet.io.internal.time.Slice;
import org.gpnet.network.Network;
import org.gpnet.support.text.Words;

/** Drops a node such as "Total" whose counts are the margins of the others'. */
final class ListedTotals {
  private ListedTotals() {}

  /** Takes the totals out of the slices, and gives their numbers. */
  static BitSet drop(List<Slice> slices, List<String> labels, Set<Integer> declared, Notes notes) {
    BitSet named = new BitSet();
    for (int node = 0; node < labels.size(); node++) {
      named.set(node, !declared.contains(node) && Spellings.isTotal(labels.get(node)));
    }
    BitSet totals = new BitSet();
    for (int node = named.nextSetBit(0); node >= 0; node = named.nextSetBit(node + 1)) {
      if (isMargin(node, named, slices, Spellings.isSureTotal(labels.get(node)))) {
        totals.set(node);
        notes.warn(
            "Dropped the rows of "
                + Words.quote(labels.get(node))
                + ", which hold the totals of the others.");
        for (Slice slice : slices) {
          slice.cells().drop(node);
        }
      }
    }
    return totals;
  }

  /** A total may pass the sum if it covers self-loops, or nodes that are not listed. */
  private static boolean isMargin(int total, BitSet named, List<Slice> slices, boolean isSure) {
    long stated = 0;
    long summed = 0;
    long loops = 0;
    for (Slice slice : slices) {
      CellTable cells = slice.cells();
      Map<Integer, Long> sent = new HashMap<>();
      Map<Integer, Long> received = new HashMap<>();
      for (int slot = cells.next(-1); slot >= 0; slot = cells.next(slot)) {
        if (!named.get(cells.source(slot)) && !named.get(cells.target(slot))) {
          sent.merge(cells.source(slot), Math.max(0, cells.count(slot)), Long::sum);
          received.merge(cells.target(slot), Math.max(0, cells.count(slot)), Long::sum);
        }
      }
      for (int slot = cells.next(-1); slot >= 0; slot = cells.next(slot)) {
        boolean isOfSource = cells.target(slot) == total;
        if ((isOfSource || cells.source(slot) == total) && cells.count(slot) != Network.MISSING) {
          long sum =
              isOfSource
                  ? sent.getOrDefault(cells.source(slot), 0L)
                  : received.getOrDefault(cells.target(slot), 0L);
          if (cells.count(slot) < sum) {
            return false;
          }
          stated += cells.count(slot);
          summed += sum;
        }
      }
      loops += cells.selfLoopTotal;
    }
    return summed > 0 && (isSure || stated <= summed + 2 * loops);
  }
}
