package org.gpnet.fit.internal.crossings;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.gpnet.mcmc.Parallel;
import org.gpnet.models.internal.math.Vectors;

/**
 * What round trips between two modes tell. A trip's log weight is the log ratio of the masses less
 * a loss, which is half its variance and falls as the stages grow. The way back has the opposite
 * ratio and the same loss.
 *
 * @param loss of one way
 * @param logOdds of the second mode against the first
 * @param gradients of one way
 */
public record Trial(ModePair modes, int stages, double loss, double logOdds, double gradients) {
  private static final int FIRST_STAGES = 8;
  private static final int MOST_STAGES = 120;
  private static final double LEAST_ACCEPTANCE = 0.2;

  /** With this loss four crossings in ten are accepted, which gives the most for their cost. */
  private static final double BEST_LOSS = 1.4;

  /** The log odds are rough, so they are shrunk by this factor, and the odds have a floor. */
  private static final double TRUST = 0.75;

  private static final double LEAST_ODDS = 1e-3;
  private static final double MOST_CHANCE = 0.2;

  /**
   * From the position of each chain, with as many stages as the modes turn out to need. The way out
   * is a crossing too, and may move the position. So a chain can leave a mode of little mass even
   * if crossings both ways would cost too much.
   */
  public static Trial of(
      ModePair modes,
      List<Bridge> bridges,
      List<double[]> positions,
      List<UniformRandomProvider> streams) {
    Trial first = run(modes, FIRST_STAGES, bridges, positions, streams);
    return first.isWorthwhile() && first.bestStages() > FIRST_STAGES
        ? run(modes, (int) first.bestStages(), bridges, positions, streams)
        : first;
  }

  private static Trial run(
      ModePair modes,
      int stages,
      List<Bridge> bridges,
      List<double[]> positions,
      List<UniformRandomProvider> streams) {
    List<double[]> trips =
        new ArrayList<>(
            Parallel.map(
                bridges.size(),
                k -> roundTrip(modes, stages, bridges.get(k), positions.get(k), streams.get(k))));
    // The better half, since a chain may stand in a third mode, from which the shift leads nowhere.
    trips.sort((one, other) -> Double.compare(one[0], other[0]));
    double[] mean = Vectors.mean(trips.subList(0, (trips.size() + 2) / 2));
    return new Trial(modes, stages, mean[0], mean[1], mean[2]);
  }

  /** The loss, the log odds and the gradients. */
  private static double[] roundTrip(
      ModePair modes, int stages, Bridge bridge, double[] position, UniformRandomProvider random) {
    long before = bridge.gradients;
    double sign = modes.isInSecond(position) ? -1 : 1;
    double[] traveller = position.clone();
    double there = bridge.anneal(modes, stages, traveller, random);
    if (random.nextDouble() < Math.exp(there)) {
      Vectors.copy(traveller, position);
    }
    // A position that stood still would come back without loss, whatever the modes.
    if (!Double.isFinite(there) || bridge.acceptance < LEAST_ACCEPTANCE) {
      return new double[] {Double.POSITIVE_INFINITY, 0, 0};
    }
    double back = bridge.anneal(modes, stages, traveller, random);
    return new double[] {
      -(there + back) / 2, sign * (there - back) / 2, (bridge.gradients - before) / 2.0
    };
  }

  public boolean isWorthwhile() {
    return bestStages() <= MOST_STAGES;
  }

  private double bestStages() {
    return stages * loss / BEST_LOSS;
  }

  /**
   * Crossings that take about so many gradients after each trajectory. A chain tries seldom from
   * the likelier mode, where most tries would fail, so a mode of little mass costs little.
   */
  public static List<Crossing> schedule(List<Trial> trials, double gradients) {
    double cost = 0;
    for (Trial trial : trials) {
      cost += 2 * trial.lesserOdds() / (1 + trial.lesserOdds()) * trial.gradients;
    }
    double chance = Math.min(MOST_CHANCE, gradients / cost);
    List<Crossing> crossings = new ArrayList<>();
    for (Trial trial : trials) {
      double seldom = chance * trial.lesserOdds();
      crossings.add(
          trial.logOdds > 0
              ? new Crossing(trial.modes, trial.stages, chance, seldom)
              : new Crossing(trial.modes, trial.stages, seldom, chance));
    }
    return crossings;
  }

  private double lesserOdds() {
    return Math.max(LEAST_ODDS, Math.exp(-TRUST * Math.abs(logOdds)));
  }
}
