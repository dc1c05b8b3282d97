package org.gpnet.fit;

/**
 * The split R-hat and a batch-means ESS of many quantities, from running sums. They cost a few
 * operations a draw, so they can screen every position for those that deserve the full diagnostics.
 * Each chain may be fed by a thread of its own.
 */
final class QuickDiagnostics {
  private static final int BATCHES_PER_HALF = 10;

  private final int batch;
  private final int half;

  /**
   * By half of a chain and quantity: the sums of the values, of their squares, and of the squared
   * sums of batches.
   */
  private final double[][] sums;

  private final double[][] squares;
  private final double[][] batchSquares;

  /** By chain and quantity: the sum of the batch that is being filled. */
  private final double[][] open;

  QuickDiagnostics(int quantities, int chains, int draws) {
    this.batch = Math.max(1, draws / 2 / BATCHES_PER_HALF);
    this.half = draws / 2 / batch * batch;
    this.sums = new double[2 * chains][quantities];
    this.squares = new double[2 * chains][quantities];
    this.batchSquares = new double[2 * chains][quantities];
    this.open = new double[chains][quantities];
  }

  /** The draws of a chain must come in their order. */
  void add(int chain, int draw, double[] values) {
    if (draw >= 2 * half) {
      return;
    }
    int part = 2 * chain + draw / half;
    for (int k = 0; k < values.length; k++) {
      open[chain][k] += values[k];
      squares[part][k] += values[k] * values[k];
    }
    for (int k = 0; (draw + 1) % batch == 0 && k < values.length; k++) {
      sums[part][k] += open[chain][k];
      batchSquares[part][k] += open[chain][k] * open[chain][k];
      open[chain][k] = 0;
    }
  }

  /** As {@link Convergence#shortfall}; zero for a constant, or with too few draws to tell. */
  double shortfall(int quantity) {
    int parts = sums.length;
    double total = (double) parts * half;
    double mean = 0;
    for (double[] part : sums) {
      mean += part[quantity] / total;
    }
    double within = 0;
    double between = 0;
    double ofBatches = -total * batch * mean * mean;
    for (int part = 0; part < parts; part++) {
      double own = sums[part][quantity] / half;
      within += (squares[part][quantity] / half - own * own) / parts;
      between += (own - mean) * (own - mean) / (parts - 1);
      ofBatches += batchSquares[part][quantity];
    }
    double rhat = Math.sqrt((within + between) / (within * half / (half - 1)));
    double shortfall =
        Convergence.shortfall(total * (total - batch) * (within + between) / ofBatches, rhat);
    return Double.isNaN(shortfall) ? 0 : shortfall;
  }
}
