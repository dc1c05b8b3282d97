package org.gpnet.models.internal.families;

import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.gpnet.models.internal.terms.Normal;
import org.gpnet.models.spi.Dispersion;
import org.gpnet.models.spi.ModelContext;
import org.gpnet.models.spi.Parameter;

/** The negative binomial family, of variance μ + μ²/φ, with log φ ~ N(0, 3²). */
public final class NegativeBinomialDispersion implements Dispersion {
  private final Normal ofLog;

  public NegativeBinomialDispersion(ModelContext context) {
    this.ofLog =
        new Normal(context.prior("phi.log-mean", 0), context.positivePrior("phi.log-sd", 3));
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(Parameter.scalar("phi", Parameter.Constraint.POSITIVE));
  }

  @Override
  public double logPrior(double[][] values) {
    double log = Math.log(values[0][0]);
    return ofLog.logDensity(new double[] {log}, 1) - log;
  }

  @Override
  public void addPriorGradient(double[][] values, double[][] gradient) {
    double phi = values[0][0];
    gradient[0][0] -= ((Math.log(phi) - ofLog.mean()) / (ofLog.sd() * ofLog.sd()) + 1) / phi;
  }

  @Override
  public double[] drawPrior(int parameter, double[][] values, UniformRandomProvider random) {
    return new double[] {Math.exp(ofLog.draw(1, random)[0])};
  }

  @Override
  public NegativeBinomialLaw law(double[][] values) {
    return new NegativeBinomialLaw(values[0][0]);
  }
}
