package org.gpnet.models;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.apache.commons.rng.UniformRandomProvider;
import org.gpnet.mcmc.Streams;
import org.gpnet.models.internal.EffectLabels;
import org.gpnet.models.internal.Layout;
import org.gpnet.network.BadInputException;
import org.gpnet.network.Network;
import org.gpnet.network.NetworkBuilder;

/**
 * A recipe for networks with known parameters. Its defaults are the simulation designs of Carallo,
 * Casarin and Peruzzi: 40 nodes, ζ = 3, and 8 slices, or 80 for the autoregression. A prior that
 * the description sets takes the place of the design's, and whatever the design leaves open is
 * drawn from its prior. Immutable.
 */
public final class SimulationDesign {
  /** The log mean of the slices that an autoregression starts from. */
  static final double FIRST_LOG_MEAN = 1.2;

  /**
   * A simulated network.
   *
   * @param network its nodes are {@code n01}, {@code n02} and so on, and its slices count from 1,
   *     unless covariates name them
   * @param truth the true values by their names in a summary, and the latent positions, unaligned,
   *     as {@code x[NODE;TIME;DIMENSION]}; and effects, as {@code pair[SOURCE;TARGET]} and {@code
   *     activity[NODE;TIME]}
   */
  public record Outcome(Network network, Map<String, Double> truth) {}

  private final ModelSpec spec;
  private final Registry registry;
  private final int nodes;
  private final int slices;
  private final boolean directed;
  private final Map<String, Double> values;

  private SimulationDesign(
      ModelSpec spec,
      Registry registry,
      int nodes,
      int slices,
      boolean directed,
      Map<String, Double> values) {
    this.spec = spec;
    this.registry = registry;
    this.nodes = nodes;
    this.slices = slices;
    this.directed = directed;
    this.values = values;
  }

  /** The paper's design for a model of the built-in parts and those on the class path. */
  public static SimulationDesign of(ModelSpec spec) {
    return of(spec, Registry.load());
  }

  /** The paper's design for a model of the parts in the registry. */
  public static SimulationDesign of(ModelSpec spec, Registry registry) {
    List<String> parts = List.of(spec.dynamics().split("\\+", -1));
    boolean lagged = parts.contains("autoregressive") || parts.contains("ingarch");
    boolean positions = parts.contains("latent-space") || parts.contains("positions");
    int slices = Math.max(lagged ? (positions ? 20 : 80) : 8, 2 * spec.season().orElse(0));
    List<String> nodeLabels = given(spec, Covariate::nodes);
    List<String> sliceLabels = given(spec, Covariate::slices);
    return new SimulationDesign(
        spec,
        registry,
        nodeLabels.isEmpty() ? 40 : nodeLabels.size(),
        sliceLabels.isEmpty() ? slices : sliceLabels.size(),
        false,
        Map.of());
  }

  /** The labels of the first covariate that has any. */
  private static List<String> given(ModelSpec spec, Function<Covariate, List<String>> labels) {
    return spec.covariates().stream()
        .map(labels)
        .filter(own -> !own.isEmpty())
        .findFirst()
        .orElse(List.of());
  }

  /** With or without separate counts for the two directions of a pair; without by default. */
  public SimulationDesign withDirected(boolean wanted) {
    return new SimulationDesign(spec, registry, nodes, slices, wanted, values);
  }

  /** With so many nodes. */
  public SimulationDesign withNodes(int count) {
    return new SimulationDesign(
        spec, registry, inRange(count, 2, Network.MAX_NODES, "nodes"), slices, directed, values);
  }

  /** With so many slices. */
  public SimulationDesign withSlices(int count) {
    return new SimulationDesign(
        spec, registry, nodes, inRange(count, 1, 10_000, "slices"), directed, values);
  }

  /**
   * With one true value, such as that of {@code rho}, {@code sigma2_f} or {@code delta[1]}. A free
   * random walk goes on from its {@code f[1]}.
   */
  public SimulationDesign withValue(String variable, double value) {
    Map<String, Double> more = new LinkedHashMap<>(values);
    more.put(variable, value);
    return new SimulationDesign(spec, registry, nodes, slices, directed, more);
  }

  /** Draws parameters, and a network from them. The same seed gives the same outcome. */
  public Outcome simulate(long seed) {
    return simulate(blank(), seed);
  }

  /** The nodes and slices of the design, with all counts zero. */
  public Network blank() {
    List<String> nodeLabels = first(given(spec, Covariate::nodes), labels("n", nodes, 2), "nodes");
    List<String> sliceLabels =
        first(given(spec, Covariate::slices), labels("", slices, 0), "slices");
    return (directed
            ? Network.directed(nodeLabels, sliceLabels)
            : Network.undirected(nodeLabels, sliceLabels))
        .build();
  }

  private static List<String> first(List<String> given, List<String> numbered, String kind) {
    if (!given.isEmpty() && given.size() < numbered.size()) {
      throw new BadInputException(
          "the covariates have %s %s, not %s".formatted(given.size(), kind, numbered.size()));
    }
    return given.isEmpty() ? numbered : given.subList(0, numbered.size());
  }

  /** As {@link #simulate(long)}, with the nodes, slices, direction and absences of this network. */
  public Outcome simulate(Network shape, long seed) {
    UniformRandomProvider random = Streams.of(seed).next();
    Network blank = shape.blank().build();
    DesignValues design = new DesignValues(Model.of(blank, spec, registry), values, random);
    Model model = Model.of(blank, design.spec(), registry);
    Draw draw = model.drawPrior(design.given(), random);
    if (model.firstSlice() > 0) {
      draw = model.on(firstSlices(draw, random)).at(draw.point());
    }
    Network network = draw.simulate(random);
    // The levels of an autoregression follow from the counts.
    return new Outcome(network, truth(model.on(network).at(draw.point())));
  }

  private static Network firstSlices(Draw draw, UniformRandomProvider random) {
    Network blank = draw.model().network();
    NetworkBuilder builder = blank.blank();
    for (int first = 0; first < draw.model().firstSlice(); first++) {
      blank.forEachCell(
          first,
          (slice, source, target, zero) -> {
            double logMean = FIRST_LOG_MEAN + draw.logMean(slice, source, target);
            if (!(logMean < Math.log(1e9))) {
              throw new BadInputException("these parameters give a mean count past 1e9");
            }
            int count =
                draw.law(slice, source, target)
                    .distribution(logMean)
                    .createSampler(random)
                    .sample();
            builder.add(slice, source, target, count);
          });
    }
    return builder.build();
  }

  private static Map<String, Double> truth(Draw draw) {
    Map<String, Double> truth = new LinkedHashMap<>(draw.variables());
    Network network = draw.model().network();
    for (Layout.Block block : draw.model().layout().blocks()) {
      if (block.declared() != null && !block.parameter().reported()) {
        double[] values = draw.values(block.parameter().name());
        new EffectLabels(block, network)
            .forEachName((name, place) -> truth.put(name, values[place]));
      }
    }
    return Collections.unmodifiableMap(truth);
  }

  /** Numbered labels, padded with zeros to one length if they have a least number of digits. */
  private static List<String> labels(String prefix, int count, int leastDigits) {
    int digits = leastDigits == 0 ? 0 : Math.max(leastDigits, Integer.toString(count).length());
    List<String> labels = new ArrayList<>();
    for (int number = 1; number <= count; number++) {
      String text = Integer.toString(number);
      labels.add(prefix + "0".repeat(Math.max(0, digits - text.length())) + text);
    }
    return labels;
  }

  private static int inRange(int count, int least, int most, String name) {
    if (count < least || count > most) {
      throw new BadInputException(
          name + " must be between " + least + " and " + most + ", not " + count);
    }
    return count;
  }
}
