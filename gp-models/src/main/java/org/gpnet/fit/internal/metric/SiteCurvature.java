package org.gpnet.fit.internal.metric;

import java.util.Arrays;
import java.util.List;
import org.gpnet.fit.internal.blocks.ParameterBlocks;
import org.gpnet.models.internal.likelihood.Effects;
import org.gpnet.models.internal.likelihood.Posterior;
import org.gpnet.models.internal.math.Vectors;
import org.gpnet.models.spi.Structure;

/**
 * The curvature of the log-likelihood at each site, averaged over some points.
 *
 * <p>The observed curvature fits real data better than the expected one, but need not be positive,
 * so each site takes as much of the expected curvature as makes it so.
 */
public final class SiteCurvature {
  private static final double LEAST_EXPECTED_SHARE = 0.03;
  private static final double RISE = 1e-6;

  private final ParameterBlocks parameters;
  private final int size;

  /** By slice, node, row and column. */
  public final double[] blocks;

  /**
   * By slice, node and two dimensions: G_it, such that α_i must rise by Σ_t δ_itᵀ G_it δ_it / 2
   * beyond its linear response when the node moves by δ, for its strength to stay the same.
   */
  public final double[] bends;

  private SiteCurvature(ParameterBlocks parameters) {
    this.parameters = parameters;
    this.size = parameters.siteSize();
    int sites = parameters.slices * parameters.nodes;
    this.blocks = new double[sites * size * size];
    this.bends = new double[sites * parameters.dimensions * parameters.dimensions];
  }

  /** Over points that scatter around the centre. */
  public static SiteCurvature of(
      ParameterBlocks parameters,
      List<double[]> points,
      double[] centre,
      EffectLikelihoods effects,
      Posterior posterior) {
    SiteCurvature curvature = new SiteCurvature(parameters);
    if (parameters.hasPositions()) {
      curvature.fromCells(points, centre, posterior.cells().skipsZeros());
    } else if (parameters.roles > 0) {
      curvature.fromSlopes(points, posterior);
      new MarginalCurvature(parameters, centre, curvature.blocks).allowFor(effects);
    }
    return curvature;
  }

  /**
   * A path that is not centred makes up for most of a change in its node's effect. Only the share
   * that is left counts in the effect's curvature, and in its ties to the positions.
   */
  public void allowForFreePaths(double[] centre, EffectLikelihoods effects) {
    int dimensions = parameters.dimensions;
    for (EffectLikelihoods.Gaussian paths : effects.paths) {
      Structure structure = paths.block().structure();
      if (structure.isCentred() || parameters.roles == 0) {
        continue;
      }
      double[] shares = MarginalCurvature.sharesLeftBy(paths, parameters.values(centre));
      int row = structure.role() == Structure.Role.TARGET ? size - 1 : dimensions;
      for (int site = 0; site < parameters.slices * parameters.nodes; site++) {
        int node = site % parameters.nodes;
        double share = structure.hasNode(node) ? shares[node - structure.firstNode()] : 1;
        for (int other = 0; other < size; other++) {
          blocks[(site * size + row) * size + other] *= share;
          blocks[(site * size + other) * size + row] *= other == row ? 1 : share;
        }
        for (int k = 0; k < dimensions * dimensions; k++) {
          bends[site * dimensions * dimensions + k] *= share;
        }
      }
    }
  }

  private void fromSlopes(List<double[]> points, Posterior posterior) {
    for (double[] point : points) {
      double[][] byRole = nodeCurvatures(point, posterior);
      for (int side = 0; side < 2; side++) {
        int role = Math.min(side, parameters.roles - 1);
        for (int node = 0; node < parameters.nodes; node++) {
          blocks[(node * size + role) * size + role] += byRole[side][node] / points.size();
        }
      }
    }
    Arrays.setAll(blocks, k -> Double.isFinite(blocks[k]) ? Math.abs(blocks[k]) : 0);
  }

  /**
   * As a source and as a target. A small rise of every log mean changes a node's slope by just
   * that.
   */
  private double[][] nodeCurvatures(double[] point, Posterior posterior) {
    double[][] curvatures = new double[2][parameters.nodes];
    for (double rise : new double[] {0, RISE}) {
      Effects slopes = posterior.slopes(point, rise, null).orElse(null);
      if (slopes == null) {
        return new double[2][parameters.nodes];
      }
      Vectors.addScaled(curvatures[0], (rise == 0 ? 1 : -1) / RISE, slopes.source);
      Vectors.addScaled(curvatures[1], (rise == 0 ? 1 : -1) / RISE, slopes.target);
    }
    return curvatures;
  }

  private void fromCells(List<double[]> points, double[] centre, boolean skipsZeros) {
    double[] expected = new double[blocks.length];
    for (double[] point : points) {
      CellPass pass = new CellPass(parameters, point, skipsZeros);
      pass.followBends(centre);
      Vectors.addScaled(blocks, 1.0 / points.size(), pass.observed);
      Vectors.addScaled(expected, 1.0 / points.size(), pass.expected);
      Vectors.addScaled(bends, 1.0 / points.size(), pass.bends);
    }
    double[] trial = new double[size * size];
    for (int at = 0; at < blocks.length; at += size * size) {
      double share = LEAST_EXPECTED_SHARE;
      // Positive with half the share, so that the pivots keep clear of zero.
      while (share < 1 && !isPositive(blend(expected, at, share / 2, trial))) {
        share = Math.min(1, 2 * share);
      }
      System.arraycopy(blend(expected, at, share, trial), 0, blocks, at, trial.length);
    }
  }

  private double[] blend(double[] expected, int at, double share, double[] into) {
    for (int k = 0; k < into.length; k++) {
      into[k] = share * expected[at + k] + (share < 1 ? (1 - share) * blocks[at + k] : 0);
    }
    return into;
  }

  /** Gaussian elimination, which spoils the matrix. */
  private boolean isPositive(double[] matrix) {
    for (int pivot = 0; pivot < size; pivot++) {
      double diagonal = matrix[pivot * size + pivot];
      if (!(diagonal > 0 && Double.isFinite(diagonal))) {
        return false;
      }
      for (int row = pivot + 1; row < size; row++) {
        for (int column = pivot + 1; column < size; column++) {
          matrix[row * size + column] -=
              matrix[row * size + pivot] * matrix[pivot * size + column] / diagonal;
        }
      }
    }
    return true;
  }
}
