package org.gpnet.fit;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.commons.statistics.distribution.DiscreteDistribution;
import org.gpnet.fit.internal.blocks.Models;
import org.gpnet.mcmc.Streams;
import org.gpnet.mcmc.diagnostics.Summary;
import org.gpnet.models.Covariate;
import org.gpnet.models.Designs;
import org.gpnet.models.Draw;
import org.gpnet.models.Model;
import org.gpnet.models.ModelSpec;
import org.gpnet.models.internal.families.NegativeBinomialLaw;
import org.gpnet.models.internal.likelihood.Posterior;
import org.gpnet.network.NetworkBuilder;
import org.junit.jupiter.api.Test;

/** The negative binomial family against R and glmmTMB; glmmtmb.R writes the fixtures. */
class NegativeBinomialTest {
  private static final int NODES = 20;

  @Test
  void theLawIsThatOfR() throws IOException {
    for (String[] row : rows("negative-binomial.csv")) {
      double[] r = Arrays.stream(row).mapToDouble(Double::parseDouble).toArray();
      int count = (int) r[0];
      DiscreteDistribution law = new NegativeBinomialLaw(r[2]).distribution(Math.log(r[1]));
      String place = String.join(",", row);
      assertThat(law.logProbability(count)).as(place).isCloseTo(r[3], within(2e-9 * (1 - r[3])));
      assertThat(law.cumulativeProbability(count))
          .as(place)
          .isCloseTo(r[4], within(1e-8 * r[4] + 1e-250));
      assertThat(law.survivalProbability(count))
          .as(place)
          .isCloseTo(r[5], within(1e-8 * r[5] + 1e-250));
      assertThat(law.inverseCumulativeProbability(0.9)).as(place).isEqualTo((int) r[6]);
    }
  }

  /** Ten bounds of 4.5 standard errors: a false alarm in under 1e-4 of seeds. */
  @Test
  void drawsFollowTheLaw() {
    for (double phi : new double[] {0.3, 25}) {
      DiscreteDistribution law = new NegativeBinomialLaw(phi).distribution(Math.log(30));
      int[] draws = law.createSampler(Streams.of(1).next()).samples(20_000).toArray();
      for (double probability : new double[] {0.05, 0.3, 0.5, 0.8, 0.99}) {
        int bound = law.inverseCumulativeProbability(probability);
        double share = law.cumulativeProbability(bound);
        assertThat(
                (double) Arrays.stream(draws).filter(draw -> draw <= bound).count() / draws.length)
            .isCloseTo(share, within(4.5 * Math.sqrt(share * (1 - share) / draws.length)));
      }
    }
  }

  @Test
  void theLikelihoodAtTheEstimatesOfGlmmTmbIsItsMaximum() throws IOException {
    Map<String, Double> estimates = new HashMap<>();
    double sum = 0;
    for (String[] row : rows("glmmtmb-estimates.csv")) {
      estimates.put(row[0], Double.parseDouble(row[1]));
      sum += row[0].startsWith("alpha") ? Double.parseDouble(row[1]) : 0;
    }
    estimates.put("alpha[n" + NODES + "]", -sum);
    double maximum = Objects.requireNonNull(estimates.remove("log_lik"));
    Model model = model();
    Draw draw = model.drawPrior(estimates, Streams.of(1).next());
    Posterior posterior = Models.posterior(model);
    posterior.logDensity(draw.point());
    assertThat(draw.logLikelihood()).isCloseTo(maximum, within(1e-7));
    assertThat(posterior.logLikelihood()).isCloseTo(maximum, within(1e-7));
  }

  /**
   * The Monte Carlo errors are about 0.02 standard errors, and 2% of one. The rest of the margins
   * is for the priors, and for the bias of a maximum in phi, which is about 0.4 standard errors
   * here.
   */
  @Test
  void thePosteriorAgreesWithGlmmTmb() throws IOException {
    Fit fit = Fitter.of(model(), FitOptions.defaults().withDraws(1000)).run();
    for (String[] row : rows("glmmtmb-estimates.csv")) {
      double error = Double.parseDouble(row[2]);
      if (error > 0) {
        Summary summary = fit.summary(row[0]);
        double margin = (row[0].equals("phi") ? 0.8 : 0.35) * error;
        assertThat(summary.mean()).as(row[0]).isCloseTo(Double.parseDouble(row[1]), within(margin));
        assertThat(summary.sd()).as(row[0]).isCloseTo(error, within(0.12 * error));
      }
    }
  }

  private static Model model() throws IOException {
    NetworkBuilder builder = Designs.blank(NODES, 6);
    double[] km = new double[NODES * NODES];
    Arrays.fill(km, Double.NaN);
    for (String[] row : rows("glmmtmb-cells.csv")) {
      int source = Integer.parseInt(row[1]) - 1;
      int target = Integer.parseInt(row[2]) - 1;
      builder.add(Integer.parseInt(row[0]) - 1, source, target, Integer.parseInt(row[4]));
      km[source * NODES + target] = Double.parseDouble(row[3]);
    }
    return Model.of(
        builder.build(),
        ModelSpec.of("factor", "negative-binomial")
            .withPrior("f.step-sd", 10)
            .withCovariate(
                Covariate.of(
                    "km", Covariate.Kind.PAIR, Designs.labels("n", NODES), List.of(), km)));
  }

  private static List<String[]> rows(String name) throws IOException {
    try (InputStream in = NegativeBinomialTest.class.getResourceAsStream(name)) {
      return new String(Objects.requireNonNull(in).readAllBytes(), UTF_8)
          .lines()
          .skip(1)
          .map(line -> line.split(",", -1))
          .toList();
    }
  }
}
