package org.gpnet.io.results;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.gpnet.io.results.Samples.FACTOR;
import static org.gpnet.io.results.Samples.PLAIN;
import static org.gpnet.io.results.Samples.SHORT;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.gpnet.analysis.AnalysisOptions;
import org.gpnet.network.BadInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** One writer at a time, also where the file system has no locks. */
class LockTest {
  /** No system gives a process so high a number. */
  private static final long DEAD = Integer.MAX_VALUE;

  private static final Disk WITHOUT_LOCKS =
      new Disk() {
        @Override
        boolean tryLock(FileChannel channel) throws IOException {
          throw new IOException("No locks available");
        }
      };

  @TempDir Path folder;

  @Test
  void aFitThatIsOpenForWritingCannotBeReplaced() {
    ResultsFolder results = ResultsFolder.at(Samples.fit(folder, FACTOR, SHORT));
    try (Results open = results.openLocked()) {
      assertThatThrownBy(() -> results.withOverwrite(true).fit(PLAIN, FACTOR, SHORT))
          .hasMessageContaining("in use by another run");
      assertThatThrownBy(results::openLocked).hasMessageContaining("in use by another run");
      assertThatThrownBy(AnswerFolder.at(folder)::lock).hasMessageContaining("in use");
      AnswerFolder.at(folder).forecast(open.fit(), 1, AnalysisOptions.defaults());
    }
    assertThat(folder.resolve("forecast.csv")).exists();
    results.openLocked().close();
  }

  @Test
  void twoForecastsOfOneProcessLeaveTheFilesOfOneOfThem() throws IOException {
    try (Results open = ResultsFolder.at(Samples.fit(folder, FACTOR, SHORT)).open()) {
      AnswerFolder answers = AnswerFolder.at(folder);
      CompletableFuture<?> other =
          CompletableFuture.runAsync(
              () -> answers.forecast(open.fit(), 30, AnalysisOptions.defaults()));
      answers.forecast(open.fit(), 20, AnalysisOptions.defaults());
      other.join();
    }
    List<String> slices = slices("forecast.csv");
    assertThat(slices.size()).isIn(20, 30);
    assertThat(slices("forecast-strengths.csv")).isEqualTo(slices);
    assertThat(Samples.csv(folder.resolve("forecast.csv"))).hasSize(1 + 10 * slices.size());
  }

  private List<String> slices(String table) throws IOException {
    return Samples.csv(folder.resolve(table)).stream()
        .skip(1)
        .map(row -> row.get(0))
        .distinct()
        .toList();
  }

  @Test
  void aLockUnderWhichNothingWasWrittenLeavesNothing() {
    AnswerFolder.at(folder.resolve("new/inner")).lock().close();
    AnswerFolder.at(folder).lock().close();
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void withoutLocksARunHoldsAClaimUntilItEnds() throws IOException {
    Path own = folder.resolve(Claim.name(ProcessHandle.current().pid(), Claim.machine()));
    Results results = ResultsFolder.at(folder).withDisk(WITHOUT_LOCKS).fit(PLAIN, FACTOR, SHORT);
    try (results) {
      assertThat(own).exists();
    }
    assertThat(own).doesNotExist();
    assertThat(folder.resolve(Names.SUMMARY)).exists();
  }

  @Test
  void theClaimOfALivingProcessOrOfAnotherMachineIsRespected() throws IOException {
    long parent = ProcessHandle.current().parent().orElseThrow().pid();
    for (String name : List.of(Claim.name(parent, Claim.machine()), Claim.name(DEAD, "node17"))) {
      Path claim = Files.createFile(folder.resolve(name));
      for (Disk disk : List.of(WITHOUT_LOCKS, new Disk())) {
        assertThatThrownBy(() -> FolderLock.acquire(folder, disk))
            .isInstanceOf(BadInputException.class)
            .hasMessageContainingAll("in use by another run", "delete " + claim);
        assertThat(Names.in(folder)).containsExactlyInAnyOrder(name, Names.LOCK);
      }
      Files.delete(claim);
    }
  }

  @Test
  void theClaimOfADeadProcessIsRemoved() throws IOException {
    Files.createFile(folder.resolve(Claim.name(DEAD, Claim.machine())));
    FolderLock.acquire(folder, WITHOUT_LOCKS).close();
    assertThat(Names.in(folder)).containsExactly(Names.LOCK);
  }
}
