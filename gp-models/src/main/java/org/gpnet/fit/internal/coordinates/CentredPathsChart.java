package org.gpnet.fit.internal.coordinates;

import java.util.Arrays;
import org.apache.commons.rng.UniformRandomProvider;
import org.gpnet.fit.internal.blocks.ParameterBlocks;
import org.gpnet.fit.internal.metric.EffectLikelihoods;
import org.gpnet.fit.internal.metric.GaussianTransport;
import org.gpnet.fit.internal.metric.Tridiagonal;
import org.gpnet.mcmc.Streams;
import org.gpnet.models.internal.Layout;
import org.gpnet.models.internal.Transforms;
import org.gpnet.models.internal.math.Vectors;

/**
 * The {@link GaussianTransport} of paths that sum to zero over nodes and over slices, by parameter
 * expansion (Liu and Wu 1999). The sampler moves a whole table y, whose nodes are independent. The
 * model gets y less its plain row and column means, and {@link PathMargins} hands the difference
 * from the weighted means to the effects of nodes and of slices.
 *
 * <p>The means of y are then auxiliary coordinates. They get the law that the Gaussian gives them,
 * which integrates to one whatever the model's values are, so those keep their posterior.
 */
final class CentredPathsChart implements Gauge {
  private final Layout.Block block;
  private final int auxiliary;
  private final int nodes;
  private final int slices;
  private final double[] weights;
  private final double[] shifts;
  private final EffectsPrecision precision;
  private final GaussianTransport transport;
  private final PathMargins margins;

  /** Of a shift of all nodes alike, whose precision is N times this one's. */
  private final GaussianTransport common;

  /** By slice: the Gaussian's pull against such a shift. */
  private final double[] pull;

  private final double[] table;
  private final double[] unused;
  private Tridiagonal prior;

  CentredPathsChart(
      ParameterBlocks parameters, EffectLikelihoods.Gaussian gaussian, int auxiliary) {
    this.block = gaussian.block();
    this.auxiliary = auxiliary;
    this.nodes = block.structure().sequences();
    this.slices = block.structure().length();
    this.weights = gaussian.weights();
    this.shifts = gaussian.shifts();
    this.precision = new EffectsPrecision(parameters.layout, block);
    this.transport = new GaussianTransport(weights, nodes);
    this.margins = new PathMargins(parameters, gaussian);
    double[] meanWeights = margins.sliceWeights.clone();
    Vectors.scale(meanWeights, 1.0 / nodes);
    this.common = new GaussianTransport(meanWeights, 1);
    this.pull = new double[slices];
    this.table = new double[weights.length];
    this.unused = new double[weights.length];
    this.prior = new Tridiagonal(slices);
  }

  @Override
  public double forward(double[] point) {
    prior = precision.at(point);
    read(point);
    double value = transport.factor(prior);
    transport.forward(shifts, table);
    measure(transport.values);
    value -= common.factor(prior);
    common.forward(pull, new double[slices]);
    writeTable(transport.values, point);
    margins.handOver(1, point);
    return value - Vectors.dot(pull, common.values) / (2 * nodes) - margins.nodeEnergy();
  }

  @Override
  public void pullBack(double[] gradient) {
    Tridiagonal priorSlopes = new Tridiagonal(slices);
    double[] slopes = pull.clone();
    double[] pullSlopes = new double[slices];
    Vectors.scale(slopes, -0.5 / nodes);
    common.pullBack(slopes, -1, pullSlopes, priorSlopes);
    Vectors.addScaled(pullSlopes, -0.5 / nodes, common.values);
    priorSlopes.addSlopesOfForm(pullSlopes, margins.sliceSums);
    Arrays.setAll(slopes, slice -> prior.times(pullSlopes, slice));
    Transforms.toValues(block, gradient, table);
    margins.pullBack(gradient, pullSlopes, slopes, table);
    transport.pullBack(table, 1, unused, priorSlopes);
    write(gradient);
    precision.pullBack(priorSlopes, gradient);
  }

  @Override
  public void inverse(double[] point) {
    Transforms.toValues(block, point, table);
    double[] bySlice = Arrays.copyOfRange(point, auxiliary + nodes, auxiliary + nodes + slices);
    bySlice[slices - 1] = 0;
    bySlice[slices - 1] = -Vectors.sum(bySlice);
    add(Arrays.copyOfRange(point, auxiliary, auxiliary + nodes), bySlice);
    margins.measure(table);
    margins.handOver(-1, point);
    transport.factor(precision.at(point));
    transport.inverse(shifts, table);
    write(point);
  }

  @Override
  public void redraw(double[] point, UniformRandomProvider random) {
    double[] ofNodes = new double[nodes];
    double[] ofSlices = new double[slices];
    Streams.fillGaussian(random, ofNodes);
    Streams.fillGaussian(random, ofSlices);
    placeMeans(point, ofNodes, ofSlices);
  }

  @Override
  public void complete(double[] point) {
    placeMeans(point, new double[nodes], new double[slices]);
  }

  /** Sets the auxiliary coordinates so many sds from their conditional means. */
  private void placeMeans(double[] point, double[] ofNodes, double[] ofSlices) {
    prior = precision.at(point);
    Transforms.toValues(block, point, table);
    margins.measure(table);
    add(margins.nodeShiftsTo(ofNodes), new double[slices]);
    measure(table);
    Vectors.scale(pull, -1.0 / nodes);
    Vectors.scale(ofSlices, 1 / Math.sqrt(nodes));
    common.factor(prior);
    common.forward(pull, ofSlices);
    add(new double[nodes], common.values);
    margins.measure(table);
    writeTable(table, point);
  }

  private void measure(double[] y) {
    margins.measure(y);
    for (int slice = 0; slice < slices; slice++) {
      pull[slice] = margins.sliceResiduals[slice] + prior.times(margins.sliceSums, slice);
    }
  }

  /** Writes the table that was measured last as the model's coordinates, and its plain means. */
  private void writeTable(double[] y, double[] point) {
    Transforms.toPoint(block, y, point);
    double mean = Vectors.sum(margins.sliceSums) / y.length;
    for (int node = 0; node < nodes; node++) {
      point[auxiliary + node] = margins.nodeSums[node] / slices;
    }
    for (int slice = 0; slice < slices - 1; slice++) {
      point[auxiliary + nodes + slice] = margins.sliceSums[slice] / nodes - mean;
    }
  }

  private void add(double[] byNode, double[] bySlice) {
    Arrays.setAll(table, k -> table[k] + byNode[k % nodes] + bySlice[k / nodes]);
  }

  /** The sampler's table lies in the block's coordinates and the auxiliary ones. */
  private void read(double[] vector) {
    System.arraycopy(vector, block.offset(), table, 0, block.size());
    System.arraycopy(vector, auxiliary, table, block.size(), table.length - block.size());
  }

  private void write(double[] vector) {
    System.arraycopy(table, 0, vector, block.offset(), block.size());
    System.arraycopy(table, block.size(), vector, auxiliary, table.length - block.size());
  }
}
