package org.gpnet.fit.internal.jumps;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.rng.UniformRandomProvider;
import org.gpnet.fit.internal.blocks.Models;
import org.gpnet.fit.internal.blocks.ParameterBlocks;
import org.gpnet.fit.internal.blocks.PositionPaths;
import org.gpnet.mcmc.Streams;
import org.gpnet.models.spi.CarryoverTerm;
import org.gpnet.models.spi.MarkovPrior;
import org.gpnet.network.Network;

/**
 * Moves between the modes of latent positions. A node that falls silent must wander off, and each
 * way round the others is a mode that no trajectory would leave. So is each side on which a loosely
 * tied node or cluster can lie. For one thread.
 */
public final class Jumps {
  private static final int TURNS_OF_NODES = 12;
  private static final int TURNS_OF_CLUSTERS = 24;

  /** With more zeros than this, nodes are loosely tied and have several places. */
  private static final double SPARSE = 0.5;

  /**
   * The effort after each trajectory in passes over all cells, which about doubles its cost; and
   * its limits.
   */
  private static final double PASSES = 40;

  private static final double LEAST_EFFORT = 3e4;
  private static final double MOST_EFFORT = 1e7;

  /** The search for clusters takes time that grows with the square of the nodes. */
  private static final int MOST_NODES = 1000;

  private final ParameterBlocks parameters;
  private final PositionPaths space;
  private final Groups groups;
  private final Motions coarse;
  private final Motions fine;

  public Jumps(ParameterBlocks parameters, Groups groups) {
    this.parameters = parameters;
    this.space = parameters.space();
    this.groups = groups;
    this.coarse = new Motions(parameters.dimensions == 1 ? 2 : TURNS_OF_NODES);
    this.fine = new Motions(parameters.dimensions == 1 ? 2 : TURNS_OF_CLUSTERS);
  }

  /**
   * The effort that suits a model: none unless the network is sparse, some pair was never observed,
   * or the search found rival modes. Turns must also keep the distances within a group, and a
   * distance must simply be taken off the log mean.
   */
  public static double effort(ParameterBlocks parameters, boolean hasRivals) {
    if (!parameters.hasPositions()
        || !parameters.space().symmetry().rotation()
        || parameters.nodes > MOST_NODES
        || Models.parts(parameters.model).indexOf(CarryoverTerm.class) >= 0) {
      return 0;
    }
    Network network = parameters.model.network();
    double cells = 0;
    double counted = 0;
    for (int slice = 0; slice < network.sliceCount(); slice++) {
      cells += (double) network.cellCount(slice);
      counted += network.entryCount(slice) - network.missingCount(slice);
    }
    return hasRivals || counted < (1 - SPARSE) * cells || hasUnobservedPair(network)
        ? Math.max(LEAST_EFFORT, Math.min(MOST_EFFORT, PASSES * cells))
        : 0;
  }

  private static boolean hasUnobservedPair(Network network) {
    Map<Integer, Integer> missing = new HashMap<>();
    network.forEachEntry(
        (slice, source, target, count) -> {
          if (count == Network.MISSING) {
            missing.merge(source * MOST_NODES + target, 1, Integer::sum);
          }
        });
    return missing.containsValue(network.sliceCount());
  }

  /** Draws the places of groups until that has taken about so many likelihoods of a cell. */
  public double[] apply(double[] point, double effort, UniformRandomProvider random) {
    double[][][] values = parameters.values(point);
    double[] path = space.block().of(values);
    MarkovPrior prior = space.block().prior(values);
    if (space.symmetry().translation()) {
      redrawCentroids(path, prior, random);
    }
    OrbitLikelihood likelihood =
        new OrbitLikelihood(space, parameters.model.at(parameters.layout.toPoint(values)), path);
    int[] all = new int[parameters.nodes];
    Arrays.setAll(all, node -> node);
    // One slice stays, or half the draws would be mirror images of the arrangement that the sampler
    // was tuned for.
    int still = random.nextInt(parameters.slices);
    Group group =
        parameters.slices == 1
            ? choose(random)
            : 2 * still < parameters.slices - 1
                ? new Group(all, still + 1, parameters.slices - 1)
                : new Group(all, 0, still - 1);
    for (double left = effort; left > 0; group = choose(random)) {
      int size = group.members.length;
      Motions motions = size == 1 ? coarse : fine;
      Frame frame = new Frame(space, path, group, groups, random);
      new OrbitDraw(space, path, prior, group, frame, motions).apply(likelihood, random);
      left -=
          (group.last - group.first + 1.0)
              * motions.size
              * (size * (double) (parameters.nodes - size) + motions.size);
    }
    return parameters.layout.toPoint(values);
  }

  private Group choose(UniformRandomProvider random) {
    double lot = random.nextDouble();
    List<Group> kind = lot < 0.45 ? groups.silences : lot < 0.65 ? groups.clusters : groups.nodes;
    kind = kind.isEmpty() ? groups.nodes : kind;
    Group group = kind.get(random.nextInt(kind.size()));
    // A group may part from the others a little before its slices, and join them a little after.
    return group.during(
        group.first - random.nextInt(3), group.last + random.nextInt(3), parameters.slices);
  }

  /** Undoes the gauge of the translations, since the draws need the model's own prior. */
  private void redrawCentroids(double[] path, MarkovPrior prior, UniformRandomProvider random) {
    for (int k = 0; k < parameters.dimensions; k++) {
      double wanted = 0;
      for (int slice = 0; slice < parameters.slices; slice++) {
        double sd = slice == 0 ? prior.startSd() : prior.stepSd();
        wanted += sd / Math.sqrt(parameters.nodes) * Streams.gaussian(random);
        double centroid = 0;
        for (int node = 0; node < parameters.nodes; node++) {
          centroid += path[space.index(slice, node) + k] / parameters.nodes;
        }
        for (int node = 0; node < parameters.nodes; node++) {
          path[space.index(slice, node) + k] += wanted - centroid;
        }
      }
    }
  }
}
