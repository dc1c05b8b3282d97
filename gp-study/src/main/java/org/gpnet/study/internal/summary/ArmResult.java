package org.gpnet.study.internal.summary;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gpnet.study.internal.plan.Arm;
import org.gpnet.study.internal.plan.Label;
import org.gpnet.study.internal.records.FitRecord;
import org.gpnet.study.internal.work.Job;

/** The fits of one arm, summed up. Those that have not converged count like the others. */
public final class ArmResult {
  final Arm arm;

  /** By replication. */
  final List<FitRecord> records;

  final List<FitRecord.Finished> finished;
  final List<VariableResult> variables;

  final Mean dic;
  final Mean waic;
  final Mean elpdLoo;

  /** LOO less that of the best model, on the replications that all rivals finished. */
  final Mean elpdDiff;

  /** The share of those replications in which this model has the best LOO. */
  final Mean bestShare;

  private ArmResult(Arm arm, List<FitRecord> records, Contest contest) {
    this.arm = arm;
    this.records = records;
    this.finished = finished(records);
    this.variables = VariableResult.all(finished);
    this.dic = Mean.of(finished, fit -> fit.criteria().dic());
    this.waic = Mean.of(finished, fit -> fit.criteria().waic());
    this.elpdLoo = Mean.of(finished, fit -> fit.criteria().elpdLoo());
    this.elpdDiff = contest.difference(records);
    this.bestShare = contest.bestShare(records);
  }

  public static List<ArmResult> all(List<Arm> arms, Function<Job, FitRecord> reader) {
    Map<List<Label>, List<Arm>> rivals =
        arms.stream().collect(Collectors.groupingBy(arm -> List.of(arm.design(), arm.sampler())));
    List<ArmResult> results = new ArrayList<>();
    for (List<Arm> group : rivals.values()) {
      List<List<FitRecord>> records =
          group.stream()
              .map(
                  arm ->
                      IntStream.rangeClosed(1, arm.replications())
                          .mapToObj(arm::job)
                          .map(reader)
                          .toList())
              .toList();
      Contest contest = new Contest(records);
      for (int index = 0; index < group.size(); index++) {
        results.add(new ArmResult(group.get(index), records.get(index), contest));
      }
    }
    results.sort(Comparator.comparingInt(result -> result.arm.index()));
    return results;
  }

  private static List<FitRecord.Finished> finished(List<FitRecord> records) {
    return records.stream()
        .filter(FitRecord.Finished.class::isInstance)
        .map(FitRecord.Finished.class::cast)
        .toList();
  }

  int failed() {
    return records.size() - finished.size();
  }

  int converged() {
    return (int) finished.stream().filter(FitRecord.Finished::converged).count();
  }

  /** That of each fit's slowest variable. */
  Mean essPerSecond() {
    return Mean.of(
        finished, fit -> VariableResult.effectiveDraws(fit.leastEss()) / fit.samplingSeconds());
  }

  /** How often each cause of failure arose. */
  Map<String, Integer> causes() {
    Map<String, Integer> causes = new LinkedHashMap<>();
    for (FitRecord fit : records) {
      if (fit instanceof FitRecord.Failed failed) {
        causes.merge(failed.cause(), 1, Integer::sum);
      }
    }
    return causes;
  }
}
