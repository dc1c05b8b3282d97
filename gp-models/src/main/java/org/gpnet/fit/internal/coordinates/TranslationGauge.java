package org.gpnet.fit.internal.coordinates;

import java.util.Arrays;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.rng.UniformRandomProvider;
import org.gpnet.fit.internal.blocks.ParameterBlocks;
import org.gpnet.fit.internal.metric.BlockCholesky;
import org.gpnet.fit.internal.metric.NodePrecision;
import org.gpnet.mcmc.Streams;
import org.gpnet.models.internal.math.Envelope;
import org.gpnet.models.internal.math.Loops;
import org.gpnet.models.internal.math.Vectors;

/**
 * The path of the centroid is independent of the rest, in prior and posterior, and far wider than
 * any node's. This takes its prior out, and puts in a Gaussian on a weighted mean offset from the
 * centre that is as narrow as the nodes' own curvature expects.
 */
final class TranslationGauge implements Gauge {
  private static final double STEP = 1e-6;

  private final ParameterBlocks parameters;
  private final int size;
  private final double centreStepPrecision;

  /** By slice and row: the weights of the slice's coordinates. Over the nodes they sum to I. */
  private final double[][][] weights;

  private final double[][] centreOffsets;

  /** By slice, row and column: the sum of the nodes' curvatures. */
  private final double[][][] stiffness;

  /** By dimension and slice: the centroid, the weighted offset, and the slope in each. */
  private final double[][] centroids;

  private final double[][] offsets;
  private final double[][] centroidSlopes;
  private final double[][] offsetSlopes;
  private final double[] positions;
  private double varianceSlope;

  /**
   * The prior precision of the first positions, and the slopes in the coordinates that it depends
   * on.
   */
  private double startPrecision;

  private final double[] startSlopes;

  TranslationGauge(ParameterBlocks parameters, double[] centre, NodePrecision precision) {
    this.parameters = parameters;
    this.size = parameters.dimensions;
    this.startPrecision = parameters.startPrecision(centre);
    this.startSlopes = new double[parameters.startCoordinates.length];
    this.centreStepPrecision = parameters.stepPrecision(centre);
    this.weights = new double[parameters.slices][size][parameters.nodes * size];
    this.stiffness = new double[parameters.slices][size][size];
    this.centroids = new double[size][parameters.slices];
    this.offsets = Vectors.zerosLike(centroids);
    this.centreOffsets = Vectors.zerosLike(centroids);
    this.centroidSlopes = Vectors.zerosLike(centroids);
    this.offsetSlopes = Vectors.zerosLike(centroids);
    this.positions = new double[parameters.nodes * size];
    for (int slice = 0; slice < parameters.slices; slice++) {
      weigh(slice, precision);
    }
    measure(centre);
    Arrays.setAll(centreOffsets, k -> offsets[k].clone());
  }

  /** Node i weighs (Σ_j H_j)⁻¹ H_i, where each H has the precision of a step added. */
  private void weigh(int slice, NodePrecision precision) {
    double[][] own = new double[size][parameters.nodes * size];
    double[][] total = new double[size][size];
    for (int row = 0; row < size; row++) {
      for (int k = 0; k < own[row].length; k++) {
        int column = k % size;
        double entry = precision.stiffness(slice, k / size, row, column);
        stiffness[slice][row][column] += entry;
        own[row][k] = entry + (row == column && parameters.slices > 1 ? centreStepPrecision : 0);
        total[row][column] += own[row][k];
      }
    }
    weights[slice] =
        new LUDecomposition(MatrixUtils.createRealMatrix(total), 0)
            .getSolver()
            .solve(new Array2DRowRealMatrix(own, false))
            .getData();
  }

  @Override
  public double forward(double[] point) {
    measure(point);
    double logVariance =
        parameters.variance < 0 ? -Math.log(centreStepPrecision) : point[parameters.variance];
    double freedSteps = size * (parameters.slices - 1) / 2.0;
    double value = freedSteps * logVariance + followStart(point);
    varianceSlope = freedSteps;
    for (int k = 0; k < size; k++) {
      double steps =
          stepEnergy(centroids[k], parameters.nodes * Math.exp(-logVariance), centroidSlopes[k]);
      double start = parameters.nodes * startPrecision * centroids[k][0];
      centroidSlopes[k][0] += start;
      varianceSlope -= steps;
      value += steps + start * centroids[k][0] / 2;
      value -= stepEnergy(offsets[k], parameters.nodes * centreStepPrecision, offsetSlopes[k]);
      for (int slice = 0; slice < parameters.slices; slice++) {
        for (int column = 0; column < size; column++) {
          double pull = stiffness[slice][k][column] * offsets[column][slice];
          offsetSlopes[k][slice] += pull;
          value -= pull * offsets[k][slice] / 2;
        }
      }
    }
    return value;
  }

  /** Takes out the constant of the first centroid's prior, if its precision is learnt. */
  private double followStart(double[] point) {
    if (startSlopes.length == 0) {
      return 0;
    }
    startPrecision = parameters.startPrecision(point);
    double logSlope = 0;
    for (double[] centroid : centroids) {
      logSlope += (parameters.nodes * startPrecision * centroid[0] * centroid[0] - 1) / 2;
    }
    for (int k = 0; k < startSlopes.length; k++) {
      double[] moved = point.clone();
      moved[parameters.startCoordinates[k]] += STEP;
      startSlopes[k] =
          logSlope * Math.log(parameters.startPrecision(moved) / startPrecision) / STEP;
    }
    return -size * Math.log(startPrecision) / 2;
  }

  @Override
  public void pullBack(double[] gradient) {
    for (int k = 0; k < startSlopes.length; k++) {
      gradient[parameters.startCoordinates[k]] += startSlopes[k];
    }
    for (int slice = 0; slice < parameters.slices; slice++) {
      System.arraycopy(gradient, parameters.position(slice, 0), positions, 0, positions.length);
      for (int k = 0; k < size; k++) {
        Vectors.addScaled(positions, -offsetSlopes[k][slice], weights[slice][k]);
        double common = centroidSlopes[k][slice] / parameters.nodes;
        for (int at = k; at < positions.length; at += size) {
          positions[at] += common;
        }
      }
      System.arraycopy(positions, 0, gradient, parameters.position(slice, 0), positions.length);
    }
    if (parameters.variance >= 0) {
      gradient[parameters.variance] += varianceSlope;
    }
  }

  @Override
  public void redraw(double[] point, UniformRandomProvider random) {
    double[] wanted = new double[parameters.slices * size];
    Streams.fillGaussian(random, wanted);
    BlockCholesky factor = offsetPrecision();
    factor.colour(wanted, factor.newWork());
    measure(point);
    for (int at = parameters.positions; at < parameters.positionsEnd(); at++) {
      int slice = (at - parameters.positions) / positions.length;
      int k = (at - parameters.positions) % size;
      point[at] += wanted[slice * size + k] - offsets[k][slice];
    }
  }

  private BlockCholesky offsetPrecision() {
    int[] first = new int[parameters.slices * size];
    Arrays.setAll(first, row -> Math.max(0, row - size));
    Envelope precision = new Envelope(first, 1);
    double link = parameters.nodes * centreStepPrecision;
    int[][] places = new int[first.length][1];
    for (int row = 0; row < first.length; row++) {
      places[row][0] = row;
      for (int column = row - row % size; column <= row; column++) {
        double[][] block = stiffness[row / size];
        precision.at(row, column)[0] +=
            (block[row % size][column % size] + block[column % size][row % size]) / 2;
      }
      if (row >= size) {
        precision.at(row, row)[0] += link;
        precision.at(row - size, row - size)[0] += link;
        precision.at(row, row - size)[0] -= link;
      }
    }
    precision.factor();
    return new BlockCholesky(precision, places);
  }

  private void measure(double[] point) {
    for (int slice = 0; slice < parameters.slices; slice++) {
      System.arraycopy(point, parameters.position(slice, 0), positions, 0, positions.length);
      for (int k = 0; k < size; k++) {
        double sum = 0;
        for (int at = k; at < positions.length; at += size) {
          sum += positions[at];
        }
        centroids[k][slice] = sum / parameters.nodes;
        offsets[k][slice] =
            Loops.best().dot(weights[slice][k], positions) - centreOffsets[k][slice];
      }
    }
  }

  /** precision × Σ step²/2, and its gradient. */
  private static double stepEnergy(double[] path, double precision, double[] slopes) {
    double energy = 0;
    slopes[0] = 0;
    for (int slice = 1; slice < path.length; slice++) {
      double step = path[slice] - path[slice - 1];
      energy += precision * step * step / 2;
      slopes[slice] = precision * step;
      slopes[slice - 1] -= precision * step;
    }
    return energy;
  }
}
