package org.gpnet.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.gpnet.mcmc.Parallel;
import org.gpnet.mcmc.diagnostics.Summary;
import org.gpnet.mcmc.testing.Invariance;
import org.gpnet.models.Designs;
import org.gpnet.models.Extended;
import org.gpnet.models.Model;
import org.gpnet.models.ModelSpec;
import org.gpnet.models.SimulationDesign;
import org.gpnet.network.Network;
import org.gpnet.network.NetworkBuilder;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each model beyond the paper's keeps its posterior, and recovers the truth of its simulation. */
class ExtendedModelsTest {
  static Stream<Arguments> samplersAndCases() {
    return Stream.of("hmc", "gibbs")
        .flatMap(sampler -> Extended.cases().map(words -> Arguments.of(sampler, words)));
  }

  /** Each case has a false-alarm rate of 1e-5. */
  @Tag("long")
  @ParameterizedTest
  @MethodSource("samplersAndCases")
  void keepsThePosterior(String name, String words) {
    Model design = Extended.tame(words, 5, words.contains("second-order") ? 7 : 5);
    Sampler sampler = design.registry().get(Sampler.class, name);
    Invariance result =
        Parallel.withThreads(2, () -> SamplerCheck.invariance(design, sampler, 400, 1));
    assertThat(result.pValue()).as(result.toString()).isGreaterThan(1e-5);
    assertThat(result.movedShare()).isGreaterThan(0.75);
  }

  /**
   * With a third of the nodes absent at first or at last. The bound of 4.7 sd on under 1,000
   * variables in all has a false-alarm rate of about 3e-3; that on the sd shows that they are
   * learnt.
   */
  @Tag("long")
  @ParameterizedTest
  @MethodSource("org.gpnet.models.Extended#cases")
  void recoversTheTruth(String words) {
    int nodes = 18;
    int slices = words.contains("ingarch") ? 40 : 12;
    ModelSpec spec = Extended.spec(words, nodes, slices);
    List<String> labels = Designs.labels("n", nodes);
    NetworkBuilder shape =
        words.contains("two-mode")
            ? Network.twoMode(
                labels.subList(0, nodes / 2),
                labels.subList(nodes / 2, nodes),
                Designs.labels("", slices))
            : Extended.isDirected(words)
                ? Network.directed(labels, Designs.labels("", slices))
                : Designs.blank(nodes, slices);
    for (int node = 0; node < nodes / 3; node++) {
      for (int step = 0; step < 3; step++) {
        shape.absent(node % 2 == 0 ? step : slices - 1 - step, node);
      }
    }
    SimulationDesign design = SimulationDesign.of(spec.withPrior("alpha.sd", 0.4));
    if (spec.family().equals("gp")) {
      design = design.withValue("rho", 3);
    }
    SimulationDesign.Outcome outcome = design.simulate(shape.build(), 1);
    // Beside memory and activity the data say little of the positions, whose variance mixes slowly.
    int draws = words.startsWith("latent-space+memory") ? 2000 : 400;
    Fit fit =
        Fitter.of(Model.of(outcome.network(), spec), FitOptions.defaults().withDraws(draws)).run();
    int checked = 0;
    for (String variable : fit.variables()) {
      Double truth = outcome.truth().get(variable);
      if (truth != null) {
        Summary summary = fit.summary(variable);
        assertThat(summary.mean()).as(variable).isCloseTo(truth, within(4.7 * summary.sd()));
        assertThat(summary.rhat()).as(variable).isLessThan(1.1);
        if (variable.matches("(rho|phi)")) {
          assertThat(summary.sd()).as(variable).isLessThan(0.12 * truth);
        }
        checked++;
      }
    }
    assertThat(checked).isEqualTo(fit.variables().size() - 1);
    for (EffectTable table : fit.effects()) {
      // Their errors share the level and the variance, so this bound is loose: 95% are expected.
      assertThat(
              table.effects().stream()
                  .filter(
                      effect -> covers(effect.summary(), outcome.truth().get(table.name(effect)))))
          .as(table.parameter())
          .hasSizeGreaterThan(table.effects().size() * 8 / 10);
    }
  }

  /**
   * One pair has 250 where its nodes suggest 3. Taking those counts for outliers is a mode too, and
   * a much lower one. With counts a thousand times as large, the first steps of a climb are far too
   * long unless the variances are held.
   */
  @ParameterizedTest
  @ValueSource(ints = {1, 1000})
  void aBusyPairIsNotTakenForARunOfOutliers(int scale) {
    Random random = new Random(1);
    NetworkBuilder builder = Designs.blank(14, 6);
    builder
        .build()
        .forEachCell(
            (slice, source, target, zero) ->
                builder.add(
                    slice,
                    source,
                    target,
                    scale * (target == 1 ? 240 + random.nextInt(20) : random.nextInt(7))
                        + random.nextInt(scale)));
    Model model = Model.of(builder.build(), ModelSpec.of("factor+pairs+activity", "gp-power"));
    Fit fit = Fit.of(model, FitOptions.defaults().withChains(2).withWarmup(60).withDraws(20));
    assertThat(fit.someDraws(10))
        .allMatch(draw -> Math.abs(draw.logMean(3, 0, 1) - Math.log(250.0 * scale)) < 1);
  }

  private static boolean covers(Summary summary, double truth) {
    return summary.lower() < truth && truth < summary.upper();
  }

  @Test
  void aNodeThatStartsLateSuggestsPresenceUntilItIsGiven() {
    assertThat(Silences.of(withSilentStart(false, 0))).containsExactly("n1");
    assertThat(Silences.of(withSilentStart(true, 0))).isEmpty();
    assertThat(Silences.of(withSilentStart(false, Network.MISSING))).isEmpty();
    assertThat(Silences.of(Designs.constant(12, 6, 2).build())).isEmpty();
    assertThat(
            DataChecks.warnings(Model.of(withSilentStart(false, 0), ModelSpec.of("factor", "gp"))))
        .singleElement()
        .asString()
        .contains("--presence activity", "n1.");
  }

  private static Network withSilentStart(boolean absent, int early) {
    NetworkBuilder builder = Designs.blank(12, 6);
    builder
        .build()
        .forEachCell(
            (slice, source, target, zero) ->
                builder.add(slice, source, target, source == 0 && slice < 3 ? early : 2));
    for (int slice = 0; absent && slice < 3; slice++) {
      builder.absent(slice, 0);
    }
    return builder.build();
  }
}
