package org.gpnet.models.spi;

import java.util.Arrays;
import org.apache.commons.rng.UniformRandomProvider;
import org.gpnet.mcmc.Streams;
import org.jspecify.annotations.Nullable;

/** The density, gradient and draws of effects, all from the {@link Structure} that they declare. */
final class EffectsPrior {
  private final Structure structure;
  private final int parameter;

  /** The sequences less those that a sum of zero takes away. */
  private final double freeSequences;

  EffectsPrior(Structure structure, int parameter) {
    this.structure = structure;
    this.parameter = parameter;
    this.freeSequences = width() - (structure.isCentred() ? 1 : 0);
  }

  Structure structure() {
    return structure;
  }

  double logDensity(double[][] values) {
    MarkovPrior prior = structure.prior(values);
    return new Squares(values[parameter], prior, null).logDensity(prior);
  }

  /** Exact in the effects, and by differences in the scalars that their prior depends on. */
  void addGradient(Component component, double[][] values, double[][] gradient) {
    MarkovPrior prior = structure.prior(values);
    Squares squares = new Squares(values[parameter], prior, gradient[parameter]);
    double[][] moved = values.clone();
    for (int scalar = 0; scalar < parameter; scalar++) {
      if (values[scalar].length == 1) {
        double value = values[scalar][0];
        double step =
            FiniteDifferences.step(component.parameters().get(scalar).constraint(), value);
        moved[scalar] = new double[] {value + step};
        double above = squares.logDensity(structure.prior(moved));
        moved[scalar][0] = value - step;
        gradient[scalar][0] += (above - squares.logDensity(structure.prior(moved))) / (2 * step);
        moved[scalar] = values[scalar];
      }
    }
  }

  double[] draw(double[][] values, UniformRandomProvider random) {
    MarkovPrior prior = structure.prior(values);
    double[] drawn = new double[structure.size()];
    for (int k = 0; !structure.isCentred() && k < width(); k++) {
      drawn[k] = prior.startSd() * Streams.gaussian(random);
    }
    for (int at = width(); at < drawn.length; at += width()) {
      step(drawn, at, prior, random);
    }
    for (int k = 0; structure.isCentred() && k < width(); k++) {
      centre(drawn, k, drawn.length, width());
    }
    return drawn;
  }

  /** The effects with one more slice, if they have slices. */
  double[] extend(double[][] values, UniformRandomProvider random) {
    double[] effects = values[parameter];
    if (structure.index() != Structure.Index.SLICE
        && structure.index() != Structure.Index.NODE_AND_SLICE) {
      return effects;
    }
    double[] longer = Arrays.copyOf(effects, effects.length + width());
    step(longer, effects.length, structure.prior(values), random);
    return longer;
  }

  private void step(double[] effects, int at, MarkovPrior prior, UniformRandomProvider random) {
    for (int k = at; k < at + width(); k++) {
      effects[k] =
          prior.persistence() * effects[k - width()] + prior.stepSd() * Streams.gaussian(random);
    }
    if (structure.isCentred()) {
      centre(effects, at, at + width(), 1);
    }
  }

  private static void centre(double[] effects, int from, int to, int stride) {
    double sum = 0;
    int count = 0;
    for (int k = from; k < to; k += stride, count++) {
      sum += effects[k];
    }
    for (int k = from; k < to; k += stride) {
      effects[k] -= sum / count;
    }
  }

  private int width() {
    return structure.sequences() * structure.dimensions();
  }

  /** The sums of squares that give the density under any prior, without another pass. */
  private final class Squares {
    private final double persistence;
    private final double steps;
    private double starts;
    private double residuals;
    private double products;
    private double previous;

    /** Also adds the gradient in the effects under the prior, if there is a place for it. */
    Squares(double[] effects, MarkovPrior prior, double @Nullable [] slopes) {
      int width = width();
      double startPrecision = 1 / (prior.startSd() * prior.startSd());
      double stepPrecision = 1 / (prior.stepSd() * prior.stepSd());
      this.persistence = prior.persistence();
      this.steps = freeSequences * ((double) effects.length / width - 1);
      for (int k = 0; k < width; k++) {
        starts += effects[k] * effects[k];
        if (slopes != null) {
          slopes[k] -= startPrecision * effects[k];
        }
      }
      for (int k = width; k < effects.length; k++) {
        double before = effects[k - width];
        double residual = effects[k] - persistence * before;
        residuals += residual * residual;
        products += residual * before;
        previous += before * before;
        if (slopes != null) {
          slopes[k] -= stepPrecision * residual;
          slopes[k - width] += stepPrecision * persistence * residual;
        }
      }
    }

    double logDensity(MarkovPrior prior) {
      double change = prior.persistence() - persistence;
      double squares = residuals - 2 * change * products + change * change * previous;
      return normal(squares, steps, prior.stepSd())
          + (Double.isInfinite(prior.startSd())
              ? 0
              : normal(starts, freeSequences, prior.startSd()));
    }

    private double normal(double squares, double count, double sd) {
      return -squares / (2 * sd * sd) - count * Math.log(sd);
    }
  }
}
