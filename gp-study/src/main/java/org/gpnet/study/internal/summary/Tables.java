package org.gpnet.study.internal.summary;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.gpnet.study.internal.plan.Arm;
import org.gpnet.study.internal.records.FitRecord;
import org.gpnet.study.internal.records.Recovery;
import org.gpnet.study.internal.work.Job;
import org.gpnet.study.internal.work.Recipe;
import org.gpnet.support.text.Words;

/** The CSV files of a study. */
public final class Tables {
  private static final String ARM = "design model sampler ";
  private static final String FIT = ARM + "replication ";
  private static final List<String> VARIABLE_FIGURES =
      Words.list(
          "size truth mean bias bias_mcse rmse rmse_mcse coverage coverage_mcse width width_mcse"
              + " ess_bulk ess_bulk_mcse ess_per_second ess_per_second_mcse");
  private static final List<String> FIT_FIGURES =
      Words.list(
          "converged draws ess_bulk rhat divergences cells dic waic elpd_loo high_pareto_k"
              + " sampling_seconds threads");

  private final List<ArmResult> results;

  public Tables(List<ArmResult> results) {
    this.results = results;
  }

  public void writeStudy(Path file) throws IOException {
    Set<String> varied = new LinkedHashSet<>();
    results.forEach(result -> varied.addAll(varied(result.arm).keySet()));
    List<String> header = new ArrayList<>(Words.list(ARM + "variable fits failed converged"));
    header.addAll(VARIABLE_FIGURES);
    header.addAll(
        Words.list(
            "dic dic_mcse waic waic_mcse elpd_loo elpd_loo_mcse elpd_diff elpd_diff_mcse"
                + " best_share best_share_mcse nodes slices dynamics family"));
    header.addAll(varied);
    try (CsvFile csv = new CsvFile(file, header)) {
      for (ArmResult result : results) {
        if (result.variables.isEmpty()) {
          names(csv, result.arm).cells("", 0, result.failed(), 0).missing(VARIABLE_FIGURES.size());
          ofWholeArm(csv, result, varied);
        }
        for (VariableResult each : result.variables) {
          names(csv, result.arm)
              .cells(each.variable(), result.finished.size(), result.failed(), result.converged());
          csv.cells(each.size(), each.truth(), each.mean(), each.bias(), each.rmse());
          csv.cells(each.coverage(), each.width(), each.essBulk(), each.essPerSecond());
          ofWholeArm(csv, result, varied);
        }
      }
    }
  }

  private static void ofWholeArm(CsvFile csv, ArmResult result, Set<String> varied)
      throws IOException {
    csv.cells(result.dic, result.waic, result.elpdLoo, result.elpdDiff, result.bestShare);
    Recipe recipe = result.arm.recipe();
    csv.cells(recipe.source().network().nodeCount(), recipe.source().network().sliceCount());
    csv.cells(recipe.model().dynamics(), recipe.model().family());
    Map<String, Object> own = varied(result.arm);
    for (String column : varied) {
      csv.cells(own.getOrDefault(column, ""));
    }
  }

  /** The settings that differ within the plan and have no fixed column. */
  private static Map<String, Object> varied(Arm arm) {
    Map<String, Object> columns = new LinkedHashMap<>();
    arm.design().varied().forEach((key, text) -> columns.put("design." + key, typed(text)));
    arm.model().varied().forEach((key, text) -> columns.put("model." + key, typed(text)));
    arm.sampler().varied().forEach((key, text) -> columns.put("sampler." + key, typed(text)));
    Words.list("design.nodes design.slices model.dynamics model.family").forEach(columns::remove);
    return columns;
  }

  /** A negative number must not be guarded as text is. */
  private static Object typed(String text) {
    try {
      return new BigDecimal(text).doubleValue();
    } catch (NumberFormatException e) {
      return text;
    }
  }

  public void writeFits(Path file) throws IOException {
    List<String> header = new ArrayList<>(Words.list(FIT + "data_seed seed failed"));
    header.addAll(FIT_FIGURES);
    writeByFit(
        file,
        header,
        (csv, arm, job, any) -> {
          seeds(csv, arm, job).cells(any instanceof FitRecord.Failed);
          if (any instanceof FitRecord.Finished fit) {
            FitRecord.Criteria criteria = fit.criteria();
            csv.cells(
                fit.converged(),
                fit.draws(),
                fit.leastEss(),
                fit.greatestRhat(),
                fit.divergences());
            csv.cells(criteria.cells(), criteria.dic(), criteria.waic(), criteria.elpdLoo());
            csv.cells(criteria.highParetoK(), fit.samplingSeconds(), fit.threads());
          } else {
            csv.missing(FIT_FIGURES.size());
          }
        });
  }

  public void writeEstimates(Path file) throws IOException {
    writeByFit(
        file,
        Words.list(
            FIT
                + "variable converged size truth mean error squared_error coverage width ess_bulk rhat"),
        (csv, arm, job, any) -> {
          if (any instanceof FitRecord.Finished fit) {
            for (Recovery each : fit.variables()) {
              names(csv, arm)
                  .cells(job.replication(), each.variable(), fit.converged(), each.size());
              csv.cells(each.truth(), each.mean(), each.error(), each.squaredError());
              csv.cells(each.coverage(), each.width(), each.essBulk(), each.rhat());
            }
          }
        });
  }

  public void writeFailures(Path file) throws IOException {
    writeByFit(
        file,
        Words.list(FIT + "data_seed seed cause"),
        (csv, arm, job, any) -> {
          if (any instanceof FitRecord.Failed fit) {
            seeds(csv, arm, job).cells(fit.cause());
          }
        });
  }

  private interface FitRows {
    void write(CsvFile csv, Arm arm, Job job, FitRecord fit) throws IOException;
  }

  private void writeByFit(Path file, List<String> header, FitRows rows) throws IOException {
    try (CsvFile csv = new CsvFile(file, header)) {
      for (ArmResult result : results) {
        for (int index = 0; index < result.records.size(); index++) {
          rows.write(csv, result.arm, result.arm.job(index + 1), result.records.get(index));
        }
      }
    }
  }

  private static CsvFile names(CsvFile csv, Arm arm) throws IOException {
    return csv.cells(arm.design().name(), arm.model().name(), arm.sampler().name());
  }

  private static CsvFile seeds(CsvFile csv, Arm arm, Job job) throws IOException {
    names(csv, arm).cells(job.replication());
    return (arm.isSimulated() ? csv.cells(job.dataSeed()) : csv.missing(1)).cells(job.seed());
  }
}
