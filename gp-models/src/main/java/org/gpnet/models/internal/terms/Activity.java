package org.gpnet.models.internal.terms;

import org.gpnet.models.internal.math.Vectors;
import org.gpnet.models.spi.DeclaredPriors;
import org.gpnet.models.spi.MarkovPrior;
import org.gpnet.models.spi.ModelContext;
import org.gpnet.models.spi.NodeSliceTerm;
import org.gpnet.models.spi.Prior;
import org.gpnet.models.spi.Structure;
import org.gpnet.network.BadInputException;
import org.gpnet.network.Network;

/**
 * a_it + a_jt, where each a_i is a random walk with step variance σ²_activity, and σ_activity ~
 * half-normal(1). The a_it sum to zero over nodes and over slices, so α and f keep their meaning. A
 * directed or two-mode network has walks for sending and walks for receiving.
 */
public final class Activity extends DeclaredPriors implements NodeSliceTerm {
  private final Structure[] structures = new Structure[2];
  private final int[] parameters = new int[2];

  public Activity(ModelContext context) {
    Network network = context.network();
    if (network.sliceCount() < 2) {
      throw new BadInputException("activity needs 2 slices or more, and the network has one");
    }
    int variance =
        scalar(
            "sigma2_activity",
            Prior.halfNormalVariance(context.positivePrior("sigma2_activity.mean", 1)));
    for (Structure.Role role : Structure.Role.of(network)) {
      Structure walks =
          Structure.ofNodesAndSlices(
                  network,
                  role,
                  values ->
                      MarkovPrior.randomWalk(
                          Double.POSITIVE_INFINITY, Math.sqrt(values[variance][0])))
              .centred();
      int parameter = effects(name(role), walks);
      for (int side = role == Structure.Role.TARGET ? 1 : 0; side < 2; side++) {
        structures[side] = walks;
        parameters[side] = parameter;
      }
    }
  }

  private static String name(Structure.Role role) {
    return switch (role) {
      case BOTH -> "activity";
      case SOURCE -> "sender_activity";
      case TARGET -> "receiver_activity";
    };
  }

  @Override
  public double effect(double[][] values, int slice, int node, boolean asSource) {
    int side = asSource ? 0 : 1;
    return structures[side].hasNode(node)
        ? values[parameters[side]][structures[side].placeOfNode(slice, node)]
        : 0;
  }

  /** Adds the {@link #effect} of every node in one role. */
  public void addEffects(double[][] values, int slice, boolean asSource, double[] sums) {
    int side = asSource ? 0 : 1;
    Structure walks = structures[side];
    int first = walks.firstNode();
    Vectors.addRun(
        values[parameters[side]], walks.placeOfNode(slice, first), sums, first, walks.sequences());
  }

  /** As {@link #addEffectGradient}, for every node in one role. */
  public void addEffectGradients(
      int slice, boolean asSource, double[] slopes, double[][] gradient) {
    int side = asSource ? 0 : 1;
    Structure walks = structures[side];
    int first = walks.firstNode();
    Vectors.addRun(
        slopes,
        first,
        gradient[parameters[side]],
        walks.placeOfNode(slice, first),
        walks.sequences());
  }

  @Override
  public void addEffectGradient(
      double[][] values, int slice, int node, boolean asSource, double slope, double[][] gradient) {
    int side = asSource ? 0 : 1;
    if (structures[side].hasNode(node)) {
      gradient[parameters[side]][structures[side].placeOfNode(slice, node)] += slope;
    }
  }
}
