package org.gpnet.models.internal.families;

import org.gpnet.models.internal.StartingValues;
import org.gpnet.models.internal.Underdispersion;
import org.gpnet.models.internal.terms.Coefficients;
import org.gpnet.models.internal.terms.Normal;
import org.gpnet.models.spi.Dispersion;
import org.gpnet.models.spi.History;
import org.gpnet.models.spi.ModelContext;
import org.gpnet.models.spi.Parameter;
import org.gpnet.network.Network;

/**
 * The family {@code gp-power}: Generalized Poisson counts whose dispersion ratio changes with the
 * mean, ρ = 1/4 + exp(ζ) (1 + μ)^κ, with ζ ~ N(0, 5²) and κ ~ N(0, 1). The power of the mean is
 * that of Taylor's law (1961).
 */
public final class PowerDispersion extends Coefficients
    implements Dispersion, StartingValues, Underdispersion {
  public PowerDispersion(ModelContext context) {
    declare(Parameter.scalar("zeta", Parameter.Constraint.NONE), Normal.of(context, "zeta", 5));
    declare(Parameter.scalar("kappa", Parameter.Constraint.NONE), Normal.of(context, "kappa", 1));
  }

  @Override
  public PowerLaw law(double[][] values) {
    return new PowerLaw(values[0][0], values[1][0]);
  }

  @Override
  public boolean guess(double[][] values, Network network, History history, boolean levelIsSet) {
    values[0][0] = GpDispersion.startingZeta(network);
    return false;
  }

  @Override
  public int ratioParameter() {
    return 0;
  }

  @Override
  public boolean isNearUnderdispersion(double[][] values, double largestMean) {
    return values[0][0] + Math.min(0, values[1][0] * Math.log1p(largestMean)) < 0;
  }
}
