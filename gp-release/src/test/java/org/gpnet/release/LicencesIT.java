package org.gpnet.release;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/**
 * Every library that is shipped has its licence text. To add one, put it in src/archive/licences
 * and name it in third-party.ftl.
 */
@DisabledOnOs(OS.WINDOWS)
class LicencesIT {
  /** A native library, or the Maven record of a library that was merged into the jar. */
  private static final Pattern INSIDE =
      Pattern.compile(".*/(lib[^/.]+)[^/]*\\.so[.\\d]*|META-INF/maven/[^/]+/([^/]+)/pom\\.xml");

  @TempDir static Path folder;
  private static Path archive;
  private static Path runtime;

  @BeforeAll
  static void unpack() {
    archive = Build.unpack(folder);
    Path packed = Build.CHECKOUT.resolve("gp-release/target/runtime.tar.gz");
    Shell.in(folder).run("tar", "-xzf", packed).succeeded();
    runtime = folder.resolve("runtime");
  }

  @Test
  void inTheArchive() throws IOException {
    assertEveryLibraryHasAText(archive);
  }

  @Test
  void inThePackagesWhichLackNd4j() throws IOException {
    assertEveryLibraryHasAText(runtime);
    assertThat(libraries(runtime))
        .map(jar -> jar.getFileName().toString())
        .noneMatch(name -> name.matches("(nd4j|openblas|javacpp).*"));
  }

  private static void assertEveryLibraryHasAText(Path home) throws IOException {
    String credits = Files.readString(home.resolve("THIRD-PARTY.txt"));
    assertThat(Pattern.compile("licences/[^,\\s]+").matcher(credits).results())
        .isNotEmpty()
        .allSatisfy(text -> assertThat(home.resolve(text.group())).isNotEmptyFile());
    assertThat(libraries(home)).isNotEmpty().allSatisfy(jar -> assertHasAText(jar, credits));
  }

  private static void assertHasAText(Path jar, String credits) throws IOException {
    String name = jar.getFileName().toString();
    List<String> entries;
    try (ZipFile zip = new ZipFile(jar.toFile())) {
      entries = zip.stream().map(ZipEntry::getName).toList();
    }
    List<String> paragraphs =
        Stream.of(credits.split("\n\n", -1))
            .filter(text -> name.startsWith(text.split(" \\(", -1)[0].replace(' ', '-')))
            .toList();
    assertThat(paragraphs).as("the credits of %s", name).hasSize(1);
    if (paragraphs.get(0).contains("Text: in the jar")) {
      assertThat(entries.stream().anyMatch(entry -> entry.startsWith("META-INF/LICENSE")))
          .as("%s has a licence text", name)
          .isTrue();
    }
    List<String> words = List.of(credits.split("[\\s,()]+", -1));
    assertThat(entries.stream().map(INSIDE::matcher).filter(Matcher::matches))
        .map(part -> part.group(part.group(1) == null ? 2 : 1))
        .filteredOn(part -> !words.contains(part))
        .as("the libraries inside %s that THIRD-PARTY.txt does not name", name)
        .isEmpty();
  }

  private static List<Path> libraries(Path home) throws IOException {
    try (Stream<Path> jars = Files.list(home.resolve("lib"))) {
      return jars.filter(jar -> !jar.getFileName().toString().startsWith("gp-")).toList();
    }
  }
}
