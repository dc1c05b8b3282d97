package org.gpnet.models.internal.terms;

import org.gpnet.models.Covariate;
import org.gpnet.models.ModelSpec;
import org.gpnet.models.internal.StartingValues;
import org.gpnet.models.internal.math.Vectors;
import org.gpnet.models.spi.History;
import org.gpnet.models.spi.ModelContext;
import org.gpnet.models.spi.Parameter;
import org.gpnet.models.spi.SliceTerm;
import org.gpnet.network.Network;

/** One level for all slices, N(0, 10²). */
public final class Intercept extends Coefficients implements SliceTerm, StartingValues {
  public Intercept(ModelContext context) {
    declare(
        Parameter.scalar("intercept", Parameter.Constraint.NONE),
        Normal.of(context, "intercept", 10));
  }

  @Override
  public void addLevels(double[][] values, History history, double[] levels) {
    for (int slice = 0; slice < levels.length; slice++) {
      levels[slice] += values[0][0];
    }
  }

  @Override
  public void addGradient(
      double[][] values, History history, double[] slopes, double[][] gradient) {
    gradient[0][0] += Vectors.sum(slopes);
  }

  @Override
  public boolean guess(double[][] values, Network network, History history, boolean levelIsSet) {
    values[0][0] = StartingValues.level(history);
    return false;
  }

  /** If the user asks for one, or covariates that are not centred would have to stand in for it. */
  public static boolean isNeededBesideLags(ModelSpec spec) {
    for (Covariate covariate : spec.covariates()) {
      boolean centred =
          covariate.kind() == Covariate.Kind.SLICE
              || (covariate.kind() == Covariate.Kind.NODE && covariate.levels().isEmpty());
      if (!centred) {
        return true;
      }
    }
    return spec.hasIntercept();
  }
}
