package org.gpnet.fit.internal.coordinates;

import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import org.apache.commons.rng.UniformRandomProvider;
import org.gpnet.fit.internal.blocks.ParameterBlocks;
import org.gpnet.mcmc.Chart;
import org.gpnet.mcmc.ChartedDensity;
import org.gpnet.mcmc.SmoothDensity;
import org.gpnet.models.internal.likelihood.Posterior;

/** The posterior in a sampler's coordinates, which may be more than the model's. For one thread. */
public final class ChartedPosterior implements SmoothDensity {
  private final ParameterBlocks parameters;
  private final Posterior posterior;
  final List<Chart> charts;
  final ChartedDensity density;

  ChartedPosterior(ParameterBlocks parameters, Posterior posterior, List<Chart> charts) {
    this.parameters = parameters;
    this.posterior = posterior;
    this.charts = charts;
    this.density = new ChartedDensity(posterior, charts, parameters.dimension);
  }

  @Override
  public double logDensity(double[] position, double[] gradient) {
    return density.logDensity(position, gradient);
  }

  @Override
  public boolean gradient(double[] position, double[] gradient) {
    return density.gradient(position, gradient);
  }

  /** As {@link Posterior#logLikelihood}. */
  public double logLikelihood() {
    return posterior.logLikelihood();
  }

  /** The model's point at a position. */
  public double[] toPoint(double[] position) {
    return Arrays.copyOf(density.toPoint(position), parameters.layout.dimension());
  }

  /** A typical position at the model's point. */
  public double[] toPosition(double[] modelPoint) {
    return toPosition(modelPoint, Gauge::complete);
  }

  /** A position that is an exact draw, if the model's point is one. */
  public double[] drawPosition(double[] modelPoint, UniformRandomProvider random) {
    return toPosition(modelPoint, (gauge, point) -> gauge.redraw(point, random));
  }

  private double[] toPosition(double[] modelPoint, BiConsumer<Gauge, double[]> pin) {
    double[] point = Arrays.copyOf(modelPoint, parameters.dimension);
    for (Chart chart : charts) {
      if (chart instanceof Gauge gauge) {
        pin.accept(gauge, point);
      }
    }
    return density.toPosition(point);
  }
}
