package org.gpnet.fit.internal.jumps;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.apache.commons.rng.UniformRandomProvider;
import org.gpnet.fit.internal.blocks.PositionPaths;
import org.gpnet.mcmc.Streams;
import org.gpnet.models.internal.math.Procrustes;
import org.gpnet.models.internal.math.Vectors;

/**
 * The plane in which a group moves, and the pivot in each slice. Neither depends on anything that
 * the move changes, so the way back has the same frame as the way there.
 */
final class Frame {
  private enum Pivot {
    /** The middle of all other nodes, around which a loose group goes. */
    OTHERS,
    /** The middle of its partners, on which it hinges. */
    PARTNERS,
    /** The same over all its slices, for nodes that hardly move. */
    LASTING_PARTNERS,
    /** Where it was before its slices or is after them, with the way between as the mirror. */
    ENDS,
    /** Its own middle. It is the last, since a shift would change it. */
    ITSELF
  }

  /** By slice, from the group's first. */
  final double[][] pivots;

  /** The axes of the plane. With one dimension the second is zero. */
  final double[] along;

  final double[] across;

  private final PositionPaths space;
  private final double[] path;

  Frame(
      PositionPaths space,
      double[] path,
      Group group,
      Groups groups,
      boolean shifts,
      UniformRandomProvider random) {
    this.space = space;
    this.path = path;
    this.pivots = new double[group.last - group.first + 1][space.dimensions()];
    this.along = new double[space.dimensions()];
    this.across = new double[space.dimensions()];
    drawPlane(random);
    if (space.symmetry().translation()) {
      place(
          Pivot.values()[random.nextInt(Pivot.values().length - (shifts ? 1 : 0))],
          group,
          groups,
          random.nextBoolean());
    }
  }

  private void drawPlane(UniformRandomProvider random) {
    Streams.fillGaussian(random, along);
    Vectors.scale(along, 1 / Math.sqrt(Vectors.dot(along, along)));
    if (along.length > 1) {
      Streams.fillGaussian(random, across);
      Vectors.addScaled(across, -Vectors.dot(across, along), along);
      Vectors.scale(across, 1 / Math.sqrt(Vectors.dot(across, across)));
    }
  }

  private void place(Pivot pivot, Group group, Groups groups, boolean alongPartners) {
    double[] own = new double[space.nodes()];
    for (int member : group.members) {
      own[member] = 1;
    }
    boolean hasBefore = group.first > 0;
    boolean hasAfter = group.last + 1 < space.slices();
    if (pivot == Pivot.ENDS && (hasBefore || hasAfter)) {
      Arrays.fill(pivots, middle(hasBefore ? group.first - 1 : group.last + 1, own));
      if (hasBefore && hasAfter) {
        double[] way = middle(group.last + 1, own);
        Vectors.addScaled(way, -1, pivots[0]);
        turnAxes(Math.atan2(Vectors.dot(way, across), Vectors.dot(way, along)));
      }
      return;
    }
    double[] moments = new double[2];
    for (int step = 0; step < pivots.length; step++) {
      int slice = group.first + step;
      boolean lasting = pivot == Pivot.LASTING_PARTNERS || pivot == Pivot.ENDS;
      double[] weights =
          pivot == Pivot.ITSELF || group.members.length == own.length
              ? own
              : weights(pivot, group, groups, own, lasting ? -1 : slice);
      if (lasting && weights != own) {
        placeOnce(group, weights, alongPartners);
        return;
      }
      pivots[step] = middle(slice, weights);
      if (weights != own) {
        addMoments(slice, weights, pivots[step], moments);
      }
    }
    if (alongPartners) {
      turnAxes(Math.atan2(moments[1], moments[0]) / 2);
    }
  }

  private void placeOnce(Group group, double[] weights, boolean alongPartners) {
    double[] pivot = new double[space.dimensions()];
    double[] moments = new double[2];
    for (int slice = group.first; slice <= group.last; slice++) {
      double[] middle = middle(slice, weights);
      Vectors.addScaled(pivot, 1.0 / pivots.length, middle);
      addMoments(slice, weights, middle, moments);
    }
    Arrays.fill(pivots, pivot);
    if (alongPartners) {
      turnAxes(Math.atan2(moments[1], moments[0]) / 2);
    }
  }

  /**
   * Of the other nodes, in one slice or for −1 in all of the group's. A group without partners
   * hinges on all nodes that have any.
   */
  private double[] weights(Pivot pivot, Group group, Groups groups, double[] own, int only) {
    double[] weights = new double[own.length];
    for (int slice = only < 0 ? group.first : only;
        slice <= (only < 0 ? group.last : only);
        slice++) {
      List<Map<Integer, Double>> ties = groups.ties.get(slice);
      for (int node = 0; node < own.length; node++) {
        weights[node] += ties.get(node).isEmpty() ? 1e-12 : 1e-6;
        if (own[node] > 0 && pivot != Pivot.OTHERS) {
          ties.get(node).forEach((partner, strength) -> weights[partner] += strength);
        }
      }
    }
    for (int member : group.members) {
      weights[member] = 0;
    }
    return weights;
  }

  private double[] middle(int slice, double[] weights) {
    double[] middle = new double[space.dimensions()];
    for (int node = 0, at = space.index(slice, 0); node < weights.length; node++) {
      for (int k = 0; k < middle.length; k++) {
        middle[k] += weights[node] * path[at++];
      }
    }
    Vectors.scale(middle, 1 / Vectors.sum(weights));
    return middle;
  }

  /** Σ w (a + ib)², half of whose angle is that of the principal axis. */
  private void addMoments(int slice, double[] weights, double[] middle, double[] moments) {
    for (int node = 0; node < weights.length; node++) {
      double a = coordinate(space.index(slice, node), middle, along);
      double b = coordinate(space.index(slice, node), middle, across);
      moments[0] += weights[node] * (a * a - b * b);
      moments[1] += weights[node] * 2 * a * b;
    }
  }

  private void turnAxes(double angle) {
    if (along.length > 1) {
      Procrustes.turn(along, across, Math.cos(angle), -Math.sin(angle));
    }
  }

  /** How far along an axis the position at this place of the path lies from a pivot. */
  double coordinate(int at, double[] pivot, double[] axis) {
    double sum = 0;
    for (int k = 0; k < axis.length; k++) {
      sum += (path[at + k] - pivot[k]) * axis[k];
    }
    return sum;
  }

  /** The two coordinates in the plane of the point at this place of an array. */
  double[] inPlane(double[] points, int at) {
    double[] coordinates = new double[2];
    for (int k = 0; k < along.length; k++) {
      coordinates[0] += points[at + k] * along[k];
      coordinates[1] += points[at + k] * across[k];
    }
    return coordinates;
  }

  /** Those of a group's middle. */
  double[] middleOf(Group group, int slice) {
    double[] middle = new double[2];
    for (int member : group.members) {
      Vectors.addScaled(
          middle, 1.0 / group.members.length, inPlane(path, space.index(slice, member)));
    }
    return middle;
  }

  /** Half the side of the square about the pivots that holds all other nodes. */
  double extent(Group group) {
    double extent = 0;
    for (int slice = group.first; slice <= group.last; slice++) {
      double[] pivot = pivots[slice - group.first];
      for (int node = 0; node < space.nodes(); node++) {
        if (!group.has(node)) {
          extent = Math.max(extent, Math.abs(coordinate(space.index(slice, node), pivot, along)));
          extent = Math.max(extent, Math.abs(coordinate(space.index(slice, node), pivot, across)));
        }
      }
    }
    return extent;
  }

  /** Writes where a motion takes the position at this place of the path. */
  void move(int at, double[] pivot, Motions motions, int motion, double[] into, int intoAt) {
    double a = coordinate(at, pivot, along);
    double b = coordinate(at, pivot, across);
    double alongChange = a * motions.cos[motion] - b * motions.mirroredSin[motion] - a;
    double acrossChange = a * motions.sin[motion] + b * motions.mirroredCos[motion] - b;
    for (int k = 0; k < along.length; k++) {
      into[intoAt + k] = path[at + k] + alongChange * along[k] + acrossChange * across[k];
    }
  }
}
