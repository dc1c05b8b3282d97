package org.gpnet.fit.internal.hmc;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.gpnet.fit.Chain;
import org.gpnet.fit.Sampler;
import org.gpnet.fit.SamplerCheck;
import org.gpnet.fit.Tuning;
import org.gpnet.fit.WarmupPlan;
import org.gpnet.fit.internal.blocks.ParameterBlocks;
import org.gpnet.mcmc.Parallel;
import org.gpnet.mcmc.testing.Invariance;
import org.gpnet.models.Designs;
import org.gpnet.models.Model;
import org.gpnet.models.ModelSpec;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * PathReflections alone, on networks with silent nodes. Each case has a false-alarm rate of 1e-5.
 */
@Tag("long")
class PathReflectionsTest {
  @ParameterizedTest
  @CsvSource({"squared-euclidean, 2", "squared-euclidean, 1", "inner-product, 2"})
  void keepThePosteriorWithoutHelpFromTheTrajectories(String distance, int dimensions) {
    ModelSpec sparse =
        Designs.tame(distance, "poisson")
            .withDimensions(dimensions)
            .withPrior("alpha.mean", distance.equals("inner-product") ? -0.9 : 0)
            .withPrior("sigma2_x.scale", 0.5);
    Model design = Model.of(Designs.ragged(5, 4, false), sparse);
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
            forced.set(
                0,
                new TrajectorySettings(
                        1e-14,
                        1,
                        PathReflections.stretches(new ParameterBlocks(model)).isEmpty() ? 0 : 1)
                    .save());
            return hmc.chain(model, forced, state);
          }
        };
    Invariance result =
        Parallel.withThreads(2, () -> SamplerCheck.invariance(design, flipping, 150, 1));
    assertThat(result.pValue()).as(result.toString()).isGreaterThan(1e-5);
    assertThat(result.movedShare()).isGreaterThan(0.8);
  }
}
