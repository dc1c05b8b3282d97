package org.gpnet.examples.extensions;

import java.util.ArrayList;
import java.util.List;
import org.gpnet.models.spi.Distance;

/** cosh d = h(x) h(y) − x′y, where x stands for the point of height h(x) on the hyperboloid. */
public final class HyperbolicDistance implements Distance {
  @Override
  public double between(double[] x, double[] y) {
    double excess = excess(x, y, height(x) - height(y));
    return Math.log(1 + excess + Math.sqrt(excess * (excess + 2)));
  }

  @Override
  public void gradient(double[] x, double[] y, double[] gradient) {
    double ofX = height(x);
    double ofY = height(y);
    double excess = excess(x, y, ofX - ofY);
    double perSinh = excess > 0 ? 1 / Math.sqrt(excess * (excess + 2)) : 0;
    double ratio = ofY / ofX;
    for (int k = 0; k < x.length; k++) {
      gradient[k] = perSinh * (ratio * x[k] - y[k]);
    }
  }

  /** A boost along each axis: the hyperbolic kind of shift. */
  @Override
  public List<Motion> symmetries(int dimensions) {
    List<Motion> boosts = new ArrayList<>();
    for (int axis = 0; axis < dimensions; axis++) {
      int k = axis;
      boosts.add((x, amount) -> x[k] = x[k] * Math.cosh(amount) + height(x) * Math.sinh(amount));
    }
    return boosts;
  }

  /** cosh d − 1, in a form that keeps its digits for close points. */
  private static double excess(double[] x, double[] y, double rise) {
    double sum = -rise * rise;
    for (int k = 0; k < x.length; k++) {
      sum += (x[k] - y[k]) * (x[k] - y[k]);
    }
    return Math.max(0, sum / 2);
  }

  private static double height(double[] x) {
    double sum = 1;
    for (double value : x) {
      sum += value * value;
    }
    return Math.sqrt(sum);
  }
}
