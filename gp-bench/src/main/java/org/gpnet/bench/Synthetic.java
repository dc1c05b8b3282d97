package org.gpnet.bench;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.DiscreteSampler;
import org.apache.commons.rng.sampling.distribution.GuideTableDiscreteSampler;
import org.apache.commons.rng.sampling.distribution.PoissonSampler;
import org.gpnet.mcmc.Streams;
import org.gpnet.models.ModelSpec;
import org.gpnet.models.SimulationDesign;
import org.gpnet.network.Network;
import org.gpnet.network.NetworkBuilder;

/** Networks of any size from the models themselves. */
final class Synthetic {
  private static final double THETA = 0.5;

  private Synthetic() {}

  /** From the paper's design for the dynamics. */
  static Network dense(ModelSpec spec, int nodes, int slices) {
    SimulationDesign design = SimulationDesign.of(spec).withNodes(nodes).withSlices(slices);
    // With the paper's steps the nodes would lose sight of each other in a long series.
    boolean moves = spec.dynamics().equals("latent-space");
    return (moves ? design.withValue("sigma2_x", Math.min(0.01, 0.24 / slices)) : design)
        .simulate(1)
        .network();
  }

  /** A latent space with ρ = 4, in which a node has counts with about 30 others in each slice. */
  static Network sparseLatent(int nodes, int slices) {
    ModelSpec spec =
        ModelSpec.of("latent-space", "gp")
            .withPrior("x.start-sd", 1)
            .withPrior("alpha.sd", 0.5)
            .withPrior("alpha.mean", Math.log(260.0 / nodes) / 2);
    return SimulationDesign.of(spec)
        .withNodes(nodes)
        .withSlices(slices)
        .withValue("rho", 4)
        .withValue("sigma2_x", 0.5 / slices)
        .withValue("sigma2_f", 0.01 / slices)
        .simulate(1)
        .network();
  }

  /**
   * From the factor model with ρ = 4, in time that grows with the counts and not with the cells: a
   * GP count is a Poisson number of families, each the whole progeny of a Poisson(θ) branching.
   */
  static Network sparse(int nodes, int slices, int families) {
    UniformRandomProvider random = Streams.of(1).next();
    double[] weights = new double[nodes];
    Arrays.setAll(weights, node -> Math.exp(0.7 * Streams.gaussian(random)));
    DiscreteSampler node = GuideTableDiscreteSampler.of(random, weights);
    DiscreteSampler children = PoissonSampler.of(random, THETA);
    NetworkBuilder builder = Network.undirected(labels(nodes), labels(slices));
    for (int slice = 0; slice < slices; slice++) {
      double mean = (double) families / slices * (1 + 0.3 * Math.sin(slice / 8.0));
      for (int left = PoissonSampler.of(random, mean).sample(); left > 0; left--) {
        int size = 0;
        for (int waiting = 1; waiting > 0; waiting += children.sample() - 1) {
          size++;
        }
        int source = node.sample();
        int target = node.sample();
        if (source != target) {
          builder.add(slice, source, target, size);
        }
      }
    }
    return builder.build();
  }

  private static List<String> labels(int count) {
    return IntStream.rangeClosed(1, count).mapToObj(Integer::toString).toList();
  }
}
