package org.gpnet.analysis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.gpnet.analysis.Change.Kind;
import org.gpnet.network.Network;

/**
 * The nodes that rose, fell or moved, and when. A rise or fall is the step that fits a node's
 * strengths best, net of the network's level, with the noise that the model gives them. Immutable.
 */
public final class Changes {
  private static final double FALSE_DISCOVERY_RATE = 0.05;

  /** A step whose interval comes nearer to one than this is too small to list. */
  private static final double LEAST_RATIO = 1.1;

  /** Changes crowd in slices that have this many times their share of them. */
  private static final double CROWDED = 2;

  private static final int FEWEST_OF_A_CROWD = 5;

  /**
   * A latent space moves a node that opens or closes. With a step this great, that is no news of
   * its own.
   */
  private static final double RATIO_THAT_MOVES = 5;

  private static final NormalDistribution NORMAL = NormalDistribution.of(0, 1);

  /**
   * The weight is the root of the Poisson deviance, which grows with both the ratio and the counts.
   */
  private record Step(int node, int slice, RateRatio test, double probability, double weight) {}

  private final Network network;
  private final NodeRates rates;
  private final double[] usualRates;
  private final List<Change> changes = new ArrayList<>();

  Changes(Network network, NodeRates rates, Optional<Trajectories> trajectories) {
    this.network = network;
    this.rates = rates;
    this.usualRates = new double[network.nodeCount()];
    List<Step> steps = new ArrayList<>();
    for (int node = 0; node < network.nodeCount(); node++) {
      usualRates[node] = Moments.mean(rates.strengths[node]) / Moments.mean(rates.exposures[node]);
      bestStep(node).ifPresent(steps::add);
    }
    steps.sort(Comparator.comparingDouble(Step::probability));
    int found = steps.size();
    while (found > 0
        && !(steps.get(found - 1).probability() * steps.size() <= FALSE_DISCOVERY_RATE * found)) {
      found--;
    }
    List<Step> clear = steps.subList(0, found);
    clear.sort(Comparator.comparingDouble(step -> -step.weight()));
    for (Step step : clear) {
      RateRatio test = step.test();
      Kind kind = test.ratio() > 1 ? Kind.ROSE : Kind.FELL;
      Change change =
          change(kind, step.node(), step.slice(), test.ratio(), test.limit(-1), test.limit(1));
      if (surely(change) > LEAST_RATIO) {
        changes.add(change);
      }
    }

    if (trajectories.isPresent()) {
      for (Trajectories.Move move : trajectories.get().moves()) {
        Change change =
            change(
                Kind.MOVED, move.node(), move.slice(), move.length(), move.lower(), move.upper());
        if (Math.abs(Math.log(shareRatio(move.node(), move.slice())))
            < Math.log(RATIO_THAT_MOVES)) {
          changes.add(change);
        }
      }
    }
  }

  /**
   * The rises and falls, at a false discovery rate of 5%, and then the moves. Of each, the greatest
   * comes first.
   */
  public List<Change> list() {
    return List.copyOf(changes);
  }

  /**
   * The strength that a node would have in a slice with its usual share; NaN if it was not seen.
   */
  public double usualStrength(int slice, int node) {
    return rates.exposures[node][slice] > 0
        ? usualRates[node] * rates.exposures[node][slice]
        : Double.NaN;
  }

  /** In plain words: the greatest fall, rise and move, and any time at which many came. */
  public List<String> verdict() {
    List<String> parts = new ArrayList<>();
    Set<Kind> told = EnumSet.noneOf(Kind.class);
    for (Change change : changes) {
      if (told.add(change.kind())) {
        parts.add(describe(change));
      }
    }
    List<String> sentences = new ArrayList<>();
    if (!parts.isEmpty()) {
      sentences.add("The greatest changes: " + String.join("; ", parts) + ".");
    }
    addCrowd(sentences);
    return sentences;
  }

  private String describe(Change change) {
    String node = network.nodes().get(change.node());
    String slice = network.slices().get(change.slice());
    if (change.kind() == Kind.MOVED) {
      return node + " moved in " + slice;
    }
    boolean rose = change.kind() == Kind.ROSE;
    // A share can fall while the whole network grows.
    return rose == (change.after() > change.before())
        ? node
            + (rose ? " rose in " : " fell in ")
            + slice
            + ", from a strength of "
            + Phrases.rough(change.before())
            + " to "
            + Phrases.rough(change.after())
        : "the share of "
            + node
            + (rose ? " rose in " : " fell in ")
            + slice
            + ", to "
            + Phrases.rough(change.size())
            + " times what it was";
  }

  /** Names the two neighbouring slices that have the most rises and falls, if they stand out. */
  private void addCrowd(List<String> sentences) {
    int[] counts = new int[network.sliceCount()];
    int all = 0;
    for (Change change : changes) {
      counts[change.slice()] += change.kind() == Kind.MOVED ? 0 : 1;
      all += change.kind() == Kind.MOVED ? 0 : 1;
    }
    int last = 1;
    for (int slice = 2; slice < counts.length; slice++) {
      last = counts[slice - 1] + counts[slice] > counts[last - 1] + counts[last] ? slice : last;
    }
    int crowd = all == 0 ? 0 : counts[last - 1] + counts[last];
    if (crowd >= FEWEST_OF_A_CROWD && crowd > CROWDED * 2 * all / (counts.length - 1)) {
      List<String> slices = network.slices();
      sentences.add(
          Phrases.whole(crowd)
              + " of the "
              + Phrases.whole(all)
              + " rises and falls came in "
              + Phrases.span(
                  slices.get(counts[last - 1] > 0 ? last - 1 : last),
                  slices.get(counts[last] > 0 ? last : last - 1))
              + ".");
    }
  }

  /** The ratio that a rise or fall has at least, as a number above one. */
  private static double surely(Change change) {
    return change.kind() == Kind.ROSE ? change.lower() : 1 / change.upper();
  }

  private Optional<Step> bestStep(int node) {
    double[] sums = rates.strengths[node];
    double[] exposures = rates.exposures[node];
    double count = 0;
    double exposure = 0;
    int seen = 0;
    for (int slice = 0; slice < sums.length; slice++) {
      count += exposures[slice] > 0 ? sums[slice] : 0;
      exposure += exposures[slice];
      seen += exposures[slice] > 0 ? 1 : 0;
    }
    RateRatio best = null;
    double greatest = -1;
    int bestSlice = 0;
    double earlier = 0;
    double earlierExposure = 0;
    for (int slice = 0; count > 0 && slice < sums.length; slice++) {
      if (exposures[slice] > 0) {
        if (earlierExposure > 0) {
          // Poisson's deviance puts the step where the counts fit it best, whatever their noise.
          var test =
              new RateRatio(
                  count - earlier, exposure - earlierExposure, earlier, earlierExposure, 1);
          double distance = test.distance();
          if (distance > greatest) {
            best = test;
            greatest = distance;
            bestSlice = slice;
          }
        }
        earlier += sums[slice];
        earlierExposure += exposures[slice];
      }
    }
    if (best == null) {
      return Optional.empty();
    }
    double dispersion = Math.max(rates.dispersions[node], scatter(node, bestSlice, best, seen));
    RateRatio test =
        new RateRatio(
            best.count(), best.exposure(), best.earlier(), best.earlierExposure(), dispersion);
    double probability = 2 * NORMAL.survivalProbability(test.distance()) * (seen - 1);
    return Optional.of(new Step(node, bestSlice, test, probability, greatest));
  }

  /** Pearson's dispersion about the two levels. It keeps one burst from passing for a step. */
  private double scatter(int node, int first, RateRatio step, int seen) {
    double squares = 0;
    int cells = 0;
    for (int slice = 0; slice < network.sliceCount(); slice++) {
      double rate =
          slice < first ? step.earlier() / step.earlierExposure() : step.count() / step.exposure();
      double expected = rate * rates.exposures[node][slice];
      if (expected > 0) {
        squares += Math.pow(rates.strengths[node][slice] - expected, 2) / expected;
        cells++;
      }
    }
    return squares / Math.max(1, cells - (cells == seen ? 2 : 1));
  }

  private double shareRatio(int node, int first) {
    double[] sums = new double[2];
    double[] exposures = new double[2];
    for (int slice = 0; slice < network.sliceCount(); slice++) {
      sums[slice < first ? 0 : 1] += rates.strengths[node][slice];
      exposures[slice < first ? 0 : 1] += rates.exposures[node][slice];
    }
    return sums[1] / exposures[1] / (sums[0] / exposures[0]);
  }

  private Change change(Kind kind, int node, int first, double size, double lower, double upper) {
    double[] sums = new double[2];
    int[] seen = new int[2];
    for (int slice = 0; slice < network.sliceCount(); slice++) {
      if (rates.exposures[node][slice] > 0) {
        sums[slice < first ? 0 : 1] += rates.strengths[node][slice];
        seen[slice < first ? 0 : 1]++;
      }
    }
    return new Change(kind, node, first, sums[0] / seen[0], sums[1] / seen[1], size, lower, upper);
  }
}
