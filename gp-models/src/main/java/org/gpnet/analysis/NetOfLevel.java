package org.gpnet.analysis;

import java.util.Arrays;
import org.gpnet.network.Network;

/**
 * Dispersion and persistence of the pairs once the common level of each slice is taken out: from
 * the Pearson residuals of the table of pairs by slices.
 */
final class NetOfLevel implements PairSeries.Visitor {
  private static final double AMPLE = 10;

  private final double[] levels;
  private final double[] residuals;
  private double squares;
  private double products;
  private double expectedProducts;
  private double totals;
  private long freedom;
  private long pairs;

  NetOfLevel(Network network) {
    levels = new double[network.sliceCount()];
    residuals = new double[levels.length];
    Arrays.setAll(
        levels,
        slice ->
            (double) network.total(slice)
                / (double) (network.cellCount(slice) - network.missingCount(slice)));
  }

  @Override
  public void visit(int source, int target, double[] series) {
    double total = 0;
    double exposure = 0;
    int count = 0;
    for (int slice = 0; slice < series.length; slice++) {
      if (counts(series, slice)) {
        total += series[slice];
        exposure += levels[slice];
        count++;
      }
    }
    if (total == 0 || count < 2) {
      return;
    }
    double own = 0;
    double neighbours = 0;
    for (int slice = 0; slice < series.length; slice++) {
      double expected = total * levels[slice] / exposure;
      residuals[slice] =
          counts(series, slice) ? (series[slice] - expected) / Math.sqrt(expected) : 0;
      own += residuals[slice] * residuals[slice];
      if (slice > 0 && counts(series, slice) && counts(series, slice - 1)) {
        products += residuals[slice] * residuals[slice - 1];
        neighbours += Math.sqrt(levels[slice] * levels[slice - 1]) / exposure;
      }
    }
    squares += own;
    totals += total;
    // Residuals from a fitted mean correlate negatively even if the counts are independent.
    expectedProducts -= neighbours * own / (count - 1);
    freedom += count - 1;
    pairs++;
  }

  private boolean counts(double[] series, int slice) {
    return !Double.isNaN(series[slice]) && levels[slice] > 0;
  }

  /** The degrees of freedom, less those of the levels. */
  double freedom() {
    return pairs < 2 ? 0 : (double) freedom * (1 - 1.0 / (double) pairs);
  }

  double dispersion() {
    return freedom() > 0 ? squares / freedom() : Double.NaN;
  }

  /** A pair cannot show a dispersion above its total, so small totals make the figure too low. */
  boolean isReliable() {
    return totals / (double) pairs > AMPLE * dispersion();
  }

  double persistence() {
    return freedom > pairs ? (products - expectedProducts) / squares : Double.NaN;
  }
}
