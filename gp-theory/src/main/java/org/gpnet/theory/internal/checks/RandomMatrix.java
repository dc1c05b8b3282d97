package org.gpnet.theory.internal.checks;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.GuideTableDiscreteSampler;
import org.apache.commons.statistics.distribution.DiscreteDistribution;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.gpnet.distribution.GeneralizedPoisson;
import org.gpnet.theory.Ensemble;
import org.gpnet.theory.Spectra;
import org.gpnet.theory.internal.Lanczos;
import org.gpnet.theory.internal.Matrices;
import org.gpnet.theory.internal.Vectors;
import org.nd4j.linalg.api.ndarray.INDArray;

/** A symmetric matrix Y of independent counts with a zero diagonal, and the spectrum of Λ = EY. */
final class RandomMatrix implements AutoCloseable {
  private static final double FINE = 1e-8;

  /** The error of an eigenvalue is about the square of its residual. */
  private static final double COARSE = 2e-2;

  /** Nodes fall into so many kinds, so that many cells can share a sampler. */
  private static final int KINDS = 16;

  private static final int LONGEST_TABLE = 2000;

  /** The spectral radius and the centralities of one Y, and the operator norm of Y − Λ. */
  static final class Sample {
    final double radius;
    final double[] centrality;
    final double noiseNorm;

    private Sample(Lanczos spectrum, double noiseNorm) {
      this.radius = spectrum.radius();
      this.centrality = spectrum.leadingVector();
      this.noiseNorm = noiseNorm;
    }
  }

  final int size;
  final double radius;
  final double[] centrality;
  private final double theta;
  private final INDArray expected;
  private final double[] expectedEntries;
  private final double[] variances;
  private final DiscreteDistribution.Sampler[] cells;

  /** From the mean of each cell before any truncation. Only the lower triangle is read. */
  RandomMatrix(
      double[][] means,
      double theta,
      Function<GeneralizedPoisson, DiscreteDistribution.Sampler> samplers) {
    record Cell(double mean, double variance, DiscreteDistribution.Sampler sampler) {}
    Matrices.useOneThread();
    this.size = means.length;
    this.theta = theta;
    this.variances = new double[size * size];
    this.cells = new DiscreteDistribution.Sampler[size * (size - 1) / 2];
    double[] entries = new double[size * size];
    Map<Double, Cell> shared = new HashMap<>();
    Function<Double, Cell> maker =
        mean -> {
          GeneralizedPoisson law = RandomNetworks.law(mean, theta);
          return new Cell(law.getMean(), law.getVariance(), samplers.apply(law));
        };
    int place = 0;
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < i; j++) {
        Cell cell = shared.computeIfAbsent(means[i][j], maker);
        entries[i * size + j] = entries[j * size + i] = cell.mean();
        variances[i * size + j] = variances[j * size + i] = cell.variance();
        cells[place++] = cell.sampler();
      }
    }
    this.expectedEntries = entries;
    this.expected = Matrices.square(entries, size);
    Lanczos spectrum = Lanczos.of(expected, FINE);
    this.radius = spectrum.radius();
    this.centrality = spectrum.leadingVector();
  }

  /** With means exp(α_i + α_j + f), the α being evenly spaced quantiles of their law. */
  static RandomMatrix of(Ensemble networks, UniformRandomProvider random) {
    double[] alpha = new double[networks.nodes()];
    NormalDistribution normal = NormalDistribution.of(0, 1);
    Arrays.setAll(
        alpha,
        node ->
            Math.sqrt(networks.alphaVariance())
                * normal.inverseCumulativeProbability((node % KINDS + 0.5) / KINDS));
    double[][] means = new double[alpha.length][];
    Arrays.setAll(
        means,
        i ->
            Arrays.stream(alpha, 0, i)
                .map(other -> Math.exp(alpha[i] + other + networks.level()))
                .toArray());
    return new RandomMatrix(means, networks.theta(), law -> sharedSampler(law, random));
  }

  /** From a table of the law if that is short, which repays itself over many cells. */
  private static DiscreteDistribution.Sampler sharedSampler(
      GeneralizedPoisson law, UniformRandomProvider random) {
    int last = law.inverseSurvivalProbability(1e-17);
    if (last > LONGEST_TABLE) {
      return law.createSampler(random);
    }
    double[] masses = IntStream.rangeClosed(0, last).mapToDouble(law::probability).toArray();
    return GuideTableDiscreteSampler.of(random, masses)::sample;
  }

  /** The spectral radius of a matrix of which the lower triangle is given. */
  static double radiusOf(double[][] lower) {
    double[] entries = new double[lower.length * lower.length];
    Arrays.setAll(
        entries,
        place -> {
          int i = place / lower.length;
          int j = place % lower.length;
          return i == j ? 0 : lower[Math.max(i, j)][Math.min(i, j)];
        });
    return spectrum(entries, lower.length, FINE).radius();
  }

  /** Draws one Y. The norm of the noise takes most of the time, and is NaN unless wanted. */
  Sample draw(boolean withNoiseNorm) {
    double[] entries = new double[size * size];
    int place = 0;
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < i; j++) {
        entries[i * size + j] = entries[j * size + i] = cells[place++].sample();
      }
    }
    Lanczos spectrum = spectrum(entries, size, FINE);
    if (!withNoiseNorm) {
      return new Sample(spectrum, Double.NaN);
    }
    Vectors.addScaled(entries, -1, expectedEntries);
    return new Sample(spectrum, spectrum(entries, size, COARSE).radius());
  }

  private static Lanczos spectrum(double[] entries, int size, double tolerance) {
    try (INDArray matrix = Matrices.square(entries, size)) {
      return Lanczos.of(matrix, tolerance);
    }
  }

  /** The bound of Proposition 3 at C = 1. */
  double bound() {
    return Spectra.concentrationScale(expected, theta);
  }

  /** E|(Y − Λ)x|² for the centralities x, from which both perturbation formulas follow. */
  double noiseAlongCentrality() {
    double sum = 0;
    for (int place = 0; place < variances.length; place++) {
      sum += variances[place] * centrality[place % size] * centrality[place % size];
    }
    return sum;
  }

  @Override
  public void close() {
    expected.close();
  }
}
