package org.gpnet.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.concurrent.CompletionException;
import org.gpnet.cli.run.Failures;
import org.gpnet.network.BadInputException;
import org.junit.jupiter.api.Test;

class MainTest {
  @Test
  void helpListsCommandsAndExamples() {
    assertThat(Run.gpnet("--help").out()).contains("convert", "Examples:");
    assertThat(Run.gpnet("convert", "--help").out()).contains("--period", "Examples:");
    assertThat(Run.gpnet("--version").out()).startsWith("gpnet ");
  }

  @Test
  void noCommandIsAUsageError() {
    Run run = Run.gpnet();
    assertThat(run.exitCode()).isEqualTo(2);
    assertThat(run.err()).contains("Usage:");
  }

  @Test
  void aMisspeltCommandGetsOneLineWithASuggestion() {
    Run run = Run.gpnet("convret");
    assertThat(run.exitCode()).isEqualTo(2);
    assertThat(run.err()).hasLineCount(1).contains("convret", "did you mean convert");
  }

  @Test
  void badInputFromAnotherThreadIsStillBadInput() {
    StringWriter err = new StringWriter();
    Throwable failure = new CompletionException(new BadInputException("the node 'a\nb'"));
    assertThat(Failures.report(failure, new PrintWriter(err))).isEqualTo(2);
    assertThat(err.toString()).startsWith("gpnet: the node 'a\\nb'");
  }

  @Test
  void runningOutOfMemoryGetsAdvice() {
    StringWriter err = new StringWriter();
    assertThat(Failures.report(new OutOfMemoryError(), new PrintWriter(err))).isEqualTo(1);
    assertThat(err.toString()).contains("GPNET_JAVA_OPTIONS=-Xmx");
  }

  @Test
  void convertCopiesACleanFileInUtf8() {
    String clean = "time,source,target,count\n1,Köln,東京,3\n2,Köln,東京,NA\n";
    Run run = Run.withInput(clean, "convert", "-");
    assertThat(run.exitCode()).isZero();
    assertThat(run.out()).isEqualTo(clean);
  }
}
