package org.gpnet.study.internal.summary;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.gpnet.study.internal.records.FitRecord;

/**
 * The models of one design and sampler, compared by LOO within each replication. The criteria vary
 * far more between data sets than between models, so only paired differences tell models apart.
 */
final class Contest {
  private final List<List<FitRecord>> entrants;

  /** The replications, counted from zero, that all entrants finished. */
  private final List<Integer> shared;

  private final List<FitRecord> best;

  /** Of each model's records by replication. A model that always failed does not enter. */
  Contest(List<List<FitRecord>> models) {
    this.entrants =
        models.stream()
            .filter(model -> model.stream().anyMatch(fit -> !Double.isNaN(elpd(fit))))
            .toList();
    this.shared =
        IntStream.range(0, models.get(0).size())
            .filter(
                index -> entrants.stream().noneMatch(model -> Double.isNaN(elpd(model.get(index)))))
            .boxed()
            .toList();
    this.best =
        entrants.stream()
            .max(
                Comparator.comparingDouble(
                    model -> Mean.of(shared, index -> elpd(model.get(index))).value()))
            .orElse(models.get(0));
  }

  Mean difference(List<FitRecord> model) {
    return Mean.of(shared, index -> elpd(model.get(index)) - elpd(best.get(index)));
  }

  Mean bestShare(List<FitRecord> model) {
    return Mean.of(
        shared,
        index -> {
          double own = elpd(model.get(index));
          boolean beaten = entrants.stream().anyMatch(rival -> elpd(rival.get(index)) > own);
          return Double.isNaN(own) ? own : beaten ? 0 : 1;
        });
  }

  private static double elpd(FitRecord fit) {
    return fit instanceof FitRecord.Finished finished ? finished.criteria().elpdLoo() : Double.NaN;
  }
}
