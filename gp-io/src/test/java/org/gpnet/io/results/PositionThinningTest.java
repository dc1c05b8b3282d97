package org.gpnet.io.results;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.gpnet.io.results.Samples.LATENT;
import static org.gpnet.io.results.Samples.PLAIN;
import static org.gpnet.io.results.Samples.SHORT;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.gpnet.fit.Fit;
import org.gpnet.fit.FitOptions;
import org.gpnet.mcmc.Monitor;
import org.gpnet.models.Model;
import org.gpnet.models.ModelSpec;
import org.gpnet.models.SimulationDesign;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PositionThinningTest {
  @Test
  void onlyALargeLatentSpaceIsThinned() {
    assertThat(step("latent-space", 500, 24, FitOptions.defaults())).isEqualTo(1);
    assertThat(step("latent-space", 5000, 10, FitOptions.defaults())).isEqualTo(4);
    assertThat(step("latent-space", 5000, 100, FitOptions.defaults())).isEqualTo(4);
    assertThat(step("latent-space", 5000, 100, FitOptions.defaults().withDraws(300))).isEqualTo(1);
    assertThat(step("factor+activity", 5000, 100, FitOptions.defaults())).isEqualTo(1);
  }

  private static int step(String dynamics, int nodes, int slices, FitOptions options) {
    ModelSpec spec = ModelSpec.of(dynamics, "gp");
    SimulationDesign design = SimulationDesign.of(spec).withNodes(nodes).withSlices(slices);
    return PositionThinning.ofState(Model.of(design.blank(), spec), options);
  }

  @Test
  void aThinnedFolderKeepsEveryVariableAndWholeDrawsAndResumes(@TempDir Path folder)
      throws IOException {
    Model model = Model.of(PLAIN.network(), LATENT);
    Plan plan = new Plan(PLAIN, LATENT, SHORT, List.of(), RunJson.release(), List.of(), 3);
    Disk disk = new Disk();
    Staging staging = new Staging(disk, folder);
    staging.begin();
    staging.save(PLAIN.network(), List.of());
    staging.save(plan);
    new FolderRun(disk, folder, staging, plan)
        .finish(model, Optional.empty(), Monitor.SILENT, FolderLock.acquire(folder, disk))
        .close();
    ResultsFolder.at(folder).resume(31).close();

    Fit whole = Fit.of(model, SHORT.withDraws(31));
    try (Results results = ResultsFolder.at(folder).open()) {
      for (int draw = 0; draw < 31; draw++) {
        assertThat(results.fit().row(1, draw)).isEqualTo(whole.row(1, draw));
        assertThat(results.fit().draw(1, draw).point())
            .isEqualTo(whole.draw(1, draw - draw % 3).point());
      }
      byte[] array = Files.readAllBytes(folder.resolve("positions.npy"));
      assertThat(new String(array, 0, 128, ISO_8859_1)).contains("'shape': (2, 11, 3, 5, 2)");
      assertThat(ByteBuffer.wrap(array).order(ByteOrder.LITTLE_ENDIAN).getFloat(array.length - 4))
          .isEqualTo((float) results.fit().positions().orElseThrow().draw(1, 30)[29]);
    }
    assertThat(folder.resolve("run.json"))
        .content()
        .contains("\"latent_step\" : 3", "\"positions_step\" : 3");
  }
}
