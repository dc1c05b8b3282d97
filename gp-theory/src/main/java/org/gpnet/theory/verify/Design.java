package org.gpnet.theory.verify;

import static java.util.Map.entry;
import static org.gpnet.theory.verify.Checklist.require;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.gpnet.mcmc.Streams;
import org.gpnet.models.Draw;
import org.gpnet.models.Model;
import org.gpnet.models.ModelSpec;
import org.gpnet.models.Registry;
import org.gpnet.network.BadInputException;
import org.gpnet.network.Network;
import org.gpnet.network.NetworkBuilder;

/**
 * A model of a tiny network, and parameters with counts from their joint law.
 *
 * <p>Default priors are too wide to simulate from. Those of the built-in terms are narrowed through
 * their settings. An extension's stay as they are, and only cases with moderate counts are kept: a
 * choice that looks at the counts alone leaves the parameters an exact draw from the posterior.
 */
record Design(Model model) {
  private static final int LARGEST_COUNT = 300;

  /** A mean of 22,000 all but never gives such counts, so it is passed over without a draw. */
  private static final double HOPELESS_LOG_MEAN = 10;

  private static final int MOST_TRIES = 20_000;
  private static final int MOST_SLICES = 64;

  private static final Map<String, Double> NARROW =
      Map.ofEntries(
          entry("alpha.sd", 0.4),
          entry("alpha.mean", 0.8),
          entry("zeta.mean", 1.2),
          entry("zeta.sd", 0.3),
          entry("delta.sd", 0.3),
          entry("season.sd", 0.3),
          entry("intercept.mean", 0.7),
          entry("intercept.sd", 0.4),
          entry("f.start-mean", 1.0),
          entry("f.start-sd", 0.5),
          entry("sigma2_f.shape", 4.0),
          entry("sigma2_f.scale", 0.3),
          entry("x.start-sd", 0.4),
          entry("sigma2_x.shape", 5.0),
          entry("sigma2_x.scale", 0.15),
          entry("sigma2_pair.mean", 0.2),
          entry("sigma2_activity.mean", 0.1),
          entry("novelty.mean", -0.5),
          entry("novelty.sd", 0.4),
          entry("kappa.sd", 0.2));

  /** With at least so many nodes and modelled slices, and more slices if the model needs them. */
  static Design of(
      ModelSpec spec, Registry registry, Networks kind, int leastNodes, int modelledSlices) {
    int nodes = leastNodes + 2 * Math.max(0, spec.dimensions() - 2);
    for (int slices = modelledSlices; ; slices++) {
      try {
        Model model = Model.of(template(kind, nodes, slices), spec, registry);
        if (slices >= model.firstSlice() + modelledSlices) {
          return new Design(Model.of(model.network(), narrowed(model), registry));
        }
      } catch (BadInputException refusal) {
        if (slices >= MOST_SLICES) {
          throw refusal;
        }
      }
    }
  }

  /** Parameters from the prior, in the model of the counts that they gave. */
  Draw drawCase(UniformRandomProvider random) {
    for (int tries = 1; ; tries++) {
      require(
          tries < MOST_TRIES,
          "none of %s draws from the prior gave counts from 1 to %s; narrow the priors (%s)",
          MOST_TRIES,
          LARGEST_COUNT,
          String.join(", ", model.priorNames()));
      Draw truth = model.drawPrior(random);
      if (isHopeful(truth)) {
        Network counts;
        try {
          counts = truth.simulate(random);
        } catch (BadInputException explosion) {
          continue;
        }
        if (isModerate(counts)) {
          return model.on(counts).at(truth.point());
        }
      }
    }
  }

  /** Later slices may feed on the simulated counts, so only the first can be judged beforehand. */
  private boolean isHopeful(Draw truth) {
    int end = model.firstSlice() == 0 ? truth.sliceCount() : model.firstSlice() + 1;
    boolean[] hopeful = {true};
    for (int next = model.firstSlice(); next < end; next++) {
      model
          .network()
          .forEachCell(
              next,
              (slice, source, target, count) ->
                  hopeful[0] &=
                      count == Network.MISSING
                          || truth.logMean(slice, source, target) < HOPELESS_LOG_MEAN);
    }
    return hopeful[0];
  }

  private boolean isModerate(Network counts) {
    int[] largestAndPositive = {0, 0};
    counts.forEachEntry(
        (slice, source, target, count) -> {
          largestAndPositive[0] = Math.max(largestAndPositive[0], count);
          largestAndPositive[1] += count > 0 && slice >= model.firstSlice() ? 1 : 0;
        });
    return largestAndPositive[0] <= LARGEST_COUNT && largestAndPositive[1] >= counts.nodeCount();
  }

  private static ModelSpec narrowed(Model model) {
    ModelSpec spec = model.spec();
    for (String name : model.priorNames()) {
      Double value = NARROW.get(name);
      if (value != null && !spec.priors().containsKey(name)) {
        spec = spec.withPrior(name, value);
      }
    }
    return spec;
  }

  /** Small counts, for the slices that a model conditions on, and one missing cell. */
  private static Network template(Networks kind, int nodes, int slices) {
    // Fewer pairs cross between two modes, so each has more than half of the nodes.
    int side = (2 * nodes + 1) / 3;
    NetworkBuilder builder =
        switch (kind) {
          case UNDIRECTED -> Network.undirected(labels("n", nodes), labels("", slices));
          case DIRECTED -> Network.directed(labels("n", nodes), labels("", slices));
          case TWO_MODE ->
              Network.twoMode(labels("n", side), labels("m", side), labels("", slices));
        };
    int partner = kind == Networks.TWO_MODE ? side : 1;
    UniformRandomProvider random = Streams.of(0).next();
    builder
        .build()
        .forEachCell(
            (slice, source, target, zero) -> {
              boolean missing = slice == slices - 2 && source == 0 && target == partner;
              builder.add(slice, source, target, missing ? Network.MISSING : random.nextInt(7));
            });
    return builder.build();
  }

  private static List<String> labels(String prefix, int count) {
    return IntStream.rangeClosed(1, count).mapToObj(number -> prefix + number).toList();
  }
}
