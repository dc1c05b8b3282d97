package org.gpnet.theory.internal.checks;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.gpnet.mcmc.Streams;
import org.gpnet.theory.Estimate;
import org.gpnet.theory.TaylorProposal;
import org.gpnet.theory.check.CheckRun;
import org.gpnet.theory.check.Finding;
import org.gpnet.theory.check.Form;
import org.gpnet.theory.check.Setting;
import org.gpnet.theory.check.TheoryCheck;
import org.gpnet.theory.internal.OutOfReach;
import org.gpnet.theory.internal.Vectors;

/**
 * Moves one position on a line, with one other node at zero and its own neighbours in time at ½.
 */
final class TaylorProposalCheck implements TheoryCheck {
  private static final double NEIGHBOUR = 0.5;

  @Override
  public String description() {
    return "Corollary 1: the Taylor proposal leaves the law of a latent position as it is";
  }

  @Override
  public List<Setting> settings() {
    return List.of(
        Setting.count("count", 7, 0, 1_000_000),
        SharedSettings.level(2),
        SharedSettings.theta(0.5),
        Setting.number("sigma2_x", 0.1, 1e-6, 10),
        Setting.number("damping", 0.5, 0.001, 1),
        SharedSettings.draws(200_000));
  }

  @Override
  public void run(CheckRun run) {
    if (run.number("theta") < 0) {
      throw new OutOfReach("the check needs θ ≥ 0, where every position is possible");
    }
    double step = run.number("sigma2_x");
    Conditional inner =
        new Conditional(run.count("count"), run.number("f"), run.number("theta"), step / 2);
    Conditional last = new Conditional(inner.count(), inner.level(), inner.theta(), step);
    run.add(finding(run, Form.PRINTED, "without the Hastings ratio", inner, 1, false));
    run.add(finding(run, Form.CORRECTED, "with the Hastings ratio", inner, 1, true));
    run.add(
        finding(
            run, Form.CORRECTED, "damped, in the last slice", last, run.number("damping"), true));
  }

  private static Finding finding(
      CheckRun run, Form form, String claim, Conditional law, double damping, boolean hastings) {
    double spread = Math.sqrt(damping * (2 - damping) * law.priorVariance());
    DoubleUnaryOperator centre = x -> x + damping * (law.taylorMean(x) - x);
    double[] chain = new double[run.count("draws")];
    double position = NEIGHBOUR;
    int accepted = 0;
    for (int draw = 0; draw < chain.length; draw++) {
      double noise = Streams.gaussian(run.random());
      double proposed = centre.applyAsDouble(position) + spread * noise;
      double back = (position - centre.applyAsDouble(proposed)) / spread;
      double logRatio =
          law.logDensity(proposed)
              - law.logDensity(position)
              + (hastings ? (noise * noise - back * back) / 2 : 0);
      if (Math.log(run.random().nextDouble()) < logRatio) {
        position = proposed;
        accepted++;
      }
      chain[draw] = position;
    }
    return accepted < chain.length / 20
        ? Finding.untested(form, claim, "the chain accepted under 5% of its moves; damp it more")
        : Finding.simulated(
            form,
            claim,
            law.variance(),
            Estimate.of(StatUtils::variance, chain),
            "the chain's variance against quadrature");
  }

  /** The law of the position given its neighbours and one count. */
  private record Conditional(int count, double level, double theta, double priorVariance) {
    double logDensity(double x) {
      return RandomNetworks.law(Math.exp(level - x * x), theta).logProbability(count)
          - Math.pow(x - NEIGHBOUR, 2) / (2 * priorVariance);
    }

    double taylorMean(double x) {
      // So far out the mean underflows, and the move is rejected anyway.
      return Math.abs(x) > 25
          ? NEIGHBOUR
          : NEIGHBOUR
              + priorVariance * TaylorProposal.gradient(count, level, theta, new double[] {x})[0];
    }

    double variance() {
      double reach = 6 + 8 * Math.sqrt(priorVariance);
      double[] points = SharedSettings.grid(-reach, reach, 100_001);
      double[] logs = Arrays.stream(points).map(this::logDensity).toArray();
      double peak = StatUtils.max(logs);
      double[] weights =
          MathArrays.normalizeArray(
              Arrays.stream(logs).map(log -> Math.exp(log - peak)).toArray(), 1);
      return Vectors.dot(weights, MathArrays.ebeMultiply(points, points))
          - Math.pow(Vectors.dot(weights, points), 2);
    }
  }
}
