package org.gpnet.fit.internal.metric;

import org.gpnet.fit.internal.blocks.ParameterBlocks;
import org.gpnet.models.internal.math.Envelope;

/** Each node's precision matrix given all others: its sites' curvature H, and its priors. */
public final class NodePrecision {
  private final ParameterBlocks parameters;
  private final double[] blocks;
  private final double startPrecision;

  public NodePrecision(ParameterBlocks parameters, double[] blocks, double[] centre) {
    this.startPrecision = parameters.startPrecision(centre);
    this.parameters = parameters;
    this.blocks = blocks;
  }

  /** H + Q, factored, where Q is the precision of a walk whose steps have this precision. */
  public Envelope withSteps(double stepPrecision) {
    int dimensions = parameters.dimensions;
    int[] first = new int[parameters.nodeCoordinates.length];
    for (int row = 0; row < parameters.effectRow(0); row++) {
      first[row] = Math.max(0, row - dimensions);
    }
    // Rounding can spoil a matrix whose sites differ by many orders of magnitude.
    for (double ridge = 1e-12; ridge < 1e12; ridge *= 1e3) {
      Envelope matrix = new Envelope(first, parameters.nodes);
      for (int node = 0; node < parameters.nodes; node++) {
        addSites(matrix, node, ridge);
        addPriors(matrix, node, stepPrecision);
      }
      if (matrix.factor()) {
        return matrix;
      }
    }
    throw new IllegalStateException("the curvature of the posterior is not finite");
  }

  /** One entry of the curvature in a site's position, without the steps' prior. */
  public double stiffness(int slice, int node, int row, int column) {
    int size = parameters.siteSize();
    double start = slice == 0 && row == column ? startPrecision : 0;
    return blocks[((slice * parameters.nodes + node) * size + row) * size + column] + start;
  }

  /** The mean curvature of one site's position over its dimensions, without the steps' prior. */
  public double stiffness(int slice, int node) {
    double trace = 0;
    for (int k = 0; k < parameters.dimensions; k++) {
      trace += stiffness(slice, node, k, k);
    }
    return trace / parameters.dimensions;
  }

  /** One coordinate of the point about which a slice turns most easily. */
  public double pivot(double[] point, int slice, int dimension) {
    double sum = 0;
    double total = Double.MIN_NORMAL;
    for (int node = 0; node < parameters.nodes; node++) {
      sum += stiffness(slice, node) * point[parameters.position(slice, node) + dimension];
      total += stiffness(slice, node);
    }
    return parameters.space().symmetry().translation() ? sum / total : 0;
  }

  private void addSites(Envelope matrix, int node, double ridge) {
    int size = parameters.siteSize();
    for (int slice = 0; slice < parameters.slices; slice++) {
      int at = (slice * parameters.nodes + node) * size * size;
      for (int a = 0; a < size; a++) {
        for (int b = 0; b <= a; b++) {
          int row = row(slice, a);
          int column = row(slice, b);
          if (parameters.nodeCoordinates[row][node] >= 0
              && parameters.nodeCoordinates[column][node] >= 0) {
            matrix.at(row, column)[node] += blocks[at + a * size + b] * (a == b ? 1 + ridge : 1);
          }
        }
      }
    }
  }

  private void addPriors(Envelope matrix, int node, double stepPrecision) {
    int dimensions = parameters.dimensions;
    for (int row = 0; row < parameters.nodeCoordinates.length; row++) {
      if (row >= parameters.effectRow(0)) {
        matrix.at(row, row)[node] += parameters.effectPrecision;
      } else if (row < dimensions) {
        matrix.at(row, row)[node] += startPrecision;
      } else {
        matrix.at(row, row)[node] += stepPrecision;
        matrix.at(row - dimensions, row - dimensions)[node] += stepPrecision;
        matrix.at(row, row - dimensions)[node] -= stepPrecision;
      }
    }
  }

  private int row(int slice, int ofSite) {
    return ofSite < parameters.dimensions
        ? slice * parameters.dimensions + ofSite
        : parameters.effectRow(ofSite - parameters.dimensions);
  }
}
