package org.gpnet.theory.internal.checks;

import java.util.ArrayList;
import java.util.List;
import org.gpnet.theory.Ensemble;
import org.gpnet.theory.Estimate;
import org.gpnet.theory.Strength;
import org.gpnet.theory.check.CheckRun;
import org.gpnet.theory.check.Finding;
import org.gpnet.theory.check.Form;
import org.gpnet.theory.check.Plot;
import org.gpnet.theory.check.Setting;
import org.gpnet.theory.check.TheoryCheck;
import org.gpnet.theory.internal.Numbers;
import org.gpnet.theory.internal.OutOfReach;

final class StrengthSensitivityCheck implements TheoryCheck {
  @Override
  public String description() {
    return "The θ that keeps the expected strength fixed as σ²_α grows";
  }

  @Override
  public List<Setting> settings() {
    return List.of(
        SharedSettings.NODES,
        SharedSettings.ALPHA_VARIANCE,
        SharedSettings.level(Math.log(10)),
        Setting.number("strength", 20, 0.001, 1e6),
        SharedSettings.draws(10_000));
  }

  @Override
  public void run(CheckRun run) {
    int nodes = run.count("nodes");
    double variance = run.number("sigma2_alpha");
    double level = run.number("f");
    double theta = theta(nodes, variance, level, run.number("strength"));
    if (Double.isNaN(theta)) {
      throw new OutOfReach("no θ between −1 and 1 gives this strength");
    }
    SharedSettings.noteTruncation(run, theta);
    String claim = "θ = " + Numbers.text(theta) + " gives this strength, exp(f) being ";
    run.add(
        reaches(
            run,
            Form.PRINTED,
            claim + "a pair's mean",
            new Ensemble(nodes, variance, level, 0, theta)));
    run.add(
        reaches(
            run,
            Form.CORRECTED,
            claim + "a node's rate",
            new Ensemble(nodes, variance, level - Math.log((nodes - 1) * (1 - theta)), 0, theta)));
    run.note(
        "In the model exp(f) scales each pair's mean, and the expected strength does not depend on θ. The paper's curves are right if exp(f) is the rate λ of all N − 1 pairs of a node together.");
    run.add(figure(nodes, 10));
    run.add(figure(nodes, 20));
  }

  private static Finding reaches(CheckRun run, Form form, String claim, Ensemble networks) {
    double[] strengths =
        new RandomNetworks(networks, run.random()).averageStrengths(run.count("draws"));
    return Finding.simulated(
        form, claim, run.number("strength"), Estimate.ofMean(strengths), "simulated networks");
  }

  private static Plot figure(int nodes, int strength) {
    List<Plot.Series> series = new ArrayList<>();
    for (int rate : new int[] {10, 20, 32}) {
      Plot.Series curve =
          Plot.Series.of(
              "f = log " + rate,
              Plot.Style.LINE,
              SharedSettings.grid(0, 0.2, 41),
              variance -> theta(nodes, variance, Math.log(rate), strength));
      if (curve.points().size() > 1) {
        series.add(curve);
      }
    }
    return new Plot(
        "θ at an expected strength of " + strength,
        "For a node's rate exp(f) of 10, 20 and 32, as far as θ stays above −1.",
        Plot.Axis.linear("σ²_α"),
        Plot.Axis.linear("θ"),
        series);
  }

  private static double theta(int nodes, double variance, double logNodeRate, double strength) {
    Ensemble poisson = new Ensemble(nodes, variance, logNodeRate - Math.log(nodes - 1), 0, 0);
    return Strength.thetaAtExpectedAverage(poisson, strength).orElse(Double.NaN);
  }
}
