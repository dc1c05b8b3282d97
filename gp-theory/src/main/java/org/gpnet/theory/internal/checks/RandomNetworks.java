package org.gpnet.theory.internal.checks;

import java.util.Arrays;
import org.apache.commons.math3.util.MathArrays;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.statistics.distribution.DiscreteDistribution;
import org.gpnet.distribution.GeneralizedPoisson;
import org.gpnet.mcmc.Streams;
import org.gpnet.theory.Ensemble;
import org.gpnet.theory.internal.Numbers;
import org.gpnet.theory.internal.OutOfReach;

/** Draws the networks of an {@link Ensemble} count by count, using none of the propositions. */
final class RandomNetworks {
  private static final double LARGEST_MEAN = 1e8;

  private final Ensemble networks;
  private final UniformRandomProvider random;

  RandomNetworks(Ensemble networks, UniformRandomProvider random) {
    this.networks = networks;
    this.random = random;
  }

  /** The law of a count with this mean, but for the truncation. */
  static GeneralizedPoisson law(double mean, double theta) {
    if (!(mean < LARGEST_MEAN)) {
      throw new OutOfReach("a mean count of " + Numbers.text(mean) + " is too great to simulate");
    }
    return GeneralizedPoisson.of(Math.max(mean * (1 - theta), Double.MIN_NORMAL), theta);
  }

  double[] effects() {
    return gaussians(networks.nodes(), networks.alphaVariance());
  }

  double level() {
    return networks.level() + gaussians(1, networks.levelVariance())[0];
  }

  double[] gaussians(int count, double variance) {
    double[] values = new double[count];
    Streams.fillGaussian(random, values);
    MathArrays.scaleInPlace(Math.sqrt(variance), values);
    return values;
  }

  /** The average strengths of so many networks, each with its own α and f. */
  double[] averageStrengths(int count) {
    return averageStrengths(count, 0, 0);
  }

  /** The same, with independent Gaussian positions whose squared distance lowers the log mean. */
  double[] averageStrengths(int count, int dimensions, double positionVariance) {
    double[] strengths = new double[count];
    double[][] positions = new double[networks.nodes()][];
    for (int draw = 0; draw < count; draw++) {
      double[] alpha = effects();
      double level = level();
      Arrays.setAll(positions, node -> gaussians(dimensions, positionVariance));
      for (int i = 0; i < alpha.length; i++) {
        for (int j = 0; j < i; j++) {
          double distance = MathArrays.distance(positions[i], positions[j]);
          double mean = Math.exp(alpha[i] + alpha[j] + level - distance * distance);
          strengths[draw] +=
              2.0 / alpha.length * law(mean, networks.theta()).createSampler(random).sample();
        }
      }
    }
    return strengths;
  }

  /** Σ_{i&lt;j} Y_ij of so many networks that share these α and the known f. */
  double[] pairTotals(double[] alpha, int count) {
    double[] totals = new double[count];
    for (int i = 0; i < alpha.length; i++) {
      for (int j = 0; j < i; j++) {
        DiscreteDistribution.Sampler cell =
            law(Math.exp(alpha[i] + alpha[j] + networks.level()), networks.theta())
                .createSampler(random);
        for (int draw = 0; draw < count; draw++) {
          totals[draw] += cell.sample();
        }
      }
    }
    return totals;
  }
}
