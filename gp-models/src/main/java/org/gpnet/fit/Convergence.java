package org.gpnet.fit;

import java.util.List;
import java.util.Locale;
import org.gpnet.fit.internal.blocks.Models;
import org.gpnet.mcmc.diagnostics.Summary;

/**
 * The worst diagnostics among the variables that the model does not fix, and what they call for.
 */
final class Convergence {
  private static final double LEAST_ESS = 400;
  private static final double MOST_RHAT = 1.01;

  private final int chains;
  private int variables;
  private String undefined = "";
  private String leastEssName = "";
  private String mostRhatName = "";
  private double leastEss = Double.POSITIVE_INFINITY;
  private double mostRhat;
  private int failures;

  Convergence(Columns columns, List<Summary> summaries, List<EffectTable> effects, int chains) {
    this.chains = chains;
    this.variables = summaries.size();
    for (int k = 0; k < summaries.size(); k++) {
      if (!columns.fixed.contains(columns.names.get(k))) {
        take(columns.names.get(k), summaries.get(k));
      }
    }
    for (EffectTable table : effects) {
      variables += table.effects().size();
      for (EffectTable.Effect effect : table.effects()) {
        // A sum of zero over one node holds its effects at zero.
        if (effect.summary().sd() != 0
            || !table.structure().isCentred()
            || table.structure().sequences() > 1) {
          take(table.name(effect), effect.summary());
        }
      }
    }
  }

  private void take(String name, Summary summary) {
    failures += summary.essBulk() >= LEAST_ESS && summary.rhat() < MOST_RHAT ? 0 : 1;
    if (Double.isNaN(summary.essBulk() + summary.rhat()) && undefined.isEmpty()) {
      undefined =
          name + " has no diagnostics (" + summary.undefinedReason().orElse("too few draws") + ")";
    }
    if (summary.essBulk() < leastEss) {
      leastEss = summary.essBulk();
      leastEssName = name;
    }
    if (summary.rhat() > mostRhat) {
      mostRhat = summary.rhat();
      mostRhatName = name;
    }
  }

  boolean isReached() {
    return failures == 0;
  }

  /** The draws of each chain to go on to; as many as now if there is no need or no hope. */
  int nextTarget(int draws, double bytesPerDraw) {
    int most = MemoryNeed.affordableDraws(bytesPerDraw, chains);
    // The first diagnostics of a slow sampler are rough, and get the benefit of the doubt.
    boolean hopeless = needed(draws) > (draws > FitOptions.FIRST_DRAWS ? 2.0 : 8.0) * most;
    if (isReached() || draws >= most || hopeless) {
      return draws;
    }
    double wanted = Math.max(1.5 * draws, Math.min(2.0 * draws, needed(draws)));
    return (int) Math.min(most, 100 * Math.ceil(wanted / 100));
  }

  /** Both the ESS and 1/(R-hat − 1) grow in proportion to the draws. */
  private double needed(int draws) {
    return undefined.isEmpty()
        ? 1.2 * draws * Math.max(LEAST_ESS / leastEss, (mostRhat - 1) / (MOST_RHAT - 1))
        : Double.POSITIVE_INFINITY;
  }

  String verdict(Fit fit) {
    if (!undefined.isEmpty()) {
      return "The chains have NOT converged: " + undefined + ". Take more --draws and --warmup.";
    }
    String figures =
        String.format(
            Locale.ROOT,
            "the smallest bulk ESS is %.0f (%s) and the largest R-hat %.3f (%s)",
            leastEss,
            leastEssName,
            mostRhat,
            mostRhatName);
    if (isReached()) {
      return "The chains have converged: " + figures + ".";
    }
    return String.format(
        Locale.ROOT,
        "The chains have NOT converged after %d draws each: %d of %d variables lack an ESS of 400 or"
            + " an R-hat under 1.01; %s.%s %s",
        fit.drawsPerChain(),
        failures,
        variables,
        figures,
        fit.options().draws().isPresent()
            ? ""
            : " A fit stops by itself at "
                + FitOptions.MOST_DRAWS
                + " draws, or sooner if those would not do.",
        advice(fit));
  }

  private String advice(Fit fit) {
    double needed = needed(fit.drawsPerChain());
    if (mostRhat >= 1.1 && fit.drawsPerChain() < FitOptions.FIRST_DRAWS) {
      return "The run is too short to say whether more draws would mend it: fit again with the"
          + " default --draws and --warmup.";
    }
    if (mostRhat < 1.1 || needed < FitOptions.MOST_DRAWS) {
      long draws = 1000 * (long) Math.ceil(needed / 1000);
      return "More draws should mend it: resume the fit with --draws " + draws + ".";
    }
    return Models.layout(fit.model()).positions().isEmpty()
        ? "The chains disagree, so do not use these figures. Try a longer --warmup or tighter priors."
        : "The chains disagree, most likely on where some nodes lie, so do not use the figures of those"
            + " variables. Try --top to drop nodes with few counts, a longer --period, other"
            + " --dimensions, a longer --warmup, or --dynamics factor.";
  }
}
