package org.gpnet.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntConsumer;
import org.gpnet.analysis.AnalysisOptions;
import org.gpnet.analysis.CovariateRatio;
import org.gpnet.analysis.Findings;
import org.gpnet.analysis.Groups;
import org.gpnet.analysis.Imputation;
import org.gpnet.analysis.PredictiveChecks;
import org.gpnet.analysis.Strengths;
import org.gpnet.fit.EffectTable;
import org.gpnet.fit.Fit;
import org.gpnet.io.results.Annotations;
import org.gpnet.mcmc.Parallel;
import org.gpnet.models.Covariate;
import org.gpnet.models.Model;
import org.gpnet.models.ModelSpec;
import org.gpnet.models.spi.Structure;
import org.gpnet.network.Network;
import org.gpnet.support.page.Numbers;
import org.gpnet.support.page.Page;
import org.gpnet.support.page.Section;
import org.gpnet.support.page.Table;

/** The verdict and the sections of a fit. They follow from its variables, whatever its model. */
final class FitPage {
  /** More paths over time than these share one figure. */
  private static final int MOST_SINGLE_PATHS = 3;

  private static final int MOST_RATIOS_IN_A_TITLE = 2;

  private final Page page;
  private final Findings findings;
  private final Fit fit;
  private final Annotations annotations;
  private final Estimates estimates;
  private final Strengths strengths;

  private FitPage(Page page, Findings findings, Annotations annotations) {
    this.page = page;
    this.findings = findings;
    this.fit = findings.fit();
    this.annotations = annotations;
    this.estimates = new Estimates(fit, annotations.truth());
    this.strengths = Strengths.of(fit.model().network());
  }

  /** The model, and what its covariates do. */
  static String title(Findings findings) {
    List<CovariateRatio> ratios = findings.ratios();
    ModelSpec spec = findings.fit().model().spec();
    if (ratios.isEmpty()) {
      return spec.toString();
    }
    return ratios.size() > MOST_RATIOS_IN_A_TITLE
        ? spec
            + " with "
            + String.join(", ", spec.covariates().stream().map(Covariate::name).toList())
        : spec + ": " + String.join("; ", ratios.stream().map(CovariateRatio::phrase).toList());
  }

  static void add(Page page, Findings findings, Annotations annotations, AnalysisOptions options) {
    new FitPage(page, findings, annotations).fill(options);
  }

  private void fill(AnalysisOptions options) {
    fit.verdict().forEach(page::verdict);
    findings.verdict().forEach(page::verdict);
    fit.warnings().forEach(page::warning);
    Section criticism = page.section("What the model leaves unexplained");
    Section dispersion = page.section("Dispersion");
    Section covariates = page.section("Covariates");
    Section nodes = page.section("Nodes");
    Section pairs = page.section("Pairs");
    Section dynamics = page.section("Dynamics");
    Section space = page.section("Latent space");
    Section groups = page.section("Groups");
    Section changes = page.section("Changes");
    Section surprises = page.section("Surprises");
    Section series = page.section("Any node or pair");
    Section checks = page.section("Checks of fit");
    Section chains = page.section("Convergence");
    // Only the second half adds to the verdict, so the order of its sentences is fixed.
    IntConsumer halves =
        half -> {
          if (half == 0) {
            ChecksSection.add(checks, findings, PredictiveChecks.quick(fit, options));
            SeriesSection.add(series, findings, strengths);
            return;
          }
          CriticismSection.add(criticism, findings);
          DispersionSection.add(dispersion, findings, estimates);
          addRatios(covariates);
          List<Block> blocks = Block.of(fit);
          List<Block> effects =
              blocks.stream().filter(block -> block.isByNode(fit.model())).toList();
          new NodesSection(findings, estimates, strengths).add(page, nodes, effects, annotations);
          addDynamics(dynamics, pairs, blocks);
          if (fit.positions().isPresent()) {
            new SpaceSection(findings, fit.positions().get(), strengths)
                .add(page, space, effects, annotations);
            findings.groups().ifPresent(found -> addGroups(groups, found));
          }
          if (fit.model().network().sliceCount() > 1) {
            EventSections events = new EventSections(findings, strengths);
            events.addChanges(changes);
            events.addSurprises(surprises);
          }
          ChainsSection.add(chains, fit, estimates);
        };
    Parallel.withThreads(
        Math.min(2, fit.options().threads()),
        () -> {
          Parallel.forEach(2, halves);
          return page;
        });
    estimates.addRecovery(page);
    addMissing(fit.model());
  }

  private void addRatios(Section section) {
    if (findings.ratios().isEmpty()) {
      return;
    }
    Table table =
        Table.of(
            "The factor by which each multiplies the mean counts, all else being equal",
            "covariate",
            "for a rise of",
            "ratio",
            "2.5%",
            "97.5%");
    for (CovariateRatio ratio : findings.ratios()) {
      table.row(
          ratio.name() + (ratio.ofNewCounts() ? ", on what is not carried over" : ""),
          ratio.isCategory() ? "" : ratio.step(),
          Numbers.fixed(ratio.ratio(), 3),
          Numbers.fixed(ratio.lower(), 3),
          Numbers.fixed(ratio.upper(), 3));
    }
    section.table(table);
    if (findings.criticism().checks().get(0).failed()) {
      section.text(
          "The pairs differ in lasting ways that the model leaves out, so these intervals are likely too narrow. The term pairs allows for that.");
    }
  }

  private void addDynamics(Section section, Section pairs, List<Block> blocks) {
    List<Block> bySlice = new ArrayList<>();
    for (Block block : blocks) {
      if (block.isByNode(fit.model()) || block.labels().isEmpty()) {
        continue;
      }
      if (block.isBySlice(fit.model())) {
        if (block.name().equals("f")) {
          section.figure(estimates.path(block));
        } else {
          bySlice.add(block);
        }
      } else {
        TimePaths.of(fit, block)
            .ifPresentOrElse(
                paths -> section.figure(paths.figure()),
                () -> section.figure(estimates.coefficients(block)));
      }
    }
    if (bySlice.size() > MOST_SINGLE_PATHS) {
      section.figure(TimePaths.of(fit, bySlice).figure());
    } else {
      bySlice.forEach(block -> section.figure(estimates.path(block)));
    }
    for (EffectTable table : fit.effects()) {
      EffectsSection.add(
          table.structure().index() == Structure.Index.PAIR ? pairs : section,
          fit.model().network(),
          table);
    }
    section.table(estimates.scalars(blocks));
  }

  private void addGroups(Section section, Groups groups) {
    groups.verdict().forEach(section::text);
    if (groups.count() == 0) {
      return;
    }
    Network network = fit.model().network();
    List<Integer> nodes =
        new ArrayList<>(
            strengths.ranking().subList(0, Math.min(SpaceSection.MOST_NODES, network.nodeCount())));
    nodes.removeIf(node -> groups.group(node) == Groups.NONE);
    nodes.sort(Comparator.comparingInt(groups::group));
    Table table =
        Table.of(
            "The likeliest group of each node, by its position averaged over time. A fit writes all to latent-groups.csv.",
            "node",
            "group",
            "probability",
            "total strength");
    for (int node : nodes) {
      table.row(
          network.nodes().get(node),
          groups.group(node) + 1,
          Numbers.percent(groups.probability(node, groups.group(node))),
          strengths.total(node));
    }
    section.table(table);
  }

  private void addMissing(Model model) {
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
