package org.gpnet.analysis;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntToLongFunction;
import org.apache.commons.rng.UniformRandomProvider;
import org.gpnet.mcmc.Streams;
import org.gpnet.models.internal.math.Vectors;
import org.gpnet.network.Network;

/**
 * The cells on which all models of a comparison are scored: the positive ones, then the zeros. Of a
 * large network each kind is a random sample, whose cells stand for several.
 */
final class ScoredCells {
  final Cells cells = new Cells();
  final long population;

  /** For the two kinds: where their cells begin and end, and how many each stands for. */
  private final int[] bounds = new int[3];

  private final double[] weights = new double[2];

  /** By cell, the number of its pair, whichever the direction, and that of its slice. */
  private final int[] pairs;

  private final int[] slices;
  private final int pairCount;
  private final int sliceCount;

  ScoredCells(Network network, int firstSlice, int most) {
    this.population = Cells.observed(network, firstSlice);
    long positive = 0;
    for (int slice = firstSlice; slice < network.sliceCount(); slice++) {
      positive += network.entryCount(slice) - network.missingCount(slice);
    }
    long zeros = population - positive;
    bounds[1] = (int) Math.min(positive, most - Math.min(zeros, most / 3));
    bounds[2] = (int) Math.min(population, most);
    UniformRandomProvider random = Streams.of(0).next();
    network.forEachEntry(
        cells.selection(firstSlice, count -> count > 0, positive, bounds[1], random));
    cells.addSample(network, firstSlice, count -> count == 0, zeros, bounds[2] - bounds[1], random);
    weights[0] = (double) positive / Math.max(1, bounds[1]);
    weights[1] = (double) zeros / Math.max(1, bounds[2] - bounds[1]);
    this.pairs = new int[cells.size()];
    this.slices = new int[cells.size()];
    long nodes = network.nodeCount();
    this.pairCount =
        number(
            cell ->
                nodes * Math.min(cells.source(cell), cells.target(cell))
                    + Math.max(cells.source(cell), cells.target(cell)),
            pairs);
    this.sliceCount = number(cells::slice, slices);
  }

  /** The slices that have a scored cell. */
  int sliceCount() {
    return sliceCount;
  }

  double weight(int cell) {
    return weights[cell < bounds[1] ? 0 : 1];
  }

  /** The sum over the population. */
  double total(double[] values) {
    double sum = 0;
    for (int cell = 0; cell < values.length; cell++) {
      sum += weight(cell) * values[cell];
    }
    return sum;
  }

  /** A standard error and its degrees of freedom. */
  record Uncertainty(double standardError, double freedom) {}

  /**
   * That of the sum, where the cells of a pair and those of a slice may go together: the two-way
   * clustered variance of Cameron, Gelbach and Miller (2011). Neither way is let lower it.
   */
  Uncertainty uncertainty(double[] values) {
    double independent = Math.pow(independentError(values), 2);
    double ofPairs = Math.max(0, variance(values, pairs, pairCount) - independent);
    double ofSlices = Math.max(0, variance(values, slices, sliceCount) - independent);
    double variance = independent + ofPairs + ofSlices;
    // Satterthwaite's rule. Only the slices are few.
    return new Uncertainty(
        Math.sqrt(variance),
        ofSlices > 0
            ? (sliceCount - 1) * Math.pow(variance / ofSlices, 2)
            : Double.POSITIVE_INFINITY);
  }

  private double variance(double[] values, int[] clusters, int count) {
    double mean = total(values) / (double) population;
    double[] sums = new double[count];
    for (int cell = 0; cell < values.length; cell++) {
      sums[clusters[cell]] += weight(cell) * (values[cell] - mean);
    }
    return count < 2 ? 0 : Vectors.dot(sums, sums) * count / (count - 1);
  }

  /** Numbers the distinct keys of the cells from zero, and gives how many there are. */
  private static int number(IntToLongFunction key, int[] numbers) {
    Map<Long, Integer> seen = new HashMap<>();
    for (int cell = 0; cell < numbers.length; cell++) {
      numbers[cell] = seen.computeIfAbsent(key.applyAsLong(cell), first -> seen.size());
    }
    return seen.size();
  }

  /**
   * That of the sum if the cells were independent, with the error of sampling them if they were
   * sampled.
   */
  double independentError(double[] values) {
    double mean = total(values) / (double) population;
    double squares = 0;
    for (int cell = 0; cell < values.length; cell++) {
      squares += weight(cell) * (values[cell] - mean) * (values[cell] - mean);
    }
    double variance = squares * (double) population / (double) (population - 1);
    for (int kind = 0; kind < 2; kind++) {
      if (weights[kind] > 1) {
        double[] own = Arrays.copyOfRange(values, bounds[kind], bounds[kind + 1]);
        variance += weights[kind] * (weights[kind] - 1) * own.length * Moments.variance(own);
      }
    }
    return Math.sqrt(variance);
  }
}
