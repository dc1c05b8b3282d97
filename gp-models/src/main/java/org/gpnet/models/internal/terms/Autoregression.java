package org.gpnet.models.internal.terms;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.apache.commons.rng.UniformRandomProvider;
import org.gpnet.models.internal.StartingValues;
import org.gpnet.models.spi.History;
import org.gpnet.models.spi.ModelContext;
import org.gpnet.models.spi.Parameter;
import org.gpnet.models.spi.SliceTerm;
import org.gpnet.network.BadInputException;
import org.gpnet.network.Network;

/**
 * f_t = [intercept +] Σ_{ℓ=1..k} δ_ℓ log ỹ_{t−ℓ} [+ Σ_{m=1..q} feedback_m f_{t−m}], with δ_ℓ ~ N(0,
 * 1) and a {@link StablePrior} on the feedback. Past that region a tiny change of the start would
 * steer the last levels, and could fit any path.
 *
 * <p>The levels before the first modelled slice are not known. They are taken as log ỹ, and each of
 * the first q modelled levels has a correction, N(0, 2²). Without it the feedback would be decided
 * by the gap between log ỹ and f, which the other terms make.
 */
public final class Autoregression extends Coefficients implements SliceTerm, StartingValues {
  private static final double[] NO_FEEDBACK = {};
  private static final Normal FLAT = new Normal(0, Double.POSITIVE_INFINITY);

  private final int lags;
  private final int first;

  /** The places of these parameters, or −1. */
  private final int intercept;

  private final int feedback;
  private final int start;
  private final StablePrior stable;
  private final List<String> levelNames;

  /** With feedback on so many earlier levels, which the summary has under this name. */
  public Autoregression(ModelContext context, int order, boolean withIntercept, String levelName) {
    this.lags = context.spec().lags();
    this.first = Math.max(lags, order);
    List<String> slices = context.network().slices();
    if (slices.size() <= first) {
      throw new BadInputException(
          "%s lags need at least %s slices, and the network has %s"
              .formatted(first, first + 1L, slices.size()));
    }
    declare(numbered("delta", lags), Normal.of(context, "delta", 1));
    this.intercept =
        withIntercept
            ? declare(
                Parameter.scalar("intercept", Parameter.Constraint.NONE),
                Normal.of(context, "intercept", 10))
            : -1;
    this.feedback = order > 0 ? declare(numbered("feedback", order), FLAT) : -1;
    this.start =
        order > 0
            ? declare(numbered("feedback_start", order), Normal.of(context, "feedback_start", 2))
            : -1;
    this.stable = new StablePrior(order > 0 ? context.positivePrior("feedback.shape", 4) : 1);
    this.levelNames = Parameter.vector(levelName, slices, Parameter.Constraint.NONE).variables();
  }

  @Override
  public int conditioningSlices() {
    return first;
  }

  @Override
  public double logPrior(double[][] values) {
    return super.logPrior(values) + (feedback < 0 ? 0 : stable.logDensity(values[feedback]));
  }

  @Override
  public void addPriorGradient(double[][] values, double[][] gradient) {
    super.addPriorGradient(values, gradient);
    if (feedback >= 0) {
      stable.addGradient(values[feedback], gradient[feedback]);
    }
  }

  @Override
  public double[] drawPrior(int parameter, double[][] values, UniformRandomProvider random) {
    return parameter == feedback
        ? stable.draw(parameters().get(feedback).size(), random)
        : super.drawPrior(parameter, values, random);
  }

  @Override
  public void addLevels(double[][] values, History history, double[] levels) {
    double[] own = levels(values, history, levels.length);
    for (int slice = first; slice < levels.length; slice++) {
      levels[slice] += own[slice];
    }
  }

  private double[] levels(double[][] values, History history, int slices) {
    double[] weights = feedback < 0 ? NO_FEEDBACK : values[feedback];
    double[] own = new double[slices];
    for (int slice = 0; slice < Math.min(first, slices); slice++) {
      own[slice] = history.logMeanCount(slice);
    }
    for (int slice = first; slice < slices; slice++) {
      own[slice] = intercept < 0 ? 0 : values[intercept][0];
      own[slice] += slice - first < weights.length ? values[start][slice - first] : 0;
      for (int lag = 1; lag <= lags; lag++) {
        own[slice] += values[0][lag - 1] * history.logMeanCount(slice - lag);
      }
      for (int lag = 1; lag <= weights.length; lag++) {
        own[slice] += weights[lag - 1] * own[slice - lag];
      }
    }
    return own;
  }

  @Override
  public void addGradient(
      double[][] values, History history, double[] slopes, double[][] gradient) {
    double[] whole = feedback < 0 ? slopes : throughFeedback(values, history, slopes, gradient);
    for (int slice = first; slice < whole.length; slice++) {
      if (intercept >= 0) {
        gradient[intercept][0] += whole[slice];
      }
      for (int lag = 1; lag <= lags; lag++) {
        gradient[0][lag - 1] += whole[slice] * history.logMeanCount(slice - lag);
      }
    }
  }

  /**
   * Adds the gradient in the feedback and its start, and gives each level's slope through all later
   * ones.
   */
  private double[] throughFeedback(
      double[][] values, History history, double[] slopes, double[][] gradient) {
    double[] own = levels(values, history, slopes.length);
    double[] whole = slopes.clone();
    for (int slice = whole.length - 1; slice >= first; slice--) {
      for (int lag = 1; lag <= values[feedback].length; lag++) {
        whole[slice - lag] += values[feedback][lag - 1] * whole[slice];
        gradient[feedback][lag - 1] += whole[slice] * own[slice - lag];
      }
      if (slice - first < values[start].length) {
        gradient[start][slice - first] += whole[slice];
      }
    }
    return whole;
  }

  @Override
  public Map<String, Double> derived(double[][] values, History history) {
    double[] levels = new double[levelNames.size()];
    addLevels(values, history, levels);
    Map<String, Double> derived = new LinkedHashMap<>();
    for (int slice = first; slice < levels.length; slice++) {
      derived.put(levelNames.get(slice), levels[slice]);
    }
    return derived;
  }

  @Override
  public void checkData(Network network, History history) {
    int columns = lags + (intercept < 0 ? 0 : 1);
    double[][] design = new double[history.length() - first][columns];
    for (int row = 0; row < design.length; row++) {
      for (int column = 0; column < columns; column++) {
        design[row][column] = column < lags ? history.logMeanCount(row + first - 1 - column) : 1;
      }
    }
    double[] singular =
        new SingularValueDecomposition(MatrixUtils.createRealMatrix(design)).getSingularValues();
    int rank = 0;
    for (double value : singular) {
      rank += value > 1e-10 * singular[0] ? 1 : 0;
    }
    if (rank < columns) {
      throw new BadInputException(
          ("the lagged log mean counts of the %s modelled slices have rank %s, which cannot"
                  + " identify %s coefficients; use fewer lags, more slices or other dynamics")
              .formatted(design.length, rank, columns));
    }
  }

  @Override
  public boolean guess(double[][] values, Network network, History history, boolean levelIsSet) {
    values[0][0] = levelIsSet ? 0 : 1;
    return false;
  }
}
