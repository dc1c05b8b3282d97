package org.gpnet.io.results;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.gpnet.io.results.Samples.FACTOR;
import static org.gpnet.io.results.Samples.LATENT;
import static org.gpnet.io.results.Samples.PLAIN;
import static org.gpnet.io.results.Samples.SHORT;
import static org.gpnet.io.results.Samples.csv;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.FloatBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.gpnet.fit.Fit;
import org.gpnet.fit.FitOptions;
import org.gpnet.io.NetworkReader;
import org.gpnet.io.Reading;
import org.gpnet.models.Model;
import org.gpnet.models.ModelSpec;
import org.gpnet.network.Network;
import org.gpnet.support.text.CsvText;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OutputsTest {
  private static final List<String> ODD_NODES =
      List.of("a,b", "say \"hi\"", "two\nlines", "東京", "=1+1", "-5", "@x", "+y]", "081");
  private static final List<String> ODD_SLICES = List.of("=A1", "week; 2", "été [3]");

  @TempDir Path scratch;

  @Test
  void theFilesHoldTheDrawsOfAFitInMemory() throws IOException {
    // Enough draws for several windows of the store and several blocks of the table.
    FitOptions options = SHORT.withDraws(1500);
    Fit expected = Fit.of(Model.of(PLAIN.network(), FACTOR), options);
    Samples.fit(scratch, FACTOR, options);
    List<List<String>> rows = csv(scratch.resolve("draws.csv"));
    assertThat(rows.get(0)).startsWith(".chain", ".iteration", ".draw").endsWith("log_lik");
    assertThat(rows).hasSize(3001);
    try (Results results = ResultsFolder.at(scratch).open()) {
      for (int row = 0; row < 3000; row++) {
        double[] values = expected.row(row / 1500, row % 1500);
        assertThat(results.fit().row(row / 1500, row % 1500)).isEqualTo(values);
        assertThat(rows.get(row + 1))
            .startsWith("" + (row / 1500 + 1), "" + (row % 1500 + 1), "" + (row + 1));
        for (int k = 0; k < values.length; k++) {
          assertThat(Double.parseDouble(rows.get(row + 1).get(k + 3)) / values[k])
              .isCloseTo(1, within(1e-14));
        }
      }
    }
    List<List<String>> summary = csv(scratch.resolve("summary.csv"));
    assertThat(String.join(",", summary.get(0)))
        .startsWith("variable,mean,sd,q2.5,q50,q97.5,mcse_mean,ess_bulk,ess_tail,rhat");
    var first = expected.summary("alpha[a]");
    assertThat(summary.get(1).subList(1, 10).stream().mapToDouble(Double::parseDouble).toArray())
        .containsExactly(
            new double[] {
              first.mean(),
              first.sd(),
              first.lower(),
              first.median(),
              first.upper(),
              first.mcseMean(),
              first.essBulk(),
              first.essTail(),
              first.rhat()
            },
            within(1e-9));
  }

  @Test
  void aFixedVariableIsShownAsFixed() throws IOException {
    Samples.fit(scratch, ModelSpec.of("factor", "poisson").withPrior("f.step-sd", 0.5), SHORT);
    assertThat(Files.readAllLines(scratch.resolve("summary.csv")))
        .contains(
            "rho,1,0,1,1,1,0,NaN,NaN,NaN,fixed",
            "sigma2_f,0.25,0,0.25,0.25,0.25,0,NaN,NaN,NaN,fixed");
  }

  @Test
  void theArrayOfPositionsHasTheMeansOfTheTable() throws IOException {
    Samples.fit(scratch, LATENT, SHORT);
    byte[] bytes = Files.readAllBytes(scratch.resolve("positions.npy"));
    assertThat(new String(bytes, 0, 128, ISO_8859_1))
        .startsWith("\u0093NUMPY\u0001\u0000v\u0000{'descr': '<f4', 'fortran_order': False,")
        .contains("'shape': (2, 20, 3, 5, 2)")
        .endsWith(" \n");
    FloatBuffer draws =
        ByteBuffer.wrap(bytes).position(128).order(ByteOrder.LITTLE_ENDIAN).asFloatBuffer();
    assertThat(draws.remaining()).isEqualTo(40 * 30);
    List<List<String>> rows = csv(scratch.resolve("positions.csv"));
    assertThat(rows.get(0)).containsExactly("time", "node", "dimension", "mean", "sd");
    assertThat(rows.get(14)).startsWith("2", "b", "2");
    for (int place = 0; place < 30; place++) {
      double sum = 0;
      for (int draw = 0; draw < 40; draw++) {
        sum += draws.get(30 * draw + place);
      }
      assertThat(Double.parseDouble(rows.get(place + 1).get(3))).isCloseTo(sum / 40, within(1e-5));
    }
  }

  @Test
  void oddLabelsSurviveEveryOutputAndStartNoFormula() throws IOException {
    Reading reading = Samples.reading(ODD_NODES, ODD_SLICES);
    ResultsFolder.at(scratch).fit(reading, LATENT, SHORT).close();
    List<String> variables = ODD_NODES.stream().map(node -> "alpha[" + node + "]").toList();
    assertThat(column("summary.csv", 0)).containsSubsequence(variables).contains("f[=A1]");
    assertThat(csv(scratch.resolve("draws.csv")).get(0)).containsSequence(variables);
    assertThat(column("positions.csv", 0).stream().distinct()).isEqualTo(ODD_SLICES);
    assertThat(column("positions.csv", 1).stream().distinct()).isEqualTo(ODD_NODES);
    assertThat(NetworkReader.network(scratch.resolve("network.csv"))).isEqualTo(reading.network());
    try (Results results = ResultsFolder.at(scratch).open()) {
      assertThat(results.reading()).isEqualTo(reading);
      results.exportCmdStan(scratch.resolve("stan"), false);
    }
    assertThat(column("stan/labels.csv", 3))
        .startsWith(ODD_NODES.toArray(String[]::new))
        .containsSequence(ODD_SLICES);
  }

  @Test
  void theSettingsOfModelAndSamplerComeBack() {
    Network network =
        Network.directed(List.of("a", "b", "c"), List.of("1", "2", "3", "4"))
            .absent(0, 2)
            .add(0, 1, 0, 4)
            .add(1, 0, 2, 9)
            .add(2, 2, 1, 30)
            .add(3, 0, 1, 2)
            .build();
    ModelSpec spec =
        ModelSpec.of("autoregressive", "poisson")
            .withLags(1)
            .withIntercept(true)
            .withDimensions(3)
            .withDistance("euclidean")
            .withPrior("delta.sd", 0.1 + 0.2);
    FitOptions options = SHORT.withSeed(Long.MIN_VALUE + 1).withThin(3);
    ResultsFolder.at(scratch)
        .fit(new Reading(network, List.of(), List.of()), spec, options)
        .close();
    try (Results results = ResultsFolder.at(scratch).open()) {
      assertThat(results.fit().model().network()).isEqualTo(network);
      assertThat(results.fit().model().spec()).isEqualTo(spec);
      assertThat(results.fit().options()).usingRecursiveComparison().isEqualTo(options);
    }
  }

  @Test
  void theExportHasTheLayoutOfCmdStan() throws IOException {
    Path target = scratch.resolve("stan");
    ModelSpec spec = ModelSpec.of("autoregressive", "poisson").withLags(1);
    try (Results results = ResultsFolder.at(scratch).fit(PLAIN, spec, SHORT.withThin(3))) {
      results.exportCmdStan(target, false);
      assertThatThrownBy(() -> results.exportCmdStan(target, false))
          .hasMessageContaining("--overwrite");
      Files.writeString(target.resolve("chain-3.csv"), "of an earlier export");
      results.exportCmdStan(target, true);
    }
    assertThat(Names.in(target))
        .containsExactlyInAnyOrder("chain-1.csv", "chain-2.csv", "labels.csv");
    List<String> lines = Files.readAllLines(target.resolve("chain-2.csv"));
    assertThat(lines)
        .contains(
            "# model = gpnet_autoregressive_poisson",
            "# method = sample",
            "# num_samples = 60",
            "# num_warmup = 30",
            "# save_warmup = 0",
            "# thin = 3",
            "# id = 2")
        .endsWith("# rows = 20", "# columns = 13");
    List<String> table = lines.stream().filter(line -> !line.startsWith("#")).toList();
    assertThat(table).hasSize(21);
    assertThat(table.get(0))
        .isEqualTo(
            "lp__,alpha.1,alpha.2,alpha.3,alpha.4,alpha.5,delta.1,f.1,f.2,zeta,rho,theta,log_lik");
    assertThat(Files.readAllLines(target.resolve("labels.csv"))).contains("f.1,f,1,2");
    // Less the log-likelihood, lp__ is the log prior up to a constant: N(0, 9) and N(0, 1).
    double[] constants =
        table.stream().skip(1).mapToDouble(OutputsTest::lessLikelihoodAndPrior).toArray();
    for (double constant : constants) {
      assertThat(constant).isCloseTo(constants[0], within(1e-8));
    }
  }

  private static double lessLikelihoodAndPrior(String line) {
    double[] row = List.of(line.split(",", -1)).stream().mapToDouble(Double::parseDouble).toArray();
    double rest = row[0] - row[12] + row[6] * row[6] / 2;
    for (int node = 1; node <= 5; node++) {
      rest += row[node] * row[node] / 18;
    }
    return rest;
  }

  /** The texts of a column, of which none may look like a formula. */
  private List<String> column(String file, int index) throws IOException {
    List<String> fields =
        csv(scratch.resolve(file)).stream().skip(1).map(row -> row.get(index)).toList();
    assertThat(fields).noneMatch(field -> "=+-@".indexOf(field.charAt(0)) >= 0);
    return fields.stream().map(CsvText::unguard).toList();
  }
}
