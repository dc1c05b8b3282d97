package org.gpnet.fit;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.gpnet.mcmc.Adaptation;
import org.gpnet.mcmc.Kernel;
import org.gpnet.mcmc.Parallel;
import org.gpnet.mcmc.SmoothDensity;
import org.gpnet.mcmc.StepTuner;
import org.gpnet.mcmc.Transition;
import org.gpnet.mcmc.Warmup;
import org.gpnet.models.Model;

/**
 * A whole sampler from one {@link Kernel}. It finds starting points, rescales the coordinates to a
 * spread of about one, tunes a step size, and can be resumed.
 */
public final class KernelSampler implements Sampler {
  private static final int WINDOWS = 4;
  private static final int LEAST_DRAWS_FOR_SCALES = 50;

  /** Makes a kernel for one chain. Its steps must depend on the position and the stream alone. */
  @FunctionalInterface
  public interface Factory {
    /** A kernel that leaves the density invariant, and accepts less as the step size grows. */
    Kernel create(SmoothDensity density, double stepSize);
  }

  private final double targetAcceptance;
  private final Factory factory;

  private KernelSampler(double targetAcceptance, Factory factory) {
    this.targetAcceptance = targetAcceptance;
    this.factory = factory;
  }

  /** The sampler of these kernels, with its step size tuned to this acceptance rate. */
  public static Sampler of(double targetAcceptance, Factory factory) {
    if (!(targetAcceptance > 0 && targetAcceptance < 1)) {
      throw new IllegalArgumentException(targetAcceptance + " is no acceptance rate to aim at");
    }
    return new KernelSampler(targetAcceptance, factory);
  }

  @Override
  public Tuning warmUp(Model model, WarmupPlan plan) {
    Tuning starts = plan.findStarts(model);
    List<double[]> points = starts.states();
    double[] narrowest = conditionalScales(model.posterior(), points.get(0));
    List<UniformRandomProvider> streams = plan.streams().next(plan.chains());
    List<Walker> walkers =
        Parallel.map(plan.chains(), k -> new Walker(model, points.get(k), streams.get(k)));
    double[] scales = narrowest.clone();
    Adaptation adaptation =
        new Adaptation() {
          @Override
          public Step begin(int chain, int iterations, double stepSize) {
            return walkers.get(chain).begin(scales);
          }

          @Override
          public void learn(double stepSize, boolean last) {
            if (!last && walkers.get(0).done >= LEAST_DRAWS_FOR_SCALES) {
              // A slow kernel sees too little of a spread, which is never under the conditional
              // one.
              Arrays.setAll(scales, k -> Math.max(narrowest[k], spread(walkers, k)));
            }
          }
        };
    int[] lengths = new int[WINDOWS];
    Arrays.setAll(lengths, window -> (plan.iterations() + window) / WINDOWS);
    StepTuner tuner = new StepTuner(1 / Math.sqrt(model.dimension()), 100, targetAcceptance);
    double[] step = {Warmup.inWindows(adaptation, plan.chains(), lengths, tuner, plan.monitor())};
    return starts.with(
        List.of(step, scales),
        walkers.stream().map(walker -> toPosition(walker.point, scales)).toList());
  }

  @Override
  public Chain chain(Model model, List<double[]> settings, double[] state) {
    double[] scales = settings.get(1);
    double[] position = state.clone();
    Kernel kernel = factory.create(rescaled(model.posterior(), scales), settings.get(0)[0]);
    kernel.init(position);
    return new Chain() {
      @Override
      public Transition step(UniformRandomProvider random) {
        return kernel.step(position, random);
      }

      @Override
      public double[] point() {
        return toPoint(position, scales);
      }

      @Override
      public void moveTo(double[] point, UniformRandomProvider random) {
        Arrays.setAll(position, k -> point[k] / scales[k]);
        kernel.init(position);
      }

      @Override
      public double[] state() {
        return position.clone();
      }
    };
  }

  /** One chain in warm-up. */
  private final class Walker {
    private final SmoothDensity posterior;
    private final UniformRandomProvider random;
    private double[] point;
    private double[] squares = {};
    private int done;

    Walker(Model model, double[] point, UniformRandomProvider random) {
      this.posterior = model.posterior();
      this.point = point;
      this.random = random;
    }

    Adaptation.Step begin(double[] scales) {
      SmoothDensity density = rescaled(posterior, scales);
      double[] position = toPosition(point, scales);
      double[] means = new double[point.length];
      squares = new double[point.length];
      done = 0;
      return stepSize -> {
        Kernel kernel = factory.create(density, stepSize);
        kernel.init(position);
        double acceptance = kernel.step(position, random).acceptance();
        point = toPoint(position, scales);
        done++;
        for (int k = 0; k < point.length; k++) {
          double gap = point[k] - means[k];
          means[k] += gap / done;
          squares[k] += gap * (point[k] - means[k]);
        }
        return acceptance;
      };
    }
  }

  private static double spread(List<Walker> walkers, int coordinate) {
    double squares = walkers.stream().mapToDouble(walker -> walker.squares[coordinate]).sum();
    return Math.sqrt(squares / walkers.size() / walkers.get(0).done);
  }

  /** From the curvature along each coordinate, and at most one. */
  private static double[] conditionalScales(SmoothDensity posterior, double[] point) {
    double[] here = new double[point.length];
    double[] there = new double[point.length];
    double[] scales = new double[point.length];
    double[] moved = point.clone();
    posterior.gradient(point, here);
    for (int k = 0; k < point.length; k++) {
      moved[k] += 1e-4;
      double curvature = posterior.gradient(moved, there) ? (here[k] - there[k]) / 1e-4 : 1;
      scales[k] = curvature > 1 ? 1 / Math.sqrt(curvature) : 1;
      moved[k] = point[k];
    }
    return scales;
  }

  private static SmoothDensity rescaled(SmoothDensity posterior, double[] scales) {
    return (position, gradient) -> {
      double value = posterior.logDensity(toPoint(position, scales), gradient);
      for (int k = 0; k < gradient.length; k++) {
        gradient[k] *= scales[k];
      }
      return value;
    };
  }

  private static double[] toPoint(double[] position, double[] scales) {
    double[] point = new double[position.length];
    Arrays.setAll(point, k -> position[k] * scales[k]);
    return point;
  }

  private static double[] toPosition(double[] point, double[] scales) {
    double[] position = new double[point.length];
    Arrays.setAll(position, k -> point[k] / scales[k]);
    return position;
  }
}
