package org.gpnet.models;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import org.gpnet.mcmc.Streams;
import org.gpnet.network.Network;
import org.gpnet.network.NetworkBuilder;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SparseSimulationTest {
  private static final int NODES = 700;
  private static final int BINS = 6;

  /**
   * In each range of log means, the cells with a count of one, two, and more are as many as the
   * plain law expects, within 4.5 sd. Over the 54 such checks the false-alarm rate is under 0.1%.
   */
  @ParameterizedTest
  @ValueSource(strings = {"undirected", "directed", "two-mode"})
  void theCountsFollowTheLawOfEveryCell(String kind) {
    ModelSpec spec =
        ModelSpec.of("latent-space", "gp").withPrior("alpha.mean", -0.5).withPrior("alpha.sd", 0.6);
    Model model = Model.of(shape(kind), spec);
    Draw draw = model.drawPrior(Map.of("zeta", 1.0, "sigma2_x", 0.1), Streams.of(1).next());
    NetworkBuilder builder = model.network().blank(List.of("1"));
    double[][][] values = model.layout().newValues();
    model.layout().toValues(draw.point(), values);
    assertThat(new SparseSimulation(model, values).draw(draw, 0, builder, Streams.of(2).next()))
        .isTrue();
    Network network = builder.absent(0, 3).build();
    assertThat(network.count(0, 0, NODES - 1)).isEqualTo(Network.MISSING);

    double[][] seen = new double[BINS][3];
    double[][] expected = new double[BINS][3];
    network.forEachCell(
        (slice, source, target, count) -> {
          double logMean = draw.logMean(slice, source, target);
          int bin = (int) Math.max(0, Math.min(BINS - 1, -logMean));
          double one = Math.exp(draw.law().logProbability(1, logMean));
          double two = Math.exp(draw.law().logProbability(2, logMean));
          expected[bin][0] += one;
          expected[bin][1] += two;
          expected[bin][2] += -Math.expm1(draw.law().logProbability(0, logMean)) - one - two;
          seen[bin][Math.max(0, Math.min(2, count - 1))] += count > 0 ? 1 : 0;
        });
    for (int bin = 0; bin < BINS; bin++) {
      for (int size = 0; size < 3; size++) {
        assertThat(seen[bin][size])
            .isCloseTo(expected[bin][size], within(4.5 * Math.sqrt(expected[bin][size])));
      }
    }
  }

  private static Network shape(String kind) {
    List<String> nodes = Designs.labels("n", NODES);
    List<String> slices = List.of("1", "2");
    NetworkBuilder builder =
        switch (kind) {
          case "directed" -> Network.directed(nodes, slices);
          case "two-mode" ->
              Network.twoMode(nodes.subList(0, NODES / 2), nodes.subList(NODES / 2, NODES), slices);
          default -> Network.undirected(nodes, slices);
        };
    return builder.absent(0, 3).add(0, 0, NODES - 1, Network.MISSING).build();
  }
}
