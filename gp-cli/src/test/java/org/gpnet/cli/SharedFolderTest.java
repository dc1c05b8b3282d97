package org.gpnet.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Arrays;
import org.gpnet.io.results.AnswerFolder;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Every command that writes into a folder locks it. */
class SharedFolderTest {
  @TempDir static Path scratch;

  @BeforeAll
  static void fit() {
    run("simulate --nodes=6 --slices=4 --set=f[1]=3 --out @data.csv");
    assertThat(run("fit @data.csv --draws=30 --out @fit").exitCode()).isZero();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "report @fit",
        "resume @fit",
        "forecast @fit",
        "forecast @fit --out @other",
        "fit @data.csv --overwrite --out @fit",
        "export @fit --out @other",
        "explore @data.csv --out @other",
        "compare @data.csv --out @other",
        "validate @data.csv --out @other",
        "theory --out @other"
      })
  void aFolderInUseIsRefused(String words) {
    AnswerFolder.Lock fit = AnswerFolder.at(scratch.resolve("fit")).lock();
    AnswerFolder.Lock other = AnswerFolder.at(scratch.resolve("other")).lock();
    try (fit;
        other) {
      Run run = run(words);
      assertThat(run.err()).contains("in use by another run");
      assertThat(run.exitCode()).isEqualTo(2);
    }
  }

  @Test
  void aRefusedAnalysisLeavesNoFolder() {
    assertThat(run("explore @absent.csv --out @never/made").exitCode()).isEqualTo(2);
    assertThat(scratch.resolve("never")).doesNotExist();
  }

  @Test
  void everyCommandTakesThreads() {
    Main.allCommands()
        .getSubcommands()
        .forEach(
            (name, command) ->
                assertThat(command.getCommandSpec().findOption("--threads")).as(name).isNotNull());
    assertThat(run("report @fit --threads 1").exitCode()).isZero();
    assertThat(run("list --threads 0").err()).contains("threads must be");
  }

  /** A word that starts with @ is a file of the scratch folder. */
  private static Run run(String line) {
    return Run.gpnet(
        Arrays.stream(line.split(" ", -1))
            .map(word -> word.startsWith("@") ? scratch.resolve(word.substring(1)) : word)
            .toArray());
  }
}
