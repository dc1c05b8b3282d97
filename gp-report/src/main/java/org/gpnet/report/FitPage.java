package org.gpnet.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntConsumer;
import org.gpnet.analysis.AnalysisOptions;
import org.gpnet.analysis.Imputation;
import org.gpnet.analysis.PredictiveChecks;
import org.gpnet.fit.Fit;
import org.gpnet.fit.Positions;
import org.gpnet.io.results.Annotations;
import org.gpnet.mcmc.Parallel;
import org.gpnet.models.Model;
import org.gpnet.support.page.Numbers;
import org.gpnet.support.page.Page;
import org.gpnet.support.page.Section;

/** The verdict and the sections of a fit. They follow from its variables, whatever its model. */
final class FitPage {
  private FitPage() {}

  static void add(Page page, Fit fit, Annotations annotations, AnalysisOptions options) {
    Estimates estimates = new Estimates(fit, annotations.truth());
    PredictiveChecks[] checks = new PredictiveChecks[1];
    Section[] checksSection = new Section[1];
    // The replicates take as long as all the rest, so the two go on side by side.
    IntConsumer halves =
        half -> {
          if (half == 0) {
            checks[0] = PredictiveChecks.of(fit, options);
          } else {
            addEstimates(page, fit, estimates, annotations);
            checksSection[0] = page.section("Checks of fit");
            ChainsSection.add(page.section("Convergence"), fit, estimates);
          }
        };
    Parallel.withThreads(
        Math.min(2, fit.options().threads()),
        () -> {
          Parallel.forEach(2, halves);
          return page;
        });
    ChecksSection.add(page, checksSection[0], fit, checks[0]);
    estimates.addRecovery(page);
    addMissing(page, fit.model());
  }

  private static void addEstimates(
      Page page, Fit fit, Estimates estimates, Annotations annotations) {
    for (String sentence : fit.verdict()) {
      page.verdict(sentence);
    }
    for (String warning : fit.warnings()) {
      page.warning(warning);
    }
    Model model = fit.model();
    List<Block> blocks = Block.of(fit);
    DispersionSection.add(page.section("Dispersion"), fit, estimates);
    Section nodes = page.section("Nodes");
    Section dynamics = page.section("Dynamics");
    List<Block> byNode = new ArrayList<>();
    for (Block block : blocks) {
      if (block.isByNode(model)) {
        byNode.add(block);
        page.verdict(estimates.leaders(block));
        estimates.addRanking(nodes, block);
        if (!annotations.locations().isEmpty()) {
          nodes.figure(Maps.ofEffects(fit, block, annotations));
        }
      } else if (block.isBySlice(model)) {
        dynamics.figure(estimates.path(block));
      } else if (!block.labels().isEmpty()) {
        dynamics.figure(estimates.coefficients(block));
      }
    }
    dynamics.table(estimates.scalars(blocks));
    Optional<Positions> positions = fit.positions();
    if (positions.isPresent()) {
      new SpaceSection(fit, positions.get(), byNode).add(page, annotations);
    }
  }

  private static void addMissing(Page page, Model model) {
    long missing = Imputation.missingCells(model.network());
    if (missing > 0) {
      page.section("Missing cells")
          .text(
              "Missing cells ("
                  + Numbers.text((double) missing)
                  + ") are left out of the likelihood and of the checks. 'gpnet fit' writes their"
                  + " predictive distributions to imputed.csv."
                  + (model.firstSlice() == 0
                      ? ""
                      : " The model has none for the slices that it conditions on."));
    }
  }
}
