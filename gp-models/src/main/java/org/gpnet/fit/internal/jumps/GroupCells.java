package org.gpnet.fit.internal.jumps;

import org.gpnet.fit.internal.blocks.Models;
import org.gpnet.fit.internal.blocks.ParameterBlocks;
import org.gpnet.fit.internal.blocks.PositionPaths;
import org.gpnet.models.Draw;
import org.gpnet.models.Model;
import org.gpnet.models.internal.ModelParts;
import org.gpnet.models.internal.families.GpLaw;
import org.gpnet.models.internal.likelihood.Effects;
import org.gpnet.models.internal.likelihood.LatentRates;
import org.gpnet.models.spi.History;
import org.gpnet.network.Network;
import org.jspecify.annotations.Nullable;

/**
 * The observed cells between a group and the other nodes, which are all that its moving as one can
 * change. For one thread.
 */
final class GroupCells {
  /** One cell. A member that moves and another node that stays are its two ends. */
  @FunctionalInterface
  interface Visitor {
    /** The log mean is that of the cell if its nodes had no distance. */
    void visit(int member, int other, int source, int target, int count, double logMean);
  }

  final Draw draw;

  /** The law, if a zero adds −λ and no more. */
  final @Nullable GpLaw plain;

  private final PositionPaths space;
  private final Model model;

  /** The log means but for the distances, if no other term is one of pairs. */
  private final @Nullable Effects effects;

  /** The positions in the draw, which later jumps leave behind. */
  private final double[] drawn;

  private final double[] x;
  private final double[] y;

  GroupCells(ParameterBlocks parameters, double[][][] values) {
    this.space = parameters.space();
    this.model = parameters.model;
    this.draw = model.at(parameters.layout.toPoint(values));
    this.drawn = space.block().of(values).clone();
    this.plain = draw.law() instanceof GpLaw law && law.isValid() && law.theta() >= 0 ? law : null;
    this.x = new double[space.dimensions()];
    this.y = new double[space.dimensions()];
    ModelParts parts = Models.parts(model);
    this.effects = LatentRates.positionsOf(parts).isPresent() ? new Effects(parts) : null;
    if (effects != null) {
      effects.set(parts, values, 0);
    }
  }

  void forEach(int slice, Group group, Visitor visitor) {
    Network network = model.network();
    History history = model.history();
    if (slice < model.firstSlice() || group.members.length == space.nodes()) {
      return;
    }
    int directions = network.isDirected() ? 2 : 1;
    for (int member : group.members) {
      for (int direction = 0; direction < directions; direction++) {
        for (int other = 0, nodes = space.nodes(); other < nodes; other++) {
          int source = (member < other) == (direction == 0) ? member : other;
          int target = member + other - source;
          if (network.isPair(source, target) && !group.has(other)) {
            int count = history.count(slice, source, target);
            if (count != Network.MISSING) {
              visitor.visit(member, other, source, target, count, logMean(slice, source, target));
            }
          }
        }
      }
    }
  }

  private double logMean(int slice, int source, int target) {
    if (effects != null) {
      return effects.sourceIn[slice][source]
          + effects.targetIn[slice][target]
          + effects.level[slice];
    }
    System.arraycopy(drawn, space.index(slice, source), x, 0, x.length);
    System.arraycopy(drawn, space.index(slice, target), y, 0, y.length);
    return draw.logMean(slice, source, target) + space.distance().between(x, y);
  }
}
