package org.gpnet.fit.internal.blocks;

import java.util.ArrayList;
import java.util.List;

/** Picks items that lie far apart in a list. */
public final class Thinning {
  private Thinning() {}

  /** At most so many, the last among them. */
  public static <T> List<T> evenly(List<T> items, int most) {
    int count = Math.min(most, items.size());
    List<T> picked = new ArrayList<>();
    for (long k = 1; k <= count; k++) {
      picked.add(items.get((int) (k * items.size() / count) - 1));
    }
    return picked;
  }
}
