package org.gpnet.report;

import java.util.List;
import org.gpnet.analysis.Interval;
import org.gpnet.fit.Fit;
import org.gpnet.mcmc.diagnostics.Summary;
import org.gpnet.support.page.Series;
import org.gpnet.support.page.Series.Colour;

/** The centres and limits of intervals, as the arrays that a figure takes. */
final class Ranges {
  final double[] places;
  final double[] centres;
  final double[] lower;
  final double[] upper;

  /** So many intervals, at the places from the first on. */
  Ranges(int first, int count) {
    places = new double[count];
    centres = new double[count];
    lower = new double[count];
    upper = new double[count];
    for (int k = 0; k < count; k++) {
      places[k] = first + k;
    }
  }

  /** The posterior means and 95% intervals of variables. */
  static Ranges of(Fit fit, List<String> variables, int first) {
    Ranges ranges = new Ranges(first, variables.size());
    for (int k = 0; k < variables.size(); k++) {
      Summary summary = fit.summary(variables.get(k));
      ranges.set(k, summary.mean(), summary.lower(), summary.upper());
    }
    return ranges;
  }

  /** The medians and 95% intervals of predictions. */
  static Ranges of(List<Interval> intervals, int first) {
    Ranges ranges = new Ranges(first, intervals.size());
    for (int k = 0; k < intervals.size(); k++) {
      Interval interval = intervals.get(k);
      ranges.set(k, interval.median(), interval.lower(), interval.upper());
    }
    return ranges;
  }

  void set(int index, double centre, double least, double most) {
    centres[index] = centre;
    lower[index] = least;
    upper[index] = most;
  }

  Series band(String name) {
    return Series.band(name, places, lower, upper).colour(Colour.BLUE);
  }

  Series line(String name) {
    return Series.line(name, places, centres).colour(Colour.BLUE);
  }

  Series whiskers(String name) {
    return Series.intervals(name, places, centres, lower, upper).colour(Colour.BLUE);
  }
}
