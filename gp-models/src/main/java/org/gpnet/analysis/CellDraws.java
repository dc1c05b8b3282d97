package org.gpnet.analysis;

/**
 * One cell in each posterior draw or simulated future. The arrays go by chain and then by draw, and
 * belong to whoever is handed them.
 */
public final class CellDraws {
  private final int slice;
  private final int source;
  private final int target;
  private final int chains;
  private final double[] means;
  private final int[] counts;
  private final double[] logLikelihoods;

  /** With arrays that are yet to be filled. */
  CellDraws(int slice, int source, int target, int chains, int draws, boolean observed) {
    this.slice = slice;
    this.source = source;
    this.target = target;
    this.chains = chains;
    this.means = new double[draws];
    this.counts = new int[draws];
    this.logLikelihoods = new double[observed ? draws : 0];
  }

  /** The slice of the cell, from zero. Those of a forecast go on from the network's. */
  public int slice() {
    return slice;
  }

  /** Its source. */
  public int source() {
    return source;
  }

  /** Its target. */
  public int target() {
    return target;
  }

  /** The chains, which have equally many draws. The futures of a forecast count as one chain. */
  public int chains() {
    return chains;
  }

  /** The mean of its count in each draw. */
  public double[] means() {
    return means;
  }

  /** A count simulated from each draw. */
  public int[] counts() {
    return counts;
  }

  /** The log-probability of its observed count in each draw; none in a forecast. */
  public double[] logLikelihoods() {
    return logLikelihoods;
  }
}
