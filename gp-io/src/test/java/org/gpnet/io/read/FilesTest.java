package org.gpnet.io.read;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.gpnet.io.read.Samples.HEADER;
import static org.gpnet.io.read.Samples.READER;
import static org.gpnet.io.read.Samples.assertRefused;
import static org.gpnet.io.read.Samples.cells;
import static org.gpnet.io.read.Samples.gzip;
import static org.gpnet.io.read.Samples.read;
import static org.gpnet.io.read.Samples.warned;
import static org.gpnet.io.read.Samples.zip;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gpnet.io.NetworkReader;
import org.gpnet.io.Reading;
import org.gpnet.network.BadInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FilesTest {
  @TempDir Path folder;

  private static String pair(int count) {
    return "Source,Target,Weight\na,b," + count + "\n";
  }

  private Path write(String name, String text) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    return Files.writeString(folder.resolve(name), text);
  }

  @Test
  void filesAreSlicesInNaturalOrder() throws IOException {
    Path tenth = write("day10.csv", pair(10));
    Path ninth = write("day9.CSV", pair(9));
    write("README.md", "# Our data");
    write(".DS_Store", "\0\0");
    assertThat(cells(READER.read(folder))).containsExactly("day9 a-b 9", "day10 a-b 10");
    Reading twice = READER.read(tenth, ninth, tenth);
    assertThat(twice.network()).isEqualTo(NetworkReader.network(folder));
    assertThat(warned(twice)).contains("given twice");
  }

  @Test
  void foldersLabelFilesOfOneName() throws IOException {
    write("2019-02/total.csv", pair(2));
    write("2019-01/total.csv", pair(1));
    assertThat(cells(READER.read(folder))).containsExactly("2019-01 a-b 1", "2019-02 a-b 2");
    assertThat(cells(READER.withPeriod("quarter").read(folder))).containsExactly("2019-Q1 a-b 3");
  }

  @Test
  void datesInNamesGiveTheOrder() throws IOException {
    write("trips_Jan_2019.csv", pair(2));
    write("trips_Dec_2018.csv", pair(1));
    write("trips_Feb_2019.csv", pair(3));
    assertThat(cells(READER.read(folder)))
        .containsExactly("trips_Dec_2018 a-b 1", "trips_Jan_2019 a-b 2", "trips_Feb_2019 a-b 3");
    assertThat(cells(READER.withFrom("2019").withPeriod("year").read(folder)))
        .containsExactly("2019 a-b 5");
  }

  @Test
  void symmetryIsJudgedForEachFile() throws IOException {
    write("1.csv", pair(3) + "b,a,3\n");
    write("2.csv", pair(4));
    assertThat(cells(READER.read(folder))).containsExactly("1 a-b 3", "2 a-b 4");
  }

  @Test
  void aCopyBesideItsArchiveGetsAWarning() throws IOException {
    write("x.csv", HEADER + "1,a,b,2\n");
    Files.write(folder.resolve("x.csv.gz"), gzip(Files.readAllBytes(folder.resolve("x.csv"))));
    assertThat(warned(READER.read(folder))).contains("has the same rows as");
  }

  @Test
  void unlikeFilesAreRefused() throws IOException {
    Path timed = write("timed.csv", HEADER + "1,a,b,2\n");
    Path untimed = write("untimed.csv", pair(1));
    Path events = write("events.csv", "time,source,target\n1,a,b\n");
    assertThatThrownBy(() -> READER.read(timed, untimed)).hasMessageContaining("--time none");
    assertThatThrownBy(() -> READER.read(timed, events)).hasMessageContaining("--count");
    assertThatThrownBy(() -> READER.read(folder.resolve("absent.csv")))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("absent.csv: no such file");
  }

  @Test
  void archivesAreOpenedByTheirContent() throws IOException {
    byte[] archive =
        zip(
            "w/2.csv.gz",
            gzip(pair(2).getBytes(UTF_8)),
            "w/1.zip",
            zip("1.csv", pair(1)),
            "__MACOSX/w/._1.csv",
            "\0",
            "w/README",
            "Hello");
    assertThat(cells(read(READER, archive))).containsExactly("1 a-b 1", "2 a-b 2");
    assertThat(cells(READER.read(Files.write(folder.resolve("data"), archive))))
        .containsExactly("1 a-b 1", "2 a-b 2");
  }

  @Test
  void damagedAndForeignFilesAreRefused() throws IOException {
    byte[] gzip = gzip((HEADER + "1,a,b,2\n").getBytes(UTF_8));
    assertRefused(READER, Arrays.copyOf(gzip, gzip.length - 9), "data.csv", "cut short");
    assertRefused(READER, Arrays.copyOf(zip("a.csv", pair(1)), 50), "damaged");
    assertRefused(READER, zip("a.csv", pair(-1)), "data.csv (a.csv), line 2");
    assertRefused(READER, new byte[] {(byte) 0xD0, (byte) 0xCF, 0x11, (byte) 0xE0}, ".xls");
    assertRefused(READER, new byte[] {'P', 'A', 'R', '1', 0x15, 4}, "cut short");
    assertRefused(READER, new byte[] {'B', 'M', 0x15, 4}, "not text");
    assertRefused(READER, "", "nothing in it");
    assertRefused(READER, HEADER, "no row");
  }

  @Test
  void limitsAreRefusals() throws IOException {
    assertRefused(READER, HEADER + "x".repeat(17 << 20), "line 2", "limit of 16 MB");
    assertRefused(READER, HEADER + "1,a," + "b".repeat(10_001) + ",1", "line 2", "10,000 bytes");
    assertRefused(READER, gzip(gzip(gzip(gzip(gzip(pair(1).getBytes(UTF_8)))))), "4 deep");
    assertRefused(READER, zip("zeros.csv", new byte[129 << 20]), "300 times its size");
    String wide =
        HEADER
            + IntStream.range(0, 46_341)
                .mapToObj(node -> "1,hub," + node + ",1\n")
                .collect(Collectors.joining());
    assertRefused(READER, wide, "46,342 nodes", "--top");
    assertThat(read(READER.withTop(5), wide).network().nodeCount()).isEqualTo(5);
  }
}
