package org.gpnet.io.results;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.gpnet.io.results.Samples.FACTOR;
import static org.gpnet.io.results.Samples.PLAIN;
import static org.gpnet.io.results.Samples.SHORT;
import static org.gpnet.io.results.Samples.outputs;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.UnaryOperator;
import org.gpnet.fit.Chain;
import org.gpnet.fit.FitOptions;
import org.gpnet.fit.Sampler;
import org.gpnet.fit.Tuning;
import org.gpnet.fit.WarmupPlan;
import org.gpnet.io.Reading;
import org.gpnet.mcmc.Monitor;
import org.gpnet.models.Model;
import org.gpnet.models.ModelSpec;
import org.gpnet.models.Registry;
import org.gpnet.network.BadInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ResumeTest {
  @TempDir Path scratch;

  @ParameterizedTest
  @CsvSource({
    "factor, hmc, warm-up",
    "factor, hmc, sampling",
    "factor, gibbs, sampling",
    "autoregressive, hmc, sampling",
    "autoregressive, gibbs, sampling",
    "latent-space, hmc, sampling",
    "latent-space, hmc, writing",
    "latent-space, gibbs, sampling",
    "latent-space, gibbs-undamped, sampling"
  })
  void aCancelledFitEndsAsAnUnbrokenOne(String dynamics, String sampler, String phase)
      throws IOException {
    ModelSpec spec = ModelSpec.of(dynamics, "gp").withLags(1);
    FitOptions options = SHORT.withSampler(sampler).withThin(2);
    Path unbroken = Samples.fit(scratch.resolve("unbroken"), spec, options);
    Path path = scratch.resolve("broken");
    ResultsFolder folder = ResultsFolder.at(path);
    assertThatThrownBy(() -> folder.withMonitor(new Stop(phase, 1)).fit(PLAIN, spec, options))
        .isInstanceOf(CancellationException.class);
    assertThat(outputs(path)).isEmpty();
    assertThatThrownBy(folder::open).hasMessageContaining("unfinished fit");
    folder.withThreads(1).resume().close();
    assertThat(outputs(path)).isEqualTo(outputs(unbroken));
  }

  @Test
  void aFitThatGoesOnUntilItConvergesStopsWhereAnUnbrokenOneDoes() throws IOException {
    // One chain of the paper's sampler does not reach an ESS of 400 in its first 1,000 draws.
    FitOptions options = FitOptions.defaults().withSampler("gibbs").withChains(1).withWarmup(200);
    Path unbroken = Samples.fit(scratch.resolve("unbroken"), FACTOR, options);
    ResultsFolder folder = ResultsFolder.at(scratch.resolve("broken"));
    Monitor stop = new Stop("sampling", FitOptions.FIRST_DRAWS + 100);
    assertThatThrownBy(() -> folder.withMonitor(stop).fit(PLAIN, FACTOR, options))
        .isInstanceOf(CancellationException.class);
    folder.resume().close();
    assertThat(outputs(scratch.resolve("broken"))).isEqualTo(outputs(unbroken));
  }

  @Test
  void addedDrawsAreRecordedInTheCommand() {
    ResultsFolder folder = ResultsFolder.at(scratch);
    List<String> command = List.of("gpnet", "fit", "--draws", "20", "--", "--draws");
    folder.withCommand(command).fit(PLAIN, FACTOR, SHORT).close();
    folder.resume(25).close();
    try (Results results = folder.open()) {
      assertThat(results.fit().drawsPerChain()).isEqualTo(25);
      assertThat(results.command())
          .containsExactly("gpnet", "fit", "--draws", "25", "--", "--draws");
    }
    assertThatThrownBy(() -> folder.resume(10))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("already has 25", "--draws 35");
    assertThat(scratch.resolve(Names.UNFINISHED)).doesNotExist();
  }

  @Test
  void aSamplerThatReadsTheStateOtherwiseIsRefusedAndTheFitStillOpens() throws IOException {
    ResultsFolder folder = ResultsFolder.at(scratch);
    FitOptions options = SHORT.withSampler("changing");
    folder.withRegistry(release(state -> state)).fit(PLAIN, FACTOR, options).close();
    Map<String, String> before = outputs(scratch);
    for (Registry later :
        List.of(
            release(state -> Arrays.copyOf(state, 1)),
            release(state -> Arrays.stream(state).map(value -> 1.1 * value).toArray()))) {
      assertThatThrownBy(() -> folder.withRegistry(later).resume(30))
          .isInstanceOf(BadInputException.class)
          .hasMessageContaining("does not fit this release's sampler");
      assertThat(scratch.resolve(Names.UNFINISHED)).doesNotExist();
    }
    try (Results withoutTheSampler = folder.open()) {
      assertThat(withoutTheSampler.fit().drawsPerChain()).isEqualTo(20);
    }
    assertThat(outputs(scratch)).isEqualTo(before);
    folder.withRegistry(release(state -> state)).resume(30).close();
  }

  @Test
  void reuseTakesUpTheSameRunAndNoOther() throws IOException {
    Path path = scratch.resolve("broken");
    ResultsFolder folder = ResultsFolder.at(path).withReuse(true);
    assertThatThrownBy(() -> folder.withMonitor(new Stop("sampling", 5)).fit(PLAIN, FACTOR, SHORT))
        .isInstanceOf(CancellationException.class);
    assertThatThrownBy(() -> folder.fit(PLAIN, FACTOR, SHORT.withSeed(2)))
        .hasMessageContaining("unfinished fit");
    // These monitors would cancel a run that began again.
    folder.withMonitor(new Stop("warm-up", 1)).fit(PLAIN, FACTOR, SHORT.withThreads(1)).close();
    folder.withMonitor(new Stop("sampling", 1)).fit(PLAIN, FACTOR, SHORT).close();
    assertThat(outputs(path))
        .isEqualTo(outputs(Samples.fit(scratch.resolve("unbroken"), FACTOR, SHORT)));
    Reading other = Samples.reading(List.of("a", "b", "c", "d", "z"), List.of("1", "2", "3"));
    assertThatThrownBy(() -> folder.fit(other, FACTOR, SHORT))
        .hasMessageContaining("already holds");
    assertThatThrownBy(() -> folder.fit(PLAIN, FACTOR.withPrior("alpha.sd", 2), SHORT))
        .hasMessageContaining("already holds");
  }

  @Test
  void twoRunsCannotShareAFolder() {
    ResultsFolder folder = ResultsFolder.at(scratch);
    try (Results first = folder.fit(PLAIN, FACTOR, SHORT)) {
      Reading reading = first.reading();
      assertThatThrownBy(() -> folder.withOverwrite(true).fit(reading, FACTOR, SHORT))
          .hasMessageContaining("in use by another run");
      assertThatThrownBy(() -> folder.resume(30)).hasMessageContaining("in use by another run");
      folder.open().close();
    }
    folder.resume(30).close();
  }

  /** A release whose sampler is hmc, on a state that it first changes. */
  private static Registry release(UnaryOperator<double[]> change) {
    Sampler hmc = Registry.load().get(Sampler.class, "hmc");
    Sampler changing =
        new Sampler() {
          @Override
          public Tuning warmUp(Model model, WarmupPlan plan) {
            return hmc.warmUp(model, plan);
          }

          @Override
          public Chain chain(Model model, List<double[]> settings, double[] state) {
            return hmc.chain(model, settings, change.apply(state));
          }
        };
    return Registry.load().with(Sampler.class, "changing", changing);
  }

  /** Cancels after so many steps of a phase. */
  private static final class Stop implements Monitor {
    private final String phase;
    private final AtomicLong left;
    private volatile boolean counting;

    Stop(String phase, long steps) {
      this.phase = phase;
      this.left = new AtomicLong(steps);
    }

    @Override
    public void begin(String name, long steps) {
      counting = name.startsWith(phase);
    }

    @Override
    public void advance() {
      left.addAndGet(counting ? -1 : 0);
    }

    @Override
    public boolean isCancelled() {
      return left.get() <= 0;
    }
  }
}
