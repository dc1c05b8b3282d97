package org.gpnet.fit;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.apache.commons.statistics.distribution.ChiSquaredDistribution;
import org.gpnet.fit.internal.blocks.Models;
import org.gpnet.mcmc.diagnostics.Summary;
import org.gpnet.models.spi.NodeSliceTerm;
import org.gpnet.network.Network;

/**
 * The worst diagnostics of all that a user reads, and what they call for. A variable of the summary
 * needs a bulk and a tail ESS of 400 and an R-hat under 1.01 (Vehtari et al. 2021,
 * "Rank-normalization, folding, and localization"). Effects and positions come in thousands, of
 * which some would miss that by chance, so they get an {@link #allowance}.
 */
final class Convergence {
  private static final double LEAST_ESS = 400;
  private static final double MOST_RHAT = 1.01;
  private static final double FALSE_ALARMS = 0.05;
  private static final int NAMED_NODES = 8;

  /** From this R-hat on, chains disagree rather than lack draws. */
  private static final double DISAGREEMENT = 1.1;

  private final int chains;
  private final Extreme bulk = new Extreme();
  private final Extreme tail = new Extreme();
  private final Extreme rhat = new Extreme();
  private final List<Integer> doubted = new ArrayList<>();
  private String undefined = "";
  private int variables;
  private int failures;
  private int failedEffects;

  /** The factor by which the draws must grow. */
  private double shortfall;

  /** The greatest of some values, and whose it is. */
  private static final class Extreme {
    String name = "";
    double value = Double.NEGATIVE_INFINITY;

    void offer(String otherName, double other) {
      if (other > value) {
        name = otherName;
        value = other;
      }
    }
  }

  Convergence(Fit fit) {
    this.chains = fit.options().chains();
    for (String name : fit.variables()) {
      variables++;
      failures += fit.isFixed(name) || passes(name, fit.summary(name), 1) ? 0 : 1;
    }
    for (EffectTable table : fit.effects()) {
      // A sum of zero over one node holds its effects at zero.
      boolean fixed = table.structure().isCentred() && table.structure().sequences() == 1;
      double allowance = allowance(table.effects().size());
      for (EffectTable.Effect effect : table.effects()) {
        failedEffects += fixed || passes(table.name(effect), effect.summary(), allowance) ? 0 : 1;
      }
    }
    fit.positions().ifPresent(positions -> take(positions.distances()));
  }

  /**
   * The factor by which draws with these diagnostics are too few. Both the ESS and 1/(R-hat − 1)
   * grow in proportion to them.
   */
  static double shortfall(double ess, double rhat) {
    return Math.max(LEAST_ESS / ess, (rhat - 1) / (MOST_RHAT - 1));
  }

  /**
   * The shortfall that the worst of so many quantities may have. When chains agree, R-hat − 1 is
   * about a multiple of a χ² variable, and this is the Bonferroni correction of its upper 5% point:
   * 1.8 for 100 quantities, and 2.5 for 5,000.
   */
  private double allowance(long quantities) {
    ChiSquaredDistribution law = ChiSquaredDistribution.of(2.0 * chains - 1);
    return law.inverseSurvivalProbability(FALSE_ALARMS / (double) Math.max(1, quantities))
        / law.inverseSurvivalProbability(FALSE_ALARMS);
  }

  private void take(WatchedDistances distances) {
    double allowance = allowance(distances.screened);
    Set<Integer> failed = new HashSet<>();
    for (WatchedDistances.Watched watched : distances.worst) {
      if (!passes(watched.name(), watched.summary(), allowance)) {
        failed.add(watched.node());
      }
    }
    for (int node = 0; !failed.isEmpty() && node < distances.shortfalls.length; node++) {
      if (failed.contains(node) || distances.shortfalls[node] > allowance) {
        doubted.add(node);
      }
    }
    doubted.sort(
        (one, other) -> Double.compare(distances.shortfalls[other], distances.shortfalls[one]));
  }

  private boolean passes(String name, Summary summary, double allowance) {
    if (Double.isNaN(summary.essBulk() + summary.rhat())) {
      undefined =
          undefined.isEmpty()
              ? name
                  + " has no diagnostics ("
                  + summary.undefinedReason().orElse("too few draws")
                  + ")"
              : undefined;
      return false;
    }
    // A variable with many ties has no tail ESS.
    double ess = summary.essTail() < summary.essBulk() ? summary.essTail() : summary.essBulk();
    double own = shortfall(ess, summary.rhat()) / allowance;
    bulk.offer(name, -summary.essBulk());
    tail.offer(name, -summary.essTail());
    rhat.offer(name, summary.rhat());
    shortfall = Math.max(shortfall, own);
    return own < 1;
  }

  boolean isReached() {
    return failures + failedEffects == 0 && doubted.isEmpty();
  }

  /** The nodes on whose positions the chains do not yet agree, the worst first. */
  List<Integer> nodesInDoubt() {
    return doubted;
  }

  /** The draws of each chain that would do, with a margin. */
  double needed(int draws) {
    return undefined.isEmpty() ? 1.2 * draws * shortfall : Double.POSITIVE_INFINITY;
  }

  String verdict(Fit fit) {
    if (!undefined.isEmpty()) {
      return "The chains have NOT converged: " + undefined + ". Take more --draws and --warmup.";
    }
    String figures =
        String.format(
            Locale.ROOT,
            "the smallest bulk ESS is %.0f (%s), the smallest tail ESS %.0f (%s) and the largest R-hat %.3f (%s)",
            -bulk.value,
            bulk.name,
            -tail.value,
            tail.name,
            rhat.value,
            rhat.name);
    if (isReached()) {
      boolean allowed = shortfall(Math.min(-bulk.value, -tail.value), rhat.value) >= 1;
      return "The chains have converged: "
          + figures
          + (allowed ? ", which chance explains among so many effects or positions." : ".");
    }
    return "The chains have NOT converged after "
        + fit.drawsPerChain()
        + " draws each: "
        + causes(fit.model().network())
        + "; "
        + figures
        + "."
        + (fit.options().draws().isPresent()
            ? " "
            : " A fit stops by itself when more draws would take too long or not help. ")
        + advice(fit);
  }

  private String causes(Network network) {
    List<String> causes = new ArrayList<>();
    if (failures > 0) {
      causes.add(
          failures + " of " + variables + " variables lack an ESS of 400 or an R-hat under 1.01");
    }
    if (failedEffects > 0) {
      causes.add(
          failedEffects + " of the effects outside the summary have too few effective draws");
    }
    if (!doubted.isEmpty()) {
      List<String> names = new ArrayList<>();
      for (int node : doubted.subList(0, Math.min(NAMED_NODES, doubted.size()))) {
        names.add("'" + network.nodes().get(node) + "'");
      }
      int more = doubted.size() - names.size();
      causes.add(
          "the positions of "
              + String.join(", ", names)
              + (more > 0 ? " and " + more + " more" : "")
              + " are in doubt");
    }
    return String.join(", and ", causes);
  }

  private String advice(Fit fit) {
    double needed = needed(fit.drawsPerChain());
    if (rhat.value >= DISAGREEMENT
        && fit.options().draws().isPresent()
        && fit.drawsPerChain() < FitOptions.FIRST_DRAWS) {
      return "The run is too short to say whether more draws would mend it: fit again with the default --draws and --warmup.";
    }
    if (rhat.value < DISAGREEMENT || (doubted.isEmpty() && needed < FitOptions.MOST_DRAWS)) {
      return "More draws should mend it: resume the fit with --draws "
          + 1000 * (long) Math.ceil(needed / 1000)
          + ".";
    }
    return doubted.isEmpty()
        ? "The chains disagree, so do not use these figures. Try a longer --warmup or tighter priors."
        : "The chains hold those nodes in different places, and do not visit the places in proportion to their probability, so do not"
            + " use their figures. Try "
            + (Models.parts(fit.model()).indexOf(NodeSliceTerm.class) >= 0
                ? ""
                : "--dynamics "
                    + fit.model().spec().dynamics()
                    + "+activity, in which a node can fall quiet without moving away, ")
            + (Silences.of(fit.model().network()).isEmpty()
                ? ""
                : "--presence activity, since some nodes are silent for long, ")
            + "--top to drop nodes with few counts, a longer --period, or --dynamics factor+pairs+activity, which needs no positions.";
  }
}
