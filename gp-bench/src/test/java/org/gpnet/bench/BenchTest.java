package org.gpnet.bench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import org.gpnet.fit.Fit;
import org.gpnet.fit.FitOptions;
import org.gpnet.models.Model;
import org.gpnet.models.ModelSpec;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BenchTest {
  private final StringWriter out = new StringWriter();
  private final StringWriter err = new StringWriter();

  private int run(String... arguments) {
    return Bench.commandLine()
        .setOut(new PrintWriter(out))
        .setErr(new PrintWriter(err, true))
        .execute(arguments);
  }

  @Test
  void aRaceGivesEachSamplerARowAndRefusesAnUnknownOneBeforeItStarts(@TempDir Path folder) {
    String data = folder.resolve("network.csv").toString();
    assertThat(run("network", "--nodes", "8", "--slices", "3", "--entries", "200", "--out", data))
        .isZero();
    assertThat(run("race", data, "--samplers", "hmc,gibbs", "--draws", "50")).isZero();
    assertThat(out.toString().lines())
        .hasSize(3)
        .last()
        .asString()
        .matches("gibbs .* - +1.0x  not converged");

    assertThat(run("race", data, "--samplers", "gibbs-undamped,mine")).isEqualTo(2);
    assertThat(err.toString())
        .contains("unknown sampler 'mine'")
        .doesNotContain("Running gibbs-undamped");
  }

  @Test
  void aPeerIsNamedWithItsVersionAndRefusesAModelThatItLacks() throws Exception {
    Lap lap =
        Peer.NUMPYRO.read(
            "version=0.21.0 seconds=20.0 min_ess=2000 (f[3]) min_ess_per_second=100.000"
                + " max_rhat=1.002 gradients=90000 divergent=0");
    assertThat(lap).isEqualTo(new Lap("numpyro 0.21.0", 20, 2000, 1.002, 90_000));
    Model model = Model.of(Synthetic.sparse(8, 6, 200), ModelSpec.of("autoregressive", "gp"));
    assertThat(Peer.NUMPYRO.obstacle(model).orElseThrow()).contains("has only factor");
  }

  /** Five posterior sds: a false alarm has a chance under 1e-6. */
  @Test
  void theSparseNetworkComesFromTheFactorModelWithRhoFour() {
    Fit fit =
        Fit.of(
            Model.of(Synthetic.sparse(100, 10, 5000), ModelSpec.of("factor", "gp")),
            FitOptions.defaults().withDraws(100));
    assertThat(fit.summary("rho").mean()).isCloseTo(4, within(5 * fit.summary("rho").sd()));
    assertThat(fit.summary("rho").sd()).isLessThan(0.2);
  }
}
