package org.gpnet.models.internal.terms;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.apache.commons.rng.UniformRandomProvider;
import org.gpnet.models.internal.RandomWalks;
import org.gpnet.models.spi.MarkovPrior;
import org.gpnet.models.spi.ModelContext;
import org.gpnet.models.spi.Parameter;
import org.gpnet.models.spi.Structure;

/**
 * The prior of the steps of Gaussian random walks that run side by side: step variance σ² ~ inverse
 * gamma, or fixed. From its first parameter on, its values are σ², unless fixed, and then the path,
 * slice after slice.
 */
final class Walk {
  private final String varianceName;
  private final int width;
  private final int first;
  private final Structure.StepVariance variancePrior;
  private final OptionalDouble fixedVariance;

  /** So many walks of the variable with this name. */
  Walk(ModelContext context, String name, int width, int first) {
    this.first = first;
    this.varianceName = "sigma2_" + name;
    this.width = width;
    this.variancePrior =
        new Structure.StepVariance(
            first,
            context.positivePrior(varianceName + ".shape", 1),
            context.positivePrior(varianceName + ".scale", 0.01));
    this.fixedVariance =
        context.prior(name + ".step-sd").isPresent()
            ? OptionalDouble.of(Math.pow(context.positivePrior(name + ".step-sd", 1), 2))
            : OptionalDouble.empty();
  }

  private boolean hasFreeVariance() {
    return fixedVariance.isEmpty();
  }

  /** The place of the path among the parameters. */
  int pathIndex() {
    return hasFreeVariance() ? first + 1 : first;
  }

  double[] path(double[][] values) {
    return values[pathIndex()];
  }

  private double variance(double[][] values) {
    return hasFreeVariance() ? values[first][0] : fixedVariance.getAsDouble();
  }

  MarkovPrior prior(double[][] values, double startSd) {
    return MarkovPrior.randomWalk(startSd, Math.sqrt(variance(values)));
  }

  /** The structure of a parameter: that of the paths with their step variance, or none. */
  Optional<Structure> structure(int parameter, Structure paths) {
    return parameter != pathIndex()
        ? Optional.empty()
        : Optional.of(hasFreeVariance() ? paths.with(variancePrior) : paths);
  }

  List<Parameter> parameters(Parameter path) {
    return hasFreeVariance()
        ? List.of(Parameter.scalar(varianceName, Parameter.Constraint.POSITIVE), path)
        : List.of(path);
  }

  /** A fixed variance, so that the summary shows it. */
  Map<String, Double> fixed() {
    return hasFreeVariance() ? Map.of() : Map.of(varianceName, fixedVariance.getAsDouble());
  }

  double logPrior(double[][] values) {
    double variance = variance(values);
    return -(posteriorShape(values) + 1) * Math.log(variance)
        - RandomWalks.scale(variancePrior, path(values), width) / variance;
  }

  void addPriorGradient(double[][] values, double[][] gradient) {
    double precision = 1 / variance(values);
    double[] path = path(values);
    double[] slopes = path(gradient);
    double squares = 0;
    for (int k = width; k < path.length; k++) {
      double step = path[k] - path[k - width];
      squares += step * step;
      slopes[k] -= step * precision;
      slopes[k - width] += step * precision;
    }
    if (hasFreeVariance()) {
      gradient[first][0] +=
          ((variancePrior.scale() + squares / 2) * precision - posteriorShape(values) - 1)
              * precision;
    }
  }

  private double posteriorShape(double[][] values) {
    return RandomWalks.shape(variancePrior, path(values), width);
  }

  /** Draws σ², or a path of so many slices from the start prior. */
  double[] drawPrior(
      int parameter, double[][] values, Normal start, int slices, UniformRandomProvider random) {
    return parameter < pathIndex()
        ? new double[] {
          RandomWalks.inverseGamma(variancePrior.shape(), variancePrior.scale(), random)
        }
        : continued(start.draw(width, random), slices - 1, variance(values), random);
  }

  double[][] extend(double[][] values, UniformRandomProvider random) {
    double[][] longer = values.clone();
    longer[pathIndex()] = continued(path(values), 1, variance(values), random);
    return longer;
  }

  private double[] continued(
      double[] path, int slices, double variance, UniformRandomProvider random) {
    double[] steps = new Normal(0, Math.sqrt(variance)).draw(slices * width, random);
    double[] longer = Arrays.copyOf(path, path.length + steps.length);
    for (int k = path.length; k < longer.length; k++) {
      longer[k] = longer[k - width] + steps[k - path.length];
    }
    return longer;
  }
}
