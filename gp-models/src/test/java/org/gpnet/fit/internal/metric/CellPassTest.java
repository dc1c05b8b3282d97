package org.gpnet.fit.internal.metric;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.gpnet.fit.internal.blocks.ParameterBlocks;
import org.gpnet.mcmc.Streams;
import org.gpnet.models.Designs;
import org.gpnet.models.Model;
import org.gpnet.models.ModelSpec;
import org.gpnet.network.Network;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CellPassTest {
  /** The information of a zero is its rate only for Poisson counts. */
  @ParameterizedTest
  @CsvSource({
    "undirected, 250, 2, poisson", "directed, 9, 3, poisson",
    "two-mode, 9, 1, poisson", "undirected, 9, 2, gp"
  })
  void skippingTheZerosGivesTheCurvatureOverEveryCell(
      String kind, int nodes, int dimensions, String family) {
    Network network =
        kind.equals("two-mode")
            ? Designs.raggedTwoMode(nodes, 3)
            : Designs.ragged(nodes, 3, kind.equals("directed"));
    Model model =
        Model.of(network, ModelSpec.of("latent-space", family).withDimensions(dimensions));
    double[] point = Streams.of(1).next().doubles(model.dimension(), 0, 1).toArray();
    CellPass plain = new CellPass(new ParameterBlocks(model), point, false);
    CellPass quick = new CellPass(new ParameterBlocks(model), point, true);
    assertThat(quick.observed).containsExactly(plain.observed, within(1e-4 * nodes));
    if (family.equals("poisson")) {
      assertThat(quick.expected).containsExactly(plain.expected, within(1e-4 * nodes));
      assertThat(quick.bends).containsExactly(plain.bends, within(1e-8));
    }
  }
}
