package org.gpnet.io.read;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.gpnet.io.read.Samples.HEADER;
import static org.gpnet.io.read.Samples.READER;
import static org.gpnet.io.read.Samples.assertRefused;
import static org.gpnet.io.read.Samples.cells;
import static org.gpnet.io.read.Samples.read;
import static org.gpnet.io.read.Samples.said;
import static org.gpnet.io.read.Samples.warned;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.gpnet.io.NetworkReader.Pairs;
import org.gpnet.io.Reading;
import org.gpnet.network.Network;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class EdgeListTest {
  private static final String CLEAN = HEADER + "1,Åby,Bern,2786\n1,Bern,Cork,12\n2,Åby,Cork,5\n";

  @ParameterizedTest
  @ValueSource(
      strings = {
        "\uFEFFtime,source,target,count\r\n1,Åby,Bern,2786\r\n1,Bern,Cork,12\r\n2,Åby,Cork,5",
        "time,source,target,count\r1,Åby,Bern,2786\r\r1,Bern,Cork,12\r,,,\r2,Åby,Cork,5\r",
        "Trips, by week\n\n TIME ; Source;TARGET ;Count\n1;Åby;Bern;2.786\n1;Bern;Cork;12,0\n2;Åby;Cork;5\n",
        "sep=|\ntime|from|to|weight\n1|Åby|Bern|2 786\n1|Bern|Cork|12.0\n2|Åby|Cork|5e+00\n",
        "n, target, source, time,\n\"2,786\", Bern , \"Åby\", 1,\n12, Cork, Bern, 1,\n5, Cork, Åby, 2,\n",
        "# made by hand\n# time\tsrc\tdst\ttrips\n1\tÅby\tBern\t2,786\n# a \"remark\n1\tBern\tCork\t12\n2\tÅby\tCork\t5\n",
        "\"week\" \"i\" \"j\" \"Freq\"\n\"1\" 1 \"Åby\" \"Bern\" 2786\n\"2\" 1 \"Bern\" \"Cork\" 12\n\"3\" 2 \"Åby\" \"Cork\" 5\n",
        ",time,source,target,count\n0,2,Cork,Åby,5\n,time,source,target,count\n1,1,Bern,Åby,2786\n2,1,Bern,Cork,12\n"
      })
  void everyWayToSaveItGivesTheSameNetwork(String saved) {
    assertThat(cells(read(saved)))
        .containsExactly("1 Bern-Cork 12", "1 Bern-Åby 2786", "2 Cork-Åby 5");
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-16", "UTF-16LE", "UTF-16BE", "x-UTF-16LE-BOM", "X-UTF-32LE-BOM"})
  void unicodeEncodingsAreFound(String encoding) {
    assertThat(read(READER, CLEAN.getBytes(Charset.forName(encoding)))).isEqualTo(read(CLEAN));
  }

  @Test
  void aCodePageIsReadWithAWarningOrAsTold() {
    Reading western = read(READER, CLEAN.getBytes(ISO_8859_1));
    assertThat(western.network()).isEqualTo(read(CLEAN).network());
    assertThat(warned(western)).contains("line 2", "windows-1252", "--encoding");
    Charset cyrillic = Charset.forName("windows-1251");
    byte[] bytes = (HEADER + "1,Уфа,Омск,1\n").getBytes(cyrillic);
    assertThat(cells(read(READER.withEncoding(cyrillic), bytes))).containsExactly("1 Омск-Уфа 1");
    assertRefused(READER.withEncoding(UTF_8), bytes, "line 2", "not valid UTF-8");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "1,a,c,-1|is negative",
        "1,a,c,2.5|not a whole number",
        "1,a,c,many|not a number",
        "1,a,c,-|not a number",
        "1,a,c,3000000000|past the limit",
        "1,a,c,2,786|5 fields, not 4",
        "1,a,c|3 fields, not 4",
        "1,\"a,c,3|does not close",
        ",a,c,3|no time",
        "1,a,c,2.000|--decimal-mark",
        "1,a,c,1e999|not a number"
      })
  void aBadRowIsRefusedWithItsPlace(String row, String cause) {
    assertRefused(READER, HEADER + "1,\"a\nb\",b,1\n" + row + "\n", "data.csv, line 4: ", cause);
  }

  @Test
  void theRestOfTheTableOrAnOptionSettlesAMark() {
    String semicolons = "time;source;target;count\n1;a;b;2,000\n";
    assertThat(cells(read(semicolons))).containsExactly("1 a-b 2");
    assertRefused(READER, semicolons + "1;a;c;7\n", "line 2", "--decimal-mark");
    assertThat(cells(read(READER.withDecimalMark('.'), semicolons))).containsExactly("1 a-b 2000");
    assertRefused(READER, "time;source;target;count\n1;a;b;2.000\n1;a;c;0.000\n", "--decimal-mark");
    assertThat(cells(read(READER.withRound(true), HEADER + "1,a,b,2.5\n1,a,c,0.4\n")))
        .containsExactly("1 a-b 3");
  }

  @Test
  void labelsAreText() {
    Reading reading = read(HEADER + "1,081,81,1\n1,NA,81.5,2\n");
    assertThat(reading.network().nodes()).containsExactly("081", "81", "81.5", "NA");
    assertThat(warned(reading)).contains("'NA' was read as the label");
  }

  @Test
  void labelsThatBetrayAFaultGetAWarning() {
    assertThat(warned(read(HEADER + "1,a,b,2\n1,a,Total,1\n")))
        .contains("'Total' was read as a node");
    assertThat(warned(read(HEADER + "1,a,\"b,3\n1,a,c\",4\n"))).contains("stray quote");
  }

  @Test
  void missingCellsAreNotZeros() {
    assertThat(cells(read(HEADER + "1,a,b,NA\n1,a,c,\n1,b,c,0\n")))
        .containsExactly("1 a-b NA", "1 a-c NA");
  }

  @Test
  void whatIsDroppedOrMergedIsCounted() {
    Reading reading = read(HEADER + "1,a,a,7\n1,a,,2\n1,a,b,1\n1,a,b,2\n");
    assertThat(reading.notes())
        .containsExactly(
            "Dropped 1 self-loop with a total of 7.",
            "Read 2 nodes in 1 slice, with a total of 3.");
    assertThat(warned(reading))
        .contains("1 row with a blank node (data.csv, line 3)", "1 row with a repeated pair");
  }

  @Test
  void largeSumsAreExactOrRefused() {
    assertThat(cells(read(HEADER + "1,a,b,4194301\n1,a,b,1\n1,a,b,1\n1,a,c,2147483647\n")))
        .containsExactly("1 a-b 4194303", "1 a-c 2147483647");
    assertRefused(READER, HEADER + "1,a,b,2147483647\n1,a,b,1\n", "past the limit");
  }

  @Test
  void symmetricPairsCountOnceAndOthersSum() {
    String symmetric = HEADER + "1,a,b,3\n1,b,a,3\n2,a,b,NA\n2,b,a,NA\n";
    assertThat(cells(read(symmetric))).containsExactly("1 a-b 3", "2 a-b NA");
    assertThat(said(read(symmetric))).contains("counts once");
    assertThat(cells(read(READER.withPairs(Pairs.SUM), symmetric))).contains("1 a-b 6");
    assertThat(cells(read(READER.withDirected(true), symmetric))).contains("1 a-b 3", "1 b-a 3");
    String oneMore = symmetric + "1,c,a,1\n";
    assertThat(cells(read(oneMore))).contains("1 a-b 6", "1 a-c 1");
    assertThat(said(read(oneMore))).contains("Summed the two directions");
    assertThat(cells(read(READER.withPairs(Pairs.ONCE), oneMore))).contains("1 a-b 3", "1 a-c 1");
    assertRefused(READER.withPairs(Pairs.ONCE), HEADER + "1,a,b,3\n1,b,a,4\n", "3 and 4");
    assertThat(cells(read("time,source,target\n1,a,b\n1,b,a\n"))).containsExactly("1 a-b 2");
  }

  @Test
  void topAndGroupsChooseTheNodes(@TempDir Path folder) throws IOException {
    String edges = HEADER + "1,a,b,5\n1,a,c,2\n1,b,c,1\n1,c,d,4\n1,d,d,99\n";
    assertThat(read(READER.withTop(3), edges).network().nodes()).containsExactly("a", "b", "c");
    Path groups =
        Files.writeString(
            folder.resolve("groups.csv"), "station;area\na;North\nb;North\nc;South\n");
    Reading merged = read(READER.withGroups(groups), edges);
    assertThat(cells(merged)).containsExactly("1 North-South 3", "1 South-d 4");
    assertThat(said(merged)).contains("3 nodes into 2 groups", "5 within groups");
    assertThat(warned(merged)).contains("without a group", "'d'");
    Files.writeString(groups, "a,North\na,South\n");
    assertRefused(READER.withGroups(groups), edges, "groups.csv, line 2");
  }

  @Test
  void rowsThatStraddleTheBufferAreWhole() {
    StringBuilder text = new StringBuilder(HEADER);
    for (int row = 0; row < 60_000; row++) {
      text.append("1,\"a \"\"x\"\"\r\nb\",n").append(row % 7).append(",2\r\n");
    }
    Network network = read(text.toString()).network();
    assertThat(network.nodes()).hasSize(8).contains("a \"x\"\r\nb");
    assertThat(network.total(0)).isEqualTo(120_000);
    assertRefused(READER, text + "1,a,b,-1", "line 120002");
  }
}
