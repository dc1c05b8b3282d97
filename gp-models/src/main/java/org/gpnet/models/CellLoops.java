package org.gpnet.models;

import org.gpnet.models.internal.math.LoopWarmer;
import org.gpnet.models.internal.math.Loops;
import org.gpnet.models.internal.math.ScalarLoops;

/** The loops over cells, where a fit spends most of its time. */
public final class CellLoops {
  private CellLoops() {}

  /** Whether they run on Java's Vector API, which is several times as fast as plain loops. */
  public static boolean useVectorApi() {
    return !(Loops.best() instanceof ScalarLoops);
  }

  /** Has Java compile them on another thread. A short program gains by calling this first. */
  public static void compileInBackground() {
    LoopWarmer.start();
  }
}
