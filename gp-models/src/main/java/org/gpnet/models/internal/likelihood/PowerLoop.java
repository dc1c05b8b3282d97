package org.gpnet.models.internal.likelihood;

import java.util.Arrays;
import org.gpnet.distribution.internal.LogProbability;
import org.gpnet.distribution.internal.Truncation;
import org.gpnet.models.internal.families.GpDispersion;
import org.gpnet.models.internal.math.Loops;
import org.gpnet.models.internal.math.PowerLoops;

/**
 * The cell loop of {@code gp-power}: that of {@link GpLoop}, with each cell's own 1 − θ = ρ^(−1/2)
 * and λ = μ (1 − θ), where ρ = 1/4 + E and log E = ζ + κ log(1 + μ).
 */
final class PowerLoop implements CountLoop {
  private final Loops loops;
  private final PowerLoops power;
  private final double[] logs = new double[Tiles.CAPACITY];
  private final double[] excesses = new double[Tiles.CAPACITY];
  private final double[] inverseRoots = new double[Tiles.CAPACITY];
  private final double[] rates = new double[Tiles.CAPACITY];

  /** λ + θy. */
  private final double[] bases = new double[Tiles.CAPACITY];

  /** The derivatives in log E. */
  private final double[] slopes = new double[Tiles.CAPACITY];

  private final double[] truncationSlopes = new double[2];

  /** Those in ζ and in κ. */
  private final double[] sums = new double[2];

  private double zeta;
  private double kappa;

  PowerLoop(Loops loops) {
    this.loops = loops;
    this.power = loops.power();
  }

  @Override
  public double start(double[][] values) {
    zeta = values[0][0];
    kappa = values[1][0];
    Arrays.fill(sums, 0);
    return 0;
  }

  @Override
  public boolean takesRates() {
    return true;
  }

  @Override
  public double run(Tiles.Tile tile, double[] means, double[] scores, boolean withValue) {
    double[] counts = tile.counts;
    int length = counts.length;
    power.excesses(zeta, kappa, means, logs, excesses, length);
    power.rates(counts, means, excesses, inverseRoots, rates, bases, length);
    power.scores(counts, excesses, inverseRoots, rates, bases, scores, slopes, length);
    boolean truncates =
        (kappa < 0 || zeta < GpDispersion.POISSON_ZETA)
            && power.endsBefore(Truncation.LONGEST_SUPPORT, inverseRoots, rates, bases, length);
    double value = truncates ? truncate(counts, scores) : 0;
    if (withValue) {
      value += loops.weightedLogs(counts, rates, 0, 0, 1, 0, length);
      value += loops.weightedLogs(counts, bases, 0, 1, -1, 1, length);
    }
    power.chain(kappa, means, logs, slopes, scores, sums, length);
    return value;
  }

  /** Renormalises the underdispersed cells whose support ends early; −∞ if a count lies past it. */
  private double truncate(double[] counts, double[] scores) {
    double value = 0;
    for (int k = 0; k < counts.length; k++) {
      double theta = 1 - inverseRoots[k];
      if ((bases[k] <= 0 || rates[k] + theta * Truncation.LONGEST_SUPPORT <= 0) && counts[k] >= 0) {
        if (bases[k] <= 0) {
          return Double.NEGATIVE_INFINITY;
        }
        value -= LogProbability.logSum(rates[k], theta, truncationSlopes);
        scores[k] -= truncationSlopes[0];
        slopes[k] -=
            (inverseRoots[k] * truncationSlopes[1] - truncationSlopes[0])
                * (excesses[k] * inverseRoots[k] * inverseRoots[k] / 2);
      }
    }
    return value;
  }

  @Override
  public void addGradient(double scoreSum, double[][] gradient) {
    gradient[0][0] += sums[0];
    gradient[1][0] += sums[1];
  }
}
