package org.gpnet.report;

import java.util.ArrayList;
import java.util.List;
import org.gpnet.analysis.Criticism;
import org.gpnet.analysis.Findings;
import org.gpnet.fit.Fit;
import org.gpnet.models.Draw;
import org.gpnet.models.spi.Parameter;
import org.gpnet.support.page.Axis;
import org.gpnet.support.page.Figure;
import org.gpnet.support.page.Numbers;
import org.gpnet.support.page.Section;
import org.gpnet.support.page.Series;
import org.gpnet.support.page.Series.Colour;

/** How much the counts vary about their means, beside what Poisson counts would. */
final class DispersionSection {
  private static final String RATIO = "rho";
  private static final String POWER = "kappa";
  private static final int CURVE_POINTS = 16;
  private static final int CURVE_DRAWS = 9;

  private DispersionSection() {}

  static void add(Section section, Findings findings, Estimates estimates) {
    Fit fit = findings.fit();
    List<Parameter> own = fit.model().dispersion().parameters();
    if (own.isEmpty()) {
      section.text("This family has no parameter of dispersion.");
    } else if (fit.variables().contains(RATIO)) {
      Figure figure =
          density(
                  fit,
                  RATIO,
                  "dispersion ρ (variance / mean)",
                  "Mass to the right of the Poisson value is overdispersion; to the left, underdispersion.")
              .add(Series.markAt("Poisson, ρ = 1", 1));
      section.figure(estimates.markTruth(figure, RATIO));
    } else if (fit.variables().contains(POWER)) {
      Figure figure =
          density(
                  fit,
                  POWER,
                  "power κ of the mean",
                  "To the right of zero, the ratio of variance to mean grows with the mean; to the left, it falls.")
              .add(Series.markAt("the same at all means, κ = 0", 0));
      section.figure(estimates.markTruth(figure, POWER));
    } else if (own.get(0).reported()) {
      String variable = own.get(0).variables().get(0);
      String howToRead =
          "The family's own parameter. The next figure shows what it does to counts.";
      section.figure(estimates.markTruth(density(fit, variable, variable, howToRead), variable));
    }
    section.figure(againstTheMean(fit, findings.criticism().meanClasses()));
  }

  private static Figure density(Fit fit, String variable, String axis, String howToRead) {
    Density density = new Density(fit.draws(variable));
    double[] heights = density.ofAllChains();
    return Figure.of(
            "Posterior of the dispersion",
            howToRead,
            Axis.linear(axis),
            Axis.linear("posterior density").from(0))
        .add(Series.band("", density.grid, new double[heights.length], heights).colour(Colour.BLUE))
        .add(Series.line("posterior", density.grid, heights).colour(Colour.BLUE));
  }

  /** Asks the law itself, so it holds for every family. */
  private static Figure againstTheMean(Fit fit, List<Criticism.MeanClass> classes) {
    double[] classMeans = new double[classes.size()];
    double[] observed = new double[classes.size()];
    List<String> labels = new ArrayList<>();
    for (Criticism.MeanClass cells : classes) {
      classMeans[labels.size()] = cells.mean();
      observed[labels.size()] = cells.observed();
      labels.add(Numbers.text(cells.cells()) + " cells");
    }
    double least = classes.isEmpty() ? -1 : Math.floor(Math.log10(classMeans[0]));
    double most =
        classes.isEmpty() ? 2 : Math.floor(Math.log10(classMeans[classMeans.length - 1])) + 1;
    List<Draw> draws = List.copyOf(fit.someDraws(CURVE_DRAWS));
    double[] means = new double[CURVE_POINTS];
    double[] ratios = new double[CURVE_POINTS];
    for (int k = 0; k < CURVE_POINTS; k++) {
      means[k] = Math.pow(10, least + (Math.min(9, most) - least) * k / (CURVE_POINTS - 1));
      for (Draw draw : draws) {
        ratios[k] +=
            draw.law().distribution(Math.log(means[k])).getVariance() / means[k] / draws.size();
      }
    }
    return Figure.of(
            "Dispersion against the mean",
            "Each point is a class of cells with like means. It holds all that the model leaves unexplained, and not only how a pair varies over time.",
            Axis.log("mean of a count").from(means[0]).to(means[CURVE_POINTS - 1]),
            Axis.log("variance / mean"))
        .add(Series.line(fit.model().spec().family(), means, ratios).colour(Colour.BLUE))
        .add(Series.points("observed", classMeans, observed).labels(labels).colour(Colour.BLACK))
        .add(Series.levelAt("Poisson", 1));
  }
}
