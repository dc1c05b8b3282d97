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
 * Finds clusters of points that have gaps between them. It cuts the points into too many pieces by
 * k-means, and then joins the two that are least apart for as long as some two could be one cloud.
 */
final class Clusters {
  private static final int MOST_PIECES = 16;
  private static final int POINTS_OF_A_PIECE = 4;
  private static final int SMALLEST = 4;
  private static final int STARTS = 10;
  private static final int MOST_STEPS = 100;

  /**
   * The two halves of an even cloud are √12 of their standard deviations apart; of a normal, less.
   */
  private static final double HALVES = Math.sqrt(12);

  /** Over the root of the number of points, this allows for the gaps that chance leaves. */
  private static final double CHANCE = 8;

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
    List<List<Integer>> clusters = pieces(points);
    while (true) {
      int[] nearest = {};
      double least = 1;
      for (int one = 0; one < clusters.size(); one++) {
        for (int other = 0; other < one; other++) {
          int size = clusters.get(one).size() + clusters.get(other).size();
          double gap =
              separation(points, clusters.get(one), clusters.get(other))
                  / (HALVES + CHANCE / Math.sqrt(size));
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

  private static List<List<Integer>> pieces(List<double[]> points) {
    List<Point> all = new ArrayList<>();
    for (double[] point : points) {
      all.add(new Point(all.size(), point));
    }
    int count = Math.min(MOST_PIECES, points.size() / POINTS_OF_A_PIECE);
    List<List<Integer>> pieces = new ArrayList<>();
    if (count > 0) {
      var means =
          new KMeansPlusPlusClusterer<Point>(
              count, MOST_STEPS, new EuclideanDistance(), new JDKRandomGenerator(0));
      for (CentroidCluster<Point> piece :
          new MultiKMeansPlusPlusClusterer<>(means, STARTS).cluster(all)) {
        pieces.add(new ArrayList<>(piece.getPoints().stream().map(point -> point.index).toList()));
      }
    }
    pieces.removeIf(List::isEmpty);
    return pieces;
  }

  /** The distance of two centres, in pooled standard deviations along the line between them. */
  private static double separation(List<double[]> points, List<Integer> one, List<Integer> other) {
    double[] line = centre(points, one);
    Vectors.addScaled(line, -1, centre(points, other));
    double squares = 0;
    for (List<Integer> cluster : List.of(one, other)) {
      double middle = Vectors.dot(centre(points, cluster), line);
      for (int index : cluster) {
        squares += Math.pow(Vectors.dot(points.get(index), line) - middle, 2);
      }
    }
    return Vectors.dot(line, line) / Math.sqrt(squares / (one.size() + other.size() - 2));
  }

  static double[] centre(List<double[]> points, List<Integer> cluster) {
    double[] centre = new double[points.get(0).length];
    for (int index : cluster) {
      Vectors.addScaled(centre, 1.0 / cluster.size(), points.get(index));
    }
    return centre;
  }
}
