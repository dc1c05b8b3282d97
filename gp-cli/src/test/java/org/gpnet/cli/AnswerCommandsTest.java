package org.gpnet.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AnswerCommandsTest {
  private static final String SHORT = " --chains 2 --draws 40 --warmup 50";

  @TempDir Path folder;

  @BeforeEach
  void simulate() {
    succeed("simulate --nodes 6 --slices 7 --seed 1 --out @data.csv");
  }

  /** A word that starts with @ is a file in the test's folder. */
  private Run gpnet(String line) {
    return Run.gpnet(
        Pattern.compile(" ")
            .splitAsStream(line)
            .map(word -> word.startsWith("@") ? folder.resolve(word.substring(1)) : word)
            .toArray());
  }

  private Run succeed(String line) {
    Run run = gpnet(line);
    assertThat(run.exitCode()).as(run.err()).isZero();
    return run;
  }

  private void refuse(String line, String words) {
    Run run = gpnet(line);
    assertThat(run.err()).contains(words).doesNotContain("\tat ");
    assertThat(run.exitCode()).isEqualTo(2);
  }

  private List<String> lines(String file) throws IOException {
    return Files.readAllLines(folder.resolve(file));
  }

  private String page(String place) throws IOException {
    String page = Files.readString(folder.resolve(place).resolve("report.html"));
    return page.substring(0, page.indexOf("</main>"));
  }

  @Test
  void compareTriesLagsOnlyWhereTheyMatterAndLeavesOutWhatCannotBeFitted() throws IOException {
    Run run =
        succeed(
            "compare @data.csv --dynamics factor,autoregressive --try-lags 1,3,9 --prior zeta.sd=2 --out @all"
                + SHORT);
    List<String> rows = lines("all/comparison.csv");

    assertThat(rows.get(0)).startsWith("dynamics,family,elpd_loo,se_loo,waic,dic,cells,");
    assertThat(rows.subList(1, rows.size()))
        .hasSize(6)
        .allMatch(row -> row.split(",", -1)[6].equals("60"));
    assertThat(run.err()).contains("autoregressive gp, 9 lags is left out");
    succeed("forecast @all/autoregressive-gp-3-lags --paths 50");
    refuse(
        "compare @data.csv --prior zeta.typo=2 --out @other", "no model has the prior 'zeta.typo'");
  }

  @Test
  void compareRefusesFoldersOfDifferentData() {
    succeed("fit @data.csv --out @one" + SHORT);
    succeed("fit @data.csv --top 5 --out @two" + SHORT);
    refuse("compare @one @two --out @both", "were fitted to different data");
    refuse("compare @one --draws 5 --out @both", "--draws applies to data");
    assertThat(folder.resolve("both")).doesNotExist();
  }

  @Test
  void aForecastJoinsItsFitAndGoesWhenTheDrawsChange() throws IOException {
    succeed("fit @data.csv --out @fit" + SHORT);
    succeed("forecast @fit --horizon 2 --paths 50");

    assertThat(lines("fit/forecast.csv"))
        .hasSize(1 + 2 * 15)
        .startsWith("time,source,target,mean,q2.5,q50,q97.5,p_zero");
    assertThat(lines("fit/forecast.csv").get(30)).startsWith("9,");
    assertThat(page("fit")).contains("<h2>Forecast", "<h2>Convergence", "true values lie in");
    refuse("forecast @fit --horizon 0", "the horizon must be");
    assertThat(lines("fit/forecast.csv")).hasSize(31);

    succeed("resume @fit --draws 50");
    assertThat(folder.resolve("fit/forecast.csv")).doesNotExist();
    assertThat(page("fit")).contains("true values lie in").doesNotContain("<h2>Forecast");
  }

  @Test
  void aFitImputesItsMissingCellsAndKeepsLabelsAsText() throws IOException {
    Files.writeString(
        folder.resolve("gaps.csv"),
        "time,source,target,count\n1,=a,b,4\n1,=a,c,6\n1,b,c,2\n2,=a,b,NA\n2,=a,c,5\n2,b,c,3\n");
    succeed("fit @gaps.csv --out @fit" + SHORT);
    assertThat(lines("fit/imputed.csv"))
        .hasSize(2)
        .startsWith("time,source,target,mean,q2.5,q50,q97.5,p_zero");
    assertThat(lines("fit/imputed.csv").get(1)).startsWith("2,'=a,b,");
  }

  @Test
  void validateScoresBothFamiliesAndTheNaiveGuess() throws IOException {
    succeed("validate @data.csv --cells 3 --within-last 1 --repeats 2 --out @check" + SHORT);
    assertThat(lines("check/scores.csv"))
        .extracting(row -> String.join(",", Arrays.copyOf(row.split(",", -1), 3)))
        .containsExactly(
            "dynamics,family,cells", "factor,gp,6", "factor,poisson,6", "naive,naive,6");
    refuse("validate @data.csv --cells 3 --last-slices 1 --out @other", "does not go with");
  }

  @Test
  void nothingIsOverwrittenUnasked() throws IOException {
    succeed("explore @data.csv --out @look");
    refuse("explore @data.csv --out @look", "add --overwrite");
    refuse("validate @data.csv --out @look", "already holds report.html");
    succeed("explore @data.csv --out @look --overwrite");
    Files.copy(folder.resolve("data.csv"), folder.resolve("look/scores.csv"));
    refuse("validate @look/scores.csv --out @look --overwrite", "is in the way");
    succeed("fit @data.csv --out @fit" + SHORT);
    refuse("explore @data.csv --out @fit --overwrite", "holds a fit");
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 5, 20})
  void aReportIsWrittenHoweverFewTheDraws(int draws) throws IOException {
    succeed(
        "fit @data.csv --dynamics latent-space --chains 1 --warmup 20 --searches 1 --out @fit --draws "
            + draws);
    assertThat(page("fit"))
        .contains("NOT converged", "<h2>Latent space", "--draws " + draws)
        .doesNotContain("NaN");
  }

  @Test
  void badCoordinatesAreRefusedBeforeTheFitAndGoodOnesAreKept() throws IOException {
    String node = lines("data.csv").get(1).split(",", -1)[1];
    Files.writeString(folder.resolve("bad.csv"), "node,lat,lon\n" + node + ",north,3\n");
    refuse(
        "fit @data.csv --coordinates @bad.csv --out @fit",
        "bad.csv, line 2: 'north' is not a number");
    Files.writeString(folder.resolve("bad.csv"), "node,lat,lon\nnobody,1,3\n");
    refuse("fit @data.csv --coordinates @bad.csv --out @fit", "no row places a node");
    assertThat(folder.resolve("fit")).doesNotExist();

    Files.writeString(
        folder.resolve("good.csv"), "\uFEFFid;Name;Latitude;Longitude\n7;" + node + ";48,1;11,5\n");
    assertThat(succeed("fit @data.csv --coordinates @good.csv --out @fit" + SHORT).err())
        .contains("only 1 of the 6");
    succeed("report @fit --replicates 12");
    assertThat(page("fit")).contains("on the map", "[48.1]", "of 12 replicates");
    succeed("fit @data.csv --overwrite --out @fit" + SHORT);
    assertThat(page("fit")).doesNotContain("on the map");
  }
}
