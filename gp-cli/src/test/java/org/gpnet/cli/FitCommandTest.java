package org.gpnet.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.gpnet.cli.options.FolderName;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FitCommandTest {
  @TempDir Path scratch;
  private Path data;
  private Path out;

  @BeforeEach
  void simulate() {
    data = scratch.resolve("data.csv");
    out = scratch.resolve("deep/fit");
    Run run = Run.gpnet("simulate", "--nodes=8", "--slices=4", "--set=f[1]=3", "--out", data);
    assertThat(run.exitCode()).isZero();
  }

  @Test
  void aFitEndsWithATableAndAVerdict() throws IOException {
    Run run = fit("");
    assertThat(run.exitCode()).isZero();
    assertThat(run.out())
        .contains("factor gp: 4 chains", "R-hat", "lowest of 8", "have converged", "overdispersed")
        .contains(out.resolve("summary.csv").toString());
    assertThat(run.err()).contains("8 nodes").doesNotContain("\r");
    assertThat(Files.readString(out.resolve("run.json")))
        .contains(
            "\"format_version\" : 1", "\"seed\" : 1", "\"gpnet\", \"fit\"", "\"warnings\" : [");
  }

  @Test
  void theSeedDecidesTheDrawsAndTheThreadsDoNot() throws IOException {
    fit("--draws=30 --threads=1");
    String first = Files.readString(out.resolve("draws.csv"));
    assertThat(fit("--draws=30 --threads=3 --overwrite").exitCode()).isZero();
    assertThat(Files.readString(out.resolve("draws.csv"))).isEqualTo(first);
    fit("--draws=30 --seed=2 --overwrite");
    assertThat(Files.readString(out.resolve("draws.csv"))).isNotEqualTo(first);
  }

  @ParameterizedTest
  @CsvSource({"1, 1", "1, 4", "2, 4", "3, 4", "5, 4", "20, 4"})
  void veryFewDrawsGiveWholeResultsAndOneWarning(int draws, int chains) throws IOException {
    for (String dynamics : List.of("factor", "latent-space --searches=1")) {
      Run run =
          fit(
              "--overwrite --warmup=20 --draws="
                  + draws
                  + " --chains="
                  + chains
                  + " --dynamics="
                  + dynamics);
      assertThat(run.exitCode()).as(run.err()).isZero();
      assertThat(run.out() + run.err()).containsOnlyOnce("NOT converged");
      assertThat(Files.readAllLines(out.resolve("draws.csv"))).hasSize(1 + chains * draws);
      assertThat(Files.readString(out.resolve("run.json")))
          .contains("\"warnings\" : [ \"The chains have NOT");
      for (String line : Files.readAllLines(out.resolve("summary.csv")).stream().skip(1).toList()) {
        String[] cells = line.split(",", 11);
        assertThat(Double.parseDouble(cells[1])).isFinite();
        assertThat(List.of(cells[7], cells[8]))
            .allMatch(ess -> ess.equals("NaN") || Double.parseDouble(ess) > 0);
        assertThat(cells[7].equals("NaN") && cells[10].isEmpty())
            .as("no reason in " + line)
            .isFalse();
      }
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--dynamics=fancy | unknown dynamics 'fancy'; choose from factor",
        "--family=normal | unknown family 'normal'",
        "--distance=far | unknown distance 'far'",
        "--sampler=nuts | choose from hmc, gibbs, gibbs-undamped",
        "--chains=0 | chains must be between 1",
        "--draws=many | --draws",
        "--threads=0 | threads must be between 1",
        "--prior=alpha.sd | NAME=VALUE",
        "--prior=alpha.sd=1,5 | NAME=VALUE",
        "--prior=alpha.sd=-1 | above zero",
        "--prior=alfa.sd=1 | it has alpha.sd",
        "--dynamics=autoregressive --lags=4 | 4 lags need at least 5 slices",
        "--dynamics=latent-space --dimensions=8 | 8 nodes span at most 7"
      })
  void aBadOptionGetsOneLineAndLeavesNoFolder(String options, String message) {
    assertRefused(fit(options), message);
    assertThat(out.getParent()).doesNotExist();
  }

  @ParameterizedTest
  @CsvSource({"-3, line 3", "2.5, line 3", "0, nothing to fit"})
  void badDataGetOneLineAndLeaveNoFolder(String count, String message) throws IOException {
    Files.writeString(data, "time,source,target,count\n1,a,b,0\n1,a,c," + count + "\n");
    assertRefused(fit(""), message);
    assertThat(out.getParent()).doesNotExist();
  }

  @Test
  void nothingIsReplacedUnasked() throws IOException {
    Files.createDirectories(out);
    Files.writeString(out.resolve("notes.txt"), "mine");
    Files.writeString(out.resolve("summary.csv"), "mine");
    assertRefused(fit("--draws=5"), "already holds summary.csv");
    assertThat(out.resolve("summary.csv")).hasContent("mine");
    assertThat(fit("--draws=5 --overwrite").exitCode()).isZero();
    assertRefused(fit("--draws=6"), "already holds results");
    assertRefused(fit("--overwrite --prior=x=1"), "no prior 'x'");
    assertRefused(
        Run.gpnet("fit", out.resolve("network.csv"), "--out", out, "--overwrite"),
        "would replace the input");
    assertRefused(Run.gpnet("fit", data, "--out", data.resolve("fit")), "is a file");
    assertThat(Files.readAllLines(out.resolve("draws.csv"))).hasSize(21);
    assertThat(out.resolve("notes.txt")).hasContent("mine");
  }

  @Test
  void fixedVariablesAndIdleSettingsAreToldOf() {
    Run run = fit("--family=poisson --draws=10 --dimensions=3");
    assertThat(run.out()).containsPattern("rho +1\\.00 +fixed");
    assertThat(run.err()).contains("--dimensions has no effect");
  }

  @Test
  void resumeAndExportNeedOnlyTheFolder() throws IOException {
    fit("--draws=10");
    Files.delete(data);
    assertThat(Run.gpnet("resume", out).out()).contains("of 10 draws");
    assertThat(Run.gpnet("resume", out, "--draws=15").out()).contains("of 15 draws");
    Path stan = scratch.resolve("stan");
    assertThat(Run.gpnet("export", out, "--format=cmdstan", "--out", stan).exitCode()).isZero();
    assertThat(Files.readAllLines(stan.resolve("chain-4.csv"))).contains("# num_samples = 15");
    assertRefused(Run.gpnet("export", out, "--format=coda"), "unknown format 'coda'");
    assertRefused(Run.gpnet("resume", scratch), "holds no fit");
    assertRefused(Run.gpnet("export", scratch.resolve("none")), "no such folder");
    assertThat(scratch.resolve(".lock")).doesNotExist();
  }

  @ParameterizedTest
  @CsvSource({
    "data/trips.csv, trips-fit",
    "trips.csv.gz, trips-fit",
    "v1.2, v1.2-fit",
    "JC-201901-trips.zip JC-201912-trips.zip, JC-2019-fit",
    "a.csv b.csv, network-fit",
    "-, network-fit"
  })
  void theDefaultFolderIsNamedAfterTheData(String files, String name) {
    List<Path> paths = List.of(files.split(" ", -1)).stream().map(Path::of).toList();
    assertThat(FolderName.after(paths, "fit")).isEqualTo(Path.of(name));
  }

  @ParameterizedTest
  @CsvSource({"fit, --prior", "simulate, --set", "resume, --draws", "export, --format"})
  void helpHasExamples(String command, String option) {
    assertThat(Run.gpnet(command, "--help").out())
        .contains(option, "Examples:", "gpnet " + command);
  }

  private Run fit(String options) {
    List<Object> words = new ArrayList<>(List.of("fit", data, "--out", out));
    words.addAll(options.isEmpty() ? List.of() : List.of(options.split(" ", -1)));
    return Run.gpnet(words.toArray());
  }

  private static void assertRefused(Run run, String message) {
    assertThat(run.exitCode()).as(run.err()).isEqualTo(2);
    assertThat(run.out()).isEmpty();
    assertThat(run.err().lines().filter(line -> !line.startsWith("Read ")))
        .singleElement()
        .asString()
        .startsWith("gpnet: ")
        .contains(message);
  }
}
