package org.gpnet.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The terms pairs, activity and memory and the family gp-power, through the commands. */
class EffectTermsTest {
  private static final String COLUMNS = "mean,sd,q2.5,q50,q97.5,ess_bulk,ess_tail,rhat,parameter";

  @TempDir Path scratch;

  private Run gpnet(String words) {
    List<Object> arguments = new ArrayList<>();
    for (String word : words.split(" ", -1)) {
      arguments.add(word.startsWith("@") ? scratch.resolve(word.substring(1)) : word);
    }
    return Run.gpnet(arguments.toArray());
  }

  private void succeed(String words) {
    Run run = gpnet(words);
    assertThat(run.exitCode()).as(run.err()).isZero();
  }

  private List<Map<String, String>> table(String name) throws IOException {
    List<String> lines = Files.readAllLines(scratch.resolve(name));
    String[] header = lines.get(0).split(",", -1);
    List<Map<String, String>> rows = new ArrayList<>();
    for (String line : lines.subList(1, lines.size())) {
      String[] fields = line.replace("\"", "").split(",", -1);
      Map<String, String> row = new HashMap<>();
      IntStream.range(0, header.length).forEach(k -> row.put(header[k], fields[k]));
      rows.add(row);
    }
    return rows;
  }

  private Map<String, Double> truth() throws IOException {
    return table("sim-truth.csv").stream()
        .collect(Collectors.toMap(row -> row.get("variable"), row -> number(row, "value")));
  }

  private static double number(Map<String, String> row, String column) {
    return Double.parseDouble(row.get(column));
  }

  /** Wrong labels would give a correlation near zero, with an sd of about 0.1. */
  private void assertFollowsTheTruth(List<Map<String, String>> rows, String first, String second)
      throws IOException {
    Map<String, Double> truth = truth();
    double[] expected = new double[rows.size()];
    double[] means = new double[rows.size()];
    for (int k = 0; k < rows.size(); k++) {
      Map<String, String> row = rows.get(k);
      expected[k] =
          truth.get("%s[%s;%s]".formatted(row.get("parameter"), row.get(first), row.get(second)));
      means[k] = number(row, "mean");
      assertThat(means[k]).isStrictlyBetween(number(row, "q2.5"), number(row, "q97.5"));
    }
    assertThat(new PearsonsCorrelation().correlation(expected, means)).isGreaterThan(0.75);
  }

  @Test
  void eachEffectStandsInItsTableUnderItsOwnLabels() throws IOException {
    String model = " --dynamics=factor+pairs+activity --directed";
    succeed(
        "simulate --nodes=10 --slices=5 --set=f[1]=5 --set=rho=2 --prior=alpha.sd=0.3"
            + " --set=sigma2_pair=0.3 --set=sigma2_activity=0.1 --out @sim.csv"
            + model);
    succeed("fit @sim.csv --chains=2 --draws=100 --warmup=100 --out @fit" + model);

    assertThat(Files.readAllLines(scratch.resolve("fit/pair-effects.csv")))
        .startsWith("source,target," + COLUMNS)
        .hasSize(1 + 10 * 9);
    assertThat(Files.readAllLines(scratch.resolve("fit/activity.csv")))
        .startsWith("time,node," + COLUMNS)
        .hasSize(1 + 2 * 10 * 5);
    assertFollowsTheTruth(table("fit/pair-effects.csv"), "source", "target");
    assertFollowsTheTruth(table("fit/activity.csv"), "node", "time");
    for (String margin : List.of("node", "time")) {
      assertThat(
              table("fit/activity.csv").stream()
                  .collect(
                      Collectors.groupingBy(
                          row -> row.get("parameter") + row.get(margin),
                          Collectors.summingDouble(row -> number(row, "mean"))))
                  .values())
          .allSatisfy(sum -> assertThat(sum).isCloseTo(0, within(1e-5)));
    }
    assertThat(Files.readString(scratch.resolve("fit/summary.csv")))
        .contains("sigma2_pair", "reciprocity", "sigma2_activity")
        .doesNotContain("pair[", "activity[");

    succeed("fit @sim.csv --chains=1 --draws=10 --overwrite --out @fit");
    assertThat(scratch.resolve("fit/pair-effects.csv")).doesNotExist();
    assertThat(scratch.resolve("fit/activity.csv")).doesNotExist();
  }

  @Test
  void simulateTakesTheValuesOfMemoryAndGpPower() throws IOException {
    String model = "simulate --dynamics=factor+memory --family=gp-power --nodes=6 --slices=5";
    succeed(
        model
            + " --set=memory[0]=0.5 --set=memory[0.5]=0.3 --set=memory[0.9]=0.2 --set=kappa=0.4"
            + " --out @sim.csv");
    assertThat(truth()).containsEntry("memory[0.5]", 0.3).containsEntry("kappa", 0.4);
    assertThat(table("sim.csv")).extracting(row -> row.get("time")).contains("1", "5");

    Run run = gpnet(model + " --set=memory[0]=0.5");
    assertThat(run.err()).hasLineCount(1).contains("must sum to one");
    assertThat(run.exitCode()).isEqualTo(2);
  }

  @Test
  void aStudyRecoversTheirParameters() throws IOException {
    Files.writeString(
        scratch.resolve("plan.yaml"),
        """
        replications: 1
        designs:
          dynamics: [factor+pairs+activity, factor+memory]
          family: gp-power
          nodes: 6
          slices: 4
        samplers: {chains: 1, draws: 40, warmup: 40}
        """);
    succeed("study @plan.yaml --out @study");
    assertThat(table("study/failures.csv")).isEmpty();
    assertThat(table("study/estimates.csv"))
        .filteredOn(row -> !row.get("truth").isEmpty())
        .extracting(row -> row.get("variable"))
        .contains("sigma2_pair", "sigma2_activity", "kappa", "novelty", "memory[0.9]");
  }

  /** The 72 million pairs would take terabytes. */
  @Test
  void pairEffectsThatCannotFitInTheHeapAreRefusedBeforeTheFitStarts() throws IOException {
    List<String> ring = new ArrayList<>(List.of("time,source,target,count"));
    for (int node = 0; node < 12_000; node++) {
      ring.add("%s,n%s,n%s,3".formatted(1 + node % 2, node, (node + 1) % 12_000));
    }
    Files.write(scratch.resolve("ring.csv"), ring);
    Run run = gpnet("fit @ring.csv --dynamics=factor+pairs --out @fit");
    assertThat(run.err()).contains("needs a heap of about", "--top");
    assertThat(run.exitCode()).isEqualTo(2);
    assertThat(scratch.resolve("fit")).doesNotExist();
  }
}
