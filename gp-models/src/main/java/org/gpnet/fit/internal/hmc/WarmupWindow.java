package org.gpnet.fit.internal.hmc;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.gpnet.mcmc.Adaptation;
import org.gpnet.models.internal.math.Vectors;

/** One chain in one window of warm-up: its steps, and what it sees. */
final class WarmupWindow implements Adaptation.Step {

  /**
   * Near the end of the support the step is not tuned below this share of what suits a Gaussian.
   */
  private static final double ROUGH_STEP = 0.4;

  final HmcChain chain;

  /** Points from the last three quarters of the window. */
  final List<double[]> draws = new ArrayList<>();

  /** The log-likelihood and the watched coordinates in each of those iterations. */
  private final List<double[]> trace = new ArrayList<>();

  private final int iterations;
  private final int thin;
  private final int[] watched;
  private final double targetAcceptance;
  private final UniformRandomProvider random;
  private final double roughStep;
  private int iteration;
  private double lost;

  WarmupWindow(
      HmcChain chain,
      int iterations,
      int thin,
      int[] watched,
      double targetAcceptance,
      UniformRandomProvider random) {
    this.chain = chain;
    this.iterations = iterations;
    this.thin = thin;
    this.watched = watched;
    this.targetAcceptance = targetAcceptance;
    this.random = random;
    this.roughStep = ROUGH_STEP * Math.pow(chain.state().length, -0.25);
  }

  @Override
  public double take(double stepSize) {
    chain.setStepSize(stepSize);
    double acceptance = chain.step(random).acceptance();
    // Underdispersion puts zeros and jumps in the density, which no step is short enough for.
    boolean isRough =
        acceptance < targetAcceptance && stepSize < roughStep && chain.isNearUnderdispersion();
    lost += isRough ? 1 - acceptance : 0;
    if (iteration >= iterations / 4) {
      note();
    }
    iteration++;
    return isRough ? targetAcceptance : acceptance;
  }

  private void note() {
    double[] point = chain.point();
    if (iteration % thin == 0) {
      draws.add(point);
    }
    double[] row = new double[watched.length + 1];
    for (int k = 0; k < watched.length; k++) {
      row[k] = point[watched[k]];
    }
    row[watched.length] = chain.logLikelihood().orElseThrow();
    trace.add(row);
  }

  /** The share of the trajectories lost to the zeros and jumps of an underdispersed likelihood. */
  double lostShare() {
    return lost / Math.max(1, iterations);
  }

  /**
   * The greatest correlation between successive draws of anything watched, less two of its standard
   * errors. Chains that stand apart count as correlated.
   */
  static double slowestCorrelation(List<WarmupWindow> chains) {
    List<double[]> rows = new ArrayList<>();
    chains.forEach(chain -> rows.addAll(chain.trace));
    int jumps = rows.size() - chains.size();
    if (jumps < 40) {
      return 0;
    }
    double[] mean = Vectors.mean(rows);
    double slowest = 0;
    for (int k = 0; k < mean.length; k++) {
      double variance = 0;
      for (double[] row : rows) {
        variance += (row[k] - mean[k]) * (row[k] - mean[k]) / rows.size();
      }
      double squaredJump = 0;
      for (WarmupWindow chain : chains) {
        for (int row = 1; row < chain.trace.size(); row++) {
          double jump = chain.trace.get(row)[k] - chain.trace.get(row - 1)[k];
          squaredJump += jump * jump / jumps;
        }
      }
      double correlation = variance > 0 ? 1 - squaredJump / (2 * variance) : 0;
      slowest =
          Math.max(
              slowest,
              correlation - 2 * Math.sqrt((1 - Math.min(1, correlation * correlation)) / jumps));
    }
    return slowest;
  }
}
