package org.gpnet.io.internal.read;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.gpnet.network.Network;
import org.jspecify.annotations.Nullable;

/**
 * The sums of one slice by ordered pair of nodes. An open hash table with one {@code long} a cell,
 * since a year of trips has millions of cells.
 */
public final class CellTable {
  /** What {@link #reverse} gives for a pair that has no row. */
  public static final int UNLISTED = -2;

  private static final int NODE_BITS = 21;
  private static final int VALUE_BITS = 64 - 2 * NODE_BITS;
  private static final int MISSING_VALUE = (1 << VALUE_BITS) - 1;
  private static final int LARGE_VALUE = MISSING_VALUE - 1;

  private final boolean keepsCells;

  /** The pair above its value. No pair is a self-loop, so zero marks a free slot. */
  private long[] slots = new long[4];

  private final Map<Long, Long> largeSums = new HashMap<>();
  private int size;

  /** The rows that fell in this slice, self-loops included. */
  public long rows;

  /** The rows that named a pair which the slice had already. */
  public long repeats;

  public long selfLoops;
  public long selfLoopTotal;

  /** The name of the first table that gave it a row. */
  public String origin = "";

  private @Nullable CellTable heir;

  public CellTable() {
    this(true);
  }

  private CellTable(boolean keepsCells) {
    this.keepsCells = keepsCells;
  }

  /** A table that only counts its rows, for times that are left out. */
  public static CellTable discarding() {
    return new CellTable(false);
  }

  /** Adds a row. Its count may be {@link Network#MISSING}. */
  public void add(int source, int target, long count) {
    rows++;
    if (source == target) {
      selfLoops += count > 0 ? 1 : 0;
      selfLoopTotal += Math.max(0, count);
    } else if (keepsCells) {
      repeats += put(pair(source, target), count) ? 1 : 0;
    }
  }

  /** Moves the content of another table into this one. */
  public void absorb(CellTable other) {
    if (size == 0) {
      slots = other.slots;
      size = other.size;
      largeSums.putAll(other.largeSums);
      origin = other.origin;
    } else {
      // Cells come in the order of their hashes, and would pile up in a table that is too small.
      if (slots.length * 0.8 < size + other.size) {
        resize((size + other.size) * 3 / 2);
      }
      for (int slot = other.next(-1); slot >= 0; slot = other.next(slot)) {
        repeats += put(other.slots[slot] >>> VALUE_BITS, other.count(slot)) ? 1 : 0;
      }
    }
    rows += other.rows;
    repeats += other.repeats;
    selfLoops += other.selfLoops;
    selfLoopTotal += other.selfLoopTotal;
    other.release();
    other.heir = this;
  }

  /** The table that holds the content of this one by now. */
  public CellTable holder() {
    return heir == null ? this : heir.holder();
  }

  /** Takes out the cells of a node. */
  public void drop(int node) {
    for (int slot = next(-1); slot >= 0; slot = next(slot)) {
      if (source(slot) == node || target(slot) == node) {
        slots[slot] = 0;
        size--;
      }
    }
    resize(slots.length);
  }

  /** Frees the cells. */
  public void release() {
    slots = new long[4];
    size = 0;
    largeSums.clear();
  }

  /** The first slot with a cell after this one, or -1. Start from -1. */
  public int next(int slot) {
    for (int next = slot + 1; next < slots.length; next++) {
      if (slots[next] != 0) {
        return next;
      }
    }
    return -1;
  }

  public int source(int slot) {
    return (int) (slots[slot] >>> (VALUE_BITS + NODE_BITS));
  }

  public int target(int slot) {
    return (int) (slots[slot] >>> VALUE_BITS) & ((1 << NODE_BITS) - 1);
  }

  public long count(int slot) {
    int value = (int) slots[slot] & MISSING_VALUE;
    if (value == LARGE_VALUE) {
      return Objects.requireNonNull(largeSums.get(slots[slot] >>> VALUE_BITS));
    }
    return value == MISSING_VALUE ? Network.MISSING : value;
  }

  /** The sum in the other direction, or {@link Network#MISSING} or {@link #UNLISTED}. */
  public long reverse(int slot) {
    int other = find(((long) target(slot) << NODE_BITS) | source(slot));
    return slots[other] == 0 ? UNLISTED : count(other);
  }

  private boolean put(long pair, long count) {
    int slot = find(pair);
    boolean known = slots[slot] != 0;
    long before = known ? count(slot) : 0;
    long value = before + count;
    if (before == Network.MISSING || count == Network.MISSING) {
      value = MISSING_VALUE;
    } else if (value >= LARGE_VALUE) {
      largeSums.put(pair, value);
      value = LARGE_VALUE;
    }
    slots[slot] = (pair << VALUE_BITS) | value;
    if (!known && 5L * ++size > 4L * slots.length) {
      resize(slots.length < 1024 ? 4 * slots.length : slots.length / 2 * 3);
    }
    return known;
  }

  private int find(long pair) {
    long mixed = pair * 0x9E3779B97F4A7C15L;
    mixed = (mixed ^ (mixed >>> 32)) * 0x9E3779B97F4A7C15L;
    int slot = (int) (((mixed >>> 32) * slots.length) >>> 32);
    while (slots[slot] != 0 && slots[slot] >>> VALUE_BITS != pair) {
      slot = slot + 1 == slots.length ? 0 : slot + 1;
    }
    return slot;
  }

  private void resize(int capacity) {
    long[] old = slots;
    slots = new long[capacity];
    for (long cell : old) {
      if (cell != 0) {
        slots[find(cell >>> VALUE_BITS)] = cell;
      }
    }
  }

  private static long pair(int source, int target) {
    return ((long) source << NODE_BITS) | target;
  }
}
