package org.gpnet.fit.internal.metric;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.gpnet.fit.internal.blocks.ParameterBlocks;
import org.gpnet.models.spi.Structure;
import org.gpnet.network.Network;

/**
 * The curvature in the effects of nodes that is left when the effects of their pairs, or their own
 * paths, make up for a change as far as their priors allow: a Schur complement.
 */
final class MarginalCurvature {
  private final ParameterBlocks parameters;
  private final double[][][] values;

  /** By node and two roles. */
  private final double[] blocks;

  MarginalCurvature(ParameterBlocks parameters, double[] point, double[] blocks) {
    this.parameters = parameters;
    this.values = parameters.values(point);
    this.blocks = blocks;
  }

  /** Overwrites the blocks. */
  void allowFor(EffectLikelihoods likelihoods) {
    if (!likelihoods.pairs.isEmpty()) {
      allowForPairs(likelihoods.pairs.get(0));
    }
    for (EffectLikelihoods.Gaussian path : likelihoods.paths) {
      if (!path.block().structure().isCentred()) {
        allowForPaths(path);
      }
    }
  }

  private void allowForPairs(EffectLikelihoods.Gaussian pairs) {
    Network network = parameters.model.network();
    Structure structure = pairs.block().structure();
    double[][] left = {
      remainder(pairs, values, step -> step == 0 ? 1 : 0),
      remainder(pairs, values, step -> step == 1 ? 1 : 0)
    };
    int last = parameters.roles - 1;
    Arrays.fill(blocks, 0);
    for (int low = 0; low < parameters.nodes; low++) {
      for (int high = low + 1; high < parameters.nodes; high++) {
        for (int row = 0; network.isPair(low, high) && row < structure.length(); row++) {
          int place = row * structure.sequences() + structure.placeOfPair(low, high);
          for (int column = 0; column < structure.length(); column++) {
            // The first direction leaves the lower node and the second enters it.
            blocks[at(low, row, column)] += left[column][place];
            blocks[at(high, last - row, last - column)] += left[column][place];
          }
        }
      }
    }
  }

  private void allowForPaths(EffectLikelihoods.Gaussian paths) {
    Structure structure = paths.block().structure();
    double[] left = remainder(paths, values, step -> 1);
    int role = structure.role() == Structure.Role.TARGET ? parameters.roles - 1 : 0;
    for (int sequence = 0; sequence < structure.sequences(); sequence++) {
      int node = structure.firstNode() + sequence;
      double sum = 0;
      for (int k = sequence; k < left.length; k += structure.sequences()) {
        sum += left[k];
      }
      double scale = Math.sqrt(Math.max(sum, 0) / Math.max(blocks[at(node, role, role)], 1e-100));
      for (int other = 0; scale < 1 && other < parameters.roles; other++) {
        blocks[at(node, role, other)] *= scale;
        blocks[at(node, other, role)] *= scale;
      }
    }
  }

  /** For each path, the share of the curvature in its node's effect that it leaves. */
  static double[] sharesLeftBy(EffectLikelihoods.Gaussian paths, double[][][] values) {
    double[] left = remainder(paths, values, step -> 1);
    double[] shares = new double[paths.block().width()];
    double[] whole = new double[shares.length];
    for (int k = 0; k < left.length; k++) {
      shares[k % shares.length] += left[k];
      whole[k % shares.length] += paths.weights()[k];
    }
    Arrays.setAll(shares, k -> Math.max(0, shares[k]) / whole[k]);
    return shares;
  }

  /** (W − W B⁻¹ W) v for each sequence, as W B⁻¹ Q v, in which nothing cancels. */
  private static double[] remainder(
      EffectLikelihoods.Gaussian gaussian, double[][][] values, IntToDoubleFunction direction) {
    Structure structure = gaussian.block().structure();
    Tridiagonal prior = Tridiagonal.of(gaussian.block().prior(values), structure.length());
    double[] vector = new double[structure.length()];
    Arrays.setAll(vector, direction);
    double[] shifts = new double[structure.size()];
    Arrays.setAll(shifts, k -> prior.times(vector, k / structure.sequences()));
    GaussianTransport transport = new GaussianTransport(gaussian.weights(), structure.sequences());
    transport.factor(prior);
    double[] left = transport.mean(shifts);
    Arrays.setAll(left, k -> left[k] * gaussian.weights()[k]);
    return left;
  }

  private int at(int node, int role, int otherRole) {
    return (node * parameters.roles + role) * parameters.roles + otherRole;
  }
}
