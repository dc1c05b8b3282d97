package org.gpnet.analysis;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.TDistribution;
import org.gpnet.fit.Fit;
import org.gpnet.mcmc.Monitor;
import org.gpnet.mcmc.Parallel;
import org.gpnet.models.Draw;
import org.gpnet.models.Model;
import org.gpnet.models.ModelSpec;

/** How well one fit of a {@link Comparison} predicts its cells. Immutable. */
public final class ModelScore {
  /** Only the log-likelihoods of so many cells are in memory, in each thread. */
  private static final int BLOCK = 32;

  private static final double CELL_DRAWS = 3e7;

  private final String name;
  private final ModelSpec spec;
  private final boolean converged;
  private final ScoredCells scored;
  private final int draws;
  private final double[] elpd;
  private final double[] shapes;
  private final double logDensity;
  private final double waicPenalty;
  private final double dic;

  ModelScore(String name, Fit fit, ScoredCells scored, AnalysisOptions options) {
    this.name = name;
    this.spec = fit.model().spec();
    this.converged = fit.hasConverged();
    this.scored = scored;
    int size = scored.cells.size();
    List<Draw> some =
        List.copyOf(fit.someDraws(options.draws(fit.model(), CELL_DRAWS / size, 400, 4000)));
    this.draws = some.size();
    this.elpd = new double[size];
    this.shapes = new double[size];
    Draw atMeans = atMeans(fit.model(), some);
    int blocks = (size + BLOCK - 1) / BLOCK;
    options.monitor.begin("scoring", blocks);
    double[] sums = new double[3];
    for (double[] part :
        Parallel.map(blocks, block -> score(block * BLOCK, some, atMeans, options.monitor))) {
      Arrays.setAll(sums, k -> sums[k] + part[k]);
    }
    this.logDensity = sums[0];
    this.waicPenalty = sums[1];
    this.dic = sums[2];
  }

  private static Draw atMeans(Model model, List<Draw> draws) {
    double[] means = new double[model.dimension()];
    for (Draw draw : draws) {
      double[] point = draw.point();
      Arrays.setAll(means, k -> means[k] + point[k] / draws.size());
    }
    return model.at(means);
  }

  /** Scores a block, and gives its shares of the log density, of WAIC's penalty and of DIC. */
  private double[] score(int first, List<Draw> some, Draw atMeans, Monitor monitor) {
    monitor.checkCancelled();
    Cells cells = scored.cells;
    double[][] logLikelihoods = new double[Math.min(BLOCK, cells.size() - first)][draws];
    double[] logMeans = new double[logLikelihoods.length];
    for (int index = 0; index < draws; index++) {
      Draw draw = some.get(index);
      for (int k = 0; k < logMeans.length; k++) {
        double logMean = cells.logMean(first + k, draw);
        logMeans[k] += logMean / draws;
        logLikelihoods[k][index] =
            cells.law(first + k, draw).logProbability(cells.count(first + k), logMean);
      }
    }
    double[] sums = new double[3];
    for (int k = 0; k < logMeans.length; k++) {
      Pointwise cell = Pointwise.of(logLikelihoods[k]);
      elpd[first + k] = cell.elpdLoo();
      shapes[first + k] = cell.paretoK();
      double plugIn =
          cells.law(first + k, atMeans).logProbability(cells.count(first + k), logMeans[k]);
      double weight = scored.weight(first + k);
      sums[0] += weight * cell.logDensity();
      sums[1] += weight * cell.variance();
      sums[2] += weight * (2 * plugIn - 4 * cell.mean());
    }
    monitor.advance();
    return sums;
  }

  /** The name of the fit in the comparison. */
  public String name() {
    return name;
  }

  /** The description of its model. */
  public ModelSpec spec() {
    return spec;
  }

  /** Whether its chains had converged. */
  public boolean hasConverged() {
    return converged;
  }

  /** The posterior draws that the scores come from. */
  public int draws() {
    return draws;
  }

  /** The expected log predictive density by PSIS-LOO. Greater is better. */
  public double elpdLoo() {
    return scored.total(elpd);
  }

  /** The standard error of {@link #elpdLoo}, clustered by pair and by slice. */
  public double seLoo() {
    return scored.uncertainty(elpd).standardError();
  }

  /** The effective number of parameters by LOO. */
  public double pLoo() {
    return logDensity - elpdLoo();
  }

  /**
   * The standard error of the difference from another {@link #elpdLoo} of the same comparison. It
   * allows for cells that go together because they share a pair or a slice.
   */
  public double seOfDifference(ModelScore other) {
    return scored.uncertainty(differences(other)).standardError();
  }

  /** That standard error if the cells were independent, as R's {@code loo_compare} gives it. */
  public double seOfIndependentDifference(ModelScore other) {
    return scored.independentError(differences(other));
  }

  /** The slices that this fit predicts better than the other does. */
  public int slicesAheadOf(ModelScore other) {
    double[] own = elpdBySlice();
    double[] rival = other.elpdBySlice();
    return (int) IntStream.range(0, own.length).filter(slice -> own[slice] > rival[slice]).count();
  }

  /** Whether the lead is above 4, beyond its 95% interval, and holds in most slices. */
  boolean isClearlyAheadOf(ModelScore other) {
    ScoredCells.Uncertainty lead = scored.uncertainty(differences(other));
    double errors =
        TDistribution.of(Math.min(1e6, lead.freedom())).inverseSurvivalProbability(0.025);
    return elpdLoo() - other.elpdLoo() > Math.max(4, Math.max(2, errors) * lead.standardError())
        && 2 * slicesAheadOf(other) > scored.sliceCount();
  }

  private double[] differences(ModelScore other) {
    if (other.scored != scored) {
      throw new IllegalArgumentException("the two scores belong to different comparisons");
    }
    double[] differences = new double[elpd.length];
    Arrays.setAll(differences, cell -> elpd[cell] - other.elpd[cell]);
    return differences;
  }

  /** WAIC on the scale of the deviance. Less is better. */
  public double waic() {
    return -2 * (logDensity - waicPenalty);
  }

  /** The effective number of parameters by WAIC. */
  public double pWaic() {
    return waicPenalty;
  }

  /** DIC as in {@link Fit#dic}, but on the cells of the comparison. Less is better. */
  public double dic() {
    return dic;
  }

  /** The scored cells whose Pareto k is above 0.7, where PSIS is not reliable. */
  public int highParetoCount() {
    return (int) Arrays.stream(shapes).filter(shape -> shape > 0.7).count();
  }

  /** The Pareto k of each scored cell: NaN if its likelihood does not vary between draws. */
  public double[] paretoK() {
    return shapes.clone();
  }

  /** Each slice's share of {@link #elpdLoo}, up to the last slice with a scored cell. */
  public double[] elpdBySlice() {
    int last = IntStream.range(0, elpd.length).map(scored.cells::slice).max().orElse(-1);
    double[] sums = new double[last + 1];
    for (int cell = 0; cell < elpd.length; cell++) {
      sums[scored.cells.slice(cell)] += scored.weight(cell) * elpd[cell];
    }
    return sums;
  }
}
