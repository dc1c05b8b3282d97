package org.gpnet.theory.verify;

import java.util.Arrays;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.FastMath;
import org.apache.commons.math3.util.MathArrays;
import org.gpnet.models.spi.Component;
import org.gpnet.models.spi.Parameter;
import org.gpnet.models.spi.Structure;

/**
 * The set in which the values of a parameter live, and moves inside it. They share no code with the
 * coordinates of a fit.
 *
 * @param columns the sequences of a table whose rows and columns sum to zero; zero for other values
 */
record Support(Parameter.Constraint constraint, boolean isShares, int columns) {
  static Support of(Component component, int index) {
    Structure structure = component.structure(index).orElse(null);
    return new Support(
        component.parameters().get(index).constraint(),
        structure != null && structure.index() == Structure.Index.SHARE,
        structure != null && structure.isCentred() ? structure.sequences() : 0);
  }

  boolean contains(double[] values) {
    double rounding = 1e-9 * (1 + MathArrays.safeNorm(values));
    return Double.isFinite(rounding)
        && MathArrays.distanceInf(values, projected(values.clone())) <= rounding
        && Double.isFinite(logJacobian(values));
  }

  /** With one value moved by the step, on a scale without bounds. The opposite step undoes it. */
  double[] moved(double[] values, int k, double step) {
    double[] moved = values.clone();
    if (isPositive()) {
      moved[k] *= Math.exp(step);
    } else if (constraint == Parameter.Constraint.CORRELATION) {
      moved[k] = Math.tanh(FastMath.atanh(moved[k]) + step);
    } else {
      moved[k] += step;
    }
    return projected(moved);
  }

  /** Of the map from the scale of {@link #moved} to the values. */
  double logJacobian(double[] values) {
    if (isPositive()) {
      return Arrays.stream(values).map(Math::log).sum();
    }
    return constraint == Parameter.Constraint.CORRELATION
        ? Arrays.stream(values).map(value -> Math.log1p(-value * value)).sum()
        : 0;
  }

  /** Restores the sums, in place. */
  double[] projected(double[] values) {
    if (isShares) {
      MathArrays.scaleInPlace(1 / StatUtils.sum(values), values);
    } else if (columns > 0) {
      for (int row = 0; row < values.length; row += columns) {
        centre(values, row, 1, columns);
      }
      for (int column = 0; column < columns; column++) {
        centre(values, column, columns, values.length / columns);
      }
    } else if (constraint == Parameter.Constraint.SUM_TO_ZERO) {
      centre(values, 0, 1, values.length);
    }
    return values;
  }

  /** What values outside it break. */
  String rule() {
    if (isShares) {
      return "the sum of one that shares have";
    }
    return columns > 0
        ? "the zero sums over nodes and over slices"
        : "the constraint " + constraint;
  }

  private boolean isPositive() {
    return isShares || constraint == Parameter.Constraint.POSITIVE;
  }

  private static void centre(double[] values, int first, int stride, int count) {
    double sum = 0;
    for (int k = 0; k < count; k++) {
      sum += values[first + k * stride];
    }
    for (int k = 0; k < count; k++) {
      values[first + k * stride] -= sum / count;
    }
  }
}
