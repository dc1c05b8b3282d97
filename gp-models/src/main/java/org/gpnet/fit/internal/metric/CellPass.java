package org.gpnet.fit.internal.metric;

import java.util.Arrays;
import org.apache.commons.statistics.distribution.DiscreteDistribution;
import org.gpnet.fit.internal.blocks.ParameterBlocks;
import org.gpnet.mcmc.Parallel;
import org.gpnet.models.Draw;
import org.gpnet.models.internal.families.GpLaw;
import org.gpnet.models.spi.CountLaw;
import org.gpnet.models.spi.Distance;
import org.gpnet.network.CellVisitor;
import org.gpnet.network.Network;

/** One pass over the cells at one point, for the arrays of {@link SiteCurvature}. */
final class CellPass {
  /** Wide enough to round off the tip of a cone, where two nodes meet in a Euclidean space. */
  private static final double STEP = 0.1;

  final double[] observed;
  final double[] expected;
  final double[] bends;

  private final ParameterBlocks parameters;
  private final double[] point;
  private final Draw draw;
  private final Distance distance;
  private final int dimensions;
  private final int size;
  private final double[] weights;

  CellPass(ParameterBlocks parameters, double[] point) {
    this.parameters = parameters;
    this.point = point;
    this.draw = parameters.model.at(point);
    this.distance = parameters.space().distance();
    this.dimensions = parameters.dimensions;
    this.size = parameters.siteSize();
    int sites = parameters.slices * parameters.nodes;
    this.observed = new double[sites * size * size];
    this.expected = new double[observed.length];
    this.bends = new double[sites * dimensions * dimensions];
    this.weights = new double[sites];
    int first = parameters.model.firstSlice();
    Parallel.forEach(
        parameters.slices - first,
        k -> parameters.model.network().forEachCell(first + k, new SlicePass(first + k)));
    normaliseBends();
  }

  /** Restates the curvature in the coordinates of a {@link BendChart} about the centre. */
  void followBends(double[] centre) {
    for (int node = 0; node < parameters.nodes; node++) {
      double[] rise = new double[dimensions];
      for (int slice = 0; slice < parameters.slices; slice++) {
        int at = parameters.position(slice, node);
        int bend = (slice * parameters.nodes + node) * dimensions * dimensions;
        for (int k = 0; k < dimensions * dimensions; k++) {
          int column = k % dimensions;
          rise[k / dimensions] += bends[bend + k] * (point[at + column] - centre[at + column]);
        }
      }
      for (int slice = 0; slice < parameters.slices; slice++) {
        shear(observed, (slice * parameters.nodes + node) * size * size, rise);
        shear(expected, (slice * parameters.nodes + node) * size * size, rise);
      }
    }
  }

  private void shear(double[] blocks, int at, double[] rise) {
    for (int effect = dimensions; effect < size; effect++) {
      for (int k = 0; k < dimensions; k++) {
        for (int other = 0; other < size; other++) {
          blocks[at + k * size + other] += rise[k] * blocks[at + effect * size + other];
        }
        for (int other = 0; other < size; other++) {
          blocks[at + other * size + k] += rise[k] * blocks[at + other * size + effect];
        }
      }
    }
  }

  private void normaliseBends() {
    int square = dimensions * dimensions;
    double[] totals = new double[parameters.nodes];
    for (int site = 0; site < weights.length; site++) {
      totals[site % parameters.nodes] += weights[site];
    }
    for (int k = 0; k < bends.length; k++) {
      double total = totals[k / square % parameters.nodes];
      bends[k] = parameters.roles == 0 ? 0 : bends[k] / (total + parameters.effectPrecision);
    }
  }

  private final class SlicePass implements CellVisitor {
    private final double[][] positions = new double[parameters.nodes][];
    private final double[] slope = new double[dimensions];
    private final double[] movedSlope = new double[dimensions];
    private double score;
    private double curvature;
    private double information;

    SlicePass(int slice) {
      for (int node = 0; node < parameters.nodes; node++) {
        int at = parameters.position(slice, node);
        positions[node] = Arrays.copyOfRange(point, at, at + dimensions);
      }
    }

    @Override
    public void visit(int slice, int source, int target, int count) {
      if (count != Network.MISSING) {
        weigh(draw.law(slice, source, target), count, draw.logMean(slice, source, target));
        if (Double.isFinite(score + curvature + information)) {
          addSide(slice, source, target, 0);
          addSide(slice, target, source, parameters.roles - 1);
        }
      }
    }

    private void weigh(CountLaw law, int count, double logMean) {
      score = law.score(count, logMean);
      if (law instanceof GpLaw gp) {
        double rate = Math.exp(logMean + gp.logRateShift());
        double theta = gp.theta();
        curvature = gp.curvature(count, rate);
        information = rate * (1 - (theta > 0 ? rate * theta / (rate + 2 * theta) : theta));
      } else {
        curvature = (score - law.score(count, logMean + 1e-3)) / 1e-3;
        DiscreteDistribution counts = law.distribution(logMean);
        information = counts.getMean() * counts.getMean() / counts.getVariance();
      }
    }

    private void addSide(int slice, int node, int other, int role) {
      int site = slice * parameters.nodes + node;
      int at = site * size * size;
      double[] x = positions[node];
      distance.gradient(x, positions[other], slope);
      for (int row = 0; row < dimensions; row++) {
        double kept = x[row];
        x[row] += STEP;
        distance.gradient(x, positions[other], movedSlope);
        x[row] = kept;
        for (int column = 0; column < dimensions; column++) {
          double half = (movedSlope[column] - slope[column]) * (0.5 / STEP);
          add(at + row * size + column, slope[row] * slope[column]);
          observed[at + row * size + column] += score * half;
          observed[at + column * size + row] += score * half;
          bends[(site * dimensions + row) * dimensions + column] += information * half;
          bends[(site * dimensions + column) * dimensions + row] += information * half;
        }
      }
      weights[site] += information;
      if (parameters.roles > 0) {
        int effect = dimensions + role;
        add(at + effect * size + effect, 1);
        for (int k = 0; k < dimensions; k++) {
          add(at + effect * size + k, -slope[k]);
          add(at + k * size + effect, -slope[k]);
        }
      }
    }

    private void add(int at, double product) {
      observed[at] += curvature * product;
      expected[at] += information * product;
    }
  }
}
