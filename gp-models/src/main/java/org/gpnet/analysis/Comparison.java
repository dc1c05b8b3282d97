package org.gpnet.analysis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.gpnet.fit.Fit;
import org.gpnet.mcmc.Parallel;
import org.gpnet.models.Model;
import org.gpnet.network.BadInputException;
import org.gpnet.network.Network;

/**
 * Fits of one network, ranked by PSIS-LOO on the observed cells for which every model has a
 * likelihood. Immutable. It keeps two numbers for each cell and fit, and never the fits.
 */
public final class Comparison {
  /** Of more cells than these, a random sample is scored. */
  private static final int MOST_CELLS = 300_000;

  private final Network network;
  private final int firstSlice;
  private final ScoredCells scored;
  private final List<ModelScore> ranking;

  private Comparison(
      Network network, int firstSlice, ScoredCells scored, List<ModelScore> ranking) {
    this.network = network;
    this.firstSlice = firstSlice;
    this.scored = scored;
    this.ranking = List.copyOf(ranking);
  }

  /** Compares fits, each under the name of its dynamics and family. */
  public static Comparison of(List<Fit> fits) {
    Comparison comparison = among(fits.stream().map(Fit::model).toList());
    for (Fit fit : fits) {
      comparison = comparison.with(fit.model().spec().toString(), fit, AnalysisOptions.defaults());
    }
    return comparison;
  }

  /**
   * An empty comparison on the cells that these models share, to take their fits one at a time.
   *
   * @throws BadInputException if they are models of different data, or share no observed cell
   */
  public static Comparison among(List<Model> models) {
    return among(models, MOST_CELLS);
  }

  static Comparison among(List<Model> models, int mostCells) {
    Network network = sharedNetwork(models);
    int first = models.stream().mapToInt(Model::firstSlice).max().orElseThrow();
    if (Cells.observed(network, first) == 0) {
      throw new BadInputException("the models share no observed cell to be compared on");
    }
    return new Comparison(network, first, new ScoredCells(network, first, mostCells), List.of());
  }

  static Network sharedNetwork(List<Model> models) {
    if (models.isEmpty()) {
      throw new BadInputException("there is no model to score");
    }
    for (Model model : models) {
      requireSame(models.get(0).network(), model);
    }
    return models.get(0).network();
  }

  private static void requireSame(Network network, Model model) {
    if (!model.network().equals(network)) {
      throw new BadInputException(
          "the model " + model.spec() + " is of other data, so its scores cannot be compared");
    }
  }

  /** This comparison and one more fit, of one of its models. */
  public Comparison with(String name, Fit fit, AnalysisOptions options) {
    requireSame(network, fit.model());
    if (fit.model().firstSlice() > firstSlice) {
      throw new IllegalArgumentException(name + " has no likelihood for some compared cells");
    }
    List<ModelScore> longer = new ArrayList<>(ranking);
    longer.add(
        Parallel.withThreads(
            fit.options().threads(), () -> new ModelScore(name, fit, scored, options)));
    longer.sort(Comparator.comparingDouble(score -> -score.elpdLoo()));
    return new Comparison(network, firstSlice, scored, longer);
  }

  /** The data. */
  public Network network() {
    return network;
  }

  /** The scores, the best first. */
  public List<ModelScore> ranking() {
    return ranking;
  }

  /** The first slice that is scored. */
  public int firstSlice() {
    return firstSlice;
  }

  /** The cells that the scores are sums over. */
  public long cells() {
    return scored.population;
  }

  /** The cells that were evaluated: all, unless there are more than 300,000. */
  public int scoredCells() {
    return scored.cells.size();
  }

  /** In plain words: which model is best and how clearly, which family, and on which cells. */
  public List<String> verdict() {
    List<String> sentences = new ArrayList<>();
    if (ranking.size() > 1) {
      ModelScore best = ranking.get(0);
      sentences.add("The best model is " + best.name() + ": " + lead(best, ranking.get(1)));
      String family = best.spec().family();
      ranking.stream()
          .filter(other -> !other.spec().family().equals(family))
          .findFirst()
          .ifPresent(
              rival ->
                  sentences.add(
                      "The best family is "
                          + family
                          + (rival == ranking.get(1) ? "." : ": " + lead(best, rival))));
    }
    sentences.add(
        "All models are scored on the same "
            + Phrases.whole(cells())
            + " cells"
            + (firstSlice == 0
                ? "."
                : ", from slice "
                    + network.slices().get(firstSlice)
                    + " on, since one of them conditions on the slices before.")
            + (scoredCells() == cells()
                ? ""
                : " The scores are estimated from a random "
                    + Phrases.whole(scoredCells())
                    + " of them, which the standard errors allow for."));
    return sentences;
  }

  /** The fits that had not converged, and those with a high Pareto k. */
  public List<String> warnings() {
    List<String> unconverged = new ArrayList<>();
    List<String> heavy = new ArrayList<>();
    for (ModelScore score : ranking) {
      if (!score.hasConverged()) {
        unconverged.add(score.name());
      }
      if (score.highParetoCount() > 0) {
        heavy.add(Phrases.whole(score.highParetoCount()) + " for " + score.name());
      }
    }
    List<String> warnings = new ArrayList<>();
    if (!unconverged.isEmpty()) {
      warnings.add(
          "The chains have not converged for "
              + String.join("; ", unconverged)
              + ". Do not rely on a small difference from such a fit.");
    }
    if (!heavy.isEmpty()) {
      warnings.add(
          "Some of the "
              + Phrases.whole(scoredCells())
              + " cells have a Pareto k above 0.7: "
              + String.join("; ", heavy)
              + ". Such a cell sways the fit, or the draws are too few, and LOO then tends to"
              + " flatter the model. 'gpnet validate' checks it by refitting.");
    }
    return warnings;
  }

  private String lead(ModelScore best, ModelScore other) {
    double difference = best.elpdLoo() - other.elpdLoo();
    double error = best.seOfDifference(other);
    return "it leads %s by %s in LOO log density (standard error %s)%s, %s."
        .formatted(
            other.name(),
            Phrases.number(difference),
            Phrases.number(error),
            scored.sliceCount() < 2
                ? ""
                : " and in " + best.slicesAheadOf(other) + " of " + scored.sliceCount() + " slices",
            best.isClearlyAheadOf(other)
                ? "a clear difference"
                    + (best.hasConverged()
                        ? ""
                        : " unless it comes from chains that have not converged")
                : "which is too little to tell the two apart");
  }
}
