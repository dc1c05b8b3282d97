package org.gpnet.fit.internal.jumps;

import org.gpnet.fit.internal.blocks.PositionPaths;
import org.gpnet.models.Draw;
import org.gpnet.models.Model;
import org.gpnet.models.internal.families.GpLaw;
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

  /** The positions in the draw, which later jumps leave behind. */
  private final double[] drawn;

  private final double[] x;
  private final double[] y;

  GroupCells(PositionPaths space, Draw draw, double[] path) {
    this.space = space;
    this.model = draw.model();
    this.draw = draw;
    this.drawn = path.clone();
    this.plain = draw.law() instanceof GpLaw law && law.isValid() && law.theta() >= 0 ? law : null;
    this.x = new double[space.dimensions()];
    this.y = new double[space.dimensions()];
  }

  void forEach(int slice, Group group, Visitor visitor) {
    Network network = model.network();
    for (int other = 0; slice >= model.firstSlice() && other < space.nodes(); other++) {
      if (group.has(other) || !network.isPresent(slice, other)) {
        continue;
      }
      for (int member : group.members) {
        if (network.isPresent(slice, member)) {
          if (network.isDirected() || member < other) {
            visit(slice, member, other, member, other, visitor);
          }
          if (network.isDirected() || other < member) {
            visit(slice, member, other, other, member, visitor);
          }
        }
      }
    }
  }

  private void visit(int slice, int member, int other, int source, int target, Visitor visitor) {
    int count =
        model.network().isPair(source, target)
            ? model.history().count(slice, source, target)
            : Network.MISSING;
    if (count != Network.MISSING) {
      System.arraycopy(drawn, space.index(slice, source), x, 0, x.length);
      System.arraycopy(drawn, space.index(slice, target), y, 0, y.length);
      double logMean = draw.logMean(slice, source, target) + space.distance().between(x, y);
      visitor.visit(member, other, source, target, count, logMean);
    }
  }
}
