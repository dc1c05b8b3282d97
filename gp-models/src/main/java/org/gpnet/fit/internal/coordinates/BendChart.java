package org.gpnet.fit.internal.coordinates;

import java.util.Arrays;
import org.gpnet.fit.internal.blocks.ParameterBlocks;
import org.gpnet.mcmc.Chart;
import org.gpnet.models.internal.math.Loops;

/**
 * Straightens the curve along which α_i makes up for a node's moving away from the others: α_i =
 * z_i + Σ_t δ_itᵀ G_it δ_it / 2, with δ the way from the centre. Its Jacobian is one.
 */
final class BendChart implements Chart {
  private final ParameterBlocks parameters;
  private final double[] centre;
  private final Loops loops = Loops.best();

  /** The coordinates of one slice. */
  private final int width;

  /** The diagonals of the block-diagonal G, from 1 − d to d − 1, each by its row's coordinate. */
  private final double[][] diagonals;

  /** δ, with a margin of d zeros before it; G δ; and a value for each coordinate of a slice. */
  private final double[] offsets;

  private final double[] slopes;
  private final double[] rises;

  BendChart(ParameterBlocks parameters, double[] centre, double[] bends) {
    int size = parameters.dimensions;
    this.parameters = parameters;
    this.centre = centre;
    this.width = parameters.nodes * size;
    this.slopes = new double[Loops.padded(parameters.slices * width) + Loops.LANES];
    this.offsets = new double[slopes.length + 2 * size];
    this.rises = new double[Loops.padded(width)];
    this.diagonals = new double[2 * size - 1][slopes.length];
    for (int k = 0; k < bends.length; k++) {
      int coordinate = k / size;
      diagonals[k % size - coordinate % size + size - 1][coordinate] = bends[k];
    }
  }

  @Override
  public double forward(double[] point) {
    raise(point, 0.5);
    return 0;
  }

  @Override
  public void inverse(double[] point) {
    raise(point, -0.5);
  }

  @Override
  public void pullBack(double[] gradient) {
    Arrays.fill(rises, 0);
    for (int role = 0; role < parameters.roles; role++) {
      int[] effects = parameters.nodeCoordinates[parameters.effectRow(role)];
      for (int node = 0; node < effects.length; node++) {
        for (int k = 0; effects[node] >= 0 && k < parameters.dimensions; k++) {
          rises[node * parameters.dimensions + k] += gradient[effects[node]];
        }
      }
    }
    for (int at = 0; at < parameters.slices * width; at += width) {
      for (int k = 0; k < width; k++) {
        gradient[parameters.positions + at + k] += rises[k] * slopes[at + k];
      }
    }
  }

  private void raise(double[] point, double factor) {
    int size = parameters.dimensions;
    for (int k = 0; k < parameters.slices * width; k++) {
      offsets[size + k] = point[parameters.positions + k] - centre[parameters.positions + k];
    }
    Arrays.fill(slopes, 0);
    for (int diagonal = 0; diagonal < diagonals.length; diagonal++) {
      loops.addProducts(1, diagonals[diagonal], 0, offsets, diagonal + 1, slopes, 0, slopes.length);
    }
    Arrays.fill(rises, 0);
    for (int at = 0; at < parameters.slices * width; at += width) {
      loops.addProducts(factor, slopes, at, offsets, size + at, rises, 0, rises.length);
    }
    for (int role = 0; role < parameters.roles; role++) {
      int[] effects = parameters.nodeCoordinates[parameters.effectRow(role)];
      for (int node = 0; node < effects.length; node++) {
        for (int k = 0; effects[node] >= 0 && k < size; k++) {
          point[effects[node]] += rises[node * size + k];
        }
      }
    }
  }
}
