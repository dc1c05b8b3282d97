package org.gpnet.study.internal.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.gpnet.models.ModelSpec;
import org.gpnet.models.Registry;
import org.gpnet.network.BadInputException;
import org.gpnet.study.internal.work.Job;
import org.gpnet.study.internal.work.Recipe;
import org.gpnet.study.internal.work.RecipeCodec;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a plan means, and how a faulty one is refused. */
class PlanTest {
  @TempDir Path folder;
  private final List<String> notes = new ArrayList<>();

  private Plan read(String text) throws IOException {
    return Plan.read(
        Files.writeString(folder.resolve("plan.yaml"), text),
        Registry.load(),
        List.of(),
        notes::add);
  }

  @Test
  void aPatternMatchesHiddenFilesOnlyIfItStartsWithADot() throws IOException {
    Path shown = Files.createFile(folder.resolve("a.csv"));
    Path hidden = Files.createFile(folder.resolve("._a.csv"));
    Place place = new Place(folder.resolve("plan.yaml"), 1);
    assertThat(new Value("files", List.of("*.csv"), place).paths()).containsExactly(shown);
    assertThat(new Value("files", List.of(".*.csv"), place).paths()).containsExactly(hidden);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          ``                                                    | 1 | the plan is empty
          time,source,target                                    | 1 | expected keys with values
          seed: 1                                               | 1 | needs 'designs' to simulate
          seed: 1~replicatons: 5                                | 2 | no key 'replicatons'; it takes name, seed
          designs: factor~draws: 5                              | 2 | belongs under 'samplers'
          designs: factor~seed: 1.5                             | 2 | seed must be a whole number, not '1.5'
          designs: factor~seed:                                 | 2 | seed has no value
          designs: factor~replications: 0                       | 2 | between 1 and
          designs: factor~replications: [1, 2]                  | 2 | single value
          designs: factor~designs: factor                       | 2 | given twice
          designs: []                                           | 1 | empty list
          designs:~  - nodes: 5~   slices: 3                    | 3 | not valid YAML
          designs: {set: {f[1]: 3}}                             | 1 | in quotes
          designs: &a [*a]                                      | 1 | expected keys with values
          designs:~  nodes: 5~  dynamics: fctor                 | 3 | unknown dynamics 'fctor'
          designs:~  slices: 5~  nodes: [5, 1]                  | 3 | nodes must be between 2
          designs:~  nodes: 5~  directed: maybe                 | 3 | true or false
          designs:~  set:~    f[1]: 2~    rho: 0.1              | 4 | rho must lie above 0.25
          designs:~  set:~    roh: 2~    f[1]: 2                | 3 | roh
          designs:~  nodes: 5~  set: rho=2                      | 3 | such as 'set: {rho: 0.5}'
          designs:~  nodes: 5~  prior: {alpha.sd: -1}           | 3 | alpha.sd
          designs: factor~models:~  prior: {alfa.sd: 1}         | 3 | no model here has the prior 'alfa.sd'
          designs: factor~models:~  - factor~  - family: nb     | 4 | unknown family 'nb'
          designs: {nodes: 2}~models: latent-space              | 2 | cannot be fitted to factor
          designs: factor~samplers: [hmc, nuts]                 | 2 | unknown sampler 'nuts'
          designs: factor~samplers:~  thin: 2~  chains: 0       | 4 | chains must be between
          designs:~- {name: a, nodes: 4}~- {name: a, nodes: 5}  | 3 | two entries would be called 'a'
          seed: 1~data: none.csv                                | 2 | none.csv
          seed: 1~data: none*.csv                               | 2 | no file matches
          data:~  top: 3                                        | 2 | data need 'files'
          data:~  files: a.csv~  pairs: twice                   | 3 | must be one of
          replications: 1000000~designs: {nodes: [4, 5]}        | 2 | over 1,000,000 fits
          """)
  void aFaultIsRefusedWithItsLine(String text, int line, String cause) {
    assertThatThrownBy(() -> read(text.replace('~', '\n')))
        .isInstanceOf(BadInputException.class)
        .hasMessageStartingWith(folder.resolve("plan.yaml") + ", line " + line + ": ")
        .hasMessageContaining(cause);
  }

  @Test
  void listsMakeAGridWhoseLabelsShowWhatDiffers() throws IOException {
    Plan plan =
        read(
            """
            designs: {nodes: [4, 5], slices: 6, set: {rho: [0.5, 2]}}
            samplers: [hmc, {sampler: gibbs, thin: [1, 5]}]
            """);
    assertThat(plan.arms.stream().map(arm -> arm.design().name()).distinct())
        .containsExactly(
            "factor nodes=4 rho=0.5",
            "factor nodes=4 rho=2",
            "factor nodes=5 rho=0.5",
            "factor nodes=5 rho=2");
    assertThat(plan.arms.stream().map(arm -> arm.sampler().name()).distinct())
        .containsExactly("hmc", "gibbs thin=1", "gibbs thin=5");
    assertThat(plan.jobs()).hasSize(12);
  }

  @Test
  void aModelTakesFromItsDesignAndDropsWhatItCannotUse() throws IOException {
    Plan plan =
        read(
            """
            designs: {dynamics: autoregressive, nodes: 4, slices: 9, lags: 3, prior: {alpha.sd: 0.5}}
            models:
              - {family: [gp, poisson], prior: {zeta.sd: [1, 2]}}
              - {dynamics: factor, lags: [1, 2]}
            """);
    ModelSpec lagged = ModelSpec.of("autoregressive", "gp").withLags(3);
    assertThat(plan.recipes().stream().map(Recipe::model))
        .containsExactly(
            lagged.withPrior("zeta.sd", 1),
            lagged.withPrior("zeta.sd", 2),
            ModelSpec.of("autoregressive", "poisson").withLags(3),
            ModelSpec.of("factor", "gp"));
    assertThat(notes).singleElement().asString().contains("line 4", "lags has no effect");
  }

  @Test
  void theSpellingOfAPlanDoesNotChangeItsJobs() throws IOException {
    List<Job> jobs = read("designs: {nodes: 5, set: {rho: 2, sigma2_f: 0.1}}").jobs();
    String json =
        """
        \uFEFF{
        \t"Seed": 1,
        \t"samplers": [{"--chains": 4, "name": "mine"}],
        \t"designs": [{"set": {"sigma2_f": 1e-1, "rho": 2.0}, "family": "gp", "nodes": "5"}]
        }
        """;
    assertThat(read(json).jobs()).isEqualTo(jobs);
  }

  @Test
  void modelsShareTheirDataAndNothingElse() throws IOException {
    String text =
        "replications: 3\ndesigns: {nodes: [4, 5]}\nmodels: {family: [gp, poisson]}\nseed: ";
    List<Job> jobs = new ArrayList<>(read(text + 1).jobs());
    jobs.addAll(read(text + 2).jobs());
    assertThat(jobs.stream().map(Job::seed)).hasSize(24).doesNotHaveDuplicates();
    assertThat(jobs.stream().map(Job::dataSeed).distinct()).hasSize(12);
    assertThat(jobs.get(1).dataSeed()).isEqualTo(jobs.get(4).dataSeed());
  }

  @Test
  void dataAreReadBesideThePlanAndTravelWithTheRecipes() throws IOException {
    Files.writeString(folder.resolve("part-1.csv"), "t;u;v;n\n1;a;b;3\n1;b;c;2\n1;d;a;1\n");
    Files.writeString(folder.resolve("part-2.csv"), "t;u;v;n\n2;b;a;4\n2;c;a;NA\n");
    Files.writeString(folder.resolve("size.csv"), "node,size\na,1\nb,2\nc,4\n");
    Plan plan =
        read(
            """
            designs: {dynamics: ingarch+seasonal, nodes: 4, season: 4, harmonics: 1, set: {rho: 2}}
            data: {files: part-*.csv, time: t, source: u, target: v, count: n, top: 3, directed: yes, covariates: size.csv}
            models: [{prior: {alpha.sd: 2}}, {covariates: none, family: poisson}]
            samplers: {sampler: gibbs, chains: 3, draws: 5, warmup: 0, thin: 7}
            """);
    Recipe onData = plan.recipes().get(2);
    assertThat(onData.source().network().nodes()).containsExactly("a", "b", "c");
    assertThat(onData.source().network().count(1, 1, 0)).isEqualTo(4);
    assertThat(onData.source().network().count(1, 0, 1)).isZero();
    assertThat(onData.model().covariates()).hasSize(1);
    assertThat(plan.recipes().get(3).model().covariates()).isEmpty();

    List<Recipe> copies = RecipeCodec.decode(RecipeCodec.encode(plan.recipes()));
    assertThat(copies).hasSize(4);
    for (int index = 0; index < copies.size(); index++) {
      Recipe copy = copies.get(index);
      assertThat(
              new Recipe(
                  copy.source(),
                  copy.model(),
                  plan.recipes().get(index).options(),
                  copy.yardstick()))
          .isEqualTo(plan.recipes().get(index));
      assertThat(copy.options())
          .usingRecursiveComparison()
          .isEqualTo(plan.recipes().get(index).options());
    }
  }

  /** A setting that the digest missed would let a changed plan reuse stale fits. */
  @ParameterizedTest
  @CsvSource({
    "models, dynamics: factor", "models, family: poisson", "models, lags: 1",
        "models, intercept: true",
    "models, feedback: 2", "models, dimensions: 1", "models, distance: euclidean",
        "models, season: 3",
    "models, harmonics: 1", "models, prior: {alpha.sd: 2}", "samplers, sampler: gibbs",
        "samplers, chains: 3",
    "samplers, draws: 9", "samplers, warmup: 9", "samplers, thin: 9", "samplers, searches: 9"
  })
  void everySettingChangesTheJob(String section, String setting) throws IOException {
    String design = "designs: {dynamics: ingarch+seasonal+positions, nodes: 4, season: 6}\n";
    assertThat(read(design + section + ": {" + setting + "}").jobs().get(0).key())
        .isNotEqualTo(read(design).jobs().get(0).key());
  }
}
