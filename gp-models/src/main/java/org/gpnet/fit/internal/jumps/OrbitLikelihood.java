package org.gpnet.fit.internal.jumps;

import java.util.Arrays;
import org.gpnet.fit.internal.blocks.PositionPaths;
import org.gpnet.models.Draw;
import org.gpnet.models.Model;
import org.gpnet.models.internal.StandardDistance;
import org.gpnet.models.internal.families.GpLaw;
import org.gpnet.models.internal.math.Loops;
import org.gpnet.models.spi.CountLaw;
import org.gpnet.models.spi.Distance;
import org.gpnet.network.Network;
import org.jspecify.annotations.Nullable;

/**
 * The log-likelihood of the cells between a group and the other nodes, for each motion of the group
 * in a slice. For one thread.
 */
final class OrbitLikelihood {
  /** Rates of zeros are gathered until so many can take their exponentials at once. */
  private static final int BATCH = 1024;

  private final PositionPaths space;
  private final Model model;
  private final Draw draw;
  private final Distance distance;
  private final Loops loops = Loops.best();

  /** The positions in the draw, and those of now. */
  private final double[] drawn;

  private final double[] path;

  /** The law, if a zero adds −λ and no more. */
  private final @Nullable GpLaw plain;

  private final double[] logRates = new double[BATCH];
  private final double[] rates = new double[BATCH];
  private final int[] counts = new int[BATCH];
  private final double[] x;
  private final double[] y;
  private int waiting;

  OrbitLikelihood(PositionPaths space, Draw draw, double[] path) {
    this.space = space;
    this.model = draw.model();
    this.draw = draw;
    this.distance = space.distance();
    this.drawn = path.clone();
    this.path = path;
    this.plain = draw.law() instanceof GpLaw law && law.isValid() && law.theta() >= 0 ? law : null;
    this.x = new double[space.dimensions()];
    this.y = new double[space.dimensions()];
  }

  /** Adds to the sum of each motion. */
  void add(int slice, Group group, Frame frame, Motions motions, double[] sums) {
    if (slice < model.firstSlice()) {
      return;
    }
    Network network = model.network();
    double[] pivot = frame.pivots[slice - group.first];
    double[] distances = new double[motions.size];
    for (int other = 0; other < space.nodes(); other++) {
      if (Arrays.binarySearch(group.members, other) >= 0 || !network.isPresent(slice, other)) {
        continue;
      }
      for (int member : group.members) {
        if (network.isPresent(slice, member)) {
          measure(
              space.index(slice, member),
              space.index(slice, other),
              frame,
              pivot,
              motions,
              distances);
          if (network.isDirected() || member < other) {
            addCell(slice, member, other, distances, sums);
          }
          if (network.isDirected() || other < member) {
            addCell(slice, other, member, distances, sums);
          }
        }
      }
    }
    flush(sums);
  }

  private void measure(
      int moved, int fixed, Frame frame, double[] pivot, Motions motions, double[] distances) {
    if (distance == StandardDistance.SQUARED_EUCLIDEAN || distance == StandardDistance.EUCLIDEAN) {
      double a = frame.coordinate(moved, pivot, frame.along);
      double b = frame.coordinate(moved, pivot, frame.across);
      double c = frame.coordinate(fixed, pivot, frame.along);
      double d = frame.coordinate(fixed, pivot, frame.across);
      double now = StandardDistance.SQUARED_EUCLIDEAN.between(path, moved, path, fixed, x.length);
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

  private void addCell(int slice, int source, int target, double[] distances, double[] sums) {
    int count =
        model.network().isPair(source, target)
            ? model.history().count(slice, source, target)
            : Network.MISSING;
    if (count == Network.MISSING) {
      return;
    }
    System.arraycopy(drawn, space.index(slice, source), x, 0, x.length);
    System.arraycopy(drawn, space.index(slice, target), y, 0, y.length);
    double others = draw.logMean(slice, source, target) + distance.between(x, y);
    if (plain == null) {
      CountLaw law = draw.law(slice, source, target);
      for (int k = 0; k < distances.length; k++) {
        sums[k] += law.logProbability(count, others - distances[k]);
      }
      return;
    }
    if (waiting + distances.length > BATCH) {
      flush(sums);
    }
    others += plain.logRateShift();
    for (int k = 0; k < distances.length; k++) {
      logRates[waiting + k] = others - distances[k];
    }
    counts[waiting] = count;
    waiting += distances.length;
  }

  /** log p = log λ + (y − 1) log(λ + θy) − λ and a constant, or −λ for a zero. */
  private void flush(double[] sums) {
    System.arraycopy(logRates, 0, rates, 0, waiting);
    loops.exp(rates, Loops.padded(waiting));
    double[] bases = new double[Loops.padded(sums.length)];
    for (int at = 0; plain != null && at < waiting; at += sums.length) {
      int count = counts[at];
      for (int k = 0; k < sums.length; k++) {
        sums[k] -= rates[at + k];
      }
      if (count > 0) {
        Arrays.fill(bases, plain.theta() * count + Double.MIN_NORMAL);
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
