package org.gpnet.fit.internal.hmc;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.LongStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.gpnet.fit.WarmupPlan;
import org.gpnet.fit.internal.blocks.Work;
import org.gpnet.fit.internal.crossings.BatchMeans;
import org.gpnet.fit.internal.crossings.Bridge;
import org.gpnet.fit.internal.crossings.Crossing;
import org.gpnet.fit.internal.crossings.ModePair;
import org.gpnet.fit.internal.crossings.Trial;
import org.gpnet.mcmc.Parallel;

/**
 * The end of the warm-up, where positions may have several modes. The chains run in rounds that
 * double in length, until one is long enough for them to mix in it. After each round they get
 * crossings between the modes that held them.
 */
final class ModeExploration {
  /** The first round and the last, as multiples of the warm-up's iterations. */
  private static final double SHORTEST = 0.4;

  private static final double LONGEST = 8;

  /** Of the most work that a fit may do. */
  private static final double SHARE_OF_WORK = 0.15;

  /** The chains mix in a round that is so many times their longest autocorrelation time. */
  private static final double MIXED = 10;

  private static final int PAIRS_PER_ROUND = 4;

  /** The crossings may cost so many times the trajectories. */
  private static final double CROSSING_COST = 2;

  /** Draws are kept so often that the slowest coordinate has about this autocorrelation time. */
  private static final double TIME_IN_DRAWS = 15;

  /** Draws are not made so costly that a fit cannot afford this many. */
  private static final double AFFORDABLE_DRAWS = 3000;

  List<Crossing> crossings = List.of();

  private final List<HmcChain> chains;
  private final WarmupPlan plan;
  private final double trajectoryGradients;
  private final double gradientWork;
  private final List<UniformRandomProvider> streams;
  private final List<Trial> trials = new ArrayList<>();
  private double slowest = 1;

  /** Of all chains. */
  private double sweepWork;

  /** Moves the chains, whose trajectories take about so many gradients of so much work. */
  ModeExploration(
      List<HmcChain> chains, double trajectoryGradients, double gradientWork, WarmupPlan plan) {
    this.chains = chains;
    this.plan = plan;
    this.trajectoryGradients = trajectoryGradients;
    this.gradientWork = gradientWork;
    this.streams = plan.streams().next(chains.size());
    this.sweepWork = chains.size() * trajectoryGradients * gradientWork;
  }

  void run() {
    double left = SHARE_OF_WORK * Work.MOST;
    int batch = (int) Math.round(SHORTEST * plan.iterations() / BatchMeans.PER_CHAIN);
    for (; batch > 1; batch *= 2) {
      int sweeps = batch * BatchMeans.PER_CHAIN;
      left -= sweeps * sweepWork;
      if (left < 0 || sweeps > LONGEST * plan.iterations()) {
        return;
      }
      BatchMeans batches = round(batch);
      slowest = batches.slowest();
      boolean foundModes = addCrossings(batches);
      if (sweeps > MIXED * slowest && !foundModes) {
        return;
      }
    }
  }

  /** Successive sweeps of a slow chain are so alike that it would be a waste to keep them all. */
  int sweepsPerDraw() {
    return (int)
        Math.max(1, Math.min(slowest / TIME_IN_DRAWS, Work.MOST / sweepWork / AFFORDABLE_DRAWS));
  }

  private BatchMeans round(int batch) {
    int sweeps = batch * BatchMeans.PER_CHAIN;
    plan.monitor().begin("exploring modes", (long) chains.size() * sweeps);
    long[] gradients = new long[chains.size()];
    List<BatchMeans> byChain =
        Parallel.map(
            chains.size(),
            index -> {
              HmcChain chain = chains.get(index);
              BatchMeans own = new BatchMeans(chain.state().length, batch);
              for (int sweep = 0; sweep < sweeps; sweep++) {
                plan.monitor().checkCancelled();
                gradients[index] += chain.sweep(crossings, streams.get(index)).gradients();
                own.add(chain.state());
                plan.monitor().advance();
              }
              return own;
            });
    sweepWork = gradientWork * (double) LongStream.of(gradients).sum() / sweeps;
    return BatchMeans.ofAll(byChain);
  }

  private boolean addCrossings(BatchMeans batches) {
    List<Bridge> bridges = chains.stream().map(HmcChain::bridge).toList();
    List<double[]> positions = chains.stream().map(HmcChain::state).toList();
    int known = trials.size();
    for (ModePair modes : batches.modePairs(PAIRS_PER_ROUND)) {
      plan.monitor().checkCancelled();
      Trial trial = Trial.of(modes, bridges, positions, streams);
      if (trial.isWorthwhile()) {
        trials.add(trial);
      }
    }
    for (int index = 0; index < chains.size(); index++) {
      chains.get(index).restore(positions.get(index));
    }
    crossings = Trial.schedule(trials, CROSSING_COST * trajectoryGradients);
    return trials.size() > known;
  }
}
