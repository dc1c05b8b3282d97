package org.gpnet.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Folders that the first release wrote, with 2 chains of 20 draws, and a jar compiled against it.
 * The jar holds that release's worked extensions and {@code Namesakes.java}. Never make them anew.
 */
class FirstReleaseTest {
  @TempDir Path scratch;
  private Path jar;

  @BeforeEach
  void copyTheJar() throws IOException, URISyntaxException {
    jar = copy("old.jar");
  }

  private Path copy(String name) throws IOException, URISyntaxException {
    Path from = Path.of(FirstReleaseTest.class.getResource("first-release/" + name).toURI());
    Path to = scratch.resolve(name);
    try (Stream<Path> files = Files.walk(from)) {
      for (Path file : files.toList()) {
        Files.copy(file, to.resolve(from.relativize(file).toString()));
      }
    }
    return to;
  }

  private static Run succeeding(Object... arguments) {
    Run run = Run.gpnet(arguments);
    assertThat(run.exitCode()).as(run.out() + run.err()).isZero();
    return run;
  }

  /** Without the column .draw, which counts through the chains. */
  private static List<String> draws(Path folder) throws IOException {
    return Files.readAllLines(folder.resolve("draws.csv")).stream()
        .map(line -> line.replaceFirst("^([^,]*,[^,]*),[^,]*", "$1"))
        .toList();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"factor", "autoregressive", "latent-space", "gibbs", "extensions", "namesakes"})
  void aFolderOpensAndTakesMoreDraws(String name) throws IOException, URISyntaxException {
    Path folder = copy(name);
    List<String> before = draws(folder);
    succeeding("--plugin", jar, "report", folder);
    assertThat(folder.resolve("report.html")).isNotEmptyFile();

    succeeding("--plugin", jar, "resume", folder, "--draws=30");
    assertThat(draws(folder)).hasSize(1 + 2 * 30).containsSubsequence(before);
  }

  @Test
  void anInterruptedRunIsFinished() throws IOException, URISyntaxException {
    Path folder = copy("interrupted");
    assertThat(Run.gpnet("report", folder).err()).contains("unfinished fit");
    succeeding("resume", folder);
    assertThat(draws(folder)).hasSize(1 + 2 * 30);
    assertThat(folder.resolve("unfinished")).doesNotExist();
  }

  @Test
  void builtInPartsNeverStandInForTheNamesakesOfAFolder() throws IOException, URISyntaxException {
    Path folder = copy("namesakes");
    for (Run run :
        List.of(Run.gpnet("report", folder), Run.gpnet("resume", folder, "--draws=30"))) {
      assertThat(run.err()).hasLineCount(1).contains("--plugin old.jar");
      assertThat(run.exitCode()).isEqualTo(2);
    }
    assertThat(draws(folder)).hasSize(1 + 2 * 20);
  }

  @ParameterizedTest
  @ValueSource(strings = {"pairs", "activity", "memory"})
  void aPluginKeepsANameThatBecameBuiltIn(String name) throws IOException, URISyntaxException {
    Path out = scratch.resolve("new");
    succeeding(
        "--plugin",
        jar,
        "fit",
        copy("factor").resolve("network.csv"),
        "--dynamics=" + name + "+factor",
        "--family=gp-power",
        "--chains=1",
        "--draws=10",
        "--out",
        out);
    assertThat(Files.readString(out.resolve("summary.csv")))
        .contains("own_" + name)
        .doesNotContain("sigma2_pair", "sigma2_activity", "novelty", "kappa");
    assertThat(succeeding("--plugin", jar, "list").out())
        .contains(name + " (old.jar)", "gp-power (old.jar)");
  }

  /** Its seven random checks have a false-alarm rate of under 1e-4. */
  @Test
  void theCompiledExtensionsStillPassTheirChecks() {
    succeeding(
        "--plugin",
        jar,
        "verify",
        "--distance=gravity",
        "--dynamics=mean-reverting",
        "--family=zip",
        "--trials=50");
  }
}
