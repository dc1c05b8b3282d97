package org.gpnet.models.internal.math;

import java.util.Arrays;

/**
 * Runs the loops of every fit on dummy arrays, so that the JIT compiles them while the data are
 * read. Until it has, a vector loop is a hundred times slower than afterwards.
 */
public final class LoopWarmer implements Runnable {
  /** Enough for the lowered thresholds that the launcher sets for these loops. */
  private static final int CALLS = 150;

  private static final int LENGTH = 2 * Loops.LANES;

  private LoopWarmer() {}

  /** Starts on a thread of its own, which does not keep the JVM alive. */
  public static void start() {
    Thread thread = new Thread(new LoopWarmer(), "gpnet-loop-warmer");
    thread.setDaemon(true);
    thread.start();
  }

  @Override
  public void run() {
    Loops loops = Loops.best();
    FusedLoops fused = loops.fused();
    // One longer, so that the tail of the inner product is seen too.
    double[] ones = new double[LENGTH + 1];
    double[] out = new double[LENGTH + 1];
    Arrays.fill(ones, 1);
    for (int call = 0; call < CALLS; call++) {
      loops.multiply(ones, 0, ones, 0, out, 0, LENGTH);
      fused.scoreProducts(ones, 0, 0.5, ones, out, 0, ones, out, 0, LENGTH);
      loops.scatter(ones, 0, out, 0, out, 0, LENGTH);
      loops.weightedLogs(ones, ones, 0.5, 1, -1, 1, LENGTH);
      loops.addProducts(1, ones, 0, ones, 0, out, 0, LENGTH);
      int length = call % 2 == 0 ? 1 : ones.length;
      loops.dot(new double[length], new double[length]);
    }
  }
}
