package org.gpnet.io.read;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.gpnet.io.read.Samples.HEADER;
import static org.gpnet.io.read.Samples.READER;
import static org.gpnet.io.read.Samples.assertRefused;
import static org.gpnet.io.read.Samples.cells;
import static org.gpnet.io.read.Samples.fixture;
import static org.gpnet.io.read.Samples.gzip;
import static org.gpnet.io.read.Samples.read;
import static org.gpnet.io.read.Samples.said;
import static org.gpnet.io.read.Samples.warned;
import static org.gpnet.io.read.Samples.zip;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.zip.GZIPInputStream;
import org.gpnet.io.NetworkReader;
import org.gpnet.io.Reading;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Files that pandas, Arrow, polars, networkx and SciPy wrote; written/write.py makes them again.
 */
class WrittenFilesTest {
  private static final NetworkReader MONTHLY = READER.withPeriod("month");

  @ParameterizedTest
  @ValueSource(
      strings = {
        "none.parquet",
        "snappy.parquet",
        "gzip.parquet",
        "brotli.parquet",
        "zstd.parquet",
        "lz4.parquet",
        "int96.parquet",
        "second-version.parquet",
        "typed.parquet",
        "periods.parquet",
        "fastparquet.parquet",
        "polars.parquet",
        "rows.csv.bz2",
        "rows.csv.xz",
        "rows.tar.gz",
        "labelled.npz",
        "networkx.gml",
        "networkx.edgelist",
        "networkx.graphml",
        "networkx.gexf"
      })
  void everyFormatGivesTheSameNetwork(String name) throws IOException {
    assertThat(cells(read(MONTHLY, written(name))))
        .containsExactly(
            "2019-01 Ash-Brü 5", "2019-01 Ash-Cor 3", "2019-02 Ash-Brü 7", "2019-02 Brü-Cor 1200");
  }

  @ParameterizedTest
  @ValueSource(strings = {"networkx.net", "sparse.mtx", "dense.mtx", "dense-symmetric.mtx"})
  void everyFormatOfOneSliceGivesTheSameNetwork(String name) throws IOException {
    assertThat(cells(read(READER, written(name)))).containsExactly("1 1-2 7", "1 2-3 1200");
  }

  @Test
  void parquetKeepsItsNullsZonesAndRowGroups() throws IOException {
    Reading nulls = read(READER, written("nulls.parquet"));
    assertThat(cells(nulls)).containsExactly("1 7-8 NA", "1 7-9 2");
    assertThat(warned(nulls)).contains("blank node", "row 3");
    assertThat(cells(read(READER, written("long.parquet"))))
        .containsExactly("0 a-b 4950", "1 a-b 14950", "2 a-b 24950");
    // Half past eight in Tokyo is the day before in UTC.
    assertThat(read(READER.withPeriod("day"), written("fastparquet.parquet")).network().slices())
        .startsWith("2019-01-14");
    assertThat(warned(read(MONTHLY, written("typed.parquet"))))
        .contains("'tags', which holds lists");
  }

  @Test
  void foldersOfAParquetDataSetAreColumns(@TempDir Path folder) throws IOException {
    for (String part : List.of("wave=1/a.parquet", "wave=1/b.parquet", "wave=2/a.parquet")) {
      Files.createDirectories(folder.resolve(part).getParent());
      Files.write(folder.resolve(part), written("nulls.parquet"));
    }
    Files.createFile(folder.resolve("_SUCCESS"));
    assertThat(cells(READER.withTime("wave").read(folder)))
        .containsExactly("1 7-8 NA", "1 7-9 4", "2 7-8 NA", "2 7-9 2");
  }

  @Test
  void aFormulaWithoutItsValueIsRefusedOnlyIfItIsUsed() throws IOException {
    assertRefused(READER, written("formula.xlsx"), "row 2", "formula in column 4");
    assertThat(cells(read(READER, written("unused-formula.xlsx")))).containsExactly("1 a-b 3");
  }

  @Test
  void nothingInAContainerIsLostWithoutAWord() throws IOException {
    byte[] tar =
        new GZIPInputStream(new ByteArrayInputStream(written("rows.tar.gz"))).readAllBytes();
    int end = tar.length;
    while (tar[end - 1] == 0) {
      end--;
    }
    assertRefused(MONTHLY, Arrays.copyOf(tar, (end + 511) / 512 * 512), "cut short");
    String twice =
        new String(zip("a.csv", HEADER + "1,a,b,1\n", "b.csv", HEADER + "2,a,b,1\n"), ISO_8859_1)
            .replace("b.csv", "a.csv");
    assertRefused(READER, twice.getBytes(ISO_8859_1), "'a.csv' twice");
    assertThat(said(read(READER, zip("a.csv", HEADER + "1,a,b,1\n", ".b.csv", ""))))
        .contains("1 hidden file", ".b.csv");
    byte[] first = gzip((HEADER + "1,a,b,1\n").getBytes(UTF_8));
    byte[] second = gzip("2,a,b,5\n".getBytes(UTF_8));
    byte[] both = ByteBuffer.allocate(first.length + second.length).put(first).put(second).array();
    assertThat(cells(read(READER, both))).containsExactly("1 a-b 1", "2 a-b 5");
    for (int length = first.length + 1; length < both.length; length++) {
      assertRefused(READER, Arrays.copyOf(both, length), "cut short");
    }
    byte[] checked = written("second-version.parquet");
    checked[60] ^= 1;
    assertRefused(MONTHLY, checked, "damaged");
  }

  @Test
  void aFormatThatIsNotReadIsNamedWithItsConversion() {
    assertRefused(READER, "<stata_dta><header>", "Stata", "pandas.read_stata(\"data.csv\")");
    assertRefused(READER, "MATLAB 5.0 MAT-file", "scipy.io.loadmat");
    assertRefused(READER, "ARROW1\0\0", "read_feather");
    assertRefused(READER, "[{\"source\": 1}]", "JSON");
  }

  private static byte[] written(String name) throws IOException {
    return fixture("written/" + name);
  }
}
