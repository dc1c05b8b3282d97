package org.gpnet.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FittedCommandTest {
  @TempDir static Path folder;
  private static Path fit;

  @BeforeAll
  static void fit() {
    Path data = folder.resolve("data.csv");
    fit = folder.resolve("fit");
    Run.gpnet("simulate", "--nodes", 6, "--slices", 4, "--seed", 1, "--out", data);
    Run.gpnet("fit", data, "--chains", 2, "--draws", 40, "--warmup", 40, "--out", fit);
  }

  @Test
  void theValuesDoNotDependOnTheThreads() throws IOException {
    Path other = folder.resolve("other");
    Run run = Run.gpnet("fitted", fit, "--save", "count,log-lik", "--threads", 1);
    Run.gpnet("fitted", fit, "--save", "count", "--threads", 3, "--out", other);

    assertThat(run.out()).contains("of the 60 counts", "by 80 draws", "The 60 rows");
    assertThat(fit.resolve("fitted-log-lik.npy")).hasSize(128 + 4 * 80 * 60);
    for (String name : List.of("fitted.csv", "fitted-count.npy")) {
      assertThat(other.resolve(name)).hasSameBinaryContentAs(fit.resolve(name));
    }
    Run again = Run.gpnet("fitted", fit, "--out", other);
    assertThat(again.exitCode()).isEqualTo(2);
    assertThat(again.err()).contains("already holds fitted.csv");
  }

  @Test
  void anUnknownQuantityIsRefused() {
    Run run = Run.gpnet("fitted", fit, "--save", "yrep");
    assertThat(run.exitCode()).isEqualTo(2);
    assertThat(run.err()).contains("'yrep'", "mean, count, log-lik");
  }
}
