package org.gpnet.models.internal.likelihood;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.gpnet.fit.internal.blocks.Models;
import org.gpnet.mcmc.Parallel;
import org.gpnet.mcmc.Streams;
import org.gpnet.models.Designs;
import org.gpnet.models.Model;
import org.gpnet.models.ModelSpec;
import org.gpnet.models.internal.Layout;
import org.gpnet.models.internal.math.Loops;
import org.gpnet.network.Network;
import org.gpnet.network.NetworkBuilder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Networks large enough for the grid. The value is held to the plain statement, and the gradient to
 * the loop over every cell, which {@link PosteriorTest} holds to finite differences.
 */
class LatentLikelihoodTest {
  private static final int SLICES = 3;

  @ParameterizedTest
  @CsvSource({
    "undirected, latent-space, gp, 1, 1, 0",
    "undirected, latent-space, gp, 2, 1, 0",
    "undirected, latent-space, poisson, 3, 1, 0",
    "directed, latent-space, gp, 2, 1, 0",
    "two-mode, latent-space, poisson, 2, 1, 0",
    "undirected, latent-space+activity+factor, gp, 2, 1, 0",
    "directed, latent-space+activity, gp, 1, 1, 0",
    "undirected, latent-space, gp, 2, 1, 300",
    "directed, latent-space, gp, 2, 1, 300",
    "undirected, latent-space, gp, 2, 60, 0",
    "two-mode, latent-space, gp, 3, 15, 0"
  })
  void itGivesThePlainLikelihoodAndItsGradient(
      String kind, String dynamics, String family, int dimensions, double spread, double outlier) {
    ModelSpec spec = ModelSpec.of(dynamics, family).withDimensions(dimensions);
    Model design = Model.of(shape(kind, 700), spec);
    double[] point = point(design, spread, outlier);
    Model model = design.on(design.at(point).simulate(Streams.of(2).next()));
    double[] expected = new double[point.length];
    double[] gradient = new double[point.length];
    posterior(model, false).logDensity(point, expected);
    Posterior sparse = posterior(model, true);
    sparse.logDensity(point, gradient);
    double plain = model.at(point).logLikelihood();
    assertThat(CellLayout.isSparse(Models.parts(model))).isTrue();
    assertThat(sparse.logLikelihood()).isCloseTo(plain, within(1e-11 * Math.abs(plain)));
    for (int k = 0; k < point.length; k++) {
      assertThat(gradient[k]).isCloseTo(expected[k], within(1e-8 + 1e-10 * Math.abs(expected[k])));
    }
    double[] shared = new double[point.length];
    Parallel.withThreads(3, () -> sparse.logDensity(point, shared));
    assertThat(shared).isEqualTo(gradient);
  }

  @Test
  void otherDistancesFamiliesAndDenseNetworksVisitEveryCell() {
    Network empty = shape("undirected", 700);
    ModelSpec spec = ModelSpec.of("latent-space", "gp");
    for (Model model :
        List.of(
            Model.of(empty, spec.withDistance("euclidean")),
            Model.of(empty, spec.withDimensions(4)),
            Model.of(empty, ModelSpec.of("latent-space", "gp-power")),
            Model.of(empty, ModelSpec.of("latent-space+pairs", "gp")),
            Model.of(Designs.constant(300, 2, 1).build(), spec))) {
      assertThat(CellLayout.isSparse(Models.parts(model))).isFalse();
    }
  }

  private static Posterior posterior(Model model, boolean sparse) {
    return new CellLayout(Models.parts(model), Loops.best(), sparse).newPosterior();
  }

  /** With absent nodes and missing cells. */
  private static Network shape(String kind, int count) {
    List<String> nodes = Designs.labels("n", count);
    List<String> slices = Designs.labels("", SLICES);
    NetworkBuilder builder =
        switch (kind) {
          case "directed" -> Network.directed(nodes, slices);
          case "two-mode" ->
              Network.twoMode(nodes.subList(0, count / 2), nodes.subList(count / 2, count), slices);
          default -> Network.undirected(nodes, slices);
        };
    for (int node = 5; node < count / 2; node += 9) {
      builder.absent(node % SLICES, node).add(1, node - 1, count - node, Network.MISSING);
    }
    return builder.build();
  }

  /** The first node may have a huge α, and then lies just far enough for a few counts. */
  private static double[] point(Model model, double spread, double outlier) {
    UniformRandomProvider random = Streams.of(1).next();
    Layout layout = Models.layout(model);
    double[][][] values = layout.newValues();
    layout.toValues(random.doubles(model.dimension(), -0.3, 0.3).toArray(), values);
    Layout.Block positions = layout.positions().orElseThrow();
    double[] paths = positions.of(values);
    Arrays.setAll(paths, k -> spread * Streams.gaussian(random));
    Layout.Block effects = layout.blocks().get(0);
    double[] alphas = effects.of(values);
    Arrays.setAll(alphas, k -> alphas[k] + (spread > 1 ? 1 : -1.5));
    for (int slice = 0; outlier > 0 && slice < SLICES; slice++) {
      alphas[0] = outlier;
      double edge = 0;
      for (int node = 1; node < model.network().nodeCount(); node++) {
        edge = Math.max(edge, paths[positions.structure().placeOfNode(slice, node)]);
      }
      paths[positions.structure().placeOfNode(slice, 0)] = edge + Math.sqrt(outlier - 6);
    }
    double[] point = layout.toPoint(values);
    for (Layout.Block block : layout.blocks(model.terms().size())) {
      point[block.offset()] = 1;
    }
    return point;
  }
}
