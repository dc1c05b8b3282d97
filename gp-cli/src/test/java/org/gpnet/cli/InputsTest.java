package org.gpnet.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.gpnet.io.CovariateReader;
import org.gpnet.models.Covariate;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Small files as other programs write them. The right values were worked out from each file. */
class InputsTest {
  private static final Path INPUTS = Path.of("src/test/resources/org/gpnet/cli/inputs");

  /** The size is nodes, slices and total. The last column is in the output or the messages. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          quarters-slash.csv                        | 3/4/26   | 2019. 2/4,Ashby,Brill,6
          quarters-slash.csv --period quarter       | 3/4/26   | 2019-Q2,Ashby,Brill,6
          wide-years.csv                            | 4/2/22   | 2020,Corwen,Dunmow,4
          eurostat.tsv --source partner --target geo      | 3/3/144 | 2020,AA,BB,NA
          eurostat-sdmx.csv --source partner --target geo | 3/2/62  | 2019,AA,BB,15
          stacked-matrices.csv                      | 4/2/22   | 2020,Corwen,Dunmow,4
          gravity.csv                               | 3/2/15   | 'orig_area', 'dest_area'; --covariate-columns
          margins-net.csv --directed                | 3/1/22   | Corwen,Ashby,7
          suppressed.csv --missing=-1               | 3/2/80   | 2019,Ashby,Corwen,NA
          r-mat-V.csv                               | 4/1/45   | ,1,2,7
          r-mat-V-norow.csv                         | 4/1/45   | V1,V2,7
          r-mat-norow.csv                           | 4/1/45   | Ashby,Brill,7
          r-mat-dots.csv                            | 4/1/45   | Ash Vale,Brill,7
          r-1e05.csv                                | 4/1/15   | 2020,2,100000,4
          multi-recipient.csv --period month        | 5/2/3    | --split-nodes ';'
          multi-recipient.csv --period month --split-nodes ; | 3/2/5 | 2021-01,ann@example.org,bo@example.org,2
          hash-labels.txt                           | 4/1/5    | "#rain","#sun",1
          nx-dict.edgelist                          | 3/1/10   | Ashby,Brill,5
          labelled.npz                              | 4/2/45   | 'actors.npy' as labels
          pd-multiindex.xlsx                        | 4/2/22   | 2020,Corwen,Dunmow,4
          merged-pandas.xlsx                        | 3/2/21   | 2020,
          two-mode-ids.csv --source user_id --target item_id --two-mode | 6/2/21 | 2019,user_id:1,item_id:1,4
          two-mode-ids.csv --source user_id --target item_id | 3/2/11 | give --two-mode
          two-mode-list.csv --source plant --target pollinator | 5/2/20 | give --two-mode
          two-mode-list.csv --two-mode              | 5/2/20   | 3 sources and 2 targets
          two-mode-matrix.csv --two-mode            | 7/1/24   | Clover,Moth c,5
          two-mode-numbered.csv --two-mode          | 8/1/26   | row:5,column:2,1
          rect.mtx                                  | 8/1/11   | row:1,column:2,5
          pattern.mtx                               | 4/1/4    | ,3,4,1
          pajek-weighted.net                        | 4/1/14   | Corwen,Dunmow,4
          nx.gml                                    | 3/1/10   | Ashby,Brill,5
          fullmatrix2.dl                            | 6/2/30   | 2,5,6,4
          net.csv --groups groups-NA.csv            | 4/3/3346 | without a group as they are: 'Dunmow', 'Elgin'
          netm.csv --presence presence-day-first.csv | 5/4/304 | 15 of 40
          relabel.graphml                           | 4/2/18   | 2020,Bern,Kyiv,9
          open-start.gexf                           | 3/2/13   | 2001,a,b,7
          undirected.graphml --directed             | 3/1/18   | b,a,2
          mutual.gexf --directed                    | 3/1/9    | b,a,4
          key-no-for.graphml                        | 3/1/15   | b,c,5
          default.gexf                              | 3/1/12   | a,c,5
          slice-interval.gexf                       | 2/1/4    | 2019,a,b,4
          attr-source.graphml                       | 3/1/5    | a,c,3
          dotdot.zip                                | 2/2/7    | 2,a,b,4
          backslash.zip                             | 2/2/3    | README.txt
          cp437.zip                                 | 2/2/3    | März,
          iso-dates.xlsx                            | 3/2/7    | 2019-01-02,a,c,4
          mmm.xlsx                                  | 2/2/6    | 2019-02-01,
          chartsheet.xlsx --sheet all               | 3/1/7    | Read 3 nodes
          """)
  void eachFileGivesItsNetwork(String arguments, String size, String part) {
    Run run = convert(arguments);
    assertThat(run.out() + run.err()).contains(part);
    List<String[]> rows = run.out().lines().skip(1).map(line -> line.split(",", -1)).toList();
    long total =
        rows.stream()
            .filter(row -> !row[3].equals("NA"))
            .mapToLong(row -> Long.parseLong(row[3]))
            .sum();
    assertThat(
            distinct(rows.stream().flatMap(row -> Stream.of(row[1], row[2])))
                + "/"
                + distinct(rows.stream().map(row -> row[0]))
                + "/"
                + total)
        .isEqualTo(size);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          suppressed.csv        | line 3: the count '-1' is negative; if that is a code for a missing count, give --missing=-1
          gephi-timeset.csv     | GEXF
          two-mode-matrix.csv   | give --two-mode
          two-mode-numbered.csv | give --two-mode
          r-frame.rds           | write.csv(readRDS(
          r-frame.RData         | in R with load(
          multi-damaged.gz      | damaged
          appended.npy          | further arrays
          sparse.npz            | scipy.io.mmwrite
          formula-uncached.xlsx | row 2: the formula in column 4
          """)
  void whatCannotBeReadIsRefusedWithTheWayOut(String file, String part) {
    Run run = convert(file);
    assertThat(run.exitCode()).isEqualTo(2);
    assertThat(run.err()).contains(file, part);
  }

  /** The values are those of Ashby with the second and third node, or of the nodes in order. */
  @ParameterizedTest
  @CsvSource({
    "cov-all-thousands.csv, population, 0, 48200, 7300",
    "cov-semi-thousands.csv, km, 0, 350, 1200",
    "cov-title.csv, km, 0, 250.75, 1900.25",
    "cov-unnamed.csv, km, 0, 350, 1200",
    "cov-wide.csv, cov-wide, 3, 1200, 980"
  })
  void sideFilesAreReadAsDataAre(
      String file, String name, int slices, double second, double third) {
    List<Covariate> read = CovariateReader.covariates(INPUTS.resolve(file), note -> {});
    assertThat(read).extracting(Covariate::name).containsExactly(name);
    assertThat(read.get(0).nodes()).startsWith("Ashby", "Brill", "Corwen");
    assertThat(read.get(0).slices()).hasSize(slices);
    assertThat(Arrays.copyOfRange(read.get(0).values(), 1, 3)).containsExactly(second, third);
  }

  private static long distinct(Stream<String> labels) {
    return labels.filter(label -> !label.isEmpty()).distinct().count();
  }

  private static Run convert(String arguments) {
    return Run.gpnet(
        Stream.concat(
                Stream.of("convert"),
                Arrays.stream(arguments.split(" ", -1))
                    .map(word -> word.contains(".") ? INPUTS.resolve(word) : word))
            .toArray());
  }
}
