package org.gpnet.models.internal.terms;

import java.util.Arrays;
import org.apache.commons.rng.UniformRandomProvider;
import org.gpnet.mcmc.Streams;
import org.gpnet.models.spi.ModelContext;

/** Independent N(mean, sd²) priors. */
public record Normal(double mean, double sd) {
  /** The prior that the settings NAME.mean and NAME.sd describe. */
  public static Normal of(ModelContext context, String name, double defaultSd) {
    return new Normal(
        context.prior(name + ".mean", 0), context.positivePrior(name + ".sd", defaultSd));
  }

  /** Of the first so many values, up to a constant. */
  public double logDensity(double[] values, int count) {
    double squares = 0;
    for (int k = 0; k < count; k++) {
      squares += (values[k] - mean) * (values[k] - mean);
    }
    return -squares / (2 * sd * sd);
  }

  public void addGradient(double[] values, int count, double[] gradient) {
    double precision = 1 / (sd * sd);
    for (int k = 0; k < count; k++) {
      gradient[k] -= (values[k] - mean) * precision;
    }
  }

  public double[] draw(int count, UniformRandomProvider random) {
    double[] values = new double[count];
    Streams.fillGaussian(random, values);
    Arrays.setAll(values, k -> mean + sd * values[k]);
    return values;
  }

  /** Takes the mean off: for exchangeable Gaussians, that conditions on a sum of zero. */
  public static double[] centre(double[] values) {
    double average = Arrays.stream(values).sum() / values.length;
    Arrays.setAll(values, k -> values[k] - average);
    return values;
  }
}
