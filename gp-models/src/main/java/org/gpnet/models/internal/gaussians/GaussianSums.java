package org.gpnet.models.internal.gaussians;

import org.gpnet.models.internal.math.Loops;

/**
 * Adds the rates of all pairs to the sums of their {@link Points}, to about twelve digits, in one
 * to three dimensions. For one thread.
 *
 * <p>Many nodes close together go on a {@link Grid}, whose cost grows with the nodes. Its error
 * grows with the weights and not with the rates, so heavy nodes are summed {@link Pairwise}, as are
 * small groups. Widely spread nodes are cut into halves again and again, and a node that is too far
 * from a group for any rate to pass 1e-17 is left out of their sum.
 */
public final class GaussianSums {
  public static final int MOST_DIMENSIONS = 3;

  private static final double NEGLIGIBLE_LOG_RATE = Math.log(1e-17);

  /** A group of so few nodes is not worth cutting. */
  private static final int FEW = 32;

  private final int dimensions;
  private final Grid grid;
  private final Pairwise pairwise;
  private double heavy;

  public GaussianSums(int dimensions, Loops loops) {
    this.dimensions = dimensions;
    this.grid = new Grid(dimensions, loops);
    this.pairwise = new Pairwise(dimensions, loops);
  }

  /** About the nanoseconds of a sum over so many pairs, of so many points that lie close. */
  public static double cost(int dimensions, double points, double pairs) {
    return Math.min(points * Grid.nodeCost(dimensions), Pairwise.cost(points, pairs));
  }

  /**
   * Over the pairs i < j of the nodes.
   *
   * @param nodes rising
   * @param heavyRate the rate at distance zero from which two nodes are kept off the grid
   * @return false, with nothing added, if a weight or a position is absurd
   */
  public boolean addWithin(Points points, int[] nodes, double heavyRate) {
    heavy = Math.log(heavyRate) / 2;
    Group group = new Group(points, nodes);
    if (group.isFinite) {
      within(group);
    }
    return group.isFinite;
  }

  /**
   * As {@link #addWithin}, over every source with every target but itself. The two roles should
   * have log weights of about the same mean.
   */
  public boolean addBetween(
      Points sources, int[] sourceNodes, Points targets, int[] targetNodes, double heavyRate) {
    heavy = Math.log(heavyRate) / 2;
    Group one = new Group(sources, sourceNodes);
    Group other = new Group(targets, targetNodes);
    if (one.isFinite && other.isFinite) {
      between(one, other);
    }
    return one.isFinite && other.isFinite;
  }

  private void within(Group group) {
    double size = group.size();
    if (size < 2) {
      return;
    }
    double pairCost = Pairwise.cost(size, size * size / 2);
    boolean isLarge = pairCost > size * Grid.nodeCost(dimensions);
    if (isLarge && suitsGrid(group, group, size)) {
      grid.addWithin(group);
    } else if (isLarge && isMixed(group)) {
      withinParts(group.byWeight(heavy));
    } else if (size > FEW && isWide(group, group)) {
      withinParts(group.halves());
    } else {
      pairwise.addWithin(group);
    }
  }

  private void withinParts(Group[] parts) {
    within(parts[0]);
    within(parts[1]);
    between(parts[0], parts[1]);
  }

  private void between(Group first, Group second) {
    Group one = first.near(second, NEGLIGIBLE_LOG_RATE);
    Group other = second.near(one, NEGLIGIBLE_LOG_RATE);
    if (one.size() == 0 || other.size() == 0) {
      return;
    }
    double size = one.size() + other.size();
    int fewer = Math.min(one.size(), other.size());
    double pairCost = Pairwise.cost(fewer, (double) one.size() * other.size());
    boolean isLarge = pairCost > size * Grid.nodeCost(dimensions);
    if (isLarge && suitsGrid(one, other, size)) {
      grid.addBetween(one, other);
    } else if (isLarge && isMixed(one)) {
      betweenParts(one.byWeight(heavy), other);
    } else if (isLarge && isMixed(other)) {
      betweenParts(other.byWeight(heavy), one);
    } else if (fewer > FEW && isWide(one, other)) {
      betweenParts(one.halves(), other);
    } else if (fewer > FEW && isWide(other, one)) {
      betweenParts(other.halves(), one);
    } else if (one.size() == fewer) {
      pairwise.addBetween(one, other);
    } else {
      pairwise.addBetween(other, one);
    }
  }

  private void betweenParts(Group[] parts, Group other) {
    between(parts[0], other);
    between(parts[1], other);
  }

  private boolean suitsGrid(Group one, Group other, double size) {
    return Math.max(one.heaviest, other.heaviest) <= heavy && grid.isSmallFor(one, other, size);
  }

  private boolean isMixed(Group group) {
    return group.lightest <= heavy && group.heaviest > heavy;
  }

  /** Whether the group is over twice as wide as its rates with the other reach. */
  private static boolean isWide(Group group, Group other) {
    double squaredReach = group.heaviest + other.heaviest - NEGLIGIBLE_LOG_RATE;
    return group.width() > 2 * Math.sqrt(Math.max(1, squaredReach));
  }
}
