package org.gpnet.theory.verify;

import static org.gpnet.theory.verify.Checklist.require;
import static org.gpnet.theory.verify.Checklist.text;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.gpnet.mcmc.Streams;
import org.gpnet.mcmc.testing.Invariance;
import org.gpnet.models.spi.Component;
import org.gpnet.models.spi.Parameter;
import org.gpnet.theory.internal.Vectors;

/** Whether a component's drawPrior and logPrior are one law. */
final class PriorChecks {
  private static final int TRIALS = 2000;
  private static final int SWEEPS = 20;

  private final Component component;
  private final List<Parameter> parameters;
  private final List<Support> supports;

  PriorChecks(Component component) {
    this.component = component;
    this.parameters = component.parameters();
    this.supports =
        IntStream.range(0, parameters.size()).mapToObj(k -> Support.of(component, k)).toList();
  }

  /** Metropolis steps on logPrior leave the law of the draws as it is only if the two agree. */
  String drawsAgreeWithDensity(long seed) {
    Invariance result = Invariance.test(this::trial, TRIALS, seed);
    require(
        result.pValue() > Checklist.FALSE_ALARM,
        "drawPrior and logPrior are different laws: %s differs most (p = %.2g)",
        result.worstStatistic(),
        result.pValue());
    return text("drawPrior agrees with logPrior in %s draws (p = %.2g)", TRIALS, result.pValue());
  }

  private Invariance.Trial trial(UniformRandomProvider random) {
    double[][] values = draw(random);
    double density = component.logPrior(values);
    Map<String, Double> before = statistics(values);
    for (int sweep = 0; sweep < SWEEPS; sweep++) {
      for (int index = 0; index < values.length; index++) {
        Support support = supports.get(index);
        for (int k = 0; k < values[index].length; k++) {
          double[] old = values[index];
          // The prior's scale is unknown, so the steps range from 0.02 to 20.
          double step = Math.exp(random.nextDouble(-4, 3)) * Streams.gaussian(random);
          values[index] = support.moved(old, k, step);
          double proposed = component.logPrior(values);
          double logRatio =
              proposed - density + support.logJacobian(values[index]) - support.logJacobian(old);
          if (Math.log(random.nextDouble()) < logRatio && Double.isFinite(logRatio)) {
            density = proposed;
          } else {
            values[index] = old;
          }
        }
      }
    }
    return new Invariance.Trial(before, statistics(values));
  }

  private double[][] draw(UniformRandomProvider random) {
    double[][] values = new double[parameters.size()][];
    Arrays.setAll(values, k -> new double[parameters.get(k).size()]);
    for (int k = 0; k < values.length; k++) {
      Parameter parameter = parameters.get(k);
      values[k] = component.drawPrior(k, values, random);
      require(
          values[k].length == parameter.size(),
          "drawPrior gives %s values of %s, which has %s",
          values[k].length,
          parameter.name(),
          parameter.size());
      require(
          supports.get(k).contains(values[k]),
          "drawPrior gives values of %s that are not finite or break %s",
          parameter.name(),
          supports.get(k).rule());
    }
    double density = component.logPrior(values);
    require(Double.isFinite(density), "logPrior is %s at values from drawPrior", density);
    return values;
  }

  private Map<String, Double> statistics(double[][] values) {
    Map<String, Double> statistics = new HashMap<>();
    for (int index = 0; index < values.length; index++) {
      double[] own = values[index];
      for (int k = 0; k < own.length; k++) {
        statistics.put(TermChecks.variable(parameters.get(index), k), own[k]);
      }
      if (own.length > 1) {
        statistics.put("the spread of " + parameters.get(index).name(), Vectors.dot(own, own));
      }
    }
    // Rounding in a flat density must not pass for a change.
    statistics.put("the log prior", Math.rint(component.logPrior(values) * 1e8));
    return statistics;
  }
}
