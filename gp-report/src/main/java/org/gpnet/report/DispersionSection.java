package org.gpnet.report;

import java.util.List;
import org.gpnet.fit.Fit;
import org.gpnet.models.Draw;
import org.gpnet.models.spi.Parameter;
import org.gpnet.network.Network;
import org.gpnet.support.page.Axis;
import org.gpnet.support.page.Figure;
import org.gpnet.support.page.Section;
import org.gpnet.support.page.Series;
import org.gpnet.support.page.Series.Colour;

/** How much the counts vary about their means, beside what Poisson counts would. */
final class DispersionSection {
  private static final String RATIO = "rho";
  private static final int CURVE_POINTS = 16;
  private static final int CURVE_DRAWS = 9;

  private DispersionSection() {}

  static void add(Section section, Fit fit, Estimates estimates) {
    List<Parameter> own = fit.model().dispersion().parameters();
    if (own.isEmpty()) {
      section.text(
          "This family has no parameter of dispersion. See the checks of fit for the cost.");
      return;
    }
    if (fit.variables().contains(RATIO)) {
      Figure figure =
          density(
                  fit,
                  RATIO,
                  "dispersion ρ (variance / mean)",
                  "Mass to the right of the Poisson value is overdispersion; to the left, underdispersion.")
              .add(Series.markAt("Poisson, ρ = 1", 1));
      section.figure(estimates.markTruth(figure, RATIO));
    } else if (own.get(0).reported()) {
      String variable = own.get(0).variables().get(0);
      String howToRead =
          "The family's own parameter. The next figure shows what it does to counts.";
      section.figure(estimates.markTruth(density(fit, variable, variable, howToRead), variable));
    }
    section.figure(varianceCurve(fit));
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
  private static Figure varianceCurve(Fit fit) {
    Network network = fit.model().network();
    int last = network.sliceCount() - 1;
    double typical = (network.total(last) + 1.0) / (network.cellCount(last) + 1.0);
    int decade = (int) Math.max(0, Math.min(6, Math.round(Math.log10(typical))));
    List<Draw> draws = List.copyOf(fit.someDraws(CURVE_DRAWS));
    double[] means = new double[CURVE_POINTS];
    double[] variances = new double[CURVE_POINTS];
    for (int k = 0; k < CURVE_POINTS; k++) {
      means[k] = Math.pow(10, decade - 1 + 3.0 * k / (CURVE_POINTS - 1));
      for (Draw draw : draws) {
        variances[k] += draw.law().distribution(Math.log(means[k])).getVariance() / draws.size();
      }
    }
    return Figure.of(
            "Variance against mean",
            "The variance that the fitted family gives a count of each mean.",
            Axis.log("mean of a count").from(means[0]).to(means[CURVE_POINTS - 1]),
            Axis.log("variance of a count"))
        .add(Series.line(fit.model().spec().family(), means, variances).colour(Colour.BLUE))
        .add(Series.line("Poisson", means, means).dashed().colour(Colour.BLACK));
  }
}
