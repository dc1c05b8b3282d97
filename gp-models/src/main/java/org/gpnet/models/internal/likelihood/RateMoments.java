package org.gpnet.models.internal.likelihood;

import org.gpnet.models.internal.gaussians.Points;
import org.gpnet.models.internal.math.Vectors;

/**
 * For each node of a slice and each role: Σ λ, Σ λ δ and Σ λ δ δᵀ over its cells, where δ leads to
 * the other node. They make up the curvature of the cells that are zero. The last comes from a
 * small move of all sources, and is good to about five digits.
 */
public final class RateMoments {
  private static final double STEP = 1e-5;

  /** One role if the network has but one, and else the sources and the targets. */
  public final Points[] roles;

  /** By role, two dimensions and node. */
  public final double[][][][] squares;

  /** Of the slice that the rates have loaded. */
  public RateMoments(LatentRates rates) {
    int dimensions = rates.sources.positions.length;
    Points[] still = {copy(rates.sources), copy(rates.targets)};
    rates.addBetween(still[0], still[1]);
    this.roles = rates.sources == rates.targets ? new Points[] {still[0]} : still;
    this.squares = new double[roles.length][dimensions][][];
    for (int k = 0; k < dimensions; k++) {
      Points[] moved = {copy(rates.sources), copy(rates.targets)};
      for (int node = 0; node < moved[0].sums.length; node++) {
        moved[0].positions[k][node] += STEP;
      }
      rates.addBetween(moved[0], moved[1]);
      for (int role = 0; role < roles.length; role++) {
        // A node that moves along k changes Σ λ δ by 2 Σ λ δ_k δ, less Σ λ along k.
        squares[role][k] = moved[role].pulls;
        for (int other = 0; other < dimensions; other++) {
          Vectors.addScaled(squares[role][k][other], -1, still[role].pulls[other]);
          Vectors.scale(squares[role][k][other], (role == 0 ? 0.5 : -0.5) / STEP);
        }
        Vectors.addScaled(squares[role][k][k], 0.5, still[role].sums);
      }
    }
  }

  private static Points copy(Points points) {
    Points copy = new Points(points.sums.length, points.positions.length);
    Vectors.copy(points.logWeights, copy.logWeights);
    for (int k = 0; k < points.positions.length; k++) {
      Vectors.copy(points.positions[k], copy.positions[k]);
    }
    return copy;
  }
}
