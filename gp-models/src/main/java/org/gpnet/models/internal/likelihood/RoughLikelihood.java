package org.gpnet.models.internal.likelihood;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.gpnet.mcmc.Parallel;
import org.gpnet.models.internal.Layout;
import org.gpnet.models.internal.ModelParts;
import org.gpnet.models.internal.families.GpDispersion;
import org.gpnet.models.internal.math.Loops;
import org.gpnet.models.internal.math.SingleLoops;
import org.jspecify.annotations.Nullable;

/**
 * The gradient of a dense latent plane in single precision, for the inside of a trajectory. A
 * leapfrog stays reversible and keeps volumes with any gradient, and the exact density decides on
 * acceptance, so the rounding does not reach the draws. Values, and all with θ < 0, are left to the
 * exact likelihood.
 */
final class RoughLikelihood implements Likelihood {
  private final Layout.Block positions;
  private final Likelihood exact;
  private final GpLoop counts;
  private final List<Share> shares = new ArrayList<>();

  RoughLikelihood(ModelParts model, List<Tiles> windows, Likelihood exact, Loops loops) {
    this.positions = LatentRates.positionsOf(model).orElseThrow();
    this.exact = exact;
    this.counts = new GpLoop((GpDispersion) model.dispersion(), loops, 1);
    for (Tiles window : windows) {
      for (List<Tiles.Tile> own : window.shares()) {
        shares.add(new Share(window, own, loops.single().orElseThrow()));
      }
    }
  }

  static boolean suits(ModelParts model, Loops loops) {
    return model.dispersion() instanceof GpDispersion
        && LatentRates.positionsOf(model)
            .filter(block -> block.structure().dimensions() <= 2)
            .isPresent()
        && loops.single().isPresent();
  }

  @Override
  public double evaluate(
      Effects effects,
      double[][][] values,
      boolean withValue,
      Effects slopes,
      double[][][] gradient,
      double @Nullable [][] cellScores) {
    double shift = counts.start(values[values.length - 1]);
    if (withValue || cellScores != null || !counts.isUntruncated()) {
      return exact.evaluate(effects, values, withValue, slopes, gradient, cellScores);
    }
    Parallel.forEach(shares.size(), k -> shares.get(k).run(effects, shift, positions.of(values)));
    double scoreSum = 0;
    for (Share share : shares) {
      scoreSum += share.collect(slopes, positions.of(gradient));
      counts.addThetaSlope(share.thetaSlope);
    }
    counts.addGradient(scoreSum, gradient[gradient.length - 1]);
    return 0;
  }

  /** Some tiles of one window. Its arrays are by site, after the dimension if they have one. */
  private final class Share {
    private final Tiles window;
    private final List<SingleTile> tiles;
    private final SingleLoops loops;
    private final int dimensions = positions.structure().dimensions();
    private final float[] sources;
    private final float[] targets;
    private final float[][] places;
    private final float[] sourceSlopes;
    private final float[] targetSlopes;
    private final float[][] pushes;
    private final float[][] pulls;
    private final float[] cells = new float[SingleTile.CAPACITY];
    private double thetaSlope;

    Share(Tiles window, List<Tiles.Tile> own, SingleLoops loops) {
      int sites = window.paddedSites() + SingleLoops.LANES;
      this.window = window;
      this.tiles = own.stream().map(Tiles.Tile::single).toList();
      this.loops = loops;
      this.sources = new float[sites];
      this.targets = new float[sites];
      this.places = new float[2][sites];
      this.sourceSlopes = new float[sites];
      this.targetSlopes = new float[sites];
      this.pushes = new float[dimensions][sites];
      this.pulls = new float[dimensions][sites];
    }

    void run(Effects effects, double shift, double[] paths) {
      for (int step = 0; step < window.slices; step++) {
        load(step, effects, shift, paths);
      }
      Arrays.fill(sourceSlopes, 0);
      Arrays.fill(targetSlopes, 0);
      for (int k = 0; k < dimensions; k++) {
        Arrays.fill(pushes[k], 0);
        Arrays.fill(pulls[k], 0);
      }
      thetaSlope = 0;
      for (SingleTile tile : tiles) {
        run(tile);
      }
    }

    private void load(int step, Effects effects, double shift, double[] paths) {
      int slice = window.firstSlice + step;
      double level = effects.level[slice] + shift;
      double[] asSource = effects.sourceIn[slice];
      double[] asTarget = effects.targetIn[slice];
      for (int node = 0, site = step; node < window.nodes; node++, site += window.slices) {
        sources[site] = (float) (asSource[node] + level);
        targets[site] = (float) asTarget[node];
      }
      for (int k = 0; k < dimensions; k++) {
        float[] along = places[k];
        int at = positions.structure().placeOfNode(slice, 0) + k;
        for (int node = 0, site = step; node < window.nodes; node++, site += window.slices) {
          along[site] = (float) paths[at + node * dimensions];
        }
      }
    }

    private void run(SingleTile tile) {
      for (Band band : tile.bands) {
        loops.logRates(
            sources,
            targets,
            places[0],
            places[1],
            band.source(),
            band.target(),
            cells,
            band.cell(),
            band.length());
      }
      loops.exp(cells, tile.counts.length);
      thetaSlope += loops.scores(tile.counts, (float) counts.theta(), cells);
      for (Band band : tile.bands) {
        int source = band.source();
        int target = band.target();
        loops.scatter(
            cells, band.cell(), sourceSlopes, source, targetSlopes, target, band.length());
        for (int k = 0; k < dimensions; k++) {
          loops.scatterDifferences(
              cells, band.cell(), places[k], pushes[k], source, pulls[k], target, band.length());
        }
      }
    }

    /** Returns the sum of the scores. */
    double collect(Effects slopes, double[] pathSlopes) {
      double scoreSum = 0;
      for (int step = 0; step < window.slices; step++) {
        int slice = window.firstSlice + step;
        double[] asSource = slopes.sourceIn[slice];
        double[] asTarget = slopes.targetIn[slice];
        double sum = 0;
        for (int node = 0, site = step; node < window.nodes; node++, site += window.slices) {
          asSource[node] += sourceSlopes[site];
          asTarget[node] += targetSlopes[site];
          sum += sourceSlopes[site];
        }
        slopes.level[slice] += sum;
        scoreSum += sum;
        for (int k = 0; k < dimensions; k++) {
          int at = positions.structure().placeOfNode(slice, 0) + k;
          for (int node = 0, site = step; node < window.nodes; node++, site += window.slices) {
            pathSlopes[at + node * dimensions] += 2 * (pulls[k][site] - pushes[k][site]);
          }
        }
      }
      return scoreSum;
    }
  }
}
