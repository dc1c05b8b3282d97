package org.gpnet.fit.internal.coordinates;

import org.apache.commons.rng.UniformRandomProvider;
import org.gpnet.fit.internal.blocks.ParameterBlocks;
import org.gpnet.fit.internal.metric.NodePrecision;
import org.gpnet.mcmc.Streams;
import org.gpnet.models.internal.math.Procrustes;
import org.gpnet.models.internal.math.Vectors;

/**
 * A penalty κ (d − tr R)/2 on the Procrustes rotation R from the positions to the centre's. Turning
 * all positions turns R alike, so the penalty has the same integral over every orbit.
 */
final class RotationGauge implements Gauge {
  private final ParameterBlocks parameters;
  private final int dimensions;
  private final Procrustes procrustes;

  /** By dimension and site: the centre's positions times their stiffness, summing to zero. */
  private final double[][] anchors;

  private final double strength;
  private final double[][] cross;
  private final double[][] rotation;

  RotationGauge(ParameterBlocks parameters, double[] centre, NodePrecision precision) {
    this.parameters = parameters;
    this.dimensions = parameters.dimensions;
    this.procrustes = new Procrustes(dimensions, true);
    this.anchors = new double[dimensions][parameters.slices * parameters.nodes];
    double[][] arms = Vectors.zerosLike(anchors);
    this.cross = new double[dimensions][dimensions];
    this.rotation = new double[dimensions][dimensions];

    for (int slice = 0; slice < parameters.slices; slice++) {
      for (int k = 0; k < dimensions; k++) {
        double middle = precision.pivot(centre, slice, k);
        for (int node = 0; node < parameters.nodes; node++) {
          double arm = centre[parameters.position(slice, node) + k] - middle;
          anchors[k][slice * parameters.nodes + node] = precision.stiffness(slice, node) * arm;
          arms[k][slice * parameters.nodes + node] = arm;
        }
      }
    }
    double least = Double.POSITIVE_INFINITY;
    for (int a = 0; a < dimensions; a++) {
      for (int b = a + 1; b < dimensions; b++) {
        least = Math.min(least, stiffnessOfTurn(precision, arms, a, b));
      }
    }
    this.strength = least / 2;
  }

  /** What the nodes' own curvature expects of a turn in one plane. */
  private double stiffnessOfTurn(NodePrecision precision, double[][] arms, int a, int b) {
    double sum = 0;
    for (int site = 0; site < arms[a].length; site++) {
      int slice = site / parameters.nodes;
      int node = site % parameters.nodes;
      sum += precision.stiffness(slice, node, a, a) * arms[b][site] * arms[b][site];
      sum += precision.stiffness(slice, node, b, b) * arms[a][site] * arms[a][site];
      sum -= 2 * precision.stiffness(slice, node, a, b) * arms[a][site] * arms[b][site];
    }
    return sum;
  }

  @Override
  public double forward(double[] point) {
    for (int row = 0; row < dimensions; row++) {
      double[] anchor = anchors[row];
      for (int column = 0; column < dimensions; column++) {
        double sum = 0;
        int at = parameters.positions + column;
        for (int site = 0; site < anchor.length; site++, at += dimensions) {
          sum += anchor[site] * point[at];
        }
        cross[row][column] = sum;
      }
    }
    procrustes.solve(cross, rotation);
    return logWeight(rotation);
  }

  @Override
  public void pullBack(double[] gradient) {
    procrustes.traceGradient(cross);
    for (int row = 0; row < dimensions; row++) {
      double[] anchor = anchors[row];
      for (int column = 0; column < dimensions; column++) {
        double slope = strength / 2 * cross[row][column];
        int at = parameters.positions + column;
        for (int site = 0; site < anchor.length; site++, at += dimensions) {
          gradient[at] += slope * anchor[site];
        }
      }
    }
  }

  @Override
  public void redraw(double[] point, UniformRandomProvider random) {
    forward(point);
    Procrustes.apply(rotation, point, parameters.positions, parameters.positionsEnd());
    Procrustes.apply(drawRotation(random), point, parameters.positions, parameters.positionsEnd());
  }

  /** By a Metropolis walk over turns in one plane, long enough to forget its start. */
  private double[][] drawRotation(UniformRandomProvider random) {
    double[][] drawn = new double[dimensions][dimensions];
    for (int k = 0; k < dimensions; k++) {
      drawn[k][k] = 1;
    }
    for (int step = 0; step < 50 * dimensions * dimensions; step++) {
      int a = random.nextInt(dimensions);
      int b = (a + 1 + random.nextInt(dimensions - 1)) % dimensions;
      double angle = 2 * Streams.gaussian(random) / Math.sqrt(1 + strength);
      double before = logWeight(drawn);
      Procrustes.turn(drawn[a], drawn[b], Math.cos(angle), Math.sin(angle));
      if (random.nextDouble() >= Math.exp(logWeight(drawn) - before)) {
        Procrustes.turn(drawn[a], drawn[b], Math.cos(angle), -Math.sin(angle));
      }
    }
    return drawn;
  }

  private double logWeight(double[][] matrix) {
    double trace = 0;
    for (int k = 0; k < dimensions; k++) {
      trace += matrix[k][k];
    }
    return strength * (trace - dimensions) / 2;
  }
}
