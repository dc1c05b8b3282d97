package org.gpnet.theory.internal.checks;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.stat.StatUtils;
import org.gpnet.theory.Ensemble;
import org.gpnet.theory.Estimate;
import org.gpnet.theory.Strength;
import org.gpnet.theory.check.CheckRun;
import org.gpnet.theory.check.Finding;
import org.gpnet.theory.check.Form;
import org.gpnet.theory.check.Setting;
import org.gpnet.theory.check.TheoryCheck;
import org.gpnet.theory.internal.NodeEffects;

final class PairSumVarianceCheck implements TheoryCheck {
  @Override
  public String description() {
    return "Proposition A.1: the variance of the sum of exp(α_i + α_j) over i ≠ j";
  }

  @Override
  public List<Setting> settings() {
    return List.of(
        SharedSettings.NODES, SharedSettings.ALPHA_VARIANCE, SharedSettings.draws(400_000));
  }

  @Override
  public void run(CheckRun run) {
    Ensemble networks = new Ensemble(run.count("nodes"), run.number("sigma2_alpha"), 0, 0, 0);
    RandomNetworks source = new RandomNetworks(networks, run.random());
    double[] sums = new double[run.count("draws")];
    Arrays.setAll(sums, draw -> 2 * NodeEffects.pairSum(source.effects()));
    run.add(
        Finding.simulated(
            Form.STATED,
            "2N(N − 1)γ²(γ − 1)(2N + γ − 3)",
            Strength.pairSumVariance(networks.nodes(), networks.alphaVariance()),
            Estimate.of(StatUtils::variance, sums),
            "simulated α"));
  }
}
