package org.gpnet.models.internal.terms;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.DirichletSampler;
import org.gpnet.models.internal.math.Vectors;
import org.gpnet.models.spi.CarryoverTerm;
import org.gpnet.models.spi.History;
import org.gpnet.models.spi.ModelContext;
import org.gpnet.models.spi.Parameter;
import org.gpnet.models.spi.Structure;
import org.gpnet.network.BadInputException;
import org.gpnet.network.Network;

/**
 * A pair's own past, in units of the mean count ỹ:
 *
 * <pre>
 * μ_ijt = exp(terms of the slice) × (h_ijt + exp(novelty + all other terms))
 * h_ijt = Σ_w memory_w × Σ_{s&lt;t} w^(t−1−s) y_ijs / Σ_{s&lt;t} w^(t−1−s) ỹ_s
 * </pre>
 *
 * <p>The weights are uniform on the simplex, and novelty ~ N(−2, 2²). A cell that is missing or
 * absent is skipped. A directed network has one more weight for the past of the opposite direction,
 * and a model with a season one for the slices whole cycles ago. With {@link #turnover} there is
 * one for the long past, scaled by the latest change of the two nodes. Adding what carries over to
 * what is new follows the endemic-epidemic model of Held, Höhle and Hofmann (2005).
 */
public final class Memory implements CarryoverTerm {
  private static final double SHORT_DISCOUNT = 0.5;
  private static final double LONG_DISCOUNT = 0.9;

  /** Counts with less weight than this change no digit of a sum. */
  private static final double NEGLIGIBLE = 1e-30;

  /**
   * A node's mean count, in units of ỹ, that is added so that two small means do not make a large
   * ratio.
   */
  private static final double QUIET_NODE = 0.02;

  private final List<Parameter> parameters;
  private final Normal novelty;
  private final boolean reverse;
  private final int season;
  private final boolean turnover;

  /** With a cycle of so many slices, or zero for none. */
  public Memory(ModelContext context, int season, boolean turnover) {
    Network network = context.network();
    if (network.sliceCount() < 2) {
      throw new BadInputException("memory needs 2 slices or more, and the network has one");
    }
    this.reverse = network.isDirected();
    this.season = season;
    this.turnover = turnover;
    List<String> labels = new ArrayList<>(List.of("0", "0.5", "0.9"));
    if (reverse) {
      labels.add("reverse");
    }
    if (turnover) {
      labels.add("turnover");
    }
    if (season > 0) {
      labels.add("season");
    }
    this.parameters =
        List.of(
            Parameter.vector("memory", labels, Parameter.Constraint.POSITIVE),
            Parameter.scalar("novelty", Parameter.Constraint.NONE));
    this.novelty =
        new Normal(context.prior("novelty.mean", -2), context.positivePrior("novelty.sd", 2));
  }

  @Override
  public int conditioningSlices() {
    return 1;
  }

  @Override
  public int weightParameter() {
    return 0;
  }

  @Override
  public void amounts(History history, int slice, int source, int target, double[] amounts) {
    amounts[0] = discounted(history, slice, source, target, 1, 0);
    amounts[1] = discounted(history, slice, source, target, 1, SHORT_DISCOUNT);
    amounts[2] = discounted(history, slice, source, target, 1, LONG_DISCOUNT);
    if (reverse) {
      amounts[3] = discounted(history, slice, target, source, 1, SHORT_DISCOUNT);
    }
    if (turnover) {
      amounts[reverse ? 4 : 3] =
          amounts[2] == 0 ? 0 : amounts[2] * turnover(history, slice, source, target);
    }
    if (season > 0) {
      // In the first cycle there is no season to remember, and the long memory stands in for it.
      amounts[amounts.length - 1] =
          slice < season
              ? amounts[2]
              : discounted(history, slice, source, target, season, SHORT_DISCOUNT);
    }
  }

  /**
   * The product of the two nodes' latest changes. A node that closes then takes only its own pairs
   * with it, where plain memory would have to forget the long past of all. Two new nodes count as
   * one, or their pair would be scaled up twice.
   */
  private static double turnover(History history, int slice, int source, int target) {
    double ofSource = change(history, slice, source);
    double ofTarget = change(history, slice, target);
    return Math.min(
        ofSource * ofTarget, (1 - Math.pow(LONG_DISCOUNT, slice)) / (1 - LONG_DISCOUNT));
  }

  /** A node's last mean count over its long-run one, both in units of ỹ. */
  private static double change(History history, int slice, int node) {
    double last = Double.NaN;
    double counts = 0;
    double means = 0;
    double weight = 1;
    for (int before = slice - 1; before >= 0 && weight > NEGLIGIBLE; before--) {
      double own = history.meanCount(before, node);
      if (!Double.isNaN(own)) {
        last = means == 0 ? own / history.meanCount(before) : last;
        counts += weight * own;
        means += weight * history.meanCount(before);
        weight *= LONG_DISCOUNT;
      }
    }
    return (last + QUIET_NODE) / (counts / means + QUIET_NODE);
  }

  /** Over the observed cells one, two, … strides before the slice; zero if there is none. */
  private static double discounted(
      History history, int slice, int source, int target, int stride, double discount) {
    double counts = 0;
    double means = 0;
    double weight = 1;
    for (int before = slice - stride; before >= 0 && weight > NEGLIGIBLE; before -= stride) {
      int count = history.count(before, source, target);
      if (count != Network.MISSING) {
        counts += weight * count;
        means += weight * history.meanCount(before);
        weight *= discount;
      }
    }
    return counts == 0 ? 0 : counts / means;
  }

  @Override
  public void addEffects(double[][] values, double[] asSource, double[] asTarget) {
    for (int node = 0; node < asSource.length; node++) {
      asSource[node] += values[1][0] / 2;
      asTarget[node] += values[1][0] / 2;
    }
  }

  @Override
  public void addGradient(
      double[][] values, double[] sourceSlopes, double[] targetSlopes, double[][] gradient) {
    gradient[1][0] += (Vectors.sum(sourceSlopes) + Vectors.sum(targetSlopes)) / 2;
  }

  @Override
  public List<Parameter> parameters() {
    return parameters;
  }

  @Override
  public Optional<Structure> structure(int parameter) {
    return parameter == 0
        ? Optional.of(Structure.ofShares(parameters.get(0).size()))
        : Optional.empty();
  }

  @Override
  public double logPrior(double[][] values) {
    return novelty.logDensity(values[1], 1);
  }

  @Override
  public void addPriorGradient(double[][] values, double[][] gradient) {
    novelty.addGradient(values[1], 1, gradient[1]);
  }

  @Override
  public double[] drawPrior(int parameter, double[][] values, UniformRandomProvider random) {
    return parameter == 0
        ? DirichletSampler.symmetric(random, parameters.get(0).size(), 1).sample()
        : novelty.draw(1, random);
  }
}
