package org.gpnet.fit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.gpnet.mcmc.Monitor;
import org.gpnet.models.Designs;
import org.gpnet.models.Model;
import org.gpnet.models.ModelSpec;
import org.junit.jupiter.api.Test;

class ForesightTest {
  @Test
  void theMonitorHearsInTheWarmUpHowManyIterationsFollow() {
    List<String> heard = new ArrayList<>();
    Monitor monitor =
        new Monitor() {
          @Override
          public void begin(String phase, long steps, long later) {
            heard.add(phase + " " + steps + " " + later);
          }
        };
    Model model = Model.of(Designs.ragged(6, 3, false), ModelSpec.of("factor", "gp"));
    FitOptions options = FitOptions.defaults().withWarmup(20).withDraws(30).withThin(2);
    Fitter.of(model, options).withMonitor(monitor).run();
    assertThat(heard).containsSubsequence("warm-up 80 240", "sampling 240 0");
  }
}
