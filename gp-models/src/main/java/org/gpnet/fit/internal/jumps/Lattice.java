package org.gpnet.fit.internal.jumps;

/**
 * The places that a group may be shifted to in one slice: the points of a square lattice through
 * its middle, inside a box about the frame's pivot. From each of these places the lattice is the
 * same. Values of the places are kept row by row, and a row runs along the frame's first axis.
 */
final class Lattice {
  /** The places of a row, and the number of rows. */
  final int side;

  /** By axis of the frame: the coordinate of the group's middle, and its shift to each place. */
  final double[] middle;

  final double[][] shifts;

  /** The place where the group is. */
  final int current;

  /** A group outside the box must stay, since no other place would lead back to it. */
  final boolean isInside;

  /** The radius is half the side of the box. */
  Lattice(Group group, Frame frame, int slice, double radius, int side) {
    this.side = side;
    this.middle = frame.middleOf(group, slice);
    this.shifts = new double[2][side];
    double[] pivot = frame.inPlane(frame.pivots[slice - group.first], 0);
    double spacing = 2 * radius / side;
    double column = Math.floor((middle[0] - pivot[0] + radius) / spacing);
    double row = Math.floor((middle[1] - pivot[1] + radius) / spacing);
    this.isInside = column >= 0 && column < side && row >= 0 && row < side;
    int[] indices = isInside ? new int[] {(int) column, (int) row} : new int[2];
    this.current = indices[1] * side + indices[0];
    // On a line all rows are alike.
    for (int axis = 0; axis < Math.min(2, frame.along.length); axis++) {
      for (int k = 0; k < side; k++) {
        shifts[axis][k] = spacing * (k - indices[axis]);
      }
    }
  }
}
