package org.gpnet.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class VerifyCommandTest {
  /** Its two random checks have a false-alarm rate of 2e-5. */
  @Test
  void aRightPartPasses() {
    Run run = Run.gpnet("verify", "--family", "poisson", "--trials", 50);
    assertThat(run.out()).startsWith("family 'poisson': passed").contains("passed   invariance");
    assertThat(run.exitCode()).isZero();
  }

  /** Truncation moves the mean of an underdispersed law at small means. */
  @Test
  void aFailedCheckExitsWithOne() {
    Run run = Run.gpnet("verify", "--family", "gp", "--prior", "zeta.mean=-2");
    assertThat(run.out()).startsWith("family 'gp': FAILED family mean");
    assertThat(run.exitCode()).isEqualTo(1);
  }

  @Test
  void nothingToVerifyIsAUsageError() {
    assertThat(Run.gpnet("verify").exitCode()).isEqualTo(2);
    assertThat(Run.gpnet("verify", "--distance", "none").err()).contains("choose from");
  }

  /** Its random checks have a false-alarm rate of 3e-5. */
  @Test
  void theNetworksMayBeDirected() {
    Run run = Run.gpnet("verify", "--dynamics", "pairs", "--directed", "--trials", 50);
    assertThat(run.out()).startsWith("dynamics 'pairs': passed").contains("reciprocity");
    assertThat(Run.gpnet("verify", "--family=gp", "--directed", "--two-mode").err())
        .contains("not both");
  }
}
