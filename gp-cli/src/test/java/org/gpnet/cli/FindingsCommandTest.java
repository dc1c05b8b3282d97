package org.gpnet.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FindingsCommandTest {
  @TempDir static Path folder;
  private static Path fit;
  private static Run run;

  /**
   * Eight nodes with steady counts. One pair is far too busy, and the node =h closes in slice 5.
   */
  @BeforeAll
  static void fit() throws IOException {
    List<String> nodes = List.of("a", "b", "c", "d", "e", "f", "g", "=h");
    StringBuilder edges = new StringBuilder("time,source,target,count\n");
    StringBuilder distances = new StringBuilder("source,target,km\n");
    for (int target = 0; target < nodes.size(); target++) {
      for (int source = 0; source < target; source++) {
        String pair = nodes.get(source) + "," + nodes.get(target) + ",";
        distances.append(pair).append(target - source).append('\n');
        for (int slice = 1; slice <= (target == 7 ? 4 : 6); slice++) {
          int count =
              (source == 0 && target == 5 ? 900 : 120 / (target - source))
                  + slice * (source + target) % 7;
          edges.append(slice).append(',').append(pair).append(count).append('\n');
        }
      }
    }
    fit = folder.resolve("fit");
    run =
        Run.gpnet(
            "fit",
            Files.writeString(folder.resolve("data.csv"), edges),
            "--covariates",
            Files.writeString(folder.resolve("km.csv"), distances),
            "--chains",
            2,
            "--draws",
            60,
            "--warmup",
            60,
            "--out",
            fit);
  }

  @Test
  void theVerdictTheTablesAndTheReportTellTheSameStory() throws IOException {
    String[] story = {
      "the term pairs",
      "The worst pair is a and f",
      "each unit of km multiplies the counts by 0.",
      "=h fell in 5"
    };
    assertThat(run.out()).contains(story).contains("factor gp with km");
    assertThat(Files.readString(fit.resolve("report.html")))
        .contains(story)
        .contains("<h1>Fit of factor gp: each unit of km");
    assertThat(Files.readAllLines(fit.resolve("criticism.csv")).get(3))
        .startsWith("nodes,")
        .endsWith(",true,activity");
    assertThat(Files.readAllLines(fit.resolve("changes.csv")).get(1)).startsWith("fell,5,'=h,");
    assertThat(Files.readString(fit.resolve("surprises.csv"))).contains("\nnode,5,'=h,,0,");
    assertThat(Files.readAllLines(fit.resolve("ratios.csv")).get(1)).startsWith("km,1,0.");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      node/a/b | one or more to colour them by
      node,kind/x,1 | no row names a node
      node,kind/a,/b,NA | no node of the network has a value
      node,kind/a,1/a,2 | line 3: a second, different kind for 'a'
      """)
  void aBadFileOfColoursIsRefused(String lines, String cause) throws IOException {
    Path file = Files.writeString(folder.resolve("kinds.csv"), lines.replace('/', '\n'));
    Run refused = Run.gpnet("report", fit, "--colours", file);
    assertThat(refused.exitCode()).isEqualTo(2);
    assertThat(refused.err()).contains("kinds.csv", cause);
  }
}
