package org.gpnet.fit.internal.jumps;

import java.util.Arrays;
import org.gpnet.fit.internal.blocks.PositionPaths;
import org.gpnet.models.internal.StandardDistance;
import org.gpnet.models.internal.math.Loops;
import org.gpnet.models.spi.CountLaw;
import org.gpnet.models.spi.Distance;

/**
 * The log-likelihood of the cells between a group and the other nodes, for each motion of the group
 * in a slice. For one thread.
 */
final class OrbitLikelihood {
  /** Rates of zeros are gathered until so many can take their exponentials at once. */
  private static final int BATCH = 1024;

  private final PositionPaths space;
  private final GroupCells cells;
  private final Distance distance;
  private final Loops loops = Loops.best();

  private final double[] path;
  private final double[] logRates = new double[BATCH];
  private final double[] rates = new double[BATCH];
  private final int[] counts = new int[BATCH];
  private final double[] x;
  private final double[] y;
  private int waiting;

  OrbitLikelihood(PositionPaths space, double[] path, GroupCells cells) {
    this.space = space;
    this.cells = cells;
    this.distance = space.distance();
    this.path = path;
    this.x = new double[space.dimensions()];
    this.y = new double[space.dimensions()];
  }

  /** Adds to the sum of each motion. */
  void add(int slice, Group group, Frame frame, Motions motions, double[] sums) {
    double[] pivot = frame.pivots[slice - group.first];
    double[] distances = new double[motions.size];
    cells.forEach(
        slice,
        group,
        (member, other, source, target, count, logMean) -> {
          measure(
              space.index(slice, member),
              space.index(slice, other),
              frame,
              pivot,
              motions,
              distances);
          if (cells.plain == null) {
            CountLaw law = cells.draw.law(slice, source, target);
            for (int k = 0; k < distances.length; k++) {
              sums[k] += law.logProbability(count, logMean - distances[k]);
            }
          } else {
            gather(count, logMean + cells.plain.logRateShift(), distances, sums);
          }
        });
    flush(sums);
  }

  private void measure(
      int moved, int fixed, Frame frame, double[] pivot, Motions motions, double[] distances) {
    if (distance == StandardDistance.SQUARED_EUCLIDEAN || distance == StandardDistance.EUCLIDEAN) {
      // The two nodes are at (a, b) and (c, d) in the plane.
      double a = 0;
      double b = 0;
      double c = 0;
      double d = 0;
      double now = 0;
      for (int k = 0; k < pivot.length; k++) {
        double one = path[moved + k] - pivot[k];
        double other = path[fixed + k] - pivot[k];
        a += one * frame.along[k];
        b += one * frame.across[k];
        c += other * frame.along[k];
        d += other * frame.across[k];
        now += (one - other) * (one - other);
      }
      Arrays.fill(distances, now + 2 * (a * c + b * d));
      motions.addProducts(-2 * a, -2 * b, c, d, distances);
      for (int k = 0; distance == StandardDistance.EUCLIDEAN && k < distances.length; k++) {
        distances[k] = Math.sqrt(Math.max(0, distances[k]));
      }
    } else {
      System.arraycopy(path, fixed, y, 0, y.length);
      for (int k = 0; k < distances.length; k++) {
        frame.move(moved, pivot, motions, k, x, 0);
        distances[k] = distance.between(x, y);
      }
    }
  }

  private void gather(int count, double logRate, double[] distances, double[] sums) {
    if (waiting + distances.length > BATCH) {
      flush(sums);
    }
    for (int k = 0; k < distances.length; k++) {
      logRates[waiting + k] = logRate - distances[k];
    }
    counts[waiting] = count;
    waiting += distances.length;
  }

  /** log p = log λ + (y − 1) log(λ + θy) − λ and a constant, or −λ for a zero. */
  private void flush(double[] sums) {
    System.arraycopy(logRates, 0, rates, 0, waiting);
    loops.exp(rates, Loops.padded(waiting));
    double[] bases = new double[Loops.padded(sums.length)];
    for (int at = 0; cells.plain != null && at < waiting; at += sums.length) {
      int count = counts[at];
      for (int k = 0; k < sums.length; k++) {
        sums[k] -= rates[at + k];
      }
      if (count > 0) {
        Arrays.fill(bases, cells.plain.theta() * count + Double.MIN_NORMAL);
        for (int k = 0; k < sums.length; k++) {
          bases[k] += rates[at + k];
        }
        loops.log(bases, bases.length);
        for (int k = 0; k < sums.length; k++) {
          sums[k] += logRates[at + k] + (count - 1) * bases[k];
        }
      }
    }
    waiting = 0;
  }
}
