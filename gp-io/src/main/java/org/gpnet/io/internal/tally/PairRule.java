package org.gpnet.io.internal.tally;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.gpnet.io.internal.read.CellTable;
import org.gpnet.io.internal.read.Context;
import org.gpnet.io.internal.read.Notes;
import org.gpnet.io.internal.read.ReadOptions.Pairs;
import org.gpnet.io.internal.time.Slice;
import org.gpnet.network.BadInputException;
import org.gpnet.support.text.Words;

/** Decides whether the two directions of a pair are one count written twice, or two to be added. */
final class PairRule {
  private static final double NEARLY_ALL = 0.9;

  /** How the pairs of one table are listed. */
  private static final class Listing {
    long oneWay;
    long equal;
    long unequal;

    /** The equal pairs whose count is more than one, which chance seldom gives. */
    long tellingEqual;

    boolean isSymmetric() {
      return equal > 0 && oneWay == 0 && unequal == 0;
    }
  }

  private final Context context;
  private final List<String> nodes;
  private String firstUnequal = "";

  PairRule(Context context, List<String> nodes) {
    this.context = context;
    this.nodes = nodes;
  }

  boolean countsOnce(List<Slice> slices, boolean hasEvents) {
    Notes notes = context.notes();
    Pairs asked = context.options().pairs;
    if (context.options().directed) {
      if (asked != Pairs.AUTO) {
        throw new BadInputException(
            "a directed network keeps both directions, so --pairs does not apply");
      }
      notes.note("Kept the two directions of each pair apart.");
      return false;
    }
    if (asked == Pairs.SUM || (asked == Pairs.AUTO && hasEvents)) {
      notes.note(
          "Summed the two directions of each pair" + (hasEvents ? "." : ", as --pairs asks."));
      return false;
    }
    Map<String, Listing> listings = new LinkedHashMap<>();
    for (Slice slice : slices) {
      Listing listing = listings.getOrDefault(slice.cells().origin, new Listing());
      listings.put(slice.cells().origin, listing);
      survey(slice, listing);
    }
    if (asked == Pairs.ONCE) {
      notes.note("Counted each pair once, as --pairs asks.");
      return true;
    }
    return decide(listings);
  }

  private boolean decide(Map<String, Listing> listings) {
    Listing mixed = new Listing();
    String symmetric = null;
    for (Map.Entry<String, Listing> entry : listings.entrySet()) {
      Listing listing = entry.getValue();
      if (listing.isSymmetric()) {
        symmetric = entry.getKey();
      } else if (listing.equal + listing.unequal > 0) {
        mixed.equal += listing.equal;
        mixed.tellingEqual += listing.tellingEqual;
        mixed.unequal += listing.unequal + listing.oneWay;
      }
    }
    Notes notes = context.notes();
    if (mixed.equal + mixed.unequal == 0) {
      if (symmetric != null) {
        notes.note(
            "The input is symmetric, with equal counts both ways, so each pair counts once (--pairs sum adds them).");
      }
      return symmetric != null;
    }
    notes.note("Summed the two directions of each pair, since they differ.");
    if (symmetric != null) {
      notes.warn(
          symmetric
              + " is symmetric, but other tables are not, so its directions were summed too.");
    } else if (mixed.tellingEqual > 0
        && (double) mixed.equal >= NEARLY_ALL * (double) (mixed.equal + mixed.unequal)) {
      notes.warn(
          "The input is symmetric but for "
              + Words.count(mixed.unequal, "pair")
              + (firstUnequal.isEmpty() ? "" : ", such as " + firstUnequal)
              + ". If that is a slip, the sums are twice too large: mend it, or give --pairs once.");
    }
    return false;
  }

  private void survey(Slice slice, Listing listing) {
    CellTable cells = slice.cells();
    for (int slot = cells.next(-1); slot >= 0; slot = cells.next(slot)) {
      int source = cells.source(slot);
      int target = cells.target(slot);
      long count = cells.count(slot);
      if (count == 0) {
        continue;
      }
      long back = cells.reverse(slot);
      boolean isOneWay = back == 0 || back == CellTable.UNLISTED;
      if (!isOneWay && source > target) {
        continue;
      }
      if (back == count) {
        listing.equal++;
        listing.tellingEqual += count > 1 ? 1 : 0;
        continue;
      }
      listing.oneWay += isOneWay ? 1 : 0;
      listing.unequal += isOneWay ? 0 : 1;
      if (context.options().pairs == Pairs.ONCE && count > 0 && back > 0) {
        throw new BadInputException(
            cells.origin
                + ": --pairs once needs equal counts both ways, but "
                + pair(slice, source, target)
                + " has "
                + count
                + " and "
                + back);
      }
      if (firstUnequal.isEmpty() && !isOneWay) {
        firstUnequal = pair(slice, source, target);
      }
    }
  }

  private String pair(Slice slice, int source, int target) {
    return Words.some(List.of(nodes.get(source), nodes.get(target)), 2)
        + " in slice "
        + Words.quote(slice.label());
  }
}
