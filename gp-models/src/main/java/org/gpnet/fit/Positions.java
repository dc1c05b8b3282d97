package org.gpnet.fit;

import java.util.ArrayList;
import java.util.List;
import org.gpnet.fit.internal.blocks.PositionPaths;
import org.gpnet.mcmc.Parallel;
import org.gpnet.models.Draw;
import org.gpnet.models.internal.math.Vectors;

/**
 * The posterior of the latent positions. In each draw every slice is centred and then turned or
 * mirrored onto one reference, as far as the distance allows, so draws and chains can be compared.
 * Absent nodes, and those that the data hardly place, do not steer that. Slices, nodes and
 * dimensions count from zero.
 */
public final class Positions {
  private final Fit fit;
  private final PositionPaths space;
  private final Alignment alignment;
  private final double[] means;
  private final WatchedDistances distances;

  /** By site, row and column. */
  private final double[] covariances;

  Positions(Fit fit, PositionPaths space, boolean weighted) {
    this.fit = fit;
    this.space = space;
    List<double[]> some = new ArrayList<>();
    for (Draw draw : fit.someDraws(100)) {
      some.add(space.of(draw));
    }
    this.alignment = new Alignment(space, fit.model().network(), some, weighted);
    double[] shift = alignment.reference();
    int size = space.dimensions();
    this.means = new double[shift.length];
    this.covariances = new double[shift.length * size];
    double count = (double) fit.options().chains() * fit.drawsPerChain();
    QuickDiagnostics quick =
        new QuickDiagnostics(shift.length, fit.options().chains(), fit.drawsPerChain());
    for (double[][] sums :
        Parallel.map(fit.options().chains(), chain -> sums(chain, shift, quick))) {
      Vectors.addScaled(means, 1 / count, sums[0]);
      Vectors.addScaled(covariances, 1, sums[1]);
    }
    for (int k = 0; k < covariances.length; k++) {
      double product = means[k / size] * means[k / size / size * size + k % size];
      covariances[k] = (covariances[k] - count * product) / (count - 1);
    }
    Vectors.addScaled(means, 1, shift);
    this.distances = new WatchedDistances(fit, space, quick);
  }

  WatchedDistances distances() {
    return distances;
  }

  /** The dimensions of the latent space. */
  public int dimensions() {
    return space.dimensions();
  }

  /** The posterior mean of one coordinate. */
  public double mean(int slice, int node, int dimension) {
    return means[space.index(slice, node) + dimension];
  }

  /** The posterior standard deviation of one coordinate. */
  public double sd(int slice, int node, int dimension) {
    return Math.sqrt(Math.max(0, covariance(slice, node, dimension, dimension)));
  }

  /** The posterior covariance of two coordinates of one position, for its credible ellipse. */
  public double covariance(int slice, int node, int dimension, int otherDimension) {
    return covariances[(space.index(slice, node) + dimension) * dimensions() + otherDimension];
  }

  /** The aligned positions of one draw, by slice, then node, then dimension. */
  public double[] draw(int chain, int draw) {
    return alignment.align(space.block().of(fit.values(chain, draw)));
  }

  /** The sums of the offsets from the shift, and of their products within each position. */
  private double[][] sums(int chain, double[] shift, QuickDiagnostics quick) {
    int size = space.dimensions();
    double[] first = new double[shift.length];
    double[] second = new double[shift.length * size];
    for (int draw = 0; draw < fit.drawsPerChain(); draw++) {
      double[] offsets = draw(chain, draw);
      Vectors.addScaled(offsets, -1, shift);
      Vectors.addScaled(first, 1, offsets);
      addProducts(offsets, size, second);
      quick.add(chain, draw, offsets);
    }
    return new double[][] {first, second};
  }

  private static void addProducts(double[] offsets, int size, double[] sums) {
    for (int row = 0; row < size; row++) {
      for (int column = 0; column < size; column++) {
        for (int at = 0; at < offsets.length; at += size) {
          sums[(at + row) * size + column] += offsets[at + row] * offsets[at + column];
        }
      }
    }
  }
}
