package org.gpnet.fit.internal.jumps;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.rng.UniformRandomProvider;
import org.gpnet.fit.internal.blocks.Models;
import org.gpnet.fit.internal.blocks.ParameterBlocks;
import org.gpnet.fit.internal.blocks.PositionPaths;
import org.gpnet.mcmc.Streams;
import org.gpnet.models.internal.StandardDistance;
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

  /** Where a node can be shifted, this share of its jumps are shifts and the others turns. */
  private static final double SHARE_OF_SHIFTS = 0.8;

  /** The sides of the lattices. The coarse one serves a node whose steps have a wide sd. */
  private static final int COARSE_SIDE = 16;

  private static final int FINE_SIDE = 32;
  private static final double WIDE_STEP = 0.5;

  /** With more zeros than this, nodes are loosely tied and have several places. */
  private static final double SPARSE = 0.5;

  /** The effort after a trajectory for each cell of its gradients, and its limits. */
  private static final double EFFORT_PER_WORK = 0.7;

  private static final double LEAST_EFFORT = 3e4;

  private static final double MOST_EFFORT = 4e6;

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
   * Whether the network is sparse, some pair was never observed, or the search found rival modes.
   * Turns must also keep the distances within a group, and a distance must simply be taken off the
   * log mean.
   */
  public static boolean areNeeded(ParameterBlocks parameters, boolean hasRivals) {
    if (!parameters.hasPositions()
        || !parameters.space().symmetry().rotation()
        || parameters.nodes > MOST_NODES
        || Models.parts(parameters.model).indexOf(CarryoverTerm.class) >= 0) {
      return false;
    }
    Network network = parameters.model.network();
    double cells = 0;
    double counted = 0;
    for (int slice = 0; slice < network.sliceCount(); slice++) {
      cells += (double) network.cellCount(slice);
      counted += network.entryCount(slice) - network.missingCount(slice);
    }
    return hasRivals || counted < (1 - SPARSE) * cells || hasUnobservedPair(network);
  }

  /** The effort that takes about as long as a trajectory of so many cells × gradients. */
  public static double effort(double trajectoryWork) {
    return Math.max(LEAST_EFFORT, Math.min(MOST_EFFORT, EFFORT_PER_WORK * trajectoryWork));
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
    Sweep sweep = new Sweep(path, prior, new GroupCells(parameters, values), random);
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
      boolean shifts = sweep.canShift(group) && random.nextDouble() < SHARE_OF_SHIFTS;
      left -= (group.last - group.first + 1) * (shifts ? sweep.shift(group) : sweep.turn(group));
    }
    return parameters.layout.toPoint(values);
  }

  private Group choose(UniformRandomProvider random) {
    double lot = random.nextDouble();
    List<Group> kind = lot < 0.5 ? groups.silences : lot < 0.53 ? groups.clusters : groups.nodes;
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

  /**
   * The jumps after one trajectory. Each returns its effort for a slice, which must not depend on
   * the positions, or the number of jumps would.
   */
  private final class Sweep {
    private final double[] path;
    private final MarkovPrior prior;
    private final UniformRandomProvider random;
    private final OrbitLikelihood ofTurns;

    /** On the coarse lattice and on the fine; none unless the rates factor along the axes. */
    private final List<LatticeLikelihood> ofShifts = new ArrayList<>();

    Sweep(double[] path, MarkovPrior prior, GroupCells cells, UniformRandomProvider random) {
      this.path = path;
      this.prior = prior;
      this.random = random;
      this.ofTurns = new OrbitLikelihood(space, path, cells);
      if (cells.plain != null && space.distance() == StandardDistance.SQUARED_EUCLIDEAN) {
        ofShifts.add(new LatticeLikelihood(space, path, cells, cells.plain, COARSE_SIDE));
        ofShifts.add(new LatticeLikelihood(space, path, cells, cells.plain, FINE_SIDE));
      }
    }

    boolean canShift(Group group) {
      return !ofShifts.isEmpty() && group.members.length == 1;
    }

    double shift(Group group) {
      Frame frame = new Frame(space, path, group, groups, true, random);
      // A smaller box has a finer lattice, which well placed nodes need.
      double radius =
          (frame.extent(group) + 2 * prior.stepSd() + 1) / Math.pow(2, random.nextDouble());
      LatticeLikelihood likelihood = ofShifts.get(prior.stepSd() > WIDE_STEP ? 0 : 1);
      new LatticeDraw(space, path, prior, group, frame, radius, likelihood).apply(random);
      return likelihood.side() * (1.3 * cells(group) + 2 * likelihood.side());
    }

    double turn(Group group) {
      Motions motions = group.members.length == 1 ? coarse : fine;
      Frame frame = new Frame(space, path, group, groups, false, random);
      new OrbitDraw(space, path, prior, group, frame, motions).apply(ofTurns, random);
      return motions.size * (cells(group) + motions.size);
    }

    private double cells(Group group) {
      return group.members.length * (double) (parameters.nodes - group.members.length);
    }
  }
}
