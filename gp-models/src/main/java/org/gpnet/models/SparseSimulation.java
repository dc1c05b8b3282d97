package org.gpnet.models;

import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.DiscreteSampler;
import org.apache.commons.rng.sampling.distribution.PoissonSampler;
import org.gpnet.models.internal.Layout;
import org.gpnet.models.internal.ModelParts;
import org.gpnet.models.internal.families.GpLaw;
import org.gpnet.models.internal.gaussians.PairProcess;
import org.gpnet.models.internal.likelihood.Effects;
import org.gpnet.models.internal.likelihood.LatentRates;
import org.gpnet.models.internal.math.Loops;
import org.gpnet.models.spi.PairTerm;
import org.gpnet.models.spi.Term;
import org.gpnet.network.Network;
import org.gpnet.network.NetworkBuilder;
import org.jspecify.annotations.Nullable;

/**
 * Draws a slice of a large and sparse latent space without a visit to each pair. For θ ≥ 0 a GP
 * count is a Poisson(λ) number of families, each the whole progeny of a Poisson(θ) branching.
 */
final class SparseSimulation {
  /** Fewer cells are as quickly drawn one by one. */
  private static final long LEAST_CELLS = 100_000;

  private final ModelParts parts;
  private final double[][][] values;
  private final Layout.@Nullable Block positions;
  private @Nullable Effects effects;

  SparseSimulation(Model model, double[][][] values) {
    this.parts =
        new ModelParts(
            model.network(),
            model.terms(),
            model.dispersion(),
            model.history(),
            model.firstSlice());
    this.values = values;
    this.positions = LatentRates.positionsOf(parts).orElse(null);
  }

  /** Adds the counts to the builder's only slice, unless the model or the slice does not suit. */
  boolean draw(Draw draw, int slice, NetworkBuilder builder, UniformRandomProvider random) {
    Network network = parts.network();
    if (positions == null
        || network.cellCount(slice) < LEAST_CELLS
        || !(draw.law() instanceof GpLaw law && law.theta() >= 0)
        || readsCounts(draw)) {
      return false;
    }
    if (effects == null) {
      effects = new Effects(parts);
      effects.set(parts, values, 0);
    }
    effects.level[slice] = draw.level(slice);
    LatentRates rates =
        new LatentRates(
            network, positions.structure().dimensions(), slice, slice + 1, Loops.best());
    rates.load(slice, effects, law.logRateShift(), positions.of(values));
    if (!(rates.addAll() / (1 - law.theta()) < network.cellCount(slice))) {
      return false;
    }
    DiscreteSampler children = law.theta() > 0 ? PoissonSampler.of(random, law.theta()) : () -> 0;
    rates.drawEvents(
        new PairProcess(
            random,
            (source, target) -> {
              if (network.isDirected() || source < target) {
                builder.add(0, source, target, progeny(children));
              }
            }));
    network.forEachEntry(
        slice, (same, source, target, count) -> builder.add(0, source, target, Math.min(count, 0)));
    return true;
  }

  private boolean readsCounts(Draw draw) {
    for (Term term : parts.terms()) {
      if (term instanceof PairTerm pair && pair.given(draw.history()) != pair) {
        return true;
      }
    }
    return false;
  }

  private static int progeny(DiscreteSampler children) {
    int size = 0;
    for (long waiting = 1; waiting > 0; waiting += children.sample() - 1) {
      size = Math.incrementExact(size);
    }
    return size;
  }
}
