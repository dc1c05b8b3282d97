package org.gpnet.models;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.gpnet.mcmc.Streams;
import org.gpnet.models.Covariate.Kind;
import org.gpnet.network.Network;

/**
 * The models beyond the paper's, for tests. A case is a dynamics and then words for what it has.
 */
public final class Extended {
  private static final Map<String, Double> TAME =
      Map.ofEntries(
          Map.entry("zeta.mean", 1.0),
          Map.entry("zeta.sd", 0.4),
          Map.entry("phi.log-mean", 1.0),
          Map.entry("phi.log-sd", 0.5),
          Map.entry("alpha.mean", 0.7),
          Map.entry("sigma2_alpha.shape", 4.0),
          Map.entry("sigma2_alpha.scale", 0.4),
          Map.entry("delta.sd", 0.2),
          Map.entry("feedback_start.sd", 0.3),
          Map.entry("intercept.mean", 0.7),
          Map.entry("intercept.sd", 0.4),
          Map.entry("season.sd", 0.3),
          Map.entry("beta.sd", 0.25),
          Map.entry("f.start-mean", 0.7),
          Map.entry("f.start-sd", 0.5),
          Map.entry("sigma2_f.shape", 4.0),
          Map.entry("sigma2_f.scale", 0.3),
          Map.entry("sigma2_x.shape", 5.0),
          Map.entry("sigma2_x.scale", 0.15),
          Map.entry("sigma2_pair.mean", 0.2),
          Map.entry("sigma2_activity.mean", 0.1),
          Map.entry("kappa.sd", 0.2),
          Map.entry("novelty.mean", -0.5),
          Map.entry("novelty.sd", 0.4));

  private Extended() {}

  public static Stream<String> cases() {
    return Stream.of(
        "autoregressive+latent-space+seasonal",
        "seasonal",
        "factor+intercept",
        "factor+autoregressive",
        "positions+intercept",
        "ingarch",
        "ingarch+intercept second-order",
        "factor features",
        "autoregressive moving-features",
        "factor pairs",
        "factor nodes",
        "intercept slices changing-nodes",
        "factor directed",
        "factor directed pairs nodes",
        "latent-space directed pairs",
        "factor negative-binomial",
        "latent-space negative-binomial pairs",
        "factor gp-power",
        "factor gp-power under",
        "factor two-mode",
        "factor+pairs pairs",
        "factor+activity",
        "factor+pairs+activity gp-power",
        "factor+pairs+activity directed negative-binomial",
        "factor+pairs+activity two-mode",
        "latent-space+pairs+activity",
        "latent-space learnt-start",
        "autoregressive+activity",
        "factor+memory",
        "factor+memory under",
        "factor+memory+turnover gp-power directed",
        "memory+seasonal two-mode negative-binomial",
        "factor+memory+activity directed under",
        "latent-space+memory+pairs+activity");
  }

  public static boolean isDirected(String words) {
    return words.contains("directed");
  }

  /** With the default priors, and random covariates of so many nodes and slices. */
  public static ModelSpec spec(String words, int nodeCount, int sliceCount) {
    List<String> has = List.of(words.split(" ", -1));
    List<String> nodes = Designs.labels("n", nodeCount);
    List<String> slices = Designs.labels("", sliceCount);
    List<String> always = List.of();
    ModelSpec spec =
        ModelSpec.of(
                has.get(0),
                Stream.of("negative-binomial", "gp-power")
                    .filter(has::contains)
                    .findFirst()
                    .orElse("gp"))
            .withSeason(4)
            .withFeedback(has.contains("second-order") ? 2 : 1);
    if (has.contains("features") || has.contains("moving-features")) {
      List<String> times = has.contains("features") ? always : slices;
      spec = spec.withCovariate(random("east", Kind.FEATURE, nodes, times, 1, false));
      spec = spec.withCovariate(random("north", Kind.FEATURE, nodes, always, 1, false));
    }
    spec = has.contains("learnt-start") ? spec.withPrior("x.start-sd.scale", 0.5) : spec;
    if (has.contains("pairs")) {
      spec =
          spec.withCovariate(random("metres", Kind.PAIR, nodes, always, 5000, isDirected(words)));
      spec = spec.withCovariate(random("fare", Kind.PAIR, nodes, slices, 0.01, isDirected(words)));
    }
    if (has.contains("nodes")) {
      double[] teams = new double[nodeCount];
      for (int node = 0; node < nodeCount; node++) {
        teams[node] = node % 2;
      }
      spec = spec.withCovariate(random("age", Kind.NODE, nodes, always, 50, false));
      spec =
          spec.withCovariate(
              Covariate.of("team", Kind.NODE, nodes, always, teams).withLevels(List.of("a", "b")));
    }
    if (has.contains("changing-nodes")) {
      spec = spec.withCovariate(random("staff", Kind.NODE, nodes, slices, 9, false));
    }
    return has.contains("slices")
        ? spec.withCovariate(random("rain", Kind.SLICE, always, slices, 20, false))
        : spec;
  }

  /** A tiny model with missing cells, an absent node, and priors that keep the counts small. */
  public static Model tame(String words, int nodes, int slices) {
    Network network =
        words.contains("two-mode")
            ? Designs.raggedTwoMode(nodes, slices)
            : Designs.ragged(nodes, slices, isDirected(words));
    ModelSpec spec = spec(words, nodes, slices);
    spec = words.contains(" nodes") ? spec : spec.withPrior("alpha.sd", 0.4);
    if (Model.of(network, spec).priorNames().contains("x.start-sd")
        && !words.contains("learnt-start")) {
      spec = spec.withPrior("x.start-sd", 0.4);
    }
    for (String name : Model.of(network, spec).priorNames()) {
      Double value = TAME.get(name);
      spec = value == null ? spec : spec.withPrior(name, value);
    }
    return Model.of(network, words.contains(" under") ? spec.withPrior("zeta.mean", -0.8) : spec);
  }

  private static Covariate random(
      String name,
      Kind kind,
      List<String> nodes,
      List<String> slices,
      double range,
      boolean bothWays) {
    UniformRandomProvider random = Streams.of(name.hashCode()).next();
    int size = Math.max(1, nodes.size());
    double[] values =
        new double[Math.max(1, slices.size()) * size * (kind == Kind.PAIR ? size : 1)];
    for (int k = 0; k < values.length; k++) {
      boolean back = kind == Kind.PAIR && k / size % size >= k % size;
      values[k] = back && !bothWays ? Double.NaN : range * random.nextDouble();
    }
    return Covariate.of(name, kind, nodes, slices, values);
  }
}
