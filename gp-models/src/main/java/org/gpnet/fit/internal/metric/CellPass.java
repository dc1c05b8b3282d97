package org.gpnet.fit.internal.metric;

import java.util.Arrays;
import org.apache.commons.statistics.distribution.DiscreteDistribution;
import org.gpnet.fit.internal.blocks.Models;
import org.gpnet.fit.internal.blocks.ParameterBlocks;
import org.gpnet.mcmc.Parallel;
import org.gpnet.models.Draw;
import org.gpnet.models.internal.ModelParts;
import org.gpnet.models.internal.families.GpLaw;
import org.gpnet.models.internal.likelihood.Effects;
import org.gpnet.models.internal.likelihood.LatentRates;
import org.gpnet.models.internal.likelihood.RateMoments;
import org.gpnet.models.internal.math.Loops;
import org.gpnet.models.spi.CountLaw;
import org.gpnet.models.spi.Distance;
import org.gpnet.network.CellVisitor;
import org.gpnet.network.Network;
import org.jspecify.annotations.Nullable;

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

  CellPass(ParameterBlocks parameters, double[] point, boolean skipsZeros) {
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
    ModelParts parts = Models.parts(parameters.model);
    int first = parts.firstSlice();
    if (skipsZeros) {
      double[][][] values = parameters.values(point);
      Effects effects = new Effects(parts);
      effects.set(parts, values, 0);
      double[] paths = parameters.space().block().of(values);
      Parallel.forEach(parameters.slices - first, k -> skipZeros(first + k, effects, paths));
    } else {
      Parallel.forEach(
          parameters.slices - first,
          k -> parts.network().forEachCell(first + k, new SlicePass(first + k, null)));
    }
    normaliseBends();
  }

  /**
   * Takes every cell for a zero, whose curvature and information are its rate, and then corrects
   * the cells that are not.
   */
  private void skipZeros(int slice, Effects effects, double[] paths) {
    Network network = parameters.model.network();
    LatentRates rates = new LatentRates(network, dimensions, slice, slice + 1, Loops.best());
    rates.load(slice, effects, ((GpLaw) draw.law()).logRateShift(), paths);
    RateMoments moments = new RateMoments(rates);
    for (int role = 0; role < moments.roles.length; role++) {
      for (int node = 0; node < parameters.nodes; node++) {
        addZeros(slice, node, role, moments);
      }
    }
    network.forEachEntry(slice, new SlicePass(slice, rates));
  }

  private void addZeros(int slice, int node, int role, RateMoments moments) {
    int site = slice * parameters.nodes + node;
    int at = site * size * size;
    int effect = dimensions + role;
    double sum = moments.roles[role].sums[node];
    weights[site] += sum;
    for (int row = 0; row < dimensions; row++) {
      for (int column = 0; column < dimensions; column++) {
        double[][][] squares = moments.squares[role];
        addToBoth(
            at + row * size + column,
            2 * (squares[row][column][node] + squares[column][row][node]));
      }
      observed[at + row * size + row] -= 2 * sum;
      bends[(site * dimensions + row) * dimensions + row] += 2 * sum;
      if (parameters.roles > 0) {
        addToBoth(at + effect * size + row, 2 * moments.roles[role].pulls[row][node]);
        addToBoth(at + row * size + effect, 2 * moments.roles[role].pulls[row][node]);
      }
    }
    if (parameters.roles > 0) {
      addToBoth(at + effect * size + effect, sum);
    }
  }

  private void addToBoth(int at, double value) {
    observed[at] += value;
    expected[at] += value;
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

    /** The rates, if the cells have been counted as zeros already. */
    private final @Nullable LatentRates zeros;

    SlicePass(int slice, @Nullable LatentRates zeros) {
      this.zeros = zeros;
      for (int node = 0; node < parameters.nodes; node++) {
        int at = parameters.position(slice, node);
        positions[node] = Arrays.copyOfRange(point, at, at + dimensions);
      }
    }

    @Override
    public void visit(int slice, int source, int target, int count) {
      score = 0;
      curvature = 0;
      information = 0;
      if (count != Network.MISSING) {
        weigh(draw.law(slice, source, target), count, draw.logMean(slice, source, target));
      }
      double counted = zeros == null ? 0 : zeros.rate(source, target);
      score += counted;
      curvature -= counted;
      information -= counted;
      if (Double.isFinite(score + curvature + information)) {
        addSide(slice, source, target, 0);
        addSide(slice, target, source, parameters.roles - 1);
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
