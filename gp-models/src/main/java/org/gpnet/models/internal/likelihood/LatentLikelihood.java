package org.gpnet.models.internal.likelihood;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.gpnet.mcmc.Parallel;
import org.gpnet.models.internal.Layout;
import org.gpnet.models.internal.ModelParts;
import org.gpnet.models.internal.families.GpDispersion;
import org.gpnet.models.internal.gaussians.Points;
import org.gpnet.models.internal.math.Loops;
import org.gpnet.models.internal.math.Vectors;
import org.gpnet.network.Network;
import org.jspecify.annotations.Nullable;

/**
 * The GP likelihood of a sparse latent space with the squared distance. For θ ≥ 0 a zero adds only
 * −λ, and {@link LatentRates} sums the rates, so a gradient costs in proportion to the cells that
 * are not zero and to the nodes. A negative θ renormalises the zeros too, and visits every cell.
 */
final class LatentLikelihood implements Likelihood {
  private static final int MOST_SHARES = 8;

  /** With fewer sites a share is not worth handing to another thread. */
  private static final int SITES_PER_SHARE = 2048;

  private final ModelParts model;
  private final Layout.Block positions;
  private final Entries entries;
  private final Loops loops;
  private final List<Share> shares = new ArrayList<>();

  LatentLikelihood(ModelParts model, Layout.Block positions, Entries entries, Loops loops) {
    this.model = model;
    this.positions = positions;
    this.entries = entries;
    this.loops = loops;
    List<Integer> slices =
        IntStream.range(model.firstSlice(), model.network().sliceCount()).boxed().toList();
    int bySites = 1 + model.network().nodeCount() * slices.size() / SITES_PER_SHARE;
    for (List<Integer> own :
        Shares.split(slices, Math.min(bySites, Math.min(MOST_SHARES, slices.size())))) {
      shares.add(new Share(own.get(0), own.get(0) + own.size()));
    }
  }

  @Override
  public double evaluate(
      Effects effects,
      double[][][] values,
      boolean withValue,
      Effects slopes,
      double[][][] gradient,
      double @Nullable [][] cellScores) {
    Parallel.forEach(
        shares.size(), k -> shares.get(k).run(effects, values, withValue, slopes, gradient));
    // Only now, since nearly every negative θ leaves some count past the end of the support.
    if (shares.get(0).counts.truncatedBelow() > 0 && Double.isFinite(value())) {
      Parallel.forEach(
          shares.size(), k -> shares.get(k).truncate(effects, values, slopes, gradient));
    }
    for (Share share : shares) {
      Vectors.addScaled(slopes.source, 1, share.ofNodes.source);
      Vectors.addScaled(slopes.target, 1, share.ofNodes.target);
      share.counts.addGradient(share.scoreSum, gradient[gradient.length - 1]);
    }
    return value();
  }

  private double value() {
    double value = 0;
    for (Share share : shares) {
      value += share.value;
    }
    return value;
  }

  /**
   * Some slices, and their work space. The sums of its points gather the negative scores, which for
   * a zero is its rate. It writes to its own slices of the gradient, but not to what all share.
   */
  private final class Share {
    private final int from;
    private final int to;
    private final GpLoop counts;
    private final LatentRates rates;
    private final Effects ofNodes = new Effects(model.network(), false);
    private final double[] means = new double[Tiles.CAPACITY];
    private final double[] scores = new double[Tiles.CAPACITY];

    /** By dimension and cell: from the source to the target. */
    private final double[][] steps;

    private double shift;
    private double scoreSum;
    private double value;

    Share(int from, int to) {
      int dimensions = positions.structure().dimensions();
      this.from = from;
      this.to = to;
      this.counts = new GpLoop((GpDispersion) model.dispersion(), loops, 0);
      this.rates = new LatentRates(model.network(), dimensions, from, to, loops);
      this.steps = new double[dimensions][Tiles.CAPACITY];
    }

    void run(
        Effects effects,
        double[][][] values,
        boolean withValue,
        Effects slopes,
        double[][][] gradient) {
      shift = counts.start(values[values.length - 1]);
      ofNodes.clear();
      scoreSum = 0;
      value = 0;
      for (int slice = from; slice < to && Double.isFinite(value); slice++) {
        rates.load(slice, effects, shift, positions.of(values));
        double everyRate = rates.addAll();
        double observedRate = everyRate;
        for (Entries.Run run : entries.missingIn(slice)) {
          gather(run);
          scatter(run, means);
          for (int k = 0; k < run.sources.length; k++) {
            observedRate -= means[k];
          }
        }
        value -=
            SparseLikelihood.hasLostDigits(observedRate, everyRate - observedRate)
                ? Double.POSITIVE_INFINITY
                : observedRate;
        for (Entries.Run run : entries.positiveIn(slice)) {
          gather(run);
          value += counts.run(run.counts, run.total, means, scores, withValue);
          scatter(run, scores);
        }
        unload(slice, slopes, positions.of(gradient));
      }
    }

    void truncate(Effects effects, double[][][] values, Effects slopes, double[][][] gradient) {
      double below = counts.truncatedBelow();
      for (int slice = from; slice < to; slice++) {
        rates.load(slice, effects, shift, positions.of(values));
        model
            .network()
            .forEachCell(
                slice,
                (same, source, target, count) -> {
                  double rate = rates.rate(source, target);
                  if (rate < below && count != Network.MISSING) {
                    value += counts.truncate(rate);
                    rates.sources.addPair(source, rates.targets, target, -counts.truncationScore());
                  }
                });
        unload(slice, slopes, positions.of(gradient));
      }
    }

    /** Writes the rates of the run's cells to the means. */
    private void gather(Entries.Run run) {
      int[] sources = run.sources;
      int[] targets = run.targets;
      double[] ofSources = rates.sources.logWeights;
      double[] ofTargets = rates.targets.logWeights;
      for (int k = 0; k < sources.length; k++) {
        means[k] = ofSources[sources[k]] + ofTargets[targets[k]];
      }
      for (int dimension = 0; dimension < steps.length; dimension++) {
        double[] along = rates.sources.positions[dimension];
        double[] step = steps[dimension];
        for (int k = 0; k < sources.length; k++) {
          step[k] = along[targets[k]] - along[sources[k]];
        }
        loops.addProducts(-1, step, 0, step, 0, means, 0, run.counts.length);
      }
      loops.exp(means, run.counts.length);
    }

    /** Takes the scores of the cells that were gathered last off the sums. */
    private void scatter(Entries.Run run, double[] ofCells) {
      int[] sources = run.sources;
      int[] targets = run.targets;
      double[] ofSources = rates.sources.sums;
      double[] ofTargets = rates.targets.sums;
      for (int k = 0; k < sources.length; k++) {
        double score = ofCells[k];
        ofSources[sources[k]] -= score;
        ofTargets[targets[k]] -= score;
      }
      for (int dimension = 0; dimension < steps.length; dimension++) {
        double[] onSources = rates.sources.pulls[dimension];
        double[] onTargets = rates.targets.pulls[dimension];
        double[] step = steps[dimension];
        for (int k = 0; k < sources.length; k++) {
          double pull = ofCells[k] * step[k];
          onSources[sources[k]] -= pull;
          onTargets[targets[k]] += pull;
        }
      }
    }

    private void unload(int slice, Effects slopes, double[] pathSlopes) {
      Effects into = slopes.bySlice ? slopes : ofNodes;
      boolean hasRoles = rates.sources != rates.targets;
      double share = hasRoles ? 1 : 0.5;
      double[] asSource = into.sourceIn[slice];
      double[] asTarget = into.targetIn[slice];
      for (int node = 0; node < rates.sources.sums.length; node++) {
        asSource[node] -= share * rates.sources.sums[node];
        asTarget[node] -= share * rates.targets.sums[node];
      }
      double ofLevel = -share * Vectors.sum(rates.sources.sums);
      slopes.level[slice] += ofLevel;
      scoreSum += ofLevel;
      addPulls(rates.sources, slice, pathSlopes);
      if (hasRoles) {
        addPulls(rates.targets, slice, pathSlopes);
      }
    }

    private void addPulls(Points points, int slice, double[] pathSlopes) {
      for (int dimension = 0; dimension < steps.length; dimension++) {
        int at = positions.structure().placeOfNode(slice, 0) + dimension;
        for (double pull : points.pulls[dimension]) {
          pathSlopes[at] -= 2 * pull;
          at += steps.length;
        }
      }
    }
  }
}
