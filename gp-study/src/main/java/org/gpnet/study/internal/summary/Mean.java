package org.gpnet.study.internal.summary;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.stat.StatUtils;

/**
 * A mean over replications.
 *
 * @param mcse its Monte Carlo standard error; NaN for fewer than two replications
 */
record Mean(double value, double mcse) {
  /** Of the items for which the figure is defined. */
  static <T> Mean of(List<T> items, ToDoubleFunction<T> figure) {
    double[] values =
        items.stream().mapToDouble(figure).filter(value -> !Double.isNaN(value)).toArray();
    return new Mean(
        StatUtils.mean(values),
        values.length < 2 ? Double.NaN : Math.sqrt(StatUtils.variance(values) / values.length));
  }

  /** Its square root, with the error by the delta method. */
  Mean root() {
    return new Mean(Math.sqrt(value), mcse / (2 * Math.sqrt(value)));
  }

  boolean isDefined() {
    return !Double.isNaN(value);
  }
}
