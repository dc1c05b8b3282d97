package org.gpnet.theory.internal.checks;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.util.MathArrays;
import org.gpnet.theory.Cumulants;
import org.gpnet.theory.Ensemble;
import org.gpnet.theory.check.CheckRun;
import org.gpnet.theory.check.Finding;
import org.gpnet.theory.check.Form;
import org.gpnet.theory.check.Setting;
import org.gpnet.theory.check.TheoryCheck;

final class RandomCumulantCheck implements TheoryCheck {
  private static final String METHOD = "simulated α and f";

  @Override
  public String description() {
    return "Proposition 4: the cumulants of the average strength, and their moments over α and f";
  }

  @Override
  public List<Setting> settings() {
    return List.of(
        SharedSettings.NODES,
        SharedSettings.ALPHA_VARIANCE,
        SharedSettings.LEVEL,
        SharedSettings.LEVEL_VARIANCE,
        SharedSettings.theta(0.5),
        Setting.count("order", 3, 1, 30),
        Setting.count("power", 3, 3, 6),
        SharedSettings.draws(200_000));
  }

  @Override
  public void run(CheckRun run) {
    Ensemble known = SharedSettings.ensemble(run);
    int order = run.count("order");
    int draws = run.count("draws");
    String symbol = "κ_" + order;
    addConditional(run, known, Math.min(order, 4));
    double printed =
        -Math.exp(known.alphaVariance() / 2 + known.level())
            * Cumulants.ofCount(order, 1, known.theta());
    run.add(
        Finding.simulated(
            Form.PRINTED,
            "E " + symbol + " = −exp(σ²_α/2 + f) " + symbol + "(1, θ)",
            printed,
            Cumulants.simulatedMoment(order, 1, known, draws, run.random()),
            "simulated α"));
    run.add(
        Finding.simulated(
            Form.CORRECTED,
            "E " + symbol + ", f known",
            Cumulants.mean(order, known),
            Cumulants.simulatedMoment(order, 1, known, draws, run.random()),
            "simulated α"));
    Ensemble ahead = known.withLevelVariance(run.number("sigma2_f"));
    run.add(
        Finding.simulated(
            Form.CORRECTED,
            "E " + symbol + ", f random",
            Cumulants.mean(order, ahead),
            Cumulants.simulatedMoment(order, 1, ahead, draws, run.random()),
            METHOD));
    run.add(
        Finding.simulated(
            Form.CORRECTED,
            "E " + symbol + "^2, f random",
            Cumulants.secondMoment(order, ahead),
            Cumulants.simulatedMoment(order, 2, ahead, draws, run.random()),
            METHOD));
    int power = run.count("power");
    run.add(
        Finding.simulated(
            Form.DERIVED,
            "E " + symbol + "^" + power + ", summed over all tuples of pairs",
            enumerated(order, power, ahead),
            Cumulants.simulatedMoment(order, power, ahead, draws, run.random()),
            METHOD));
  }

  private static void addConditional(CheckRun run, Ensemble networks, int order) {
    RandomNetworks source = new RandomNetworks(networks, run.random());
    double[] alpha = source.effects();
    double[] strengths =
        MathArrays.scale(2.0 / alpha.length, source.pairTotals(alpha, run.count("draws")));
    run.add(
        Finding.simulated(
            Form.CORRECTED,
            "given α, κ_%s = (2/N)^%s κ_%s(1, θ) Σλ".formatted(order, order, order),
            Cumulants.ofAverageStrength(order, alpha, networks.level(), networks.theta()),
            SharedSettings.sampleCumulant(order, strengths),
            "simulated networks"));
  }

  private static double enumerated(int order, int power, Ensemble networks) {
    double onePair =
        Math.pow(2.0 / networks.nodes(), order)
            * Cumulants.ofCount(order, 1 - networks.theta(), networks.theta());
    return Math.pow(
            onePair * Math.exp(networks.level() + power * networks.levelVariance() / 2), power)
        * overTuples(networks, new int[2 * power], 0, power);
  }

  /** Σ E Π exp(α_i + α_j) over all ways to add so many pairs. Unused nodes are all alike. */
  private static double overTuples(Ensemble networks, int[] degrees, int used, int pairs) {
    if (pairs == 0) {
      return Math.exp(
          networks.alphaVariance()
              / 2
              * Arrays.stream(degrees).map(degree -> degree * degree).sum());
    }
    double unused = networks.nodes() - used;
    double sum = 0;
    for (int i = 0; i <= used; i++) {
      for (int j = i + 1; j <= Math.max(used, i + 1); j++) {
        double ways = j < used ? 1 : i < used ? unused : unused * (unused - 1) / 2;
        if (ways > 0) {
          degrees[i]++;
          degrees[j]++;
          sum += ways * overTuples(networks, degrees, Math.max(used, j + 1), pairs - 1);
          degrees[i]--;
          degrees[j]--;
        }
      }
    }
    return sum;
  }
}
