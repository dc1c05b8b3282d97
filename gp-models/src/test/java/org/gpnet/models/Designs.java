package org.gpnet.models;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.gpnet.mcmc.LogDensity;
import org.gpnet.mcmc.Streams;
import org.gpnet.network.Network;
import org.gpnet.network.NetworkBuilder;

/** Small models and networks for tests. */
public final class Designs {
  private Designs() {}

  public static List<String> labels(String prefix, int count) {
    return IntStream.rangeClosed(1, count).mapToObj(k -> prefix + k).toList();
  }

  public static NetworkBuilder blank(int nodes, int slices) {
    return Network.undirected(labels("n", nodes), labels("", slices));
  }

  /** Every cell with the same count. */
  public static NetworkBuilder constant(int nodes, int slices, int count) {
    NetworkBuilder builder = blank(nodes, slices);
    builder
        .build()
        .forEachCell((slice, source, target, zero) -> builder.add(slice, source, target, count));
    return builder;
  }

  /** Counts up to 4 with many zeros; some cells are missing and the last node comes late. */
  public static Network ragged(int nodes, int slices, boolean directed) {
    return ragged(
        directed ? Network.directed(labels("n", nodes), labels("", slices)) : blank(nodes, slices),
        nodes,
        slices);
  }

  /** The same with two kinds of node, the first of which has half of them. */
  public static Network raggedTwoMode(int nodes, int slices) {
    List<String> labels = labels("n", nodes);
    return ragged(
        Network.twoMode(
            labels.subList(0, nodes / 2), labels.subList(nodes / 2, nodes), labels("", slices)),
        nodes,
        slices);
  }

  private static Network ragged(NetworkBuilder builder, int nodes, int slices) {
    builder.absent(slices - 2, nodes - 1);
    UniformRandomProvider random = Streams.of(nodes).next();
    builder
        .build()
        .forEachCell(
            (slice, source, target, zero) -> {
              boolean missing = (slice + 2 * source + 3 * target) % 7 == 0;
              builder.add(
                  slice,
                  source,
                  target,
                  missing ? Network.MISSING : Math.max(0, random.nextInt(-2, 5)));
            });
    return builder.build();
  }

  /**
   * A model with priors that keep the counts small.
   *
   * @param kind a dynamics, or a distance of the latent space
   * @param family "poisson"; or GP with "over", "under" or "either" dispersion
   */
  public static ModelSpec tame(String kind, String family) {
    boolean latent = !kind.equals("factor") && !kind.equals("autoregressive");
    ModelSpec spec =
        ModelSpec.of(latent ? "latent-space" : kind, family.equals("poisson") ? family : "gp")
            .withPrior("alpha.sd", 0.4);
    if (!family.equals("poisson")) {
      spec =
          spec.withPrior(
              "zeta.mean", Map.of("over", 1.5, "under", -1.3, "either", -0.3).get(family));
      spec = spec.withPrior("zeta.sd", 0.4);
    }
    if (kind.equals("autoregressive")) {
      return spec.withIntercept(true)
          .withPrior("delta.sd", 0.3)
          .withPrior("intercept.mean", 0.7)
          .withPrior("intercept.sd", 0.4);
    }
    spec = spec.withPrior("sigma2_f.shape", 4).withPrior("sigma2_f.scale", 0.3);
    if (!latent) {
      return spec.withPrior("f.start-mean", 0.7).withPrior("f.start-sd", 0.5);
    }
    return spec.withDistance(kind)
        .withPrior("alpha.mean", kind.equals("inner-product") ? 0.5 : 1)
        .withPrior("x.start-sd", 0.4)
        .withPrior("sigma2_x.shape", 5)
        .withPrior("sigma2_x.scale", 0.15);
  }

  /** The gradient by central differences. */
  public static double[] differences(LogDensity density, double[] point) {
    double[] gradient = new double[point.length];
    for (int k = 0; k < point.length; k++) {
      double[] moved = point.clone();
      moved[k] = point[k] + 1e-6;
      double above = density.logDensity(moved);
      moved[k] = point[k] - 1e-6;
      gradient[k] = (above - density.logDensity(moved)) / 2e-6;
    }
    return gradient;
  }
}
