package org.gpnet.study.internal.records;

import java.util.List;

/** What a study keeps of one fit. */
public sealed interface FitRecord {
  /** That of its job. */
  String key();

  /** A fit that ended in an error. */
  record Failed(String key, String cause) implements FitRecord {}

  /**
   * A fit that ran to its end, converged or not.
   *
   * @param vectorised whether it used the Vector API, whose rounding leads to other draws
   */
  record Finished(
      String key,
      boolean converged,
      int draws,
      long divergences,
      double samplingSeconds,
      int threads,
      boolean vectorised,
      Criteria criteria,
      List<Recovery> variables)
      implements FitRecord {

    public double leastEss() {
      return variables.stream().mapToDouble(Recovery::essBulk).min().orElse(Double.NaN);
    }

    public double greatestRhat() {
      return variables.stream().mapToDouble(Recovery::rhat).max().orElse(Double.NaN);
    }
  }

  /** As {@code gpnet compare} gives them. */
  record Criteria(long cells, double dic, double waic, double elpdLoo, int highParetoK) {}
}
