package org.gpnet.analysis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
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
  private final Map<String, Scores> scores = new LinkedHashMap<>();
  private final Scores naive = new Scores("naive", null);
  private final Map<String, Integer> unconverged = new LinkedHashMap<>();
  private final Set<String> cautions = new LinkedHashSet<>();
  private final int repeats;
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
    this.repeats = holdout.repeats;
    models.forEach((name, model) -> scores.put(name, new Scores(name, model.spec())));
    int first = models.values().stream().mapToInt(Model::firstSlice).max().orElseThrow();
    this.design =
        holdout.wholeSlices ? hideSlices(holdout.slices, first) : hideCells(holdout, first);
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

  private String hideCells(Holdout holdout, int modelled) {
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
    for (int repeat = 0; repeat < repeats; repeat++) {
      Cells hidden = new Cells();
      hidden.addSample(
          network, first, value -> value != Network.MISSING, candidates, count, streams.next());
      Network seen = Hiding.withMissing(network, hidden);
      hidden.forEach(guesser(seen));
      long seed = streams.next().nextLong();
      scores.forEach((name, tally) -> impute(refit(name, seen, seed), hidden, tally));
    }
    return "%s random cells from slice %s on were hidden and imputed, %s."
        .formatted(Phrases.whole(count), from, repeats == 1 ? "once" : repeats + " times over");
  }

  private void impute(Fit fit, Cells hidden, Scores tally) {
    int draws = options.draws(fit.model(), CELL_DRAWS / hidden.size(), 400, 4000);
    options.monitor.begin("imputing", hidden.size());
    Predictor predictor =
        new Predictor(AnalysisOptions.take(fit, draws), streams, options.monitor, tally::add);
    hidden.forEach(predictor);
    predictor.flush();
  }

  private String hideSlices(int count, int modelled) {
    int kept = network.sliceCount() - count;
    if (kept <= modelled) {
      throw new BadInputException(
          "cannot hide %s of %s slices: a fit needs at least %s"
              .formatted(count, network.sliceCount(), modelled + 1));
    }
    if (Cells.observed(network, kept) == 0) {
      throw new BadInputException("the last " + count + " slices have no observed cell to hide");
    }
    Network seen = Hiding.slices(network, 0, kept);
    for (int slice = kept; slice < network.sliceCount(); slice++) {
      network.forEachCell(slice, guesser(seen));
    }
    scores.forEach((name, tally) -> forecast(refit(name, seen, sampling.seed()), tally));
    return "The %s cells from slice %s on were hidden and forecast. They share the fate of their"
            .formatted(Phrases.whole(naive.cells()), network.slices().get(kept))
        + " slices, so these scores vary more by chance than their number suggests.";
  }

  private void forecast(Fit fit, Scores tally) {
    int kept = fit.model().network().sliceCount();
    long cells = IntStream.range(kept, network.sliceCount()).mapToLong(network::cellCount).sum();
    Futures futures =
        new Futures(fit, () -> Hiding.slices(network, kept, network.sliceCount()), options, cells);
    for (int slice = kept; slice < network.sliceCount(); slice++) {
      futures.step(
          network,
          slice,
          true,
          outcome -> {
            if (outcome.count() != Network.MISSING) {
              tally.add(outcome);
            }
          });
    }
    if (futures.cappedCount() > 0) {
      cautions.add(
          "Some futures of " + tally.name() + " exploded, and were held at a mean of 1e9.");
    }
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

  /** In plain words: who predicts best, whose intervals hold, and what was hidden. */
  public List<String> verdict() {
    List<Scores> ranked = new ArrayList<>(scores());
    ranked.sort(Comparator.comparingDouble(Scores::crps));
    List<String> sentences = new ArrayList<>();
    sentences.add(
        "By CRPS the best predictor of the hidden counts is %s (%s); next is %s (%s)."
            .formatted(
                ranked.get(0).name(),
                Phrases.number(ranked.get(0).crps()),
                ranked.get(1).name(),
                Phrases.number(ranked.get(1).crps())));
    for (Scores own : scores.values()) {
      sentences.add(
          "The 95%% intervals of %s hold %s of the counts, or %s with ties split: %s."
              .formatted(
                  own.name(),
                  Phrases.percent(own.coverage()),
                  Phrases.percent(1 - own.tailExtreme()),
                  calibration(own)));
    }
    sentences.add(design);
    return sentences;
  }

  private static String calibration(Scores scores) {
    double excess = scores.tailExtreme() - 0.05;
    double margin = Math.max(0.015, 3 * Math.sqrt(0.05 * 0.95 / (double) scores.cells()));
    return excess > margin
        ? "they are too narrow"
        : excess < -margin
            ? "they are wider than needed"
            : margin > 0.05 ? "too few cells to tell from 95%" : "about right";
  }

  /** The fits that did not converge, and the counts that a model held impossible. */
  public List<String> warnings() {
    List<String> warnings = new ArrayList<>(cautions);
    unconverged.forEach(
        (name, count) ->
            warnings.add(
                "The chains of %s did not converge in %s of %s fits."
                    .formatted(name, count, repeats)));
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
