package org.gpnet.fit.internal.metric;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.gpnet.fit.internal.blocks.Models;
import org.gpnet.fit.internal.blocks.ParameterBlocks;
import org.gpnet.models.internal.Layout;
import org.gpnet.models.internal.ModelParts;
import org.gpnet.models.internal.likelihood.CellLayout;
import org.gpnet.models.internal.likelihood.Effects;
import org.gpnet.models.internal.likelihood.PairAverages;
import org.gpnet.models.internal.likelihood.Posterior;
import org.gpnet.models.internal.math.Vectors;
import org.gpnet.models.spi.Structure;

/**
 * A Gaussian likelihood exp(r x − w x²/2) for each effect of a pair and of a node in a slice. It
 * has the slope and the curvature of the true one, averaged over some points. Immutable.
 */
public final class EffectLikelihoods {
  private static final double RISE = 1e-6;

  /** A free start of a walk needs some curvature even at a node that was never observed. */
  private static final double LEAST_NODE_WEIGHT = 0.1;

  /** The w and r of one block, in the order of its values. */
  @SuppressWarnings("ArrayRecordComponent") // They are filled in place, and never compared.
  public record Gaussian(Layout.Block block, double[] weights, double[] shifts) {}

  public final List<Gaussian> paths = new ArrayList<>();
  public final List<Gaussian> pairs = new ArrayList<>();
  private final ParameterBlocks parameters;

  /** The curvature of each cell, by tile; none without effects of pairs. */
  private final double[][] cellWeights;

  private EffectLikelihoods(ParameterBlocks parameters, CellLayout cells) {
    this.parameters = parameters;
    this.cellWeights = parameters.pairEffects.isEmpty() ? new double[0][] : cells.newCellValues();
  }

  public static EffectLikelihoods at(
      ParameterBlocks parameters, List<double[]> points, Posterior posterior) {
    EffectLikelihoods likelihoods = new EffectLikelihoods(parameters, posterior.cells());
    if (parameters.hasLocalEffects()) {
      likelihoods.measure(points, posterior);
    }
    return likelihoods;
  }

  private void measure(List<double[]> points, Posterior posterior) {
    CellLayout cells = posterior.cells();
    double[][] cellScores = Vectors.zerosLike(cellWeights);
    for (Layout.Block block : parameters.pathEffects) {
      int size = block.parameter().size();
      paths.add(new Gaussian(block, new double[size], new double[size]));
    }
    double share = 1.0 / points.size();
    for (double[] point : points) {
      // Both points must be inside the support, or their difference would be one slope alone.
      if (posterior.slopes(point, 0, null).isPresent()
          && addSlopes(posterior, point, RISE, -share / RISE, 0, cellScores)) {
        addSlopes(posterior, point, 0, share / RISE, share, cellScores);
      }
    }
    for (Gaussian path : paths) {
      double least = LEAST_NODE_WEIGHT / path.block.structure().length();
      Arrays.setAll(path.weights, k -> Math.max(path.weights[k], least));
    }
    for (double[] tile : cellWeights) {
      Arrays.setAll(tile, k -> Math.max(tile[k], 0));
    }
    for (Layout.Block block : parameters.pairEffects) {
      Structure structure = block.structure();
      pairs.add(
          new Gaussian(
              block,
              cells.sumByPair(cellWeights, structure),
              cells.sumByPair(cellScores, structure)));
    }
    addValues(points, cells);
  }

  private boolean addSlopes(
      Posterior posterior,
      double[] point,
      double rise,
      double toWeights,
      double toScores,
      double[][] cellScores) {
    double[][] own = Vectors.zerosLike(cellWeights);
    Optional<Effects> slopes = posterior.slopes(point, rise, own.length == 0 ? null : own);
    if (slopes.isEmpty()) {
      return false;
    }
    for (int tile = 0; tile < own.length; tile++) {
      Vectors.addScaled(cellWeights[tile], toWeights, own[tile]);
      Vectors.addScaled(cellScores[tile], toScores, own[tile]);
    }
    for (Gaussian path : paths) {
      Structure structure = path.block.structure();
      for (int k = 0; k < path.weights.length; k++) {
        int slice = k / structure.sequences();
        int node = structure.firstNode() + k % structure.sequences();
        double slope =
            (structure.role() == Structure.Role.TARGET ? 0 : slopes.get().sourceIn[slice][node])
                + (structure.role() == Structure.Role.SOURCE
                    ? 0
                    : slopes.get().targetIn[slice][node]);
        path.weights[k] += toWeights * slope;
        path.shifts[k] += toScores * slope;
      }
    }
    return true;
  }

  /** Turns the mean slopes into r, by adding w times the effect and the terms that it follows. */
  private void addValues(List<double[]> points, CellLayout cells) {
    double share = 1.0 / points.size();
    ModelParts parts = Models.parts(parameters.model);
    Effects others = new Effects(parts.network(), false);
    List<PairAverages> averages = pairs.stream().map(pair -> otherTerms(pair, cells)).toList();
    for (double[] point : points) {
      double[][][] values = parameters.values(point);
      others.set(parts, values, 0);
      for (Gaussian path : paths) {
        addWeighted(path, share, values);
        if (!path.block.structure().isCentred()) {
          addOtherTerms(path, others, share, path.shifts);
        }
      }
      for (int k = 0; k < pairs.size(); k++) {
        addWeighted(pairs.get(k), share, values);
        averages.get(k).addSums(values, share, pairs.get(k).shifts);
      }
    }
  }

  private static void addWeighted(Gaussian gaussian, double share, double[][][] values) {
    double[] effects = gaussian.block.of(values);
    for (int k = 0; k < effects.length; k++) {
      gaussian.shifts[k] += share * gaussian.weights[k] * effects[k];
    }
  }

  /** Adds a multiple of w times what the node's effect and half of the level put in each site. */
  public static void addOtherTerms(Gaussian path, Effects others, double factor, double[] shifts) {
    Structure structure = path.block.structure();
    double[] ofNodes = structure.role() == Structure.Role.TARGET ? others.target : others.source;
    for (int slice = 0, k = 0; slice < structure.length(); slice++) {
      for (int node = 0; node < structure.sequences(); node++, k++) {
        double sum = ofNodes[structure.firstNode() + node] + others.level[slice] / 2;
        shifts[k] += factor * path.weights[k] * sum;
      }
    }
  }

  /**
   * The terms that these effects of pairs make up for: all but themselves and later such effects.
   */
  public PairAverages otherTerms(Gaussian pair, CellLayout cells) {
    BitSet left = new BitSet();
    for (Layout.Block block : parameters.pairEffects) {
      left.set(block.component(), block.component() >= pair.block.component());
    }
    return cells.pairAverages(term -> !left.get(term), cellWeights);
  }

  /** How many arrays {@link #save} gives. */
  public static int savedArrays(ParameterBlocks parameters) {
    int pairs = parameters.pairEffects.size();
    return 2 * (parameters.pathEffects.size() + pairs) + Math.min(1, pairs);
  }

  public List<double[]> save() {
    List<double[]> saved = new ArrayList<>();
    for (Gaussian gaussian : Stream.concat(paths.stream(), pairs.stream()).toList()) {
      saved.add(gaussian.weights);
      saved.add(gaussian.shifts);
    }
    if (!pairs.isEmpty()) {
      saved.add(Arrays.stream(cellWeights).flatMapToDouble(Arrays::stream).toArray());
    }
    return saved;
  }

  public static EffectLikelihoods restore(
      ParameterBlocks parameters, List<double[]> saved, CellLayout cells) {
    EffectLikelihoods likelihoods = new EffectLikelihoods(parameters, cells);
    Iterator<double[]> arrays = saved.iterator();
    for (Layout.Block block : parameters.pathEffects) {
      likelihoods.paths.add(new Gaussian(block, arrays.next(), arrays.next()));
    }
    for (Layout.Block block : parameters.pairEffects) {
      likelihoods.pairs.add(new Gaussian(block, arrays.next(), arrays.next()));
    }
    int at = 0;
    for (double[] tile : likelihoods.cellWeights) {
      System.arraycopy(saved.get(saved.size() - 1), at, tile, 0, tile.length);
      at += tile.length;
    }
    return likelihoods;
  }
}
