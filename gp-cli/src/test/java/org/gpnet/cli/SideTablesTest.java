package org.gpnet.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.gpnet.io.results.Results;
import org.gpnet.io.results.ResultsFolder;
import org.gpnet.network.Network;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Covariates, features, presence and direction, from the user's files to the results folder. */
class SideTablesTest {
  @SuppressWarnings("NullAway.Init")
  @TempDir
  Path folder;

  @SuppressWarnings("NullAway.Init")
  private Path data;

  /** The node 007 starts in the second month, and 7 is another node. */
  @BeforeEach
  void writeNetwork() throws IOException {
    data =
        file(
            "data.csv",
            "time,source,target,count/2019-01,a,7,4/2019-02,a,7,3/2019-02,7,a,1/2019-02,007,a,2"
                + "/2019-03,a,7,5/2019-03,7,007,2");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          --covariates | source,target,km/a,7,1/a,007,NA/7,007,2 | , line 3: the covariate 'km' has no value for the pair
          --covariates | source,target,km/a,7,1/7,007,2          | : the covariate 'km' has no value for the pair
          --covariates | source,target,km/a,7,1/a,007,1O/7,007,2 | , line 3: '1O' in the column 'km' is not a number
          --covariates | source,target,km/a,7,1/a,7,2            | , line 3: line 2 has other values for the same pair
          --covariates | source,target,km/a,7,1/7,a,2/a,007,1/7,007,2 | differs between the two directions
          --covariates | source,target,km/a,7,1,5                | , line 2: the row has 4 fields
          --covariates | source,target,km/a,,1                   | , line 2: the field 'target' is empty
          --covariates | node;size/a;1,5/7;1.50/007;2            | , line 3: the column 'size' has numbers with a point
          --covariates | node,size/a,1/7,1/007,1                 | is the same in all modelled cells
          --covariates | node,size/x,1/y,2                       | its nodes are such as 'x'
          --covariates | node,size,size/a,1,2                    | , line 1: the header needs columns of values
          --covariates | time,rain/Jan,1/Feb,2                   | its times are such as 'Jan'
          --covariates | a,7,1/a,007,2                           | , line 1: the header needs 'source'
          --covariates | node,size                               | needs a header and at least one row
          --features   | node,x/a,1/7,east/007,2                 | , line 3: 'east' in the column 'x' is not a number
          --features   | node,lat,lon/a,1,1/7,95,2/007,2,2       | , line 3: 'lat' is 95.0, past 90 degrees
          --presence   | node,from,to/a,,/007,2019-03,           | , line 3: '007' is absent in slice '2019-02'
          --presence   | node,from,to/007,June,                  | , line 2: 'June' is not a time like the slices
          --presence   | node,from,to/007,2019-03,2019-02        | , line 2: the time ends before it starts
          --presence   | node,time,present/007,2019-01,maybe     | , line 2: 'maybe' is none of
          --presence   | node,from/x,2019-01                     | : no row names a node of the data
          """)
  void badTablesAreRefusedWithTheirPlace(String option, String rows, String cause)
      throws IOException {
    Run run = fit(option, file("side.csv", rows));
    assertThat(run.exitCode()).isEqualTo(2);
    assertThat(run.err().lines().reduce((first, second) -> second).orElseThrow())
        .contains("side.csv", cause);
    assertThat(folder.resolve("fit")).doesNotExist();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          source,target,side/a,7,1/007,a,2.5/7,007,3                     | beta[side]
          from;to;km/a;7;1/007;a;2,5/7;007;3                             | beta[km]
          ,a,7,007/a,0,1,2/007,2,3,0/7,1,0,3                             | beta[side]
          ,node,floor/1,a,1/2,7,2/3,007,4/4,other,NA                     | beta[floor]
          node,category:floor/a,1/7,1/007,4                              | beta[same floor]
          month,sky/2019-01-01,rain/2019-03-01,sun/2019-02-01,rain       | beta[sky=sun]
          time,holiday/2019-01,TRUE/2019-02,FALSE/2019-03,FALSE          | beta[holiday]
          """)
  void eachFormOfATableGivesItsCoefficient(String rows, String variable) throws IOException {
    Run run = fit("--covariates", file("side.csv", rows));
    assertThat(run.out()).as(run.err()).contains(variable);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          activity
          node,from,to/007,2019-02-17,
          node,first,last/007,2019-02,2020/a,2018,NA
          node,time/007,2019-02/007,2019-03
          node,time,present/007,2019-01,0
          """)
  void eachFormOfPresenceTakesTheSameCellsAway(String rows) throws IOException {
    Run run = fit("--presence", rows.equals("activity") ? rows : file("side.csv", rows));
    assertThat(run.err())
        .contains("1 of 3 nodes is absent at times, which takes away 2 of 9 cells");
    try (Results results = ResultsFolder.at(folder.resolve("fit")).open()) {
      Network network = results.fit().model().network();
      assertThat(network.isPresent(0, network.nodes().indexOf("007"))).isFalse();
    }
  }

  @Test
  void aFolderNeedsNoneOfItsFilesToGoOn() throws IOException {
    Path km = file("km.csv", "source,target,km/a,7,1/007,a,2.5/7,007,3");
    Path sky = file("sky.csv", "time,sky/2019-01,rain/2019-02,sun/2019-03,rain");
    List<Object> words =
        new ArrayList<>(
            List.of(
                "fit",
                data,
                "--directed",
                "--presence",
                "activity",
                "--covariates",
                km,
                "--covariates",
                sky,
                "--dynamics",
                "factor+seasonal",
                "--season",
                2,
                "--family",
                "negative-binomial",
                "--chains",
                1));
    for (int draws : new int[] {10, 30}) {
      List<Object> all = new ArrayList<>(words);
      all.addAll(List.of("--draws", draws, "--out", folder.resolve("of" + draws)));
      assertThat(Run.gpnet(all.toArray()).out())
          .contains("sender[007]", "receiver[7]", "phi", "season[2]");
    }
    for (Path input : List.of(data, km, sky)) {
      Files.delete(input);
    }
    assertThat(Run.gpnet("resume", folder.resolve("of10"), "--draws", 30).exitCode()).isZero();
    assertThat(folder.resolve("of10/draws.csv"))
        .hasSameBinaryContentAs(folder.resolve("of30/draws.csv"));
  }

  /** The counts equal their means, and the margins are over 8 Monte Carlo standard errors. */
  @Test
  void aForecastFollowsTheFutureOfItsCovariatesAndLeavesOutWhoHasGone() throws IOException {
    StringBuilder counts = new StringBuilder("time,source,target,count/1,c,a,100/1,a,c,100");
    StringBuilder sun = new StringBuilder("time,sun/9,1");
    for (int time = 1; time <= 8; time++) {
      int level = time % 2 == 0 ? 200 : 100;
      counts.append("/" + time + ",a,b," + 3 * level + "/" + time + ",b,a," + level);
      sun.append("/" + time + "," + (1 - time % 2));
    }
    data = file("data.csv", counts + "/1,b,c,100/1,c,b,100");
    Path uphill = file("x.csv", "source,target,x/a,b,1/b,a,0/a,c,0/c,a,0/b,c,0/c,b,0");
    List<Object> model =
        List.of(
            "--directed",
            "--presence",
            "activity",
            "--dynamics",
            "intercept",
            "--family",
            "poisson",
            "--covariates",
            uphill,
            "--covariates",
            file("sun.csv", sun.toString()));
    fit(model.toArray());
    Path results = folder.resolve("fit");
    Run tooFar = Run.gpnet("forecast", results, "--horizon", 2);
    assertThat(tooFar.exitCode()).isEqualTo(2);
    assertThat(tooFar.err()).contains("'sun' has no value for slice '10'", "--covariates");
    Run.gpnet(
        "forecast", results, "--horizon", 2, "--covariates", file("next.csv", "time,sun/10,0"));
    List<String> rows = Files.readAllLines(results.resolve("forecast.csv"));
    Map<String, Double> means =
        Map.of("9,a,b", 600.0, "9,b,a", 200.0, "10,a,b", 300.0, "10,b,a", 100.0);
    assertThat(rows).hasSize(1 + means.size());
    means.forEach(
        (cell, mean) ->
            assertThat(
                    rows.stream()
                        .filter(row -> row.startsWith(cell + ","))
                        .map(row -> Double.valueOf(row.split(",", -1)[3]))
                        .findAny()
                        .orElseThrow())
                .isCloseTo(mean, within(0.1 * mean)));
  }

  @Test
  void convertKeepsDirectionsOnRequest() {
    assertThat(Run.gpnet("convert", data, "--directed").out())
        .contains("2019-02,a,7,3", "2019-02,7,a,1");
    assertThat(Run.gpnet("convert", data).out()).contains("2019-02,7,a,4");
  }

  /**
   * A degree of the equator is 111.195 km. The bound is 5 sd, so a false alarm has the rate 6e-7.
   */
  @Test
  void aSimulatedDecayWithDistanceIsFoundAgainPerKm() throws IOException {
    StringBuilder places = new StringBuilder("node,latitude,longitude");
    StringBuilder km = new StringBuilder("source,target,km");
    for (int node = 0; node < 12; node++) {
      places.append("/s").append(node).append(",0,").append(node / 100.0);
      for (int other = 0; other < node; other++) {
        km.append("/s" + node + ",s" + other + "," + (node - other) * 1.11195);
      }
    }
    Run simulated =
        Run.gpnet(
            "simulate",
            "--directed",
            "--covariates",
            file("km.csv", km.toString()),
            "--set",
            "beta[km]=-0.3",
            "--set",
            "f[1]=5",
            "--set",
            "rho=2",
            "--presence",
            file("open.csv", "node,from/s3,4"),
            "--out",
            data);
    assertThat(simulated.err()).contains("a directed network of 12 nodes");
    fit(
        "--directed",
        "--features",
        file("places.csv", places.toString()),
        "--distance",
        "euclidean");
    try (Results results = ResultsFolder.at(folder.resolve("fit")).open()) {
      assertThat(results.fit().summary("beta[distance]").mean()).isCloseTo(-0.3, within(0.016));
      assertThat(results.fit().model().network().missingCount(0)).isEqualTo(22);
    }
  }

  private Run fit(Object... options) {
    List<Object> words =
        new ArrayList<>(
            List.of("fit", data, "--out", folder.resolve("fit"), "--draws", 20, "--chains", 1));
    words.addAll(List.of(options));
    return Run.gpnet(words.toArray());
  }

  private Path file(String name, String rows) throws IOException {
    return Files.writeString(folder.resolve(name), rows.replace('/', '\n') + "\n");
  }
}
