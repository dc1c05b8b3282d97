package org.gpnet.analysis;

import java.util.List;
import org.gpnet.mcmc.Monitor;
import org.gpnet.mcmc.Parallel;
import org.gpnet.models.Draw;
import org.gpnet.models.internal.math.Vectors;
import org.gpnet.network.Network;

/**
 * The predictive means and variances of a fit's cells and of their sums, from the moments that each
 * draw gives them. No count is simulated. Of more than 300,000 cells it covers those among the
 * strongest nodes, and if need be only the last slices. Immutable.
 */
public final class Expectations {
  /** The variance of a count given its mean is known so well that a few draws settle it. */
  private static final int DRAWS_OF_A_VARIANCE = 4;

  private static final int DRAWS_OF_A_STRENGTH = 40;
  private static final int MOST_PARTS = 8;
  private static final double Z = 1.959964;

  /**
   * A count or a sum of counts, beside what the fit expects of it. All are NaN where nothing was
   * observed, or where the fit was not examined.
   *
   * @param observed its value in the data
   * @param mean its predictive mean
   * @param variance its predictive variance, which takes in the uncertainty of the mean
   */
  public record Expected(double observed, double mean, double variance) {
    private static final Expected NONE = new Expected(Double.NaN, Double.NaN, Double.NaN);

    /** The 95% interval of the gamma law with these moments, which suits a sum of many counts. */
    public Interval interval() {
      double spread = Math.min(0.9, variance / (9 * mean * mean));
      double[] quantiles = new double[3];
      for (int k = 0; k < 3; k++) {
        // Wilson and Hilferty (1931): the cube root of a gamma variable is nearly normal.
        double root = Math.max(0, 1 - spread + (k - 1) * Z * Math.sqrt(spread));
        quantiles[k] = mean == 0 ? 0 : mean * root * root * root;
      }
      return new Interval(mean, quantiles[0], quantiles[1], quantiles[2]);
    }
  }

  /** Quantities whose means differ from draw to draw, and that have a variance within each. */
  private static final class Tally {
    final double[] observed;
    final double[] sums;
    final double[] squares;
    final double[] noise;

    Tally(int size) {
      observed = new double[size];
      sums = new double[size];
      squares = new double[size];
      noise = new double[size];
    }

    void add(int index, double mean) {
      sums[index] += mean;
      squares[index] += mean * mean;
    }

    Expected get(int index, int draws, double scale) {
      double mean = sums[index] / draws;
      double between = Math.max(0, squares[index] - draws * mean * mean) / Math.max(1, draws - 1);
      return mean > 0
          ? new Expected(
              scale * observed[index], scale * mean, scale * scale * (between + noise[index]))
          : Expected.NONE;
    }
  }

  private final Panel panel;
  private final List<Draw> draws;
  private final int modelled;
  private final Tally cells;
  private final Tally strengths;
  private final Tally totals;
  private final Tally positives;
  private final int[] observedCells;

  /** By place of the node and by draw, the sum over the slices of its expected strengths. */
  private final double[][] strengthDraws;

  Expectations(Panel panel, List<Draw> draws, Monitor monitor) {
    this.panel = panel;
    this.draws = draws;
    this.modelled = panel.network.sliceCount() - draws.get(0).model().firstSlice();
    this.cells = new Tally(panel.counts.length);
    this.strengths = new Tally(panel.slices * panel.nodes.length);
    this.totals = new Tally(panel.slices);
    this.positives = new Tally(panel.slices);
    this.observedCells = new int[panel.slices];
    this.strengthDraws = new double[panel.nodes.length][draws.size()];
    int parts = Math.min(MOST_PARTS, panel.slices);
    for (double[][] part : Parallel.map(parts, first -> addSlices(first, parts, monitor))) {
      for (int place = 0; place < part.length; place++) {
        Vectors.addScaled(strengthDraws[place], 1, part[place]);
      }
    }
  }

  /** The nodes among which the cells are covered, in rising order. */
  public int[] nodes() {
    return panel.nodes.clone();
  }

  /** The first slice that is covered. */
  public int firstSlice() {
    return panel.firstSlice;
  }

  /** The posterior draws that the moments come from. */
  public int draws() {
    return draws.size();
  }

  /** Whether all modelled cells are covered. */
  public boolean isWhole() {
    return panel.hasAllNodes() && panel.slices == modelled;
  }

  /** Any cell. One that is not covered is computed now. */
  public Expected cell(int slice, int source, int target) {
    int pair = panel.pair(source, target);
    if (pair >= 0 && slice >= panel.firstSlice) {
      return cells.get(index(pair, slice), draws(), 1);
    }
    if (slice < panel.network.sliceCount() - modelled || !isObserved(slice, source, target)) {
      return Expected.NONE;
    }
    Tally one = new Tally(1);
    for (Draw draw : draws) {
      one.add(0, Math.exp(draw.logMean(slice, source, target)));
    }
    addObserved(
        one,
        0,
        panel.network.count(slice, source, target),
        noise(slice, source, target, one.sums[0] / draws()));
    return one.get(0, draws(), 1);
  }

  /** The sum of a node's covered cells in a slice. */
  public Expected strength(int slice, int node) {
    int place = panel.places[node];
    return place < 0 || slice < panel.firstSlice
        ? Expected.NONE
        : strengths.get((slice - panel.firstSlice) * panel.nodes.length + place, draws(), 1);
  }

  /** The mean of those sums over the nodes that are present. */
  public Expected averageStrength(int slice) {
    int present = 0;
    for (int node : panel.nodes) {
      present += panel.network.isPresent(slice, node) ? 1 : 0;
    }
    int step = slice - panel.firstSlice;
    return step < 0 ? Expected.NONE : totals.get(step, draws(), 2.0 / present);
  }

  /** The share of the covered cells of a slice that are not zero. */
  public Expected positiveShare(int slice) {
    int step = slice - panel.firstSlice;
    return step < 0 ? Expected.NONE : positives.get(step, draws(), 1.0 / observedCells[step]);
  }

  /**
   * The posterior of a node's expected strength, over all its observed cells, in an average
   * modelled slice in which it is present. Unless all cells are covered it takes a pass over the
   * node's, and gives only the mean.
   */
  public Interval expectedStrength(int node) {
    Network network = panel.network;
    int present = 0;
    double sum = 0;
    for (int slice = network.sliceCount() - modelled; slice < network.sliceCount(); slice++) {
      if (network.isPresent(slice, node)) {
        present++;
        sum += isWhole() ? 0 : sumOfMeans(slice, node);
      }
    }
    if (!isWhole()) {
      return new Interval(sum / present, Double.NaN, Double.NaN, Double.NaN);
    }
    double[] sums = strengthDraws[node].clone();
    double mean = Moments.mean(sums) / present;
    // The draws are too few for their own outer quantiles.
    return new Expected(Double.NaN, mean, Moments.variance(sums) / present / present).interval();
  }

  /** The draws take turns, since the sums of all slices are added. */
  private double sumOfMeans(int slice, int node) {
    Network network = panel.network;
    int turns = Math.max(1, DRAWS_OF_A_STRENGTH / modelled);
    double sum = 0;
    for (int turn = 0; turn < turns; turn++) {
      Draw draw = draws.get((slice * turns + turn) % draws());
      for (int other = 0; other < network.nodeCount(); other++) {
        if ((network.isDirected() || node < other) && isObserved(slice, node, other)) {
          sum += Math.exp(draw.logMean(slice, node, other));
        }
        if ((network.isDirected() || other < node) && isObserved(slice, other, node)) {
          sum += Math.exp(draw.logMean(slice, other, node));
        }
      }
    }
    return sum / turns;
  }

  private boolean isObserved(int slice, int source, int target) {
    Network network = panel.network;
    return network.isPair(source, target)
        && network.isPresent(slice, source)
        && network.isPresent(slice, target)
        && network.count(slice, source, target) != Network.MISSING;
  }

  /** By slice and then by pair, so that threads do not share lines of the cache. */
  private int index(int pair, int slice) {
    return (slice - panel.firstSlice) * panel.pairs() + pair;
  }

  private double[][] addSlices(int first, int stride, Monitor monitor) {
    double[][] byDraw = new double[panel.nodes.length][draws()];
    for (int step = first; step < panel.slices; step += stride) {
      monitor.checkCancelled();
      for (int k = 0; k < draws(); k++) {
        double[] own = addDraw(step, draws.get(k));
        for (int place = 0; place < own.length; place++) {
          strengths.add(step * own.length + place, own[place]);
          byDraw[place][k] += own[place];
        }
      }
      for (int pair = 0; pair < panel.pairs(); pair++) {
        addNoise(step, pair);
      }
    }
    return byDraw;
  }

  /** Gives the expected strengths of the nodes. */
  private double[] addDraw(int step, Draw draw) {
    int slice = panel.firstSlice + step;
    double[] own = new double[panel.nodes.length];
    double total = 0;
    double positive = 0;
    double noise = 0;
    for (int pair = 0; pair < panel.pairs(); pair++) {
      if (panel.counts[panel.cell(pair, slice)] != Panel.UNSEEN) {
        int source = panel.sources[pair];
        int target = panel.targets[pair];
        double logMean = draw.logMean(slice, source, target);
        double mean = Math.exp(logMean);
        double zero = Math.exp(draw.law(slice, source, target).logProbability(0, logMean));
        cells.add(index(pair, slice), mean);
        own[panel.places[source]] += mean;
        own[panel.places[target]] += mean;
        total += mean;
        positive += 1 - zero;
        noise += zero * (1 - zero);
      }
    }
    totals.add(step, total);
    positives.add(step, positive);
    positives.noise[step] += noise / draws();
    return own;
  }

  private void addNoise(int step, int pair) {
    int slice = panel.firstSlice + step;
    int count = panel.counts[panel.cell(pair, slice)];
    if (count == Panel.UNSEEN) {
      return;
    }
    double variance =
        noise(
            slice,
            panel.sources[pair],
            panel.targets[pair],
            cells.sums[index(pair, slice)] / draws());
    int row = step * panel.nodes.length;
    addObserved(cells, index(pair, slice), count, variance);
    addObserved(strengths, row + panel.places[panel.sources[pair]], count, variance);
    addObserved(strengths, row + panel.places[panel.targets[pair]], count, variance);
    addObserved(totals, step, count, variance);
    addObserved(positives, step, Math.min(1, count), 0);
    observedCells[step]++;
  }

  /** The variance of a count with this mean. */
  private double noise(int slice, int source, int target, double mean) {
    double logMean = Math.log(mean);
    double variance = 0;
    for (int k = 0; k < DRAWS_OF_A_VARIANCE; k++) {
      Draw draw = draws.get(k * draws() / DRAWS_OF_A_VARIANCE);
      variance += Laws.withMean(draw, slice, source, target, logMean).getVariance();
    }
    return variance / DRAWS_OF_A_VARIANCE;
  }

  private static void addObserved(Tally tally, int index, int count, double variance) {
    tally.observed[index] += count;
    tally.noise[index] += variance;
  }
}
