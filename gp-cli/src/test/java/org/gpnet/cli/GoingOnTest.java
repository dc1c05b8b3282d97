package org.gpnet.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A comparison or validation that broke off goes on, and ends as an unbroken one. */
class GoingOnTest {
  private static final FileTime LONG_AGO = FileTime.fromMillis(0);

  @TempDir Path scratch;
  private Path data;
  private Path out;

  @BeforeEach
  void simulate() {
    data = scratch.resolve("data.csv");
    out = scratch.resolve("broken");
    Run.gpnet("simulate", "--nodes=6", "--slices=4", "--set=f[1]=3", "--out", data);
  }

  private Run run(String command, Path folder, String... more) {
    List<Object> words = new ArrayList<>(List.of(command, data, "--out", folder));
    words.addAll(List.of("--dynamics=factor", "--family=gp,poisson", "--draws=40", "--chains=2"));
    words.addAll(List.of(more));
    return Run.gpnet(words.toArray());
  }

  /** Runs a command that fails when it comes to write this file. */
  private void breakOff(String command, String file, String... more) throws IOException {
    Path obstacle = Files.createDirectories(out.resolve(file + ".partial/obstacle"));
    assertThat(run(command, out, more).exitCode()).isNotZero();
    Files.delete(obstacle);
    Files.delete(obstacle.getParent());
  }

  @Test
  void aComparisonKeepsTheFitsThatItHas() throws IOException {
    breakOff("compare", "factor-poisson/unfinished/draws.csv");
    Path first = Files.setLastModifiedTime(out.resolve("factor-gp/run.json"), LONG_AGO);
    assertThat(run("compare", out, "--seed=2").err()).contains("already holds results");
    assertThat(run("compare", out).err()).contains("Going on");
    assertThat(Files.getLastModifiedTime(first)).isEqualTo(LONG_AGO);
    run("compare", scratch.resolve("whole"));
    assertThat(out.resolve("comparison.csv"))
        .hasSameBinaryContentAs(scratch.resolve("whole/comparison.csv"));

    breakOff("compare", "comparison.csv", "--overwrite");
    assertThat(Files.getLastModifiedTime(first)).isNotEqualTo(LONG_AGO);
    Files.setLastModifiedTime(first, LONG_AGO);
    assertThat(run("compare", out, "--overwrite").exitCode()).isZero();
    assertThat(Files.getLastModifiedTime(first)).isEqualTo(LONG_AGO);
  }

  @Test
  void aValidationKeepsItsRefitsUntilItHasEnded() throws IOException {
    Path kept = out.resolve(".unfinished-validate");
    breakOff("validate", ".unfinished-validate/fit-3/unfinished/draws.csv");
    Path first = Files.setLastModifiedTime(kept.resolve("fit-1/run.json"), LONG_AGO);
    breakOff("validate", "scores.csv");
    assertThat(Files.getLastModifiedTime(first)).isEqualTo(LONG_AGO);
    assertThat(run("validate", out).exitCode()).isZero();
    assertThat(kept).doesNotExist();
    run("validate", scratch.resolve("whole"));
    assertThat(out.resolve("scores.csv"))
        .hasSameBinaryContentAs(scratch.resolve("whole/scores.csv"));
  }

  @Test
  void resumeRestoresDeletedFilesAndKeepsEditedOnes() throws IOException {
    Run.gpnet("fit", data, "--out", out, "--draws=40");
    String summary = Files.readString(out.resolve("summary.csv"));
    String network = Files.readString(out.resolve("network.csv"));
    Files.delete(out.resolve("summary.csv"));
    Files.delete(out.resolve("network.csv"));
    Files.writeString(out.resolve("draws.csv"), "edited");
    assertThat(Run.gpnet("resume", out).exitCode()).isZero();
    assertThat(out.resolve("summary.csv")).hasContent(summary);
    assertThat(out.resolve("network.csv")).hasContent(network);
    assertThat(out.resolve("draws.csv")).hasContent("edited");
    assertThat(out.resolve("unfinished")).doesNotExist();
  }
}
