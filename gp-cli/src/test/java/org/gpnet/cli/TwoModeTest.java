package org.gpnet.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Two-mode networks, from a user's file to the results. */
class TwoModeTest {
  private static final Path FILES = Path.of("src/test/resources/org/gpnet/cli/two-mode");

  @SuppressWarnings("NullAway.Init")
  @TempDir
  Path folder;

  /**
   * glmmtmb.R made the data and the estimates. Monte Carlo errors are about 0.03 standard errors,
   * and each bound is five of them from the value, so a false alarm has a rate under 1e-4. The
   * walk's prior draws the levels together, and rho's estimate is biased low by the 23 effects.
   */
  @Test
  void factorAgreesWithGlmmTmb() throws IOException {
    run(
        "fit",
        FILES.resolve("ratings.csv"),
        "--source",
        "user",
        "--target",
        "item",
        "--two-mode",
        "--out",
        folder.resolve("fit"),
        "--draws",
        500);
    List<List<String>> draws = rows(folder.resolve("fit/draws.csv"));
    List<List<String>> reference = rows(FILES.resolve("glmmtmb.csv"));
    assertThat(reference).hasSize(24);
    for (List<String> row : reference.subList(1, reference.size())) {
      double[] values = column(draws, row.get(0));
      double[] first = row.get(1).isEmpty() ? new double[values.length] : column(draws, row.get(1));
      Arrays.setAll(values, draw -> values[draw] - first[draw]);
      double mean = Arrays.stream(values).average().orElseThrow();
      double sd =
          Math.sqrt(
              Arrays.stream(values)
                  .map(value -> (value - mean) * (value - mean))
                  .average()
                  .orElseThrow());
      double error = Double.parseDouble(row.get(3));
      double bound = row.get(0).equals("rho") ? 0.95 : row.get(0).startsWith("f[") ? 0.6 : 0.2;
      assertThat((mean - Double.parseDouble(row.get(2))) / error)
          .as(row.get(0))
          .isCloseTo(0, within(bound));
      assertThat(sd / error).as(row.get(0)).isBetween(0.85, 1.2);
    }
  }

  /** The counts equal their means, and the margin is over five posterior standard deviations. */
  @Test
  void eachKindHasItsOwnCovariates() throws IOException {
    StringBuilder counts = new StringBuilder("time,source,target,count\n");
    StringBuilder both = new StringBuilder("node,size,height,tongue\n");
    for (int i = 0; i < 8; i++) {
      both.append(
          "p" + i + "," + i % 2 + "," + i / 4 + ",\nb" + i + "," + i % 2 + ",," + i / 4 + "\n");
      for (int j = 0; j < 8; j++) {
        int height = i / 4;
        int tongue = j / 4;
        long count = Math.round(Math.exp(6 + 0.5 * (i % 2) - 0.5 * (j % 2) + height - tongue));
        counts.append("1,p" + i + ",b" + j + "," + count + "\n");
      }
    }
    run(
        "fit",
        Files.writeString(folder.resolve("visits.csv"), counts),
        "--two-mode",
        "--covariates",
        Files.writeString(folder.resolve("traits.csv"), both),
        "--dynamics",
        "intercept",
        "--family",
        "poisson",
        "--prior",
        "alpha.sd=0.01",
        "--draws",
        100,
        "--chains",
        1,
        "--out",
        folder.resolve("fit"));
    List<List<String>> draws = rows(folder.resolve("fit/draws.csv"));
    List<String> names = List.of("size:sender", "size:receiver", "height", "tongue");
    double[] means =
        names.stream()
            .mapToDouble(
                name -> Arrays.stream(column(draws, "beta[" + name + "]")).average().orElseThrow())
            .toArray();
    assertThat(means).containsExactly(new double[] {0.5, -0.5, 1, -1}, within(0.1));
  }

  @Test
  void aSimulatedNetworkKeepsItsKindsThroughAFolder() throws IOException {
    Path data = folder.resolve("data.csv");
    Path fit = folder.resolve("fit");
    run("simulate", "--nodes", 5, "--targets", 2, "--slices", 3, "--set", "f[1]=3", "--out", data);
    run("fit", data, "--draws", 20, "--chains", 1, "--out", fit);
    run("resume", fit, "--draws", 30);
    run("forecast", fit, "--paths", 20);
    List<List<String>> forecast = rows(fit.resolve("forecast.csv"));
    assertThat(forecast.stream().skip(1).map(row -> row.get(1) + " " + row.get(2)))
        .containsExactlyInAnyOrder(
            "n01 n04", "n01 n05", "n02 n04", "n02 n05", "n03 n04", "n03 n05");
  }

  private static void run(Object... words) {
    Run run = Run.gpnet(words);
    assertThat(run.exitCode()).as(run.err()).isZero();
  }

  private static List<List<String>> rows(Path file) throws IOException {
    try (Stream<String> lines = Files.lines(file)) {
      return lines.map(line -> List.of(line.split(",", -1))).toList();
    }
  }

  private static double[] column(List<List<String>> rows, String name) {
    assertThat(rows.get(0)).contains(name);
    int column = rows.get(0).indexOf(name);
    return rows.stream().skip(1).mapToDouble(row -> Double.parseDouble(row.get(column))).toArray();
  }
}
