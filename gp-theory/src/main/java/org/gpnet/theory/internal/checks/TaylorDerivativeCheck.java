package org.gpnet.theory.internal.checks;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.gpnet.theory.TaylorProposal;
import org.gpnet.theory.check.CheckRun;
import org.gpnet.theory.check.Finding;
import org.gpnet.theory.check.Form;
import org.gpnet.theory.check.Setting;
import org.gpnet.theory.check.TheoryCheck;
import org.gpnet.theory.internal.OutOfReach;

final class TaylorDerivativeCheck implements TheoryCheck {
  private static final double STEP = 1e-4;
  private static final String METHOD = "central differences of the log-probability";

  @Override
  public String description() {
    return "Proposition 9: the derivatives of a count's log-probability in a latent position";
  }

  @Override
  public List<Setting> settings() {
    return List.of(
        Setting.count("count", 7, 0, 1_000_000),
        SharedSettings.level(2),
        SharedSettings.theta(0.5),
        Setting.numbers("difference", List.of(0.5, -0.5), -3, 3));
  }

  @Override
  public void run(CheckRun run) {
    int count = run.count("count");
    double level = run.number("f");
    double theta = SharedSettings.readTheta(run);
    double[] difference = run.numbers("difference");
    ToDoubleFunction<double[]> logProbability =
        at ->
            RandomNetworks.law(Math.exp(level - StatUtils.sumSq(at)), theta).logProbability(count);
    double value = logProbability.applyAsDouble(difference);
    if (!Double.isFinite(value)) {
      throw new OutOfReach("the count is impossible at this mean and θ");
    }
    double[] gradient = TaylorProposal.gradient(count, level, theta, difference);
    double[][] hessian = TaylorProposal.hessian(count, level, theta, difference);
    double size = 1 + Math.abs(value) + MathArrays.safeNorm(hessian[0]);
    double first = slope(logProbability, 0).applyAsDouble(difference);
    run.add(
        Finding.equal(
            Form.PRINTED,
            "gradient[1] = 2μ(1/μ + … − √ρ)Δ",
            printedFactor(count, level, theta, difference) * difference[0],
            first,
            1e-6 * size,
            METHOD));
    for (int row = 0; row < difference.length; row++) {
      run.add(
          Finding.equal(
              Form.CORRECTED,
              "gradient[" + (row + 1) + "] = −2sΔ",
              gradient[row],
              slope(logProbability, row).applyAsDouble(difference),
              1e-6 * size,
              METHOD));
    }
    for (int row = 0; row < difference.length; row++) {
      for (int column = row; column < difference.length; column++) {
        run.add(
            Finding.equal(
                Form.DERIVED,
                "Hessian[%s,%s] = −2sI + 4s′ΔΔ′".formatted(row + 1, column + 1),
                hessian[row][column],
                slope(slope(logProbability, row), column).applyAsDouble(difference),
                1e-5 * size,
                METHOD));
      }
    }
  }

  private static double printedFactor(int count, double level, double theta, double[] difference) {
    double mean = Math.exp(level - StatUtils.sumSq(difference));
    double rootRho = 1 / (1 - theta);
    return 2 * mean * (1 / mean + (count - 1) / (mean + rootRho * theta * count) - rootRho);
  }

  private static ToDoubleFunction<double[]> slope(ToDoubleFunction<double[]> function, int axis) {
    return at -> {
      double[] moved = at.clone();
      moved[axis] = at[axis] + STEP;
      double above = function.applyAsDouble(moved);
      moved[axis] = at[axis] - STEP;
      return (above - function.applyAsDouble(moved)) / (2 * STEP);
    };
  }
}
