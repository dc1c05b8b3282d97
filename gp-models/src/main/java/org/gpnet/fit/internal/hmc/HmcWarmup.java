package org.gpnet.fit.internal.hmc;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.apache.commons.rng.UniformRandomProvider;
import org.gpnet.fit.WarmupPlan;
import org.gpnet.fit.internal.blocks.Models;
import org.gpnet.fit.internal.blocks.ParameterBlocks;
import org.gpnet.fit.internal.blocks.Thinning;
import org.gpnet.fit.internal.blocks.Work;
import org.gpnet.fit.internal.coordinates.ChartedPosterior;
import org.gpnet.fit.internal.coordinates.Geometry;
import org.gpnet.fit.internal.jumps.Groups;
import org.gpnet.fit.internal.jumps.Jumps;
import org.gpnet.fit.internal.search.Starts;
import org.gpnet.mcmc.Adaptation;
import org.gpnet.mcmc.InnerProduct;
import org.gpnet.mcmc.LanczosCurvature;
import org.gpnet.mcmc.LowRankMetric;
import org.gpnet.mcmc.StepTuner;
import org.gpnet.mcmc.Warmup;
import org.gpnet.models.internal.likelihood.Posterior;
import org.gpnet.models.internal.math.Loops;
import org.gpnet.models.internal.math.Vectors;
import org.jspecify.annotations.Nullable;

/** What the chains learn in warm-up. After each window they pool their draws for one geometry. */
final class HmcWarmup implements Adaptation {
  private static final double LARGEST_STEP = 1.2;
  private static final int KEPT_DRAWS = 160;
  private static final int LEAST_DRAWS = 12;
  private static final int LANCZOS_POINTS = 6;
  private static final int MOST_DIRECTIONS = 48;
  private static final double FEWEST_QUARTER_PERIODS = 1.15;
  private static final double MOST_QUARTER_PERIODS = 4;

  /** Past this correlation of successive draws, a longer trajectory pays for itself. */
  private static final double SLOW = 0.3;

  /** When more trajectories than this leave the support, shorter ones get further. */
  private static final double MOST_LOST_SHARE = 0.55;

  Geometry geometry;
  LowRankMetric metric;
  TrajectorySettings trajectory;

  /** Where the chains end, in the coordinates of the last geometry. */
  List<double[]> positions = List.of();

  private final ParameterBlocks parameters;
  private final WarmupPlan plan;
  private final List<Posterior> posteriors = new ArrayList<>();
  private final List<UniformRandomProvider> streams;
  private final List<double[]> points;
  private final WarmupWindow[] windows;
  private final @Nullable Groups groups;
  private double lostShare;
  private boolean isFirstWindow = true;

  HmcWarmup(WarmupPlan plan, Starts starts) {
    this.geometry = starts.geometry();
    this.parameters = geometry.parameters;
    this.plan = plan;
    this.streams = plan.streams().next(plan.chains());
    this.points = new ArrayList<>(starts.points());
    this.windows = new WarmupWindow[plan.chains()];
    while (posteriors.size() < plan.chains()) {
      posteriors.add(Models.posterior(parameters.model));
    }
    this.groups =
        Jumps.areNeeded(parameters, starts.hasRivals())
            ? new Groups(parameters.model.network())
            : null;
    this.trajectory =
        withJumps(
            new TrajectorySettings(
                Math.pow(parameters.dimension, -0.25), FEWEST_QUARTER_PERIODS, 0));
    this.metric = learnMetric(List.of(starts.mode()));
  }

  /** Whether the model has so many latent values that its mode is far from its typical draws. */
  static boolean isHierarchical(ParameterBlocks parameters) {
    return parameters.hasPositions() || parameters.hasLocalEffects();
  }

  void run() {
    double[] ends =
        isHierarchical(parameters) ? new double[] {0.15, 0.45, 0.8, 1} : new double[] {0.5, 1};
    int[] lengths = new int[ends.length];
    for (int k = 0, done = 0; k < ends.length; done += lengths[k++]) {
      lengths[k] = (int) Math.round(ends[k] * plan.iterations()) - done;
    }
    Warmup.inWindows(
        this,
        plan.chains(),
        lengths,
        new StepTuner(trajectory.stepSize(), LARGEST_STEP, targetAcceptance()),
        plan.monitor());
    if (groups != null && !isStuck()) {
      explore();
    }
  }

  private void explore() {
    List<HmcChain> chains = new ArrayList<>();
    for (int index = 0; index < windows.length; index++) {
      chains.add(new HmcChain(geometry, posteriors.get(index), metric, trajectory, groups));
      chains.get(index).restore(positions.get(index));
    }
    ModeExploration exploration =
        new ModeExploration(
            chains, trajectory.gradients(), Work.ofGradient(parameters.model), plan);
    exploration.run();
    trajectory = trajectory.withSweeps(exploration.sweepsPerDraw(), exploration.crossings);
    positions = chains.stream().map(HmcChain::state).toList();
  }

  /** Among many modes no metric fits well, and a high acceptance would cost too many steps. */
  private double targetAcceptance() {
    return groups == null ? 0.9 : 0.8;
  }

  private TrajectorySettings withJumps(TrajectorySettings settings) {
    double work = settings.gradients() * Work.ofGradient(parameters.model);
    return groups == null ? settings : settings.withJumpEffort(Jumps.effort(work));
  }

  @Override
  public Step begin(int index, int iterations, double stepSize) {
    HmcChain chain = new HmcChain(geometry, posteriors.get(index), metric, trajectory, groups);
    chain.startAt(points.get(index));
    int thin = (int) (1 + (long) iterations * plan.chains() / KEPT_DRAWS);
    int[] watched = isHierarchical(parameters) ? parameters.summaryCoordinates() : new int[0];
    windows[index] =
        new WarmupWindow(chain, iterations, thin, watched, targetAcceptance(), streams.get(index));
    return windows[index];
  }

  @Override
  public void learn(double stepSize, boolean last) {
    trajectory = trajectory.withStepSize(stepSize);
    List<double[]> draws = new ArrayList<>();
    lostShare = 0;
    for (int index = 0; index < windows.length; index++) {
      points.set(index, windows[index].chain.point());
      draws.addAll(windows[index].draws);
      lostShare += windows[index].lostShare() / windows.length;
    }
    if (last) {
      positions = Arrays.stream(windows).map(window -> window.chain.state()).toList();
      trajectory = withJumps(trajectory);
      return;
    }
    if (lostShare > MOST_LOST_SHARE) {
      trajectory = trajectory.withQuarterPeriods(trajectory.quarterPeriods() / 2);
    } else if (!isFirstWindow && lostShare < MOST_LOST_SHARE / 4) {
      lengthen(WarmupWindow.slowestCorrelation(List.of(windows)));
    }
    trajectory = withJumps(trajectory);
    isFirstWindow = false;
    if (draws.size() >= LEAST_DRAWS) {
      geometry = Geometry.forSampling(parameters, draws, posteriors.get(0));
      metric = learnMetric(draws);
    }
  }

  /** Whether even the shortened trajectories of the last window mostly left the support. */
  boolean isStuck() {
    return lostShare > MOST_LOST_SHARE;
  }

  List<double[]> points() {
    return points;
  }

  /** A Gaussian direction has the correlation cos(ωt), which tells the time that makes it zero. */
  private void lengthen(double correlation) {
    if (correlation > SLOW) {
      double longer = trajectory.quarterPeriods() * Math.PI / 2 / Math.acos(correlation);
      trajectory = trajectory.withQuarterPeriods(Math.min(MOST_QUARTER_PERIODS, longer));
    }
  }

  /** The directions in which many nodes move together, which the nodes' own blocks miss. */
  private LowRankMetric learnMetric(List<double[]> draws) {
    List<ChartedPosterior> densities = new ArrayList<>();
    for (int k = 0; k < Math.min(posteriors.size(), Math.min(draws.size(), LANCZOS_POINTS)); k++) {
      densities.add(geometry.density(posteriors.get(k)));
    }
    List<double[]> charted = new ArrayList<>();
    for (double[] draw : draws) {
      charted.add(densities.get(0).toPosition(draw));
    }
    InnerProduct product = Loops.best()::dot;
    double[] mean = Vectors.mean(charted);
    ToDoubleFunction<double[]> leastPrecision =
        direction -> {
          if (charted.size() == 1) {
            return parameters.hasPositions() ? 0.02 : 1e-4;
          }
          double squares = 0;
          double middle = product.dot(direction, mean);
          for (double[] position : charted) {
            squares += Math.pow(product.dot(direction, position) - middle, 2);
          }
          return charted.size() / (4 * squares);
        };
    int steps =
        parameters.hasPositions()
            ? Math.min(120, 40 + mean.length / 25)
            : parameters.hasLocalEffects() ? 48 : 16;
    return new LanczosCurvature(densities, Thinning.evenly(charted, LANCZOS_POINTS), product)
        .metric(steps, MOST_DIRECTIONS, leastPrecision, plan.streams().next(), plan.monitor());
  }
}
