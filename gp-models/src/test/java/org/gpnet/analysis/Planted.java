package org.gpnet.analysis;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.rng.UniformRandomProvider;
import org.gpnet.distribution.GeneralizedPoisson;
import org.gpnet.mcmc.Streams;
import org.gpnet.network.Network;
import org.gpnet.network.NetworkBuilder;

/** Networks of Generalized Poisson counts with means that a test states, made without any model. */
final class Planted {
  interface Means {
    double of(int slice, int source, int target);
  }

  private Planted() {}

  static Network network(int nodes, int slices, long seed, Means means) {
    return network(nodes, slices, seed, mean -> 3, means);
  }

  static Network network(int nodes, int slices, long seed, DoubleUnaryOperator rho, Means means) {
    return fill(
        Network.undirected(Simulated.labels("n", nodes), Simulated.labels("", slices)),
        seed,
        rho,
        means);
  }

  static Network fill(NetworkBuilder builder, long seed, DoubleUnaryOperator rho, Means means) {
    UniformRandomProvider random = Streams.of(seed).next();
    builder
        .build()
        .forEachCell(
            (slice, source, target, zero) -> {
              double mean = means.of(slice, source, target);
              if (mean > 0) {
                double root = Math.sqrt(rho.applyAsDouble(mean));
                builder.add(
                    slice,
                    source,
                    target,
                    GeneralizedPoisson.of(mean / root, 1 - 1 / root)
                        .createSampler(random)
                        .sample());
              }
            });
    return builder.build();
  }

  /** A mean of the factor model, from about 4 to 50. */
  static double plain(int slice, int source, int target) {
    return 15 * Math.exp(0.5 * (Math.sin(source) + Math.sin(target)) + 0.1 * Math.sin(slice));
  }

  static double[][] normals(int rows, int columns, long seed) {
    UniformRandomProvider random = Streams.of(~seed).next();
    double[][] values = new double[rows][columns];
    for (double[] row : values) {
      Streams.fillGaussian(random, row);
    }
    return values;
  }

  /** Nodes about so many centres on a circle, node k about centre k modulo their number. */
  static Network groups(int nodes, int centres, long seed) {
    double[][] places = normals(nodes, 2, seed);
    for (int node = 0; node < nodes; node++) {
      double angle = 2 * Math.PI * node / centres;
      double spread = centres == 1 ? 0.6 : 0.15;
      places[node][0] = spread * places[node][0] + 0.9 * Math.cos(angle);
      places[node][1] = spread * places[node][1] + 0.9 * Math.sin(angle);
    }
    return network(
        nodes,
        3,
        seed,
        (slice, source, target) ->
            30
                * Math.exp(
                    -Math.pow(places[source][0] - places[target][0], 2)
                        - Math.pow(places[source][1] - places[target][1], 2)));
  }
}
