package org.gpnet.analysis;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.apache.commons.statistics.distribution.DiscreteDistribution;
import org.gpnet.models.Draw;
import org.gpnet.models.Model;
import org.gpnet.models.internal.math.Vectors;
import org.gpnet.network.Network;

/**
 * Each node's strength in each slice, with the exposure that it is to be set against and the
 * dispersion that the model gives it. It looks only at the entries, so it covers any network whole.
 */
final class NodeRates {
  private static final int ENTRIES_OF_A_DISPERSION = 20_000;

  /** At most this share of the nodes is left out of a slice's level, if they are far off. */
  private static final double TRIMMED = 0.1;

  private static final double FAR = 3;

  /** By node and slice. */
  final double[][] strengths;

  /** By node and slice: the weight of the partners that were observed, times the slice's level. */
  final double[][] exposures;

  /** By node: the variance of a strength over its mean. */
  final double[] dispersions;

  /** By slice: the sum of the counts, and the weight of the observed cells. */
  final double[] totals;

  final double[] totalExposures;
  final double totalDispersion;

  /** By slice: the activity that the nodes share, which a few of them cannot move. */
  final double[] levels;

  /** Where the model overstates how pairs vary over time, their own dispersion stands in. */
  NodeRates(Model model, List<Draw> draws, Optional<NetOfLevel> overTime) {
    Network network = model.network();
    int nodes = network.nodeCount();
    double[][] sums = new double[nodes][network.sliceCount()];
    network.forEachEntry(
        (slice, source, target, count) -> {
          sums[source][slice] += Math.max(0, count);
          sums[target][slice] += Math.max(0, count);
        });
    this.strengths = sums;
    double[] weights = weights(network, sums);
    this.exposures = partners(network, weights);
    this.dispersions = new double[nodes];
    if (overTime.isPresent()) {
      this.totalDispersion = Math.max(1, overTime.get().dispersion());
      Arrays.fill(dispersions, totalDispersion);
    } else {
      this.totalDispersion = disperse(model, draws, dispersions);
    }
    this.totals = new double[network.sliceCount()];
    this.totalExposures = new double[totals.length];
    this.levels = new double[totals.length];
    for (int slice = 0; slice < totals.length; slice++) {
      for (int node = 0; node < nodes; node++) {
        totals[slice] += strengths[node][slice] / 2;
        totalExposures[slice] += weights[node] * exposures[node][slice] / 2;
      }
      levels[slice] = totals[slice] > 0 ? level(slice, weights) : 0;
      for (int node = 0; node < nodes; node++) {
        exposures[node][slice] *= levels[slice];
      }
    }
  }

  /** The mean strength of each node while it is present. */
  private static double[] weights(Network network, double[][] strengths) {
    double[] weights = new double[strengths.length];
    for (int node = 0; node < weights.length; node++) {
      int present = 0;
      for (int slice = 0; slice < network.sliceCount(); slice++) {
        present += network.isPresent(slice, node) ? 1 : 0;
        weights[node] += strengths[node][slice];
      }
      weights[node] /= Math.max(1, present);
    }
    return weights;
  }

  private static double[][] partners(Network network, double[] weights) {
    double[][] partners = new double[weights.length][network.sliceCount()];
    for (int slice = 0; slice < network.sliceCount(); slice++) {
      double[] ofKind = new double[2];
      for (int node = 0; node < weights.length; node++) {
        ofKind[network.isSource(node) ? 0 : 1] +=
            network.isPresent(slice, node) ? weights[node] : 0;
      }
      for (int node = 0; node < weights.length; node++) {
        if (network.isPresent(slice, node)) {
          partners[node][slice] =
              network.isTwoMode()
                  ? ofKind[network.isSource(node) ? 1 : 0]
                  : ofKind[0] - weights[node];
        }
      }
    }
    double share = network.isDirected() ? 0.5 : 1;
    network.forEachEntry(
        (slice, source, target, count) -> {
          if (count == Network.MISSING) {
            partners[source][slice] -= share * weights[target];
            partners[target][slice] -= share * weights[source];
          }
        });
    double rounding = 1e-9 * Vectors.max(weights);
    for (double[] row : partners) {
      for (int slice = 0; slice < row.length; slice++) {
        row[slice] = row[slice] > rounding ? row[slice] : 0;
      }
    }
    return partners;
  }

  /**
   * Σ variance / Σ mean over a node's cells is the mean of the cells' own ratios, weighted by their
   * means. The counts stand in for those weights, which leaves out the zeros. Gives that of all
   * cells.
   */
  private static double disperse(Model model, List<Draw> draws, double[] dispersions) {
    Network network = model.network();
    long entries = 0;
    for (int slice = 0; slice < network.sliceCount(); slice++) {
      entries += network.entryCount(slice);
    }
    long stride = 1 + entries / ENTRIES_OF_A_DISPERSION;
    long[] seen = {0};
    double[] weights = new double[dispersions.length];
    network.forEachEntry(
        (slice, source, target, count) -> {
          if (count > 0 && slice >= model.firstSlice() && seen[0]++ % stride == 0) {
            Draw draw = draws.get((int) (seen[0] / stride % draws.size()));
            DiscreteDistribution law = Laws.of(draw, slice, source, target);
            double ratio = law.getVariance() / law.getMean();
            for (int node : Double.isFinite(ratio) ? new int[] {source, target} : new int[0]) {
              dispersions[node] += count * ratio;
              weights[node] += count;
            }
          }
        });
    double all = Moments.mean(weights) > 0 ? Moments.mean(dispersions) / Moments.mean(weights) : 1;
    for (int node = 0; node < weights.length; node++) {
      dispersions[node] = weights[node] > 0 ? dispersions[node] / weights[node] : all;
    }
    return all;
  }

  private double level(int slice, double[] weights) {
    double plain = totals[slice] / totalExposures[slice];
    double[] offsets = new double[weights.length];
    for (int node = 0; node < weights.length; node++) {
      double expected = plain * weights[node] * exposures[node][slice];
      if (expected > 0) {
        offsets[node] =
            Math.abs(strengths[node][slice] - expected) / Math.sqrt(dispersions[node] * expected);
      }
    }
    double limit = Math.max(FAR, Moments.quantile(offsets, 1 - TRIMMED));
    double counts = 0;
    double exposure = 0;
    for (int node = 0; node < weights.length; node++) {
      if (offsets[node] <= limit) {
        counts += strengths[node][slice];
        exposure += weights[node] * exposures[node][slice];
      }
    }
    // Where the few hold most of the counts, they are the level.
    return counts > totals[slice] ? counts / exposure : plain;
  }
}
