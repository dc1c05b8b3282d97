package org.gpnet.study.internal.records;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.gpnet.fit.Fit;
import org.gpnet.network.Network;
import org.gpnet.study.internal.Estimand;

/**
 * How well one fit recovers one variable, or a pool such as all node effects. What needs a true
 * value is NaN without one.
 *
 * @param size the variables in the pool, over which the other figures are means
 * @param error the posterior mean less the truth; NaN if a constraint makes the errors cancel
 * @param coverage the share of the central 95% intervals that hold the truth
 * @param essBulk the least in the pool
 * @param rhat the greatest in the pool
 */
public record Recovery(
    String variable,
    int size,
    double truth,
    double mean,
    double error,
    double squaredError,
    double coverage,
    double width,
    double essBulk,
    double rhat) {

  /** Errors that cancel to this share of their size do so by construction. */
  private static final double CANCELLED = 1e-9;

  /** Those of each node or slice are pooled. Coefficients, which differ in meaning, are not. */
  public static List<Recovery> all(Fit fit, Map<String, Double> truth) {
    Network network = fit.model().network();
    List<String> slices = network.slices().subList(fit.model().firstSlice(), network.sliceCount());
    List<Recovery> all = new ArrayList<>();
    Estimand.byGroup(fit, truth)
        .forEach(
            (name, group) -> {
              if (name.equals(Estimand.POSITIONS)
                  || spans(name, group, network.nodes())
                  || spans(name, group, slices)) {
                all.add(of(name, group));
              } else {
                group.forEach(each -> all.add(of(each.name, List.of(each))));
              }
            });
    return all;
  }

  private static boolean spans(String name, List<Estimand> group, List<String> labels) {
    Set<String> names = group.stream().map(each -> each.name).collect(Collectors.toSet());
    return labels.stream().allMatch(label -> names.contains(name + "[" + label + "]"));
  }

  private static Recovery of(String name, List<Estimand> pool) {
    double error = Estimand.mean(pool, Estimand::error);
    double squaredError = Estimand.mean(pool, each -> each.error() * each.error());
    boolean cancelled = pool.size() > 1 && Math.abs(error) < CANCELLED * Math.sqrt(squaredError);
    return new Recovery(
        name,
        pool.size(),
        Estimand.mean(pool, each -> each.truth),
        Estimand.mean(pool, each -> each.summary.mean()),
        cancelled ? Double.NaN : error,
        squaredError,
        Estimand.mean(pool, Estimand::covered),
        Estimand.mean(pool, Estimand::width),
        pool.stream().mapToDouble(each -> each.summary.essBulk()).min().orElseThrow(),
        pool.stream().mapToDouble(each -> each.summary.rhat()).max().orElseThrow());
  }
}
