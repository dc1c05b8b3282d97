package org.gpnet.theory.internal.checks;

import java.util.List;
import org.gpnet.theory.Ensemble;
import org.gpnet.theory.Estimate;
import org.gpnet.theory.Strength;
import org.gpnet.theory.check.CheckRun;
import org.gpnet.theory.check.Finding;
import org.gpnet.theory.check.Form;
import org.gpnet.theory.check.Setting;
import org.gpnet.theory.check.TheoryCheck;

final class AverageStrengthCheck implements TheoryCheck {
  private static final String METHOD = "simulated networks";

  @Override
  public String description() {
    return "Proposition 5: the mean E and the dispersion index D of the average strength";
  }

  @Override
  public List<Setting> settings() {
    return List.of(
        SharedSettings.NODES,
        SharedSettings.ALPHA_VARIANCE,
        SharedSettings.LEVEL,
        SharedSettings.LEVEL_VARIANCE,
        SharedSettings.theta(0.5),
        SharedSettings.draws(40_000));
  }

  @Override
  public void run(CheckRun run) {
    Ensemble known = SharedSettings.ensemble(run);
    double[] strengths =
        new RandomNetworks(known, run.random()).averageStrengths(run.count("draws"));
    run.add(
        Finding.simulated(
            Form.PRINTED,
            "E = γ exp(f)/(1 − θ)",
            printedMean(known),
            Estimate.ofMean(strengths),
            METHOD));
    run.add(
        Finding.simulated(
            Form.PRINTED,
            "D = ρ + 2γ(γ − 1)(2N + γ − 3) exp(f)",
            printedIndex(known),
            Estimate.of(SharedSettings::dispersionIndex, strengths),
            METHOD));
    addCorrected(run, known, strengths, "f known");
    Ensemble ahead = known.withLevelVariance(run.number("sigma2_f"));
    addCorrected(
        run,
        ahead,
        new RandomNetworks(ahead, run.random()).averageStrengths(run.count("draws")),
        "f random");
  }

  static double printedMean(Ensemble networks) {
    return Math.exp(networks.alphaVariance() + networks.level()) / (1 - networks.theta());
  }

  static double printedIndex(Ensemble networks) {
    double gamma = Math.exp(networks.alphaVariance());
    return Math.pow(1 - networks.theta(), -2)
        + 2 * gamma * (gamma - 1) * (2 * networks.nodes() + gamma - 3) * Math.exp(networks.level());
  }

  private static void addCorrected(
      CheckRun run, Ensemble networks, double[] strengths, String when) {
    run.add(
        Finding.simulated(
            Form.CORRECTED,
            "E = (N − 1)η, " + when,
            Strength.expectedAverage(networks),
            Estimate.ofMean(strengths),
            METHOD));
    run.add(
        Finding.simulated(
            Form.CORRECTED,
            "D = 2ρ/N + η[…], " + when,
            Strength.dispersionIndex(networks),
            Estimate.of(SharedSettings::dispersionIndex, strengths),
            METHOD));
  }
}
