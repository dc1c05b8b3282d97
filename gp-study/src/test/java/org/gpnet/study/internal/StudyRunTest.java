package org.gpnet.study.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.gpnet.fit.Chain;
import org.gpnet.fit.Sampler;
import org.gpnet.fit.Tuning;
import org.gpnet.fit.WarmupPlan;
import org.gpnet.mcmc.Monitor;
import org.gpnet.models.Model;
import org.gpnet.models.Registry;
import org.gpnet.network.BadInputException;
import org.gpnet.study.internal.plan.Plan;
import org.gpnet.study.internal.run.LocalWorkers;
import org.gpnet.study.internal.run.Shard;
import org.gpnet.study.internal.run.StudyRun;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Threads, shards, reruns, failures and folders. */
class StudyRunTest {
  private static final String SAMPLER = "samplers: {chains: 1, draws: 30, warmup: 30}\n";
  private static final String DESIGN = "designs: {nodes: 5, slices: 3, set: {'f[1]': 2}}\n";
  private static final String PLAN =
      SAMPLER + DESIGN + "replications: 3\nmodels: {family: [gp, poisson]}\n";
  private static final String DATA = "time,source,target,count\n1,a,b,3\n1,b,c,2\n2,a,c,5\n2,a,b,";

  @TempDir Path scratch;
  private Registry registry = Registry.load();
  private final List<String> notes = new ArrayList<>();

  private StudyRun open(String plan, String out, boolean overwrite) throws IOException {
    Path file = Files.writeString(scratch.resolve("plan.yaml"), plan);
    return StudyRun.open(
        Plan.read(file, registry, List.of(), notes::add), scratch.resolve(out), overwrite);
  }

  /** Gives the number of fits that it ran. */
  private int fit(StudyRun run, Shard shard, int threads, boolean retry) {
    AtomicInteger count = new AtomicInteger();
    Monitor counter =
        new Monitor() {
          @Override
          public void advance() {
            count.incrementAndGet();
          }
        };
    run.fit(shard, retry, new LocalWorkers(threads), counter, notes::add);
    return count.get();
  }

  private int run(String plan, String out) throws IOException {
    StudyRun run = open(plan, out, false);
    int count = fit(run, Shard.WHOLE, 2, false);
    notes.addAll(run.conclude().warnings());
    return count;
  }

  private void assertSameTables(String one, String other) throws IOException {
    for (String table : List.of("study.csv", "fits.csv", "estimates.csv")) {
      assertThat(Rows.untimed(scratch.resolve(one).resolve(table)))
          .isNotEmpty()
          .isEqualTo(Rows.untimed(scratch.resolve(other).resolve(table)));
    }
  }

  private List<Path> records(String out) throws IOException {
    try (Stream<Path> files = Files.list(scratch.resolve(out).resolve("records"))) {
      return files.filter(file -> file.toString().endsWith(".fit")).toList();
    }
  }

  @Test
  void shardsInSeveralFoldersWithOtherThreadsMergeIntoTheSameTables() throws IOException {
    assertThat(run(PLAN, "whole")).isEqualTo(6);
    assertThat(fit(open(PLAN, "a", false), new Shard(1, 4), 1, false)).isEqualTo(2);
    assertThat(fit(open(PLAN, "a", false), new Shard(3, 4), 5, false)).isEqualTo(1);
    assertThat(fit(open(PLAN, "b", false), new Shard(2, 4), 3, false)).isEqualTo(2);
    assertThat(fit(open(PLAN, "b", false), new Shard(9, 9), 3, false)).isZero();
    for (Path file : records("b")) {
      Files.copy(file, scratch.resolve("a/records").resolve(file.getFileName()));
    }
    assertThat(run(PLAN, "a")).as("the share that never ran").isEqualTo(1);
    assertSameTables("a", "whole");
    assertThat(run(PLAN, "a")).isZero();
  }

  @Test
  void aPlanThatGrowsKeepsItsFits() throws IOException {
    run(PLAN, "whole");
    assertThat(run(SAMPLER + DESIGN + "replications: 2\nmodels: {family: poisson}", "grown"))
        .isEqualTo(2);
    assertThat(run(PLAN, "grown")).isEqualTo(4);
    assertSameTables("grown", "whole");
  }

  @Test
  void changedDataAreFittedAgain() throws IOException {
    String plan = SAMPLER + DESIGN + "data: data.csv";
    Files.writeString(scratch.resolve("data.csv"), DATA + 1);
    assertThat(run(plan, "out")).isEqualTo(2);
    Files.writeString(scratch.resolve("data.csv"), DATA + 2);
    assertThat(run(plan, "out")).isEqualTo(1);
    assertThat(notes).anyMatch(note -> note.startsWith("Not used: 1 saved fit"));
    assertThat(Rows.of(scratch.resolve("out/study.csv")))
        .filteredOn(row -> row.get("design").equals("data.csv"))
        .isNotEmpty()
        .allMatch(row -> row.get("coverage").equals("NaN") && Rows.number(row, "dic") > 0);
  }

  @Test
  void aDamagedRecordIsMadeAgain() throws IOException {
    run(PLAN, "out");
    List<Map<String, String>> before = Rows.untimed(scratch.resolve("out/study.csv"));
    List<Path> files = records("out");
    byte[] bytes = Files.readAllBytes(files.get(0));
    Files.write(files.get(1), bytes);
    Files.write(files.get(2), new byte[0]);
    bytes[bytes.length - 1] ^= 1;
    Files.write(files.get(0), bytes);
    assertThat(run(PLAN, "out")).isEqualTo(3);
    assertThat(Rows.untimed(scratch.resolve("out/study.csv"))).isEqualTo(before);
  }

  /** The sampler hmc, after a step that may throw. */
  private void addSampler(String name, Runnable first) {
    Sampler hmc = registry.get(Sampler.class, "hmc");
    registry =
        registry.with(
            Sampler.class,
            name,
            new Sampler() {
              @Override
              public Tuning warmUp(Model model, WarmupPlan plan) {
                first.run();
                return hmc.warmUp(model, plan);
              }

              @Override
              public Chain chain(Model model, List<double[]> settings, double[] state) {
                return hmc.chain(model, settings, state);
              }
            });
  }

  @Test
  void aFailureIsRecordedAndCostsNothingElse() throws IOException {
    AtomicInteger calls = new AtomicInteger();
    addSampler(
        "flaky",
        () -> {
          if (calls.incrementAndGet() == 2) {
            throw new ArithmeticException("=1+1, \"<b>\"\n");
          }
        });
    String plan = PLAN.replace("chains", "sampler: flaky, chains");
    assertThat(run(plan, "out")).isEqualTo(6);
    assertThat(Rows.of(scratch.resolve("out/failures.csv")))
        .singleElement()
        .matches(row -> row.get("cause").contains("=1+1, \"<b>\"\n"));
    assertThat(Rows.of(scratch.resolve("out/study.csv")))
        .filteredOn(row -> row.get("variable").equals("alpha"))
        .extracting(row -> row.get("fits") + " and " + row.get("failed"))
        .containsExactlyInAnyOrder("3 and 0", "2 and 1");
    assertThat(Files.readString(scratch.resolve("out/report.html")))
        .contains("=1+1")
        .doesNotContain("\"<b>\"");
    assertThat(run(plan, "out")).isZero();
    assertThat(fit(open(plan, "out", false), Shard.WHOLE, 2, true)).isEqualTo(1);
    run(plan, "out");
    assertThat(Rows.of(scratch.resolve("out/failures.csv"))).isEmpty();
  }

  @Test
  void aFitThatRunsOutOfMemoryGetsASecondTryAlone() throws IOException {
    AtomicInteger calls = new AtomicInteger();
    addSampler(
        "greedy",
        () -> {
          // The first two of the six fits, and the second try of one of them.
          if (Set.of(1, 2, 7).contains(calls.incrementAndGet())) {
            throw new OutOfMemoryError();
          }
        });
    run(PLAN.replace("chains", "sampler: greedy, chains"), "out");
    assertThat(Rows.of(scratch.resolve("out/failures.csv")))
        .singleElement()
        .matches(row -> row.get("cause").startsWith("out of memory"));
  }

  @Test
  void aModelThatTheDataNeverAllowLeavesTheOthersTheirCriteria() throws IOException {
    Files.writeString(
        scratch.resolve("data.csv"),
        "time,source,target,count\n1,a,b,3\n1,b,c,2\n2,a,b,3\n2,b,c,2\n3,a,b,3\n3,b,c,2\n4,a,b,4\n");
    run(SAMPLER + "data: data.csv\nmodels: [factor, autoregressive]", "out");
    List<Map<String, String>> rows = Rows.of(scratch.resolve("out/study.csv"));
    assertThat(Rows.find(rows, "autoregressive gp", ""))
        .containsEntry("failed", "1")
        .containsEntry("fits", "0");
    assertThat(Rows.find(rows, "factor gp", "rho")).containsEntry("elpd_diff", "0");
  }

  @Test
  void anotherStudyIsReplacedOnlyOnRequestAndKeepsItsRecords() throws IOException {
    run(PLAN, "out");
    assertThatThrownBy(() -> open(PLAN + "seed: 2", "out", false))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("--overwrite");
    assertThat(fit(open(PLAN + "seed: 2", "out", true), Shard.WHOLE, 2, false)).isEqualTo(6);
    assertThat(run(PLAN, "out")).isZero();
  }

  @Test
  void otherFilesAreNeverReplaced() throws IOException {
    for (String name :
        List.of(
            "a/report.html",
            "b/run.json",
            "c/records/mine.txt",
            "d/records",
            "e/records/format.json",
            "f")) {
      Path file = scratch.resolve(name);
      Files.createDirectories(file.getParent());
      Files.writeString(file, "mine");
      assertThatThrownBy(() -> open(PLAN, name.substring(0, 1), true))
          .as(name)
          .isInstanceOf(BadInputException.class);
      assertThat(file).hasContent("mine");
    }
  }
}
