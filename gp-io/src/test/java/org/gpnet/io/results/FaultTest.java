package org.gpnet.io.results;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.gpnet.io.results.Samples.FACTOR;
import static org.gpnet.io.results.Samples.LATENT;
import static org.gpnet.io.results.Samples.PLAIN;
import static org.gpnet.io.results.Samples.outputs;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.function.Function;
import org.gpnet.fit.FitOptions;
import org.gpnet.io.results.FailingDisk.Fault;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Each test lets a run fail at its first change to the disk, at its second, and so to the last. */
class FaultTest {
  /** The sweeps run hundreds of fits, and care nothing for how well they mix. */
  private static final FitOptions QUICK = Samples.SHORT.withSampler("gibbs").withWarmup(0);

  @TempDir Path scratch;

  @ParameterizedTest
  @EnumSource
  void aFirstFitIsResumedToTheSameFiles(Fault fault) throws IOException {
    Path unbroken = Samples.fit(scratch.resolve("unbroken"), FACTOR, QUICK);
    Path empty = Files.createDirectory(scratch.resolve("empty"));
    failAtEveryStep(fault, empty, unbroken, folder -> folder.fit(PLAIN, FACTOR, QUICK));
  }

  @ParameterizedTest
  @EnumSource
  void aReplacementLeavesTheOldFitOrTheNew(Fault fault) throws IOException {
    Path old = Samples.fit(scratch.resolve("old"), LATENT, QUICK.withChains(3));
    Path unbroken = Samples.fit(scratch.resolve("unbroken"), FACTOR, QUICK);
    failAtEveryStep(
        fault, old, unbroken, folder -> folder.withOverwrite(true).fit(PLAIN, FACTOR, QUICK));
  }

  @ParameterizedTest
  @EnumSource
  void addingDrawsLeavesTheOldFitOrTheNew(Fault fault) throws IOException {
    Path old = Samples.fit(scratch.resolve("old"), LATENT, QUICK);
    Path unbroken = Samples.fit(scratch.resolve("unbroken"), LATENT, QUICK.withDraws(33));
    failAtEveryStep(fault, old, unbroken, folder -> folder.resume(33));
  }

  @Test
  void aFullDiskIsNamedWithTheWayOn() {
    Path folder = scratch.resolve("fit");
    ResultsFolder full = ResultsFolder.at(folder).withDisk(new FailingDisk(Fault.FULL, 6));
    assertThatThrownBy(() -> full.fit(PLAIN, FACTOR, QUICK))
        .isInstanceOf(UncheckedIOException.class)
        .hasMessageContainingAll("cannot write " + folder, "No space left", "gpnet resume");
  }

  @Test
  void aFailedExportLeavesTheEarlierOne() throws IOException {
    Path target = scratch.resolve("stan");
    try (Results results = ResultsFolder.at(scratch.resolve("fit")).fit(PLAIN, FACTOR, QUICK)) {
      Files.createDirectory(target);
      Files.writeString(target.resolve("chain-1.csv"), "old");
      Disk full = new FailingDisk(Fault.FULL, 4);
      assertThatThrownBy(() -> new CmdStanExport(results.fit(), 1).write(full, target, true))
          .hasMessageContaining("No space left");
    }
    assertThat(Names.in(target)).containsExactly("chain-1.csv");
    assertThat(target.resolve("chain-1.csv")).hasContent("old");
  }

  private void failAtEveryStep(
      Fault fault, Path start, Path unbroken, Function<ResultsFolder, Results> run)
      throws IOException {
    Map<String, String> before = outputs(start);
    Map<String, String> after = outputs(unbroken);
    int resumed = 0;
    for (int changes = 0; ; changes++) {
      Path path = Samples.copy(start, scratch.resolve("step-" + changes));
      ResultsFolder folder = ResultsFolder.at(path);
      if (succeeds(run, folder.withDisk(new FailingDisk(fault, changes)))) {
        assertThat(outputs(path)).isEqualTo(after);
        break;
      }
      Staging staging = new Staging(new Disk(), path);
      boolean begun = staging.hasPlan() || staging.hasEnded() || outputs(path).equals(after);
      if (Files.exists(path.resolve(Names.RUN))) {
        assertThat(outputs(path)).as("step %d", changes).isIn(before, after);
      }
      if (!before.isEmpty()) {
        Path reader = Samples.copy(path, scratch.resolve("reader-" + changes));
        assertOpensAsItsFilesSay(reader);
        assertThat(outputs(reader)).as("step %d", changes).isIn(before, after);
      }
      (begun ? folder.resume() : run.apply(folder)).close();
      resumed += begun ? 1 : 0;
      assertThat(outputs(path)).as("step %d", changes).isEqualTo(after);
      assertThat(Names.in(path)).containsExactlyInAnyOrderElementsOf(Names.in(unbroken));
      assertThat(Names.in(path.resolve(Names.STATE)))
          .containsExactlyInAnyOrderElementsOf(Names.in(unbroken.resolve(Names.STATE)));
      assertOpensAsItsFilesSay(path);
    }
    assertThat(resumed).isGreaterThan(8);
  }

  private static boolean succeeds(Function<ResultsFolder, Results> run, ResultsFolder folder) {
    try {
      run.apply(folder).close();
      return true;
    } catch (UncheckedIOException expected) {
      return false;
    }
  }

  private static void assertOpensAsItsFilesSay(Path folder) throws IOException {
    try (Results results = ResultsFolder.at(folder).open()) {
      ByteArrayOutputStream draws = new ByteArrayOutputStream();
      Tables.writeDraws(results.fit(), draws);
      assertThat(folder.resolve(Names.DRAWS)).hasBinaryContent(draws.toByteArray());
    }
  }
}
