package org.gpnet.models.internal.likelihood;

import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.gpnet.models.internal.families.NegativeBinomialLaw;
import org.gpnet.models.internal.math.Loops;
import org.gpnet.models.internal.math.RisingFactorial;

/**
 * log p = log Γ(y + φ) − log Γ(φ) + y log r − (y + φ) log(1 + r) − log y!, with the rate r = μ/φ.
 * The gamma functions do not depend on μ, so they are taken once for each distinct count.
 */
final class NegativeBinomialLoop implements CountLoop {
  private static final int SMALL_COUNTS = 4096;

  private final Loops loops;

  /** Zero, and then the distinct positive counts in rising order. */
  private final int[] distinct;

  /** For each of them the number of cells with that count or more. */
  private final double[] atLeast;

  private final double[] sums = new double[Tiles.CAPACITY];
  private NegativeBinomialLaw law = new NegativeBinomialLaw(1);
  private boolean isFirstTile;
  private double phiSlope;

  /** Each evaluation must run over just these tiles. */
  NegativeBinomialLoop(List<Tiles.Tile> tiles, Loops loops) {
    this.loops = loops;
    NavigableMap<Integer, Integer> frequencies = frequencies(tiles);
    this.distinct = new int[frequencies.size() + 1];
    this.atLeast = new double[distinct.length];
    int place = distinct.length;
    double cells = 0;
    for (Map.Entry<Integer, Integer> entry : frequencies.descendingMap().entrySet()) {
      cells += entry.getValue();
      distinct[--place] = entry.getKey();
      atLeast[place] = cells;
    }
  }

  private static NavigableMap<Integer, Integer> frequencies(List<Tiles.Tile> tiles) {
    NavigableMap<Integer, Integer> frequencies = new TreeMap<>();
    int[] small = new int[SMALL_COUNTS];
    for (Tiles.Tile tile : tiles) {
      for (double count : tile.counts) {
        if (count >= SMALL_COUNTS) {
          frequencies.merge((int) count, 1, Integer::sum);
        } else if (count > 0) {
          small[(int) count]++;
        }
      }
    }
    for (int count = 1; count < SMALL_COUNTS; count++) {
      if (small[count] > 0) {
        frequencies.put(count, small[count]);
      }
    }
    return frequencies;
  }

  @Override
  public double start(double[][] values) {
    law = new NegativeBinomialLaw(values[0][0]);
    isFirstTile = true;
    phiSlope = 0;
    return -Math.log(law.phi());
  }

  @Override
  public boolean takesRates() {
    return true;
  }

  @Override
  public double run(Tiles.Tile tile, double[] rates, double[] scores, boolean withValue) {
    double[] counts = tile.counts;
    if (!law.isValid()) {
      return Double.NEGATIVE_INFINITY;
    }
    double phi = law.phi();
    int length = counts.length;
    // Without a branch, so that the compiler can use vectors: the weight of a count of −1 is zero.
    for (int k = 0; k < length; k++) {
      double sum = 1 + rates[k];
      sums[k] = sum;
      scores[k] = Math.min(counts[k] + 1, 1) * (counts[k] - phi * rates[k]) / sum;
    }
    double logs = loops.weightedLogs(counts, sums, 0, 0, 1, 0, length);
    phiSlope -= logs;
    double value = isFirstTile ? gammas(phi, withValue) : 0;
    isFirstTile = false;
    if (withValue) {
      for (int k = 0; k < length; k++) {
        sums[k] = Math.max(rates[k] / sums[k], Double.MIN_NORMAL);
      }
      value += loops.weightedLogs(counts, sums, 0, 1, 0, 0, length) - phi * logs;
    }
    return value;
  }

  private double gammas(double phi, boolean withValue) {
    double value = 0;
    for (int k = 1; k < distinct.length; k++) {
      double from = phi + distinct[k - 1];
      int steps = distinct[k] - distinct[k - 1];
      phiSlope += atLeast[k] * RisingFactorial.logSlope(from, steps);
      value += withValue ? atLeast[k] * RisingFactorial.log(from, steps) : 0;
    }
    return value;
  }

  @Override
  public void addGradient(double scoreSum, double[][] gradient) {
    gradient[0][0] += phiSlope - scoreSum / law.phi();
  }
}
