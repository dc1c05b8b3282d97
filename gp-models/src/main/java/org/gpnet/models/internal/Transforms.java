package org.gpnet.models.internal;

import java.util.Arrays;
import org.gpnet.models.internal.math.Vectors;
import org.gpnet.models.spi.Parameter;
import org.gpnet.models.spi.Structure;
import org.jspecify.annotations.Nullable;

/**
 * The transform of each constraint: exp, tanh, the softmax for shares, and for a zero sum the
 * Householder reflection that takes the last axis to the diagonal. That one is orthonormal, costs
 * O(n), and is close to the identity, so that coordinate i still belongs to node i.
 */
public enum Transforms {
  FREE,
  POSITIVE,
  CORRELATION,
  SHARES,
  ZERO_SUM,
  /** A table whose rows and columns all sum to zero. */
  ZERO_MARGINS;

  static Transforms of(Parameter parameter, @Nullable Structure structure) {
    if (structure != null && structure.isCentred()) {
      return ZERO_MARGINS;
    }
    if (structure != null && structure.index() == Structure.Index.SHARE) {
      return SHARES;
    }
    return switch (parameter.constraint()) {
      case NONE -> FREE;
      case POSITIVE -> POSITIVE;
      case CORRELATION -> CORRELATION;
      case SUM_TO_ZERO -> ZERO_SUM;
    };
  }

  /** The number of coordinates of so many values, which are in so many columns. */
  int coordinates(int values, int columns) {
    return switch (this) {
      case FREE, POSITIVE, CORRELATION -> values;
      case SHARES, ZERO_SUM -> values - 1;
      case ZERO_MARGINS -> (values / columns - 1) * (columns - 1);
    };
  }

  /** Writes the values of the block, and returns the log Jacobian. */
  public static double toValues(Layout.Block block, double[] point, double[] values) {
    System.arraycopy(point, block.offset(), values, 0, block.size());
    double logJacobian = 0;
    switch (block.transform()) {
      case FREE -> {
        if (block.unit() != 1) {
          Vectors.scale(values, block.unit());
        }
      }
      case POSITIVE -> {
        for (int k = 0; k < values.length; k++) {
          logJacobian += values[k];
          values[k] = Math.exp(values[k]);
        }
      }
      case CORRELATION -> {
        for (int k = 0; k < values.length; k++) {
          values[k] = Math.tanh(values[k]);
          logJacobian += Math.log1p(-values[k] * values[k]);
        }
      }
      case SHARES -> {
        for (int k = 0; k < values.length; k++) {
          values[k] = k == 0 ? 1 : Math.exp(point[block.offset() + k - 1]);
        }
        Vectors.scale(values, 1 / Vectors.sum(values));
        for (double share : values) {
          logJacobian += Math.log(share);
        }
      }
      case ZERO_SUM -> {
        values[block.size()] = 0;
        reflect(values, 0, values.length);
      }
      case ZERO_MARGINS -> {
        int columns = block.width();
        Arrays.fill(values, 0);
        for (int row = 0; (row + 1) * columns < values.length; row++) {
          System.arraycopy(
              point, block.offset() + row * (columns - 1), values, row * columns, columns - 1);
        }
        reflectBothWays(values, columns);
      }
    }
    return logJacobian;
  }

  /** The inverse of {@link #toValues}. Values with another sum than zero are centred. */
  public static void toPoint(Layout.Block block, double[] values, double[] point) {
    int offset = block.offset();
    switch (block.transform()) {
      case ZERO_SUM -> {
        double shift = shift(values, 0, values.length);
        for (int k = 0; k < block.size(); k++) {
          point[offset + k] = values[k] - shift;
        }
      }
      case ZERO_MARGINS -> {
        int columns = block.width();
        double[] table = values.clone();
        reflectBothWays(table, columns);
        for (int row = 0; (row + 1) * columns < values.length; row++) {
          System.arraycopy(table, row * columns, point, offset + row * (columns - 1), columns - 1);
        }
      }
      default -> {
        for (int k = 0; k < block.size(); k++) {
          point[offset + k] =
              switch (block.transform()) {
                case POSITIVE -> Math.log(values[k]);
                case CORRELATION -> Math.log((1 + values[k]) / (1 - values[k])) / 2;
                case SHARES -> Math.log(values[k + 1] / values[0]);
                default -> values[k] / block.unit();
              };
        }
      }
    }
  }

  /** Writes the gradient in the coordinates, with so many times that of the log Jacobian. */
  public static void pullBack(
      Layout.Block block, double[] values, double[] slopes, double jacobians, double[] gradient) {
    int offset = block.offset();
    switch (block.transform()) {
      case FREE -> {
        System.arraycopy(slopes, 0, gradient, offset, slopes.length);
        for (int k = 0; block.unit() != 1 && k < slopes.length; k++) {
          gradient[offset + k] *= block.unit();
        }
      }
      case ZERO_SUM, ZERO_MARGINS -> toPoint(block, slopes, gradient);
      case POSITIVE -> {
        for (int k = 0; k < values.length; k++) {
          gradient[offset + k] = slopes[k] * values[k] + jacobians;
        }
      }
      case CORRELATION -> {
        for (int k = 0; k < values.length; k++) {
          gradient[offset + k] =
              slopes[k] * (1 - values[k] * values[k]) - 2 * jacobians * values[k];
        }
      }
      case SHARES -> {
        double mean = Vectors.dot(values, slopes) + jacobians * values.length;
        for (int k = 1; k < values.length; k++) {
          gradient[offset + k - 1] = values[k] * (slopes[k] - mean) + jacobians;
        }
      }
    }
  }

  /** What the reflection takes off each value of a run but the last. */
  private static double shift(double[] values, int from, int length) {
    double sum = 0;
    for (int k = from; k < from + length; k++) {
      sum += values[k];
    }
    double root = Math.sqrt(length);
    return (sum + root * values[from + length - 1]) / (length + root);
  }

  private static void reflect(double[] values, int from, int length) {
    double shift = shift(values, from, length);
    for (int k = from; k < from + length; k++) {
      values[k] -= shift;
    }
    values[from + length - 1] -= Math.sqrt(length) * shift;
  }

  private static void reflectBothWays(double[] table, int columns) {
    int rows = table.length / columns;
    int lastRow = table.length - columns;
    double root = Math.sqrt(rows);
    double[] shifts = new double[columns];
    for (int at = 0; at < table.length; at += columns) {
      reflect(table, at, columns);
      double weight = (at == lastRow ? 1 + root : 1) / (rows + root);
      for (int column = 0; column < columns; column++) {
        shifts[column] += weight * table[at + column];
      }
    }
    for (int at = 0; at < table.length; at += columns) {
      double weight = at == lastRow ? 1 + root : 1;
      for (int column = 0; column < columns; column++) {
        table[at + column] -= weight * shifts[column];
      }
    }
  }
}
