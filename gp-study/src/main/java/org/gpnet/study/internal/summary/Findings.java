package org.gpnet.study.internal.summary;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import org.gpnet.models.ModelSpec;
import org.gpnet.study.internal.records.FitRecord;
import org.gpnet.study.internal.records.StudyFolder;
import org.gpnet.study.internal.work.Recipe;
import org.gpnet.support.page.Numbers;
import org.gpnet.support.text.Words;

/** A study in plain words, and in one short table. */
public final class Findings {
  private final List<ArmResult> results;
  private final List<FitRecord.Finished> finished;
  private final int failed;

  public Findings(List<ArmResult> results) {
    this.results = results;
    this.finished = results.stream().flatMap(result -> result.finished.stream()).toList();
    this.failed = results.stream().mapToInt(ArmResult::failed).sum();
  }

  public List<List<String>> overview() {
    List<List<String>> rows = new ArrayList<>();
    rows.add(
        List.of(
            "design / model / sampler",
            "fits",
            "failed",
            "converged",
            "least coverage",
            "elpd_diff",
            "ESS/s"));
    for (ArmResult result : results) {
      rows.add(
          List.of(
              result.arm.name(),
              Words.number(result.finished.size()),
              Words.number(result.failed()),
              Words.number(result.converged()),
              result.variables.stream()
                  .filter(each -> each.coverage().isDefined())
                  .min(Comparator.comparingDouble(each -> each.coverage().value()))
                  .map(each -> each.variable() + " " + Numbers.percent(each.coverage().value()))
                  .orElse("-"),
              plain(result.elpdDiff.value(), 1),
              plain(result.essPerSecond().value(), 1)));
    }
    return rows;
  }

  private static String plain(double value, int decimals) {
    return Double.isNaN(value) ? "-" : String.format(Locale.ROOT, "%." + decimals + "f", value);
  }

  public List<String> verdict() {
    return List.of(
        "Of %s, %s converged, %s did not, and %s failed."
            .formatted(
                Words.count(finished.size() + (long) failed, "fit"),
                Words.number(finished.size() - unconverged()),
                Words.number(unconverged()),
                Words.number(failed)));
  }

  private long unconverged() {
    return finished.stream().filter(fit -> !fit.converged()).count();
  }

  public List<String> warnings() {
    List<String> warnings = new ArrayList<>();
    if (failed > 0) {
      warnings.add(
          "%s failed, and the figures leave those out. %s has the causes, and --retry-failed runs them again. The first: %s"
              .formatted(
                  Words.count(failed, "fit"),
                  StudyFolder.FAILURES,
                  results.stream()
                      .flatMap(result -> result.causes().keySet().stream())
                      .findFirst()
                      .orElseThrow()));
    }
    if (unconverged() > 0) {
      warnings.add(
          "%s did not reach an ESS of 400 and an R-hat under 1.01 for every variable, and in %s an R-hat is 1.1 or more, or undefined. All count in the figures."
              .formatted(
                  Words.count(unconverged(), "fit"),
                  Words.number(
                      finished.stream().filter(fit -> !(fit.greatestRhat() < 1.1)).count())));
    }
    long swayed =
        finished.stream()
            .filter(fit -> fit.criteria().highParetoK() > 0.01 * (double) fit.criteria().cells())
            .count();
    if (swayed > 0) {
      warnings.add(
          "In "
              + Words.count(swayed, "fit")
              + " over 1% of the cells have a Pareto k above 0.7, where LOO tends to flatter the model.");
    }
    if (results.stream()
        .anyMatch(result -> !result.finished.isEmpty() && hasOtherDynamics(result.arm.recipe()))) {
      warnings.add(
          "Some models have other dynamics than their design. Estimates are matched to true values by name, and a name such as alpha or f may not mean the same in both.");
    }
    long scalar = finished.stream().filter(fit -> !fit.vectorised()).count();
    if (scalar > 0) {
      warnings.add(
          Words.count(scalar, "fit")
              + " ran without Java's vector module. The results are valid, but the fits were slower and their draws differ.");
    }
    return warnings;
  }

  private static boolean hasOtherDynamics(Recipe recipe) {
    ModelSpec design = recipe.source().design();
    return design != null && !design.dynamics().equals(recipe.model().dynamics());
  }
}
