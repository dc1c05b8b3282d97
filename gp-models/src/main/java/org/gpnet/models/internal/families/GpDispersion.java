package org.gpnet.models.internal.families;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.apache.commons.rng.UniformRandomProvider;
import org.gpnet.models.internal.StartingValues;
import org.gpnet.models.internal.Underdispersion;
import org.gpnet.models.internal.terms.Normal;
import org.gpnet.models.spi.Dispersion;
import org.gpnet.models.spi.History;
import org.gpnet.models.spi.ModelContext;
import org.gpnet.models.spi.Parameter;
import org.gpnet.network.Network;
import org.jspecify.annotations.Nullable;

/** The Generalized Poisson family: ρ = 1/4 + exp(ζ) with ζ ~ N(0, 5²), or Poisson's ρ = 1. */
public final class GpDispersion implements Dispersion, StartingValues, Underdispersion {
  /** The ζ at which θ = 0. */
  public static final double POISSON_ZETA = Math.log(0.75);

  private final @Nullable Normal prior;

  private GpDispersion(@Nullable Normal prior) {
    this.prior = prior;
  }

  public static GpDispersion free(ModelContext context) {
    return new GpDispersion(Normal.of(context, "zeta", 5));
  }

  public static GpDispersion poisson() {
    return new GpDispersion(null);
  }

  public boolean isFree() {
    return prior != null;
  }

  @Override
  public List<Parameter> parameters() {
    return isFree() ? List.of(Parameter.scalar("zeta", Parameter.Constraint.NONE)) : List.of();
  }

  @Override
  public double logPrior(double[][] values) {
    return prior == null ? 0 : prior.logDensity(values[0], 1);
  }

  @Override
  public void addPriorGradient(double[][] values, double[][] gradient) {
    if (prior != null) {
      prior.addGradient(values[0], 1, gradient[0]);
    }
  }

  @Override
  public double[] drawPrior(int parameter, double[][] values, UniformRandomProvider random) {
    return Objects.requireNonNull(prior).draw(1, random);
  }

  @Override
  public GpLaw law(double[][] values) {
    return new GpLaw(isFree() ? 0.25 + Math.exp(values[0][0]) : 1);
  }

  @Override
  public Map<String, Double> derived(double[][] values, History history) {
    GpLaw law = law(values);
    Map<String, Double> derived = new LinkedHashMap<>();
    if (!isFree()) {
      derived.put("zeta", POISSON_ZETA);
    }
    derived.put("rho", law.rho());
    derived.put("theta", law.theta());
    return derived;
  }

  @Override
  public Set<String> fixedVariables() {
    return isFree() ? Set.of() : Set.of("zeta", "rho", "theta");
  }

  @Override
  public int ratioParameter() {
    return isFree() ? 0 : -1;
  }

  @Override
  public boolean isNearUnderdispersion(double[][] values, double largestMean) {
    return isFree() && values[0][0] < 0;
  }

  @Override
  public boolean guess(double[][] values, Network network, History history, boolean levelIsSet) {
    if (isFree()) {
      values[0][0] = startingZeta(network);
    }
    return false;
  }

  /** From variance over mean of all cells, and at least zero, so that every count is possible. */
  static double startingZeta(Network network) {
    double[] sums = {0, 0};
    network.forEachEntry(
        (slice, source, target, count) -> {
          sums[0] += Math.max(count, 0);
          sums[1] += Math.pow(Math.max(count, 0), 2);
        });
    double cells = 0;
    for (int slice = 0; slice < network.sliceCount(); slice++) {
      cells += (double) network.cellCount(slice) - network.missingCount(slice);
    }
    return sums[0] == 0 ? 0 : Math.log(Math.max(1, sums[1] / sums[0] - sums[0] / cells));
  }
}
