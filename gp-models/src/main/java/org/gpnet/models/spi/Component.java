package org.gpnet.models.spi;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * Parameters with their prior: what a {@link Term} and a {@link Dispersion} share. Components are
 * immutable and are called from several threads.
 *
 * <p>An argument {@code values} has one array for each of the {@link #parameters}, in their order,
 * and a {@code gradient} has the same shape. Every gradient has a default by finite differences,
 * which is right but slow.
 */
public interface Component {
  /** The unknowns, each after those that its prior depends on. */
  List<Parameter> parameters();

  /** The log prior density of the natural values, up to a constant. */
  double logPrior(double[][] values);

  /** Adds the gradient of {@link #logPrior}. */
  default void addPriorGradient(double[][] values, double[][] gradient) {
    FiniteDifferences.addGradient(this, this::logPrior, values, gradient);
  }

  /** Draws one parameter from its prior, given the {@code values} of those before it. */
  double[] drawPrior(int parameter, double[][] values, UniformRandomProvider random);

  /** Quantities for the summary that follow from the values, by name and in a fixed order. */
  default Map<String, Double> derived(double[][] values, History history) {
    return Map.of();
  }

  /** The variables and derived quantities that the model holds constant. */
  default Set<String> fixedVariables() {
    return Set.of();
  }

  /** What the values of one parameter are indexed by, and how their prior ties them, if it says. */
  default Optional<Structure> structure(int parameter) {
    return Optional.empty();
  }
}
