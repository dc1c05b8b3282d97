package org.gpnet.fit.internal.coordinates;

import java.util.Arrays;
import org.gpnet.fit.internal.blocks.ParameterBlocks;
import org.gpnet.fit.internal.metric.BlockCholesky;
import org.gpnet.fit.internal.metric.NodePrecision;
import org.gpnet.mcmc.Chart;
import org.gpnet.models.internal.math.Chebyshev;
import org.gpnet.models.internal.math.Envelope;
import org.gpnet.models.internal.math.Loops;
import org.gpnet.models.internal.math.Vectors;

/**
 * Lets the positions widen and narrow with σ_x, as far as the prior rather than the data holds
 * them: a non-centred walk where nodes hardly move, a centred one where they move a lot.
 *
 * <p>With Q the walk's precision and B = H + Q the node's, both at the centre, B⁻¹Q has the prior's
 * share of each direction as its eigenvalues. The chart is x = z + c B⁻¹Q (z − centre) with c =
 * σ_x/σ_centre − 1, and its Jacobian is det(H + (1 + c) Q) / det B.
 */
final class ScaleChart implements Chart {
  /** Further from the centre than this in log σ_x, the stretch stays as it is. */
  private static final double LARGEST_LOG_STRETCH = 3;

  /** The log Jacobian is analytic within π of the real axis, so these give it to rounding error. */
  private static final int INTERPOLATION_POINTS = 40;

  private final ParameterBlocks parameters;
  private final double[] centre;
  private final NodePrecision precision;
  private final BlockCholesky factor;
  private final Chebyshev logJacobian;
  private final Chebyshev logJacobianSlope;
  private final double stepPrecision;
  private final double[][] work;
  private final double[] response;
  private final double[] solved;
  private double logStretch;

  ScaleChart(
      ParameterBlocks parameters,
      double[] centre,
      NodePrecision precision,
      BlockCholesky factor,
      Chebyshev logJacobian) {
    this.parameters = parameters;
    this.centre = centre;
    this.precision = precision;
    this.factor = factor;
    this.logJacobian = logJacobian;
    this.logJacobianSlope = logJacobian.derivative();
    this.stepPrecision = parameters.stepPrecision(centre);
    this.work = factor.newWork();
    this.response = new double[centre.length];
    this.solved = new double[centre.length];
  }

  /** The log Jacobian as a function of log(1 + c). */
  static Chebyshev logJacobian(NodePrecision precision, double stepPrecision) {
    double atCentre = precision.withSteps(stepPrecision).logDeterminant();
    return Chebyshev.of(
        log -> precision.withSteps(stepPrecision * Math.exp(log)).logDeterminant() - atCentre,
        LARGEST_LOG_STRETCH,
        INTERPOLATION_POINTS);
  }

  @Override
  public double forward(double[] point) {
    respond(point, factor);
    Vectors.addScaled(point, Math.expm1(logStretch), response);
    return logJacobian.at(logStretch);
  }

  @Override
  public void pullBack(double[] gradient) {
    if (Math.abs(logStretch) < LARGEST_LOG_STRETCH) {
      double along = Loops.best().dot(gradient, response);
      gradient[parameters.variance] +=
          (Math.exp(logStretch) * along + logJacobianSlope.at(logStretch)) / 2;
    }
    Vectors.copy(gradient, solved);
    factor.solve(solved, work);
    addSteps(solved, Math.expm1(logStretch) * stepPrecision, gradient);
  }

  @Override
  public void inverse(double[] point) {
    Envelope stretched = precision.withSteps(stepPrecision * Math.exp(logStretch(point)));
    respond(point, new BlockCholesky(stretched, parameters.nodeCoordinates));
    Vectors.addScaled(point, -Math.expm1(logStretch), response);
  }

  private double logStretch(double[] point) {
    return Math.max(
        -LARGEST_LOG_STRETCH,
        Math.min(
            LARGEST_LOG_STRETCH, (point[parameters.variance] - centre[parameters.variance]) / 2));
  }

  private void respond(double[] point, BlockCholesky matrix) {
    logStretch = logStretch(point);
    Vectors.copy(point, solved);
    Vectors.addScaled(solved, -1, centre);
    Arrays.fill(response, 0);
    addSteps(solved, stepPrecision, response);
    matrix.solve(response, work);
  }

  /** Adds the precision matrix of a walk, times the positions in the vector. */
  private void addSteps(double[] vector, double weight, double[] sum) {
    int width = parameters.nodes * parameters.dimensions;
    for (int k = parameters.positions + width, end = parameters.positionsEnd(); k < end; k++) {
      double step = weight * (vector[k] - vector[k - width]);
      sum[k] += step;
      sum[k - width] -= step;
    }
  }
}
