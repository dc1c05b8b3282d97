package org.gpnet.analysis;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.statistics.distribution.ChiSquaredDistribution;
import org.gpnet.fit.Fit;
import org.gpnet.mcmc.Streams;
import org.gpnet.models.Draw;
import org.gpnet.models.internal.math.Vectors;
import org.gpnet.models.internal.terms.LevelWalk;
import org.gpnet.models.spi.CarryoverTerm;
import org.gpnet.models.spi.Term;

/**
 * The next level of a model with memory. A random walk is a harmless prior for levels that the
 * counts decide, but a poor forecast of levels that have a trend or keep returning. So the next
 * step may depend on the last one and on the gap to the mean level so far:
 *
 * <pre>f_t − f_{t−1} = a (f_{t−1} − f_{t−2}) + b (f_{t−1} − mean of f_1 … f_{t−1}) + noise</pre>
 *
 * <p>Whether a and b are there is drawn by Bayesian model averaging (Hoeting, Madigan, Raftery and
 * Volinsky 1999), from the levels of each future. The plain walk has half the prior probability,
 * and a coefficient that is there is about N(0, 0.5²).
 */
final class LevelForecast {
  private static final String LEVELS = "f";
  private static final int FEWEST_LEVELS = 5;
  private static final double COEFFICIENT_VARIANCE = 0.25;

  /** The regressors of each candidate but the walk. */
  private static final int[][] CANDIDATES = {{0}, {1}, {0, 1}};

  private LevelForecast() {}

  /** Whether the fit has memory, and a walk whose steps the user has not fixed. */
  static boolean suits(Fit fit) {
    List<Term> terms = fit.model().terms();
    return terms.stream().anyMatch(CarryoverTerm.class::isInstance)
        && terms.stream().anyMatch(LevelWalk.class::isInstance)
        && !fit.isFixed("sigma2_f");
  }

  /** A draw whose last level has just come from the walk, with that level drawn anew. */
  static Draw revise(Draw draw, UniformRandomProvider random) {
    double[] levels = draw.values(LEVELS);
    OptionalDouble step = step(Arrays.copyOf(levels, levels.length - 1), random);
    if (step.isEmpty()) {
      return draw;
    }
    levels[levels.length - 1] = levels[levels.length - 2] + step.getAsDouble();
    return draw.with(LEVELS, levels);
  }

  /** The step that follows these levels; empty if the lot falls on the plain walk. */
  static OptionalDouble step(double[] levels, UniformRandomProvider random) {
    if (levels.length < FEWEST_LEVELS) {
      return OptionalDouble.empty();
    }
    int rows = levels.length - 2;
    double[][] regressors = new double[rows + 1][];
    double[] steps = new double[rows];
    double sum = levels[0];
    for (int t = 1; t < levels.length; t++) {
      sum += levels[t];
      regressors[t - 1] = new double[] {levels[t] - levels[t - 1], levels[t] - sum / (t + 1)};
    }
    Arrays.setAll(steps, row -> regressors[row + 1][0]);
    double squares = Vectors.dot(steps, steps);
    double ridge =
        (squares + regressors[0][0] * regressors[0][0]) / (rows + 1) / COEFFICIENT_VARIANCE;
    OptionalDouble chosen = OptionalDouble.empty();
    double total = CANDIDATES.length;
    for (int k = 0; squares > 0 && k < CANDIDATES.length; k++) {
      int[] columns = CANDIDATES[k];
      RealMatrix all = MatrixUtils.createRealMatrix(regressors);
      RealMatrix past = all.getSubMatrix(IntStream.range(0, rows).toArray(), columns);
      RealVector last = all.getSubMatrix(new int[] {rows}, columns).getRowVector(0);
      RealVector products = past.preMultiply(new ArrayRealVector(steps, false));
      LUDecomposition precision =
          new LUDecomposition(
              past.transpose()
                  .multiply(past)
                  .add(MatrixUtils.createRealIdentityMatrix(columns.length).scalarMultiply(ridge)),
              0);
      RealVector coefficients = precision.getSolver().solve(products);
      double residual = squares - coefficients.dotProduct(products);
      // The Bayes factor against the walk. It is capped so that a sum of them stays finite.
      double weight =
          Math.min(
              1e100,
              Math.pow(squares / residual, rows / 2.0)
                  * Math.sqrt(Math.pow(ridge, columns.length) / precision.getDeterminant()));
      total += weight;
      if (random.nextDouble() * total < weight) {
        double variance =
            residual
                / ChiSquaredDistribution.of(rows).createSampler(random).sample()
                * (1 + last.dotProduct(precision.getSolver().solve(last)));
        chosen =
            OptionalDouble.of(
                last.dotProduct(coefficients) + Math.sqrt(variance) * Streams.gaussian(random));
      }
    }
    return chosen;
  }
}
