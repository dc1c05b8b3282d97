package org.gpnet.models.internal.likelihood;

import java.util.Objects;
import org.gpnet.distribution.internal.Truncation;
import org.gpnet.models.internal.families.GpDispersion;
import org.gpnet.models.internal.families.GpLaw;
import org.gpnet.models.internal.math.Loops;

/** log p = log λ + (y − 1) log(λ + θy) − λ − θy − log y!, less the log of the truncated sum. */
final class GpLoop implements CountLoop {
  private final GpDispersion dispersion;
  private final Loops loops;
  private final double rateWeight;
  private final double[] truncationSlopes = new double[2];
  private GpLaw law = new GpLaw(1);
  private double thetaSlope;
  private boolean withLogRates = true;

  /** With a weight of zero the loop leaves −λ and the truncation to the caller. */
  GpLoop(GpDispersion dispersion, Loops loops, double rateWeight) {
    this.dispersion = dispersion;
    this.loops = loops;
    this.rateWeight = rateWeight;
  }

  @Override
  public double start(double[][] values) {
    law = dispersion.law(values);
    thetaSlope = 0;
    return law.logRateShift();
  }

  @Override
  public boolean leaveOutLogRates() {
    withLogRates = false;
    return true;
  }

  @Override
  public boolean takesRates() {
    return true;
  }

  @Override
  public double run(Tiles.Tile tile, double[] rates, double[] scores, boolean withValue) {
    return run(tile.counts, tile.total, rates, scores, withValue);
  }

  /** Over any counts, with this total. */
  double run(double[] counts, double total, double[] rates, double[] scores, boolean withValue) {
    double theta = law.theta();
    if (!law.isValid() || (theta < 0 && isPastWall(counts, rates, theta))) {
      return Double.NEGATIVE_INFINITY;
    }
    int length = counts.length;
    thetaSlope += loops.scores(counts, rates, theta, rateWeight, scores, length) - total;
    double value = withValue ? value(counts, total, rates) : 0;
    if (theta < 0 && rateWeight > 0) {
      double negligible = truncatedBelow();
      for (int k = 0; k < length; k++) {
        if (rates[k] < negligible && counts[k] >= 0) {
          value += truncate(rates[k]);
          scores[k] += truncationScore();
        }
      }
    }
    return value;
  }

  /** Whether no cell is truncated, so that {@link #runProducts} may serve. */
  boolean isUntruncated() {
    return law.isValid() && law.theta() >= 0;
  }

  double theta() {
    return law.theta();
  }

  /** For cells that another loop has scored. */
  void addThetaSlope(double slope) {
    thetaSlope += slope;
  }

  /** Fills the tile, runs it and pulls its scores back, if its rates are products over sites. */
  double runProducts(Tiles.Tile tile, TileMeans terms, double[] rates, boolean withValue) {
    thetaSlope += terms.scoreProducts(tile, law.theta()) - tile.total;
    if (!withValue) {
      return 0;
    }
    terms.fill(tile, rates);
    return value(tile.counts, tile.total, rates);
  }

  /** Without the truncation. */
  private double value(double[] counts, double total, double[] rates) {
    double theta = law.theta();
    if (theta == 0 && withLogRates) {
      return loops.weightedLogs(counts, rates, 0, 1, 0, rateWeight, counts.length);
    }
    return (withLogRates ? loops.weightedLogs(counts, rates, 0, 0, 1, 0, counts.length) : 0)
        + loops.weightedLogs(counts, rates, theta, 1, -1, rateWeight, counts.length)
        - theta * total;
  }

  /** The rate under which a cell needs {@link #truncate}; zero unless θ is negative. */
  double truncatedBelow() {
    Truncation truncation = law.truncation();
    return truncation == null ? 0 : truncation.negligibleAbove();
  }

  /** What the truncation adds to the log-probability of a cell. */
  double truncate(double rate) {
    double logSum = Objects.requireNonNull(law.truncation()).logSum(rate, truncationSlopes);
    thetaSlope -= truncationSlopes[1];
    return -logSum;
  }

  /** What the last {@link #truncate} adds to the cell's score. */
  double truncationScore() {
    return -truncationSlopes[0];
  }

  @Override
  public void addGradient(double scoreSum, double[][] gradient) {
    if (dispersion.isFree()) {
      double rho = law.rho();
      gradient[0][0] += (thetaSlope / Math.sqrt(rho) - scoreSum) * (rho - 0.25) / (2 * rho);
    }
  }

  private static boolean isPastWall(double[] counts, double[] rates, double theta) {
    for (int k = 0; k < counts.length; k++) {
      if (rates[k] + theta * counts[k] <= 0 && counts[k] > 0) {
        return true;
      }
    }
    return false;
  }
}
