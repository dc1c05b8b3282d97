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

final class DispersionSensitivityCheck implements TheoryCheck {
  @Override
  public String description() {
    return "The θ that keeps the dispersion index fixed as σ²_α grows";
  }

  @Override
  public List<Setting> settings() {
    return List.of(
        SharedSettings.NODES,
        SharedSettings.alphaVariance(0.02),
        SharedSettings.level(0),
        Setting.number("index", 1.5, 0.001, 1e6),
        SharedSettings.draws(20_000));
  }

  @Override
  public void run(CheckRun run) {
    Ensemble networks =
        new Ensemble(run.count("nodes"), run.number("sigma2_alpha"), run.number("f"), 0, 0);
    double index = run.number("index");
    run.add(reaches(run, Form.PRINTED, networks, printedTheta(networks, index)));
    run.add(reaches(run, Form.CORRECTED, networks, correctedTheta(networks, index)));
    run.add(figure(0.5, networks.level()));
    run.add(figure(1.5, networks.level()));
  }

  private static Finding reaches(CheckRun run, Form form, Ensemble networks, double theta) {
    if (Double.isNaN(theta)) {
      return Finding.untested(
          form, "some θ gives this index", "the formula has no solution between −1 and 1");
    }
    double[] strengths =
        new RandomNetworks(
                networks.withTheta(SharedSettings.noteTruncation(run, theta)), run.random())
            .averageStrengths(run.count("draws"));
    return Finding.simulated(
        form,
        "θ = " + Numbers.text(theta) + " gives this index",
        run.number("index"),
        Estimate.of(SharedSettings::dispersionIndex, strengths),
        "simulated networks");
  }

  private static Plot figure(double index, double level) {
    double[] variances = SharedSettings.grid(0, 0.2, 401);
    List<Plot.Series> series = new ArrayList<>();
    for (int nodes : new int[] {10, 20, 22}) {
      series.add(
          Plot.Series.of(
              "N = " + nodes,
              Plot.Style.LINE,
              variances,
              variance -> correctedTheta(new Ensemble(nodes, variance, level, 0, 0), index)));
      series.add(
          Plot.Series.of(
              "N = " + nodes,
              Plot.Style.DASHED,
              variances,
              variance -> printedTheta(new Ensemble(nodes, variance, level, 0, 0), index)));
    }
    return new Plot(
        "θ at a dispersion index of " + index,
        "Solid: corrected. Dashed: printed. A curve ends where the node effects alone exceed the index.",
        Plot.Axis.linear("σ²_α"),
        Plot.Axis.linear("θ"),
        series);
  }

  private static double correctedTheta(Ensemble networks, double index) {
    return Strength.thetaAtDispersionIndex(networks, index).orElse(Double.NaN);
  }

  private static double printedTheta(Ensemble poisson, double index) {
    double rho = 1 + index - AverageStrengthCheck.printedIndex(poisson);
    return rho > 0.25 ? 1 - 1 / Math.sqrt(rho) : Double.NaN;
  }
}
