package org.gpnet.study.internal.summary;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.gpnet.study.internal.records.FitRecord;
import org.gpnet.study.internal.records.Recovery;

/**
 * One variable or pool, over the replications of an arm. The members of a pool share their data, so
 * each replication counts as one observation.
 */
record VariableResult(
    String variable,
    int size,
    double truth,
    double mean,
    Mean bias,
    Mean rmse,
    Mean coverage,
    Mean width,
    Mean essBulk,
    Mean essPerSecond) {

  private record Timed(Recovery recovery, double seconds) {}

  static List<VariableResult> all(List<FitRecord.Finished> fits) {
    Map<String, List<Timed>> byName = new LinkedHashMap<>();
    for (FitRecord.Finished fit : fits) {
      for (Recovery recovery : fit.variables()) {
        byName
            .computeIfAbsent(recovery.variable(), name -> new ArrayList<>())
            .add(new Timed(recovery, fit.samplingSeconds()));
      }
    }
    return byName.values().stream().map(VariableResult::of).toList();
  }

  private static VariableResult of(List<Timed> timed) {
    List<Recovery> all = timed.stream().map(Timed::recovery).toList();
    return new VariableResult(
        all.get(0).variable(),
        all.get(0).size(),
        Mean.of(all, Recovery::truth).value(),
        Mean.of(all, Recovery::mean).value(),
        Mean.of(all, Recovery::error),
        Mean.of(all, Recovery::squaredError).root(),
        Mean.of(all, Recovery::coverage),
        Mean.of(all, Recovery::width),
        Mean.of(all, each -> effectiveDraws(each.essBulk())),
        Mean.of(timed, each -> effectiveDraws(each.recovery().essBulk()) / each.seconds()));
  }

  /** A chain that never moved has no ESS, and to leave it out would flatter its sampler. */
  static double effectiveDraws(double ess) {
    return Double.isNaN(ess) ? 0 : ess;
  }
}
