package org.gpnet.models.internal.terms;

import java.util.List;
import org.gpnet.models.internal.Units;
import org.gpnet.models.internal.math.Vectors;
import org.gpnet.models.spi.History;
import org.gpnet.models.spi.ModelContext;
import org.gpnet.models.spi.NodeTerm;
import org.gpnet.models.spi.PairTerm;
import org.gpnet.models.spi.Parameter;
import org.gpnet.models.spi.SliceTerm;

/** Σ_k β_k x_k, with β_k ~ N(0, (2.5/sd x_k)²), so that the units of x_k do not matter. */
public abstract class Regression extends Coefficients implements Units {
  final List<Regressor> regressors;

  private Regression(ModelContext context, List<Regressor> regressors) {
    this.regressors = List.copyOf(regressors);
    double scale = context.positivePrior("beta.sd", 2.5);
    for (Regressor regressor : regressors) {
      String name = "beta[" + regressor.name() + "]";
      declare(
          Parameter.scalar(name, Parameter.Constraint.NONE),
          Normal.of(context, name, scale / regressor.sd()));
    }
  }

  public final List<Regressor> regressors() {
    return regressors;
  }

  /** The samplers then need not care whether a covariate is in metres or in light years. */
  @Override
  public final double unit(int parameter) {
    return 1 / regressors.get(parameter).sd();
  }

  final double sum(double[][] values, int slice, int source, int target) {
    double sum = 0;
    for (int k = 0; k < values.length; k++) {
      sum += values[k][0] * regressors.get(k).at(slice, source, target);
    }
    return sum;
  }

  final void addSlopes(int slice, int source, int target, double slope, double[][] gradient) {
    for (int k = 0; k < gradient.length; k++) {
      gradient[k][0] += slope * regressors.get(k).at(slice, source, target);
    }
  }

  /** Of values that can differ from cell to cell. */
  public static final class OfPairs extends Regression implements PairTerm {
    public OfPairs(ModelContext context, List<Regressor> regressors) {
      super(context, regressors);
    }

    @Override
    public double value(double[][] values, int slice, int source, int target) {
      return sum(values, slice, source, target);
    }

    @Override
    public void addGradient(
        double[][] values, int slice, int source, int target, double slope, double[][] gradient) {
      addSlopes(slice, source, target, slope, gradient);
    }
  }

  /** Of values that the cells of a slice share. */
  public static final class OfSlices extends Regression implements SliceTerm {
    public OfSlices(ModelContext context, List<Regressor> regressors) {
      super(context, regressors);
    }

    @Override
    public void addLevels(double[][] values, History history, double[] levels) {
      for (int slice = 0; slice < levels.length; slice++) {
        levels[slice] += sum(values, slice, 0, 0);
      }
    }

    @Override
    public void addGradient(
        double[][] values, History history, double[] slopes, double[][] gradient) {
      for (int slice = 0; slice < slopes.length; slice++) {
        addSlopes(slice, 0, 0, slopes[slice], gradient);
      }
    }
  }

  /** Of values that nodes have at all times. */
  public static final class OfNodes extends Regression implements NodeTerm {
    private final double[][] ofSources;
    private final double[][] ofTargets;

    /** A share says how much of a regressor's value for a node with itself is the source's. */
    public OfNodes(ModelContext context, List<Regressor> regressors, List<Double> sourceShares) {
      super(context, regressors);
      ofSources = new double[regressors.size()][context.network().nodeCount()];
      ofTargets = new double[regressors.size()][context.network().nodeCount()];
      for (int k = 0; k < ofSources.length; k++) {
        for (int node = 0; node < ofSources[k].length; node++) {
          double whole = regressors.get(k).at(0, node, node);
          ofSources[k][node] = whole * sourceShares.get(k);
          ofTargets[k][node] = whole - ofSources[k][node];
        }
      }
    }

    @Override
    public void addEffects(double[][] values, double[] asSource, double[] asTarget) {
      for (int k = 0; k < values.length; k++) {
        Vectors.addScaled(asSource, values[k][0], ofSources[k]);
        Vectors.addScaled(asTarget, values[k][0], ofTargets[k]);
      }
    }

    @Override
    public void addGradient(
        double[][] values, double[] sourceSlopes, double[] targetSlopes, double[][] gradient) {
      for (int k = 0; k < values.length; k++) {
        gradient[k][0] +=
            Vectors.dot(sourceSlopes, ofSources[k]) + Vectors.dot(targetSlopes, ofTargets[k]);
      }
    }
  }
}
