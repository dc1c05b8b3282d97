package org.gpnet.report;

import java.util.ArrayList;
import java.util.List;
import org.gpnet.analysis.Interval;
import org.gpnet.analysis.PredictiveChecks;
import org.gpnet.analysis.PredictiveChecks.CountClass;
import org.gpnet.analysis.PredictiveChecks.Statistic;
import org.gpnet.fit.Fit;
import org.gpnet.network.Network;
import org.gpnet.support.page.Axis;
import org.gpnet.support.page.Figure;
import org.gpnet.support.page.Numbers;
import org.gpnet.support.page.Page;
import org.gpnet.support.page.Section;
import org.gpnet.support.page.Series;
import org.gpnet.support.page.Series.Colour;

/** The data beside replicates from the posterior. */
final class ChecksSection {
  private final PredictiveChecks checks;
  private final int[] shown;
  private final List<String> labels = new ArrayList<>();

  private ChecksSection(Network network, PredictiveChecks checks) {
    this.checks = checks;
    this.shown = Slices.spread(checks.slices().size(), Slices.MOST);
    for (int place : shown) {
      labels.add(network.slices().get(checks.slices().get(place)));
    }
  }

  static void add(Page page, Section section, Fit fit, PredictiveChecks checks) {
    Network network = fit.model().network();
    ChecksSection figures = new ChecksSection(network, checks);
    page.verdict(figures.verdict());
    int modelled = network.sliceCount() - fit.model().firstSlice();
    section
        .text(
            "The data beside "
                + checks.replicates()
                + " replicates of them from the posterior; 'gpnet report DIR --replicates N' takes more."
                + Slices.note(checks.nodeCount(), network.nodeCount(), "nodes, the strongest")
                + Slices.note(checks.slices().size(), modelled, "modelled slices"))
        .figure(
            figures.overTime(
                Statistic.AVERAGE_STRENGTH,
                "Average strength",
                "average strength",
                "The sum of a node's counts, averaged over the nodes. It should lie in the band."))
        .figure(
            figures.overTime(
                Statistic.ZERO_SHARE,
                "Share of zeros",
                "share of pairs with count 0",
                "Above the band, the data have more empty pairs than the model can explain."))
        .figure(figures.rootogram())
        .figure(figures.pit())
        .figure(
            figures.overTime(
                Statistic.SPECTRAL_RADIUS,
                "Spectral radius",
                "greatest eigenvalue",
                "Above the band, counts gather in a core of nodes more than the model expects."));
  }

  private String verdict() {
    double cells = 0;
    List<CountClass> classes = checks.countClasses();
    for (CountClass counts : classes) {
      cells += counts.observed();
    }
    return "Replicates from the fit match the average strength in "
        + matches(Statistic.AVERAGE_STRENGTH)
        + " and the spectral radius in "
        + matches(Statistic.SPECTRAL_RADIUS)
        + ". Of their cells "
        + Numbers.percent(classes.get(0).expected() / cells)
        + " are zero, against "
        + Numbers.percent(classes.get(0).observed() / cells)
        + " in the data.";
  }

  private String matches(Statistic statistic) {
    int inside = 0;
    int known = 0;
    for (int place = 0; place < checks.slices().size(); place++) {
      double observed = checks.observed(statistic, place);
      known += Double.isNaN(observed) ? 0 : 1;
      inside += checks.replicated(statistic, place).covers(observed) ? 1 : 0;
    }
    return inside + " of " + known + (known == 1 ? " slice" : " slices");
  }

  private Figure overTime(Statistic statistic, String title, String axis, String howToRead) {
    Ranges ranges = new Ranges(0, shown.length);
    double[] observed = new double[shown.length];
    for (int k = 0; k < shown.length; k++) {
      Interval interval = checks.replicated(statistic, shown[k]);
      ranges.set(k, interval.mean(), interval.lower(), interval.upper());
      observed[k] = checks.observed(statistic, shown[k]);
    }
    return Figure.of(
            title,
            howToRead + Slices.note(shown.length, checks.slices().size(), "slices"),
            Axis.labels("slice", labels),
            Axis.linear(axis))
        .add(ranges.band("95% of replicates"))
        .add(ranges.line("their mean").thin())
        .add(Series.line("observed", ranges.places, observed).dotted().colour(Colour.BLACK));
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
    return uniformity(
        "PIT histogram",
        "Flat if the model is right. A U means that its intervals are too narrow; a hump, too wide.",
        "rank of a count among its replicates",
        checks.pitHistogram());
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
