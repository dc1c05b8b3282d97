package org.gpnet.cli.terminal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

class ProgressTest {
  private static final long SECOND = 1_000_000_000L;

  private final StringWriter screen = new StringWriter();
  private final Progress.Phase phase = new Progress.Phase("sampling", 1000, 0, 0);

  @Test
  void aLogGetsFewLinesWithTheTimeLeft() {
    LineDisplay display = new LineDisplay(new PrintWriter(screen), 0);
    for (int second = 1; second < 1000; second++) {
      phase.done.set(second);
      display.show(phase, second * SECOND);
    }
    assertThat(screen.toString().lines())
        .hasSize(8)
        .startsWith("sampling: 0%, about 17 min left")
        .endsWith("sampling: 51%, about 8 min left");
  }

  @Test
  @Timeout(60)
  void theWarmUpTellsTheTimeLeftForTheWholeFit() throws InterruptedException {
    Progress.Phase warmUp = new Progress.Phase("warm-up", 1200, 4000, 0);
    warmUp.done.set(600);
    new LineDisplay(new PrintWriter(screen), 0).show(warmUp, 300 * SECOND);
    assertThat(screen.toString())
        .startsWith("warm-up: 50%, about 5 min left, and 38 min for the whole fit");
    BarDisplay display = new BarDisplay(new PrintWriter(screen));
    display.show(warmUp, 300 * SECOND);
    while (!screen.toString().contains("fit: 38 min")) {
      Thread.sleep(10);
    }
    display.clear();
  }

  @Test
  @Timeout(60)
  void aTerminalGetsOneLineThatIsWipedAtTheEnd() throws InterruptedException {
    BarDisplay display = new BarDisplay(new PrintWriter(screen));
    phase.done.set(250);
    display.show(phase, 60 * SECOND);
    while (!screen.toString().contains("25%")) {
      Thread.sleep(10);
    }
    display.clear();
    assertThat(screen.toString())
        .contains("\rsampling", "250/1000", " / 0:0")
        .doesNotContain("\n")
        .endsWith("  \r");
  }
}
