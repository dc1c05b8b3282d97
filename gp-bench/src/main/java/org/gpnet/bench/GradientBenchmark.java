package org.gpnet.bench;

import org.gpnet.fit.internal.blocks.Models;
import org.gpnet.mcmc.SmoothDensity;
import org.gpnet.models.Model;
import org.gpnet.models.internal.likelihood.CellLayout;
import org.gpnet.models.internal.math.Loops;
import org.gpnet.models.internal.math.ScalarLoops;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/**
 * The gradient of the whole posterior inside a trajectory, for each cell. The autoregression runs
 * the factor's loop.
 */
public class GradientBenchmark extends Measured {
  @Param({"factor", "squared-euclidean", "euclidean", "inner-product"})
  public String kind = "";

  @Param({"vector", "scalar"})
  public String loops = "";

  private SmoothDensity density = (position, slopes) -> Double.NaN;
  private double[] point = {};
  private double[] gradient = {};

  @Setup
  public void prepare() {
    if (loops.equals("vector") && Loops.best() instanceof ScalarLoops) {
      throw new IllegalStateException("the vector loops are not available in this JVM");
    }
    Model model = Benchmarks.model(kind);
    density =
        new CellLayout(
                Models.parts(model),
                loops.equals("vector") ? Loops.best() : new ScalarLoops(),
                false)
            .newPosterior()
            .forTrajectories();
    point = Benchmarks.warmChain(model, "hmc", 0).point();
    gradient = new double[point.length];
  }

  @Benchmark
  @OperationsPerInvocation(Benchmarks.CELLS)
  public boolean gradient() {
    return density.gradient(point, gradient);
  }
}
