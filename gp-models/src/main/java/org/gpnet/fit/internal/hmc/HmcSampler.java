package org.gpnet.fit.internal.hmc;

import java.util.ArrayList;
import java.util.List;
import org.gpnet.fit.Chain;
import org.gpnet.fit.Sampler;
import org.gpnet.fit.Tuning;
import org.gpnet.fit.WarmupPlan;
import org.gpnet.fit.internal.blocks.Models;
import org.gpnet.fit.internal.blocks.ParameterBlocks;
import org.gpnet.fit.internal.coordinates.Geometry;
import org.gpnet.fit.internal.gibbs.GibbsSampler;
import org.gpnet.fit.internal.jumps.Groups;
import org.gpnet.fit.internal.search.Starts;
import org.gpnet.mcmc.LowRankMetric;
import org.gpnet.models.Model;
import org.gpnet.models.internal.likelihood.Posterior;
import org.gpnet.models.internal.math.Loops;

/**
 * HMC with the posterior's curvature as its metric. Its settings: the trajectory, geometry and
 * metric.
 */
public final class HmcSampler implements Sampler {

  private static final int SWEEPS_PER_ITERATION = 5;

  @Override
  public int defaultWarmup(Model model) {
    return HmcWarmup.isHierarchical(new ParameterBlocks(model)) ? 300 : 100;
  }

  @Override
  public Tuning warmUp(Model model, WarmupPlan plan) {
    Starts starts =
        new Starts(model, plan.chains(), plan.searches(), plan.streams(), plan.monitor());
    Tuning found = new Tuning(List.of(), starts.points(), starts.notes(), starts.warnings());
    HmcWarmup warmup = new HmcWarmup(plan, starts);
    warmup.run();
    if (warmup.isStuck()) {
      return handOver(model, plan, found, warmup.points());
    }
    List<double[]> settings = new ArrayList<>();
    settings.add(warmup.trajectory.save());
    settings.addAll(warmup.geometry.save());
    settings.addAll(warmup.metric.save());
    return found.with(settings, warmup.positions);
  }

  /**
   * Among hundreds of counts near the end of their support nearly every trajectory passes one,
   * while a move of one node seldom does. An empty first setting marks the settings as those of the
   * Gibbs sampler.
   */
  private static Tuning handOver(
      Model model, WarmupPlan plan, Tuning starts, List<double[]> points) {
    int sweeps = (int) Math.min(Integer.MAX_VALUE, (long) SWEEPS_PER_ITERATION * plan.iterations());
    WarmupPlan longer =
        new WarmupPlan(plan.chains(), sweeps, plan.searches(), plan.streams(), plan.monitor());
    Tuning tuning = GibbsSampler.damped().warmUpFrom(starts.with(List.of(), points), model, longer);
    List<double[]> settings = new ArrayList<>(tuning.settings());
    settings.add(0, new double[0]);
    List<String> notes = new ArrayList<>(tuning.notes());
    notes.add(
        "The counts are so underdispersed that most trajectories made some of them impossible, so the draws are by the slower gibbs moves. If only the large counts are underdispersed, --family gp-power is quicker and fits better.");
    return new Tuning(settings, tuning.states(), notes, tuning.warnings());
  }

  @Override
  public Chain chain(Model model, List<double[]> settings, double[] state) {
    if (settings.get(0).length == 0) {
      return GibbsSampler.damped().chain(model, settings.subList(1, settings.size()), state);
    }
    ParameterBlocks parameters = new ParameterBlocks(model);
    Posterior posterior = Models.posterior(model);
    TrajectorySettings trajectory = TrajectorySettings.restore(settings.get(0));
    int metricStart = 1 + Geometry.savedArrays(parameters);
    HmcChain chain =
        new HmcChain(
            Geometry.restore(parameters, settings.subList(1, metricStart), posterior),
            posterior,
            LowRankMetric.restore(
                settings.subList(metricStart, settings.size()), Loops.best()::dot),
            trajectory,
            trajectory.jumpEffort() > 0 ? new Groups(model.network()) : null);
    chain.restore(state);
    return chain;
  }
}
