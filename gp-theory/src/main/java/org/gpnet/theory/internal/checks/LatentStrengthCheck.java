package org.gpnet.theory.internal.checks;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.stat.StatUtils;
import org.gpnet.theory.Ensemble;
import org.gpnet.theory.Estimate;
import org.gpnet.theory.Strength;
import org.gpnet.theory.check.CheckRun;
import org.gpnet.theory.check.Finding;
import org.gpnet.theory.check.Form;
import org.gpnet.theory.check.Plot;
import org.gpnet.theory.check.Setting;
import org.gpnet.theory.check.TheoryCheck;

final class LatentStrengthCheck implements TheoryCheck {
  @Override
  public String description() {
    return "The expected average strength under the squared distance, with positions N(0, s² I)";
  }

  @Override
  public List<Setting> settings() {
    return List.of(
        SharedSettings.NODES,
        SharedSettings.ALPHA_VARIANCE,
        SharedSettings.LEVEL,
        SharedSettings.LEVEL_VARIANCE,
        SharedSettings.theta(0.5),
        SharedSettings.DIMENSIONS,
        Setting.number("position_variance", 0.25, 0, 100),
        SharedSettings.draws(20_000));
  }

  @Override
  public void run(CheckRun run) {
    Ensemble networks = SharedSettings.ensemble(run).withLevelVariance(run.number("sigma2_f"));
    int dimensions = run.count("dimensions");
    double variance = run.number("position_variance");
    RandomNetworks source = new RandomNetworks(networks, run.random());
    int draws = run.count("draws");
    DoubleUnaryOperator formula =
        spread -> Strength.expectedAverageInLatentSpace(networks, dimensions, spread);
    run.add(
        Finding.simulated(
            Form.DERIVED,
            "E = (N − 1)η (1 + 4s²)^(−d/2)",
            formula.applyAsDouble(variance),
            Estimate.ofMean(source.averageStrengths(draws, dimensions, variance)),
            "simulated networks"));
    run.add(
        new Plot(
            "Strength as the nodes spread out",
            "In a random walk s² grows with every slice, so the expected strength decays unless f rises.",
            Plot.Axis.linear("variance of a coordinate, s²"),
            Plot.Axis.linear("expected average strength"),
            List.of(
                Plot.Series.of("formula", Plot.Style.LINE, SharedSettings.grid(0, 2, 81), formula),
                Plot.Series.of(
                    "simulated",
                    Plot.Style.POINTS,
                    SharedSettings.grid(0, 2, 9),
                    spread ->
                        StatUtils.mean(source.averageStrengths(draws / 20, dimensions, spread))))));
  }
}
