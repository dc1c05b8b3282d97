package org.gpnet.models.internal.terms;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.gpnet.models.spi.Component;
import org.gpnet.models.spi.Parameter;

/** Parameters whose values all have independent normal priors. */
public abstract class Coefficients implements Component {
  private final List<Parameter> parameters = new ArrayList<>();
  private final List<Normal> priors = new ArrayList<>();

  /** For constructors. Returns the place of the parameter. */
  protected final int declare(Parameter parameter, Normal prior) {
    parameters.add(parameter);
    priors.add(prior);
    return priors.size() - 1;
  }

  /** A vector with the labels 1, 2, …. */
  static Parameter numbered(String name, int count) {
    List<String> labels = new ArrayList<>();
    for (int number = 1; number <= count; number++) {
      labels.add(Integer.toString(number));
    }
    return Parameter.vector(name, labels, Parameter.Constraint.NONE);
  }

  @Override
  public final List<Parameter> parameters() {
    return Collections.unmodifiableList(parameters);
  }

  @Override
  public double logPrior(double[][] values) {
    double sum = 0;
    for (int k = 0; k < values.length; k++) {
      sum += priors.get(k).logDensity(values[k], values[k].length);
    }
    return sum;
  }

  @Override
  public void addPriorGradient(double[][] values, double[][] gradient) {
    for (int k = 0; k < values.length; k++) {
      priors.get(k).addGradient(values[k], values[k].length, gradient[k]);
    }
  }

  @Override
  public double[] drawPrior(int parameter, double[][] values, UniformRandomProvider random) {
    return priors.get(parameter).draw(parameters.get(parameter).size(), random);
  }
}
