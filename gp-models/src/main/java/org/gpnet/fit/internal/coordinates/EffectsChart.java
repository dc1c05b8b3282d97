package org.gpnet.fit.internal.coordinates;

import org.gpnet.fit.internal.blocks.Models;
import org.gpnet.fit.internal.blocks.ParameterBlocks;
import org.gpnet.fit.internal.metric.EffectLikelihoods;
import org.gpnet.fit.internal.metric.GaussianTransport;
import org.gpnet.fit.internal.metric.Tridiagonal;
import org.gpnet.mcmc.Chart;
import org.gpnet.models.internal.Layout;
import org.gpnet.models.internal.ModelParts;
import org.gpnet.models.internal.likelihood.Effects;
import org.gpnet.models.internal.likelihood.PairAverages;
import org.gpnet.models.internal.math.Vectors;
import org.gpnet.models.spi.Structure;

/**
 * Measures effects from the mean that the other terms and their prior give them, in units of their
 * conditional sd: a {@link GaussianTransport}. When another term rises, the effects fall by as much
 * as the data ask, so the two are no longer tied.
 */
final class EffectsChart implements Chart {
  /** The part of r that the other terms explain. */
  private interface OtherTerms {
    /** Takes it off the shifts. */
    void subtract(double[][][] values, double[] shifts);

    /** Adds the gradient of Σ slopes × part. */
    void pullBack(double[][][] values, double[] slopes, double[][][] gradient);
  }

  private final Layout layout;
  private final EffectLikelihoods.Gaussian gaussian;
  private final int offset;
  private final OtherTerms others;
  private final EffectsPrecision precision;
  private final GaussianTransport transport;
  private final double[][][] values;
  private final double[][][] valueGradient;
  private final double[] shifts;
  private final double[] own;
  private final double[] indirect;

  private EffectsChart(Layout layout, EffectLikelihoods.Gaussian gaussian, OtherTerms others) {
    this.layout = layout;
    this.gaussian = gaussian;
    this.offset = gaussian.block().offset();
    this.others = others;
    this.precision = new EffectsPrecision(layout, gaussian.block());
    this.transport = new GaussianTransport(gaussian.weights(), gaussian.block().width());
    this.values = layout.newValues();
    this.valueGradient = layout.newValues();
    this.shifts = new double[gaussian.weights().length];
    this.own = new double[shifts.length];
    this.indirect = new double[layout.dimension()];
  }

  /** Effects of pairs follow the weighted mean of the other terms over the pair's cells. */
  static Chart ofPairs(Layout layout, EffectLikelihoods.Gaussian gaussian, PairAverages averages) {
    return new EffectsChart(
        layout,
        gaussian,
        new OtherTerms() {
          @Override
          public void subtract(double[][][] values, double[] shifts) {
            averages.addSums(values, -1, shifts);
          }

          @Override
          public void pullBack(double[][][] values, double[] slopes, double[][][] gradient) {
            averages.pullBack(values, slopes, gradient);
          }
        });
  }

  /** Paths of nodes follow the node's other effects, and half of the slice's. */
  static Chart ofPaths(ParameterBlocks parameters, EffectLikelihoods.Gaussian gaussian) {
    ModelParts parts = Models.parts(parameters.model);
    Effects effects = new Effects(parts.network(), false);
    Structure structure = gaussian.block().structure();
    double[] ofNodes = structure.role() == Structure.Role.TARGET ? effects.target : effects.source;
    return new EffectsChart(
        parameters.layout,
        gaussian,
        new OtherTerms() {
          @Override
          public void subtract(double[][][] values, double[] shifts) {
            effects.set(parts, values, 0);
            EffectLikelihoods.addOtherTerms(gaussian, effects, -1, shifts);
          }

          @Override
          public void pullBack(double[][][] values, double[] slopes, double[][][] gradient) {
            effects.clear();
            for (int slice = 0, k = 0; slice < structure.length(); slice++) {
              for (int node = 0; node < structure.sequences(); node++, k++) {
                double slope = gaussian.weights()[k] * slopes[k];
                ofNodes[structure.firstNode() + node] += slope;
                effects.level[slice] += slope / 2;
              }
            }
            effects.pullBack(parts, values, gradient);
          }
        });
  }

  @Override
  public double forward(double[] point) {
    double logJacobian = prepare(point);
    transport.forward(shifts, own);
    System.arraycopy(transport.values, 0, point, offset, own.length);
    return logJacobian;
  }

  @Override
  public void inverse(double[] point) {
    prepare(point);
    transport.inverse(shifts, own);
    System.arraycopy(own, 0, point, offset, own.length);
  }

  @Override
  public void pullBack(double[] gradient) {
    Tridiagonal priorSlopes = new Tridiagonal(gaussian.block().structure().length());
    System.arraycopy(gradient, offset, own, 0, own.length);
    transport.pullBack(own, 1, shifts, priorSlopes);
    System.arraycopy(own, 0, gradient, offset, own.length);
    precision.pullBack(priorSlopes, gradient);
    for (double[][] ofComponent : valueGradient) {
      Vectors.clear(ofComponent);
    }
    others.pullBack(values, shifts, valueGradient);
    layout.pullBack(values, valueGradient, 0, indirect);
    for (int k = 0; k < indirect.length; k++) {
      gradient[k] -= indirect[k];
    }
  }

  private double prepare(double[] point) {
    layout.toValues(point, values);
    Vectors.copy(gaussian.shifts(), shifts);
    others.subtract(values, shifts);
    System.arraycopy(point, offset, own, 0, own.length);
    return transport.factor(precision.at(point));
  }
}
