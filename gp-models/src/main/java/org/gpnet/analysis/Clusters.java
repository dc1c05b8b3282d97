package org.gpnet.analysis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.apache.commons.math3.ml.clustering.CentroidCluster;
import org.apache.commons.math3.ml.clustering.Clusterable;
import org.apache.commons.math3.ml.clustering.KMeansPlusPlusClusterer;
import org.apache.commons.math3.ml.clustering.MultiKMeansPlusPlusClusterer;
import org.apache.commons.math3.ml.distance.EuclideanDistance;
import org.apache.commons.math3.random.JDKRandomGenerator;
import org.gpnet.models.internal.math.Vectors;

/**
 * Finds clusters of points that have gaps between them. It cuts the points into pieces by k-means,
 * and then joins the two that are least apart for as long as some two could be one cloud. Of
 * several cuts, the one that leaves most clusters wins.
 */
final class Clusters {
  /** Few pieces suit round clusters of like size, and many the others. */
  private static final int[] PIECES = {2, 3, 4, 5, 6, 8, 12, 16};

  private static final int SMALLEST = 4;
  private static final int STARTS = 5;
  private static final int MOST_STEPS = 100;

  /**
   * The two halves of an even cloud are √12 of their standard deviations apart; of a normal, less.
   */
  private static final double HALVES = Math.sqrt(12);

  /** Over the root of the number of points, this allows for the gaps that chance leaves. */
  private static final double CHANCE = 8;

  /** Halfway between two clusters there are this many times fewer points than at either centre. */
  private static final int VALLEY = 2;

  /** Near a point is within this share of the way between the centres. */
  private static final double BAND = 1 / 6.0;

  private static final class Point implements Clusterable {
    final int index;
    private final double[] coordinates;

    Point(int index, double[] coordinates) {
      this.index = index;
      this.coordinates = coordinates;
    }

    @Override
    public double[] getPoint() {
      return coordinates;
    }
  }

  private Clusters() {}

  /** The indices of the points of each cluster, the largest first. A stray point is in none. */
  static List<List<Integer>> of(List<double[]> points) {
    List<List<Integer>> best = List.of();
    for (int count : PIECES) {
      if (count * SMALLEST <= points.size()) {
        List<List<Integer>> clusters = joined(points, pieces(points, count));
        best = clusters.size() > best.size() ? clusters : best;
      }
    }
    return best;
  }

  private static List<List<Integer>> joined(List<double[]> points, List<List<Integer>> clusters) {
    while (true) {
      int[] nearest = {};
      double least = 1;
      for (int one = 0; one < clusters.size(); one++) {
        for (int other = 0; other < one; other++) {
          double gap = apartness(points, clusters.get(one), clusters.get(other));
          if (gap < least) {
            least = gap;
            nearest = new int[] {one, other};
          }
        }
      }
      if (nearest.length == 0) {
        clusters.removeIf(cluster -> cluster.size() < SMALLEST);
        clusters.sort(Comparator.comparingInt(cluster -> -cluster.size()));
        return clusters;
      }
      clusters.get(nearest[1]).addAll(clusters.remove(nearest[0]));
    }
  }

  private static List<List<Integer>> pieces(List<double[]> points, int count) {
    List<Point> all = new ArrayList<>();
    for (double[] point : points) {
      all.add(new Point(all.size(), point));
    }
    List<List<Integer>> pieces = new ArrayList<>();
    var means =
        new KMeansPlusPlusClusterer<Point>(
            count, MOST_STEPS, new EuclideanDistance(), new JDKRandomGenerator(0));
    for (CentroidCluster<Point> piece :
        new MultiKMeansPlusPlusClusterer<>(means, STARTS).cluster(all)) {
      pieces.add(new ArrayList<>(piece.getPoints().stream().map(point -> point.index).toList()));
    }
    pieces.removeIf(List::isEmpty);
    return pieces;
  }

  /** Under one if the two could be parts of one cloud. */
  private static double apartness(List<double[]> points, List<Integer> one, List<Integer> other) {
    double[] start = centre(points, one);
    double[] line = centre(points, other);
    Vectors.addScaled(line, -1, start);
    double origin = Vectors.dot(start, line);
    double length = Vectors.dot(line, line);
    double squares = 0;
    // The points near the first centre, halfway, and near the second.
    int[] near = new int[3];
    for (int side = 0; side < 2; side++) {
      for (int index : side == 0 ? one : other) {
        double along = (Vectors.dot(points.get(index), line) - origin) / length;
        squares += (along - side) * (along - side);
        int nearest = (int) Math.round(2 * along);
        if (nearest >= 0 && nearest < near.length && Math.abs(along - nearest / 2.0) < BAND) {
          near[nearest]++;
        }
      }
    }
    int size = one.size() + other.size();
    double separation = Math.sqrt((size - 2) / squares);
    // By chance some two of many pieces are apart, but seldom all. Only small pieces have no such
    // check.
    boolean small = Math.min(one.size(), other.size()) < SMALLEST;
    double apart =
        separation / (HALVES + (small ? 8 / Math.sqrt(size) : CHANCE / Math.sqrt(points.size())));
    // A clump in the tail of a cloud is far from its centre, but has no valley before it.
    boolean hasValley = VALLEY * near[1] <= Math.min(near[0], near[2]);
    return size == 2 ? 0 : hasValley ? apart : Math.min(apart, Math.nextDown(1.0));
  }

  static double[] centre(List<double[]> points, List<Integer> cluster) {
    double[] centre = new double[points.get(0).length];
    for (int index : cluster) {
      Vectors.addScaled(centre, 1.0 / cluster.size(), points.get(index));
    }
    return centre;
  }
}
