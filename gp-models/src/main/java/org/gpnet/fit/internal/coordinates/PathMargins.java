package org.gpnet.fit.internal.coordinates;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.DecompositionSolver;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.gpnet.fit.internal.blocks.Models;
import org.gpnet.fit.internal.blocks.ParameterBlocks;
import org.gpnet.fit.internal.metric.EffectLikelihoods;
import org.gpnet.models.internal.Layout;
import org.gpnet.models.internal.Transforms;
import org.gpnet.models.internal.math.Vectors;
import org.gpnet.models.spi.CarryoverTerm;
import org.gpnet.models.spi.Structure;
import org.jspecify.annotations.Nullable;

/**
 * The margins of the table y of a {@link CentredPathsChart}. With the residuals w y − r, m_t is
 * their weighted mean in a slice, and n_i that of a node once m is taken off. The likelihood is to
 * see y − m − n, which the data decide well even where most nodes are silent.
 */
final class PathMargins {
  final double[] sliceWeights;
  final double[] sliceSums;
  final double[] nodeSums;
  final double[] sliceResiduals;

  private final int nodes;
  private final int slices;
  private final double[] weights;
  private final double[] shifts;
  private final double[] nodeWeights;
  private final double[] sliceMeans;
  private final double[] nodeMeans;

  /** How often an effect enters the log mean of a cell when it is the same for all nodes. */
  private final int ends;

  private final Layout.@Nullable Block ofNodes;
  private final Layout.@Nullable Block ofSlices;
  private final boolean nodesTakeLevel;
  private final double[] coordinates;
  private @Nullable DecompositionSolver backfitting;

  PathMargins(ParameterBlocks parameters, EffectLikelihoods.Gaussian gaussian) {
    Structure structure = gaussian.block().structure();
    this.nodes = structure.sequences();
    this.slices = structure.length();
    this.weights = gaussian.weights();
    this.shifts = gaussian.shifts();
    this.ends = structure.role() == Structure.Role.BOTH ? 2 : 1;
    this.sliceWeights = new double[slices];
    this.nodeWeights = new double[nodes];
    for (int k = 0; k < weights.length; k++) {
      sliceWeights[k / nodes] += weights[k];
      nodeWeights[k % nodes] += weights[k];
    }
    this.sliceSums = new double[slices];
    this.sliceResiduals = new double[slices];
    this.sliceMeans = new double[slices];
    this.nodeSums = new double[nodes];
    this.nodeMeans = new double[nodes];
    this.ofNodes = parameters.effectsOfNodes(structure.role()).orElse(null);
    // The level of a slice also scales what is carried over, so then it cannot stand in for paths.
    List<Layout.Block> levels = parameters.layout.effectsOf(Structure.Index.SLICE);
    boolean carries = Models.parts(parameters.model).indexOf(CarryoverTerm.class) >= 0;
    this.ofSlices = levels.isEmpty() || carries ? null : levels.get(0);
    this.nodesTakeLevel = ofSlices == null || ofSlices.sumsToZero();
    this.coordinates = new double[parameters.layout.dimension()];
  }

  void measure(double[] y) {
    Arrays.fill(nodeSums, 0);
    Arrays.fill(nodeMeans, 0);
    for (int slice = 0, at = 0; slice < slices; slice++, at += nodes) {
      double sum = 0;
      double residual = 0;
      for (int k = at; k < at + nodes; k++) {
        sum += y[k];
        residual += weights[k] * y[k] - shifts[k];
      }
      double mean = residual / sliceWeights[slice];
      for (int node = 0, k = at; node < nodes; node++, k++) {
        nodeSums[node] += y[k];
        nodeMeans[node] += weights[k] * (y[k] - mean) - shifts[k];
      }
      sliceSums[slice] = sum;
      sliceResiduals[slice] = residual;
      sliceMeans[slice] = mean;
    }
    for (int node = 0; node < nodes; node++) {
      nodeMeans[node] /= nodeWeights[node];
    }
  }

  /** Σ W_i n_i²/2, the negative log density of n. */
  double nodeEnergy() {
    double energy = 0;
    for (int node = 0; node < nodes; node++) {
      energy += nodeWeights[node] * nodeMeans[node] * nodeMeans[node] / 2;
    }
    return energy;
  }

  /** Adds to the effects of nodes and slices what y − m − n has beyond the centred table. */
  void handOver(double sign, double[] point) {
    double meanOfNodes = Vectors.sum(nodeMeans) / nodes;
    double grandMean = Vectors.sum(sliceSums) / weights.length;
    double[] bySlice = new double[slices];
    for (int slice = 0; slice < slices; slice++) {
      bySlice[slice] = ends * (sliceSums[slice] / nodes - sliceMeans[slice] - meanOfNodes);
    }
    double level = nodesTakeLevel ? Vectors.sum(bySlice) / (ends * slices) : 0;
    double[] byNode = new double[nodes];
    for (int node = 0; node < nodes; node++) {
      byNode[node] = nodeSums[node] / slices - grandMean - nodeMeans[node] + meanOfNodes + level;
    }
    if (ofNodes != null) {
      addTo(ofNodes, sign, byNode, point);
    }
    if (ofSlices != null) {
      int first = ofSlices.structure().firstSlice();
      addTo(ofSlices, sign, Arrays.copyOfRange(bySlice, first, slices), point);
    }
  }

  private void addTo(Layout.Block block, double sign, double[] change, double[] point) {
    Transforms.toPoint(block, change, coordinates);
    for (int k = block.offset(); k < block.offset() + block.size(); k++) {
      point[k] += sign * coordinates[k];
    }
  }

  /**
   * Adds the slopes in y that come through {@link #handOver} and {@link #nodeEnergy}, and through
   * the residuals and the sums of the slices, whose own slopes are given.
   */
  void pullBack(double[] gradient, double[] residualSlopes, double[] sumSlopes, double[] slopes) {
    double[] byNode = new double[nodes];
    double[] bySlice = new double[slices];
    if (ofNodes != null) {
      Transforms.toValues(ofNodes, gradient, byNode);
    }
    if (ofSlices != null) {
      double[] own = new double[ofSlices.parameter().size()];
      Transforms.toValues(ofSlices, gradient, own);
      Vectors.addInto(bySlice, ofSlices.structure().firstSlice(), own);
    }
    double nodeTotal = Vectors.sum(byNode);
    for (int slice = 0; slice < slices; slice++) {
      bySlice[slice] = ends * bySlice[slice] + (nodesTakeLevel ? nodeTotal / slices : 0);
    }
    double meanSlope = (nodeTotal - Vectors.sum(bySlice)) / nodes;
    double[] perWeight = new double[nodes];
    for (int node = 0; node < nodes; node++) {
      perWeight[node] = (meanSlope - byNode[node]) / nodeWeights[node] - nodeMeans[node];
      byNode[node] /= slices;
    }
    for (int slice = 0, at = 0; slice < slices; slice++, at += nodes) {
      double ofMean = -bySlice[slice];
      for (int node = 0; node < nodes; node++) {
        ofMean -= weights[at + node] * perWeight[node];
      }
      double ofResidual = residualSlopes[slice] + ofMean / sliceWeights[slice];
      double ofSum = sumSlopes[slice] + bySlice[slice] / nodes - nodeTotal / weights.length;
      for (int node = 0, k = at; node < nodes; node++, k++) {
        slopes[k] += weights[k] * (ofResidual + perWeight[node]) + ofSum + byNode[node];
      }
    }
  }

  /** What to add to each node's row for n to lie so many sds from zero, with Σ W_i n_i = 0. */
  double[] nodeShiftsTo(double[] normals) {
    double[] change = new double[nodes];
    Arrays.setAll(change, node -> normals[node] / Math.sqrt(nodeWeights[node]));
    double mean = Vectors.dot(change, nodeWeights) / Vectors.sum(nodeWeights);
    Arrays.setAll(change, node -> change[node] - mean - nodeMeans[node]);
    // A shift of the rows also moves m, which takes some of it back.
    double[] moved = new double[slices];
    for (int k = 0; k < weights.length; k++) {
      moved[k / nodes] += weights[k] * change[k % nodes] / sliceWeights[k / nodes];
    }
    double[] bySlice = backfitting().solve(new ArrayRealVector(moved, false)).toArray();
    for (int k = 0; k < weights.length; k++) {
      change[k % nodes] += weights[k] * bySlice[k / nodes] / nodeWeights[k % nodes];
    }
    return change;
  }

  /** I less the weighted mean over slices and then over nodes, with its one zero filled in. */
  private DecompositionSolver backfitting() {
    if (backfitting == null) {
      double total = Vectors.sum(sliceWeights);
      double[][] matrix = new double[slices][slices];
      for (int row = 0; row < slices; row++) {
        for (int column = 0; column < slices; column++) {
          double sum = 0;
          for (int node = 0; node < nodes; node++) {
            sum += weights[row * nodes + node] * weights[column * nodes + node] / nodeWeights[node];
          }
          matrix[row][column] =
              (row == column ? 1 : 0) - sum / sliceWeights[row] + sliceWeights[column] / total;
        }
      }
      backfitting = new LUDecomposition(MatrixUtils.createRealMatrix(matrix), 0).getSolver();
    }
    return backfitting;
  }
}
