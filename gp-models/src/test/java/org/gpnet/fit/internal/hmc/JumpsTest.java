package org.gpnet.fit.internal.hmc;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.BiFunction;
import org.gpnet.fit.Chain;
import org.gpnet.fit.Sampler;
import org.gpnet.fit.SamplerCheck;
import org.gpnet.fit.Tuning;
import org.gpnet.fit.WarmupPlan;
import org.gpnet.fit.internal.crossings.Crossing;
import org.gpnet.fit.internal.crossings.ModePair;
import org.gpnet.mcmc.Parallel;
import org.gpnet.mcmc.Streams;
import org.gpnet.mcmc.testing.Invariance;
import org.gpnet.models.Designs;
import org.gpnet.models.Model;
import org.gpnet.models.ModelSpec;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * The jumps between modes alone, on networks with silent nodes. Each case has a false-alarm rate of
 * 1e-5.
 */
@Tag("long")
class JumpsTest {
  @ParameterizedTest
  @CsvSource({
    "squared-euclidean, 2, poisson, false",
    "squared-euclidean, 1, over, false",
    "squared-euclidean, 3, over, true",
    "euclidean, 3, either, true",
    "inner-product, 2, poisson, false"
  })
  void keepThePosteriorWithoutHelpFromTheTrajectories(
      String distance, int dimensions, String family, boolean directed) {
    ModelSpec sparse =
        Designs.tame(distance, family)
            .withDimensions(dimensions)
            .withPrior("alpha.mean", distance.equals("inner-product") ? -0.9 : 0)
            .withPrior("sigma2_x.scale", 0.5);
    Model design = Model.of(Designs.ragged(6, 4, directed), sparse);
    check(design, (tuned, dimension) -> new TrajectorySettings(1e-14, 1, 1e4));
  }

  /** Any shift and plane give an exact move. With so short a shift many are accepted. */
  @Test
  void soDoCrossingsBetweenThem() {
    ModelSpec sparse = Designs.tame("squared-euclidean", "over").withPrior("sigma2_x.scale", 0.5);
    check(
        Model.of(Designs.ragged(6, 4, false), sparse),
        (tuned, dimension) -> {
          double[] shift = Streams.of(2).next().doubles(dimension, -0.6, 0.6).toArray();
          Crossing crossing = new Crossing(new ModePair(shift, shift, 0), 2, 1, 0.5);
          return tuned.withJumpEffort(1).withSweeps(2, Collections.nCopies(5, crossing));
        });
  }

  private static void check(
      Model design, BiFunction<TrajectorySettings, Integer, TrajectorySettings> change) {
    Sampler hmc = new HmcSampler();
    Sampler flipping =
        new Sampler() {
          @Override
          public Tuning warmUp(Model model, WarmupPlan plan) {
            return hmc.warmUp(model, plan);
          }

          @Override
          public Chain chain(Model model, List<double[]> settings, double[] state) {
            List<double[]> forced = new ArrayList<>(settings);
            // A fit that has gone over to the Gibbs moves has no trajectories.
            if (settings.get(0).length > 0) {
              forced.set(
                  0,
                  change.apply(TrajectorySettings.restore(settings.get(0)), state.length).save());
            }
            return hmc.chain(model, forced, state);
          }
        };
    Invariance result =
        Parallel.withThreads(2, () -> SamplerCheck.invariance(design, flipping, 150, 1));
    assertThat(result.pValue()).as(result.toString()).isGreaterThan(1e-5);
    assertThat(result.movedShare()).isGreaterThan(0.8);
  }
}
