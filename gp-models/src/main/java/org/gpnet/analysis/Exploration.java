package org.gpnet.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gpnet.network.BadInputException;
import org.gpnet.network.Network;

/** The dispersion and persistence of a network's pairs, before any model. Immutable. */
public final class Exploration {
  /** An autocorrelation needs so many slices. */
  private static final int SHORTEST_PART = 3;

  /**
   * A run of slices.
   *
   * @param from its first slice
   * @param to the slice after its last
   * @param pairs the pairs that have two observed counts in it, not both zero
   */
  public record SubPeriod(int from, int to, List<PairMoments> pairs) {
    /** Copies the list. */
    public SubPeriod {
      pairs = List.copyOf(pairs);
    }

    /** The median over the pairs of a figure, where it is defined. */
    public double median(ToDoubleFunction<PairMoments> figure) {
      double[] sorted =
          pairs.stream().mapToDouble(figure).filter(Double::isFinite).sorted().toArray();
      return sorted.length == 0
          ? Double.NaN
          : (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
    }

    /** The share of the pairs whose variance is above their mean. */
    public double shareAbovePoisson() {
      return (double) pairs.stream().filter(pair -> pair.dispersion() > 1 + 1e-9).count()
          / pairs.size();
    }
  }

  private final Network network;
  private final List<SubPeriod> subPeriods;
  private final NetOfLevel netOfLevel;

  private Exploration(Network network, int parts) {
    this.network = network;
    int[] bounds = new int[parts + 1];
    Arrays.setAll(bounds, part -> (int) ((long) part * network.sliceCount() / parts));
    List<List<PairMoments>> pairs =
        Stream.<List<PairMoments>>generate(ArrayList::new).limit(parts).toList();
    NetOfLevel net = new NetOfLevel(network);
    PairSeries.forEach(
        network,
        (source, target, series) -> {
          net.visit(source, target, series);
          for (int part = 0; part < parts; part++) {
            var moments = PairMoments.of(source, target, series, bounds[part], bounds[part + 1]);
            if (moments.slices() > 1 && moments.mean() > 0) {
              pairs.get(part).add(moments);
            }
          }
        });
    this.netOfLevel = net;
    this.subPeriods =
        IntStream.range(0, parts)
            .mapToObj(part -> new SubPeriod(bounds[part], bounds[part + 1], pairs.get(part)))
            .toList();
  }

  /** Explores two sub-periods, or one if the network has fewer than six slices. */
  public static Exploration of(Network network) {
    return of(network, network.sliceCount() < 2 * SHORTEST_PART ? 1 : 2);
  }

  /** Explores so many sub-periods of about equal length. */
  public static Exploration of(Network network, int parts) {
    int most = Math.max(1, network.sliceCount() / SHORTEST_PART);
    if (parts < 1 || parts > most) {
      throw new BadInputException(
          "%s slices make from 1 to %s sub-periods of %s slices or more, not %s"
              .formatted(network.sliceCount(), most, SHORTEST_PART, parts));
    }
    return new Exploration(network, parts);
  }

  /** The data. */
  public Network network() {
    return network;
  }

  /** The sub-periods, in time order. */
  public List<SubPeriod> subPeriods() {
    return subPeriods;
  }

  /** Variance over mean of all pairs together, net of the level of each slice; one for Poisson. */
  public double dispersion() {
    return netOfLevel.dispersion();
  }

  /** The lag-1 autocorrelation of the pairs, net of the level; zero for independent counts. */
  public double persistence() {
    return netOfLevel.persistence();
  }

  /** In plain words: what the figures suggest. */
  public List<String> verdict() {
    if (Double.isNaN(dispersion())) {
      return List.of(
          "There is too little here to judge dispersion or persistence: that takes two pairs with"
              + " counts, and two slices. A fit can still estimate the dispersion across pairs.");
    }
    double margin = Math.max(0.1, 3 * Math.sqrt(2 / netOfLevel.freedom()));
    String figure =
        "Pooled over all pairs and slices, and net of the level of each slice, a pair's variance is "
            + Phrases.number(dispersion())
            + " times its mean";
    List<String> sentences = new ArrayList<>();
    sentences.add(
        dispersion() > 1 + margin
            ? "The counts look overdispersed. "
                + figure
                + ", so a Poisson model would be overconfident."
            : dispersion() < 1 - margin
                ? "The counts look underdispersed. "
                    + figure
                    + ", which the gp family can describe."
                : "The counts look much like Poisson counts. " + figure + ".");
    if (!Double.isNaN(persistence())) {
      boolean persists = persistence() > Math.max(0.1, 3 / Math.sqrt(netOfLevel.freedom()));
      sentences.add(
          (persists ? "Pairs stay" : "Pairs do not stay")
              + " above or below their usual share from one slice to the next (lag-1 autocorrelation "
              + Phrases.number(persistence())
              + (persists
                  ? "), which suggests the term memory, or dynamics in which pairs move, such as latent-space."
                  : "), so one common level may describe the changes over time."));
    }
    sentences.add(
        "That pooled figure is how a pair varies over time. The medians are those of single pairs in part of the time, with the level left in. A fit's rho is often far greater than both, since it also takes in the lasting differences between pairs that its model leaves out.");
    return sentences;
  }
}
