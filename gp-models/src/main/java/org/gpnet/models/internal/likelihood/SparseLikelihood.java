package org.gpnet.models.internal.likelihood;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.gpnet.mcmc.Parallel;
import org.gpnet.models.internal.ModelParts;
import org.gpnet.models.internal.families.GpDispersion;
import org.gpnet.models.internal.math.Loops;
import org.gpnet.models.internal.math.Vectors;
import org.gpnet.network.Network;
import org.jspecify.annotations.Nullable;

/**
 * The GP likelihood of rates λ = e_t (w_it v_jt + h_ijt), where h is what is carried over, if
 * anything. A zero adds only −λ, and Σλ factorises, so for θ ≥ 0 a gradient costs in proportion to
 * the cells that are not zero, the nodes and the slices.
 */
final class SparseLikelihood implements Likelihood {
  /** Under this share of Σλ, what the missing cells leave of it has lost too many digits. */
  private static final double SMALLEST_OBSERVED_SHARE = 1e-9;

  private final ModelParts model;
  private final Entries entries;
  private final Loops loops;
  private final Effects factors;
  private final RateSums rateSums;
  private final GpLoop allCells;
  private final List<Share> shares = new ArrayList<>();
  private double[] weights = {};
  private double[] weightSlopes = {};

  SparseLikelihood(ModelParts model, Entries entries, Loops loops) {
    GpDispersion dispersion = (GpDispersion) model.dispersion();
    this.model = model;
    this.entries = entries;
    this.loops = loops;
    this.factors = new Effects(model);
    this.rateSums = new RateSums(model, entries.present);
    this.allCells = new GpLoop(dispersion, loops, 0);
    for (List<Entries.Run> runs : entries.shares()) {
      shares.add(new Share(runs, new GpLoop(dispersion, loops, 0)));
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
    double[][] dispersion = values[values.length - 1];
    Remembered remembered = entries.remembered;
    if (remembered != null) {
      weights = values[remembered.component][remembered.parameter];
      weightSlopes = gradient[remembered.component][remembered.parameter];
    }
    factors.setExp(
        effects, allCells.start(dispersion), model.firstSlice(), factors.level.length, loops);
    Parallel.forEach(shares.size(), share -> shares.get(share).run(dispersion, withValue));
    double value = 0;
    for (Share share : shares) {
      value += share.value;
      slopes.add(share.slopes);
      Vectors.addScaled(weightSlopes, 1, share.ownWeightSlopes);
      share.counts.addGradient(0, gradient[gradient.length - 1]);
    }
    double everyRate = rateSums.subtract(factors, slopes);
    double observedRate = everyRate - restoreMissing(slopes);
    if (!Double.isFinite(value) || hasLostDigits(observedRate, everyRate - observedRate)) {
      return Double.NEGATIVE_INFINITY;
    }
    for (int slice = model.firstSlice();
        remembered != null && slice < slopes.level.length;
        slice++) {
      observedRate -= addCarriedScore(slopes, slice, remembered.totals[slice], -1);
    }
    value += truncate(slopes) - observedRate;
    allCells.addGradient(Vectors.sum(slopes.level), gradient[gradient.length - 1]);
    return value;
  }

  /** Whether the missing cells have nearly all of a large Σλ, or the sums are NaN. */
  static boolean hasLostDigits(double observedRate, double missingRate) {
    return !(Math.max(1, observedRate) >= SMALLEST_OBSERVED_SHARE * missingRate);
  }

  private double restoreMissing(Effects slopes) {
    double sum = 0;
    for (Entries.Run run : entries.missing) {
      for (int k = 0; k < run.sources.length; k++) {
        double rate = newRate(run.slice, run.sources[k], run.targets[k]);
        addScore(slopes, run.slice, run.sources[k], run.targets[k], rate);
        sum += rate;
      }
    }
    return sum;
  }

  /**
   * Underdispersion renormalises every cell of a small rate, the zeros too. A sparse network allows
   * θ only just under zero, so most nodes have no such cell, and are passed over.
   */
  private double truncate(Effects slopes) {
    double below = allCells.truncatedBelow();
    Network network = model.network();
    double sum = 0;
    for (int slice = model.firstSlice(); below > 0 && slice < factors.level.length; slice++) {
      int[] nodes = entries.present[slice];
      double leastTarget =
          Arrays.stream(factors.targetIn[slice], 0, network.nodeCount()).min().orElseThrow();
      for (int row = 0; row < nodes.length; row++) {
        int source = nodes[row];
        if (factors.sourceIn[slice][source] * leastTarget * factors.level[slice] >= below) {
          continue;
        }
        for (int k = network.isDirected() ? 0 : row + 1; k < nodes.length; k++) {
          if (newRate(slice, source, nodes[k]) < below
              && network.isPair(source, nodes[k])
              && network.count(slice, source, nodes[k]) != Network.MISSING) {
            sum += truncate(slopes, slice, source, nodes[k]);
          }
        }
      }
    }
    return sum;
  }

  private double truncate(Effects slopes, int slice, int source, int target) {
    double fresh = newRate(slice, source, target);
    Remembered remembered = entries.remembered;
    if (remembered == null) {
      double value = allCells.truncate(fresh);
      addScore(slopes, slice, source, target, allCells.truncationScore());
      return value;
    }
    double[] amounts = new double[weights.length];
    remembered.read(slice, source, target, amounts);
    double rate = fresh + factors.level[slice] * Vectors.dot(weights, amounts);
    double value = allCells.truncate(rate);
    addScore(slopes, slice, source, target, allCells.truncationScore() * fresh / rate);
    addCarriedScore(slopes, slice, amounts, allCells.truncationScore() / rate);
    return value;
  }

  /** Adds the gradient of the slope times the rate that the amounts carry, and returns that. */
  private double addCarriedScore(Effects slopes, int slice, double[] amounts, double slope) {
    double carried = slope * factors.level[slice] * Vectors.dot(weights, amounts);
    slopes.level[slice] += carried;
    Vectors.addScaled(weightSlopes, slope * factors.level[slice], amounts);
    return carried;
  }

  private double newRate(int slice, int source, int target) {
    return factors.sourceIn[slice][source] * factors.targetIn[slice][target] * factors.level[slice];
  }

  private static void addScore(Effects slopes, int slice, int source, int target, double score) {
    slopes.sourceIn[slice][source] += score;
    slopes.targetIn[slice][target] += score;
    slopes.level[slice] += score;
  }

  /** Some of the positive cells, and the work space that they need. */
  private final class Share {
    private final List<Entries.Run> runs;
    private final GpLoop counts;
    private final Effects slopes = new Effects(model);
    private final double[] rates = new double[Tiles.CAPACITY];
    private final double[] fresh = new double[Tiles.CAPACITY];
    private final double[] scores = new double[Tiles.CAPACITY];
    private double[] ownWeightSlopes = {};
    private double value;

    Share(List<Entries.Run> runs, GpLoop counts) {
      this.runs = runs;
      this.counts = counts;
    }

    void run(double[][] dispersion, boolean withValue) {
      counts.start(dispersion);
      slopes.clear();
      ownWeightSlopes = new double[weights.length];
      value = 0;
      for (Entries.Run run : runs) {
        gather(run);
        if (weights.length > 0) {
          carry(run);
        }
        value += counts.run(run.counts, run.total, rates, scores, withValue);
        if (weights.length > 0) {
          split(run);
        }
        scatter(run);
      }
    }

    private void gather(Entries.Run run) {
      double level = factors.level[run.slice];
      double[] asSource = factors.sourceIn[run.slice];
      double[] asTarget = factors.targetIn[run.slice];
      for (int k = 0; k < run.sources.length; k++) {
        rates[k] = asSource[run.sources[k]] * asTarget[run.targets[k]] * level;
      }
    }

    private void carry(Entries.Run run) {
      int length = run.counts.length;
      Arrays.fill(rates, run.sources.length, length, 1);
      System.arraycopy(rates, 0, fresh, 0, length);
      for (int k = 0; k < weights.length; k++) {
        loops.addScaled(weights[k] * factors.level[run.slice], run.amounts[k], rates, length);
      }
    }

    /** Takes the share of what is carried over out of the scores. */
    private void split(Entries.Run run) {
      loops.divide(scores, rates, rates, run.counts.length);
      loops.multiply(rates, 0, fresh, 0, scores, 0, run.counts.length);
      for (int k = 0; k < weights.length; k++) {
        double slope = factors.level[run.slice] * loops.dot(run.amounts[k], rates);
        ownWeightSlopes[k] += slope;
        slopes.level[run.slice] += weights[k] * slope;
      }
    }

    private void scatter(Entries.Run run) {
      double[] asSource = slopes.sourceIn[run.slice];
      double[] asTarget = slopes.targetIn[run.slice];
      double sum = 0;
      for (int k = 0; k < run.sources.length; k++) {
        asSource[run.sources[k]] += scores[k];
        asTarget[run.targets[k]] += scores[k];
        sum += scores[k];
      }
      slopes.level[run.slice] += sum;
    }
  }
}
