package org.gpnet.release;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Runs the console blocks of the README and the tutorial, and finds each line that they show. */
@DisabledOnOs(OS.WINDOWS)
class TutorialIT {
  private static final Pattern BLOCK = Pattern.compile("```console\\R(.*?)```", Pattern.DOTALL);
  private static final Pattern PIECE = Pattern.compile("(\\.\\.\\.)|(\\s+)|(\\d+(?:\\.\\d+)?)|.");

  /**
   * Another processor gives other draws. Their Monte Carlo errors are under a fifth of this, so a
   * false alarm has a chance under 1e-4.
   */
  private static final double TOLERANCE = 0.15;

  @TempDir Path folder;

  @Test
  void theCommandsPrintWhatThePagesShow() throws IOException {
    Path home = Build.unpack(folder);
    Files.createSymbolicLink(folder.resolve("examples"), home.resolve("examples"));
    Files.createSymbolicLink(folder.resolve("gpnet"), home.resolve("bin/gpnet"));
    Shell shell = Shell.in(folder).withFirstOnPath(folder);
    List<String> missing = new ArrayList<>();
    for (String page : List.of("README.md", "docs/tutorial.md")) {
      List<String> lines =
          BLOCK
              .matcher(Files.readString(home.resolve(page)))
              .results()
              .flatMap(block -> block.group(1).lines())
              .toList();
      assertThat(lines).as(page).isNotEmpty();
      String printed = "";
      for (String line : lines) {
        if (line.startsWith("$ ")) {
          Outcome outcome = shell.run("sh", "-c", line.substring(2)).succeededWithoutNoise();
          printed = outcome.err() + outcome.out();
        } else if (printed.lines().noneMatch(real -> shows(line, real))) {
          missing.add("%n%s shows%n%s%nbut the command printed%n%s".formatted(page, line, printed));
        }
      }
    }
    assertThat(missing).isEmpty();
  }

  @Test
  void onlyLastDigitsAndWhatIsLeftOutMayDiffer() {
    assertThat(shows("rho  0.71 ... fine", "rho 0.7083 is fine")).isTrue();
    assertThat(shows("rho 0.71", "rho 1.71")).isFalse();
    assertThat(shows("rho 0.71", "rho -0.71")).isFalse();
    assertThat(shows("rho 0.71", "phi 0.71")).isFalse();
  }

  /** Whether the lines agree, but for spacing, the last digits, and what "..." leaves out. */
  private static boolean shows(String shown, String real) {
    StringBuilder pattern = new StringBuilder();
    List<Double> numbers = new ArrayList<>();
    for (Matcher piece = PIECE.matcher(shown.replace(" ...", "...")); piece.find(); ) {
      if (piece.group(1) != null) {
        pattern.append(".*");
      } else if (piece.group(2) != null) {
        pattern.append("\\s+");
      } else if (piece.group(3) != null) {
        pattern.append("(\\d+(?:\\.\\d+)?)");
        numbers.add(Double.valueOf(piece.group()));
      } else {
        pattern.append(Pattern.quote(piece.group()));
      }
    }
    Matcher found = Pattern.compile(pattern.toString()).matcher(real.strip());
    boolean agrees = found.matches();
    for (int k = 0; agrees && k < numbers.size(); k++) {
      double error = Double.parseDouble(found.group(k + 1)) - numbers.get(k);
      agrees = Math.abs(error) <= TOLERANCE * numbers.get(k) + 0.02;
    }
    return agrees;
  }
}
