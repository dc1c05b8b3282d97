package org.gpnet.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.function.IntBinaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Forecasts straight from data, and the backtests that choose their model. */
class ForecastCommandTest {
  private static final int NODES = 7;
  private static final int PAIRS = NODES * (NODES - 1) / 2;

  @TempDir Path scratch;

  /** The counts are given by slice and by the number of the pair. */
  private Path data(int slices, IntBinaryOperator count) throws IOException {
    StringBuilder text = new StringBuilder("time,source,target,count\n");
    for (int slice = 0; slice < slices; slice++) {
      for (int source = 0, pair = 0; source < NODES; source++) {
        for (int target = source + 1; target < NODES; target++) {
          text.append(
              "%s,n%s,n%s,%s\n"
                  .formatted(slice + 1, source, target, count.applyAsInt(slice, pair++)));
        }
      }
    }
    return Files.writeString(scratch.resolve("data.csv"), text);
  }

  /** Every third pair is busy and the others are quiet, which no effects of nodes can say. */
  private Path lastingPairs() throws IOException {
    Random random = new Random(1);
    return data(9, (slice, pair) -> pair % 3 == 0 ? 180 + random.nextInt(60) : random.nextInt(4));
  }

  @Test
  void theWinnerOfTheBacktestIsFittedAndForecast() throws IOException {
    Path out = scratch.resolve("next");
    Run run = Run.gpnet("forecast", lastingPairs(), "--horizon=2", "--out", out, "--draws=100");
    assertThat(run.exitCode()).as(run.err()).isZero();
    assertThat(run.out())
        .containsPattern("factor\\+memory\\S* gp\\S* forecast best")
        .contains("less error than the naive guess");
    assertThat(Files.readAllLines(out.resolve("forecast.csv"))).hasSize(1 + 2 * PAIRS);
    assertThat(Files.readString(out.resolve("backtest.csv")))
        .contains("\nfactor+memory,gp,126,", "\nnaive,naive,126,");
    assertThat(Files.readString(out.resolve("report.html"))).contains("forecast best", "Backtest");
    assertThat(Files.readString(out.resolve("summary.csv"))).contains("memory[0.9]");

    assertThat(Run.gpnet("forecast", out, "--min-mean=50", "--save=count", "--paths=50").exitCode())
        .isZero();
    List<String> busy = Files.readAllLines(out.resolve("forecast.csv"));
    assertThat(busy).hasSize(1 + PAIRS / 3);
    assertThat(
            new String(
                Files.readAllBytes(out.resolve("forecast-count.npy")),
                10,
                110,
                StandardCharsets.US_ASCII))
        .contains("(1, 50, 7)");
    assertThat(Run.gpnet("forecast", out, "--dynamics=factor").err())
        .contains("--dynamics applies to data");
    assertThat(Run.gpnet("forecast", lastingPairs(), "--out", out).err()).contains("already holds");
  }

  @Test
  void itSaysSoWhenTheNaiveGuessWasBetter() throws IOException {
    Path constant = data(5, (slice, pair) -> pair % 3 == 0 ? 200 : 1);
    Run run =
        Run.gpnet(
            "forecast",
            constant,
            "--dynamics=factor",
            "--family=gp",
            "--draws=50",
            "--out",
            scratch.resolve("next"));
    assertThat(run.out()).contains("The naive guess was better");
  }

  @Test
  void tooFewSlicesAreRefusedBeforeAnythingIsWritten() throws IOException {
    Run run =
        Run.gpnet("forecast", data(2, (slice, pair) -> pair), "--out", scratch.resolve("next"));
    assertThat(run.exitCode()).isEqualTo(2);
    assertThat(run.err()).contains("a backtest needs 3 slices");
    assertThat(scratch.resolve("next")).doesNotExist();
  }

  @Test
  void validateSaysWhatToTryWhenAModelLoses() throws IOException {
    Run run =
        Run.gpnet(
            "validate",
            lastingPairs(),
            "--origins=2",
            "--family=gp",
            "--draws=50",
            "--out",
            scratch.resolve("scores"));
    assertThat(run.out())
        .contains(
            "factor gp predicts worse than the naive guess",
            "--dynamics factor+memory",
            "in 2 forecasts");
  }

  /**
   * The node n0 is silent in slice 5. If it were taken as present there, the fit would have seen
   * its counts in slice 6.
   */
  @Test
  void presenceByActivityDoesNotSeeTheHiddenCells() throws IOException {
    Path data =
        data(6, (slice, pair) -> slice == 4 && pair < NODES - 1 ? 0 : 5 + (slice + pair) % 7);
    Path out = scratch.resolve("scores");
    Run run =
        Run.gpnet(
            "validate",
            data,
            "--last-slices=1",
            "--presence=activity",
            "--family=poisson",
            "--draws=50",
            "--out",
            out);
    assertThat(run.err()).contains("gave probability zero to 6 of the 21 hidden counts");
  }
}
