package org.gpnet.theory.internal.checks;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;
import org.apache.commons.statistics.distribution.ChiSquaredDistribution;
import org.gpnet.distribution.GeneralizedPoisson;
import org.gpnet.theory.Ensemble;
import org.gpnet.theory.Strength;
import org.gpnet.theory.check.CheckRun;
import org.gpnet.theory.check.Finding;
import org.gpnet.theory.check.Form;
import org.gpnet.theory.check.Plot;
import org.gpnet.theory.check.Setting;
import org.gpnet.theory.check.TheoryCheck;
import org.gpnet.theory.check.Verdict;
import org.gpnet.theory.internal.Numbers;

final class StrengthLawCheck implements TheoryCheck {
  private static final int BINS = 20;

  @Override
  public String description() {
    return "Proposition 1: the law of the total strength, given α and f";
  }

  @Override
  public List<Setting> settings() {
    return List.of(
        SharedSettings.NODES,
        SharedSettings.ALPHA_VARIANCE,
        SharedSettings.LEVEL,
        SharedSettings.theta(0.5),
        SharedSettings.draws(40_000));
  }

  @Override
  public void run(CheckRun run) {
    Ensemble networks = SharedSettings.ensemble(run);
    RandomNetworks source = new RandomNetworks(networks, run.random());
    double[] alpha = source.effects();
    GeneralizedPoisson corrected = Strength.pairTotalLaw(alpha, networks.level(), networks.theta());
    GeneralizedPoisson printed =
        RandomNetworks.law(2 * corrected.getLambda() / (1 - networks.theta()), networks.theta());
    double[] totals = source.pairTotals(alpha, run.count("draws"));
    double[] strengths = MathArrays.scale(2, totals);
    run.add(goodnessOfFit(Form.PRINTED, "the sum over all i ≠ j is GP(Σλ, θ)", printed, strengths));
    run.add(goodnessOfFit(Form.CORRECTED, "the sum over i < j is GP(Σλ, θ)", corrected, totals));
    double[] shares = SharedSettings.grid(0.005, 0.995, 100);
    double[] someShares = SharedSettings.grid(0.02, 0.98, 25);
    Arrays.sort(strengths);
    run.add(
        new Plot(
            "Quantiles of the total strength",
            "Each count enters the total twice, so its variance is twice that of the printed law.",
            Plot.Axis.linear("probability"),
            Plot.Axis.linear("total strength"),
            List.of(
                Plot.Series.of(
                    "corrected",
                    Plot.Style.LINE,
                    shares,
                    share -> 2.0 * corrected.inverseCumulativeProbability(share)),
                Plot.Series.of(
                    "printed", Plot.Style.DASHED, shares, printed::inverseCumulativeProbability),
                Plot.Series.of(
                    "simulated",
                    Plot.Style.POINTS,
                    someShares,
                    share -> strengths[(int) (share * strengths.length)]))));
  }

  /** Pearson's test, on bins of about equal probability. */
  private static Finding goodnessOfFit(
      Form form, String claim, GeneralizedPoisson law, double[] sample) {
    int[] ends =
        IntStream.range(1, BINS)
            .map(bin -> law.inverseCumulativeProbability((double) bin / BINS))
            .distinct()
            .filter(end -> law.survivalProbability(end) * sample.length >= 20)
            .toArray();
    if (ends.length == 0) {
      return Finding.untested(form, claim, "nearly all totals are equal");
    }
    double statistic = 0;
    for (int bin = 0; bin <= ends.length; bin++) {
      int from = bin == 0 ? -1 : ends[bin - 1];
      int to = bin == ends.length ? Integer.MAX_VALUE : ends[bin];
      double expected = law.probability(from, to) * sample.length;
      double seen =
          (double) Arrays.stream(sample).filter(total -> total > from && total <= to).count();
      statistic += (seen - expected) * (seen - expected) / expected;
    }
    double pValue = ChiSquaredDistribution.of(ends.length).survivalProbability(statistic);
    return new Finding(
        form,
        claim,
        ends.length,
        statistic,
        Math.sqrt(2.0 * ends.length),
        Verdict.ofPValue(pValue),
        "χ² of simulated totals against its degrees of freedom, p = " + Numbers.text(pValue));
  }
}
