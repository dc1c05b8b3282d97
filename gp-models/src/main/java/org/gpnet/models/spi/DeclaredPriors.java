package org.gpnet.models.spi;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import org.apache.commons.rng.UniformRandomProvider;
import org.gpnet.models.spi.Parameter.Constraint;

/**
 * A base for a {@link Term} or a {@link Dispersion} that states each prior once, in its
 * constructor. The log prior, its gradient, the draws and the steps of a forecast follow from that.
 * Each declaration returns the place of its parameter in {@code values}.
 */
public abstract class DeclaredPriors implements Component {
  /** The law of a path's value in one slice. */
  @FunctionalInterface
  public interface Step {
    /** Given the parameters that were declared before the path, and its value one slice earlier. */
    Prior given(double[][] values, double previous);
  }

  private record Law(Function<double[][], Prior> first, Step step, boolean isPath) {
    Prior of(double[][] values, double[] own, int k) {
      return k == 0 ? first.apply(values) : step.given(values, own[k - 1]);
    }
  }

  private final List<Parameter> parameters = new ArrayList<>();

  /** By the place of the parameter, which is in one or the other. */
  private final Map<Integer, Law> laws = new TreeMap<>();

  private final Map<Integer, EffectsPrior> effects = new TreeMap<>();

  /** With no parameters yet. */
  protected DeclaredPriors() {}

  /** Declares one number. */
  protected final int scalar(String name, Prior prior) {
    return add(Parameter.scalar(name, prior.constraint()), independent(prior));
  }

  /** Declares one number for each label, such as each node, all independent. */
  protected final int vector(String name, List<String> labels, Prior prior) {
    return add(Parameter.vector(name, labels, prior.constraint()), independent(prior));
  }

  /**
   * Declares a Markov chain of real numbers, one for each slice, which a forecast continues.
   *
   * @param first the law in the first slice, given the parameters that were declared before
   */
  protected final int path(
      String name, List<String> slices, Function<double[][], Prior> first, Step step) {
    Law law = new Law(values -> real(first.apply(values)), step, true);
    return add(Parameter.vector(name, slices, Constraint.NONE), law);
  }

  /**
   * Declares many effects, with the prior that their structure states. They stay out of the
   * summary, and a fit gives them a table of their own. A forecast continues those that have
   * slices.
   */
  protected final int effects(String name, Structure structure) {
    parameters.add(Parameter.latent(name, structure.size()));
    effects.put(parameters.size() - 1, new EffectsPrior(structure, parameters.size() - 1));
    return parameters.size() - 1;
  }

  @Override
  public Optional<Structure> structure(int parameter) {
    return Optional.ofNullable(effects.get(parameter)).map(EffectsPrior::structure);
  }

  @Override
  public final List<Parameter> parameters() {
    return Collections.unmodifiableList(parameters);
  }

  @Override
  public final double logPrior(double[][] values) {
    double sum = 0;
    for (int parameter : laws.keySet()) {
      sum += logDensity(parameter, values);
    }
    for (EffectsPrior prior : effects.values()) {
      sum += prior.logDensity(values);
    }
    return sum;
  }

  /** Exact in a density's own argument, and by differences in what a path's laws depend on. */
  @Override
  public void addPriorGradient(double[][] values, double[][] gradient) {
    for (EffectsPrior prior : effects.values()) {
      prior.addGradient(this, values, gradient);
    }
    for (int parameter : laws.keySet()) {
      Law law = law(parameter);
      double[] own = values[parameter];
      for (int k = 0; k < own.length; k++) {
        gradient[parameter][k] += law.of(values, own, k).slope(own[k]);
      }
      if (law.isPath()) {
        addPathGradient(parameter, values, gradient);
      }
    }
  }

  @Override
  public final double[] drawPrior(int parameter, double[][] values, UniformRandomProvider random) {
    EffectsPrior prior = effects.get(parameter);
    if (prior != null) {
      return prior.draw(values, random);
    }
    double[] drawn = new double[parameters.get(parameter).size()];
    for (int k = 0; k < drawn.length; k++) {
      drawn[k] = law(parameter).of(values, drawn, k).draw(random);
    }
    return drawn;
  }

  /** The values with one more step of each path, as {@link Term#extend} asks. */
  public double[][] extend(double[][] values, UniformRandomProvider random) {
    double[][] longer = values.clone();
    effects.forEach((parameter, prior) -> longer[parameter] = prior.extend(values, random));
    for (int parameter : laws.keySet()) {
      if (law(parameter).isPath()) {
        int end = values[parameter].length;
        longer[parameter] = Arrays.copyOf(values[parameter], end + 1);
        longer[parameter][end] = law(parameter).of(longer, values[parameter], end).draw(random);
      }
    }
    return longer;
  }

  private void addPathGradient(int path, double[][] values, double[][] gradient) {
    Step step = law(path).step();
    double[] own = values[path];
    for (int k = 0; k + 1 < own.length; k++) {
      double width = FiniteDifferences.step(Constraint.NONE, own[k]);
      double above = step.given(values, own[k] + width).logDensity(own[k + 1]);
      double below = step.given(values, own[k] - width).logDensity(own[k + 1]);
      gradient[path][k] += (above - below) / (2 * width);
    }
    FiniteDifferences.addGradient(
        this,
        earlier -> {
          double[][] moved = values.clone();
          System.arraycopy(earlier, 0, moved, 0, path);
          return logDensity(path, moved);
        },
        Arrays.copyOf(values, path),
        gradient);
  }

  private double logDensity(int parameter, double[][] values) {
    Law law = law(parameter);
    double[] own = values[parameter];
    double sum = 0;
    for (int k = 0; k < own.length; k++) {
      sum += law.of(values, own, k).logDensity(own[k]);
    }
    return sum;
  }

  private int add(Parameter parameter, Law law) {
    parameters.add(parameter);
    laws.put(parameters.size() - 1, law);
    return parameters.size() - 1;
  }

  private Law law(int parameter) {
    return Objects.requireNonNull(laws.get(parameter));
  }

  private static Law independent(Prior prior) {
    return new Law(values -> prior, (values, previous) -> prior, false);
  }

  private static Prior real(Prior prior) {
    if (prior.constraint() != Constraint.NONE) {
      throw new IllegalArgumentException("a path takes any real values; declare its logarithm");
    }
    return prior;
  }
}
