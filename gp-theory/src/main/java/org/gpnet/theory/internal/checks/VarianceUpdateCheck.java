package org.gpnet.theory.internal.checks;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.apache.commons.statistics.distribution.GammaDistribution;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.gpnet.mcmc.Streams;
import org.gpnet.theory.check.CheckRun;
import org.gpnet.theory.check.Finding;
import org.gpnet.theory.check.Form;
import org.gpnet.theory.check.Setting;
import org.gpnet.theory.check.TheoryCheck;
import org.gpnet.theory.internal.Vectors;

final class VarianceUpdateCheck implements TheoryCheck {
  private static final double SHAPE = 1;
  private static final double SCALE = 0.01;

  @Override
  public String description() {
    return "The inverse gamma law of σ²_f given the walk, by its mean precision";
  }

  @Override
  public List<Setting> settings() {
    return List.of(SharedSettings.slices(8), SharedSettings.LEVEL_VARIANCE);
  }

  @Override
  public void run(CheckRun run) {
    double[] steps = new double[run.count("slices") - 1];
    Streams.fillGaussian(run.random(), steps);
    MathArrays.scaleInPlace(Math.sqrt(run.number("sigma2_f")), steps);
    double shape = SHAPE + steps.length / 2.0;
    double integrated = meanPrecision(steps);
    String method = "quadrature of the prior times the steps' densities";
    run.add(
        Finding.equal(
            Form.PRINTED,
            "the scale is b + Σ step/2",
            shape / (SCALE + Arrays.stream(steps).sum() / 2),
            integrated,
            1e-7 * integrated,
            method));
    run.add(
        Finding.equal(
            Form.CORRECTED,
            "the scale is b + Σ step²/2",
            shape / (SCALE + Vectors.dot(steps, steps) / 2),
            integrated,
            1e-7 * integrated,
            method));
  }

  private static double meanPrecision(double[] steps) {
    GammaDistribution prior = GammaDistribution.of(SHAPE, 1 / SCALE);
    double[] precisions =
        Arrays.stream(SharedSettings.grid(-25, 16, 4001)).map(Math::exp).toArray();
    double[] logs = new double[precisions.length];
    for (int place = 0; place < logs.length; place++) {
      NormalDistribution step = NormalDistribution.of(0, 1 / Math.sqrt(precisions[place]));
      logs[place] =
          prior.logDensity(precisions[place])
              + Math.log(precisions[place])
              + Arrays.stream(steps).map(step::logDensity).sum();
    }
    double peak = StatUtils.max(logs);
    return Vectors.dot(
        MathArrays.normalizeArray(
            Arrays.stream(logs).map(log -> Math.exp(log - peak)).toArray(), 1),
        precisions);
  }
}
