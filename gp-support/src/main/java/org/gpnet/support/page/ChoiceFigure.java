package org.gpnet.support.page;

import java.util.ArrayList;
import java.util.List;

/**
 * Many series over time, of which the reader picks one. Each belongs to a name, or to two. The one
 * that was added first is shown at the start.
 */
public final class ChoiceFigure {
  private static final int DIGITS = 3;

  final String title;
  final String howToRead;

  private final ChartData layout;
  private final List<ChartData> choices = new ArrayList<>();

  /** An empty figure. Each series has a value for each label of the x axis. */
  public ChoiceFigure(String title, String howToRead, List<String> names, Axis x, Axis y) {
    this.title = title;
    this.howToRead = howToRead;
    this.layout =
        new ChartData().put("x", x.data).put("y", y.data).put("names", List.copyOf(names));
  }

  /** Takes the two names of a series as from and to. */
  public ChoiceFigure directed() {
    layout.put("directed", true);
    return this;
  }

  /** Adds a path and its band. All paths are also drawn in grey, behind the one that is picked. */
  public void path(int name, double[] mean, double[] lower, double[] upper) {
    choices.add(
        choice(name, -1, mean)
            .put("lower", Numbers.rounded(lower, DIGITS))
            .put("upper", Numbers.rounded(upper, DIGITS)));
  }

  /**
   * Adds counts beside their means. Their band is that of the Generalized Poisson law with these
   * moments.
   *
   * @param partner the second name, or −1
   * @param dispersions the variances over the means; NaN for no band
   */
  public void counts(
      int name, int partner, double[] observed, double[] mean, double[] dispersions) {
    choices.add(
        choice(name, partner, mean).put("y", observed).put("rho", Numbers.rounded(dispersions, 2)));
  }

  private static ChartData choice(int name, int partner, double[] mean) {
    return new ChartData()
        .put("of", List.of(name, partner))
        .put("mean", Numbers.rounded(mean, DIGITS));
  }

  ChartData data() {
    return new ChartData().put("kind", "choice").put("layout", layout).put("choices", choices);
  }
}
