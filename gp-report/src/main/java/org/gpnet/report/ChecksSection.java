package org.gpnet.report;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.gpnet.analysis.Expectations;
import org.gpnet.analysis.Expectations.Expected;
import org.gpnet.analysis.Findings;
import org.gpnet.analysis.Interval;
import org.gpnet.analysis.PredictiveChecks;
import org.gpnet.analysis.PredictiveChecks.CountClass;
import org.gpnet.analysis.PredictiveChecks.Statistic;
import org.gpnet.network.Network;
import org.gpnet.support.page.Axis;
import org.gpnet.support.page.Figure;
import org.gpnet.support.page.Numbers;
import org.gpnet.support.page.Section;
import org.gpnet.support.page.Series;
import org.gpnet.support.page.Series.Colour;

/** The data beside what the fit expects of them, and beside replicates from the posterior. */
final class ChecksSection {
  private static final int MOST_SINGLE_REPLICATES = 20;
  private static final int PIT_BINS = 10;

  private final Findings findings;
  private final Network network;
  private final PredictiveChecks checks;

  private ChecksSection(Findings findings, PredictiveChecks checks) {
    this.findings = findings;
    this.network = findings.fit().model().network();
    this.checks = checks;
  }

  static void add(Section section, Findings findings, PredictiveChecks checks) {
    ChecksSection figures = new ChecksSection(findings, checks);
    Expectations expectations = findings.expectations();
    section
        .text(
            "Summaries that a model can match though it is wrong about single pairs. The first two bands come from the exact moments of "
                + expectations.draws()
                + " posterior draws."
                + CriticismSection.coverage(findings))
        .figure(
            figures.overTime(
                expectations::averageStrength,
                false,
                "Average strength",
                "average strength",
                "The sum of a node's counts, averaged over the nodes. It should lie in the band."))
        .figure(
            figures.overTime(
                expectations::positiveShare,
                true,
                "Share of zeros",
                "share of pairs with count 0",
                "Above the band, the data have more empty pairs than the model can explain."))
        .figure(figures.rootogram())
        .figure(figures.pit())
        .figure(figures.spectralRadius());
  }

  /** The complement is one minus a share. */
  private Figure overTime(
      IntFunction<Expected> bySlice,
      boolean complement,
      String title,
      String axis,
      String howToRead) {
    List<String> covered =
        network.slices().subList(findings.expectations().firstSlice(), network.sliceCount());
    int[] shown = Slices.spread(covered.size(), Slices.MOST);
    Ranges ranges = new Ranges(0, shown.length);
    double[] observed = new double[shown.length];
    for (int k = 0; k < shown.length; k++) {
      Expected expected = bySlice.apply(findings.expectations().firstSlice() + shown[k]);
      Interval band = expected.interval();
      observed[k] = complement ? 1 - expected.observed() : expected.observed();
      if (complement) {
        ranges.set(
            k, Math.max(0, 1 - band.mean()), Math.max(0, 1 - band.upper()), 1 - band.lower());
      } else {
        ranges.set(k, band.mean(), band.lower(), band.upper());
      }
    }
    return Figure.of(
            title,
            howToRead + Slices.note(shown.length, covered.size(), "slices"),
            Axis.labels("slice", Slices.pick(covered, shown)),
            Axis.linear(axis))
        .add(ranges.band("95% predictive interval"))
        .add(ranges.line("its mean").thin())
        .add(Series.line("observed", ranges.places, observed).dotted().colour(Colour.BLACK));
  }

  /**
   * It has no moments in closed form, so a few replicates are drawn one by one, and only many as a
   * band.
   */
  private Figure spectralRadius() {
    Statistic radius = Statistic.SPECTRAL_RADIUS;
    int[] shown = Slices.spread(checks.slices().size(), Slices.MOST);
    List<String> labels = new ArrayList<>();
    double[] observed = new double[shown.length];
    for (int place : shown) {
      observed[labels.size()] = checks.observed(radius, place);
      labels.add(network.slices().get(checks.slices().get(place)));
    }
    Figure figure =
        Figure.of(
                "Spectral radius",
                "Above the replicates, counts gather in a core of nodes more than the model expects."
                    + (checks.hasQuantiles()
                        ? ""
                        : " No band is drawn of "
                            + checks.replicates()
                            + " replicates; 'gpnet report DIR --replicates 200' gives one.")
                    + Slices.note(checks.nodeCount(), network.nodeCount(), "nodes, the strongest")
                    + Slices.note(
                        shown.length,
                        network.sliceCount() - findings.fit().model().firstSlice(),
                        "modelled slices"),
                Axis.labels("slice", labels),
                Axis.linear("greatest eigenvalue"))
            .wide();
    Ranges ranges = new Ranges(0, shown.length);
    if (checks.hasQuantiles()) {
      for (int k = 0; k < shown.length; k++) {
        Interval interval = checks.replicated(radius, shown[k]);
        ranges.set(k, interval.mean(), interval.lower(), interval.upper());
      }
      figure
          .add(ranges.band("95% of " + checks.replicates() + " replicates"))
          .add(ranges.line("their mean").thin());
    } else {
      for (int replicate = 0;
          replicate < Math.min(MOST_SINGLE_REPLICATES, checks.replicates());
          replicate++) {
        for (int k = 0; k < shown.length; k++) {
          ranges.centres[k] = checks.replicated(radius, shown[k], replicate);
        }
        figure.add(ranges.line("single replicates").thin());
      }
    }
    return figure.add(
        Series.line("observed", ranges.places, observed).dotted().colour(Colour.BLACK));
  }

  private Figure rootogram() {
    List<CountClass> classes = checks.countClasses();
    List<String> names = new ArrayList<>();
    Ranges roots = new Ranges(0, classes.size());
    for (CountClass counts : classes) {
      double expected = Math.sqrt(counts.expected());
      roots.set(names.size(), expected, expected - Math.sqrt(counts.observed()), expected);
      names.add(Numbers.text(counts.least()));
    }
    return Figure.of(
            "Hanging rootogram",
            "Observed bars hang from the expected curve. One that ends below zero is a class of"
                + " counts that the model expects too seldom; above zero, too often.",
            Axis.labels("class of counts, from", names),
            Axis.linear("square root of the number of cells"))
        .add(Series.bars("observed", roots.places, roots.lower, roots.upper).colour(Colour.GREY))
        .add(roots.line("expected").dotted())
        .add(Series.levelAt("", 0));
  }

  private Figure pit() {
    double[] limits = new double[PIT_BINS + 1];
    for (int bin = 0; bin <= PIT_BINS; bin++) {
      limits[bin] = (double) bin / PIT_BINS;
    }
    double[] below = findings.criticism().sharesBelow(limits);
    below[PIT_BINS] = 1;
    double[] shares = new double[PIT_BINS];
    for (int bin = 0; bin < PIT_BINS; bin++) {
      shares[bin] = below[bin + 1] - below[bin];
    }
    return uniformity(
        "PIT histogram",
        "Flat if the model is right. A U means that its intervals are too narrow; a hump, too wide.",
        "quantile of a count in its own law",
        shares);
  }

  /** Shares in equal bins of the unit interval, as a density beside the uniform one. */
  static Figure uniformity(String title, String howToRead, String axis, double[] shares) {
    double[] centres = new double[shares.length];
    double[] heights = new double[shares.length];
    for (int bin = 0; bin < shares.length; bin++) {
      centres[bin] = (bin + 0.5) / shares.length;
      heights[bin] = shares[bin] * shares.length;
    }
    return Figure.of(title, howToRead, Axis.linear(axis).from(0).to(1), Axis.linear("density"))
        .add(Series.bars("observed", centres, heights))
        .add(Series.levelAt("uniform", 1));
  }
}
