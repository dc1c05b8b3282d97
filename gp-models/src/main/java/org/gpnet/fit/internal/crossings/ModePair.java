package org.gpnet.fit.internal.crossings;

import org.gpnet.models.internal.math.Vectors;

/** Two modes, told apart by a plane. Do not change the arrays. */
public final class ModePair {
  /** From the middle of the first to the middle of the second. */
  final double[] shift;

  /** Of the plane, towards the second. */
  final double[] normal;

  /** The inner product of the normal with a position in the plane. */
  final double border;

  public ModePair(double[] shift, double[] normal, double border) {
    this.shift = shift;
    this.normal = normal;
    this.border = border;
  }

  boolean isInSecond(double[] position) {
    return Vectors.dot(normal, position) > border;
  }
}
