package org.gpnet.models.internal.likelihood;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.gpnet.mcmc.SmoothDensity;
import org.gpnet.models.internal.Layout;
import org.gpnet.models.internal.ModelParts;
import org.gpnet.models.internal.math.Vectors;
import org.gpnet.models.spi.Component;
import org.jspecify.annotations.Nullable;

/** The log posterior density of a point of unconstrained coordinates. For one thread. */
public final class Posterior implements SmoothDensity {
  private final CellLayout cells;
  private final ModelParts model;
  private final Layout layout;
  private final Likelihood likelihood;
  private final double[][][] values;
  private final double[][][] valueGradient;
  private final Effects effects;
  private final Effects slopes;
  private double logLikelihood = Double.NaN;

  Posterior(CellLayout cells, Likelihood likelihood) {
    this.cells = cells;
    this.model = cells.model;
    this.layout = model.layout();
    this.likelihood = likelihood;
    this.values = layout.newValues();
    this.valueGradient = layout.newValues();
    this.effects = new Effects(model);
    this.slopes = new Effects(model);
  }

  /**
   * The same density, whose {@link #gradient} may have only five digits. That is enough inside a
   * trajectory, but not for differences of gradients. It shares this posterior's work space.
   */
  public Posterior forTrajectories() {
    return new Posterior(cells, cells.roughened(likelihood));
  }

  public CellLayout cells() {
    return cells;
  }

  /** A sampler's point may have more coordinates than the model's. They have a slope of zero. */
  @Override
  public double logDensity(double[] point, double[] gradient) {
    return evaluate(point, gradient, true, 0, null);
  }

  @Override
  public boolean gradient(double[] point, double[] gradient) {
    return Double.isFinite(evaluate(point, gradient, false, 0, null));
  }

  /** The log-likelihood at the point of the last call of {@link #logDensity}. */
  public double logLikelihood() {
    return logLikelihood;
  }

  /**
   * The slopes of the log-likelihood in the effects, after a rise of every source's effect. A small
   * rise changes a slope by the curvature of its cells, summed. The next call overwrites them.
   *
   * @param cellScores if given, it takes the slope of each cell; see {@link
   *     CellLayout#newCellValues}
   * @return empty outside the support
   */
  public Optional<Effects> slopes(double[] point, double rise, double @Nullable [][] cellScores) {
    return Double.isFinite(evaluate(point, new double[point.length], false, rise, cellScores))
        ? Optional.of(slopes)
        : Optional.empty();
  }

  private double evaluate(
      double[] point,
      double[] gradient,
      boolean withValue,
      double rise,
      double @Nullable [][] cellScores) {
    double logPrior = layout.toValues(point, values);
    List<Component> components = layout.components();
    for (int k = 0; k < values.length; k++) {
      Vectors.clear(valueGradient[k]);
      components.get(k).addPriorGradient(values[k], valueGradient[k]);
      logPrior += withValue ? components.get(k).logPrior(values[k]) : 0;
    }
    effects.set(model, values, rise);
    slopes.clear();
    logLikelihood =
        cells.constant
            + likelihood.evaluate(effects, values, withValue, slopes, valueGradient, cellScores);
    slopes.pullBack(model, values, valueGradient);
    layout.pullBack(values, valueGradient, 1, gradient);
    Arrays.fill(gradient, layout.dimension(), gradient.length, 0);
    double value = logPrior + logLikelihood;
    return Double.isFinite(value + Vectors.sum(gradient)) ? value : Double.NEGATIVE_INFINITY;
  }
}
