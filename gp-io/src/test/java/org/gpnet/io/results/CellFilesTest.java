package org.gpnet.io.results;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.FloatBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import org.gpnet.analysis.FittedValue;
import org.gpnet.analysis.FittedValues;
import org.gpnet.fit.Fit;
import org.gpnet.fit.FitOptions;
import org.gpnet.io.results.CellFiles.Quantity;
import org.gpnet.models.Model;
import org.gpnet.models.ModelSpec;
import org.gpnet.models.SimulationDesign;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CellFilesTest {
  private static final Fit FIT =
      Fit.of(
          Model.of(
              SimulationDesign.of(ModelSpec.of("factor", "gp"))
                  .withNodes(5)
                  .withSlices(3)
                  .simulate(1)
                  .network(),
              ModelSpec.of("factor", "gp")),
          FitOptions.defaults().withChains(2).withDraws(30).withWarmup(40));

  @TempDir Path folder;

  private ByteBuffer array(String name, String header) throws IOException {
    byte[] bytes = Files.readAllBytes(folder.resolve(name));
    assertThat(new String(bytes, 0, 128, ISO_8859_1)).contains(header).endsWith("\n");
    return ByteBuffer.wrap(bytes, 128, bytes.length - 128).slice().order(ByteOrder.LITTLE_ENDIAN);
  }

  @Test
  void theLogLikelihoodsOfADrawSumToThatOfTheFit() throws IOException {
    CellFiles.at(folder).saving(List.of(Quantity.values())).write(FittedValues.of(FIT), cell -> {});

    FloatBuffer logs =
        array("fitted-log-lik.npy", "'<f4', 'fortran_order': True, 'shape': (2, 30, 30)")
            .asFloatBuffer();
    assertThat(logs.remaining()).isEqualTo(2 * 30 * 30);
    double sum = 0;
    for (int cell = 0; cell < 30; cell++) {
      sum += logs.get(1 + 2 * (7 + 30 * cell));
    }
    assertThat(sum).isCloseTo(FIT.draws("log_lik")[1][7], within(1e-3));
    assertThat(array("fitted-count.npy", "'<i4'").remaining()).isEqualTo(4 * 2 * 30 * 30);
    assertThat(Files.readAllLines(folder.resolve("fitted.csv")))
        .hasSize(31)
        .startsWith("time,source,target,count,mean,q2.5,q97.5,tail");
  }

  @Test
  void arraysThatNoLongerMatchTheRowsGoAndAFailureLosesNothing() {
    CellFiles files = CellFiles.at(folder);
    files.saving(List.of(Quantity.MEAN)).write(FittedValues.of(FIT), cell -> {});
    Consumer<FittedValue> failing =
        cell -> {
          throw new CancellationException();
        };
    assertThatThrownBy(
            () -> files.saving(List.of(Quantity.COUNT)).write(FittedValues.of(FIT), failing))
        .isInstanceOf(CancellationException.class);
    assertThat(folder.toFile().list()).containsExactlyInAnyOrder("fitted.csv", "fitted-mean.npy");
    assertThatThrownBy(() -> files.checkFreeForFitted(false)).hasMessageContaining("--overwrite");

    files.write(FittedValues.of(FIT), cell -> {});
    assertThat(folder.toFile().list()).containsExactly("fitted.csv");
  }
}
