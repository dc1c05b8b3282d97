package org.gpnet.mcmc;

import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * Warm-up in windows, as in Stan. Within a window each chain tunes its step size. Between windows
 * the chains pool their step sizes, and learn a metric or other coordinates from their draws:
 *
 * <pre>
 * chain 1   |--|-----|----------|----|
 * chain 2   |--|-----|----------|----|
 *            learn  learn      learn  keep the step size
 * </pre>
 *
 * <p>{@link #inWindows} is the schedule, and an {@link Adaptation} says what is learnt. The other
 * methods tune a kernel on a density of your own, in windows that double in length. They move the
 * position along, and the kernel that comes back is fixed and ready to step from it.
 */
public final class Warmup {
  private static final int LARGEST_DENSE_METRIC = 50;
  private static final int FIRST_WINDOW = 25;

  private Warmup() {}

  /** An adaptive random walk, scalar or multivariate. */
  public static Kernel randomWalk(
      LogDensity density, double[] position, int iterations, UniformRandomProvider random) {
    return tune(
        (metric, step) -> new MetropolisHastings(density, new RandomWalk(metric, step)),
        RandomWalk.bestAcceptance(position.length),
        position,
        iterations,
        random);
  }

  /** The No-U-Turn sampler. */
  public static Kernel nuts(
      SmoothDensity density, double[] position, int iterations, UniformRandomProvider random) {
    return tune(
        (metric, step) -> new Nuts(density, metric, step), 0.8, position, iterations, random);
  }

  /** Any kernel that is made from a metric and a step size. */
  public static Kernel tune(
      BiFunction<Metric, Double, Kernel> kernel,
      double targetAcceptance,
      double[] position,
      int iterations,
      UniformRandomProvider random) {
    class CovarianceAdaptation implements Adaptation {
      Metric metric = Metric.unit(position.length);
      RunningCovariance seen = new RunningCovariance(0, false);

      @Override
      public Step begin(int chain, int length, double firstStep) {
        seen = new RunningCovariance(position.length, position.length <= LARGEST_DENSE_METRIC);
        return stepSize -> {
          Kernel trial = kernel.apply(metric, stepSize);
          trial.init(position);
          double acceptance = trial.step(position, random).acceptance();
          seen.add(position);
          return acceptance;
        };
      }

      @Override
      public void learn(double stepSize, boolean last) {
        metric = last ? metric : seen.metric().orElse(metric);
      }
    }
    CovarianceAdaptation adaptation = new CovarianceAdaptation();
    StepTuner tuner = new StepTuner(1, Double.MAX_VALUE, targetAcceptance);
    double step = inWindows(adaptation, 1, doublingWindows(iterations), tuner, Monitor.SILENT);
    Kernel tuned = kernel.apply(adaptation.metric, step);
    tuned.init(position);
    return tuned;
  }

  /**
   * Runs so many chains through windows of these lengths, in parallel inside {@link
   * Parallel#withThreads}.
   *
   * @param tuner has the first step size, the largest, and the acceptance rate to aim at
   * @return the step size of the last window, the geometric mean over the chains
   * @throws java.util.concurrent.CancellationException if the monitor cancels the run
   */
  public static double inWindows(
      Adaptation adaptation, int chains, int[] lengths, StepTuner tuner, Monitor monitor) {
    long iterations = 0;
    for (int length : lengths) {
      iterations += length;
    }
    monitor.begin("warm-up", chains * iterations);
    double step = tuner.current();
    for (int window = 0; window < lengths.length; window++) {
      int length = lengths[window];
      double first = step;
      double logSteps = 0;
      for (double tuned :
          Parallel.map(
              chains,
              chain ->
                  run(
                      adaptation.begin(chain, length, first),
                      length,
                      tuner.from(first),
                      monitor))) {
        logSteps += Math.log(tuned);
      }
      step = Math.exp(logSteps / chains);
      adaptation.learn(step, window == lengths.length - 1);
    }
    return step;
  }

  private static double run(Adaptation.Step chain, int length, StepTuner tuner, Monitor monitor) {
    for (int iteration = 0; iteration < length; iteration++) {
      monitor.checkCancelled();
      tuner.update(chain.take(tuner.current()));
      monitor.advance();
    }
    return tuner.tuned();
  }

  /** The last fifth of the iterations tunes the step size alone. */
  private static int[] doublingWindows(int iterations) {
    IntStream.Builder lengths = IntStream.builder();
    int forMetric = iterations - iterations / 5;
    for (int window = FIRST_WINDOW, done = 0; done < iterations; window *= 2) {
      int end =
          done >= forMetric
              ? iterations
              : (done + 3 * window > forMetric ? forMetric : done + window);
      lengths.add(end - done);
      done = end;
    }
    return lengths.build().toArray();
  }
}
