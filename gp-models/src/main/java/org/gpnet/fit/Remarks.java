package org.gpnet.fit;

import java.util.Locale;
import java.util.Optional;
import org.gpnet.fit.internal.blocks.ParameterBlocks;
import org.gpnet.mcmc.diagnostics.Summary;
import org.gpnet.models.internal.families.PowerDispersion;

/** What a fit's figures mean, in plain words. */
final class Remarks {
  /** A rare rejected trajectory costs a little time and nothing else. */
  private static final double TOLERATED_DIVERGENCES = 0.01;

  private static final double STEEP_POWER = -5;

  private Remarks() {}

  static String onDispersion(Summary rho, boolean fixed) {
    if (fixed) {
      return "The Poisson family fixes rho at 1. If the counts vary more than that, these intervals"
          + " are too narrow: fit --family gp to find out.";
    }
    String figure =
        "rho = %s (95%% interval %s to %s): "
            .formatted(rounded(rho.mean()), rounded(rho.lower()), rounded(rho.upper()));
    if (rho.lower() > 1) {
      return figure
          + "the counts are overdispersed. About the means that this model gives them, their variance is %s times the mean, so a"
              .formatted(rounded(rho.mean()))
          + " Poisson fit would be overconfident.";
    }
    if (rho.upper() < 1) {
      return figure
          + "the counts are underdispersed. Given the model, they vary less than Poisson counts would.";
    }
    return figure + "the counts cannot be told from Poisson counts, for which rho is 1.";
  }

  /** The dispersion ratio of {@code gp-power} at the smallest count and at the largest. */
  static String onPower(Fit fit) {
    int[] largest = {1};
    fit.model()
        .network()
        .forEachEntry((slice, source, target, count) -> largest[0] = Math.max(largest[0], count));
    Summary kappa = fit.summary("kappa");
    double zeta = fit.summary("zeta").mean();
    String trend =
        kappa.lower() > 0
            ? "rises with the mean"
            : kappa.upper() < 0 ? "falls as the mean rises" : "may well be the same at all means";
    return String.format(
        Locale.ROOT,
        "kappa = %.2f (95%% interval %.2f to %.2f): the ratio of a count's variance to its mean %s. It is %s at a mean of 1, and %s at a mean of %d.",
        kappa.mean(),
        kappa.lower(),
        kappa.upper(),
        trend,
        rounded(0.25 + Math.exp(zeta) * Math.pow(2, kappa.mean())),
        rounded(0.25 + Math.exp(zeta) * Math.pow(1.0 + largest[0], kappa.mean())),
        largest[0]);
  }

  /**
   * With so steep a fall, each pair is either wild or regular, and no trajectory takes it from one
   * to the other.
   */
  static Optional<String> onSteepPower(Fit fit) {
    return fit.model().dispersion() instanceof PowerDispersion
            && fit.summary("kappa").mean() < STEEP_POWER
        ? Optional.of(
            "kappa is so far below zero that the model takes all small means as wildly dispersed, and all large ones as nearly constant. Such a posterior has many modes, and the chains have seen only one, so other starts can give other values. If counts stay the same for long and then jump, try --dynamics factor+memory.")
        : Optional.empty();
  }

  static String onNegativeBinomial(Summary phi) {
    return ("phi = %s (95%% interval %s to %s): given the model, a count of mean m has the variance"
            + " m + m^2/phi.")
        .formatted(rounded(phi.mean()), rounded(phi.lower()), rounded(phi.upper()));
  }

  /** Too few for a warning. */
  static Optional<String> onRareDivergences(Fit fit) {
    return fit.divergences() == 0 || divergentShare(fit) > TOLERATED_DIVERGENCES
        ? Optional.empty()
        : Optional.of(
            fit.divergences()
                + " of the trajectories diverged and "
                + (fit.divergences() == 1 ? "was" : "were")
                + " rejected. That is under 1%, and seldom does harm.");
  }

  private static double divergentShare(Fit fit) {
    return (double) fit.divergences()
        / fit.options().chains()
        / fit.drawsPerChain()
        / fit.options().thin();
  }

  static Optional<String> onDivergences(Fit fit) {
    double share = divergentShare(fit);
    if (share <= TOLERATED_DIVERGENCES) {
      return Optional.empty();
    }
    boolean hasWall =
        fit.variables().contains("theta")
            ? fit.summary("theta").lower() < 0
            : new ParameterBlocks(fit.model()).isNearUnderdispersion(fit.draw(0, 0).point());
    return Optional.of(
        String.format(
                Locale.ROOT, "%.1f%% of the trajectories diverged and were rejected. ", 100 * share)
            + (hasWall
                ? "With underdispersion that is expected: they reached values under which an observed"
                    + " count would be impossible."
                : "The tails may be explored too little; try a longer --warmup, or tighter priors."));
  }

  private static String rounded(double value) {
    return String.format(Locale.ROOT, value >= 100 ? "%.0f" : value >= 10 ? "%.1f" : "%.2f", value);
  }
}
