package org.gpnet.mcmc;

/** A point of a Hamiltonian trajectory, and the leapfrog integrator that moves it. */
final class Phase {
  /** An energy error above this is a divergence. */
  static final double DIVERGENCE = 1000;

  final double[] position;
  final double[] gradient;
  final double[] momentum;
  final double[] velocity;
  double logDensity;

  Phase(int dimension) {
    position = new double[dimension];
    gradient = new double[dimension];
    momentum = new double[dimension];
    velocity = new double[dimension];
  }

  static Phase at(double[] position, SmoothDensity density) {
    Phase phase = new Phase(position.length);
    System.arraycopy(position, 0, phase.position, 0, position.length);
    phase.logDensity = density.logDensity(phase.position, phase.gradient);
    return phase;
  }

  /** Takes the position of the other point, with its density and gradient. */
  void moveTo(Phase other) {
    System.arraycopy(other.position, 0, position, 0, position.length);
    System.arraycopy(other.gradient, 0, gradient, 0, position.length);
    logDensity = other.logDensity;
  }

  /**
   * Takes leapfrog steps, and stops where the support ends. Only the last one pays for the density.
   *
   * @param kick the length of a step for the momentum
   * @param drift its length for the position
   * @return the number of steps taken
   */
  int leapfrog(SmoothDensity density, Metric metric, double kick, double drift, int steps) {
    addScaled(momentum, kick / 2, gradient);
    for (int step = 1; step < steps; step++) {
      drift(metric, drift);
      if (!density.gradient(position, gradient)) {
        logDensity = Double.NEGATIVE_INFINITY;
        return step;
      }
      addScaled(momentum, kick, gradient);
    }
    drift(metric, drift);
    logDensity = density.logDensity(position, gradient);
    addScaled(momentum, kick / 2, gradient);
    return steps;
  }

  /** The Hamiltonian, infinite outside the support. It also brings the velocity up to date. */
  double energy(Metric metric) {
    metric.velocity(momentum, velocity);
    double energy = dot(momentum, velocity) / 2 - logDensity;
    return Double.isFinite(energy) ? energy : Double.POSITIVE_INFINITY;
  }

  private void drift(Metric metric, double stepSize) {
    metric.velocity(momentum, velocity);
    addScaled(position, stepSize, velocity);
  }

  static void addScaled(double[] sum, double factor, double[] vector) {
    for (int k = 0; k < sum.length; k++) {
      sum[k] += factor * vector[k];
    }
  }

  static double dot(double[] left, double[] right) {
    double sum = 0;
    for (int k = 0; k < left.length; k++) {
      sum += left[k] * right[k];
    }
    return sum;
  }

  static void scale(double[] vector, double factor) {
    for (int k = 0; k < vector.length; k++) {
      vector[k] *= factor;
    }
  }
}
