package org.gpnet.fit.internal.crossings;

import org.gpnet.models.internal.math.Vectors;

/**
 * Two modes, told apart by a plane. Do not change the arrays.
 *
 * @param shift from the middle of the first to the middle of the second
 * @param normal of the plane, towards the second
 * @param border the inner product of the normal with a position in the plane
 */
public record ModePair(double[] shift, double[] normal, double border) {
  boolean isInSecond(double[] position) {
    return Vectors.dot(normal, position) > border;
  }
}
