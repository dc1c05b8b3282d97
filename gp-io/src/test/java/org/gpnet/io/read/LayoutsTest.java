package org.gpnet.io.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.gpnet.io.read.Samples.HEADER;
import static org.gpnet.io.read.Samples.READER;
import static org.gpnet.io.read.Samples.assertRefused;
import static org.gpnet.io.read.Samples.cells;
import static org.gpnet.io.read.Samples.read;
import static org.gpnet.io.read.Samples.warned;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.gpnet.io.CovariateReader;
import org.gpnet.io.NetworkReader;
import org.gpnet.io.NetworkWriter;
import org.gpnet.io.Presence;
import org.gpnet.io.Reading;
import org.gpnet.models.Covariate;
import org.gpnet.network.Network;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Tables as statistical offices, R and pandas lay them out, and what is said of doubtful ones. */
class LayoutsTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "from,to,2019,2020\na,b,1,2\n",
        "\"\",\"from\",\"to\",\"X2019\",\"X2020\"\n\"1\",\"a\",\"b\",1,2\n",
        "from,to,flow_2019,flow_2020,km\na,b,1,2,7.5\n",
        "from,to,2019,2020,Total\na,b,1,2,3\n",
        "2019,a,b\na,0,1\nb,0,0\n\n2020,a,b\na,0,2\nb,0,0\n",
        "2019\n,a,b\na,0,1\nb,0,0\n2020\n,a,b\na,0,2\nb,0,0\n",
        "year,from,to,n\n2019,a,b,1\n2020,a,b,2\nTotal,a,b,3\n"
      })
  void periodsMayLieAcrossOrDown(String table) {
    assertThat(cells(read(table))).containsExactly("2019 a-b 1", "2020 a-b 2");
  }

  @Test
  void periodsThatLookLikeDatesKeepTheirLabels() {
    assertThat(read(HEADER + "2010/11,a,b,1\n2011/12,a,b,1\n").network().slices())
        .containsExactly("2010/11", "2011/12");
    assertRefused(
        READER.withPeriod("month"),
        HEADER + "2019-3,a,b,1\n2019-4,a,b,1\n2020-1,a,b,1\n",
        "parts of years");
    assertThat(read("year,quarter,from,to,n\n2019,2,a,b,1\n2019,3,a,b,1\n").network().slices())
        .containsExactly("2019-Q2", "2019-Q3");
  }

  @Test
  void oneNumberInTwoSpellingsIsOneNode() {
    Reading reading = read(HEADER + "1,7,8.0,1\n1,8,9.0,2\n");
    assertThat(cells(reading)).containsExactly("1 7-8 1", "1 8-9.0 2");
    assertThat(warned(reading)).contains("taken as one node");
    assertThat(cells(read(",X101,X102\n101,0,3\n102,0,0\n"))).containsExactly("1 101-102 3");
  }

  @Test
  void aMatrixMayHaveItsLabelsLast() {
    assertThat(cells(read(READER.withDirected(true), "c,b,a,station\n3,1,0,a\n0,0,7,b\n")))
        .containsExactlyInAnyOrder("1 a-b 1", "1 a-c 3", "1 b-a 7");
  }

  @Test
  void totalsAreNoNodes() {
    assertThat(cells(read(HEADER + "1,a,b,2\n1,a,c,3\n1,a,Total,5\n")))
        .containsExactly("1 a-b 2", "1 a-c 3");
    assertThat(warned(read("year,sex,from,to,n\n1,M,a,b,1\n1,F,a,b,1\n1,T,a,b,2\n")))
        .contains("'sex' seems to mark totals");
  }

  @Test
  void codesForMissingAreNamed() {
    String table = HEADER + "1,a,b,..\n1,a,c,-999\n1,b,c,4\n";
    assertRefused(READER, table, "line 2", "--missing '..'");
    assertThat(cells(read(READER.withMissing(List.of("..", "-999")), table)))
        .containsExactly("1 a-b NA", "1 a-c NA", "1 b-c 4");
  }

  @Test
  void aListOfNodesCountsForEach() {
    assertThat(cells(read(READER.withSplitNodes(","), "from,to\na,\"['b', 'c', 'b']\"\n")))
        .containsExactly("1 a-b 1", "1 a-c 1");
  }

  @Test
  void aTwoModeNetworkSurvivesTheCleanForm() {
    Network network =
        Network.twoMode(List.of("z", "idle"), List.of("b", "a"), List.of("1", "2"))
            .add(0, 0, 3, 4)
            .add(0, 1, 2, Network.MISSING)
            .build();
    StringWriter text = new StringWriter();
    NetworkWriter.write(network, text);
    assertThat(read(text.toString()).network()).isEqualTo(network);
    assertRefused(READER.withDirected(true), text.toString(), "leave out --directed");
    assertThat(
            READER
                .withTwoMode(true)
                .read(
                    new int[][][] {{{0, 4}, {Network.MISSING, 0}}, {{0, 0}, {0, 0}}},
                    network.nodes(),
                    network.slices())
                .network())
        .isEqualTo(network);
  }

  @Test
  void columnsOfTheDataBecomeCovariatesOfWhatTheyDependOn() {
    String table =
        "year,from,to,n,km,rain,fare\n1,a,b,1,5,0.5,1\n1,a,c,1,7,0.5,2\n2,a,b,1,5,2,3\n2,a,c,1,7,2,4\n";
    List<Covariate> read =
        read(READER.withCovariateColumns(List.of("km", "rain", "7")), table).covariates();
    assertThat(read).extracting(Covariate::name).containsExactly("km", "rain", "fare");
    double none = Double.NaN;
    assertThat(read.get(0).values()).containsExactly(none, 5, 7, 5, none, none, 7, none, none);
    assertThat(read.get(1).values()).containsExactly(0.5, 2);
    assertThat(read.get(2).values()).hasSize(18).contains(1, 2, 3, 4);
    assertRefused(
        READER.withCovariateColumns(List.of("km")),
        table + "2,a,c,1,8,2,4\n",
        "line 6",
        "one value for each pair");
  }

  @Test
  void sideFilesTakeTheReadersSpelling(@TempDir Path folder) throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("rain.csv"),
            "Rain; by day\n\ndate;mm\n01.02.2019;1.200\n02.02.2019;2.400\nSource: us\n");
    assertThatThrownBy(() -> CovariateReader.covariates(file, note -> {}))
        .hasMessageContainingAll("line 4", "--date-order");
    NetworkReader dated = READER.withDateOrder(NetworkReader.DateOrder.DAY_FIRST);
    assertThatThrownBy(() -> CovariateReader.covariates(file, dated, note -> {}))
        .hasMessageContainingAll("line 4", "--decimal-mark");
    Covariate rain =
        CovariateReader.covariates(file, dated.withDecimalMark(','), note -> {}).get(0);
    assertThat(rain.slices()).containsExactly("2019-02-01", "2019-02-02");
    assertThat(rain.values()).containsExactly(1200, 2400);
  }

  @Test
  void presenceMayHaveAColumnForEachPeriod(@TempDir Path folder) throws IOException {
    Path file =
        Files.writeString(folder.resolve("open.csv"), "Open stations\nstation,2019,2020\nc,0,1\n");
    Network network = Presence.fromFile(read(HEADER + "2019,a,b,1\n2020,a,c,1\n"), file).network();
    assertThat(List.of(network.isPresent(0, 2), network.isPresent(1, 2)))
        .containsExactly(false, true);
  }
}
