package org.gpnet.theory.verify;

import static org.gpnet.theory.verify.Checklist.isClose;
import static org.gpnet.theory.verify.Checklist.require;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.DoubleSupplier;
import org.apache.commons.math3.stat.inference.ChiSquareTest;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.ListSampler;
import org.apache.commons.statistics.distribution.DiscreteDistribution;
import org.gpnet.mcmc.Streams;
import org.gpnet.models.Draw;
import org.gpnet.models.spi.CellLaw;
import org.gpnet.models.spi.CountLaw;
import org.gpnet.models.spi.Dispersion;
import org.gpnet.models.spi.Parameter;
import org.gpnet.models.spi.SmoothCountLaw;
import org.gpnet.theory.internal.OutOfReach;
import org.gpnet.theory.internal.Vectors;

/** A family's law at several draws of its parameters, and at small and large means. */
final class FamilyChecks {
  private static final double[] MEANS = {0.05, 1, 7, 150};
  private static final int[] COUNTS = {0, 1, 2, 5, 20, 140, 400};
  private static final int MOST_TERMS = 1_000_000;
  private static final int CELLS = 3;
  private static final int DRAWS = 2000;
  private static final double TOLERANCE = 1e-6;

  private record Sums(double mass, double mean, double variance) {}

  /** The law of one cell, or with a slice of −1 the family's typical one. */
  private record Case(Draw draw, int slice, int source, int target) {
    Dispersion dispersion() {
      return draw.model().dispersion();
    }

    double[][] values() {
      return TermChecks.values(dispersion(), draw);
    }

    CountLaw law(double[][] values) {
      CountLaw law = dispersion().law(values);
      return slice < 0 ? law : CellLaw.of(law, draw.history(), slice, source, target);
    }
  }

  private final List<Draw> draws;
  private final List<Case> cases = new ArrayList<>();
  private final UniformRandomProvider random;

  FamilyChecks(List<Draw> draws, long seed) {
    this.draws = draws;
    this.random = Streams.of(seed).next();
    for (Draw draw : draws) {
      cases.add(new Case(draw, -1, 0, 0));
      if (draw.law() instanceof CellLaw) {
        List<Case> cells = new ArrayList<>();
        draw.model()
            .network()
            .forEachCell(
                (slice, source, target, count) -> cells.add(new Case(draw, slice, source, target)));
        cases.addAll(ListSampler.sample(random, cells, CELLS));
      }
    }
  }

  void addTo(Checklist list) {
    if (cases.size() > draws.size() && !list.run("family cells", this::cells)) {
      return;
    }
    if (list.run("family probabilities", () -> each(FamilyChecks::mass, "sum to one"))) {
      list.run("family mean", () -> each(FamilyChecks::mean, "is exp(logMean)"));
      list.runIfSound(
          "family distribution",
          () ->
              each(this::distribution, "its moments, tails and draws are those of logProbability"));
    }
    list.run("score", () -> each(FamilyChecks::score, "matches finite differences"));
    if (cases.stream().anyMatch(each -> each.law(each.values()) instanceof SmoothCountLaw)) {
      list.run(
          "family gradient",
          () -> {
            cases.forEach(FamilyChecks::gradient);
            return "matches finite differences in " + cases.size() + " cases";
          });
    }
  }

  private String cells() {
    for (Draw draw : draws) {
      if (draw.law() instanceof CellLaw law) {
        new CellContracts(draw).law(law);
      }
    }
    return "the law of each cell keeps the contract of a CellLaw";
  }

  private static void gradient(Case cell) {
    Dispersion dispersion = cell.dispersion();
    double[][] values = cell.values();
    for (double mean : MEANS) {
      for (int count : COUNTS) {
        if (cell.law(values) instanceof SmoothCountLaw law
            && law.logProbability(count, Math.log(mean)) > -700) {
          double[] logMean = {Math.log(mean)};
          DoubleSupplier value = () -> cell.law(values).logProbability(count, logMean[0]);
          double[][] gradient = Vectors.zerosLike(values);
          double score = law.score(count, logMean[0], mean, gradient);
          Slopes.compare(score, value, logMean, 0, 1, "the score of the count " + count);
          for (int which = 0; which < values.length; which++) {
            Parameter parameter = dispersion.parameters().get(which);
            boolean positive = parameter.constraint() == Parameter.Constraint.POSITIVE;
            for (int k = 0; k < values[which].length; k++) {
              Slopes.compare(
                  gradient[which][k],
                  value,
                  values[which],
                  k,
                  positive ? values[which][k] : 1,
                  "the slope of the count " + count + " in " + parameter.name());
            }
          }
        }
      }
    }
  }

  private String each(BiConsumer<CountLaw, Double> check, String claim) {
    int done = 0;
    for (Case cell : cases) {
      CountLaw law = cell.law(cell.values());
      for (double mean : MEANS) {
        try {
          check.accept(law, mean);
          done++;
        } catch (OutOfReach longTail) {
          // The other laws and means still tell.
        }
      }
    }
    if (done == 0) {
      throw new OutOfReach("every tail is too long to sum; narrow the family's priors");
    }
    return claim + " in " + done + " cases";
  }

  private static void mass(CountLaw law, double mean) {
    double mass = sums(law, mean).mass();
    require(isClose(1, mass, TOLERANCE), "they sum to %.8g at a mean of %s", mass, mean);
  }

  private static void mean(CountLaw law, double mean) {
    double found = sums(law, mean).mean();
    require(
        isClose(1, found / mean, TOLERANCE), "it is %.8g where exp(logMean) is %s", found, mean);
  }

  private static void score(CountLaw law, double mean) {
    double[] logMean = {Math.log(mean)};
    for (int count : COUNTS) {
      if (law.logProbability(count, logMean[0]) > -700) {
        Slopes.compare(
            law.score(count, logMean[0]),
            () -> law.logProbability(count, logMean[0]),
            logMean,
            0,
            1,
            "the score of the count " + count);
      }
    }
  }

  private void distribution(CountLaw law, double mean) {
    Sums sums = sums(law, mean);
    DiscreteDistribution whole = law.distribution(Math.log(mean));
    requireSame("mean", whole.getMean(), sums.mean(), mean);
    requireSame("variance", whole.getVariance(), sums.variance(), mean);
    double below = 0;
    for (int count = 0; count <= 2 * mean + 3; count++) {
      double probability = Math.exp(law.logProbability(count, Math.log(mean)));
      below += probability;
      requireSame("probability of " + count, whole.probability(count), probability, mean);
      requireSame("cdf at " + count, whole.cumulativeProbability(count), below, mean);
    }
    // A count spread evenly over its step of the cdf is uniform.
    long[] observed = new long[10];
    DiscreteDistribution.Sampler sampler = whole.createSampler(random);
    for (int draw = 0; draw < DRAWS; draw++) {
      int count = sampler.sample();
      double level =
          whole.cumulativeProbability(count) - random.nextDouble() * whole.probability(count);
      observed[Math.max(0, Math.min(9, (int) (10 * level)))]++;
    }
    double pValue =
        new ChiSquareTest().chiSquareTest(new double[] {1, 1, 1, 1, 1, 1, 1, 1, 1, 1}, observed);
    require(
        pValue > Checklist.FALSE_ALARM / (cases.size() * MEANS.length),
        "its draws at a mean of %s do not follow its probabilities (p = %.2g)",
        mean,
        pValue);
  }

  private static void requireSame(String what, double claimed, double summed, double mean) {
    require(
        isClose(claimed, summed, 10 * TOLERANCE),
        "its %s is %.8g at a mean of %s, but logProbability gives %.8g",
        what,
        claimed,
        mean,
        summed);
  }

  private static Sums sums(CountLaw law, double mean) {
    double mass = 0;
    double first = 0;
    double second = 0;
    for (int count = 0; count < MOST_TERMS; count++) {
      double term = Math.exp(law.logProbability(count, Math.log(mean)));
      require(term <= 1 + TOLERANCE, "p(%s) is %s at a mean of %s", count, term, mean);
      mass += term;
      first += term * count;
      second += term * count * count;
      boolean whole = mass > 1 - TOLERANCE || count > 1000 * (mean + 1);
      if (mass > 2 || (whole && count > 2 * mean + 10 && term * count * count * count < 1e-12)) {
        return new Sums(mass, first, second - first * first);
      }
    }
    throw new OutOfReach("the tail is too long to sum");
  }
}
