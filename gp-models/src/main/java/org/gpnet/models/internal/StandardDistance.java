package org.gpnet.models.internal;

import org.gpnet.models.spi.Distance;

/** The built-in distances. */
public enum StandardDistance implements Distance {
  /** |x − y|². */
  SQUARED_EUCLIDEAN,
  /** |x − y|. */
  EUCLIDEAN,
  /** −x′y. */
  INNER_PRODUCT;

  @Override
  public double between(double[] x, double[] y) {
    return between(x, 0, y, 0, x.length);
  }

  /** Between positions that lie inside longer arrays. */
  public double between(double[] x, int xAt, double[] y, int yAt, int dimensions) {
    double sum = 0;
    for (int k = 0; k < dimensions; k++) {
      double difference = x[xAt + k] - y[yAt + k];
      sum += this == INNER_PRODUCT ? -x[xAt + k] * y[yAt + k] : difference * difference;
    }
    return this == EUCLIDEAN ? Math.sqrt(sum) : sum;
  }

  @Override
  public void gradient(double[] x, double[] y, double[] gradient) {
    double factor = this == EUCLIDEAN ? 1 / Math.max(between(x, y), Double.MIN_NORMAL) : 2;
    for (int k = 0; k < x.length; k++) {
      gradient[k] = this == INNER_PRODUCT ? -y[k] : factor * (x[k] - y[k]);
    }
  }
}
