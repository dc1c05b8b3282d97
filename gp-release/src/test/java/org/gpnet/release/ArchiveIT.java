package org.gpnet.release;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The archive, unpacked read-only in a path with spaces and called through a chain of links. */
@DisabledOnOs(OS.WINDOWS)
class ArchiveIT {
  @TempDir static Path folder;
  private static Path home;
  private static Path gpnet;
  private static Shell shell;
  private static List<Path> unpacked;

  @BeforeAll
  static void install() throws IOException {
    home = Build.unpack(folder);
    unpacked = files(home);
    shell = Shell.in(folder);
    shell.run("chmod", "-R", "a-w", home).succeeded();
    Path links = Files.createDirectories(folder.resolve("deep/er/my links"));
    Files.createSymbolicLink(
        links.resolve("relative"), links.relativize(home.resolve("bin/gpnet")));
    // Through this link to the folder, the ".." of the relative link is not what the path says.
    Path shortcut = Files.createSymbolicLink(folder.resolve("shortcut"), links);
    gpnet = Files.createSymbolicLink(folder.resolve("gpnet"), shortcut.resolve("relative"));
    assertThat(shell.run(gpnet, "--version").succeeded().err()).startsWith("Preparing gpnet");
  }

  /** Root may write anywhere, so the permissions alone prove nothing. */
  @AfterAll
  static void nothingWasWrittenIntoIt() throws IOException {
    shell.run("chmod", "-R", "u+w", home).succeeded();
    assertThat(files(home)).isEqualTo(unpacked);
  }

  @Test
  void fitsTheExampleAndChecksTheTheory() {
    fitAndCheck(shell, "here", "centrality");
  }

  @Test
  @Tag(Build.RELEASE_CHECKS)
  void fitsAndChecksAllTheTheoryOnEveryJdk() throws IOException {
    for (Path jdk : Javas.all()) {
      Shell other = shell.with("JAVA_HOME", jdk);
      fitAndCheck(other, jdk.getFileName().toString());
      assertSharesClasses(other);
    }
  }

  private static void fitAndCheck(Shell shell, String name, String... checks) {
    Path fit = folder.resolve(name + " fit");
    Path example = home.resolve("examples/us-flights-2001.csv");
    shell.run(gpnet, "fit", example, "--out", fit).succeededWithoutNoise();
    assertThat(fit.resolve("run.json")).content().containsPattern("\"converged\" ?: ?true");
    assertThat(fit.resolve("report.html")).content().contains("echarts", "Baidu", "Mike Bostock");

    Path theory = folder.resolve(name + " theory");
    Stream<Object> command = Stream.of(gpnet, "theory", "--out", theory);
    shell.run(Stream.concat(command, Stream.of(checks)).toArray()).succeededWithoutNoise();
    assertThat(theory.resolve("theory.csv"))
        .content()
        .containsPattern("(?m)^centrality,.*holds")
        .doesNotContain("ND4J");
  }

  /** Only the command's class path has both ND4J's and the readers' versions of some libraries. */
  @Test
  void readsAWorkbook() {
    Path workbook =
        Build.CHECKOUT.resolve("gp-io/src/test/resources/org/gpnet/io/read/months.xlsx");
    assertThat(shell.run(gpnet, "convert", workbook, "--sheet", "all").succeeded().out())
        .contains("Jan,a,b,1", "Mar,a,b,3");
  }

  @Test
  void passesOnArgumentsAndTheExitCode() {
    Outcome outcome = shell.run(gpnet, "fit", "no  such * $file.csv");
    assertThat(outcome.exitCode()).isEqualTo(2);
    assertThat(outcome.err()).hasLineCount(1).contains("no  such * $file.csv");
  }

  @Test
  void laterRunsShareClasses() {
    assertSharesClasses(shell);
  }

  private static void assertSharesClasses(Shell shell) {
    Outcome outcome = shell.with("GPNET_JAVA_OPTIONS", "-Xlog:class+load").run(gpnet, "--version");
    assertThat(outcome.succeeded().err()).isEmpty();
    assertThat(outcome.out().lines().filter(line -> line.contains(" picocli.CommandLine source")))
        .singleElement()
        .asString()
        .contains("shared objects file");
  }

  @ParameterizedTest
  @ValueSource(strings = {"GPNET_JAVA_OPTIONS", "JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS"})
  void theUsersGarbageCollectorReplacesOurs(String variable) {
    for (String collector : List.of("UseG1GC", "UseParallelGC")) {
      Shell user = shell.with(variable, "-XX:+" + collector + " -XX:+PrintFlagsFinal");
      assertThat(user.run(gpnet, "--version").succeeded().out())
          .containsPattern(" " + collector + " += true");
    }
  }

  @Test
  void aClassArchiveThatWasCutShortIsMadeAgain() throws IOException {
    Path cache = folder.resolve("damaged");
    shell.run("cp", "-R", folder.resolve("cache"), cache).succeeded();
    for (Path file : files(cache)) {
      if (file.endsWith("classes.jsa")) {
        Path classes = cache.resolve(file);
        byte[] start = Arrays.copyOf(Files.readAllBytes(classes), 100_000);
        Files.delete(classes);
        Files.write(classes, start);
      }
    }
    Shell user = shell.with("XDG_CACHE_HOME", cache);
    assertThat(user.run(gpnet, "--version").succeeded().err()).startsWith("Preparing gpnet");
    assertSharesClasses(user);
  }

  @Test
  void runsWithoutACache() throws IOException {
    Path file = Files.createFile(folder.resolve("not a folder"));
    assertRunsSilently(shell.with("XDG_CACHE_HOME", file));
    assertRunsSilently(shell.with("XDG_CACHE_HOME", folder.resolve("a:b:c")));
    assertRunsSilently(shell.without("XDG_CACHE_HOME").without("HOME"));
  }

  @Test
  void aJavaThatCannotShareClassesIsAskedOnce() throws IOException {
    String script = "case $* in *DumpLoadedClassList*) exit 1 ;; esac; exec '%s/bin/java' \"$@\"";
    Shell unable =
        shell
            .with("JAVA_HOME", Javas.scripted(script.formatted(Javas.CURRENT), folder))
            .with("XDG_CACHE_HOME", folder.resolve("another cache"));
    assertThat(unable.run(gpnet, "--version").succeeded().err()).hasLineCount(1);
    assertRunsSilently(unable);
  }

  private static void assertRunsSilently(Shell shell) {
    Outcome outcome = shell.run(gpnet, "--version").succeeded();
    assertThat(outcome.out()).matches("gpnet \\d\\S+\n");
    assertThat(outcome.err()).isEmpty();
  }

  @Test
  void saysThatJavaIsMissing() {
    assertThat(
            shell
                .without("JAVA_HOME")
                .with("PATH", folder)
                .run(home.resolve("bin/gpnet"))
                .refusal())
        .contains("Java 17 or later", "no java on the PATH");
    assertThat(shell.with("JAVA_HOME", folder).run(gpnet).refusal())
        .contains("Java 17 or later", "JAVA_HOME is " + folder);
  }

  @ParameterizedTest
  @ValueSource(strings = {"1.8.0_392", "9", "11.0.21", "16-ea"})
  void saysThatJavaIsTooOld(String version) throws IOException {
    Path standIn = Javas.scripted("echo '    java.version = " + version + "' >&2", folder);
    for (Path old : List.of(Javas.stating(version, folder), standIn)) {
      Shell onPath = shell.without("JAVA_HOME").withFirstOnPath(old.resolve("bin"));
      for (Shell user : List.of(onPath, shell.with("JAVA_HOME", old))) {
        for (Path launcher : List.of(gpnet, Build.CHECKOUT.resolve("gpnet"))) {
          assertThat(user.run(launcher).refusal())
              .contains("Java 17 or later", "is Java " + version + ";");
        }
      }
    }
  }

  @Test
  void holdsTheManualAndTheCredits() throws IOException {
    assertThat(unpacked)
        .map(Path::toString)
        .contains(
            "bin/gpnet.cmd", "LICENSE", "CITATION.cff", "docs/install.md", "examples/README.md");
    assertThat(home.resolve("THIRD-PARTY.txt"))
        .content()
        .contains("ECharts", "\npicocli ", "\nnd4j-native ")
        .doesNotContain("junit");
    try (ZipFile zip = new ZipFile(Build.archive(".zip").toFile())) {
      assertThat(zip.stream().filter(entry -> !entry.isDirectory()).map(ZipEntry::getName))
          .containsExactlyInAnyOrderElementsOf(
              unpacked.stream().map(file -> home.getFileName() + "/" + file).toList());
    }
  }

  @Test
  void holdsExactlyTheJarsOfTheClassPath() throws IOException {
    try (JarFile jar = new JarFile(home.resolve("gpnet.jar").toFile())) {
      assertThat(unpacked.stream().filter(file -> file.startsWith("lib")).map(Path::toString))
          .containsExactlyInAnyOrder(
              jar.getManifest().getMainAttributes().getValue("Class-Path").split(" ", -1))
          .noneMatch(name -> name.contains("spark"));
    }
  }

  private static List<Path> files(Path top) throws IOException {
    try (Stream<Path> paths = Files.walk(top)) {
      return paths.filter(Files::isRegularFile).map(top::relativize).sorted().toList();
    }
  }
}
