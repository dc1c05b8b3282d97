package org.gpnet.fit.internal.crossings;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.gpnet.models.internal.math.Vectors;

/**
 * The means of batches of successive positions. A chain that stays in a mode for a batch or longer
 * splits the batches in two, and the same split shows in every coordinate that the mode moves.
 */
public final class BatchMeans {
  /** The batches of each chain. */
  public static final int PER_CHAIN = 16;

  /** So many batches are joined for the autocorrelation time. */
  private static final int JOINED = 4;

  /** Two modes lie at least so many sds apart in some coordinate. */
  private static final double LEAST_SEPARATION = 2.5;

  /** A coordinate's shift is noise up to so many standard errors. */
  private static final double NOISE = 2;

  private final int length;
  private final List<double[]> means = new ArrayList<>();

  /** The mean square of each coordinate. */
  private final double[] squares;

  private int positions;

  /** For batches of this length. */
  public BatchMeans(int dimension, int length) {
    this.length = length;
    this.squares = new double[dimension];
  }

  public static BatchMeans ofAll(List<BatchMeans> chains) {
    BatchMeans all = new BatchMeans(chains.get(0).squares.length, chains.get(0).length);
    for (BatchMeans chain : chains) {
      all.means.addAll(chain.means);
      Vectors.addScaled(all.squares, 1.0 / chains.size(), chain.squares);
    }
    return all;
  }

  /** Takes the next of a chain's positions, of which there are {@link #PER_CHAIN} batches. */
  public void add(double[] position) {
    if (positions++ % length == 0) {
      means.add(new double[position.length]);
    }
    Vectors.addScaled(means.get(means.size() - 1), 1.0 / length, position);
    for (int k = 0; k < position.length; k++) {
      squares[k] += position[k] * position[k] / (PER_CHAIN * length);
    }
  }

  /** The longest autocorrelation time of any coordinate; at most about a quarter of a chain. */
  public double slowest() {
    double[] middle = Vectors.mean(means);
    double[] between = new double[middle.length];
    int count = means.size() / JOINED;
    for (int from = 0; from < means.size(); from += JOINED) {
      double[] mean = Vectors.mean(means.subList(from, from + JOINED));
      for (int k = 0; k < mean.length; k++) {
        between[k] += (mean[k] - middle[k]) * (mean[k] - middle[k]) / (count - 1);
      }
    }
    Arrays.setAll(
        between, k -> JOINED * length * between[k] / (squares[k] - middle[k] * middle[k]));
    return Math.max(1, Vectors.max(between));
  }

  /** At most so many pairs of modes, those that lie furthest apart first. */
  public List<ModePair> modePairs(int most) {
    double[] borders = new double[squares.length];
    double[] separations = new double[squares.length];
    for (int k = 0; k < squares.length; k++) {
      int coordinate = k;
      Split split = new Split(means.stream().mapToDouble(mean -> mean[coordinate]).toArray());
      borders[k] = split.border;
      separations[k] = split.gap / Math.sqrt(squares[k] - split.meanSquare);
    }
    List<ModePair> pairs = new ArrayList<>();
    while (pairs.size() < most && Vectors.max(separations) > LEAST_SEPARATION) {
      int clearest = 0;
      for (double greatest = Vectors.max(separations); separations[clearest] != greatest; ) {
        clearest++;
      }
      double[] axis = new double[squares.length];
      axis[clearest] = 1;
      ModePair pair = contrast(axis, borders[clearest]);
      pair = contrast(pair.normal, pair.border);
      pairs.add(pair);
      separations[clearest] = 0;
      for (int k = 0; k < separations.length; k++) {
        // What this pair explains begins no other.
        separations[k] = pair.shift[k] * pair.normal[k] > 1 ? 0 : separations[k];
      }
    }
    return pairs;
  }

  /** The modes that the batches on the two sides of a plane stand for. */
  private ModePair contrast(double[] across, double at) {
    ModePair plane = new ModePair(across, across, at);
    List<double[]> first = means.stream().filter(mean -> !plane.isInSecond(mean)).toList();
    List<double[]> second = means.stream().filter(plane::isInSecond).toList();
    if (first.isEmpty() || second.isEmpty()) {
      return plane;
    }
    double[] low = Vectors.mean(first);
    double[] high = Vectors.mean(second);
    double[] shift = new double[low.length];
    double[] normal = new double[low.length];
    double border = 0;
    for (int k = 0; k < shift.length; k++) {
      double ofModes =
          (first.size() * low[k] * low[k] + second.size() * high[k] * high[k]) / means.size();
      double ofBatches = 0;
      for (double[] mean : means) {
        ofBatches += mean[k] * mean[k] / means.size();
      }
      double squaredError = (ofBatches - ofModes) * (1.0 / first.size() + 1.0 / second.size());
      double gap = high[k] - low[k];
      double noise = NOISE * NOISE * squaredError;
      shift[k] = gap * gap > noise ? gap - noise / gap : 0;
      normal[k] = shift[k] == 0 ? 0 : shift[k] / (squares[k] - ofModes + Double.MIN_NORMAL);
      border += normal[k] * (low[k] + high[k]) / 2;
    }
    return new ModePair(shift, normal, border);
  }

  /** The split of some values in two that leaves the least variance within the parts. */
  private static final class Split {
    double border;

    /** Between the means of the parts. */
    double gap;

    /** Of the values, if each is replaced by the mean of its part. */
    double meanSquare;

    Split(double[] values) {
      Arrays.sort(values);
      double total = Vectors.sum(values);
      double below = 0;
      for (int count = 1; count < values.length; count++) {
        below += values[count - 1];
        double low = below / count;
        double high = (total - below) / (values.length - count);
        double square = (below * low + (total - below) * high) / values.length;
        if (square > meanSquare) {
          meanSquare = square;
          gap = high - low;
          border = (low + high) / 2;
        }
      }
    }
  }
}
