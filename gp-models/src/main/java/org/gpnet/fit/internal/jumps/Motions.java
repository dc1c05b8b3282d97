package org.gpnet.fit.internal.jumps;

/**
 * The turns of a plane by whole multiples of one angle, without and then with a mirroring in its
 * first axis: a dihedral group. The first motion leaves all as it is.
 */
final class Motions {
  final int turns;
  final int size;

  /** By motion: it takes (a, b) to (a cos − b mirroredSin, a sin + b mirroredCos). */
  final double[] cos;

  final double[] sin;
  final double[] mirroredCos;
  final double[] mirroredSin;

  Motions(int turns) {
    this.turns = turns;
    this.size = 2 * turns;
    this.cos = new double[size];
    this.sin = new double[size];
    this.mirroredCos = new double[size];
    this.mirroredSin = new double[size];
    for (int k = 0; k < size; k++) {
      cos[k] = Math.cos(2 * Math.PI * (k % turns) / turns);
      sin[k] = Math.sin(2 * Math.PI * (k % turns) / turns);
      mirroredCos[k] = k < turns ? cos[k] : -cos[k];
      mirroredSin[k] = k < turns ? sin[k] : -sin[k];
    }
  }

  /** Adds, for each motion, the inner product of the moved point (a, b) with the point (c, d). */
  void addProducts(double a, double b, double c, double d, double[] sums) {
    for (int k = 0; k < size; k++) {
      sums[k] += a * c * cos[k] + a * d * sin[k] + b * d * mirroredCos[k] - b * c * mirroredSin[k];
    }
  }
}
