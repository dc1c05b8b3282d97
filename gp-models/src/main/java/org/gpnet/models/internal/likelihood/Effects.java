package org.gpnet.models.internal.likelihood;

import java.util.Arrays;
import java.util.List;
import org.gpnet.models.internal.ModelParts;
import org.gpnet.models.internal.math.Loops;
import org.gpnet.models.internal.math.Vectors;
import org.gpnet.models.internal.terms.Activity;
import org.gpnet.models.spi.NodeSliceTerm;
import org.gpnet.models.spi.NodeTerm;
import org.gpnet.models.spi.SliceTerm;
import org.gpnet.models.spi.Term;
import org.gpnet.network.Network;

/**
 * The part of the log means that splits as source_it + target_jt + level_t, or its gradient. Unless
 * some term has effects of nodes and slices, all slices share the arrays of the nodes.
 */
public final class Effects {
  /** Of the terms of nodes; as a gradient, over all slices. */
  public final double[] source;

  public final double[] target;
  public final double[] level;

  /** By slice and node, with those of the nodes included. */
  public final double[][] sourceIn;

  public final double[][] targetIn;
  final boolean bySlice;

  /** Without {@code bySlice} the terms of nodes and slices are left out. */
  public Effects(Network network, boolean bySlice) {
    this.bySlice = bySlice;
    source = new double[network.nodeCount()];
    target = new double[network.nodeCount()];
    level = new double[network.sliceCount()];
    sourceIn = new double[level.length][];
    targetIn = new double[level.length][];
    for (int slice = 0; slice < level.length; slice++) {
      sourceIn[slice] = bySlice ? new double[Loops.padded(source.length)] : source;
      targetIn[slice] = bySlice ? new double[Loops.padded(source.length)] : target;
    }
  }

  public Effects(ModelParts model) {
    this(model.network(), model.indexOf(NodeSliceTerm.class) >= 0);
  }

  public void clear() {
    Arrays.fill(source, 0);
    Arrays.fill(target, 0);
    Arrays.fill(level, 0);
    if (bySlice) {
      Vectors.clear(sourceIn);
      Vectors.clear(targetIn);
    }
  }

  /** Becomes the sum of the terms at these values, with a rise of every source's effect. */
  public void set(ModelParts model, double[][][] values, double rise) {
    Arrays.fill(source, rise);
    Arrays.fill(target, 0);
    Arrays.fill(level, 0);
    List<Term> terms = model.terms();
    for (int k = 0; k < terms.size(); k++) {
      if (terms.get(k) instanceof NodeTerm term) {
        term.addEffects(values[k], source, target);
      } else if (terms.get(k) instanceof SliceTerm term) {
        term.addLevels(values[k], model.history(), level);
      }
    }
    for (int slice = model.firstSlice(); bySlice && slice < level.length; slice++) {
      Vectors.copy(source, sourceIn[slice]);
      Vectors.copy(target, targetIn[slice]);
      for (int k = 0; k < terms.size(); k++) {
        if (terms.get(k) instanceof NodeSliceTerm term) {
          addSlice(term, values[k], slice);
        }
      }
    }
  }

  /** Takes these as slopes, and adds the gradient in the values of the terms. */
  public void pullBack(ModelParts model, double[][][] values, double[][][] gradient) {
    List<Term> terms = model.terms();
    for (int slice = model.firstSlice(); bySlice && slice < level.length; slice++) {
      Vectors.addScaled(source, 1, sourceIn[slice]);
      Vectors.addScaled(target, 1, targetIn[slice]);
      for (int k = 0; k < terms.size(); k++) {
        if (terms.get(k) instanceof NodeSliceTerm term) {
          pullBackSlice(term, values[k], slice, gradient[k]);
        }
      }
    }
    for (int k = 0; k < terms.size(); k++) {
      if (terms.get(k) instanceof NodeTerm term) {
        term.addGradient(values[k], source, target, gradient[k]);
      } else if (terms.get(k) instanceof SliceTerm term) {
        term.addGradient(values[k], model.history(), level, gradient[k]);
      }
    }
  }

  private void addSlice(NodeSliceTerm term, double[][] values, int slice) {
    double[] sources = sourceIn[slice];
    double[] targets = targetIn[slice];
    if (term instanceof Activity activity) {
      activity.addEffects(values, slice, true, sources);
      activity.addEffects(values, slice, false, targets);
      return;
    }
    for (int node = 0; node < source.length; node++) {
      sources[node] += term.effect(values, slice, node, true);
      targets[node] += term.effect(values, slice, node, false);
    }
  }

  private void pullBackSlice(
      NodeSliceTerm term, double[][] values, int slice, double[][] gradient) {
    double[] sources = sourceIn[slice];
    double[] targets = targetIn[slice];
    if (term instanceof Activity activity) {
      activity.addEffectGradients(slice, true, sources, gradient);
      activity.addEffectGradients(slice, false, targets, gradient);
      return;
    }
    for (int node = 0; node < source.length; node++) {
      term.addEffectGradient(values, slice, node, true, sources[node], gradient);
      term.addEffectGradient(values, slice, node, false, targets[node], gradient);
    }
  }

  void add(Effects other) {
    for (int slice = 0; slice < distinctSlices(); slice++) {
      Vectors.addScaled(sourceIn[slice], 1, other.sourceIn[slice]);
      Vectors.addScaled(targetIn[slice], 1, other.targetIn[slice]);
    }
    Vectors.addScaled(level, 1, other.level);
  }

  /** The sum of these effects over cells, with a shift, given each one's number of cells. */
  double sumOver(Effects cellCounts, double shift) {
    double sum = Vectors.dot(level, cellCounts.level) + shift * Vectors.sum(cellCounts.level);
    for (int slice = 0; slice < distinctSlices(); slice++) {
      sum += Vectors.dot(sourceIn[slice], cellCounts.sourceIn[slice]);
      sum += Vectors.dot(targetIn[slice], cellCounts.targetIn[slice]);
    }
    return sum;
  }

  /** Becomes the exponential of the other in some slices, with a shift of its levels. */
  void setExp(Effects other, double shift, int from, int to, Loops loops) {
    for (int node = 0; !bySlice && node < source.length; node++) {
      source[node] = Math.exp(other.source[node]);
      target[node] =
          other.target[node] == other.source[node] ? source[node] : Math.exp(other.target[node]);
    }
    for (int slice = from; slice < to; slice++) {
      level[slice] = Math.exp(other.level[slice] + shift);
      if (bySlice) {
        Vectors.copy(other.sourceIn[slice], sourceIn[slice]);
        Vectors.copy(other.targetIn[slice], targetIn[slice]);
        loops.exp(sourceIn[slice], sourceIn[slice].length);
        loops.exp(targetIn[slice], targetIn[slice].length);
      }
    }
  }

  private int distinctSlices() {
    return bySlice ? level.length : 1;
  }
}
