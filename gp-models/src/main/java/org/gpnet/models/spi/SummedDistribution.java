package org.gpnet.models.spi;

import java.util.Arrays;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.statistics.distribution.DiscreteDistribution;
import org.gpnet.network.BadInputException;

/** The distribution of a law that gives only probabilities. It sums them as far as it must. */
final class SummedDistribution implements DiscreteDistribution {
  private static final int MOST_TERMS = 20_000_000;

  private final CountLaw law;
  private final double logMean;
  private double[] cumulative = new double[16];
  private int size;
  private double firstMoment;
  private double secondMoment;
  private boolean complete;

  SummedDistribution(CountLaw law, double logMean) {
    this.law = law;
    this.logMean = logMean;
  }

  @Override
  public double probability(int count) {
    return Math.exp(logProbability(count));
  }

  @Override
  public double logProbability(int count) {
    return count < 0 ? Double.NEGATIVE_INFINITY : law.logProbability(count, logMean);
  }

  @Override
  public synchronized double cumulativeProbability(int count) {
    while (size <= count && !complete) {
      addTerm();
    }
    return count < 0 ? 0 : Math.min(1, cumulative[Math.min(count, size - 1)]);
  }

  @Override
  public synchronized int inverseCumulativeProbability(double level) {
    if (!(level >= 0 && level <= 1)) {
      throw new IllegalArgumentException(level + " is not a probability");
    }
    for (int count = 0; ; count++) {
      if (cumulativeProbability(count) >= level || (complete && count == size - 1)) {
        return count;
      }
    }
  }

  @Override
  public synchronized double getMean() {
    cumulativeProbability(Integer.MAX_VALUE);
    return firstMoment;
  }

  @Override
  public synchronized double getVariance() {
    double offset = getMean() - Math.exp(logMean);
    return secondMoment - offset * offset;
  }

  @Override
  public int getSupportLowerBound() {
    return 0;
  }

  @Override
  public int getSupportUpperBound() {
    return Integer.MAX_VALUE;
  }

  @Override
  public Sampler createSampler(UniformRandomProvider random) {
    return () -> inverseCumulativeProbability(random.nextDouble());
  }

  private void addTerm() {
    double mean = Math.exp(logMean);
    if (size == MOST_TERMS || !(mean < MOST_TERMS)) {
      throw new BadInputException(
          "the family's probabilities are too many to sum at a mean of %s; override CountLaw.distribution"
              .formatted(mean));
    }
    if (size == cumulative.length) {
      cumulative = Arrays.copyOf(cumulative, 2 * size);
    }
    double term = probability(size);
    double sum = term + (size == 0 ? 0 : cumulative[size - 1]);
    cumulative[size] = sum;
    firstMoment += term * size;
    secondMoment += term * (size - mean) * (size - mean);
    // A mixture has all but no mass between its modes, so a small term alone does not end the sum.
    complete = !(term > 1e-18) && size > mean && (sum > 1 - 1e-7 || size > 1000 * (mean + 1));
    size++;
  }
}
