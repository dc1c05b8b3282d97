package org.gpnet.analysis;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** The scores of a {@link Validation} in plain words. */
final class ScoreSentences {
  private static final String WITH_MEMORY = "--dynamics factor+memory --family gp-power";
  private static final String WITH_PAIRS = "--dynamics factor+pairs+activity --family gp-power";

  private ScoreSentences() {}

  /** The two with the least CRPS. */
  static String ranking(List<Scores> all) {
    List<Scores> ranked = new ArrayList<>(all);
    ranked.sort(Comparator.comparingDouble(Scores::crps));
    return "By CRPS the best predictor of the hidden counts is %s (%s); next is %s (%s)."
        .formatted(
            ranked.get(0).name(),
            Phrases.number(ranked.get(0).crps()),
            ranked.get(1).name(),
            Phrases.number(ranked.get(1).crps()));
  }

  /** What to try when models lose to the naive guess; empty if none does. */
  static Optional<String> advice(Collection<Scores> models, Scores naive, boolean forecasts) {
    List<String> losers =
        models.stream().filter(own -> own.crps() > naive.crps()).map(Scores::name).toList();
    if (losers.isEmpty()) {
      return Optional.empty();
    }
    String loss =
        "%s %s worse than the naive guess, which repeats each pair's last count. "
            .formatted(String.join(", ", losers), losers.size() == 1 ? "predicts" : "predict");
    if (losers.size() < models.size()) {
      return Optional.of(loss + "Prefer " + best(models).name() + ".");
    }
    String missing = forecasts ? "memory" : "pairs";
    boolean tried =
        models.stream().anyMatch(own -> own.spec().orElseThrow().dynamics().contains(missing));
    return Optional.of(
        loss
            + (tried
                ? "Try --family gp-power,gp,negative-binomial, add --presence if nodes come and go, or keep to the naive guess."
                : "A model needs to know each pair to beat it: try "
                    + (forecasts ? WITH_MEMORY : WITH_PAIRS)
                    + "."));
  }

  static Scores best(Collection<Scores> models) {
    return models.stream().min(Comparator.comparingDouble(Scores::crps)).orElseThrow();
  }

  /** Which model won, and how it did against the naive guess. */
  static List<String> choice(Collection<Scores> models, Scores naive) {
    Scores best = best(models);
    String won =
        models.size() == 1
            ? "The model is %s. In the backtest its CRPS was %s."
                .formatted(best.name(), Phrases.number(best.crps()))
            : "Of %s models, %s forecast best in the backtest, with a CRPS of %s."
                .formatted(models.size(), best.name(), Phrases.number(best.crps()));
    String guess = "repeating each pair's last count (CRPS " + Phrases.number(naive.crps()) + ")";
    return List.of(
        won,
        best.crps() < naive.crps()
            ? "That is %s less error than the naive guess, %s."
                .formatted(Phrases.percent(1 - best.crps() / naive.crps()), guess)
            : "The naive guess was %s: %s. Take the last counts as your best guess, and this forecast only for its intervals."
                .formatted(best.crps() > naive.crps() ? "better" : "as good", guess),
        coverage(best));
  }

  static String coverage(Scores scores) {
    return "The 95%% intervals of %s hold %s of the counts, or %s with ties split: %s."
        .formatted(
            scores.name(),
            Phrases.percent(scores.coverage()),
            Phrases.percent(1 - scores.tailExtreme()),
            calibration(scores));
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
}
