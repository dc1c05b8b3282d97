package org.gpnet.examples.snippets;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.gpnet.mcmc.diagnostics.Summary;
import org.gpnet.models.Registry;
import org.gpnet.models.spi.Dynamics;
import org.gpnet.theory.check.CheckResult;
import org.gpnet.theory.check.Finding;
import org.gpnet.theory.check.Theory;
import org.gpnet.theory.check.Verdict;
import org.gpnet.theory.verify.Verifier;
import org.junit.jupiter.api.Test;

class SnippetsTest {
  private static final Path ROOT = Path.of(System.getProperty("gpnet.root", ".."));
  private static final Pattern BLOCK = Pattern.compile("```java\\R(.*?)```", Pattern.DOTALL);
  private static final String COMMENT = "(?s)/\\*.*?\\*/|(?<!:)//[^\\n]*";
  private static final Pattern IMPORT = Pattern.compile("import [\\w.]+\\.(\\w+);");

  @Test
  void everyJavaBlockOfTheManualIsCompiledHereAndShowsItsImports() throws IOException {
    List<String> sources = new ArrayList<>();
    for (Path source : files(ROOT.resolve("gp-examples/src/main/java"), ".java")) {
      sources.add(Files.readString(source));
    }
    List<Path> pages = new ArrayList<>(files(ROOT.resolve("docs"), ".md"));
    Stream.of(ROOT.resolve("README.md")).filter(Files::exists).forEach(pages::add);
    List<String> strays = new ArrayList<>();
    int blocks = 0;
    for (Path page : pages) {
      for (Matcher block = BLOCK.matcher(Files.readString(page)); block.find(); blocks++) {
        String code = IMPORT.matcher(block.group(1)).replaceAll("");
        Optional<String> source =
            sources.stream().filter(text -> bare(text).contains(bare(code))).findFirst();
        if (source.isEmpty()) {
          strays.add(page.getFileName() + ": " + code);
        } else {
          assertThat(imports(block.group(1), code))
              .as("the imports in %s of%n%s", page.getFileName(), code)
              .isEqualTo(imports(source.get(), code));
        }
      }
    }
    assertThat(blocks).isPositive();
    assertThat(strays).as("Java blocks that are no passage of a class in gp-examples").isEmpty();
  }

  /** The imports in the text of the types that the code names. */
  private static List<String> imports(String text, String code) {
    String statements = code.replaceAll(COMMENT, "");
    return IMPORT
        .matcher(text)
        .results()
        .filter(
            line ->
                Pattern.compile("(?<![.\\w])" + line.group(1) + "\\b").matcher(statements).find())
        .map(MatchResult::group)
        .toList();
  }

  /** Each of the random checks has a false-alarm rate of about 1e-5. */
  @Test
  void theTermOfPairsPassesItsChecks() {
    Registry registry = Registry.load().with(Dynamics.class, "order-gap", OrderGap::terms);
    Verifier.of(registry).withTrials(50).dynamics("order-gap").assertPassed();
  }

  /** E y = 1. A miss by five standard errors has a chance of about 1e-6. */
  @Test
  void theBananaHasItsMean() {
    Summary y = OwnDensity.sample();
    assertThat(y.mcseMean()).isLessThan(0.1);
    assertThat(y.mean()).isCloseTo(1, within(5 * y.mcseMean()));
  }

  @Test
  void aUsersCheckIsFoundThroughItsModule() {
    Theory theory = Theory.of(Registry.of(List.of(new TheorySnippets.ThirdCumulant())));
    assertThat(theory.withSetting("theta", List.of(0, 0.9)).run())
        .flatMap(CheckResult::findings)
        .map(Finding::verdict)
        .containsExactly(Verdict.HOLDS, Verdict.HOLDS);
  }

  /** Without comments and white space, which the formatter and a page lay out differently. */
  private static String bare(String code) {
    return code.replaceAll(COMMENT + "|\\s+", "");
  }

  private static List<Path> files(Path folder, String ending) throws IOException {
    try (Stream<Path> paths = Files.walk(folder)) {
      return paths.filter(path -> path.toString().endsWith(ending)).toList();
    }
  }
}
