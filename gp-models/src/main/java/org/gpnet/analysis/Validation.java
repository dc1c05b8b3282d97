package org.gpnet.analysis;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.gpnet.fit.Fit;
import org.gpnet.fit.FitOptions;
import org.gpnet.fit.Fitter;
import org.gpnet.mcmc.Parallel;
import org.gpnet.mcmc.Streams;
import org.gpnet.models.Model;
import org.gpnet.network.BadInputException;
import org.gpnet.network.CellVisitor;
import org.gpnet.network.Network;

/**
 * Scores of models on counts that were hidden from their fits, beside the naive guess of a pair's
 * last value. All are scored on the same cells.
 */
public final class Validation {
  private static final double CELL_DRAWS = 4e6;

  private final Map<String, Model> models;
  private final Network network;
  private final FitOptions sampling;
  private final AnalysisOptions options;
  private final BiFunction<Model, FitOptions, Fit> fitter;
  private final Streams streams;
  private final UniformRandomProvider ties;
  private final Map<String, Scores> scores = new LinkedHashMap<>();
  private final Scores naive = new Scores("naive", null);
  private final Map<String, Integer> unconverged = new LinkedHashMap<>();
  private final Set<String> cautions = new LinkedHashSet<>();
  private final Holdout holdout;
  private final String design;

  private Validation(
      Map<String, Model> models,
      Holdout holdout,
      FitOptions sampling,
      AnalysisOptions options,
      BiFunction<Model, FitOptions, Fit> fitter) {
    this.fitter = fitter;
    this.models = new LinkedHashMap<>(models);
    this.network = Comparison.sharedNetwork(List.copyOf(models.values()));
    this.sampling = sampling;
    this.options = options;
    this.streams = options.streams(sampling);
    this.ties = Streams.of(sampling.seed() + 1).next();
    this.holdout = holdout;
    models.forEach((name, model) -> scores.put(name, new Scores(name, model.spec())));
    int first = models.values().stream().mapToInt(Model::firstSlice).max().orElseThrow();
    this.design = holdout.wholeSlices ? hideSlices(first) : hideCells(first);
  }

  /** Validates models of one network, each under the name of its dynamics and family. */
  public static Validation of(List<Model> models, Holdout holdout, FitOptions sampling) {
    Map<String, Model> named = new LinkedHashMap<>();
    for (Model model : models) {
      String name = model.spec().toString();
      named.put(named.containsKey(name) ? name + " " + (named.size() + 1) : name, model);
    }
    return of(named, holdout, sampling, AnalysisOptions.defaults());
  }

  /** Validates models of one network, by name. Each is fitted once for each repeat. */
  public static Validation of(
      Map<String, Model> models, Holdout holdout, FitOptions sampling, AnalysisOptions options) {
    return of(
        models,
        holdout,
        sampling,
        options,
        (model, own) -> Fitter.of(model, own).withMonitor(options.monitor).run());
  }

  /**
   * Validates models with the fits that a function gives, which may keep them on disk. It is asked
   * for one fit at a time, in the same order in every run.
   */
  public static Validation of(
      Map<String, Model> models,
      Holdout holdout,
      FitOptions sampling,
      AnalysisOptions options,
      BiFunction<Model, FitOptions, Fit> fitter) {
    return Parallel.withThreads(
        sampling.threads(), () -> new Validation(models, holdout, sampling, options, fitter));
  }

  private String hideCells(int modelled) {
    // The naive guess needs a slice before, if the network has one.
    int first = Math.max(modelled, Math.min(1, network.sliceCount() - 1));
    first = Math.max(first, network.sliceCount() - holdout.slices);
    long candidates = Cells.observed(network, first);
    int count = holdout.cells.orElse((int) Math.max(1, Math.min(1000, candidates / 20)));
    String from = network.slices().get(first);
    if (count > candidates || count >= Cells.observed(network, modelled)) {
      throw new BadInputException(
          "cannot hide %s cells: there are %s observed ones from slice %s on, and a fit needs some"
              .formatted(count, candidates, from));
    }
    for (int repeat = 0; repeat < holdout.repeats; repeat++) {
      Cells hidden = new Cells();
      hidden.addSample(
          network, first, value -> value != Network.MISSING, candidates, count, streams.next());
      Network visible = Hiding.withMissing(network, hidden);
      hidden.forEach(guesser(visible));
      Network seen = withPresence(visible);
      long seed = streams.next().nextLong();
      scores.forEach((name, tally) -> impute(refit(name, seen, seed), hidden, tally));
    }
    return "%s random cells from slice %s on were hidden and imputed, %s."
        .formatted(
            Phrases.whole(count),
            from,
            holdout.repeats == 1 ? "once" : holdout.repeats + " times over");
  }

  private void impute(Fit fit, Cells hidden, Scores tally) {
    int draws = options.draws(fit.model(), CELL_DRAWS / hidden.size(), 400, 4000);
    options.monitor.begin("imputing", hidden.size());
    Predictor predictor =
        new Predictor(AnalysisOptions.take(fit, draws), streams, options.monitor, tally::add);
    Network seen = fit.model().network();
    hidden.forEach(
        (slice, source, target, count) -> {
          if (seen.isPresent(slice, source) && seen.isPresent(slice, target)) {
            predictor.visit(slice, source, target, count);
          } else {
            addCertainZero(tally, count);
          }
        });
    predictor.flush();
  }

  private String hideSlices(int modelled) {
    int hidden = holdout.slices + holdout.repeats - 1;
    int first = network.sliceCount() - hidden;
    if (hidden < 0 || first <= modelled) {
      throw new BadInputException(
          "cannot hide %s of %s slices: a fit needs at least %s"
              .formatted(
                  holdout.slices + (holdout.repeats - 1L), network.sliceCount(), modelled + 1));
    }
    if (Cells.observed(network, first) == 0) {
      throw new BadInputException("the last " + hidden + " slices have no observed cell to hide");
    }
    for (int kept = first; kept < first + holdout.repeats; kept++) {
      Network past = Hiding.slices(network, 0, kept);
      for (int slice = kept; slice < kept + holdout.slices; slice++) {
        network.forEachCell(slice, guesser(past));
      }
      Network seen = withPresence(past);
      Network future = Hiding.slices(network, kept, kept + holdout.slices);
      scores.forEach((name, tally) -> forecast(refit(name, seen, sampling.seed()), future, tally));
    }
    String forecasts =
        holdout.repeats == 1
            ? ""
            : " in %s forecasts of %s, each from the slices before it"
                .formatted(
                    holdout.repeats,
                    holdout.slices == 1 ? "one slice" : holdout.slices + " slices");
    return "The cells from slice %s on were hidden and forecast%s, %s in all. The cells of a slice tend to be too high or too low together, so these scores vary more by chance than that number suggests."
        .formatted(network.slices().get(first), forecasts, Phrases.whole(naive.cells()));
  }

  private void forecast(Fit fit, Network future, Scores tally) {
    Network expected =
        holdout.presence == null ? future : Hiding.withLastNodes(future, fit.model().network());
    long cells = IntStream.range(0, future.sliceCount()).mapToLong(expected::cellCount).sum();
    int paths = options.draws(fit.model(), CELL_DRAWS / 2 / (double) cells, 400, 4000);
    Futures futures = new Futures(fit, () -> expected, options.withDraws(paths), cells);
    for (int step = 0; step < future.sliceCount(); step++) {
      futures.step(
          expected,
          step,
          true,
          outcome -> {
            if (outcome.count() != Network.MISSING) {
              tally.add(outcome);
            }
          });
      if (expected.cellCount(step) < future.cellCount(step)) {
        future.forEachCell(
            step,
            (slice, source, target, count) -> {
              if (!(expected.isPresent(slice, source) && expected.isPresent(slice, target))
                  && count != Network.MISSING) {
                addCertainZero(tally, count);
              }
            });
      }
    }
    if (futures.cappedCount() > 0) {
      cautions.add(
          "Some futures of " + tally.name() + " exploded, and were held at a mean of 1e9.");
    }
  }

  private Network withPresence(Network seen) {
    return holdout.presence == null ? seen : holdout.presence.apply(seen);
  }

  /** Scores the prediction for a cell of a node that was taken for absent. */
  private void addCertainZero(Scores tally, int count) {
    Prediction zero = new Prediction(0, 0, 0, Interval.ofSorted(0, new double[2]), 1);
    tally.add(
        count == 0
            ? new Outcome(zero, 0, 0, ties.nextDouble(), 0)
            : new Outcome(zero, count, Double.NEGATIVE_INFINITY, 0, count));
  }

  private CellVisitor guesser(Network seen) {
    return (slice, source, target, count) -> {
      if (count != Network.MISSING) {
        naive.addGuess(Hiding.lastValue(seen, slice, source, target), count);
      }
    };
  }

  private Fit refit(String name, Network seen, long seed) {
    Model model = Objects.requireNonNull(models.get(name)).on(seen);
    Fit fit = fitter.apply(model, sampling.withSeed(seed));
    if (!fit.hasConverged()) {
      unconverged.merge(name, 1, Integer::sum);
    }
    return fit;
  }

  /** The data, with nothing hidden. */
  public Network network() {
    return network;
  }

  /** The scores of the models in their order, and last those of the naive guess. */
  public List<Scores> scores() {
    return Stream.concat(scores.values().stream(), Stream.of(naive)).toList();
  }

  /** The scores of the model with the least CRPS. */
  public Scores best() {
    return ScoreSentences.best(scores.values());
  }

  /** In plain words: who predicts best, whose intervals hold, and what was hidden. */
  public List<String> verdict() {
    List<String> sentences = new ArrayList<>(List.of(ScoreSentences.ranking(scores())));
    ScoreSentences.advice(scores.values(), naive, holdout.wholeSlices).ifPresent(sentences::add);
    scores.values().forEach(own -> sentences.add(ScoreSentences.coverage(own)));
    sentences.add(design);
    return sentences;
  }

  /** In plain words: which model is {@link #best}, and how it did against the naive guess. */
  public List<String> choice() {
    return ScoreSentences.choice(scores.values(), naive);
  }

  /** In plain words: what was hidden. */
  public String design() {
    return design;
  }

  /** The fits that did not converge, and the counts that a model held impossible. */
  public List<String> warnings() {
    List<String> warnings = new ArrayList<>(cautions);
    unconverged.forEach(
        (name, count) ->
            warnings.add(
                "The chains of %s did not converge in %s of %s fits."
                    .formatted(name, count, holdout.repeats)));
    for (Scores own : scores.values()) {
      if (own.impossible() > 0) {
        warnings.add(
            "%s gave probability zero to %s of the %s hidden counts; its log score leaves them out."
                .formatted(own.name(), own.impossible(), own.cells()));
      }
    }
    return warnings;
  }
}
